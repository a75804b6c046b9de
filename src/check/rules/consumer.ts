/** What a sheet for consumers must show: prices with VAT, and the work price per kWh. */
import { amountLinesOf } from "../../engine/calculation.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { parseUnit } from "../../engine/units.ts";
import type { Flaw, Subject } from "../rule.ts";
import { Shown } from "../shown.ts";
import { isPriceShown } from "./not-shown.ts";

function consumerLines({ calculation }: Subject, shown: Shown): AmountLine[] {
  if (calculation.tariff.audience !== "consumer") return [];
  return amountLinesOf(calculation.lines).filter((line) => isPriceShown(shown, line));
}

export function grossPrice(subject: Subject): Flaw[] {
  const shown = new Shown(subject.document);
  return consumerLines(subject, shown)
    .filter(({ isVatDue, gross, converted }) => isVatDue && !shown.figure(gross) && !shown.figure(converted?.gross))
    .map(({ row: { id, span } }) => ({
      span,
      message: { de: `${id} steht nur netto auf dem Blatt.`, en: `${id} is on the sheet without its gross price.` },
      hint: {
        de: `Ergänzen Sie {{gross "${id}"}} oder eine Preistabelle. Ein Blatt nur für Unternehmen erhält „audience: business“.`,
        en: `Add {{gross "${id}"}} or a price table. A sheet for businesses alone takes "audience: business".`,
      },
    }));
}

export function pricePerKwh(subject: Subject): Flaw[] {
  const shown = new Shown(subject.document);
  return consumerLines(subject, shown)
    .filter(({ row, converted }) => converted && !parseUnit(row.unit).per.includes("kWh"))
    .filter(({ converted, isVatDue }) => !shown.figure(converted?.gross) && (isVatDue || !shown.figure(converted?.net)))
    .map(({ row: { id, unit, span } }) => ({
      span,
      message: {
        de: `${id} steht in ${unit} auf dem Blatt, aber nicht brutto je Kilowattstunde.`,
        en: `${id} is on the sheet in ${unit}, but not as a gross price per kilowatt hour.`,
      },
      hint: {
        de: `Ergänzen Sie {{gross "${id}" secondUnit=true}} oder eine Preistabelle. Ein Blatt nur für Unternehmen erhält „audience: business“.`,
        en: `Add {{gross "${id}" secondUnit=true}} or a price table. A sheet for businesses alone takes "audience: business".`,
      },
    }));
}
