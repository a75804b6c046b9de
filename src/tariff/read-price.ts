import { canonicalName } from "../formula/names.ts";
import { type Day, notADay, parseDay } from "../values/day.ts";
import { fail, mapAll, type Report, warning } from "../values/diagnostic.ts";
import { LETTERS } from "../values/letters.ts";
import { readBilling } from "./billing.ts";
import { type Dated, OVERLAP, readDated } from "./dated.ts";
import { Fields } from "./fields.ts";
import { childOf, type Entry, entriesOf, giveUp, mappingOf, type Node, textOf } from "./node.ts";
import type { Numbers } from "./numbers.ts";
import * as problems from "./problems.ts";
import { readVariable } from "./read-variable.ts";
import { readDay, readName, readRounding, readSymbol } from "./scalars.ts";
import { readSchedule } from "./schedule.ts";
import type { PriceKey } from "./schema.ts";
import type { Definition, Price, Published, Row, Variable } from "./tariff.ts";
import { readVat, type Vat } from "./vat.ts";

/** What a price needs from the tariff around it. */
export interface PriceContext {
  readonly numbers: Numbers;
  readonly report: Report;
  readonly variables: ReadonlyMap<string, Variable>;
  readonly vat: Dated<Vat> | undefined;
}

const ID = new RegExp(String.raw`^(?![_-])[${LETTERS}\d₀-₉²³_-]+$`);
const DEFINITION_KEYS = ["formula", "net", "gross", "text"] as const;
const NOT_INHERITED = new Set(["note", "rows", "with"]);

export function readPrice(entry: Entry, context: PriceContext): Price {
  const { key: id, keySpan: span, node } = checkId(entry);
  const fields = new Fields<PriceKey>(node, context.report);
  const rowEntries = fields.read("rows", (rows) =>
    entriesOf(rows).length > 0 ? entriesOf(rows) : fail(problems.NO_ROWS, rows.span),
  );
  if (!fields.has("label")) fields.miss("label");
  const [, twin] = rowEntries?.filter((row) => !childOf(row.node, "label")) ?? [];
  if (twin) context.report.add(warning(problems.ROWS_LOOK_ALIKE, twin.keySpan));
  // A row named `gross` that is indented too little lands here, where rows with amounts of their own would never read it.
  if (rowEntries) fields.read("gross", (amount) => readDated(amount, context.numbers.amount));
  const rows = fields.has("rows")
    ? mapAll(rowEntries ?? [], (row) => readRow(`${id}.${checkId(row).key}`, id, row, node, context))
    : [readRow(id, id, entry, undefined, context)];
  const note = rowEntries && fields.text("note");
  return fields.finish({ id, span, label: fields.text("label") ?? "", note, hasRows: rowEntries !== undefined, rows });
}

function checkId(entry: Entry): Entry {
  return ID.test(entry.key) ? entry : fail(problems.badId(entry.key), entry.keySpan);
}

/** The row's keys over its price's. A row that says how its amount comes about takes none of the price's ways. */
function inherit(row: Node, price: Node | undefined): Node {
  if (!price) return row;
  const definesItself = DEFINITION_KEYS.some((key) => childOf(row, key));
  const isInherited = ({ key }: Entry): boolean =>
    !NOT_INHERITED.has(key) && !(definesItself && DEFINITION_KEYS.some((each) => each === key));
  return mappingOf([...entriesOf(price).filter(isInherited), ...entriesOf(row)], row.span);
}

function readRow(id: string, priceId: string, entry: Entry, price: Node | undefined, context: PriceContext): Row {
  const { numbers, report } = context;
  const fields = new Fields<PriceKey>(inherit(entry.node, price), report);
  const definition = readDefinition(fields, numbers);
  if (!fields.has("unit") && !fields.has("text")) fields.miss("unit");
  const schedule = fields.read("adjust", (node) => (isNone(node) ? null : readSchedule(node)));
  if (fields.has("start") && fields.has("formula")) {
    if (!fields.has("since")) fields.miss("since", problems.needsKey("start", "since"));
    if (!fields.has("adjust") || schedule === null) fields.miss("adjust", problems.needsKey("start", "adjust"));
  }
  if (definition && definition.kind !== "formula") warnOfFormulaKeys(entry, definition.kind, report);
  const [since, until] = [fields.read("since", readDay), fields.read("until", readDay)];
  if (since && until && until < since) fields.refuse(problems.ENDS_BEFORE_IT_BEGINS, "until", "since");
  const own = report.attempt(() => readOwnVariables([childOf(price, "with"), childOf(entry.node, "with")], context));
  const row = {
    id,
    priceId,
    span: entry.keySpan,
    label: fields.text("label") ?? "",
    note: fields.text("note"),
    unit: fields.text("unit") ?? "",
    prefix: fields.text("prefix"),
    heading: fields.text("heading"),
    symbol: fields.read("symbol", readSymbol),
    kind: fields.choice("kind", ["emission", "levy"]),
    base: fields.read("base", readName) ?? `${canonicalName(priceId)}0`,
    schedule: schedule ?? undefined,
    since,
    until,
    start: fields.read("start", numbers.amount),
    published: fields.read("published", (node) => readPublished(node, numbers)) ?? new Map<Day, Published>(),
    charged: fields.read("charged", (node) => readDated(node, (each) => (isNone(each) ? null : numbers.formula(each)))),
    continuesFrom: fields.choice("continues_from", ["formula", "charged"]),
    basis: fields.choice("basis", ["net", "gross"]) ?? "net",
    rounding: fields.read("round", readRounding),
    grossRounding: fields.read("gross_round", readRounding),
    grossFrom: fields.choice("gross_from", ["rounded", "exact"]) ?? "rounded",
    vat: fields.read("vat", (node) => readDated(node, (each) => readVat(each, numbers))) ?? context.vat,
    billing: readBilling(fields, numbers),
    ...(fields.read("billed", isNone) && { isNeverBilled: true as const }),
  };
  return fields.finish({ ...row, definition: definition ?? giveUp(), own: own ?? giveUp() });
}

/** Keys that the row inherits or includes are there for other rows, or for the formula that a fixed amount displaces. */
function warnOfFormulaKeys({ node }: Entry, kind: string, report: Report): void {
  const fixed = childOf(node, kind);
  for (const { key, keySpan, node: value } of entriesOf(node)) {
    const isIdle = key === "start" || (key === "basis" && value.kind === "scalar" && value.text !== kind);
    if (isIdle && keySpan.file === fixed?.span.file) report.add(warning(problems.needsFormula(key, kind), keySpan));
  }
}

const isNone = (node: Node): boolean => node.kind === "scalar" && node.text === "none";

function readDefinition(fields: Fields<PriceKey>, numbers: Numbers): Definition | undefined {
  const [kind, second] = DEFINITION_KEYS.filter((key) => fields.has(key));
  if (kind && second) fields.refuse(problems.exclusiveKeys(kind, second), second, kind);
  if (!kind) fields.miss("formula", problems.NO_DEFINITION);
  return (
    kind &&
    fields.read(kind, (node): Definition => {
      if (kind === "text") return { kind, text: textOf(node) };
      return kind === "formula"
        ? { kind, formula: readDated(node, numbers.formula) }
        : { kind, amount: readDated(node, numbers.amount) };
    })
  );
}

/** A later definition replaces the value of an earlier one, and keeps what describes it. */
function readOwnVariables(
  withs: readonly (Node | undefined)[],
  { numbers, report, variables }: PriceContext,
): Map<string, Variable> {
  const own = new Map<string, Variable>();
  mapAll(
    withs.flatMap((node) => (node ? entriesOf(node) : [])),
    (entry) => {
      const variable = readVariable(entry, numbers, report);
      const hidden = own.get(variable.name) ?? variables.get(variable.name);
      own.set(variable.name, hidden ? describedLike(hidden, variable) : variable);
    },
  );
  return own;
}

/** `variable`, with the label, unit, symbol, role, source and base of the variable that it hides, unless it has its own. */
export function describedLike(hidden: Variable, variable: Variable): Variable {
  return {
    ...variable,
    label: variable.label ?? hidden.label,
    unit: variable.unit ?? hidden.unit,
    symbol: variable.symbol ?? hidden.symbol,
    role: variable.role ?? hidden.role,
    source: variable.source ?? hidden.source,
    base: variable.base === `${variable.name}0` ? hidden.base : variable.base,
  };
}

function readPublished(node: Node, numbers: Numbers): Map<Day, Published> {
  const published = new Map<Day, Published>();
  mapAll(entriesOf(node), ({ key, keySpan, node: amount }) => {
    const day = parseDay(key) ?? fail(notADay(key), keySpan);
    const earlier = published.get(day);
    if (earlier) fail(OVERLAP, keySpan, earlier.span);
    published.set(day, { net: numbers.amount(amount), span: keySpan });
  });
  return published;
}
