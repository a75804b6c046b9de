/**
 * Many documents in one PDF for a duplex printer, handed out piece by piece. They share their fonts. The file has no
 * tags, links or records: paper needs none, and they would stay in memory until the end.
 */
import { Font } from "../fonts/font.ts";
import type { Document } from "../sheet/document.ts";
import type { HouseStyle } from "../sheet/house-style.ts";
import type { Assets } from "../values/files.ts";
import { TaggedRenderer } from "./draw/renderer.ts";
import { PdfWriter } from "./draw/writer.ts";
import { layOut } from "./layout/document.ts";
import { addressSize } from "./layout/opening.ts";
import { Setter } from "./layout/setter.ts";
import { pictureOf } from "./logo.ts";
import { Theme } from "./theme.ts";

const UNTAGGED = { enter(): void {}, leave(): void {} };
const BLANK = { grounds: [], before: [], marks: [], after: [], targets: [] };

export class PrintFile {
  pages = 0;
  private pdf: PdfWriter | undefined;

  constructor(private readonly assets: Assets) {}

  fitsWindow({ recipient }: Document, style: HouseStyle): boolean {
    return !recipient || addressSize(recipient, new Setter(new Theme(style), this.assets)) !== undefined;
  }

  /** Gives the next bytes of the file. A blank back follows an odd page, so that the next document starts on a front. */
  async add(document: Document, style: HouseStyle): Promise<Uint8Array> {
    const { pages } = layOut(document, style, this.assets, style.logo && (await pictureOf(style.logo)));
    const sides = pages.length % 2 === 0 ? pages : [...pages, BLANK];
    this.pdf ??= new PdfWriter({ ...document, subtitles: [] }, "print");
    new TaggedRenderer(this.pdf, UNTAGGED, Font.of(style.body.regular)).draw(sides);
    this.pages += sides.length;
    return this.pdf.takePages();
  }

  finish(): Uint8Array {
    return this.pdf?.finish() ?? new Uint8Array();
  }
}
