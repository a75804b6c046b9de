/** When the prices of basic supply may change, and how early customers must hear of it. */
import { lastChangeOf } from "../../engine/history.ts";
import { isChanging } from "../../engine/is-changing.ts";
import { lateNotice } from "../../sheet/notice-date.ts";
import { childOf } from "../../tariff/node.ts";
import { shortDay } from "../../values/calendar-words.ts";
import type { Span } from "../../values/diagnostic.ts";
import type { Flaw, Subject } from "../rule.ts";

/** Neither finding belongs to one price, so it stands at the date of the notice, or else at the title. */
function placeOf({ tariffFiles, calculation }: Subject, hasDate = false): Span {
  const dates = hasDate ? tariffFiles.map(({ root }) => childOf(childOf(root, "fields"), "letter_date")) : [];
  const titles = tariffFiles.map(({ root }) => childOf(root, "title"));
  return [...dates, ...titles].find(Boolean)?.span ?? { file: calculation.tariff.file };
}

export function firstOfMonth(subject: Subject): Flaw[] {
  const day = lastChangeOf(subject.calculation) ?? subject.calculation.day;
  if (day.endsWith("-01")) return [];
  return [
    {
      span: placeOf(subject),
      message: {
        de: `Die Preise gelten ab dem ${shortDay(day)}; in der Grundversorgung ändern sie sich nur zum Monatsbeginn.`,
        en: `The prices hold from ${day}, but in basic supply they change only at the start of a month.`,
      },
      hint: { de: "Wählen Sie einen Monatsersten.", en: "Choose the first of a month." },
    },
  ];
}

export function noticePeriod(subject: Subject): Flaw[] {
  const { calculation } = subject;
  const late = isChanging(calculation) && lateNotice(calculation.tariff, calculation.day);
  return late ? [{ span: placeOf(subject, true), message: late.message, hint: late.hint }] : [];
}
