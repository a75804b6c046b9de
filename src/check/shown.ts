/** What a sheet shows, read from the ids of the figures in its Document. */
import type { Figure } from "../engine/figure.ts";
import type { Operand } from "../engine/working.ts";
import type { Block, Document } from "../sheet/document.ts";
import { textsOf } from "../sheet/walk.ts";

export class Shown {
  private readonly ids: ReadonlySet<string>;
  /** Without those that only hold other blocks. */
  readonly blocks: readonly Block[];

  constructor(document: Document) {
    this.ids = new Set(textsOf(document).flatMap((text) => text.flatMap(({ figure }) => figure ?? [])));
    this.blocks = flatten(document.blocks);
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
    return [...this.ids].some(pattern);
  }
}

function flatten(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) =>
    block.kind === "list" ? flatten(block.items.flat()) : block.kind === "box" ? flatten(block.blocks) : [block],
  );
}
