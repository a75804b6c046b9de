/** Reads the columns that say what a contract uses. Their faults are kept aside until a template asks for its cost. */
import { modelCustomers } from "../../engine/yearly-cost.ts";
import { cellAt, type Row } from "../../series/grid/grid.ts";
import { isEnergy, type Quantity, QUANTITY_FACTS, readQuantity } from "../../tariff/billing-quantities.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { Amount } from "../../values/amount.ts";
import { error, fail, Report, warning } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import { conventionOf } from "../../values/numerals.ts";
import { isConfirmedHeading, nameIn } from "./contract-columns.ts";
import type { ContractTable } from "./contract-table.ts";
import type { Consumption } from "./job.ts";
import { noConsumptionColumn, unlikelyConsumption } from "./letter-problems.ts";
import { repeatedColumn } from "./problems.ts";
import { quantityHeading } from "./quantity-headings.ts";

const WITHOUT = /^(?:ohne|none)$/i;
/** A slip of the thousands separator is a factor of 1,000. These leave room for the real customers. */
const [BELOW_MODELS, ABOVE_MODELS] = [Exact.of("20"), Exact.of("200")];
const HOURS_OF_A_YEAR = Exact.of("8784");

const isUse = (of: string | undefined): boolean => isEnergy(of) || of === "m3";

export function consumptionReader({ grid, headings, rows }: ContractTable, tariff: Tariff): (row: Row) => Consumption {
  const billings = [...tariff.rows.values()].flatMap(({ billing }) => billing ?? []);
  const billed = billings.flatMap(({ billed: of, by }) => [of, ...(by === "hours" ? ["kW", "kWh"] : [by])]);
  const groups = billings.flatMap((each) => each.groups);
  const usual: Quantity = billed.some(isEnergy) ? "kWh" : "m3";
  const found = headings.cells.flatMap((text, column) => {
    const heading = quantityHeading(text);
    return heading ? { ...heading, of: heading.of === "use" ? usual : heading.of, column } : [];
  });
  const groupColumn = found.find(({ of }) => of === "group")?.column ?? -1;
  const columns = found.flatMap(({ of, ...rest }) =>
    of !== "group" && (isEnergy(of) ? usual === "kWh" : billed.includes(of)) ? { of, ...rest } : [],
  );
  const at = (column: number) => grid.spanOf(headings.line, column);
  if (!columns.some(({ of }) => isUse(of) || !billed.some(isUse))) {
    const hinted =
      found.find(({ of }) => of !== "group")?.column ??
      headings.cells.findIndex((text) => /verbrauch\b|wh\b/i.test(text));
    const faults = hinted >= 0 && billed.some(isUse) ? [warning(noConsumptionColumn(usual), at(hinted))] : [];
    return () => ({ faults });
  }
  const repeated = columns.flatMap((each) => {
    const first = columns.find(({ of }) => of === each.of) ?? each;
    return first === each
      ? []
      : error(repeatedColumn(QUANTITY_FACTS[each.of].name.de), at(each.column), at(first.column));
  });
  const digitsIn = (row: Row, { of, unit, column }: (typeof columns)[number]): string =>
    cellAt(row, column).replace(new RegExp(` ?${unit === "mwh" ? unit : QUANTITY_FACTS[of].unit}$`, "i"), "");
  const numeric = headings.cells.flatMap((text, column) =>
    quantityHeading(text) || tariff.variables.has(nameIn(tariff, text)) ? column : [],
  );
  const convention = conventionOf(
    rows.flatMap((row) => numeric.flatMap((column) => (row.numbers?.[column] ? [] : cellAt(row, column)))),
  );
  const confirmedColumn = headings.cells.findIndex(isConfirmedHeading);

  return (row) => {
    if (columns.some(({ column }) => WITHOUT.test(cellAt(row, column)))) return { faults: [] };
    const report = new Report();
    const cells = columns.flatMap((each) => {
      const [digits, span] = [digitsIn(row, each), grid.spanOf(row.line, each.column)];
      if (cellAt(row, each.column) === "") return [];
      const reading = new Report();
      const read = reading.attempt(() =>
        readQuantity(each.of, digits, row.numbers?.[each.column] ? "point" : convention),
      );
      report.add(...reading.diagnostics.map((fault) => error(fault, span)));
      return read ? { ...each, span, amount: each.unit === "mwh" ? Amount.inFull(read.value.shifted(3)) : read } : [];
    });
    const load = cells.find(({ of }) => of === "kW")?.amount.value;
    for (const { of, amount, column, span } of cells) {
      const isConfirmed = ` ${cellAt(row, confirmedColumn)} `.includes(` ${cellAt(row, column)} `);
      if (isUse(of) && !isConfirmed && isUnlikely(tariff, of, amount.value, load))
        report.attempt(() => fail(unlikelyConsumption(cellAt(row, column), of, amount), span));
    }
    const typed = groups.length > 0 ? cellAt(row, groupColumn) : "";
    return {
      group: groups.find((group) => group.toLowerCase() === typed.toLowerCase()) ?? (typed || undefined),
      quantities: Object.fromEntries(cells.map(({ of, amount }) => [of, amount.toString()])),
      faults: [...repeated, ...report.diagnostics],
    };
  };
}

/** Far from all model customers, or more than the connected load can deliver. */
function isUnlikely(tariff: Tariff, of: Quantity, value: Exact, load: Exact | undefined): boolean {
  const models = modelCustomers(tariff).flatMap(({ quantities }) =>
    Object.entries(quantities).flatMap(([name, amount]) =>
      name === of || (isEnergy(name) && isEnergy(of)) ? amount.value : [],
    ),
  );
  const isBelow = models.every((model) => value.times(BELOW_MODELS).compare(model) < 0);
  const isAbove = models.every((model) => value.compare(model.times(ABOVE_MODELS)) > 0);
  const isBeyondLoad = isEnergy(of) && load !== undefined && value.compare(load.times(HOURS_OF_A_YEAR)) > 0;
  return isBeyondLoad || (models.length > 0 && !value.isZero() && (isBelow || isAbove));
}
