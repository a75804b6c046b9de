/** Reading and computing only warn, so that `calc` still answers. A rule takes such a warning up where it bears on a figure. */
import { amountLinesOf } from "../../engine/calculation.ts";
import { parseUnit } from "../../engine/units.ts";
import type { Localized } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import type { Flaw, Rule, Subject } from "../rule.ts";

/** `more` is added to the warning's own hint. */
export function raised(more?: Localized): Rule["find"] {
  return ({ calculation: { engine, tariff } }, name) =>
    engine.report.diagnostics
      .filter(({ code }) => code === name)
      .map(({ span = { file: tariff.file }, related, message, hint }) => ({
        span,
        ...(related && { related }),
        message,
        hint: more ? { de: `${hint.de} ${more.de}`, en: `${hint.en} ${more.en}` } : hint,
      }));
}

export const provisionalValue = raised({
  de: "Gilt nach dem Vertrag schon dieser Wert, entfernen Sie das Kennzeichen in der Indexdatei.",
  en: "If the contract takes this value as it is, remove the flag in the index file.",
});

export const hiddenPlaces = raised({
  de: "Sonst lassen Sie die Zelle alle Stellen anzeigen.",
  en: "Otherwise have the cell show all its places.",
});

const THOUSAND = Exact.of("1000");

/** `4.300` is an error only where it makes a price per unit implausibly high. In a sum of euros it clearly means 4300. */
export function thousandsSeparator(subject: Subject, name: string): readonly Flaw[] {
  const isTooHigh = amountLinesOf(subject.calculation.lines).some(
    ({ row, trace }) =>
      parseUnit(row.unit).per.some((part) => /^(?:[kM]Wh?|m[²³23])$/.test(part)) &&
      trace.net.value.abs().compare(THOUSAND) >= 0,
  );
  return raised()(subject, name).map((flaw) => (isTooHigh ? flaw : { ...flaw, severity: "warning" }));
}
