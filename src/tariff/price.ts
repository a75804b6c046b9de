/** Reads a price into rows that are complete with what they inherit, and writes it again. */
import { canonicalName } from "../formula/names.ts";
import { fail, mapAll, type Report, type Span, warning } from "../values/diagnostic.ts";
import { LETTERS } from "../values/letters.ts";
import { BILLING_KEYS, readBilling } from "./billing.ts";
import { Fields } from "./fields.ts";
import { internal, keyIn, type Readable, type Reading, writeKeys } from "./key.ts";
import * as is from "./key-types.ts";
import { childOf, type Entry, entriesOf, giveUp, isNone, mappingOf, type Node } from "./node.ts";
import * as problems from "./problems.ts";
import { type Definition, DEFINITIONS, type Row, ROW_KEYS } from "./row.ts";
import { describedBy, variables } from "./variable.ts";

export interface Price {
  readonly id: string;
  readonly span: Span;
  readonly label: string;
  /** A footnote on the price as a whole; a price that is its own row has it there. */
  readonly note: string | undefined;
  /** False where the price is its own single row. */
  readonly hasRows: boolean;
  readonly rows: readonly Row[];
}

const anyRow = is.mapping({ ...ROW_KEYS, ...BILLING_KEYS });

const rowEntries: Readable<readonly Entry[]> = {
  schema: is.mapSchema(anyRow.schema),
  each: anyRow,
  read: (node) => (entriesOf(node).length > 0 ? entriesOf(node) : fail(problems.NO_ROWS, node.span)),
};

/** What is read of the price itself. Its other keys are read as part of each row. */
const PRICE_KEYS = {
  label: { ...ROW_KEYS.label, required: true },
  note: ROW_KEYS.note,
  // A row named `gross` that is indented too little lands here, where rows with amounts of their own would never read it.
  gross: ROW_KEYS.gross,
  rows: internal(rowEntries, {
    inherited: false,
    label: "Zeilen",
    form: "first",
    de: "Stufen oder Varianten, nach Kennung. Jede erbt die Angaben des Preises.",
    en: "Tiers or variants, by id. Each inherits the price's keys.",
  }),
} as const;

const price = is.mapping({ ...ROW_KEYS, ...BILLING_KEYS, ...PRICE_KEYS });

export const prices = is.named(price, readPrice, writePrice);

const ID = new RegExp(String.raw`^(?![_-])[${LETTERS}\d₀-₉²³_-]+$`);
const checkId = (entry: Entry): Entry => (ID.test(entry.key) ? entry : fail(problems.badId(entry.key), entry.keySpan));
const usualBase = (priceId: string): string => `${canonicalName(priceId)}0`;

function readPrice(entry: Entry, reading: Reading): Price {
  const { key: id, keySpan: span, node } = checkId(entry);
  const fields = new Fields(PRICE_KEYS, node, reading);
  const { label, note, rows: entries = [] } = fields.values();
  const [, twin] = entries.filter((row) => !childOf(row.node, "label"));
  if (twin) reading.report.add(warning(problems.ROWS_LOOK_ALIKE, twin.keySpan));
  const hasRows = fields.has("rows");
  const rows = hasRows
    ? mapAll(entries, (row) => readRow(`${id}.${checkId(row).key}`, id, row, node, reading))
    : [readRow(id, id, entry, undefined, reading)];
  return fields.finish({ id, span, label, note: hasRows ? note : undefined, hasRows, rows: rows.map(headedByGroup) });
}

/** Rows with one label, as the same band at each voltage level, are told apart by their group wherever they are named. */
function headedByGroup(row: Row, _: number, all: readonly Row[]): Row {
  const [group, second] = row.billing?.groups ?? [];
  if (!group || second || row.heading) return row;
  const hasTwin = all.some(({ label, billing }) => label === row.label && !billing?.groups.includes(group));
  return hasTwin ? { ...row, heading: group } : row;
}

/** The row's keys over its price's. A row that says how its amount comes about takes none of the price's ways. */
function inherit(row: Node, parent: Node | undefined): Node {
  if (!parent) return row;
  const displaced = entriesOf(row).flatMap(({ key }) => keyIn(price, key)?.displaces ?? []);
  const isInherited = ({ key }: Entry): boolean => keyIn(price, key)?.inherited !== false && !displaced.includes(key);
  return mappingOf([...entriesOf(parent).filter(isInherited), ...entriesOf(row)], row.span);
}

function readRow(id: string, priceId: string, entry: Entry, parent: Node | undefined, reading: Reading): Row {
  const node = inherit(entry.node, parent);
  const fields = new Fields(ROW_KEYS, node, reading);
  const [kind, second] = DEFINITIONS.filter((key) => fields.has(key));
  if (kind && second) fields.refuse(problems.exclusiveKeys(kind, second), second, kind);
  if (!kind) fields.miss("formula", problems.NO_DEFINITION);
  const { formula, net, gross, text, ...values } = fields.values();
  const definition: Definition | undefined =
    (formula && { kind: "formula", formula }) ??
    (net && { kind: "net", amount: net }) ??
    (gross && { kind: "gross", amount: gross }) ??
    (text === undefined ? undefined : { kind: "text", text });

  if (!fields.has("unit") && !fields.has("text")) fields.miss("unit");
  if (fields.has("start") && fields.has("formula")) {
    if (!fields.has("since")) fields.miss("since", problems.needsKey("start", "since"));
    if (!fields.has("adjust") || isNone(childOf(node, "adjust")))
      fields.miss("adjust", problems.needsKey("start", "adjust"));
  }
  if (definition && definition.kind !== "formula") warnOfFormulaKeys(entry, definition.kind, reading.report);
  const { since, until } = values;
  if (since && until && until < since) fields.refuse(problems.ENDS_BEFORE_IT_BEGINS, "until", "since");
  // The price's variables are read anew for each row, because the ledger notes what each row has used.
  const shared = childOf(parent, "with");
  const ofPrice = shared ? reading.report.attempt(() => variables.read(shared, reading)) : new Map<string, never>();
  return fields.finish({
    ...values,
    id,
    priceId,
    span: entry.keySpan,
    base: values.base ?? usualBase(priceId),
    billing: readBilling(node, reading),
    ...(isNone(childOf(node, "billed")) && { isNeverBilled: true as const }),
    definition: definition ?? giveUp(),
    own: ofPrice ? new Map([...ofPrice, ...describedBy(ofPrice, values.own)]) : giveUp(),
  });
}

/** Keys that the row inherits or includes are there for other rows, or for the formula that a fixed amount displaces. */
function warnOfFormulaKeys({ node }: Entry, kind: string, report: Report): void {
  const fixed = childOf(node, kind);
  for (const { key, keySpan, node: value } of entriesOf(node)) {
    const isIdle = key === "start" || (key === "basis" && value.kind === "scalar" && value.text !== kind);
    if (isIdle && keySpan.file === fixed?.span.file) report.add(warning(problems.needsFormula(key, kind), keySpan));
  }
}

/** What all rows of a price say alike stands once, on the price. */
function writePrice({ id, label, hasRows, rows }: Price): unknown {
  const written = rows.map(writeRow);
  const [first] = written;
  if (!hasRows || !first) return first;
  const asText = (value: unknown): string =>
    JSON.stringify(value, (_, each: unknown) => (each instanceof Map ? [...each] : each));
  const shared = Object.entries(first).filter(([key, value]) => {
    const [text, isInherited] = [asText(value), keyIn(price, key)?.inherited !== false];
    return key !== "label" && isInherited && written.every((row) => asText(row[key]) === text);
  });
  const without = Object.fromEntries(shared.map(([key]) => [key, undefined]));
  return {
    label,
    ...Object.fromEntries(shared),
    // A map, because an object would sort ids that are numbers.
    rows: new Map(rows.map((row, at) => [row.id.slice(id.length + 1), { ...written[at], ...without }])),
  };
}

function writeRow(row: Row): Record<string, unknown> {
  const { kind, ...definition } = row.definition;
  const stated = "amount" in definition ? { [kind]: definition.amount } : definition;
  const base = row.base === usualBase(row.priceId) ? undefined : row.base;
  return { ...writeKeys(ROW_KEYS, { ...row, ...stated, base }), ...writeKeys(BILLING_KEYS, row.billing ?? {}) };
}
