import { defaultsOf } from "../tariff/key.ts";
import type { Assets } from "../values/files.ts";
import { mix, WHITE } from "./colors.ts";
import { type HouseStyle, type Resource, STYLE_KEYS } from "./house-style.ts";

const TINT_STRENGTH = 0.09;

/** The look of a sheet whose tariff names no house style, or what a style's keys make of that look. No logo is set. */
export function defaultStyle(assets: Assets, { fonts, colors, ...rest } = defaultsOf(STYLE_KEYS)): HouseStyle {
  const font = (weight: string): Resource => {
    const file = `fonts/SourceSans3-${weight}.ttf`;
    return { bytes: assets(file), span: { file } };
  };
  const body = fonts.body ?? {
    regular: font("Regular"),
    bold: font("Semibold"),
    italic: font("It"),
    boldItalic: font("SemiboldIt"),
  };
  const { accent = "#14507a", tint = colors.accent ? mix(WHITE, accent, TINT_STRENGTH) : "#eaf2f8" } = colors;
  return {
    ...rest,
    ...fonts,
    body,
    headings: fonts.headings ?? body,
    colors: { ...colors, accent, tint },
    logo: undefined,
  };
}
