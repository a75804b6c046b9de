import type { Assets } from "../values/files.ts";
import type { HouseStyle, Resource } from "./house-style.ts";

/** The look of a sheet whose tariff names no house style, and the start of every other. */
export function defaultStyle(assets: Assets): HouseStyle {
  const font = (weight: string): Resource => {
    const file = `fonts/SourceSans3-${weight}.ttf`;
    return { bytes: assets(file), span: { file } };
  };
  const body = { regular: font("Regular"), bold: font("Semibold"), italic: font("It"), boldItalic: font("SemiboldIt") };
  return {
    colors: { accent: "#14507a", tint: "#eaf2f8", text: "#1c2329", muted: "#56626c" },
    body,
    headings: body,
    fontSizePt: 10,
    justify: false,
    tables: "lines",
    marginsMm: { top: 18, right: 20, bottom: 12, left: 22 },
    letterhead: [],
    footer: { columns: [] },
  };
}
