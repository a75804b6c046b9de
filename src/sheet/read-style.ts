/** A house style file to a `HouseStyle`. What it leaves out keeps the default look. */
import { Fields } from "../tariff/fields.ts";
import { checkFormat } from "../tariff/include.ts";
import { Numbers } from "../tariff/numbers.ts";
import { checkShape } from "../tariff/shape.ts";
import type { Tariff } from "../tariff/tariff.ts";
import { readYaml } from "../tariff/yaml.ts";
import { fail, type Problem, Report } from "../values/diagnostic.ts";
import type { Assets, Files } from "../values/files.ts";
import { decodeText } from "../values/source.ts";
import { defaultStyle } from "./default-style.ts";
import { type HouseStyle, type Logo, STYLE_KEYS, styleFile } from "./house-style.ts";
import { NOT_A_COLOR } from "./style-types.ts";

export function readStyle(files: Files, assets: Assets, { style, supplier }: Tariff): HouseStyle {
  if (!style) return defaultStyle(assets);
  const report = new Report();
  const root = readYaml(files, style.path, report, style.namedAt);
  checkFormat(root, false, report);
  report.add(
    ...checkShape(styleFile, root).map((each) =>
      each.code === "empty-value" && /:\s*#/.test(each.span?.excerpt ?? "") ? { ...each, ...QUOTE_THE_COLOR } : each,
    ),
  );
  const values = new Fields(STYLE_KEYS, root, { files, numbers: new Numbers(report), report }).values();
  const logo = report.attempt((): Logo | undefined => {
    if (!values.logo) return undefined;
    const { file, alt = `Logo ${supplier.name}`, ...placing } = values.logo;
    return { ...file, ...placing, alt, type: pictureType(file.bytes) ?? fail(NOT_A_PICTURE, file.span) };
  });
  report.throwIfErrors();
  return { ...defaultStyle(assets, values), logo };
}

function pictureType(bytes: Uint8Array): Logo["type"] | undefined {
  if (bytes[0] === 0x89 && bytes[1] === 0x50) return "png";
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return "jpeg";
  return /<svg[\s>]/.test(decodeText(bytes.subarray(0, 8192))) ? "svg" : undefined;
}

const QUOTE_THE_COLOR: Problem = {
  ...NOT_A_COLOR,
  message: { de: "Ohne Anführungszeichen beginnt mit „#“ ein Kommentar.", en: 'Without quotes, "#" starts a comment.' },
};

const NOT_A_PICTURE: Problem = {
  code: "bad-logo",
  message: { de: "Das Logo ist weder SVG noch PNG noch JPEG.", en: "The logo is neither SVG nor PNG nor JPEG." },
  hint: { de: "Speichern Sie es in einem dieser Formate.", en: "Save it in one of these formats." },
};
