/**
 * Decides which published sheet speaks for a day. A sheet speaks for its own day, and for the days after it until a
 * price is set anew: by an adjustment, or by a date in the tariff. Today's files decide only what is still to be published.
 */
import type { SeriesSource } from "../series/series.ts";
import { type Dated, entryOn } from "../tariff/dated.ts";
import { adjustmentBefore, isScheduled, lastAdjustment } from "../tariff/schedule.ts";
import { restsOn } from "../tariff/scope.ts";
import { isInForce, type Row, type Tariff, type Variable } from "../tariff/tariff.ts";
import { isRelative } from "../tariff/window.ts";
import { oncePer } from "../values/cache.ts";
import type { Day } from "../values/day.ts";
import { Report } from "../values/diagnostic.ts";
import { billedTwice } from "./cost/names.ts";
import type { Moment } from "./context.ts";
import { Engine } from "./engine.ts";
import { lastSetOn } from "./history.ts";
import { type Answer, entryOf, type Past, type PublishedSheet, type Question, rowIn } from "./past.ts";
import type { PriceEntry } from "./price-list.ts";
import { variableIn } from "./published.ts";
import { isRebasedSince } from "./variable.ts";
import { vatOn } from "./vat.ts";

export interface ArchivedFile {
  readonly date: Day;
  /** `undefined` for a file that binds nothing, such as a draft. */
  read(): PublishedSheet | undefined;
}

export interface ArchiveOptions {
  /** The day of the sheet that is being made. On the days before it, customers paid what was published last. */
  readonly day?: Day | undefined;
  /** The variables to which a contract gives values of its own. */
  readonly ownValues?: ReadonlySet<string> | undefined;
}

export class PastInArchive implements Past {
  /** What today's files say without the archive. */
  private readonly withoutArchive: Engine;
  private readonly opened = oncePer((sheet: PublishedSheet) => sheet.open());

  /** `archived` has the newest first. */
  constructor(
    private readonly tariff: Tariff,
    series: SeriesSource,
    private readonly archived: readonly ArchivedFile[],
    private readonly options: ArchiveOptions = {},
  ) {
    this.withoutArchive = new Engine(tariff, series);
  }

  get ownValues(): ReadonlySet<string> | undefined {
    return this.options.ownValues;
  }

  *sheetsUntil(day: Day): Generator<PublishedSheet> {
    for (const file of this.archived) {
      const sheet = file.date <= day ? file.read() : undefined;
      if (sheet) yield sheet;
    }
  }

  binds(row: Row): boolean {
    const { ownValues } = this.options;
    return !ownValues?.size || !restsOn(this.tariff, row, ownValues);
  }

  answer(question: Question): Answer | undefined {
    if (question.kind === "variable") return this.variable(question.variable, question.moment);
    if (question.kind === "contains") return this.components(question.row, question.day);
    const sheet = question.kind === "bill" ? this.bill(question.day) : this[question.kind](question.row, question.day);
    if (sheet && question.kind === "regular" && this.hidesRegular(sheet, question.row)) return undefined;
    return sheet && { sheet, day: sheet.date };
  }

  /** A PDF alone may state a waived price without the regular one. */
  private hidesRegular(sheet: PublishedSheet, row: Row): boolean {
    if (entryOf(sheet, row)?.regular_net || !(row.charged && entryOn(row.charged, sheet.date)?.value)) return false;
    const engine = this.opened(sheet);
    const terms = engine && rowIn(engine, row);
    return (terms && new Report().attempt(() => engine.netPrice(terms, sheet.date)))?.origin === "stated";
  }

  private price(row: Row, day: Day): PublishedSheet | undefined {
    const sheet = this.regular(row, day);
    return sheet && isSameOn(row.charged, sheet.date, day) ? sheet : undefined;
  }

  private regular(row: Row, day: Day): PublishedSheet | undefined {
    if (row.definition.kind === "text" || !this.binds(row)) return undefined;
    const last = this.lastWith(row, day);
    if (last && this.holdsUntil(last, row, day)) return last;
    // A sheet of 1 July also says what was computed on 1 January.
    const next = isScheduled(row) ? this.firstAfter(day) : undefined;
    return next && entryOf(next, row)?.adjusted_on === lastAdjustment(row, day) ? next : undefined;
  }

  private holdsUntil(sheet: PublishedSheet, row: Row, day: Day): boolean {
    if (sheet.date === day) return true;
    const isNoLater = (setOn: Day | undefined): boolean => (setOn ?? sheet.date) <= sheet.date;
    if (!this.isOver(day)) return isScheduled(row) && isNoLater(lastAdjustment(row, day));
    const { definition, since } = row;
    if (definition.kind === "text" || !isNoLater(since)) return false;
    if (definition.kind !== "formula") return isSameOn(definition.amount, sheet.date, day);
    if (!isSameOn(definition.formula, sheet.date, day)) return false;
    const engine = this.opened(sheet);
    const scheduled = [engine && rowIn(engine, row), row].find((each) => each && isScheduled(each));
    return isNoLater(scheduled ? lastAdjustment(scheduled, day) : lastSetOn(this.withoutArchive, row, day));
  }

  /** A levy can change while the price holds, so a sheet's components count only for its own day and for days gone by. */
  private components(row: Row, day: Day): Answer | undefined {
    const sheet = this.price(row, day);
    const isOfThatTime = sheet && (sheet.date === day || (sheet.date < day && this.isOver(day)));
    return isOfThatTime && entryOf(sheet, row)?.contains ? { sheet, day: sheet.date } : undefined;
  }

  private vat(row: Row, day: Day): PublishedSheet | undefined {
    const sheet = this.lastWith(row, day);
    if (!sheet || sheet.date === day) return sheet;
    const rateOn = (each: Day): string | undefined =>
      new Report().attempt(() => vatOn(this.withoutArchive, row, each).percent.toString());
    return this.isOver(day) && rateOn(sheet.date) === rateOn(day) ? sheet : undefined;
  }

  private bill(day: Day): PublishedSheet | undefined {
    const [sheet] = this.sheetsUntil(day);
    const published = sheet && this.opened(sheet)?.tariff;
    if (!sheet || !published || ![...published.rows.values()].some(({ billing }) => billing)) return undefined;
    // The prices of a sheet that billed something twice still hold, but today's rules bill them.
    if (billedTwice(published, sheet.date).length > 0) return undefined;
    const isAsPublished = (row: Row): boolean =>
      entryOf(sheet, row)
        ? isInForce(row, day) && this.price(row, day) === sheet && this.vat(row, day) === sheet
        : isInForce(row, sheet.date) || !isInForce(row, day);
    return [...this.tariff.rows.values()].every((row) => !row.billing || isAsPublished(row)) ? sheet : undefined;
  }

  private variable(variable: Variable, moment: Moment): Answer | undefined {
    const { name } = variable;
    const { row, day } = moment;
    if (variable.formula || this.options.ownValues?.has(name) || isRebasedSince(this.withoutArchive, variable, moment))
      return undefined;
    const readOn = (sheet: PublishedSheet, entry: PriceEntry): Day | undefined => {
      if (row?.own.has(name) && entry !== entryOf(sheet, row)) return undefined;
      const adjustedOn = (entry.adjusted_on as Day | null) ?? sheet.date;
      if (name in entry.variables && (adjustedOn === day || isFixedFrom(variable, adjustedOn, day))) return adjustedOn;
      // A sheet also has the values of the adjustment before, if it explains the change.
      const reader =
        [name, `previous(${name})`].some((key) => key in entry.variables) && rowIn(this.withoutArchive, entry);
      return reader && adjustmentBefore(reader, adjustedOn) === day ? day : undefined;
    };
    const [last] = this.sheetsUntil(day);
    for (const sheet of [last, this.firstAfter(day)]) {
      const [found] = sheet?.prices.flatMap((entry) => readOn(sheet, entry) ?? []) ?? [];
      const engine = sheet && found && this.opened(sheet);
      if (engine && new Report().attempt(() => variableIn(engine, name, row, found))) return { sheet, day: found };
    }
    return undefined;
  }

  /** A sheet may leave out a price that an earlier sheet of the same adjustment has. */
  private lastWith(row: Row, day: Day): PublishedSheet | undefined {
    const adjustedOn = lastAdjustment(row, day) ?? day;
    for (const sheet of this.sheetsUntil(day)) {
      if (entryOf(sheet, row)) return sheet;
      if (sheet.date <= adjustedOn) break;
    }
    return undefined;
  }

  private firstAfter(day: Day): PublishedSheet | undefined {
    return this.archived.findLast((file) => file.date > day && file.read())?.read();
  }

  private isOver(day: Day): boolean {
    return day < (this.options.day ?? day) || this.firstAfter(day) !== undefined;
  }
}

const isSameOn = (dated: Dated<unknown> | undefined, one: Day, other: Day): boolean =>
  !dated || entryOn(dated, one) === entryOn(dated, other);

/** A base value that is read from its series over fixed months is a term of the contract: no revision moves it. */
function isFixedFrom({ value, series, indexBase, window, inForce }: Variable, from: Day, day: Day): boolean {
  const months = window && entryOn(window, day)?.value;
  const periods = months ? [months.first, months.last] : inForce ? [inForce.day] : [];
  const isFixed = !value && periods.length > 0 && !periods.some(isRelative);
  return isFixed && from < day && [series, indexBase, window].every((dated) => isSameOn(dated, from, day));
}
