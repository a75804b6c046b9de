/** The PDF file itself: PDF/A-3a and PDF/UA-1 at once, with nothing in it that depends on when or where it was made. */
import { createHash } from "node:crypto";
import type { Font } from "../../fonts/font.ts";
import type { Document } from "../../sheet/document.ts";
import { cached } from "../../values/cache.ts";
import { type Image, PdfDocument, pdfString, type Reference } from "../pdfmake.ts";
import { isPng, pixelsOf } from "../raster.ts";
import { plain } from "../text/characters.ts";
import { Subset } from "./subset.ts";

export interface Attachment {
  readonly name: string;
  readonly mimeType: string;
  readonly description: string;
  readonly bytes: Uint8Array;
}

export class PdfWriter extends PdfDocument {
  private readonly subsets = new Map<Font, Subset>();
  private readonly written: Uint8Array[] = [];
  private readonly hash = createHash("sha256");
  private readonly date: Date;

  constructor(source: Document, purpose: "archive" | "print" = "archive") {
    // At noon, so that viewers in most time zones show the same day.
    const date = new Date(`${source.date}T12:00:00Z`);
    const info = {
      Title: [source.title, ...source.subtitles].map(plain).join(" – "),
      Author: plain(source.supplier),
      Creator: "Preisblatt",
      Producer: "pdfmake",
      CreationDate: date,
    };
    const claims = purpose === "archive" && { subset: "PDF/A-3a", tagged: true };
    const standard = { pdfVersion: "1.7", ...claims, displayTitle: true, lang: "de-DE" };
    const writing = { font: null, autoFirstPage: false, bufferPages: true, objectStreams: true };
    super({}, {}, {}, {}, { ...standard, ...writing, info }, null, () => false);
    this.date = date;
    if (claims) this.appendXML(UNIVERSAL_ACCESS);
    else Object.assign((this._root.data["ViewerPreferences"] as Reference).data, FOR_THE_PRINTER);
  }

  /** The font's subset in this file. */
  embed(font: Font): Subset {
    return cached(this.subsets, font, () => {
      const family = `font-${this.subsets.size}`;
      this.fonts[family] = { normal: font.file };
      const embedded = font.reading(() => this.provideFont(family, false, false));
      return new Subset(embedded, font);
    });
  }

  override openImage(source: Uint8Array | string): Image {
    if (typeof source === "string" || !isPng(source)) return super.openImage(source);
    const { width, height, rgb, alpha } = pixelsOf(source);
    const samples = (bytes: Uint8Array, entries: object): Reference => {
      const format = { Width: width, Height: height, BitsPerComponent: 8, Filter: "FlateDecode" };
      const stream = this.ref({ Type: "XObject", Subtype: "Image", ...format, ...entries });
      stream.end(bytes);
      return stream;
    };
    const obj = samples(rgb, { ColorSpace: "DeviceRGB", SMask: alpha && samples(alpha, { ColorSpace: "DeviceGray" }) });
    return { width, height, obj, label: `Png${obj.id}` };
  }

  /** As a source of the document (ISO 19005-3, annex E). pdfkit's `file` takes long over a checksum that is optional. */
  attach({ name, mimeType, description, bytes }: Attachment): void {
    const Params = { CreationDate: this.date, ModDate: this.date, Size: bytes.length };
    const content = this.ref({ Type: "EmbeddedFile", Subtype: mimeType.replace("/", "#2F"), Params });
    content.end(bytes);
    const labels = { F: pdfString(name), UF: pdfString(name), Desc: pdfString(description) };
    const file = this.ref({ Type: "Filespec", AFRelationship: "Source", ...labels, EF: { F: content } });
    file.end();
    this.addNamedEmbeddedFile(name, file);
    this._root.data["AF"] = [...((this._root.data["AF"] ?? []) as Reference[]), file];
  }

  /** The bytes of the pages so far. Of each page only its number is kept, for the list at the end of the file. */
  takePages(): Uint8Array {
    const pages = this._pageBuffer;
    this.flushPages();
    for (const { dictionary } of pages) dictionary.data = {};
    this.collect();
    return Buffer.concat(this.written.splice(0));
  }

  finish(): Uint8Array {
    for (const [font, { embedded }] of this.subsets) font.reading(() => embedded.finalize());
    this.end();
    this.collect();
    return Buffer.concat(this.written);
  }

  /** pdfkit calls this before the trailer. Its own file ID would be the same for all sheets of one title and date. */
  override _finalize(): void {
    this._objectStreams.flush();
    this.collect();
    this._id = this.hash.copy().digest().subarray(0, 16);
    super._finalize();
  }

  private collect(): void {
    for (let chunk = this.read(); chunk; chunk = this.read()) {
      this.hash.update(chunk);
      this.written.push(chunk);
    }
  }
}

/** A page that is scaled to fit would move the address out of the envelope's window. */
const FOR_THE_PRINTER = { PrintScaling: "None", Duplex: "DuplexFlipLongEdge" };

/** Claims PDF/UA-1, and describes that claim's schema, as PDF/A demands for all metadata that it does not know. */
const UNIVERSAL_ACCESS = `
<rdf:Description rdf:about="" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">
  <pdfuaid:part>1</pdfuaid:part>
</rdf:Description>
<rdf:Description rdf:about="" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
    xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
  <pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
    <pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
    <pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
    <pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
    <pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
      <pdfaProperty:name>part</pdfaProperty:name>
      <pdfaProperty:valueType>Integer</pdfaProperty:valueType>
      <pdfaProperty:category>internal</pdfaProperty:category>
      <pdfaProperty:description>The part of ISO 14289 that the file follows</pdfaProperty:description>
    </rdf:li></rdf:Seq></pdfaSchema:property>
  </rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>`;
