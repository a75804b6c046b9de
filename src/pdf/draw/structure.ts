/** Writes the tag tree, and ties what is drawn to it. Whatever has no tag is marked as an artifact. */
import { pdfString, type StructureElement } from "../pdfmake.ts";
import type { Tag } from "../tag.ts";
import type { PdfWriter } from "./writer.ts";

/** A tag, or the kind of artifact. */
export type Owner = Tag | "Pagination" | "Layout";

/** pdfkit puts its own number in a copy of this, which is slow if the key is new; see `extended`. */
const ANY_ID = { mcid: 0 };

export class Structure {
  private readonly elements = new Map<Tag, StructureElement>();
  private readonly ids = new Map<string, StructureElement>();
  private open: Owner | undefined;

  constructor(
    private readonly pdf: PdfWriter,
    root: Tag,
  ) {
    pdf.addStructure(this.elementOf(root));
    if (this.ids.size === 0) return;
    const sorted = [...this.ids].sort(([first], [second]) => (first < second ? -1 : 1));
    pdf.getStructTreeRoot().data["IDTree"] = {
      Names: sorted.flatMap(([id, { dictionary }]) => [pdfString(id), dictionary]),
    };
  }

  elementOf(tag: Tag): StructureElement {
    const known = this.elements.get(tag);
    if (known) return known;
    const { alt, id, attributes } = tag.options;
    const element = this.pdf.struct(tag.type, { alt });
    this.elements.set(tag, element);
    if (attributes) element.dictionary.data["A"] = { ...attributes };
    if (id !== undefined) {
      element.dictionary.data["ID"] = pdfString(id);
      this.ids.set(id, element);
    }
    if (tag.parent) this.elementOf(tag.parent).add(element);
    for (const child of tag.blocks) this.elementOf(child);
    return element;
  }

  /** All that is drawn from now on belongs to `owner`. */
  enter(owner: Owner): void {
    if (owner === this.open) return;
    this.leave();
    if (typeof owner === "string") this.pdf.markContent("Artifact", { type: owner });
    else this.elementOf(owner).add(this.pdf.markStructureContent(owner.type, ANY_ID));
    this.open = owner;
  }

  leave(): void {
    if (this.open) this.pdf.endMarkedContent();
    this.open = undefined;
  }
}
