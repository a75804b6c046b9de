/** From what the user typed (`old.pdf`, `tariff.yaml@2026-01-01`, or one tariff and a day) to the two sides. */
import type { SheetSide } from "../diff/side.ts";
import { NEEDS_A_TARIFF } from "../engine/what-if-problems.ts";
import { MAX_PDF_BYTES } from "../record/limits.ts";
import { giveUp } from "../tariff/node.ts";
import type { Row } from "../tariff/row.ts";
import { adjustmentBefore, isScheduled, lastAdjustment } from "../tariff/schedule.ts";
import { isInForce, type Tariff } from "../tariff/tariff.ts";
import { type Day, latestOf, notADay, parseDay } from "../values/day.ts";
import { fail, type Problem, Report } from "../values/diagnostic.ts";
import { readFile } from "../values/files.ts";
import { isWordFile, sideOfWord } from "./diff-word.ts";
import { type Side, sideOfArchived, sideOfTariff } from "./diff.ts";
import { openDespiteFaults, type OpenOptions } from "./open.ts";
import type { World } from "./world.ts";

export interface SideOptions extends OpenOptions {
  /** For a tariff that is named without a day. */
  readonly date?: Day | undefined;
}

/** With one tariff alone, the old side is its previous adjustment. The faults of both sides are reported together. */
export async function openSides(
  world: World,
  [first, second]: readonly [string, string | undefined],
  { date, indices, draft, set }: SideOptions,
  report: Report,
): Promise<[Side, Side]> {
  const openTariff = (path: string, day: Day) => sideOfTariff(world, path, day, { indices, draft }, report);
  const isWhatIf = Object.keys(set ?? {}).length > 0;
  const openNew = async (path: string, day: Day): Promise<SheetSide> => {
    const side = await sideOfTariff(world, path, day, { indices, draft, set }, report);
    if (!isWhatIf) return side;
    // An assumed value has no source and no months to print, and that is no change of wording.
    const aside = new Report();
    const real = await sideOfTariff(world, path, day, { indices, draft: true }, aside).catch(aside.absorb);
    return { ...side, document: { ...(real ?? side).document, draft: true } };
  };
  // Today's tariff has today's rows and words, so the old side of a published day is that day's sheet.
  const openEarlier = async (path: string, day: Day): Promise<Side> => {
    const engine = await openDespiteFaults(world, path, { indices }, new Report());
    const [sheet] = engine?.past.sheetsUntil(day) ?? [];
    return sheet?.date === day ? sideOfArchived(world, sheet.file) : openTariff(path, day);
  };
  const open = async (typed: string, openDay: typeof openEarlier = openNew): Promise<Side> => {
    const { path, day } = splitSide(world, typed, date);
    if (!day && openDay === openNew && isWhatIf) fail(NEEDS_A_TARIFF, { file: path });
    if (isWordFile(path)) return sideOfWord(readFile(world.files, path, MAX_PDF_BYTES), path);
    return day ? openDay(path, day) : sideOfArchived(world, path);
  };

  if (second === undefined) {
    const { path, day = fail(NEEDS_TWO, { file: path }) } = splitSide(world, first, date);
    const now = await openNew(path, day);
    const before = now.calculation && previousAdjustment(now.calculation.tariff, day);
    return [await openEarlier(path, before ?? fail(noEarlierAdjustment(day), { file: path })), now];
  }
  const [old, now] = [await open(first, openEarlier).catch(report.absorb), await open(second).catch(report.absorb)];
  report.throwIfErrors();
  return old && now ? [old, now] : giveUp();
}

/** A path may hold an `@` itself, so only the last one counts, and only if no file has the whole name. */
function splitSide({ files }: World, typed: string, date: Day | undefined): { path: string; day?: Day } {
  const [, path, suffix = ""] = /^(.+)@([^@/\\]*)$/s.exec(typed) ?? [];
  const day = parseDay(suffix);
  if (path && files.read(typed) === undefined) {
    if (day) return /\.pdf$/i.test(path) ? fail(PDF_WITH_DAY, { file: path }) : { path, day };
    if (/\.ya?ml$/i.test(path)) fail(notADay(suffix), { file: path });
  }
  return /\.ya?ml$/i.test(typed)
    ? { path: typed, day: date ?? fail(needsDay(typed), { file: typed }) }
    : { path: typed };
}

/** The adjustment before the latest one that the sheet of `day` has seen. */
function previousAdjustment({ rows }: Tariff, day: Day): Day | undefined {
  const scheduled = [...rows.values()].filter(isScheduled);
  const inForce = (row: Row, each: Day | undefined): Day | undefined =>
    each && isInForce(row, each) ? each : undefined;
  const latest = latestOf(scheduled.map((row) => inForce(row, lastAdjustment(row, day))));
  return latest && latestOf(scheduled.map((row) => inForce(row, adjustmentBefore(row, latest))));
}

const NEEDS_TWO: Problem = {
  code: "diff-needs-two",
  message: { de: "Zum Vergleich fehlt die zweite Seite.", en: "The second side of the comparison is missing." },
  hint: {
    de: "Nennen Sie ALT und NEU, jeweils ein PDF, eine Word-Datei oder TARIF@DATUM, oder nur TARIF@DATUM für den Vergleich mit der vorigen Anpassung.",
    en: "Name OLD and NEW, each a PDF, a Word file or TARIFF@DATE, or just TARIFF@DATE to compare it with its previous adjustment.",
  },
};

const PDF_WITH_DAY: Problem = {
  code: "diff-pdf-with-day",
  message: {
    de: "Ein PDF zeigt nur die Preise seines eigenen Tages.",
    en: "A PDF shows the prices of its own day only.",
  },
  hint: { de: "Nennen Sie es ohne @ und Datum.", en: "Name it without the @ and the date." },
};

const needsDay = (path: string): Problem => ({
  code: "diff-needs-day",
  message: { de: "Zu diesem Tarif fehlt der Tag.", en: "This tariff needs a day." },
  hint: {
    de: `Schreiben Sie etwa ${path}@01.01.2026, oder nennen Sie --date.`,
    en: `Write, for example, ${path}@2026-01-01, or give --date.`,
  },
});

const noEarlierAdjustment = (day: Day): Problem => ({
  code: "no-earlier-adjustment",
  message: {
    de: `Der Tarif hat vor den Preisen vom ${day} keine frühere Anpassung.`,
    en: `The tariff has no adjustment before its prices of ${day}.`,
  },
  hint: {
    de: "Nennen Sie beide Seiten, jeweils ein PDF oder TARIF@DATUM.",
    en: "Name both sides, each a PDF or TARIFF@DATE.",
  },
});
