/** Numbers headings and clauses in one sequence, so that a reference follows its text wherever that moves. */
import { fail, type Span } from "../../values/diagnostic.ts";
import { NO_BREAK } from "../text.ts";
import { NumberStyle } from "./number-style.ts";
import { repeatedAnchor } from "./problems.ts";

/** What a reference says: in full, such as "§ 3 (2)", and the last counter alone. */
export interface Citation {
  readonly full: string;
  readonly short: string;
}

export interface Numbered extends Citation {
  /** As it stands before the text, such as "(2)". */
  readonly label: string;
  /** The same in plain digits, such as "3.2". */
  readonly digits: string;
  readonly style: NumberStyle | undefined;
}

export class Numbering {
  /** By name. An unnumbered heading is referred to by its text. */
  readonly anchors: Map<string, Citation & { readonly span: Span }> = new Map();
  /** For the latest heading or clause and each one above it. A level that is left out has none. */
  private counters: { readonly level: number; readonly count: number }[] = [];
  private headingLevel = 0;
  private styles: readonly NumberStyle[] = [];

  /** `firsts` has the first number of each level. */
  restart(firsts: readonly string[]): void {
    this.styles = firsts.map((first) => new NumberStyle(first));
    this.counters = [];
    this.headingLevel = 0;
  }

  heading(level: number): Numbered {
    this.headingLevel = level;
    return this.next(level);
  }

  /** One level below the last numbered heading, unless it says otherwise. */
  clause(level = this.headingLevel + 1): Numbered {
    this.headingLevel = Math.min(this.headingLevel, level - 1);
    return this.next(level);
  }

  name(anchor: string, { full, short }: Citation, span: Span): void {
    const earlier = this.anchors.get(anchor);
    if (earlier) fail(repeatedAnchor(anchor), span, earlier.span);
    this.anchors.set(anchor, { full, short, span });
  }

  private next(level: number): Numbered {
    const above = this.counters.filter((counter) => counter.level < level);
    this.counters = [...above, { level, count: (this.counters[above.length]?.count ?? 0) + 1 }];
    return this.numbered(this.counters.map(({ count }) => count));
  }

  private numbered(counts: readonly number[]): Numbered {
    const [style, digits] = [this.styles[counts.length - 1], counts.join(".")];
    const label = style?.write(counts) ?? digits;
    // "(2)" alone would not say of which section.
    const unshown = style ? counts.slice(0, -style.depth) : [];
    const above = unshown.length > 0 ? this.numbered(unshown).full + NO_BREAK : "";
    const short = style?.bare(counts) ?? String(counts.at(-1));
    return { label, digits, style, short, full: above + label.replace(/\.$/, "") };
  }
}
