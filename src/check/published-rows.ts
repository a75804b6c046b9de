/** Pairs the rows of today's sheet with what they were on the last published sheet that has them. */
import type { Calculation } from "../engine/calculation.ts";
import type { Context } from "../engine/context.ts";
import { entryOf, type PublishedSheet, rowIn } from "../engine/past.ts";
import type { AmountLine } from "../engine/price-line.ts";
import { entryOn } from "../tariff/dated.ts";
import { NOT_PRINTED } from "../tariff/not-printed.ts";
import { formulasIn, referencesBehind, variableNamed } from "../tariff/scope.ts";
import type { Row, Variable } from "../tariff/tariff.ts";
import { oncePer } from "../values/cache.ts";
import type { Day } from "../values/day.ts";
import type { Localized } from "../values/diagnostic.ts";

export const IS_PUBLISHED: Localized = {
  de: "Dieser Tag ist veröffentlicht. Verwenden Sie das PDF aus dem Archiv, oder berichtigen Sie es.",
  en: "This day is published. Use the PDF in the archive, or correct it.",
};

export interface PublishedRow {
  readonly line: AmountLine;
  readonly sheet: PublishedSheet;
  /** The engine that computed the published price, and the row in it. */
  readonly engine: Context;
  readonly was: Row;
  /** The row as it was when its waiver was last computed. */
  readonly waived: { readonly row: Row; readonly day: Day };
  /** The day for which the published price was computed. */
  readonly adjustedOn: Day;
}

interface Origin {
  readonly engine: Context;
  readonly row: Row;
  readonly day: Day;
}

export function publishedRows({ engine: { past }, lines, day }: Calculation): PublishedRow[] {
  const open = oncePer((sheet: PublishedSheet) => sheet.open());
  // A price that merely held on a sheet has its terms in what that sheet took from an earlier one.
  const origin = (sheet: PublishedSheet, today: Row, kind: "price" | "regular"): Origin | undefined => {
    const [engine, on] = [open(sheet), sheet.date];
    const row = engine && rowIn(engine, today);
    if (!row) return undefined;
    const earlier = engine.past.answer({ kind: "price", row, day: on }) ?? engine.past.answer({ kind, row, day: on });
    return earlier ? origin(earlier.sheet, today, kind) : { engine, row, day: on };
  };
  const [last] = past.sheetsUntil(day);
  return lines.flatMap((line) => {
    if (line.kind !== "amount") return [];
    const sheet = past.answer({ kind: "regular", row: line.row, day })?.sheet ?? last;
    const entry = sheet && entryOf(sheet, line.row);
    const [regular, whole] = entry ? [origin(sheet, line.row, "regular"), origin(sheet, line.row, "price")] : [];
    if (!sheet || !entry || !regular || !whole) return [];
    const adjustedOn = (entry.adjusted_on as Day | null) ?? sheet.date;
    return { line, sheet, engine: regular.engine, was: regular.row, waived: whole, adjustedOn };
  });
}

/** The variables that entered the published price and that the tariff still has, as they were and as they are. */
export function publishedVariables(
  { tariff, engine: { past } }: Calculation,
  { line, engine, was, adjustedOn }: PublishedRow,
): { readonly was: Variable; readonly now: Variable }[] {
  const formula = was.definition.kind === "formula" ? was.definition.formula : undefined;
  const formulas = [(formula && entryOn(formula, adjustedOn)?.value) ?? [], formulasIn(was.charged)].flat();
  const names = new Set(referencesBehind(engine.tariff, was, formulas).map(({ name }) => name));
  return [...names].flatMap((name) => {
    const [then, now] = [definitionIn(engine, was, name, adjustedOn), variableNamed(tariff, line.row, name)];
    return then && now && then.label !== NOT_PRINTED && !past.ownValues?.has(name) ? { was: then, now } : [];
  });
}

function definitionIn(engine: Context, row: Row | undefined, name: string, day: Day): Variable | undefined {
  const variable = variableNamed(engine.tariff, row, name);
  const answer = variable && engine.past.answer({ kind: "variable", variable, moment: { row, day, seriesDay: day } });
  const earlier = answer?.sheet.open();
  return answer && earlier ? definitionIn(earlier, row && rowIn(earlier, row), name, answer.day) : variable;
}
