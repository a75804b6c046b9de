/** Which keys a house style has. */
import * as z from "zod/mini";
import { mapOf, optional, required, scalar } from "../tariff/schema-parts.ts";

const typefaceSchema = z.strictObject({
  regular: required(scalar, "A TrueType or OpenType file."),
  bold: optional(scalar, "Default: the regular file."),
  italic: optional(scalar, "Default: the regular file."),
  bold_italic: optional(scalar, "Default: the bold file."),
});

/** YAML takes the line "IBAN: DE00" for a key with a value. */
const line = z.union([scalar, mapOf(z.nullable(scalar))]);
const lines = z.union([line, z.array(line)]);

const PARTS = {
  logo: z.strictObject({
    file: required(scalar, "An SVG, PNG or JPEG file."),
    width: optional(scalar, "In mm. Default: 45."),
    align: optional(z.enum(["left", "right"]), "Default: right."),
    alt: optional(scalar, "What a screen reader says. Default: Logo and the supplier's name."),
  }),
  colors: z.strictObject({
    accent: optional(scalar, 'Headings and rules, such as "#14507a".'),
    tint: optional(scalar, "The ground of boxes and of the brutto column. Default: a light shade of the accent."),
    text: optional(scalar, "Running text."),
    muted: optional(scalar, "Small print."),
  }),
  fonts: z.strictObject({
    body: optional(typefaceSchema, "For text, tables and formulas."),
    headings: optional(typefaceSchema, "Default: the body's."),
    size: optional(scalar, "In points, from 8 to 14. Default: 10."),
  }),
  margins: z.strictObject(
    Object.fromEntries(
      ["top", "right", "bottom", "left"].map((side) => [side, optional(scalar, "In mm, from 8 to 50.")]),
    ),
  ),
  footer: z.strictObject({
    columns: optional(z.array(lines), "Up to five columns, each a list of lines."),
    line: optional(scalar, "One line across, below the columns."),
  }),
};

export const styleSchema = z.strictObject({
  format: optional(scalar, "The version of this format: 1."),
  logo: optional(z.union([scalar, PARTS.logo]), "On the first page."),
  colors: optional(PARTS.colors, "Each as six hexadecimal digits."),
  fonts: optional(PARTS.fonts, "Default: Source Sans 3."),
  margins: optional(PARTS.margins, "Of the A4 page."),
  justify: optional(z.union([z.enum(["true", "false"]), z.boolean()]), "Justifies running text. Default: false."),
  tables: optional(z.enum(["lines", "filled"]), "Lightly ruled (default), or with the head on the accent colour."),
  letterhead: optional(lines, "Lines at the top of the first page. Default: the supplier's name."),
  footer: optional(PARTS.footer, "On every page."),
});

export function styleKeysAt([part, inner]: readonly string[]): string[] {
  const schema = inner ? typefaceSchema : (Object.entries(PARTS).find(([key]) => key === part)?.[1] ?? styleSchema);
  return Object.keys(schema.shape);
}
