/**
 * The prices of one day with other values for some variables. Unlike a printed example (`assumption.ts`), it keeps
 * starting prices and waivers, since it answers what customers would pay.
 */
import { canonicalName } from "../formula/names.ts";
import { isScheduled, lastAdjustment } from "../tariff/schedule.ts";
import { allVariables, referencesOfRow, restsOn } from "../tariff/scope.ts";
import { isInForce, type Row, type Tariff, type Variable } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import { cached } from "../values/cache.ts";
import { type Day, latestOf } from "../values/day.ts";
import { fail, type Localized, mapAll, Report } from "../values/diagnostic.ts";
import { Exact } from "../values/exact.ts";
import { groupBy } from "../values/group.ts";
import { suggest } from "../values/nearest.ts";
import { notANumber, readNumeral } from "../values/numerals.ts";
import type { Assumed } from "../values/results.ts";
import { roundHalf } from "../values/rounding.ts";
import { linesOn } from "./calculation.ts";
import type { Moment, Past, Question } from "./context.ts";
import { Engine } from "./engine.ts";
import type { Input } from "./trace.ts";
import * as problems from "./what-if-problems.ts";

/** Each value as it was typed, such as `{ G: "150,0", W: "+10%" }`. */
export type TypedValues = Readonly<Record<string, string>>;

interface Setting {
  readonly amount: Amount;
  readonly isPercent: boolean;
  /** The last adjustment that reads the variable. What was set before it is the past, and stays. */
  readonly from: Day;
}

/** `real` itself if nothing is typed. Throws an `InputError` for a value that would change no price of `day`. */
export function whatIf(real: Engine, day: Day, typed: TypedValues = {}): Engine {
  const settings = new Map<string, Setting>();
  mapAll(Object.entries(typed), ([typedName, text]) => {
    const name = canonicalName(typedName.trim());
    const known = allVariables(real.tariff).map((each) => each.name);
    if (!known.includes(name)) fail(problems.noVariable(typedName, suggest(name, known)), { file: real.tariff.file });
    if (settings.has(name)) fail(problems.setTwice(name));
    settings.set(name, { ...readValue(name, text.trim()), from: lastReadOn(real.tariff, name, day) });
  });
  if (settings.size === 0) return real;
  const engine = new WhatIfEngine(real, settings, real.report);
  // Any other fault is told by whoever asks for the prices.
  if (!new Report().attempt(() => linesOn(engine, day))) return engine;
  const idle = [...settings.keys()].filter((name) => !engine.assumed.some((each) => each.name === name));
  mapAll(idle, (name) => fail(problems.changesNothing(name, day), { file: real.tariff.file }));
  return engine;
}

function readValue(name: string, text: string): Omit<Setting, "from"> {
  const [digits, isPercent] = [text.replace(/\s*%$/, ""), text.endsWith("%")];
  // PowerShell hands `G=3,500` on as `G=3 500`.
  if (/\d\s+\d/.test(digits)) fail(problems.splitNumber(name, text));
  const numeral = readNumeral(digits, "mixed");
  if (numeral.kind === "ambiguous") fail(problems.ambiguousNumber(name, digits));
  if (numeral.kind !== "amount") return fail(notANumber(text));
  if (isPercent ? /^\d/.test(digits) : digits.startsWith("+")) fail(problems.valueOrChange(name, numeral.amount));
  if (isPercent && factorOf(numeral.amount).isNegative()) fail(problems.fallsTooFar(name));
  return { amount: numeral.amount, isPercent };
}

export const factorOf = (percent: Amount): Exact => Exact.ONE.plus(percent.value.shifted(-2));

function lastReadOn(tariff: Tariff, name: string, day: Day): Day {
  const reads = (row: Row): boolean => referencesOfRow(tariff, row).some((each) => each.name === name);
  const readers = [...tariff.rows.values()].filter((row) => isScheduled(row) && isInForce(row, day) && reads(row));
  return latestOf(readers.map((row) => lastAdjustment(row, day))) ?? day;
}

/** The archive, but silent about all that the settings reach. So a what-if also works on a published day. */
function pastBefore({ past, tariff }: Engine, settings: ReadonlyMap<string, Setting>): Past {
  const isReached = (question: Question): boolean =>
    [...settings].some(([name, { from }]) => {
      if (question.kind === "variable" || question.kind === "vat") return false;
      if (question.kind === "bill") return question.day >= from;
      const { kind, row, day } = question;
      const setOn = kind === "contains" ? day : (lastAdjustment(row, day) ?? day);
      return setOn >= from && restsOn(tariff, row, new Set([name]));
    });
  return {
    ownValues: past.ownValues,
    answer: (question) => (isReached(question) ? undefined : past.answer(question)),
    sheetsUntil: (day) => past.sheetsUntil(day),
    binds: (row) => past.binds(row),
  };
}

const SHOWN_PLACES = 4;

/** In full, or to four places where it has more. */
export const shownAmount = ({ amount, value }: Pick<Input, "amount" | "value">): Amount =>
  amount ?? (value.fitsIn(SHOWN_PLACES) ? Amount.inFull(value) : roundHalf(value, SHOWN_PLACES));

class WhatIfEngine extends Engine {
  private readonly replaced = new Map<string, { readonly input: Input; readonly usual: Input | undefined }>();

  constructor(
    private readonly real: Engine,
    private readonly settings: ReadonlyMap<string, Setting>,
    report = new Report(),
  ) {
    const { tariff, series, draft, screening } = real;
    super(tariff, series, { past: pastBefore(real, settings), draft, screening, report });
  }

  override fresh(): this {
    return new WhatIfEngine(this.real, this.settings) as this;
  }

  override get assumed(): Assumed[] {
    return [...this.settings].flatMap(([name, { amount, isPercent, from }]) => {
      const uses = [...this.replaced.values()].filter(({ input }) => input.name === name);
      // Each row can have a base price of its own, and then no one figure stands for all.
      const common = (inputs: readonly (Input | undefined)[]): string | null => {
        const [[input] = [], ...others] = groupBy(inputs, (each) => each?.value.toString());
        return input && others.length === 0 ? shownAmount(input).toString() : null;
      };
      const first = uses.filter(({ input }) => input.day === uses[0]?.input.day);
      if (first.length === 0) return [];
      return {
        name,
        label: first[0]?.input.variable?.label ?? null,
        from,
        percent: isPercent ? amount.toString() : null,
        value: common(first.map(({ input }) => input)),
        instead_of: common(first.map(({ usual }) => usual)),
      };
    });
  }

  override variable(variable: Variable, moment: Moment): Input {
    const { name, span } = variable;
    const setting = this.settings.get(name);
    if (!setting || moment.day < setting.from) return super.variable(variable, moment);
    const isShared = !variable.formula && this.tariff.variables.get(name) === variable;
    return cached(this.replaced, `${name} ${moment.day} ${isShared ? "" : moment.row?.id}`, () => {
      // A stated value needs no real one, which may not be out yet.
      const read = setting.isPercent ? super.variable(variable, moment) : undefined;
      const usual = read ?? new Report().attempt(() => this.real.fresh().variable(variable, moment));
      const value = read ? read.value.times(factorOf(setting.amount)) : setting.amount.value;
      const amount = read ? read.amount && Amount.inFull(value, read.amount.places) : setting.amount;
      const input: Input = {
        ...(read?.doubted && { doubted: read.doubted }),
        name,
        day: moment.day,
        variable,
        isAssumed: true,
        source: "angenommener Wert",
        origin: { kind: "given", entry: { value: shownAmount({ amount, value }), span }, base: undefined },
        unrounded: value,
        rounding: [],
        value,
        amount,
        provisional: read?.provisional ?? false,
      };
      return { input, usual: read ?? (usual?.provisional ? undefined : usual) };
    }).input;
  }
}

/** What every output of a what-if says. */
export function assumedInWords(assumed: readonly Assumed[]): Localized {
  const german = (amount: string): string => Amount.of(amount).toGerman();
  const listed = (instead: string): string =>
    assumed
      .map(({ name, label, percent, value, instead_of: usual }) => {
        const change = percent && `${percent.startsWith("-") ? "" : "+"}${german(percent)}\u00a0%`;
        const values = value && `= ${german(value)}${usual ? ` ${instead} ${german(usual)}` : ""}`;
        return `${name}${label ? ` (${label})` : ""} ${values && change ? `${values} (${change})` : (values ?? change)}`;
      })
      .join("; ");
  return {
    de: `Was wäre, wenn: Diese Preise gelten nicht. Angenommen ist ${listed("statt")}.`,
    en: `What if: these prices do not hold. They assume ${listed("in place of")}.`,
  };
}
