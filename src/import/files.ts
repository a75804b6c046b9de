/** The files of the new tariff, by their paths within its folder. */
import { replacementsOf } from "./figures.ts";
import { indexFileOf } from "./index-values.ts";
import type { Model } from "./model.ts";
import type { Question } from "./question.ts";
import { tariffText } from "./tariff.ts";
import { openVariables } from "./tie.ts";
import { STYLE_FILE, writeHouseStyle } from "./write/house-style.ts";
import { writeTemplate } from "./write/template.ts";

export const TARIFF_FILE = "tariff.yaml";
const INDEX_FOLDER = "indices";
const TEMPLATE_FILE = "sheet.md.hbs";

export interface NewFiles {
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  /** What came up while the wording was written. */
  readonly asked: readonly Question[];
}

export function filesOf(model: Model, questions: readonly Question[]): NewFiles {
  const template = writeTemplate(model.sheet, replacementsOf(model));
  const [style, indices] = [writeHouseStyle(model.sheet, model.facts.supplier), indexNote(model)];
  if (model.series.length > 0) indices.push([`${INDEX_FOLDER}/indexwerte.csv`, indexFileOf(model.series)]);
  const paths = {
    indices: indices.length > 0 ? INDEX_FOLDER : undefined,
    template: TEMPLATE_FILE,
    style: style.size > 0 ? STYLE_FILE : undefined,
  };
  const files = new Map<string, string | Uint8Array>([
    [TARIFF_FILE, tariffText(model, questions, paths)],
    [TEMPLATE_FILE, template.text],
    ...style,
    ...indices,
  ]);
  return { files, asked: template.questions };
}

/** An index file cannot be empty, so a note says which values are still to come. */
function indexNote({ ties }: Model): [path: string, text: string][] {
  const open = openVariables(ties).filter(({ isFixed }) => !isFixed);
  if (open.length === 0) return [];
  const lines = open.map(({ name, label, source }) => `${name}: ${[label, source].filter(Boolean).join("; ")}`);
  const text = [
    "\ufeffLegen Sie in diesen Ordner die Indexwerte: einen Download aus GENESIS-Online oder eine eigene Tabelle als CSV oder XLSX.",
    `Eine eigene Tabelle hat je Monat eine Zeile und diese Spalten: Zeitraum;${open.map(({ name }) => name).join(";")}`,
    "Für einen Download nennen Sie im Tarif unter „series“ dessen Code.",
    "",
    ...lines,
    "",
  ];
  return [[`${INDEX_FOLDER}/LIESMICH.txt`, text.join("\r\n")]];
}
