/** The day on which a change of prices is announced. The tariff states it, because no clock is read. */
import type { Calculation } from "../engine/calculation.ts";
import { isChanging } from "../engine/is-changing.ts";
import { profileOf } from "../tariff/sector.ts";
import type { Tariff } from "../tariff/tariff.ts";
import { shortDay } from "../values/calendar-words.ts";
import { addDays, type Day, parseDay } from "../values/day.ts";
import type { Problem } from "../values/diagnostic.ts";

/** A letter that is dated further from its prices has kept an earlier letter's date. */
const LETTER_DAYS = 183;

export const isNear = (written: Day, day: Day): boolean =>
  addDays(day, -LETTER_DAYS) <= written && written <= addDays(day, LETTER_DAYS);

/** Where the law sets a period of notice: why a change on `day` is not shown to be announced in time. */
export function lateNotice(tariff: Tariff, day: Day): Problem | undefined {
  const { noticeWeeks } = profileOf(tariff);
  if (!noticeWeeks) return undefined;
  const latest = addDays(day, -7 * noticeWeeks);
  const written = parseDay(tariff.fields.get("letter_date") ?? "");
  const isStated = written && isNear(written, day);
  if (isStated && written <= latest) return undefined;
  const message = {
    de: `Eine Änderung zum ${shortDay(day)} ist ${noticeWeeks} Wochen vorher bekannt zu geben, spätestens am ${shortDay(latest)}.`,
    en: `A change on ${day} must be announced ${noticeWeeks} weeks before, by ${latest}.`,
  };
  const hint = isStated
    ? {
        de: `„letter_date“ ist der ${shortDay(written)}. Ändern Sie die Preise erst zu einem späteren Monatsersten.`,
        en: `"letter_date" is ${written}. Change the prices on the first of a later month.`,
      }
    : {
        de: "Nennen Sie den Tag von Bekanntgabe und Brief als „letter_date“ unter „fields“.",
        en: 'State the day of notice and letter as "letter_date" under "fields".',
      };
  return { code: "notice-period", message, hint };
}

/** Where a notice must give the extent of the change, and cannot. An old amount that was typed over is the usual cause. */
export function unknownExtent(calculation: Calculation): Problem | undefined {
  const { tariff, day } = calculation;
  if (!profileOf(tariff).noticeWeeks || isChanging(calculation)) return undefined;
  return {
    code: "no-extent",
    message: {
      de: `Zum ${shortDay(day)} ist keine Preisänderung bekannt; ihr Umfang fehlt deshalb im Schreiben.`,
      en: `No price is known to change on ${day}, so the document lacks the extent of the change.`,
    },
    hint: {
      de: "Prüfen Sie das Datum, und lassen Sie die bisherigen Beträge mit ihrem Datum über den neuen stehen.",
      en: "Check the date, and keep the old amounts with their date above the new ones.",
    },
  };
}
