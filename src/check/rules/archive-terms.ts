/**
 * The terms of a published price change only from a date on. An edit in place would say that the published sheet was
 * wrong. Old entries may be deleted, since the archive has them.
 */
import type { Calculation } from "../../engine/calculation.ts";
import { isIndex } from "../../engine/indices.ts";
import { entryOf } from "../../engine/past.ts";
import { datesOf, entryOn } from "../../tariff/dated.ts";
import { type Keys, keysWhere } from "../../tariff/key.ts";
import { amount as amountType, quoteOf } from "../../tariff/key-types.ts";
import { isBlankCap, NOT_PRINTED } from "../../tariff/not-printed.ts";
import { ROW_KEYS } from "../../tariff/row.ts";
import { hasValue, roundingOf, type Row } from "../../tariff/tariff.ts";
import { NONE, type StatedTerm as Term, type StatedTerms as Terms, termsOn, undatedTerms } from "../../tariff/terms.ts";
import { DESCRIPTION_KEYS, SERIES_KEYS, type Variable, VARIABLE_KEYS } from "../../tariff/variable.ts";
import { Amount } from "../../values/amount.ts";
import { shortDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import { linesToType, type Span } from "../../values/diagnostic.ts";
import { IS_PUBLISHED, type PublishedRow, publishedRows, publishedVariables } from "../published-rows.ts";
import type { Flaw, Subject } from "../rule.ts";

interface Difference {
  readonly owner: string;
  readonly key: string;
  readonly was: Term;
  readonly now: Term;
  readonly span: Span;
  /** False for a key that takes no dates. It changes together with a dated formula. */
  readonly takesDates: boolean;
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
      ...compare(row, { [key]: quoteOf(amountType, before) }, termsOn(ROW_KEYS, { [key]: amount }, sheet.date), true),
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
  const waiver = row.charged && entryOn(row.charged, day)?.value;
  if (isBlankCap(row, waiver) || (waiver?.kind === "number" && !countsAmount)) return {};
  return { charged: termsOn(ROW_KEYS, row, day).charged ?? NONE };
}

/** A fixed amount counts as a formula here, so that the one cannot replace the other unnoticed. */
function datedTermsOf(row: Row, day: Day): Terms {
  const { definition } = row;
  const stated = {
    ...row,
    ...definition,
    net: "amount" in definition ? definition.amount : undefined,
    charged: undefined,
  };
  const { formula, net, ...others } = termsOn(ROW_KEYS, stated, day);
  return { formula: formula ?? net, ...others };
}

/** Single adjustment days come and go without changing the rule. */
function rulesOf(row: Row): Terms {
  const schedule = typeof row.schedule === "object" ? { ...row.schedule, once: [] } : row.schedule;
  return undatedTerms(ROW_KEYS, { ...row, schedule, rounding: roundingOf(row) });
}

/** The keys that enter the variable's value. Beside a typed value, a series only serves `check`. */
function keysInEffect({ value, series }: Variable): Keys {
  const isIdle = (name: string): boolean => name in DESCRIPTION_KEYS || (name in SERIES_KEYS && (!!value || !series));
  return keysWhere(VARIABLE_KEYS, (_, name) => !isIdle(name));
}

function datedTermsOfVariable(variable: Variable, day: Day, isValueFixed: boolean): Terms {
  const { value, formula, ...others } = termsOn(keysInEffect(variable), variable, day);
  return { value: formula ?? (isValueFixed ? value : undefined), ...others };
}

function rulesOfVariable(variable: Variable): Terms {
  if (!hasValue(variable)) return {};
  const terms = undatedTerms(keysInEffect(variable), variable);
  // A typed value is never rounded.
  return variable.value ? { ...terms, round: undefined } : terms;
}

function flawOf({ owner, key, was, now, span, takesDates }: Difference, published: PublishedRow, day: Day): Flaw {
  const { sheet, adjustedOn, line } = published;
  const [then, from] = [shortDay(adjustedOn), shortDay(day)];
  // The old formula may use names that are gone, and the archive has it anyway.
  const old = key === "formula" ? "" : `\n    ${then}: ${was.text}`;
  const lines = takesDates
    ? `\n  ${key}:${old}\n    ${from}: ${now.text}\n`
    : `\n  formula:\n    ${then}: …\n    ${from}: …\n`;
  const how = takesDates
    ? {
        de: `Ist die Änderung gewollt, schreiben Sie bei ${owner}, ab wann sie gilt`,
        en: `If the change is meant, say at ${owner} from when it holds`,
      }
    : {
        de: `Ist die Änderung gewollt, beginnt mit ihr eine neue Klausel. Datieren Sie dazu die Formel von ${line.row.priceId}, auch wenn sie gleich bleibt`,
        en: `If the change is meant, a new clause begins with it. Date the formula of ${line.row.priceId}, even if it stays the same`,
      };
  const otherwise = "War das veröffentlichte Preisblatt falsch, berichtigen Sie es zuerst.";
  const en = `${how.en}:${lines}If the published sheet was wrong, correct it first.`;
  const hint = linesToType({ de: `${how.de}:${lines}${otherwise}`, en }, `${how.de}. ${otherwise}`);
  return {
    span,
    message: {
      de: `„${key}“ von ${owner} wurde in ${sheet.file} als „${was.text}“ veröffentlicht, lautet für denselben Tag aber jetzt „${now.text}“.`,
      en: `"${key}" of ${owner} was published in ${sheet.file} as "${was.text}", but is now "${now.text}" for the same day.`,
    },
    hint: sheet.date === day ? IS_PUBLISHED : hint,
  };
}
