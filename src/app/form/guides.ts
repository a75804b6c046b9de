/** A waiver, a rebasing and a what-if: what they can be about, and what they would do to the prices of one day. */
import type { Calculation } from "../../engine/calculation.ts";
import { indexBasedOn } from "../../engine/indices.ts";
import { amountChange } from "../../engine/price-change.ts";
import { pricesOf } from "../../engine/price-list.ts";
import type { TypedValues } from "../../engine/what-if.ts";
import { entryOn } from "../../tariff/dated.ts";
import { referencesOfRow } from "../../tariff/scope.ts";
import { Amount } from "../../values/amount.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { addDays, type Day } from "../../values/day.ts";
import { type Diagnostic, fail, type Problem, Report } from "../../values/diagnostic.ts";
import { archivedSheets } from "../archive.ts";
import { checkSheet } from "../check.ts";
import type { Plan } from "../entry/plan.ts";
import { calculateTariff } from "../open.ts";
import { calculateOrDraft, composeOrDraft } from "../steps/preview.ts";
import type { SheetRequest } from "../steps/session.ts";
import type { World } from "../world.ts";

/** Amounts have a decimal point, and are `null` where values are missing. */
export interface Move {
  readonly label: string;
  readonly unit: string;
  readonly before: string | null;
  readonly after: string | null;
  readonly change: string | null;
  readonly gross?: string | null;
}

export interface Outcome {
  readonly moves: readonly Move[];
  /** What else there is to know, in German. */
  readonly notes: readonly string[];
  readonly findings: readonly Diagnostic[];
  /** What would be saved. */
  readonly plan?: Plan;
}

export interface Subjects {
  /** The prices that a formula gives. `last` is what was charged the day before. */
  readonly prices: readonly { id: string; label: string; unit: string; last: string | undefined }[];
  /** Those that build on their previous price, and do not say on which after a waiver. */
  readonly chained: readonly string[];
  readonly values: readonly { name: string; label: string; value: string }[];
  readonly indices: readonly { name: string; label: string; source: string | undefined }[];
}

export async function subjectsOf(world: World, request: SheetRequest): Promise<Subjects> {
  const calculation = await calculateOrDraft(world, request);
  const { tariff, day } = calculation;
  const quiet = new Report();
  const eve = await calculateTariff(world, request.tariff, addDays(day, -1), {}, quiet).catch(quiet.absorb);
  const [now, last] = [pricesOf(calculation).prices, eve ? pricesOf(eve).prices : []];
  const rows = [...tariff.rows.values()].filter(({ definition }) => definition.kind === "formula");
  const isBase = (name: string): boolean =>
    rows.some((row) => row.base === name || indexBasedOn(tariff, row, name) !== undefined);
  const read = new Map(now.flatMap(({ variables }) => Object.entries(variables)));
  const variables = [...tariff.variables.values()].flatMap(({ name, label, source, series, value }) => {
    const texts = { label: label ? `${name} · ${label}` : name, source: source && entryOn(source, day)?.value };
    return isBase(name) ? [] : { name, ...texts, value: read.get(name), isRead: series && !value };
  });
  return {
    prices: now
      .filter(({ id }) => rows.some((row) => row.id === id))
      .map(({ id, label, unit }) => ({ id, label, unit, last: last.find((each) => each.id === id)?.net ?? undefined })),
    chained: rows
      .filter((row) => !row.continuesFrom && referencesOfRow(tariff, row).some(({ previous }) => previous))
      .map(({ id }) => id),
    values: variables.flatMap(({ value, ...each }) => (value === undefined ? [] : { ...each, value })),
    indices: variables.filter(({ isRead }) => isRead),
  };
}

export function movesBetween(before: Calculation, after: Calculation): Pick<Outcome, "moves" | "notes"> {
  const [old, fresh] = [pricesOf(before).prices, pricesOf(after).prices];
  const moves = fresh.flatMap(({ id, label, unit, net, gross }) => {
    const was = old.find((each) => each.id === id)?.net;
    if (!was || !net || was === net) return [];
    const change = amountChange(Amount.of(was), Amount.of(net)).change.toString();
    return { label, unit, before: was, after: net, gross, change };
  });
  const isProvisional = [...old, ...fresh].some(({ provisional }) => provisional);
  return {
    moves,
    notes: [
      ...(moves.length === 0 ? ["Kein Preis ändert sich."] : []),
      ...(isProvisional ? ["Die Preise sind vorläufig, weil noch Werte fehlen."] : []),
    ],
  };
}

export async function tryValues(world: World, request: SheetRequest, set: TypedValues): Promise<Outcome> {
  const before = await calculateOrDraft(world, request);
  const options = { set, draft: before.engine.draft };
  const after = await calculateTariff(world, request.tariff, request.date, options, new Report());
  const { moves, notes } = movesBetween(before, after);
  const held = pricesOf(after).prices.flatMap(({ label, regular_net }) => (regular_net ? label : []));
  return {
    moves,
    findings: [],
    notes: [...notes, ...held.map((label) => `${label}: Es gilt ein Verzicht oder eine Obergrenze.`)],
  };
}

type Tried = Record<"before" | "after", Calculation> & Pick<Outcome, "findings">;

/** The day without and with the plan, and what `check` finds only with it. */
export async function tryPlan(world: World, request: SheetRequest, plan: Plan): Promise<Tried> {
  const planned = { ...world, files: plan.files };
  const [before, after] = [await composeOrDraft(world, request), await composeOrDraft(planned, request)];
  const known = new Set(checkSheet(world, before).map(({ message }) => message.en));
  const findings = checkSheet(planned, after).filter(({ message }) => !known.has(message.en));
  return { before: before.calculation, after: after.calculation, findings };
}

export function refusePublishedDay(plan: Plan, date: Day): void {
  const later = archivedSheets(plan.files, plan.readTariff()).find((sheet) => sheet.date >= date);
  if (later) fail(isPublished(later.date));
}

const isPublished = (day: Day): Problem => ({
  code: "day-is-published",
  message: {
    de: `Das Preisblatt vom ${shortDay(day)} ist schon veröffentlicht.`,
    en: `The sheet of ${day} is published already.`,
  },
  hint: { de: "Wählen Sie oben bei „Preise gültig ab“ einen späteren Tag.", en: "Choose a later day." },
});
