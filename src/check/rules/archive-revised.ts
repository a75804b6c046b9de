/** A revised index changes nothing that is out. But a value may also have been mistyped, then or now, so it is shown. */
import type { Calculation } from "../../engine/calculation.ts";
import { Engine } from "../../engine/engine.ts";
import { type Past, type PublishedSheet, rowIn } from "../../engine/past.ts";
import { Amount } from "../../values/amount.ts";
import { periodInWords } from "../../values/calendar-words.ts";
import { type Localized, Report } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import { overlapsOf } from "../revisions.ts";
import type { Flaw, Subject } from "../rule.ts";

export function archiveRevised({ calculation }: Subject): Flaw[] {
  const { engine, day } = calculation;
  const revisions = [...engine.past.sheetsUntil(day)].reverse().flatMap((sheet) =>
    overlapsOf(sheet, engine).flatMap(({ pairs, now: { name } }) => {
      const revised = pairs.filter(({ was, now }) => !was.amount.value.equals(now.amount.value));
      const [first] = revised;
      return first ? { sheet, name, ...first, more: revised.length - 1 } : [];
    }),
  );
  // Later sheets repeat a value, and the first one that used it is the one to look at.
  const distinct = groupBy(revisions, ({ name, was }) => `${name} ${was.period} ${was.amount.toString()}`);
  return distinct.map(([{ sheet, name, was, now, more }]) => {
    const [old, fresh, effect] = [was.amount.toGerman(), now.amount.toGerman(), effectOn(sheet, calculation)];
    return {
      span: now.span,
      message: {
        de: `${name} für ${periodInWords(was.period)} lautet jetzt ${fresh}, in ${sheet.file} aber ${old}${more > 0 ? ` (weitere abweichende Werte: ${more})` : ""}. ${effect.de}`,
        en: `${name} for ${was.period} is now ${fresh}, but ${old} in ${sheet.file}${more > 0 ? ` (further values that differ: ${more})` : ""}. ${effect.en}`,
      },
      hint: {
        de: "Das Veröffentlichte gilt weiter. War der Wert damals falsch übertragen, berichtigen Sie jenes Preisblatt.",
        en: "What was published still holds. If the value was mistyped then, correct that sheet.",
      },
    };
  });
}

function effectOn(sheet: PublishedSheet, { engine: { tariff, series, past } }: Calculation): Localized {
  const earlier: Past = {
    sheetsUntil: () => [],
    binds: () => true,
    answer(question) {
      const answer = past.answer(question);
      return answer && answer.sheet.date < sheet.date ? answer : undefined;
    },
  };
  const engine = new Engine(tariff, series, { past: earlier });
  const moved = sheet.prices.flatMap(({ id, unit, net }) => {
    const row = rowIn(engine, { id });
    const now = row && net !== null && new Report().attempt(() => engine.netPrice(row, sheet.date).net);
    return now && !now.value.equals(Amount.of(net).value)
      ? `${id} ${Amount.of(net).toGerman()} → ${now.toGerman()} ${unit}`
      : [];
  });
  return moved.length > 0
    ? {
        de: `Heute gerechnet ergäbe sich: ${moved.join("; ")}.`,
        en: `Computed today, it would give: ${moved.join("; ")}.`,
      }
    : { de: "Kein Preis würde sich dadurch ändern.", en: "No price would change with it." };
}
