/**
 * PDFium, Chromium's PDF engine, as WebAssembly: loaded on first use, and silent.
 * The package's own classes offer neither attachments nor the places of glyphs, so this folder calls its C functions.
 */

type FunctionName =
  | "malloc"
  | "free"
  | `FPDF_${"InitLibrary" | "LoadMemDocument" | "GetLastError" | "CloseDocument" | "GetPageCount"}`
  | `FPDF_${"LoadPage" | "ClosePage" | "GetPageWidthF" | "GetPageHeightF" | "PageToDevice" | "RenderPageBitmap"}`
  | `FPDFDoc_${"GetAttachmentCount" | "GetAttachment"}`
  | `FPDFAttachment_${"GetName" | "GetFile"}`
  | `FPDFBitmap_${"Create" | "GetBuffer" | "Destroy"}`
  | `FPDFPage_${"CountObjects" | "GetObject" | "GetAnnotCount" | "GetAnnot" | "CloseAnnot"}`
  | `FPDFAnnot_${"GetSubtype" | "GetStringValue"}`
  | `FPDFFormObj_${"CountObjects" | "GetObject"}`
  | `FPDFPageObj_${"GetType" | "CountMarks" | "GetMark" | "GetMarkedContentID" | "SetIsActive"}`
  | `FPDFPageObj_${"GetMatrix" | "GetFillColor" | "GetStrokeColor"}`
  | `FPDFPath_${"CountSegments" | "GetPathSegment" | "GetDrawMode"}`
  | `FPDFPathSegment_${"GetPoint" | "GetType"}`
  | "FPDFTextObj_GetFont"
  | `FPDFFont_${"GetBaseFontName" | "GetFontData"}`
  | `FPDFPageObjMark_${"GetName" | "RemoveParam"}`
  | `FPDFText_${"LoadPage" | "ClosePage" | "CountChars" | "GetUnicode" | "IsGenerated" | "IsHyphen" | "GetTextObject"}`
  | `FPDFText_${"GetCharBox" | "GetLooseCharBox" | "GetCharOrigin" | "GetMatrix" | "GetFontSize" | "GetFontInfo"}`;

/** A handle, a pointer and a truth value are all numbers here. The heap's views are replaced whenever it grows. */
export type Pdfium = Readonly<Record<`_${FunctionName}`, (...parameters: number[]) => number>> & {
  readonly HEAPU8: Uint8Array;
  readonly HEAP32: Int32Array;
  readonly HEAPF32: Float32Array;
  readonly HEAPF64: Float64Array;
};

let loaded: Promise<Pdfium> | undefined;

export function loadPdfium(): Promise<Pdfium> {
  loaded ??= import("@hyzyla/pdfium").then(async ({ PDFiumModule }) => {
    const start = PDFiumModule as unknown as (options: object) => Promise<Pdfium>;
    const pdfium = await start({ print: () => {}, printErr: () => {} });
    pdfium._FPDF_InitLibrary();
    return pdfium;
  });
  return loaded;
}

/** After a crash its memory cannot be trusted, so the next file gets a new instance. */
export function discardPdfium(): void {
  loaded = undefined;
}

export function withMemory<T>(pdfium: Pdfium, size: number, use: (pointer: number) => T): T {
  const pointer = pdfium._malloc(size);
  if (!pointer) throw new WebAssembly.RuntimeError("out of memory");
  try {
    return use(pointer);
  } finally {
    pdfium._free(pointer);
  }
}

export function withString<T>(pdfium: Pdfium, text: string, use: (pointer: number) => T): T {
  const bytes = new TextEncoder().encode(`${text}\0`);
  return withMemory(pdfium, bytes.length, (pointer) => {
    pdfium.HEAPU8.set(bytes, pointer);
    return use(pointer);
  });
}

const NAME_BYTES = 512;

/** The name that `write` puts into a buffer. A longer one than any that we look for comes back empty. */
export function readName(
  pdfium: Pdfium,
  encoding: "utf16le" | "latin1",
  write: (buffer: number, size: number) => unknown,
): string {
  return withMemory(pdfium, NAME_BYTES, (buffer) => {
    pdfium.HEAPU8.fill(0, buffer, buffer + NAME_BYTES);
    write(buffer, NAME_BYTES);
    return Buffer.from(pdfium.HEAPU8.buffer, buffer, NAME_BYTES).toString(encoding).split("\0", 1)[0] ?? "";
  });
}
