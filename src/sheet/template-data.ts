/** The fields that a template can print or loop over. */
import { type Calculation, linesByPrice } from "../engine/calculation.ts";
import { labelParts } from "../engine/labels.ts";
import type { PriceLine } from "../engine/price-line.ts";
import { profileOf } from "../tariff/sector.ts";
import { isProvisional, SUPPLIER_KEYS, TARIFF_KEYS } from "../tariff/tariff.ts";
import { longDay, periodInWords, shortDay } from "../values/calendar-words.ts";
import { addDays, type Day, yearOf } from "../values/day.ts";
import { periodOf } from "../values/period.ts";
import { clausesOf } from "./clause.ts";
import type { Text } from "./document.ts";
import { sectionsOf } from "./sections.ts";
import type { Told } from "./template/help.ts";
import type { Sheet } from "./template/helper.ts";
import { type Fields, fieldsOf, type Value } from "./template/value.ts";
import { derived, labelText } from "./text.ts";
import { shortPeriod } from "./wording/periods.ts";

/** The columns of one contract. `get` is asked only for what the template names. */
export interface ContractFields extends Pick<Sheet, "consumption"> {
  readonly names: readonly string[];
  get(name: string): string | undefined;
}

/** The fields that print a text. Those of the supplier have their help from the tariff's keys. */
export const FIELD_HELP: Readonly<Record<string, Told>> = {
  date: ["Gültig ab", "Der Tag des Preisblatts: 1. Januar 2026.", "The sheet's day: 1. Januar 2026."],
  shortDate: ["Gültig ab, in Ziffern", "Der Tag des Preisblatts: 01.01.2026.", "The sheet's day: 01.01.2026."],
  month: ["Monat", "Der Monat des Preisblatts: Januar 2026.", "The sheet's month: Januar 2026."],
  shortMonth: ["Monat, in Ziffern", "Der Monat des Preisblatts: 01/2026.", "The sheet's month: 01/2026."],
  year: ["Jahr", "Das Jahr des Preisblatts.", "The sheet's year."],
  nextAdjustment: ["Nächste Anpassung", "Wann wieder ein Preis angepasst wird.", "The next adjustment of any price."],
  validUntil: ["Gültig bis", "Der Tag vor der nächsten Anpassung.", "The day before the next adjustment."],
  title: ["Titel", "Wie im Tarif.", "As in the tariff."],
  subtitle: ["Untertitel", "Wie im Tarif.", "As in the tariff."],
  "sector.name": ["Sparte", "Zum Beispiel Wärme.", "Such as Wärme."],
  "sector.service": ["Art der Versorgung", "Zum Beispiel Wärmeversorgung.", "Such as Wärmeversorgung."],
  "sector.charges": ["Wort für Preise", "Preise, Gebühren oder Entgelte.", "Preise, Gebühren or Entgelte."],
  "sector.ordinance": ["Verordnung", "StromGVV oder GasGVV.", "StromGVV or GasGVV, in basic supply."],
  "sector.termination": ["Kündigungsrecht", "§ 41 Abs. 5 EnWG.", "§ 41 Abs. 5 EnWG, for electricity and gas."],
  "fields.occasion": ["Anlass", "Ein eigenes Feld des Tarifs.", "One of the tariff's `fields`, which it may lack."],
  "fields.remarks": ["Bemerkungen", "Ein eigenes Feld des Tarifs.", "One of the tariff's `fields`, which it may lack."],
  "fields.letter_date": ["Briefdatum, wie eingetragen", "Ein eigenes Feld des Tarifs.", "As typed; see `letterDate`."],
};

/** The fields for `#if` and `#each`. */
export const CONDITION_HELP: Readonly<Record<string, Told>> = {
  draft: ["es ein Entwurf ist", "Solange Werte fehlen.", "True under `--draft`."],
  provisional: ["die Preise vorläufig sind", "Wie im Tarif.", "True under `status: provisional`."],
  contract: [
    "es um einen Vertrag geht",
    "Für Briefe je Vertrag.",
    "The columns of the contracts file, if there is one.",
  ],
  prices: ["Preise", "Alle, die gelten.", "Those in force, each with `id`, `label`, `unit`, `hasFormula` and `rows`."],
  clauses: ["Preise mit Formel", "Alle, die gelten.", "Those of `prices` that have a formula."],
  rows: ["Zeilen", "Die Zeilen eines Preises.", "Within a price. Each has `id`, `label`, `unit` and `hasFormula`."],
  sections: ["Abschnitte", "Die Abschnitte des Tarifs.", "The tariff's sections, each with its `label`."],
  "sector.hasOwnShare": ["der Rest Anteil des Versorgers ist", "Bei Strom.", "A breakdown's rest is the supplier's."],
};

const text = (runs: Text): Value => ({ kind: "text", text: runs });
const dated = (day: Day | undefined, spell: (day: Day) => string = longDay): Value =>
  day ? text([derived(spell(day))]) : null;

/** Built-in templates print these of the tariff's `fields` where it has them. */
const OPTIONAL_FIELDS = Object.keys(TARIFF_KEYS.fields.usualNames ?? {});

const BLANK_ROW = { id: null, label: null, unit: null, hasFormula: false };
const rowsOf = (items: readonly Value[]): Value => ({ kind: "list", items, blank: fieldsOf(BLANK_ROW) });
const pricesOf = (items: readonly Value[]): Value => ({
  kind: "list",
  items,
  blank: fieldsOf({ ...BLANK_ROW, rows: rowsOf([]) }),
});

function cellOf(contract: ContractFields, name: string): Value | undefined {
  const cell = contract.get(name);
  if (cell === "") return null;
  return cell && name === "id" ? text([{ ...derived(cell), contract: true }]) : cell;
}

export function dayFields(day: Day): Record<string, Value> {
  return {
    date: dated(day),
    shortDate: dated(day, shortDay),
    month: dated(day, (each) => periodInWords(periodOf(each, "month"))),
    shortMonth: dated(day, (each) => shortPeriod(periodOf(each, "month"))),
    year: dated(day, (each) => String(yearOf(each))),
  };
}

export function templateData(calculation: Calculation, contract: ContractFields | undefined): Fields {
  const { tariff, day, lines, nextAdjustment, engine } = calculation;
  const hasFormula = (some: readonly PriceLine[]): boolean => clausesOf(calculation, some).length > 0;
  const row = (line: PriceLine): Value =>
    fieldsOf({
      id: line.row.id,
      label: text(labelText(labelParts(line.row.label, line))),
      unit: line.row.unit || null,
      hasFormula: hasFormula([line]),
    });
  const prices = [...linesByPrice(tariff, lines)].map(([price, own]) => {
    const [first] = own;
    const label = price.hasRows || !first ? price.label : text(labelText(labelParts(price.label, first)));
    const unit = own.every((line) => line.row.unit === first?.row.unit) ? first?.row.unit || null : null;
    return fieldsOf({ id: price.id, label, unit, hasFormula: hasFormula(own), rows: rowsOf(own.map(row)) });
  });
  const sections = [...sectionsOf(calculation).keys()].map((label) => fieldsOf({ label }));
  const {
    name,
    service,
    charges = "Preise",
    ordinance = null,
    termination = null,
    hasOwnShare = false,
  } = profileOf(tariff);
  return fieldsOf({
    title: tariff.title,
    subtitle: tariff.subtitle ?? null,
    sector: fieldsOf({ name, service, charges, ordinance, termination, hasOwnShare }),
    supplier: fieldsOf(new Map(SUPPLIER_KEYS.map((key) => [key, tariff.supplier[key] ?? null]))),
    fields: fieldsOf(new Map<string, Value>([...OPTIONAL_FIELDS.map((key) => [key, null] as const), ...tariff.fields])),
    contract: contract
      ? { kind: "fields", names: contract.names, get: (name) => cellOf(contract, name) }
      : { kind: "fields", names: [], get: () => null, isBlank: true },
    ...dayFields(day),
    nextAdjustment: dated(nextAdjustment),
    validUntil: dated(nextAdjustment && addDays(nextAdjustment, -1)),
    draft: engine.draft,
    provisional: isProvisional(tariff, day),
    sections: { kind: "list", items: sections, blank: fieldsOf({ label: null }) },
    prices: pricesOf(prices),
    clauses: pricesOf(prices.filter((price) => price.get("hasFormula"))),
  });
}
