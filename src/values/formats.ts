/** What a sheet can be built as. Each name is also its file's ending, and `app/render.ts` has a renderer for each. */
export const FORMATS = ["pdf", "html", "xlsx", "docx"] as const;
export type Format = (typeof FORMATS)[number];

/** The time on each part of a workbook or Word copy. Any program that saves the file again writes another. */
export const OWN_ZIP_TIME = new Date(2000, 0, 1);
