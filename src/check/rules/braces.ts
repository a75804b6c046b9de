/** `{{…}}` works in a template's own text alone. Anywhere else it would be printed where a figure or a date was meant. */
import { plainText } from "../../sheet/text.ts";
import { textsOf } from "../../sheet/walk.ts";
import type { Span } from "../../values/diagnostic.ts";
import type { Flaw, Subject } from "../rule.ts";

const BRACES = /\{\{[^{}\n]{0,60}\}{0,2}/g;
/** A row's own figure is placed with single braces, and the second pair would stand around it. */
const DOUBLED = /\{\{(?:net|gross|vat)\}\}/g;

const spaced = (text: string): string => text.replace(/\s+/g, " ");

export function braces(subject: Subject): Flaw[] {
  const { calculation, document, margins, cells } = subject;
  const printed = [document.title, document.supplier, ...textsOf(document).map(plainText), ...margins];
  const labels = calculation.lines.flatMap(({ row }) => [row.label, row.note ?? ""]);
  // A cell may be printed right before other text, or hold more than is quoted.
  const inCells = cells.flatMap((cell) => spaced(cell).match(BRACES) ?? []);
  const found = [
    ...printed.filter((text) => text.includes("{{")).flatMap((text) => spaced(text).match(BRACES) ?? []),
    ...labels.flatMap((text) => text.match(DOUBLED) ?? []),
  ].filter((text) => !inCells.some((each) => text.startsWith(each)));
  return [...new Set(found)].map((text) => ({
    // `{{title}}` in a label is printed as typed. That looks wrong but hides no figure or date, so it only warns.
    ...(text === "{{title}}" && labels.some((label) => label.includes(text)) && { severity: "warning" }),
    span: placeOf(subject, text),
    message: {
      de: `„${text}“ wird hier nicht ersetzt und stünde mit Klammern auf dem Blatt.`,
      en: `"${text}" is not replaced here, and would be printed with braces.`,
    },
    hint: {
      de: "{{…}} wirkt nur im Text der Vorlage, nicht in Anführungszeichen, im Tarif oder im Hausstil. In „label“ und „note“ einer Zeile gelten {net}, {gross} und {vat}.",
      en: 'Use {{…}} in the template\'s text, not within quotes, the tariff or the house style. A row\'s "label" and "note" take {net}, {gross} and {vat}.',
    },
  }));
}

function placeOf({ calculation, tariffFiles, styleFile, templates }: Subject, text: string): Span {
  // Quotes and spaces may have been typeset since.
  const opening = String.raw`\{\{\s*${/\w+/.exec(text)?.[0] ?? ""}`;
  const [anywhere, asText] = [opening, String.raw`(?<=\\|\{\{[^}]*)${opening}`].map((each) => new RegExp(each));
  const searches = [
    ...[...tariffFiles.map(({ source }) => source), ...(styleFile ? [styleFile] : [])].map(
      (source) => [source, anywhere] as const,
    ),
    ...[asText, anywhere].flatMap((pattern) => templates.map((source) => [source, pattern] as const)),
  ];
  for (const [source, pattern] of searches) {
    const match = pattern?.exec(source.text);
    if (match) return source.spanAt(match.index, match[0].length);
  }
  return { file: calculation.tariff.file, line: 1 };
}
