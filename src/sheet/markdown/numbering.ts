/** Numbers headings and clauses in one sequence, so that a reference follows its text wherever that moves. */
import { fail, type Span } from "../../values/diagnostic.ts";
import { repeatedAnchor } from "./problems.ts";

export class Numbering {
  /** By name. An unnumbered heading is referred to by its text. */
  readonly anchors: Map<string, { readonly shown: string; readonly span: Span }> = new Map();
  /** For the latest heading or clause and each one above it. A level that is left out has none. */
  private counters: { readonly level: number; readonly count: number }[] = [];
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
    const above = this.counters.filter((counter) => counter.level < level);
    this.counters = [...above, { level, count: (this.counters[above.length]?.count ?? 0) + 1 }];
    return this.counters.map(({ count }) => count).join(".");
  }
}
