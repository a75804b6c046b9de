/** The document's logical structure, as screen readers and `verify` read it (ISO 32000-1, 14.8.4). */

export interface TagOptions {
  readonly alt?: string;
  readonly id?: string;
  /** The standard attributes of one owner `O`, such as `{ O: "Table", ColSpan: 2 }`. */
  readonly attributes?: Readonly<Record<string, string | number>>;
}

export class Tag {
  readonly blocks: Tag[] = [];

  constructor(
    readonly type: string,
    readonly options: TagOptions = {},
    readonly parent?: Tag,
  ) {}

  /** A child that takes its place now, so that it keeps its order across pages and stays even if it is empty. */
  block(type: string, options?: TagOptions): Tag {
    const child = new Tag(type, options, this);
    this.blocks.push(child);
    return child;
  }

  /** A child that takes its place among this tag's own text when it is first drawn. */
  inline(type: string, options?: TagOptions): Tag {
    return new Tag(type, options, this);
  }

  /** A `Figure` or `Formula` on lines of its own. */
  illustration(type: "Figure" | "Formula", alt: string): Tag {
    const fallback = type === "Figure" ? "Abbildung" : "Formel";
    return this.block(type, { alt: alt.trim() || fallback, attributes: { O: "Layout", Placement: "Block" } });
  }
}
