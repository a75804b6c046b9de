/** Explains each symbol of a clause: meaning, value, base value, unit, period and source. */
import type { Calculation } from "../../engine/calculation.ts";
import { labelParts, titleParts } from "../../engine/labels.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import type { Input } from "../../engine/trace.ts";
import type { Operand } from "../../engine/working.ts";
import { keyOf } from "../../formula/expression.ts";
import { entryOn } from "../../tariff/dated.ts";
import { meaningOf } from "../../tariff/scope.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import type { Clause } from "../clause.ts";
import type { Block, Row as TableRow, Run } from "../document.ts";
import { sourceOf } from "../sample.ts";
import { FIGURES, LABELS, rowOf, table, UNITS, withColumns } from "../table.ts";
import { cell, derived, digitsOf, joined, labelText, type Piece, small, t, textOf } from "../text.ts";
import { baseYearOf, periodOfInput } from "../wording/periods.ts";
import { resultSymbol, symbolOf } from "../wording/symbols.ts";
import { distinctValues, entriesOf, type Entry } from "./entries.ts";
import { rowLabel } from "./grouped-rows.ts";

/** In letters. A longer pair of symbols takes two lines, which leaves room for their meaning. */
const LONGEST_PAIR = 9;

export function operandText({ figure, fraction }: Operand): Run[] {
  return fraction ? t`${digitsOf(fraction.above)} / ${fraction.below}` : textOf(figure);
}

/** Without `withRowValues`, a value that differs from row to row is left to another table. */
export function variableTable(calculation: Calculation, clause: Clause, withRowValues: boolean): Block {
  const { tariff } = calculation;
  const entries = entriesOf(calculation, clause);
  const { row } = clause.lines[0];
  const isUniform = (entry: Entry | undefined): entry is Entry =>
    entry !== undefined && distinctValues(entry).length <= 1;
  const baseOf = (entry: Entry): Entry | undefined => {
    const meaning = meaningOf(tariff, entry.row, entry.reference.name);
    const { name, previous } = entry.reference;
    // In a chain, the value at the adjustment before does the work of a base value.
    const base =
      meaning?.kind === "variable" && !previous
        ? (entries.get(meaning.variable.base) ?? entries.get(keyOf({ name, previous: true })))
        : undefined;
    return base !== entry && isUniform(entry) && isUniform(base) ? base : undefined;
  };
  const bases = new Set([...entries.values()].map(baseOf));

  const isWaived = clause.lines.some(({ waiver }) => waiver);
  const result = [priceLabel(tariff, clause.lines[0]), isWaived && " nach der Formel", `, ${basisOf(row)}`];
  const value = clause.lines.length === 1 && resultOf(clause.lines[0]);
  const rows: TableRow[] = [
    rowOf(resultSymbol(tariff, row).text, result, value, undefined, commonUnit(clause.lines)),
    ...[...entries.values()]
      .filter((entry) => !bases.has(entry))
      .flatMap((entry) => rowsFor(calculation, entry, baseOf(entry), withRowValues)),
  ];
  const head = ["Zeichen", "Bedeutung", "Wert", "Basiswert", "Einheit"];
  const isFilled = (column: number): boolean => column < 2 || rows.some(({ cells }) => cells[column]?.text.length);
  return withColumns(table([UNITS, LABELS, FIGURES, FIGURES, UNITS], head, rows), isFilled);
}

const resultOf = ({ working }: AmountLine): Piece => working?.steps.at(-1)?.figure;

const basisOf = ({ basis }: Entry["row"]): string => (basis === "gross" ? "brutto" : "netto");

function priceLabel({ prices }: Tariff, line: AmountLine): Run[] {
  return labelText(labelParts(prices.find(({ id }) => id === line.row.priceId)?.label ?? "", line));
}

function commonUnit(lines: readonly AmountLine[]): string | undefined {
  const [unit, other] = new Set(lines.map(({ row }) => row.unit));
  return other === undefined ? unit : undefined;
}

function rowsFor(calculation: Calculation, entry: Entry, base: Entry | undefined, withRowValues: boolean): TableRow[] {
  const { tariff } = calculation;
  const { reference, row, uses } = entry;
  const symbols = joined(
    [entry, base].map((each) => each && symbolOf(tariff, row, each.reference).text),
    reference.name.length + (base?.reference.name.length ?? 0) > LONGEST_PAIR ? ",\n" : ", ",
  );
  const [operand, other] = distinctValues(entry);
  const [baseOperand] = base ? distinctValues(base) : [];
  const meaning = meaningOf(tariff, row, reference.name);
  const isBasePrice = reference.name === row.base && !reference.previous;
  const unitFor = (lines: readonly AmountLine[]): string | undefined =>
    meaning?.kind === "row"
      ? meaning.row.unit
      : (meaning?.variable.unit ?? (isBasePrice ? commonUnit(lines) : undefined));
  const valueCells = (value: Operand | undefined, baseValue?: Operand): Piece[] =>
    (isBasePrice ? [undefined, value] : [value, baseValue]).map((each) => each && operandText(each));
  const unit = unitFor(uses.map(({ line }) => line)) ?? (operand && baseYearOf(operand.input));

  // Without a single value, there is still the place to look it up.
  const sources = meaning?.kind === "variable" ? meaning.variable.source : undefined;
  const source = sources && entryOn(sources, calculation.day)?.value;
  const notes = operand && !other ? details(entry, operand, baseOperand) : [small(source && t`Quelle: ${source}`)];
  const label = meaningText(calculation, entry);
  const tableRow = (name: Piece, lines: readonly Piece[], values: Piece[], ownUnit: Piece): TableRow =>
    rowOf(name, joined(lines, "\n"), ...values, ownUnit);
  if (!other) return [tableRow(symbols, [label, ...notes], valueCells(operand, baseOperand), unit)];
  if (!withRowValues)
    return [tableRow(symbols, [[label, small(" (je Preis verschieden)")], ...notes], valueCells(undefined), unit)];
  return [
    { role: "group", cells: [cell(symbols), { text: label, span: 4 }] },
    ...uses.map(({ line, operand: own }) =>
      tableRow(undefined, [rowLabel(line), ...details(entry, own, undefined)], valueCells(own), unitFor([line])),
    ),
  ];
}

function meaningText(calculation: Calculation, { reference: { name, previous }, row }: Entry): Run[] {
  const { tariff } = calculation;
  const meaning = meaningOf(tariff, row, name);
  const when = previous && " bei der vorigen Anpassung";
  if (meaning?.kind === "row") {
    const line = calculation.lines.find((each) => each.row === meaning.row);
    const price = tariff.prices.find(({ id }) => id === meaning.row.priceId);
    const isOwn = meaning.row === row && price?.hasRows;
    return textOf(line && !isOwn ? labelText(titleParts(tariff, line)) : price?.label, when);
  }
  if (meaning?.variable.label) return textOf(meaning.variable.label, when);
  if (name === row.base) return textOf(`Basispreis, ${basisOf(row)}`, when);
  const index = [...tariff.variables.values()].find(({ base }) => base === name);
  if (index) return textOf(`Basiswert für ${index.label ?? index.name}`, when);
  return textOf(meaning?.variable.value ? "vereinbarter Wert" : name, when);
}

/** A chain that continues from its formula builds on an amount that the customer may never have paid. */
function passesOverWaiver({ origin, day }: Input): boolean {
  if (origin.kind !== "price" || origin.published) return false;
  const { continuesFrom, charged } = origin.row;
  return continuesFrom === "formula" && Boolean(charged && entryOn(charged, day)?.value);
}

function details({ reference }: Entry, operand: Operand, base: Operand | undefined): Run[][] {
  const [period, basePeriod] = [periodOfInput(operand.input), base && periodOfInput(base.input)];
  const isEarlier = base?.input.name === operand.input.name;
  const baseLabel = isEarlier ? undefined : base?.input.variable?.label;
  const sources = [...new Set([sourceOf(operand.input), base && sourceOf(base.input)])].filter(
    (each) => each !== undefined,
  );
  return [
    small(
      period && derived(period),
      reference.previous && passesOverWaiver(operand.input) && derived(" ohne Verzicht oder Obergrenze"),
    ),
    small(
      (baseLabel ?? basePeriod) &&
        t`${isEarlier ? "Vorige Anpassung" : "Basiswert"}: ${joined([baseLabel, basePeriod && derived(basePeriod)], ", ")}`,
    ),
    small(sources.length > 0 && t`Quelle: ${joined(sources, "; ")}`),
  ];
}
