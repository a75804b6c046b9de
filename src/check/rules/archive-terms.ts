/**
 * The terms of a published price change only from a date on. An edit in place would say that the published sheet was
 * wrong. Old entries may be deleted, since the archive has them.
 */
import type { Calculation } from "../../engine/calculation.ts";
import { isIndex } from "../../engine/indices.ts";
import { entryOf } from "../../engine/past.ts";
import type { Expression } from "../../formula/expression.ts";
import { normalForm } from "../../formula/normal-form.ts";
import { printFormula } from "../../formula/print.ts";
import { type Dated, datesOf, entryOn } from "../../tariff/dated.ts";
import { isBlankCap, NOT_PRINTED } from "../../tariff/not-printed.ts";
import { spellSchedule } from "../../tariff/schedule.ts";
import { roundingOf, type Row, type Variable } from "../../tariff/tariff.ts";
import { spellRelativePeriod, spellWindow } from "../../tariff/window.ts";
import { Amount } from "../../values/amount.ts";
import { shortDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import type { Span } from "../../values/diagnostic.ts";
import { type Rounding, spellRoundingStep } from "../../values/rounding.ts";
import { IS_PUBLISHED, type PublishedRow, publishedRows, publishedVariables } from "../published-rows.ts";
import type { Flaw, Subject } from "../rule.ts";

/** A term as a tariff would spell it. Two spellings with one `meaning` are the same term. */
interface Term {
  readonly text: string;
  readonly meaning?: string;
  readonly span?: Span;
}

interface Difference {
  readonly owner: string;
  readonly key: string;
  readonly was: Term;
  readonly now: Term;
  readonly span: Span;
  /** False for a key that takes no dates. It changes together with a dated formula. */
  readonly takesDates: boolean;
}

/** By key. `undefined` means that nothing is said for that day. */
type Terms = Readonly<Record<string, Term | undefined>>;

const NONE: Term = { text: "none" };
const amountTerm = (amount: Amount): Term => ({ text: amount.toGerman(), meaning: amount.value.toString() });
const formulaTerm = (formula: Expression): Term => ({
  text: printFormula(formula, (amount) => amount.toGerman()),
  meaning: normalForm(formula),
});
const plain = (text: string | readonly string[] | undefined): Term =>
  text ? { text: [text].flat().join(", ") } : NONE;
const roundingTerm = (rounding: Rounding | undefined): Term => plain(rounding?.map(spellRoundingStep));

function on<T>(day: Day, dated: Dated<T> | undefined, spell: (value: T) => Term): Term | undefined {
  const entry = dated && entryOn(dated, day);
  return entry && { ...spell(entry.value), span: entry.span };
}

export function archiveTerms({ calculation }: Pick<Subject, "calculation">): Flaw[] {
  return publishedRows(calculation).flatMap((published) =>
    differencesOf(calculation, published).map((each) => flawOf(each, published, calculation.day)),
  );
}

function differencesOf(calculation: Calculation, published: PublishedRow): Difference[] {
  const { line, was, waived, adjustedOn, sheet, engine } = published;
  const { row } = line;
  const compare = (owner: Row | Variable, before: Terms, after: Terms, takesDates: boolean): Difference[] =>
    Object.entries(before).flatMap(([key, old]) => {
      const now = after[key];
      if (!old || !now || old.text === NOT_PRINTED || (old.meaning ?? old.text) === (now.meaning ?? now.text))
        return [];
      const name = "name" in owner ? owner.name : owner.priceId;
      return { owner: name, key, was: old, now, span: now.span ?? owner.span, takesDates };
    });

  const isHeld = line.trace.published !== undefined;
  const waivers = compare(row, waiverOf(waived.row, waived.day, isHeld), waiverOf(row, sheet.date, true), true);
  const { definition } = row;
  if (was.definition.kind !== "formula") {
    // An amount without a date may be replaced, but one under a date says what held then.
    const amount = "amount" in definition && datesOf(definition.amount).length > 0 ? definition.amount : undefined;
    const printed = definition.kind === "gross" ? entryOf(sheet, row)?.gross : entryOf(sheet, row)?.regular_net;
    const [key, before] = [definition.kind, Amount.of(printed ?? entryOf(sheet, row)?.net ?? "0")];
    return [
      ...waivers,
      ...compare(row, { [key]: amountTerm(before) }, { [key]: on(sheet.date, amount, amountTerm) }, true),
    ];
  }
  const dated =
    definition.kind === "text" ? undefined : "amount" in definition ? definition.amount : definition.formula;
  const hasNewClause = datesOf(dated).some((from) => sheet.date < from && from <= calculation.day);
  return [
    ...waivers,
    ...compare(row, datedTermsOf(was, adjustedOn), datedTermsOf(row, adjustedOn), true),
    ...(hasNewClause || definition.kind !== "formula" ? [] : compare(row, rulesOf(was), rulesOf(row), false)),
    ...publishedVariables(calculation, published).flatMap(({ was: before, now }) => {
      const isValueFixed = !isIndex(engine.tariff, was, before) && !isIndex(calculation.tariff, row, now);
      const termsOf = (variable: Variable): Terms => datedTermsOfVariable(variable, adjustedOn, isValueFixed);
      const isReadAnew = [now.series, now.window, now.formula].some((each) =>
        datesOf(each).some((from) => from > sheet.date),
      );
      return [
        ...compare(now, termsOf(before), termsOf(now), true),
        ...(hasNewClause || isReadAnew ? [] : compare(now, rulesOfVariable(before), rulesOfVariable(now), false)),
      ];
    }),
  ];
}

/** A waived amount that has run out may be deleted. A cap is a term, and so is the lack of one. */
function waiverOf(row: Row, day: Day, countsAmount: boolean): Terms {
  const { charged } = row;
  const waiver = charged && entryOn(charged, day)?.value;
  if (isBlankCap(row, waiver) || (waiver?.kind === "number" && !countsAmount)) return {};
  return { charged: on(day, charged, (formula) => (formula ? formulaTerm(formula) : NONE)) ?? NONE };
}

function datedTermsOf({ definition }: Row, day: Day): Terms {
  if (definition.kind === "text") return {};
  return {
    formula: "amount" in definition ? on(day, definition.amount, amountTerm) : on(day, definition.formula, formulaTerm),
  };
}

function rulesOf(row: Row): Terms {
  const schedule = typeof row.schedule === "object" ? { ...row.schedule, once: [] } : row.schedule;
  return {
    round: roundingTerm(roundingOf(row)),
    gross_round: roundingTerm(row.grossRounding),
    gross_from: plain(row.grossFrom),
    unit: plain(row.unit),
    basis: plain(row.basis),
    adjust: plain(schedule && spellSchedule(schedule)),
    start: row.start && amountTerm(row.start),
    continues_from: row.continuesFrom && plain(row.continuesFrom),
  };
}

function datedTermsOfVariable(variable: Variable, day: Day, isValueFixed: boolean): Terms {
  const { value, formula, series, window, indexBase } = variable;
  const months = on(day, window, (each) => plain(spellWindow(each)));
  if (value) return { value: isValueFixed ? on(day, value, amountTerm) : undefined };
  if (formula) return { value: on(day, formula, formulaTerm) };
  return { series: on(day, series, plain), window: months, index_base: on(day, indexBase, plain) };
}

function rulesOfVariable({ value, formula, series, rounding, measure, inForce, weights }: Variable): Terms {
  if (value || !(formula ?? series)) return {};
  const byMonth = weights?.kind === "months" ? [...weights.byMonth].sort(([a], [b]) => a - b) : undefined;
  const inOrder = weights?.kind === "list" ? weights.inOrder : byMonth?.map(([, weight]) => weight);
  return {
    round: roundingTerm(rounding),
    measure: measure ? plain(measure) : undefined,
    in_force: series && plain(inForce && spellRelativePeriod(inForce.day)),
    weights: series && plain(inOrder?.map((weight) => weight.toGerman())),
  };
}

function flawOf({ owner, key, was, now, span, takesDates }: Difference, published: PublishedRow, day: Day): Flaw {
  const { sheet, adjustedOn, line } = published;
  const [then, from] = [shortDay(adjustedOn), shortDay(day)];
  // The old formula may use names that are gone, and the archive has it anyway.
  const old = key === "formula" ? "" : `\n    ${then}: ${was.text}`;
  const dates = `\n  ${key}:${old}\n    ${from}: ${now.text}\n`;
  const clause = `\n  formula:\n    ${then}: …\n    ${from}: …\n`;
  const how = takesDates
    ? {
        de: `Ist die Änderung gewollt, schreiben Sie bei ${owner}, ab wann sie gilt:${dates}`,
        en: `If the change is meant, say at ${owner} from when it holds:${dates}`,
      }
    : {
        de: `Ist die Änderung gewollt, beginnt mit ihr eine neue Klausel. Datieren Sie dazu die Formel von ${line.row.priceId}, auch wenn sie gleich bleibt:${clause}`,
        en: `If the change is meant, a new clause begins with it. Date the formula of ${line.row.priceId}, even if it stays the same:${clause}`,
      };
  return {
    span,
    message: {
      de: `„${key}“ von ${owner} wurde in ${sheet.file} als „${was.text}“ veröffentlicht, lautet für denselben Tag aber jetzt „${now.text}“.`,
      en: `"${key}" of ${owner} was published in ${sheet.file} as "${was.text}", but is now "${now.text}" for the same day.`,
    },
    hint:
      sheet.date === day
        ? IS_PUBLISHED
        : {
            de: `${how.de}War das veröffentlichte Preisblatt falsch, berichtigen Sie es zuerst.`,
            en: `${how.en}If the published sheet was wrong, correct it first.`,
          },
  };
}
