/** All that differs between two sheets. The terminal, JSON, Markdown and the Änderungsübersicht are views of it. */
import type { PriceEntry } from "../engine/price-list.ts";
import { compareCosts, type CostChange } from "../engine/yearly-cost.ts";
import { shownRowsOf } from "../record/shown-rows.ts";
import { Report } from "../values/diagnostic.ts";
import type { WordChanges } from "../values/results.ts";
import { type ClauseChange, compareClauses, type ValueChange } from "./clause/compare.ts";
import { type Notice, noticesOn } from "./notices.ts";
import { compareRows, type RowChange, type Rows } from "./prices.ts";
import { computedRows, pricedRows, type SheetSide, type Side, type WordCopy } from "./side.ts";
import { readText, type TextReading } from "./text/read.ts";
import { changedFigures } from "./wording/figures.ts";
import { redline, type SectionChange } from "./wording/redline.ts";
import type { Wording } from "./wording/sections.ts";
import { firstOtherText, withComparableContract, withNewIds, withoutChangedFormulas } from "./wording/side.ts";

export interface Changes {
  readonly old: Side;
  readonly new: Side;
  /** Anything differs, be it one word. The sheets' dates alone do not count. */
  readonly differs: boolean;
  readonly clauses: readonly ClauseChange[];
  /** False where a side has no calculation, so that no change of a clause could be seen. */
  readonly areClausesCompared: boolean;
  readonly prices: readonly RowChange[];
  readonly values: readonly ValueChange[];
  readonly costs: readonly CostChange[];
  readonly wording: readonly SectionChange[];
  /** Present where a side is a PDF without a record, and the other has price rows to match. */
  readonly text: TextReading | undefined;
  readonly notices: readonly Notice[];
  /** Present where a side is a Word file. Then only the wording is compared, and figures are part of it. */
  readonly copy?: WordChanges;
}

export function compare(first: Side, second: Side): Changes {
  const [old, now] = [withComparableContract(first, second), withComparableContract(second, first)];
  const [before, after] = [contentOf(old, now), contentOf(now, old)];
  const isFromText = before.isPartial || after.isPartial;
  const prices = compareRows(before, after);
  const { clauses, values } = compareClauses(prices.flatMap(({ computed }) => computed ?? []));
  const newIds = new Map(prices.flatMap((row) => (row.old ? [[row.old.id, row.entry.id] as const] : [])));
  const wordings = withoutChangedFormulas(withNewIds(before.wording, newIds), after.wording, clauses);
  const wording = redline(...wordings, isFromText ? "loose" : "exact");
  const movedRows = prices.filter((row) => !row.old || !row.new || row.differences.length > 0);
  const isExplained = [clauses, values, wording, movedRows].some((each) => each.length > 0);
  const otherText = isExplained || old.kind === "text" || now.kind === "text" ? undefined : firstOtherText(old, now);
  return {
    old,
    new: now,
    differs: isExplained || otherText !== undefined,
    clauses,
    areClausesCompared: isWhollyComputed(old) && isWhollyComputed(now),
    prices,
    values,
    costs: costsOf(old, now),
    wording,
    text: before.reading ?? after.reading,
    notices: noticesOn(old, now, otherText),
  };
}

export function compareCopies(old: Side, now: Side, before: WordCopy, after: WordCopy): Changes {
  const wording = redline(before.wording, after.wording, "exact");
  const copy = { figures: wording.flatMap(changedFigures), comments: [...before.comments, ...after.comments] };
  const message = { de: "Die Word-Datei enthält Kommentare.", en: "The Word file has comments." };
  const notices = copy.comments.length > 0 ? [{ code: "comments", message } as const] : [];
  const uncomputed = { clauses: [], areClausesCompared: false, prices: [], values: [], costs: [], text: undefined };
  return { old, new: now, differs: wording.length > 0, ...uncomputed, wording, notices, copy };
}

function contentOf(side: Side, other: Side): Rows & { readonly wording: Wording; readonly reading?: TextReading } {
  const computed = computedRows(side);
  if (side.kind !== "text") {
    // A text's running heads and footers are not read.
    const wording = { ...side.document, margins: other.kind === "text" ? [] : side.margins };
    return { prices: pricesToCompare(side, other), computed, isPartial: false, wording };
  }
  const sheet = other.kind === "text" ? undefined : other;
  const { prices, blocks, reading } = readText(side, sheet);
  const wording = { title: "", subtitles: [], supplier: "", blocks, footnotes: [] };
  return { prices, computed, isPartial: true, wording, ...(sheet && { reading }) };
}

/** A record lacks the prices that its sheet did not print, so those that a tariff keeps to itself are not new. */
function pricesToCompare(side: SheetSide, other: Side): readonly PriceEntry[] {
  if (side.kind !== "tariff" || other.kind !== "record") return side.prices;
  const known = new Set([...shownRowsOf(side.document), ...other.prices.map(({ id }) => id)]);
  return side.prices.filter(({ id }) => known.has(id));
}

function isWhollyComputed(side: Side, rowsOf = computedRows): side is SheetSide {
  return side.kind !== "text" && rowsOf(side).size === side.prices.filter(({ net }) => net !== null).length;
}

/** Faulty billing rules are for `cost` and `check` to report; they must not stop a comparison. */
function costsOf(old: Side, now: Side): CostChange[] {
  const [before, after] = [old, now].map((side) => (isWhollyComputed(side, pricedRows) ? side.calculation : undefined));
  const costs = before && after && new Report().attempt(() => compareCosts(before, after));
  return costs?.filter(({ change }) => change) ?? [];
}
