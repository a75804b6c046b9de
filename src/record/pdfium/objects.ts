/** What a page draws, in the order in which it is drawn, and what lies on top of it. */
import type { PdfPage } from "./file.ts";
import { type Pdfium, readName, withMemory, withString } from "./module.ts";

export interface PageObject {
  readonly handle: number;
  readonly isText: boolean;
  /** The marked content that it lies in, such as `Artifact` or `Formula`. */
  readonly marks: readonly string[];
  /** The same for all objects of one tagged piece of the page; −1 outside of any. */
  readonly piece: number;
}

const TEXT = 1;
const FORM = 5;

/** It also drops each `ActualText`, which PDFium would report in place of the glyphs that are drawn. */
export function objectsOf({ pdfium, handle: page }: PdfPage): PageObject[] {
  const visit = (handle: number, outer: readonly string[]): PageObject[] => {
    const marks = [...outer, ...unmaskedMarks(pdfium, handle)];
    const type = pdfium._FPDFPageObj_GetType(handle);
    if (type !== FORM)
      return [{ handle, isText: type === TEXT, marks, piece: pdfium._FPDFPageObj_GetMarkedContentID(handle) }];
    return upTo(pdfium._FPDFFormObj_CountObjects(handle)).flatMap((at) =>
      visit(pdfium._FPDFFormObj_GetObject(handle, at), marks),
    );
  };
  return upTo(pdfium._FPDFPage_CountObjects(page)).flatMap((at) => visit(pdfium._FPDFPage_GetObject(page, at), []));
}

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

function unmaskedMarks(pdfium: Pdfium, object: number): string[] {
  return upTo(pdfium._FPDFPageObj_CountMarks(object)).map((at) => {
    const mark = pdfium._FPDFPageObj_GetMark(object, at);
    withString(pdfium, "ActualText", (key) => pdfium._FPDFPageObjMark_RemoveParam(object, mark, key));
    return withMemory(pdfium, 4, (length) =>
      readName(pdfium, "utf16le", (buffer, size) => pdfium._FPDFPageObjMark_GetName(mark, buffer, size, length)),
    );
  });
}

/** Does `work` while the page lacks these objects. */
export function without<T>({ pdfium }: PdfPage, objects: readonly Pick<PageObject, "handle">[], work: () => T): T {
  for (const { handle } of objects) pdfium._FPDFPageObj_SetIsActive(handle, 0);
  const result = work();
  for (const { handle } of objects) pdfium._FPDFPageObj_SetIsActive(handle, 1);
  return result;
}

const LINK = 2;

/** Whether the page has a comment, stamp or form field. Links and signatures do not count. */
export function isAnnotated({ pdfium, handle: page }: PdfPage): boolean {
  return upTo(pdfium._FPDFPage_GetAnnotCount(page)).some((at) => {
    const annotation = pdfium._FPDFPage_GetAnnot(page, at);
    const subtype = pdfium._FPDFAnnot_GetSubtype(annotation);
    const field = withString(pdfium, "FT", (key) =>
      readName(pdfium, "utf16le", (buffer, size) => pdfium._FPDFAnnot_GetStringValue(annotation, key, buffer, size)),
    );
    pdfium._FPDFPage_CloseAnnot(annotation);
    return subtype !== LINK && field !== "Sig";
  });
}
