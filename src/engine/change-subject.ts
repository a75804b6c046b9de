/** Finds the result behind an id `change:view:name@earlier@day#path`, of which `view` and `earlier` can be absent. */
import { canonicalName } from "../formula/names.ts";
import { type Day, parseDay } from "../values/day.ts";
import type { Engine } from "./engine.ts";
import { fuelShareOverBase, fuelSharesOf } from "./fuel-share.ts";
import { pastPrice, priceStep } from "./history.ts";
import { comparePrices } from "./price-change.ts";
import { amountLine } from "./price-line.ts";
import { rebasingOn } from "./rebasing.ts";

export function changeSubject(engine: Engine, subject: string, day: Day): unknown {
  const [, view, name = "", date = ""] = /^(?:(\w+):)?([^@]*)(?:@(.*))?$/.exec(subject) ?? [];
  if (view === "rebasing") return rebasingOn(engine, name, day);
  const [row, earlier] = [engine.tariff.rows.get(canonicalName(name)), parseDay(date)];
  if (!row) return undefined;
  const on = (each: Day) => ({ engine, line: amountLine(engine, row, each) });
  switch (view) {
    case undefined:
      return earlier && comparePrices(on(earlier), on(day));
    case "past":
      return pastPrice(engine, row, day);
    case "step": {
      const [before, after] = [earlier && pastPrice(engine, row, earlier), pastPrice(engine, row, day)];
      return before && after && priceStep(row, before, after);
    }
    case "previous": {
      const before = earlier && pastPrice(engine, row, earlier);
      const { net, gross } = on(day).line;
      return before && priceStep(row, before, { day, net, gross }, view);
    }
    case "fuel":
      return earlier && fuelSharesOf(on(day), earlier);
    case "base":
      return fuelShareOverBase(on(day));
    default:
      return undefined;
  }
}
