/** The tariff must reproduce the prices that were really published. That is how a supplier moves in with confidence. */
import type { Engine } from "../../engine/engine.ts";
import { meaningOf, referencesOfRow } from "../../tariff/scope.ts";
import { isInForce, type Published, type Row } from "../../tariff/tariff.ts";
import { shortDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { type Flaw, spareEngine, type Subject } from "../rule.ts";

export function published({ calculation }: Subject): Flaw[] {
  const engine = spareEngine(calculation);
  return [...calculation.tariff.rows.values()].flatMap((row) =>
    [...row.published].flatMap(([day, entry]) => compare(engine, row, day, entry) ?? []),
  );
}

function compare(engine: Engine, row: Row, day: Day, { net, span }: Published): Flaw | undefined {
  const [date, was] = [shortDay(day), `${net.toGerman()} ${row.unit}`];
  const report = new Report();
  const price = isInForce(row, day) ? report.attempt(() => engine.netPrice(row, day)) : undefined;
  if (!price) {
    const [fault] = report.diagnostics;
    if (!fault || startsChain(engine, row, day)) return undefined;
    return {
      severity: "warning",
      span,
      message: {
        de: `Der zum ${date} veröffentlichte Preis von ${row.id} lässt sich nicht nachrechnen. ${fault.message.de}`,
        en: `The price of ${row.id} published for ${day} cannot be computed again. ${fault.message.en}`,
      },
      hint: fault.hint,
    };
  }
  if (price.net.value.equals(net.value)) return undefined;
  const is = `${price.net.toGerman()} ${row.unit}`;
  if (price.published) {
    return {
      span,
      message: {
        de: `Hier steht für ${row.id} zum ${date} ${was}, aber ${price.published.file} hat ${is}.`,
        en: `This gives ${was} for ${row.id} on ${day}, but ${price.published.file} has ${is}.`,
      },
      hint: {
        de: "Löschen Sie den Eintrag: „published“ ist nur für die Jahre vor dem Archiv nötig.",
        en: 'Delete the entry: "published" is needed only for the years before the archive.',
      },
    };
  }
  return {
    span,
    message: {
      de: `Zum ${date} wurde ${row.id} mit ${was} veröffentlicht, aber der Tarif ergibt ${is}.`,
      en: `For ${day}, ${row.id} was published as ${was}, but the tariff gives ${is}.`,
    },
    hint: {
      de: `Sehen Sie sich den Rechenweg an („calc --date ${day} --explain ${row.id}“). Prüfen Sie Rundung, Zeiträume und revidierte Indexwerte; ein Verzicht gehört unter „charged“.`,
      en: `"calc --date ${day} --explain ${row.id}" shows the working. Check rounding, windows and revised index values; a waiver belongs under "charged".`,
    },
  };
}

/** A chain's first published price is where it starts: nothing comes before it. */
function startsChain({ tariff }: Engine, row: Row, day: Day): boolean {
  const isChain = referencesOfRow(tariff, row).some(
    ({ name, previous }) => previous && meaningOf(tariff, row, name)?.kind === "row",
  );
  return isChain && [...row.published.keys()].every((other) => day <= other);
}
