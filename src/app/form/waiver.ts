/** Charges less than the formula gives, from the sheet's day until the price's next adjustment. */
import { printFormula } from "../../formula/print.ts";
import { entryOn, NO_START } from "../../tariff/dated.ts";
import { giveUp } from "../../tariff/node.ts";
import { nextAdjustment } from "../../tariff/schedule.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { addDays } from "../../values/day.ts";
import { Plan } from "../entry/plan.ts";
import type { SheetRequest } from "../steps/session.ts";
import type { World } from "../world.ts";
import { type Change, withChange } from "./change.ts";
import { Draft } from "./draft.ts";
import { movesBetween, type Outcome, refusePublishedDay, tryPlan } from "./guides.ts";

export interface Waiver {
  readonly row: string;
  readonly amount: string;
  readonly continuesFrom?: string | undefined;
}

export async function waive(world: World, request: SheetRequest, waiver: Waiver): Promise<Outcome> {
  const { tariff, date } = request;
  let plan = new Plan(world.files, tariff);
  refusePublishedDay(plan, date);
  const row = plan.readTariff().rows.get(waiver.row) ?? giveUp();
  const below = row.id === row.priceId ? [] : ["rows", row.id.slice(row.priceId.length + 1)];
  const owner = ["prices", row.priceId, ...below];
  const [path, next] = [[...owner, "charged"], nextAdjustment(row, date)];
  const draft = (): Draft => new Draft(plan.files, { ...request, part: "tariff", path });
  // A cap goes on after the waiver, and so does whatever the tariff says for later days.
  const { value, from, period } = (next && row.charged && entryOn(row.charged, next)) ?? {};
  const isStated = from !== undefined && (period !== undefined || from === next);
  const cap = value && value.kind !== "number" ? printFormula(value, (each) => each.toGerman()) : "none";
  const changes: Change[] = [
    { path, key: date, text: waiver.amount },
    ...(next && !isStated ? [{ path, key: next, text: cap }] : []),
    ...(waiver.continuesFrom ? [{ path: [...owner, "continues_from"], text: waiver.continuesFrom }] : []),
  ];
  for (const change of changes) plan = withChange(plan, draft(), tariff, change, NO_START);

  const { before, after, findings } = await tryPlan(world, request, plan);
  const { moves, notes } = movesBetween(before, after);
  const end = next ? `bis zum ${shortDay(addDays(next, -1))}, dem Tag vor der nächsten Anpassung` : "bis auf Weiteres";
  return { plan, moves, findings, notes: [`Der Verzicht gilt vom ${shortDay(date)} ${end}.`, ...notes] };
}
