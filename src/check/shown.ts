/** What a sheet shows, read from the ids of the figures in its Document. */
import type { Figure } from "../engine/figure.ts";
import type { Operand } from "../engine/working.ts";
import { figureIdsOf } from "../record/shown-rows.ts";
import type { Document } from "../sheet/document.ts";

export class Shown {
  private readonly ids: ReadonlySet<string>;

  constructor(document: Document) {
    this.ids = figureIdsOf(document);
  }

  figure(figure: Figure | undefined): boolean {
    return figure !== undefined && this.ids.has(figure.id);
  }

  /** In a table of symbols, in an example, or as the result of its own derivation. */
  operand({ figure, fraction, derivation }: Operand): boolean {
    const result = derivation && (derivation.steps.at(-1)?.figure ?? derivation.unrounded);
    return [figure, fraction?.above, result].some((each) => this.figure(each));
  }

  some(pattern: (id: string) => boolean): boolean {
    for (const id of this.ids) if (pattern(id)) return true;
    return false;
  }
}
