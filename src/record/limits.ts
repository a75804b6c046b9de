/** A sheet with a photograph on each page stays far below these. */
export const MAX_PDF_BYTES: number = 100 * 2 ** 20;
export const MAX_PDF_PAGES = 2000;
/** A table of ten thousand prices takes about a quarter of this. */
export const MAX_RECORD_BYTES: number = 32 * 2 ** 20;
/** An A4 page at 600 dpi fits. A larger picture is drawn at a lower resolution. */
export const MAX_PICTURE_PIXELS = 36_000_000;
