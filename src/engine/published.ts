/** Takes a price or a value from the sheet that published it. The figures are that sheet's, and the words are today's. */
import { NOT_PRINTED } from "../tariff/not-printed.ts";
import { variableNamed } from "../tariff/scope.ts";
import { hasValue, type Row, type Variable } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import { oncePer } from "../values/cache.ts";
import type { Day } from "../values/day.ts";
import { Report } from "../values/diagnostic.ts";
import type { Context, Moment } from "./context.ts";
import { entryOf, type PublishedSheet, rowIn } from "./past.ts";
import type { Evaluation, Input, NetPrice } from "./trace.ts";

export interface PublishedAmounts {
  readonly sheet: PublishedSheet;
  readonly adjustedOn: Day | undefined;
  readonly unit: string;
  readonly net: Amount;
  /** Before a waiver or cap. */
  readonly regular: Amount;
  readonly gross: Amount;
  readonly vat: Amount;
}

export function publishedAmounts(
  context: Context,
  kind: "price" | "regular" | "vat",
  row: Row,
  day: Day,
): PublishedAmounts | undefined {
  const sheet = context.ask({ kind, row, day })?.sheet;
  const entry = sheet && entryOf(sheet, row);
  if (!sheet || !entry?.net || !entry.gross || !entry.vat) return undefined;
  // A record needs the row to ask the same question again, and a row needs a definition.
  const { definition } = row;
  const dated =
    definition.kind === "formula" ? definition.formula : "amount" in definition ? definition.amount : undefined;
  const stated = context.ledger.read<unknown>(dated, day) ?? dated?.entries[0];
  if (stated) context.ledger.definitions.add(row).add(stated);
  context.ledger.useOf(sheet).prices.add(entry);
  return {
    sheet,
    adjustedOn: (entry.adjusted_on as Day | null) ?? undefined,
    unit: entry.unit,
    net: Amount.of(entry.net),
    regular: Amount.of(entry.regular_net ?? entry.net),
    gross: Amount.of(entry.gross),
    vat: Amount.of(entry.vat),
  };
}

/** The published price with its working, or as a bare amount where the sheet does not say how it came about. */
export function publishedPrice(context: Context, row: Row, day: Day, amounts: PublishedAmounts): NetPrice {
  const { sheet, unit, net, regular, gross, vat } = amounts;
  const { engine } = context.ledger.useOf(sheet);
  const terms = engine && rowIn(engine, row);
  const trace = terms && new Report().attempt(() => engine.netPrice(terms, sheet.date));
  const common = { row, day, adjustedOn: amounts.adjustedOn ?? day, published: { file: sheet.file, unit, gross, vat } };
  if (!trace?.net.value.equals(net.value) || trace.origin === "stated")
    return { ...common, terms: row, origin: "stated", regular, unrounded: net.value, net, provisional: false };
  const reworded = rewording(context, row);
  const { evaluation, charged } = trace;
  return {
    ...trace,
    ...common,
    ...(evaluation && { evaluation: reworded(evaluation) }),
    ...(charged && { charged: reworded(charged) }),
  };
}

export function publishedVariable(context: Context, variable: Variable, moment: Moment): Input | undefined {
  const answer = context.ask({ kind: "variable", variable, moment });
  const engine = answer && context.ledger.useOf(answer.sheet).engine;
  const input = engine && variableIn(engine, variable.name, moment.row, answer.day);
  return input && { ...inTodaysWords(context, moment.row, input), day: moment.day };
}

/** A variable as a published sheet's own engine has it. */
export function variableIn(engine: Context, name: string, reader: Row | undefined, day: Day): Input | undefined {
  const row = reader?.own.has(name) ? rowIn(engine, reader) : undefined;
  const variable = variableNamed(engine.tariff, row, name);
  if (row) engine.ledger.definitions.add(row);
  return variable && engine.variable(variable, { row, day, seriesDay: day });
}

/** An input that two formulas share stays one input. */
function rewording(context: Context, row: Row): (evaluation: Evaluation) => Evaluation {
  const reworded = oncePer((input: Input): Input => {
    const { origin } = input;
    const inner = origin.kind === "formula" ? { ...origin, evaluation: whole(origin.evaluation) } : origin;
    return inTodaysWords(context, row, { ...input, origin: inner });
  });
  const whole = (evaluation: Evaluation): Evaluation => ({
    ...evaluation,
    inputs: new Map([...evaluation.inputs].map(([key, input]) => [key, reworded(input)])),
  });
  return whole;
}

function inTodaysWords(context: Context, reader: Row | undefined, input: Input): Input {
  const { ledger, tariff } = context;
  const { name, origin, day, amount } = input;
  if (origin.kind === "price") {
    const row = rowIn(context, origin.row);
    if (row && !origin.published) publishedAmounts(context, "price", row, day);
    // A price that the tariff no longer has cannot be looked into.
    const gone = amount && { published: { net: amount, span: origin.row.span } };
    return { ...input, origin: row ? { ...origin, row } : { ...gone, ...origin } };
  }
  const variable = variableNamed(tariff, reader, name);
  if (!variable) return input;
  ledger.definitions.add(variable);
  // In a record, a variable that came from the archive has only its words.
  const { label, unit, symbol, role, base } = variable;
  const described =
    input.variable && !hasValue(variable) ? { ...input.variable, label, unit, symbol, role, base } : variable;
  const source = ledger.read(variable.source, day)?.value ?? (input.source === NOT_PRINTED ? undefined : input.source);
  return { ...input, variable: described, source, ...(input.variable?.label === NOT_PRINTED && { isStated: true }) };
}
