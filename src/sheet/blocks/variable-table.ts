/** Explains each symbol of a clause: meaning, value, base value, unit, period and source. */
import type { Calculation } from "../../engine/calculation.ts";
import { labelParts } from "../../engine/labels.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { type Operand, operandsBehind } from "../../engine/working.ts";
import { keyOf, type Reference, referencesOf } from "../../formula/expression.ts";
import { meaningOf } from "../../tariff/scope.ts";
import type { Row, Tariff } from "../../tariff/tariff.ts";
import { groupBy } from "../../values/group.ts";
import type { Clause } from "../clause.ts";
import type { Block, Row as TableRow, Run } from "../document.ts";
import { cell, derived, digitsOf, joined, labelText, type Piece, plainText, small, t, textOf } from "../text.ts";
import { rowLabel } from "./price-table.ts";
import { baseYearOf, periodOfInput } from "../wording/periods.ts";
import { resultSymbol, symbolOf } from "../wording/symbols.ts";

/** One symbol, with its operand for each row that has one. While a starting price holds, none has. */
export interface Entry {
  readonly reference: Reference;
  readonly row: Row;
  readonly uses: readonly { readonly line: AmountLine; readonly operand: Operand }[];
}

export function operandText({ figure, fraction }: Operand): Run[] {
  return fraction ? t`${digitsOf(fraction.above)} / ${fraction.below}` : textOf(figure);
}

/** Without `withRowValues`, a value that differs from row to row is left to another table. */
export function variableTable({ tariff }: Calculation, clause: Clause, withRowValues: boolean): Block {
  const entries = entriesOf(clause);
  const { row } = clause.lines[0];
  const isUniform = (entry: Entry | undefined): entry is Entry => entry !== undefined && valuesOf(entry).length <= 1;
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

  const result = cell(`${priceLabel(tariff, clause.lines[0])}, ${row.basis === "gross" ? "brutto" : "netto"}`);
  const rows: TableRow[] = [
    {
      cells: [
        cell(resultSymbol(tariff, row).text),
        result,
        cell(clause.lines.length === 1 && resultOf(clause.lines[0])),
        cell(),
        cell(commonUnit(clause.lines)),
      ],
    },
    ...[...entries.values()]
      .filter((entry) => !bases.has(entry))
      .flatMap((entry) => rowsFor(tariff, entry, baseOf(entry), withRowValues)),
  ];
  return withoutEmptyColumns({
    kind: "table",
    columns: [
      { align: "left", width: "fit" },
      { align: "left", width: "grow" },
      { align: "decimal", width: "fit" },
      { align: "decimal", width: "fit" },
      { align: "left", width: "fit" },
    ],
    head: ["Zeichen", "Bedeutung", "Wert", "Basiswert", "Einheit"].map((each) => cell(each)),
    rows,
  });
}

const resultOf = ({ working }: AmountLine): Piece => working?.steps.at(-1)?.figure;

function priceLabel({ prices }: Tariff, line: AmountLine): string {
  return plainText(labelText(labelParts(prices.find(({ id }) => id === line.row.priceId)?.label ?? "", line)));
}

function commonUnit(lines: readonly AmountLine[]): string | undefined {
  const [unit, other] = new Set(lines.map(({ row }) => row.unit));
  return other === undefined ? unit : undefined;
}

function entriesOf({ expression, lines }: Clause): Map<string, Entry> {
  const entries = new Map<string, Entry & { uses: Entry["uses"][number][] }>();
  const add = (reference: Reference, line: AmountLine, operand: Operand | undefined): void => {
    const entry = entries.get(keyOf(reference)) ?? { reference, row: line.row, uses: [] };
    if (operand) entry.uses.push({ line, operand });
    entries.set(keyOf(reference), entry);
  };
  for (const line of lines) {
    for (const reference of referencesOf(expression))
      add(reference, line, line.working?.operands.get(keyOf(reference)));
    for (const { input, derivation } of operandsBehind(line.working)) {
      if (derivation?.kind !== "formula") continue;
      const isEarlier = input.day !== line.trace.adjustedOn;
      for (const reference of referencesOf(derivation.expression)) {
        add(
          { ...reference, previous: reference.previous || isEarlier },
          line,
          derivation.operands.get(keyOf(reference)),
        );
      }
    }
  }
  return entries;
}

/** Of the spellings of one value, the longest suffices for every row. */
export function longest(operands: readonly [Operand, ...Operand[]]): Operand {
  const length = ({ figure, fraction }: Operand): number => (fraction ? Infinity : figure.amount.places);
  return operands.reduce((best, each) => (length(each) > length(best) ? each : best));
}

function valuesOf({ uses }: Entry): Operand[] {
  return groupBy(
    uses.map(({ operand }) => operand),
    ({ input }) => input.value.toString(),
  ).map(longest);
}

/** The symbols whose value differs from row to row. */
export function rowSpecificSymbols(clause: Clause): Entry[] {
  return [...entriesOf(clause).values()].filter((entry) => valuesOf(entry).length > 1);
}

function rowsFor(tariff: Tariff, entry: Entry, base: Entry | undefined, withRowValues: boolean): TableRow[] {
  const { reference, row, uses } = entry;
  const symbols = joined(
    [entry, base].map((each) => each && symbolOf(tariff, row, each.reference).text),
    reference.name.length > 5 ? ",\n" : ", ",
  );
  const [operand, other] = valuesOf(entry);
  const [baseOperand] = base ? valuesOf(base) : [];
  const meaning = meaningOf(tariff, row, reference.name);
  const isBasePrice = reference.name === row.base && !reference.previous;
  const unitFor = (lines: readonly AmountLine[]): string | undefined =>
    meaning?.kind === "row"
      ? meaning.row.unit
      : (meaning?.variable.unit ?? (isBasePrice ? commonUnit(lines) : undefined));
  const valueCells = (value: Piece, baseValue?: Piece) =>
    isBasePrice ? [cell(), cell(value)] : [cell(value), cell(baseValue)];
  const unit = unitFor(uses.map(({ line }) => line)) ?? (operand && baseYearOf(operand.input));

  const description = [meaningText(tariff, entry), ...(other || !operand ? [] : details(operand, baseOperand))];
  if (!other)
    return [
      {
        cells: [
          cell(symbols),
          cell(joined(description, "\n")),
          ...valueCells(operand && operandText(operand), baseOperand && operandText(baseOperand)),
          cell(unit),
        ],
      },
    ];
  if (!withRowValues)
    return [{ cells: [cell(symbols), cell(description, small(" je nach Zeile")), cell(), cell(), cell(unit)] }];
  const byRow = uses.map(({ line, operand: own }): TableRow => {
    return {
      cells: [
        cell(),
        cell(joined([rowLabel(line), ...details(own, undefined)], "\n")),
        ...valueCells(operandText(own)),
        cell(unitFor([line])),
      ],
    };
  });
  return [{ role: "group", cells: [cell(symbols), { text: textOf(description), span: 4 }] }, ...byRow];
}

function meaningText(tariff: Tariff, { reference: { name, previous }, row }: Entry): Run[] {
  const meaning = meaningOf(tariff, row, name);
  const when = previous && " bei der vorigen Anpassung";
  if (meaning?.kind === "row") {
    const price = tariff.prices.find(({ id }) => id === meaning.row.priceId);
    return textOf(joined([price?.label, price?.hasRows && meaning.row !== row && meaning.row.label], ", "), when);
  }
  const index = [...tariff.variables.values()].find(({ base }) => base === name);
  const fallback =
    name === row.base
      ? "Basispreis, netto"
      : index
        ? `Basiswert für ${index.label ?? index.name}`
        : "vereinbarter Wert";
  const isFixed = meaning?.variable.value !== undefined;
  const label =
    meaning?.variable.label ??
    (isFixed || name === row.base ? fallback.replace("netto", row.basis === "gross" ? "brutto" : "netto") : name);
  return textOf(label, when);
}

function details(operand: Operand, base: Operand | undefined): Run[][] {
  const [period, basePeriod] = [periodOfInput(operand.input), base && periodOfInput(base.input)];
  const isEarlier = base?.input.name === operand.input.name;
  const baseLabel = isEarlier ? undefined : base?.input.variable?.label;
  const sources = [...new Set([operand.input.source, base?.input.source])].filter((each) => each !== undefined);
  return [
    small(period && derived(period)),
    small(
      (baseLabel ?? basePeriod) &&
        t`${isEarlier ? "Vorige Anpassung" : "Basiswert"}: ${joined([baseLabel, basePeriod && derived(basePeriod)], ", ")}`,
    ),
    small(sources.length > 0 && t`Quelle: ${joined(sources, "; ")}`),
  ];
}

function withoutEmptyColumns(table: Extract<Block, { kind: "table" }>): Block {
  const plain = table.rows.filter(({ role }) => role !== "group");
  const isKept = table.columns.map((_, index) => index < 2 || plain.some(({ cells }) => cells[index]?.text.length));
  const keep = <T>(items: readonly T[]): T[] => items.filter((_, index) => isKept[index]);
  const columns = keep(table.columns);
  const rows = table.rows.map((row) => ({
    ...row,
    cells: keep(row.cells).map((each) => (each.span ? { ...each, span: columns.length - 1 } : each)),
  }));
  return { ...table, columns, head: keep(table.head), rows };
}
