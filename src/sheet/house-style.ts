/** How documents look, apart from what they say. One style serves many tariffs. */
import { defaultsOf, internal, type Values } from "../tariff/key.ts";
import * as is from "../tariff/key-types.ts";
import { FORMAT_KEY } from "../tariff/tariff.ts";
import { color, columns, length, lines, type Resource, resource } from "./style-types.ts";

export type { Resource };

const LOGO_KEYS = {
  file: internal(resource, {
    required: "in each file",
    label: "Bild",
    form: "first",
    de: "SVG, PNG oder JPEG.",
    en: "An SVG, PNG or JPEG file.",
  }),
  width: internal(length(10, 120, "mm"), {
    as: "widthMm",
    default: 45,
    label: "Breite",
    form: "first",
    de: "In mm. Vorgabe: 45.",
    en: "In mm, from 10 to 120. Default: 45.",
  }),
  align: internal(is.choice("left", "right"), {
    default: "right",
    label: "Seite",
    form: "first",
    words: { left: "Links", right: "Rechts" },
    de: "Wo das Logo steht.",
    en: "Default: right.",
  }),
  alt: internal(is.text, {
    label: "Beschreibung",
    de: "Was ein Screenreader sagt. Vorgabe: Logo und der Name des Versorgers.",
    en: "What a screen reader says. Default: Logo and the supplier's name.",
  }),
};

const COLOR_KEYS = {
  accent: internal(color, {
    label: "Akzent",
    form: "first",
    de: "Überschriften und Linien.",
    en: 'Headings and rules, such as "#14507a".',
  }),
  tint: internal(color, {
    label: "Hintergrund",
    form: "first",
    de: "Der Grund von Kästen und der Bruttospalte. Vorgabe: die aufgehellte Akzentfarbe.",
    en: "The ground of boxes and of the brutto column. Default: a light shade of the accent.",
  }),
  text: internal(color, { default: "#1c2329", label: "Text", de: "Fließtext.", en: "Running text." }),
  muted: internal(color, { default: "#56626c", label: "Kleingedrucktes", de: "Kleingedrucktes.", en: "Small print." }),
};

const TYPEFACE_KEYS = {
  regular: internal(resource, {
    required: "in each file",
    label: "Normal",
    form: "first",
    de: "TrueType oder OpenType.",
    en: "A TrueType or OpenType file.",
  }),
  bold: internal(resource, {
    label: "Fett",
    form: "first",
    de: "Vorgabe: die normale Schrift.",
    en: "Default: the regular file.",
  }),
  italic: internal(resource, {
    label: "Kursiv",
    form: "first",
    de: "Vorgabe: die normale Schrift.",
    en: "Default: the regular file.",
  }),
  bold_italic: internal(resource, {
    as: "boldItalic",
    label: "Fett und kursiv",
    form: "first",
    de: "Vorgabe: die fette Schrift.",
    en: "Default: the bold file.",
  }),
};

export type Typeface = Required<Values<typeof TYPEFACE_KEYS>>;

const typeface = is.converted(
  is.mapping(TYPEFACE_KEYS),
  ({ regular, bold = regular, italic = regular, boldItalic = bold }): Typeface => ({
    regular,
    bold,
    italic,
    boldItalic,
  }),
);

const FONT_KEYS = {
  body: internal(typeface, {
    label: "Schrift für den Text",
    de: "Für Text, Tabellen und Formeln.",
    en: "For text, tables and formulas.",
  }),
  headings: internal(typeface, {
    label: "Schrift für Überschriften",
    de: "Vorgabe: wie der Text.",
    en: "Default: the body's.",
  }),
  size: internal(length(8, 14, "pt"), {
    as: "fontSizePt",
    default: 10,
    label: "Schriftgröße",
    form: "first",
    de: "In Punkt, von 8 bis 14. Vorgabe: 10.",
    en: "In points, from 8 to 14. Default: 10.",
  }),
};

const margin = (label: string, mm: number) =>
  internal(length(8, 50, "mm"), {
    default: mm,
    label,
    form: "first",
    de: "In mm, von 8 bis 50.",
    en: "In mm, from 8 to 50.",
  });

/** The footer and the page number lie above the bottom margin. */
const MARGIN_KEYS = {
  top: margin("Oben", 18),
  right: margin("Rechts", 20),
  bottom: margin("Unten", 12),
  left: margin("Links", 22),
};

const FOOTER_KEYS = {
  columns: internal(columns, {
    default: [],
    label: "Spalten",
    form: "first",
    de: "Bis zu fünf Spalten mit je einigen Zeilen.",
    en: "Up to five columns, each a list of lines.",
  }),
  line: internal(is.text, {
    label: "Schlusszeile",
    form: "first",
    de: "Eine Zeile quer unter den Spalten.",
    en: "One line across, below the columns.",
  }),
};

export const STYLE_KEYS = {
  format: FORMAT_KEY,
  logo: internal(is.mapping(LOGO_KEYS, "file"), {
    label: "Logo",
    form: "first",
    de: "Auf der ersten Seite.",
    en: "On the first page.",
  }),
  colors: internal(is.mapping(COLOR_KEYS), {
    default: defaultsOf(COLOR_KEYS),
    label: "Farben",
    form: "first",
    de: "Die Farben Ihres Hauses.",
    en: "Each as six hexadecimal digits.",
  }),
  fonts: internal(is.mapping(FONT_KEYS), {
    default: defaultsOf(FONT_KEYS),
    label: "Schrift",
    form: "first",
    de: "Vorgabe: Source Sans 3.",
    en: "Default: Source Sans 3.",
  }),
  margins: internal(is.mapping(MARGIN_KEYS), {
    as: "marginsMm",
    default: defaultsOf(MARGIN_KEYS),
    label: "Seitenränder",
    de: "Die Ränder der A4-Seite.",
    en: "Of the A4 page.",
  }),
  justify: internal(is.flag, {
    default: false,
    label: "Blocksatz",
    words: { true: "Ja", false: "Nein" },
    de: "Ob Fließtext an beiden Rändern bündig steht.",
    en: "Justifies running text. Default: false.",
  }),
  tables: internal(is.choice("lines", "filled"), {
    default: "lines",
    label: "Tabellen",
    words: { lines: "Mit feinen Linien", filled: "Mit farbigem Kopf" },
    de: "Mit feinen Linien (Vorgabe) oder mit dem Kopf auf der Akzentfarbe.",
    en: "Lightly ruled (default), or with the head on the accent colour.",
  }),
  letterhead: internal(lines, {
    default: [],
    label: "Briefkopf",
    de: "Zeilen oben auf der ersten Seite. $name und $address stehen für Firma und Anschrift. Vorgabe: die Firma.",
    en: "Lines at the top of the first page. $name and $address come from the tariff. Default: $name.",
  }),
  footer: internal(is.mapping(FOOTER_KEYS), {
    default: defaultsOf(FOOTER_KEYS),
    label: "Fußzeile",
    form: "first",
    de: "Auf jeder Seite.",
    en: "On every page.",
  }),
};

export const styleFile = is.mapping(STYLE_KEYS);

export interface Logo extends Resource, Required<Omit<Values<typeof LOGO_KEYS>, "file">> {
  readonly type: "svg" | "png" | "jpeg";
}

/** `headings` is the same object as `body` unless the style names another typeface. */
export interface HouseStyle
  extends Omit<Values<typeof STYLE_KEYS>, "logo" | "fonts">, Required<Values<typeof FONT_KEYS>> {
  readonly colors: Required<Values<typeof COLOR_KEYS>>;
  readonly logo?: Logo;
}
