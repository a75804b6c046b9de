/** Opens any PDF, and turns all the ways in which that can go wrong into a message that names the file. */
import { fail } from "../../values/diagnostic.ts";
import { fileTooLarge } from "../../values/files.ts";
import { MAX_PDF_BYTES, MAX_PDF_PAGES } from "../limits.ts";
import * as problems from "../problems.ts";
import { discardPdfium, loadPdfium, type Pdfium, readName, withMemory } from "./module.ts";

export interface PdfFile {
  readonly pdfium: Pdfium;
  readonly handle: number;
  readonly file: string;
}

export interface PdfPage {
  readonly pdfium: Pdfium;
  readonly handle: number;
  /** From 1. */
  readonly number: number;
  /** In points, as a viewer shows the page: cropped and turned. */
  readonly width: number;
  readonly height: number;
}

/** Viewers look this far for the header. */
const HEADER_WITHIN = 1024;
const NEEDS_PASSWORD = 4;
const UNKNOWN_ENCRYPTION = 5;

export async function withPdf<T>(bytes: Uint8Array, file: string, use: (pdf: PdfFile) => T): Promise<T> {
  assertWhole(bytes, file);
  return withWholePdf(await loadPdfium(), bytes, file, use);
}

/** The faults that show without opening the file. */
export function assertWhole(bytes: Uint8Array, file: string): void {
  if (bytes.length > MAX_PDF_BYTES) fail(fileTooLarge(file, MAX_PDF_BYTES), { file });
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!content.subarray(0, HEADER_WITHIN).includes("%PDF-")) fail(problems.notAPdf(file), { file });
  // PDFium would mend a file that is cut off, and quietly leave out what is lost, be it the record.
  if (!["trailer", "%%EOF"].some((end) => content.includes(end, content.lastIndexOf("endobj"))))
    fail(problems.brokenPdf(file), { file });
}

export function withWholePdf<T>(pdfium: Pdfium, bytes: Uint8Array, file: string, use: (pdf: PdfFile) => T): T {
  try {
    return withMemory(pdfium, bytes.length, (pointer) => {
      pdfium.HEAPU8.set(bytes, pointer);
      const handle = pdfium._FPDF_LoadMemDocument(pointer, bytes.length, 0);
      if (!handle) {
        const isEncrypted = [NEEDS_PASSWORD, UNKNOWN_ENCRYPTION].includes(pdfium._FPDF_GetLastError());
        fail(isEncrypted ? problems.encryptedPdf(file) : problems.brokenPdf(file), { file });
      }
      try {
        return use({ pdfium, handle, file });
      } finally {
        pdfium._FPDF_CloseDocument(handle);
      }
    });
  } catch (thrown) {
    if (!(thrown instanceof WebAssembly.RuntimeError)) throw thrown;
    discardPdfium();
    return fail(problems.brokenPdf(file), { file });
  }
}

export function mapPages<T>({ pdfium, handle: document, file }: PdfFile, use: (page: PdfPage) => T): T[] {
  const count = pdfium._FPDF_GetPageCount(document);
  if (count > MAX_PDF_PAGES) fail(problems.tooManyPages(file), { file });
  if (count === 0) fail(problems.brokenPdf(file), { file });
  return Array.from({ length: count }, (_, index) => {
    const handle = pdfium._FPDF_LoadPage(document, index) || fail(problems.brokenPdf(file), { file });
    try {
      const [width, height] = [pdfium._FPDF_GetPageWidthF(handle), pdfium._FPDF_GetPageHeightF(handle)];
      return use({ pdfium, handle, number: index + 1, width, height });
    } finally {
      pdfium._FPDF_ClosePage(handle);
    }
  });
}

/** Each attached file of that name; `undefined` for one that is unreadable or larger than `maxBytes`. */
export function attachmentsNamed(pdf: PdfFile, name: string, maxBytes: number): (Uint8Array | undefined)[] {
  const { pdfium, handle } = pdf;
  const nameOf = (attachment: number): string =>
    readName(pdfium, "utf16le", (buffer, size) => pdfium._FPDFAttachment_GetName(attachment, buffer, size));
  const contentOf = (attachment: number): Uint8Array | undefined =>
    withMemory(pdfium, 4, (length) => {
      const size = pdfium._FPDFAttachment_GetFile(attachment, 0, 0, length) ? (pdfium.HEAP32[length / 4] ?? 0) : 0;
      if (size <= 0 || size > maxBytes) return undefined;
      return withMemory(pdfium, size, (buffer) => {
        pdfium._FPDFAttachment_GetFile(attachment, buffer, size, length);
        return pdfium.HEAPU8.slice(buffer, buffer + size);
      });
    });
  return Array.from({ length: pdfium._FPDFDoc_GetAttachmentCount(handle) })
    .map((_, index) => pdfium._FPDFDoc_GetAttachment(handle, index))
    .filter((attachment) => attachment !== 0 && nameOf(attachment) === name)
    .map(contentOf);
}
