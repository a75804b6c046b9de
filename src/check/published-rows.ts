/** Pairs the rows of today's sheet with what they were on the last published sheet that has them. */
import type { Calculation } from "../engine/calculation.ts";
import type { Context } from "../engine/context.ts";
import { entryOf, type PublishedSheet, rowIn } from "../engine/past.ts";
import type { AmountLine } from "../engine/price-line.ts";
import { entryOn } from "../tariff/dated.ts";
import { formulasIn, referencesBehind, variableNamed } from "../tariff/scope.ts";
import type { Row, Variable } from "../tariff/tariff.ts";
import { oncePer } from "../values/cache.ts";
import type { Day } from "../values/day.ts";

export interface PublishedRow {
  readonly line: AmountLine;
  readonly sheet: PublishedSheet;
  /** The sheet's own engine, and the row in it. */
  readonly engine: Context;
  readonly was: Row;
  /** The day for which the published price was computed. */
  readonly adjustedOn: Day;
}

export function publishedRows({ engine: { past }, lines, day }: Calculation): PublishedRow[] {
  const open = oncePer((sheet: PublishedSheet) => sheet.open());
  const [last] = past.sheetsUntil(day);
  return lines.flatMap((line) => {
    if (line.kind !== "amount") return [];
    const sheet = past.answer({ kind: "regular", row: line.row, day })?.sheet ?? last;
    const entry = sheet && entryOf(sheet, line.row);
    const engine = entry && open(sheet);
    const was = engine && rowIn(engine, line.row);
    return was ? { line, sheet, engine, was, adjustedOn: (entry.adjusted_on as Day | null) ?? sheet.date } : [];
  });
}

/** The variables that entered the published price and that the tariff still has, as they were and as they are. */
export function publishedVariables(
  { tariff }: Calculation,
  { line, engine, was, adjustedOn }: PublishedRow,
): { readonly was: Variable; readonly now: Variable }[] {
  const formula = was.definition.kind === "formula" ? was.definition.formula : undefined;
  const formulas = [(formula && entryOn(formula, adjustedOn)?.value) ?? [], formulasIn(was.charged)].flat();
  const names = new Set(referencesBehind(engine.tariff, was, formulas).map(({ name }) => name));
  return [...names].flatMap((name) => {
    const [then, now] = [variableNamed(engine.tariff, was, name), variableNamed(tariff, line.row, name)];
    return then && now ? { was: then, now } : [];
  });
}
