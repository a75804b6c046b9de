import { drawPage } from "../../src/record/pdfium/draw.ts";
import { mapPages, withPdf } from "../../src/record/pdfium/file.ts";

/** Each page of a PDF as a picture. */
export const renderPages = (bytes, { dpi }) =>
  withPdf(bytes, "PDF", (pdf) => mapPages(pdf, (page) => drawPage(page, dpi)));
