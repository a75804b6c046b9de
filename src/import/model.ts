/** All that the import has understood of an old sheet, from which the files are written and then proved. */
import type { Day } from "../values/day.ts";
import { fail } from "../values/diagnostic.ts";
import type { Clauses } from "./clauses/clause.ts";
import { type Facts, readFacts } from "./facts.ts";
import { findSeries, type PrintedSeries } from "./index-values.ts";
import { allPassages, type OldSheet, type Passage, type Range } from "./old-sheet.ts";
import { findDerived } from "./prices/derived.ts";
import { type Prices, sortAmounts } from "./prices/entries.ts";
import { findMentions } from "./prices/mentions.ts";
import { nameAll, type Names } from "./prices/names.ts";
import * as problems from "./problems.ts";
import { tieClauses, type Ties, variablesOf } from "./tie.ts";

export interface Model extends Prices {
  readonly sheet: OldSheet;
  readonly facts: Facts;
  readonly read: Clauses;
  readonly ties: Ties;
  readonly series: readonly PrintedSeries[];
  readonly names: Names;
}

const MOST_AMOUNTS = 2000;
const SPEAKS_OF_PRICES = /preis|entgelt|gebühr|tarif/i;
const BILL = /Rechnungs-?(?:nummer|nr\b|datum)/i;

/** Refuses a file that is no price sheet. */
export function understand(sheet: OldSheet, read: Clauses, today: Day): Model {
  const { file } = sheet;
  const stated = [...read.figures, ...read.clauses.flatMap(({ at, formula }) => (formula ? [at] : []))];
  const isTaken = (passage: Passage, { start, end }: Range): boolean =>
    stated.some((each) => each.passage === passage && each.start < end && start < each.end);
  const series = findSeries(sheet, read);
  const blocks = sheet.blocks.filter((block) => !series.some(({ table }) => table === block));
  const found = findMentions({ ...sheet, blocks }, isTaken);
  if (found.mentions.length + found.remarks.length > MOST_AMOUNTS)
    fail(problems.tooManyAmounts(MOST_AMOUNTS), { file });

  const facts = readFacts(sheet, today);
  const prices = sortAmounts(sheet, found, facts);
  const ties = tieClauses(read.clauses, prices.entries, facts);
  findDerived(prices);

  const texts = allPassages(sheet).map(({ text }) => text);
  const hasPrice = prices.entries.some(
    ({ spot, noun, given, net, gross }) =>
      given === "clause" || (given !== "text" && (spot.table ?? noun ?? (net[0] && gross[0]))),
  );
  const isBill = texts.some((text) => text.length < 80 && BILL.test(text));
  if (!hasPrice || isBill || !texts.some((text) => SPEAKS_OF_PRICES.test(text)))
    fail(problems.NO_PRICE_SHEET, { file });

  const reserved = variablesOf(ties).map(({ name }) => name);
  const used = series.filter(({ table }) =>
    series.every((each) => each.table !== table || reserved.includes(each.variable.name)),
  );
  return { ...prices, sheet, facts, read, ties, series: used, names: nameAll(prices, ties, reserved) };
}
