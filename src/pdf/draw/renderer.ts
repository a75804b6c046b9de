/** pdfmake's renderer, taught to draw marks and to tag each of them. */
import type { Font } from "../../fonts/font.ts";
import type { FinishedPage } from "../layout/document.ts";
import { drawingPicture } from "../logo.ts";
import { type Mark, PAGE, type PathMark, type PictureMark, type RectMark, type TextMark } from "../marks.ts";
import { Renderer, type RendererPage, SvgMeasure } from "../pdfmake.ts";
import type { PdfWriter } from "./writer.ts";
import { Pen } from "./operators.ts";
import type { Owner, Structure } from "./structure.ts";

interface Item<Kind extends Mark = Mark> {
  readonly mark: Kind;
  readonly owner: Owner;
}

export class TaggedRenderer extends Renderer {
  private pen = new Pen();

  /** `logoFont` stands in for whichever font the text of an SVG logo names. */
  constructor(
    private readonly pdf: PdfWriter,
    private readonly structure: Pick<Structure, "enter" | "leave">,
    private readonly logoFont: Font,
  ) {
    super(pdf);
  }

  draw(pages: readonly FinishedPage[]): void {
    for (const { grounds, before, marks, after } of pages) {
      const items = [
        ...itemsOf(grounds, "Layout"),
        ...itemsOf(before, "Pagination"),
        ...itemsOf(marks, "Layout"),
        ...itemsOf(after, "Pagination"),
      ];
      this.pen = new Pen();
      this.renderPages([{ pageSize: PAGE, items }]);
      this.structure.leave();
    }
  }

  override renderLine({ mark, owner }: Item<TextMark>): void {
    if (mark.text === "") return;
    const { pdf } = this;
    const subset = pdf.embed(mark.font);
    this.structure.enter(owner);
    pdf.page.fonts[subset.embedded.id] ??= subset.embedded.ref();
    pdf.addContent(this.pen.text(mark, subset));
  }

  override renderVector({ mark, owner }: Item<RectMark | PathMark>): void {
    const { pdf } = this;
    const { x, y, color } = mark;
    this.structure.enter(owner);
    if (mark.kind === "rect") {
      if (mark.width > 0 && mark.height > 0) pdf.addContent(this.pen.rect(mark));
      return;
    }
    pdf.save();
    if (mark.clip) pdf.rect(x + mark.clip.x, y + mark.clip.y, mark.clip.width, mark.clip.height).clip();
    pdf.transform(...mark.transform, x, y);
    super.renderVector({ type: "path", d: mark.d, color, fillOpacity: mark.opacity });
    pdf.restore();
  }

  override renderImage({ mark, owner }: Item<PictureMark>): void {
    const { x, y, width, height, picture } = mark;
    this.structure.enter(owner);
    drawingPicture(picture, () =>
      super.renderImage({ image: picture.logo.bytes, x, y, _width: width, _height: height }),
    );
  }

  override renderSVG({ mark, owner }: Item<PictureMark>): void {
    const { x, y, width, height, picture } = mark;
    if (picture.kind !== "svg") return;
    const { pdf, logoFont } = this;
    if (picture.text !== "") pdf.embed(logoFont);
    const { file } = logoFont;
    pdf.fonts["logo"] = { normal: file, bold: file, italics: file, bolditalics: file };
    const svg = new SvgMeasure().writeDimensions(picture.source, { width, height });
    const options = { warningCallback: (): void => {} };
    this.structure.enter(owner);
    drawingPicture(picture, () =>
      super.renderSVG({ svg, x, y, _width: width, _height: height, font: "logo", options }),
    );
    this.pen = new Pen();
  }
}

function itemsOf(marks: readonly Mark[], artifact: Owner): RendererPage<Item>["items"] {
  return marks.map((mark) => ({ type: typeOf(mark), item: { mark, owner: mark.tag ?? artifact } }));
}

function typeOf(mark: Mark): RendererPage<Item>["items"][number]["type"] {
  if (mark.kind === "picture") return mark.picture.kind === "svg" ? "svg" : "image";
  return mark.kind === "text" ? "line" : "vector";
}
