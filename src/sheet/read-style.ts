/** A house style file to a `HouseStyle`. What it leaves out keeps the default look. */
import { checkFormat } from "../tariff/include.ts";
import { Fields } from "../tariff/fields.ts";
import { childOf, entriesOf, giveUp, itemsOf, type Node, textOf } from "../tariff/node.ts";
import { readPath } from "../tariff/scalars.ts";
import { checkShape } from "../tariff/shape.ts";
import type { Tariff } from "../tariff/tariff.ts";
import { readYaml } from "../tariff/yaml.ts";
import { fail, type Problem, Report } from "../values/diagnostic.ts";
import { type Assets, type Files, readFile } from "../values/files.ts";
import { decodeText } from "../values/source.ts";
import { defaultStyle } from "./default-style.ts";
import type { HouseStyle, Logo, Resource, Typeface } from "./house-style.ts";
import { styleKeysAt, styleSchema } from "./style-schema.ts";

export const MAX_RESOURCE_BYTES: number = 20 * 2 ** 20;
const MOST_FOOTER_COLUMNS = 5;

export function readStyle(files: Files, assets: Assets, { style, supplier }: Tariff): HouseStyle {
  const usual = defaultStyle(assets);
  if (!style) return usual;
  const report = new Report();
  const root = readYaml(files, style.path, report, style.namedAt);
  checkFormat(root, false, report);
  report.add(
    ...checkShape(styleSchema, root, styleKeysAt).map((each) =>
      each.code === "empty-value" && /:\s*#/.test(each.span?.excerpt ?? "") ? { ...each, ...QUOTE_THE_COLOR } : each,
    ),
  );
  const top = new Fields<keyof typeof styleSchema.shape>(root, report);
  const within = <T>(part: string, key: string, read: (node: Node) => T): T | undefined => {
    const node = childOf(childOf(root, part), key);
    return node && report.attempt(() => read(node));
  };

  const resource = (node: Node): Resource => ({
    bytes: readFile(files, readPath(node).path, MAX_RESOURCE_BYTES, node.span),
    span: node.span,
  });
  const typeface = (node: Node): Typeface => {
    const [regular, bold, italic, boldItalic] = ["regular", "bold", "italic", "bold_italic"]
      .map((key) => childOf(node, key))
      .map((each) => each && resource(each));
    return regular
      ? { regular, bold: bold ?? regular, italic: italic ?? regular, boldItalic: boldItalic ?? bold ?? regular }
      : giveUp();
  };
  const logo = (node: Node): Logo => {
    const file = resource(childOf(node, "file") ?? node);
    return {
      ...file,
      type: pictureType(file.bytes) ?? fail(NOT_A_PICTURE, file.span),
      widthMm: within("logo", "width", measure(10, 120, "mm")) ?? 45,
      align: within("logo", "align", textOf) === "left" ? "left" : "right",
      alt: within("logo", "alt", textOf) ?? `Logo ${supplier.name}`,
    };
  };

  const body = within("fonts", "body", typeface) ?? usual.body;
  const [accent, tint, text, muted] = ["accent", "tint", "text", "muted"].map((key) =>
    within("colors", key, readColor),
  );
  const margin = (side: keyof HouseStyle["marginsMm"]): number =>
    within("margins", side, measure(8, 50, "mm")) ?? usual.marginsMm[side];
  const [picture, line] = [top.read("logo", logo), within("footer", "line", textOf)];
  const result: HouseStyle = {
    colors: {
      accent: accent ?? usual.colors.accent,
      tint: tint ?? (accent ? lightened(accent) : usual.colors.tint),
      text: text ?? usual.colors.text,
      muted: muted ?? usual.colors.muted,
    },
    body,
    headings: within("fonts", "headings", typeface) ?? body,
    fontSizePt: within("fonts", "size", measure(8, 14, "pt")) ?? usual.fontSizePt,
    justify: top.text("justify") === "true",
    tables: top.choice("tables", ["lines", "filled"]) ?? usual.tables,
    marginsMm: { top: margin("top"), right: margin("right"), bottom: margin("bottom"), left: margin("left") },
    ...(picture && { logo: picture }),
    letterhead: top.read("letterhead", readLines) ?? [],
    footer: { columns: within("footer", "columns", readColumns) ?? [], ...(line && { line }) },
  };
  report.throwIfErrors();
  return result;
}

/** Puts together again what YAML has parted at a colon, as in "IBAN: DE00". */
function readLines(node: Node): string[] {
  const lines = itemsOf(node).flatMap((item) =>
    item.kind === "mapping"
      ? entriesOf(item).map(({ key, node: rest }) => `${key}: ${rest.kind === "scalar" ? rest.text : giveUp()}`.trim())
      : textOf(item),
  );
  return lines.flatMap((line) => line.split("\n"));
}

function readColumns(node: Node): string[][] {
  return itemsOf(node).length <= MOST_FOOTER_COLUMNS
    ? itemsOf(node).map(readLines)
    : fail(outOfRange(1, MOST_FOOTER_COLUMNS), node.span);
}

/** A length on the page, which is no amount. */
const measure =
  (least: number, most: number, unit: "mm" | "pt") =>
  (node: Node): number => {
    const [, digits = "", typedUnit = unit] = /^(\d+(?:[.,]\d+)?)\s*(\w+)?$/.exec(textOf(node)) ?? [];
    const length = Number(digits.replace(",", "."));
    const fits = typedUnit === unit && length >= least && length <= most;
    return fits ? length : fail(outOfRange(least, `${most} ${unit}`), node.span);
  };

function readColor(node: Node): string {
  const digits = /^#?([\da-f]{6}|[\da-f]{3})$/.exec(textOf(node).toLowerCase())?.[1] ?? fail(NOT_A_COLOR, node.span);
  return `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`;
}

const TINT_STRENGTH = 0.09;

function lightened(color: string): string {
  return color.replace(/[\da-f]{2}/g, (channel) =>
    Math.round(255 - (255 - parseInt(channel, 16)) * TINT_STRENGTH).toString(16),
  );
}

function pictureType(bytes: Uint8Array): Logo["type"] | undefined {
  if (bytes[0] === 0x89 && bytes[1] === 0x50) return "png";
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return "jpeg";
  return /<svg[\s>]/.test(decodeText(bytes.subarray(0, 8192))) ? "svg" : undefined;
}

const NOT_A_COLOR: Problem = {
  code: "not-a-color",
  message: { de: "Das ist keine Farbe.", en: "This is not a colour." },
  hint: { de: 'Schreiben Sie sie in Anführungszeichen, etwa "#14507a".', en: 'Write it in quotes, such as "#14507a".' },
};

const QUOTE_THE_COLOR: Problem = {
  ...NOT_A_COLOR,
  message: { de: "Ohne Anführungszeichen beginnt mit „#“ ein Kommentar.", en: 'Without quotes, "#" starts a comment.' },
};

const NOT_A_PICTURE: Problem = {
  code: "bad-logo",
  message: { de: "Das Logo ist weder SVG noch PNG noch JPEG.", en: "The logo is neither SVG nor PNG nor JPEG." },
  hint: { de: "Speichern Sie es in einem dieser Formate.", en: "Save it in one of these formats." },
};

function outOfRange(least: number, most: number | string): Problem {
  return {
    code: "out-of-range",
    message: { de: "Dieser Wert ist hier nicht möglich.", en: "This value is not possible here." },
    hint: { de: `Möglich sind ${least} bis ${most}.`, en: `It can be from ${least} to ${most}.` },
  };
}
