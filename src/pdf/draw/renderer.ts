/** pdfmake's renderer, taught to draw marks and to tag each of them. */
import type { FinishedPage } from "../layout/document.ts";
import { drawingPicture } from "../logo.ts";
import { type Mark, PAGE, type PathMark, type PictureMark, type RectMark, type TextMark } from "../marks.ts";
import { Renderer, type RendererPage, SvgMeasure } from "../pdfmake.ts";
import type { Font } from "../text/font.ts";
import type { Archive } from "./archive.ts";
import { rectOperators, textOperators } from "./operators.ts";
import type { Owner, Structure } from "./structure.ts";

interface Item<Kind extends Mark = Mark> {
  readonly mark: Kind;
  readonly owner: Owner;
}

export class TaggedRenderer extends Renderer {
  /** `logoFont` stands in for whichever font the text of an SVG logo names. */
  constructor(
    private readonly archive: Archive,
    private readonly structure: Structure,
    private readonly logoFont: Font,
  ) {
    super(archive);
  }

  draw(pages: readonly FinishedPage[]): void {
    for (const { grounds, before, marks, after } of pages) {
      const items = [
        ...itemsOf(grounds, "Layout"),
        ...itemsOf(before, "Pagination"),
        ...itemsOf(marks, "Layout"),
        ...itemsOf(after, "Pagination"),
      ];
      this.renderPages([{ pageSize: PAGE, items }]);
      this.structure.leave();
    }
  }

  override renderLine({ mark, owner }: Item<TextMark>): void {
    if (mark.text === "") return;
    const { archive } = this;
    const subset = archive.embed(mark.font);
    this.structure.enter(owner);
    archive.page.fonts[subset.embedded.id] ??= subset.embedded.ref();
    archive.addContent(textOperators(mark, subset));
  }

  override renderVector({ mark, owner }: Item<RectMark | PathMark>): void {
    const { archive } = this;
    const { x, y, color } = mark;
    this.structure.enter(owner);
    if (mark.kind === "rect") {
      if (mark.width > 0 && mark.height > 0) archive.addContent(rectOperators(mark));
      return;
    }
    archive.save();
    if (mark.clip) archive.rect(x + mark.clip.x, y + mark.clip.y, mark.clip.width, mark.clip.height).clip();
    archive.transform(...mark.transform, x, y);
    super.renderVector({ type: "path", d: mark.d, color, fillOpacity: mark.opacity });
    archive.restore();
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
    const { archive, logoFont } = this;
    if (picture.text !== "") archive.embed(logoFont);
    const { parsed } = logoFont;
    archive.fonts["logo"] = { normal: parsed, bold: parsed, italics: parsed, bolditalics: parsed };
    const svg = new SvgMeasure().writeDimensions(picture.source, { width, height });
    const options = { warningCallback: (): void => {} };
    this.structure.enter(owner);
    drawingPicture(picture, () =>
      super.renderSVG({ svg, x, y, _width: width, _height: height, font: "logo", options }),
    );
  }
}

function itemsOf(marks: readonly Mark[], artifact: Owner): RendererPage<Item>["items"] {
  return marks.map((mark) => ({ type: typeOf(mark), item: { mark, owner: mark.tag ?? artifact } }));
}

function typeOf(mark: Mark): RendererPage<Item>["items"][number]["type"] {
  if (mark.kind === "picture") return mark.picture.kind === "svg" ? "svg" : "image";
  return mark.kind === "text" ? "line" : "vector";
}
