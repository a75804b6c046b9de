/**
 * The parts of pdfmake, and of pdfkit below it, that this folder builds on. They are internals, so the version is
 * pinned, and `test/pdf/internals.test.js` fails when an upgrade moves one of them.
 */
import documentModule from "pdfmake/js/PDFDocument.js";
import rendererModule from "pdfmake/js/Renderer.js";
import measureModule from "pdfmake/js/SVGMeasure.js";
import breakerModule from "pdfmake/js/TextBreaker.js";

export interface Reference {
  readonly id: number;
  data: Record<string, unknown>;
  end(stream?: Uint8Array): void;
}

export interface StructureElement {
  readonly dictionary: Reference;
  add(child: object): void;
}

export interface Outline {
  addItem(title: string, options: { pageNumber: number; top: number; left: number; expanded: boolean }): Outline;
}

export interface EmbeddedFont {
  readonly id: string;
  readonly subset: { includeGlyph(id: number): number };
  /** Both by a glyph's number in the subset. Widths are in thousandths of the size. */
  readonly widths: number[];
  readonly unicode: number[][];
  ref(): Reference;
  finalize(): void;
}

export interface Image {
  readonly label: string;
  readonly obj: Reference | null;
  readonly width: number;
  readonly height: number;
  readonly orientation?: number;
  readonly colorSpace?: string;
}

declare class PdfDocumentType {
  constructor(
    fonts: object,
    images: object,
    patterns: object,
    attachments: object,
    options: object,
    virtualFiles: null,
    mayReadFile: (path: string) => boolean,
  );
  fonts: Record<string, Record<string, object>>;
  readonly page: { readonly fonts: Record<string, Reference>; readonly dictionary: Reference };
  readonly outline: Outline;
  readonly _root: Reference;
  readonly _objectStreams: { flush(): void };
  _id: Uint8Array;
  provideFont(family: string, bold: boolean, italic: boolean): EmbeddedFont;
  openImage(source: Uint8Array | string): Image;
  addContent(operators: string): this;
  save(): this;
  restore(): this;
  transform(a: number, b: number, c: number, d: number, x: number, y: number): this;
  rect(x: number, y: number, width: number, height: number): this;
  clip(): this;
  ref(data?: object): Reference;
  struct(type: string, options: { alt?: string | undefined }): StructureElement;
  addStructure(root: StructureElement): this;
  getStructTreeRoot(): Reference;
  markContent(tag: string, options: { type: string }): this;
  markStructureContent(tag: string, options: object): object;
  endMarkedContent(): this;
  switchToPage(index: number): unknown;
  addNamedDestination(name: string, kind: "XYZ", left: null, top: number, zoom: null): void;
  goTo(x: number, y: number, width: number, height: number, name: string, options: object): this;
  link(x: number, y: number, width: number, height: number, address: string, options: object): this;
  addNamedEmbeddedFile(name: string, file: Reference): void;
  appendXML(xml: string): void;
  readonly _pageBuffer: readonly { readonly dictionary: Reference }[];
  flushPages(): void;
  end(): void;
  _finalize(): void;
  read(): Uint8Array | null;
}

/** A page as pdfmake's renderer takes it. An item's type picks the method that draws it. */
export interface RendererPage<Item> {
  readonly pageSize: { readonly width: number; readonly height: number };
  readonly items: readonly { readonly type: "line" | "vector" | "image" | "svg"; readonly item: Item }[];
}

declare class RendererType {
  constructor(document: PdfDocumentType);
  renderPages(pages: readonly RendererPage<object>[]): void;
  renderLine(line: object): void;
  renderVector(vector: object): void;
  renderImage(image: object): void;
  renderSVG(svg: object): void;
}

declare class SvgMeasureType {
  measureSVG(svg: string): { width: number | undefined; height: number | undefined };
  writeDimensions(svg: string, size: { width: number; height: number }): string;
}

declare class TextBreakerType {
  getBreaks(texts: readonly { text: string }[], styles: null): { text: string }[];
}

/** Node hands over a CommonJS module as a whole, while some bundlers and test runners unwrap its default export. */
const classOf = (module: unknown): unknown => (module as { default?: unknown }).default ?? module;

export const PdfDocument = classOf(documentModule) as typeof PdfDocumentType;
export const Renderer = classOf(rendererModule) as typeof RendererType;
export const SvgMeasure = classOf(measureModule) as typeof SvgMeasureType;
export const TextBreaker = classOf(breakerModule) as typeof TextBreakerType;

/** pdfkit writes a primitive string as a name, and only a `String` object as a string. */
export const pdfString = (text: string): object => Object(text) as object;
