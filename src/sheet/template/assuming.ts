/** Within `{{#assuming}}`, helpers speak of an example: some prices on another day, or with stated values. */
import { AssumingEngine, parseAssumptions } from "../../engine/assumption.ts";
import type { Calculation } from "../../engine/calculation.ts";
import { priceLine } from "../../engine/price-line.ts";
import { notInForce } from "../../engine/problems.ts";
import { canonicalName } from "../../formula/names.ts";
import { isInForce, type Row } from "../../tariff/tariff.ts";
import { longDay } from "../../values/calendar-words.ts";
import { notADay, parseDay } from "../../values/day.ts";
import { fail, mapAll } from "../../values/diagnostic.ts";
import type { Block } from "../document.ts";
import { dayFields } from "../template-data.ts";
import { remark } from "../text.ts";
import type { HelperCall, Signature } from "./helper.ts";
import * as problems from "./problems.ts";
import type { Value } from "./value.ts";

export const ASSUMING: Signature = {
  parameters: ["price", "price*"],
  options: { values: "text", on: "text", note: "flag" },
};

export interface Example {
  readonly calculation: Calculation;
  /** They hide the sheet's. */
  readonly fields: Readonly<Record<string, Value>>;
  /** Says that the example states no price. */
  readonly note: Block | undefined;
}

const isNamedBy = (id: string) => (row: Row) =>
  [row.id, row.priceId].some((each) => canonicalName(each) === canonicalName(id));

export function exampleOf({ sheet: { calculation: real }, args, options }: HelperCall): Example {
  const [on, values = ""] = ["on", "values"].map((name) => options.get(name)?.toString());
  const day = on === undefined ? real.day : (parseDay(on) ?? fail(notADay(on)));
  const assumptions = parseAssumptions(values);
  if (on === undefined && assumptions.size === 0) fail(problems.NOTHING_ASSUMED);
  const assuming = assumptions.size > 0 ? new AssumingEngine(real.engine, assumptions) : undefined;
  const engine = assuming ?? real.engine;

  const rows = args.flatMap((id) => {
    const named = [...real.tariff.rows.values()].filter(isNamedBy(id));
    const inForce = named.filter((row) => isInForce(row, day));
    return inForce.length === 0 && named[0] ? fail(notInForce(named[0], day)) : inForce;
  });
  const lines = mapAll([...new Set(rows)], (row) => priceLine(engine, row, day));
  // A misspelt name would leave the real value in the example without a word.
  const [unused] = assuming?.unused ?? [];
  if (unused) fail(problems.unusedAssumption(unused, args.join(", ")));

  const what = ["Beispiel", on !== undefined && ` für den ${longDay(day)}`, assuming && " mit angenommenen Werten"];
  return {
    calculation: { ...real, engine, day, lines },
    fields: dayFields(day),
    note: options.get("note") === false ? undefined : remark(what, ", keine Preisangabe."),
  };
}

/** A table of prices, a change or a yearly cost would read as a statement of what is charged. */
const FOR_EXAMPLES = new Set(
  `net gross vat basePrice value period periodStart periodEnd source baseYear symbol term label unit adjustedOn
  adjustmentDays roundingRule formula variableTable example indexTable basePriceTable clause ref pageBreak`.split(
    /\s+/,
  ),
);

export function checkInExample(
  name: string,
  { parameters }: Signature,
  args: readonly string[],
  example: Example | null,
): void {
  if (!FOR_EXAMPLES.has(name)) fail(problems.notInExample(name));
  const prices = args.filter((_, at) => (parameters[at] ?? parameters.at(-1))?.startsWith("price"));
  const other = example && prices.find((id) => !example.calculation.lines.some(({ row }) => isNamedBy(id)(row)));
  if (other) fail(problems.notInExample(other));
}
