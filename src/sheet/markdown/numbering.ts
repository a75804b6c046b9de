/** Numbers headings and clauses in one sequence, so that a reference follows its text wherever that moves. */
import { fail, type Span } from "../../values/diagnostic.ts";
import { repeatedAnchor } from "./problems.ts";

export class Numbering {
  /** By name. An unnumbered heading is referred to by its text. */
  readonly anchors: Map<string, { readonly shown: string; readonly span: Span }> = new Map();
  private counters: number[] = [];
  private headingLevel = 0;

  heading(level: number): string {
    this.headingLevel = level;
    return this.next(level);
  }

  /** One level below the last numbered heading, unless it says otherwise. */
  clause(level = this.headingLevel + 1): string {
    this.headingLevel = Math.min(this.headingLevel, level - 1);
    return this.next(level);
  }

  name(anchor: string, shown: string, span: Span): void {
    const earlier = this.anchors.get(anchor);
    if (earlier) fail(repeatedAnchor(anchor), span, earlier.span);
    this.anchors.set(anchor, { shown, span });
  }

  private next(level: number): string {
    this.counters = Array.from(
      { length: level },
      (_, index) => (this.counters[index] ?? 0) + (index === level - 1 ? 1 : 0),
    );
    // A level above that is left out, or has only unnumbered headings, does not count as "0".
    return this.counters.filter((counter) => counter > 0).join(".");
  }
}
