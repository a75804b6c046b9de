/** When each rate holds. */
import type { Calculation } from "../../engine/calculation.ts";
import type { PriceLine } from "../../engine/price-line.ts";
import { type TimedRate, timedRates } from "../../engine/timed-rates.ts";
import type { Row, Table } from "../document.ts";
import { LABELS, rowOf, table } from "../table.ts";
import { joined, listed, t } from "../text.ts";
import { rowLabel } from "./grouped-rows.ts";

export function timeWindowTables({ day }: Calculation, lines: readonly PriceLine[]): Table[] {
  return timedRates(lines, day)
    .filter((rates) => rates.some(({ windows }) => windows.length > 0))
    .map((rates) => table([LABELS, LABELS, LABELS], ["Zeitfenster", "Uhrzeit", "Zeitraum"], rates.map(rowFor)));
}

function rowFor({ line, windows, quarters }: TimedRate): Row {
  const times = windows.map(({ from, to }) => `${from} bis ${to} Uhr`);
  const isAllYear = quarters.length === 4 || times.length === 0;
  const season = isAllYear ? "ganzjährig" : t`${listed(quarters.map((each) => `${each}.`))} Quartal`;
  return rowOf(rowLabel(line), times.length > 0 ? joined(times, "\n") : "alle übrigen Zeiten", season);
}
