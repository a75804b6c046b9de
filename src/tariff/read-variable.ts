import { isVariableName } from "../formula/names.ts";
import { parseMonthName } from "../values/calendar-words.ts";
import { fail, mapAll, type Report, warning } from "../values/diagnostic.ts";
import { Exact } from "../values/exact.ts";
import { notADateOrPeriod, readDated } from "./dated.ts";
import { Fields } from "./fields.ts";
import { childOf, type Entry, entriesOf, giveUp, itemsOf, type Node, textOf } from "./node.ts";
import type { Numbers } from "./numbers.ts";
import * as problems from "./problems.ts";
import { readName, readRounding, readSymbol, readWholeNumber } from "./scalars.ts";
import type { VariableKey } from "./schema.ts";
import { ROLES, type Variable, type Weights } from "./tariff.ts";
import { parseAbsolutePeriod, readRelativeDay, readWindow } from "./window.ts";

export function readVariable({ key: name, keySpan, node }: Entry, numbers: Numbers, report: Report): Variable {
  if (!isVariableName(name)) fail(problems.badVariableName(name), keySpan);
  const fields = new Fields<VariableKey>(node, report);
  checkCombination(fields, report);
  return fields.finish({
    name,
    span: keySpan,
    label: fields.text("label"),
    unit: fields.text("unit"),
    symbol: fields.read("symbol", readSymbol),
    role: fields.choice("role", ROLES),
    source: fields.read("source", (each) => readDated(each, textOf)),
    base: fields.read("base", readName) ?? `${name}0`,
    value: fields.read("value", (each) => readDated(each, numbers.amount)),
    formula: fields.read("formula", (each) => readDated(each, numbers.formula)),
    series: fields.read("series", (each) => readDated(each, readSeriesNames)),
    measure: fields.text("measure"),
    indexBase: fields.read("index_base", (each) => readDated(each, readBaseYear)),
    window: fields.read("window", (each) => readDated(each, readWindow)),
    inForce: fields.read("in_force", (each) => ({ day: readRelativeDay(each), span: each.span })),
    weights: fields.read("weights", (each) => readWeights(each, numbers)),
    minDays: fields.read("min_days", (each) => readWholeNumber(each, 1, 31)),
    confirmed: fields.read("confirmed", (each) => readConfirmed(each, numbers)),
    rounding: fields.read("round", readRounding),
    genesis: fields.read("genesis", readGenesis),
  });
}

const EXCLUSIVE: readonly (readonly [VariableKey, VariableKey])[] = [
  ["value", "formula"],
  ["series", "formula"],
  ["window", "formula"],
  ["in_force", "formula"],
  ["window", "in_force"],
];

const NEEDS: readonly (readonly [VariableKey, VariableKey])[] = [
  ["weights", "window"],
  ["min_days", "window"],
  ["measure", "series"],
];

function checkCombination(fields: Fields<VariableKey>, report: Report): void {
  for (const [one, other] of EXCLUSIVE) {
    if (fields.has(one) && fields.has(other)) fields.refuse(problems.exclusiveKeys(one, other), other, one);
  }
  for (const [key, needed] of NEEDS) {
    if (fields.has(key) && !fields.has(needed)) fields.miss(needed, problems.needsKey(key, needed));
  }
  const isRead = fields.has("window") || fields.has("in_force");
  if (fields.has("series") && !isRead) fields.miss("window", problems.SERIES_NEEDS_WINDOW);
  if (isRead && !fields.has("series") && !fields.has("value")) fields.miss("series");
  if (fields.has("round") && fields.has("value") && !fields.has("series"))
    report.add(warning(problems.ROUND_WITHOUT_EFFECT, fields.spanOf("round")));
}

function readSeriesNames(node: Node): string[] {
  const names = itemsOf(node).map(textOf);
  return names.length > 0 ? names : fail(problems.NO_SERIES_NAME, node.span);
}

function readConfirmed(node: Node, numbers: Numbers): Variable["confirmed"] {
  return new Map(
    mapAll(entriesOf(node), ({ key, keySpan, node: value }) => [
      parseAbsolutePeriod(key) ?? fail(notADateOrPeriod(key), keySpan),
      numbers.amount(value),
    ]),
  );
}

function readBaseYear(node: Node): string {
  return /^(\d{4})(\s*=\s*100)?$/.exec(textOf(node))?.[1] ?? fail(problems.notABaseYear(textOf(node)), node.span);
}

function readWeights(node: Node, numbers: Numbers): Weights {
  const { span } = node;
  const weight = (each: Node) => {
    const amount = numbers.amountIn(textOf(each).replace(/\s*%$/, ""), each.span);
    return amount.value.compare(Exact.ZERO) >= 0 ? amount : fail(problems.NEGATIVE_WEIGHT, each.span);
  };
  if (node.kind === "sequence") {
    return node.hasTightCommas
      ? fail(problems.TIGHT_COMMAS, span)
      : { kind: "list", inOrder: mapAll(node.items, weight), span };
  }
  const seen = new Set<number>();
  const byMonth = mapAll(entriesOf(node), ({ key, keySpan, node: each }) => {
    const month = /^(0?[1-9]|1[0-2])$/.test(key) ? Number(key) : parseMonthName(key);
    if (month === undefined || seen.has(month)) return fail(problems.notANewMonth(key), keySpan);
    seen.add(month);
    return [month, weight(each)] as const;
  });
  return { kind: "months", byMonth: new Map(byMonth), span };
}

function readGenesis(node: Node): Variable["genesis"] {
  const table = node.kind === "mapping" ? (childOf(node, "table") ?? giveUp()) : node;
  const variable = childOf(node, "variable");
  return { table: textOf(table), variable: variable && textOf(variable), span: table.span };
}
