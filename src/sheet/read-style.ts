/** A house style file to a `HouseStyle`. What it leaves out keeps the default look. */
import { Fields } from "../tariff/fields.ts";
import { checkFormat } from "../tariff/include.ts";
import { childOf, entriesOf, type Mapping, mappingOf, type Node } from "../tariff/node.ts";
import { Numbers } from "../tariff/numbers.ts";
import { checkShape } from "../tariff/shape.ts";
import { SUPPLIER_KEYS, type Tariff } from "../tariff/tariff.ts";
import { readYaml } from "../tariff/yaml.ts";
import { error, fail, type Problem, Report } from "../values/diagnostic.ts";
import type { Assets, Files } from "../values/files.ts";
import { decodeText } from "../values/source.ts";
import { faintColors } from "./colors.ts";
import { defaultStyle } from "./default-style.ts";
import { type HouseStyle, type Logo, STYLE_KEYS, styleFile } from "./house-style.ts";
import { NOT_A_COLOR } from "./style-types.ts";

export function readStyle(files: Files, assets: Assets, { style, supplier }: Tariff, warnings: Report): HouseStyle {
  if (!style) return defaultStyle(assets);
  const report = new Report();
  const root = withSupplier(readYaml(files, style.path, report, style.namedAt), supplier, report) as Mapping;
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
  const house = { ...defaultStyle(assets, values), logo };
  const faint = faintColors(house.colors, childOf(root, "colors"));
  report.add(...faint);
  report.throwIfErrors();
  warnings.add(...faint);
  return house;
}

/** Fills in `$name` and the supplier's other keys, so that none is typed twice. In YAML, braces would need quotes. */
function withSupplier(node: Node, supplier: Tariff["supplier"], report: Report): Node {
  const filled = (inner: Node): Node => withSupplier(inner, supplier, report);
  if (node.kind === "sequence") return { ...node, items: node.items.map(filled) };
  const stated = SUPPLIER_KEYS.filter((key) => supplier[key]);
  const fill = (text: string): string =>
    text.replace(/(?<![\w/\\])\$([a-z_]+)/gi, (typed, name: string) => {
      const key = stated.find((each) => each === name.toLowerCase());
      if (!key) report.add(error(notOfSupplier(typed, stated), node.span));
      return (key && supplier[key]) ?? typed;
    });
  if (node.kind === "scalar") return { ...node, text: fill(node.text) };
  const entries = entriesOf(node).map((entry) => ({ ...entry, key: fill(entry.key), node: filled(entry.node) }));
  return mappingOf(entries, node.span);
}

function notOfSupplier(typed: string, stated: readonly string[]): Problem {
  const names = stated.map((key) => `$${key}`).join(", ");
  return {
    code: "unknown-supplier-key",
    message: {
      de: `Für „${typed}“ steht im Tarif nichts unter „supplier“.`,
      en: `The tariff has nothing under "supplier" for "${typed}".`,
    },
    hint: { de: `Ergänzen Sie es dort, oder verwenden Sie ${names}.`, en: `Add it there, or use ${names}.` },
  };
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
