/** What a sheet can be built as. Each name is also its file's ending, and `app/render.ts` has a renderer for each. */
export const FORMATS = ["pdf", "html", "xlsx", "docx"] as const;
export type Format = (typeof FORMATS)[number];
