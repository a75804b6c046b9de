/** What can stand between a sound tariff and its prices on one day. */
import type { Row } from "../tariff/tariff.ts";
import type { Amount } from "../values/amount.ts";
import { monthName, periodInWords, shortDay } from "../values/calendar-words.ts";
import type { Day } from "../values/day.ts";
import { type Language, linesToType, type Problem } from "../values/diagnostic.ts";
import { type Period, unitOf } from "../values/period.ts";
import { inRuns } from "../values/period-runs.ts";

/** The codes of the faults that mean no more than a value which is not there. */
export const GAPS: ReadonlySet<string> = new Set(["missing-period", "missing-value"]);

const MOST_LISTED = 12;

function listed(periods: readonly Period[], language: Language): string {
  const words = periods.map((period) => periodInWords(period, language));
  return (words.length > MOST_LISTED ? [...words.slice(0, MOST_LISTED - 1), "…", ...words.slice(-1)] : words).join(
    ", ",
  );
}

export function missingPeriods(series: string, periods: readonly Period[], leastDays: number): Problem {
  const [de, en] = [listed(periods, "de"), listed(periods, "en")];
  return {
    code: "missing-period",
    message:
      leastDays > 1
        ? {
            de: `Die Reihe ${series} hat weniger als ${leastDays} Tage für ${de}.`,
            en: `Series ${series} has fewer than ${leastDays} days for ${en}.`,
          }
        : { de: `Die Reihe ${series} hat keinen Wert für ${de}.`, en: `Series ${series} has no value for ${en}.` },
    hint: {
      de: "Ergänzen Sie die Indexwerte. Sind die letzten noch nicht veröffentlicht, gibt es nur einen Entwurf (--draft).",
      en: "Add what is missing to the index file. If the latest values are not out yet, --draft gives a preview.",
    },
  };
}

export const carriedForward = (name: string, periods: readonly Period[], from: Period): Problem => ({
  code: "carried-forward",
  message: {
    de: `${name} fehlt noch für ${inRuns(periods, "de")}; der Entwurf rechnet vorläufig mit dem Wert für ${periodInWords(from)}.`,
    en: `${name} is still missing for ${inRuns(periods, "en")}; the draft uses the value for ${periodInWords(from, "en")} for now.`,
  },
  hint: { de: "Ergänzen Sie die Werte vor der Veröffentlichung.", en: "Add the values before you publish." },
});

export const flaggedProvisional = (series: string, period: Period): Problem => ({
  code: "provisional-value",
  message: {
    de: `Der Wert der Reihe ${series} für ${periodInWords(period)} ist als vorläufig gekennzeichnet.`,
    en: `The value of series ${series} for ${periodInWords(period, "en")} is flagged as provisional.`,
  },
  hint: { de: "Prüfen Sie, ob es schon den endgültigen Wert gibt.", en: "Check whether the final value is out." },
});

export const cutPeriod = (series: string, period: Period): Problem => ({
  code: "window-cuts-period",
  message: {
    de: `Der Zeitraum umfasst nur einen Teil von ${periodInWords(period)}, und die Reihe ${series} ist nicht feiner.`,
    en: `The window covers only a part of ${periodInWords(period, "en")}, and series ${series} is no finer than that.`,
  },
  hint: {
    de: "Passen Sie „window“ an die Reihe an, nehmen Sie eine feinere Reihe, oder lesen Sie einen Stichtag mit „in_force“.",
    en: 'Fit "window" to the series, use a finer series, or read a single day with "in_force".',
  },
});

export const endsEarly = (series: string, last: Day): Problem => ({
  code: "series-ends-early",
  message: {
    de: `Die Reihe ${series} endet am ${shortDay(last)}, vor dem Ende des letzten Monats im Zeitraum.`,
    en: `Series ${series} ends on ${last}, inside the last month of the window.`,
  },
  hint: {
    de: "Ergänzen Sie die übrigen Handelstage, falls es welche gab.",
    en: "Add the remaining trading days, if there were any.",
  },
});

export const nothingInForce = (series: string, day: Day): Problem => ({
  code: "missing-period",
  message: {
    de: `Die Reihe ${series} hat keinen Wert, der am ${shortDay(day)} gilt.`,
    en: `Series ${series} has no value in force on ${day}.`,
  },
  hint: { de: "Ergänzen Sie den Wert, der an diesem Tag galt.", en: "Add the value that held on that day." },
});

export function noEntry(name: string, period: Period): Problem {
  const de = unitOf(period) === "day" ? `den ${periodInWords(period)}` : periodInWords(period);
  return {
    code: "missing-value",
    message: {
      de: `Für ${de} hat „${name}“ hier keinen Eintrag.`,
      en: `"${name}" has no entry here for ${periodInWords(period, "en")}.`,
    },
    hint: linesToType({ de: `Ergänzen Sie eine Zeile „${period}: …“.`, en: `Add a line "${period}: …".` }),
  };
}

export const noValue = (name: string): Problem => ({
  code: "no-value",
  message: { de: `„${name}“ hat hier keinen Wert.`, en: `"${name}" has no value here.` },
  hint: {
    de: "Geben Sie ihm „value“, „formula“ oder „series“ (oder bei „build --contracts“ eine Spalte in der Vertragsdatei).",
    en: 'Give it a "value", "formula" or "series", or a column in the file of "build --contracts".',
  },
});

export function weightCount(weights: number, periods: number): Problem {
  return {
    code: "bad-weights",
    message: {
      de: `Hier stehen ${weights} Gewichte für ${periods} Werte.`,
      en: `There are ${weights} weights for ${periods} values.`,
    },
    hint: {
      de: "Nennen Sie genau ein Gewicht je Wert des Zeitraums.",
      en: "Give exactly one weight for each value in the window.",
    },
  };
}

export function noWeight(month: number): Problem {
  return {
    code: "bad-weights",
    message: {
      de: `${monthName(month)} liegt im Zeitraum, hat aber kein Gewicht.`,
      en: `${monthName(month, "en")} is in the window but has no weight.`,
    },
    hint: { de: "Ergänzen Sie es; 0 lässt den Monat aus.", en: "Add it; 0 leaves the month out." },
  };
}

export const WEIGHTS_NEED_MONTHS: Problem = {
  code: "bad-weights",
  message: {
    de: "Gewichte je Monat passen nur zu einer Monatsreihe.",
    en: "Weights by month fit a monthly series only.",
  },
  hint: {
    de: "Schreiben Sie eine Liste mit einem Gewicht je Wert.",
    en: "Write a list with one weight for each value.",
  },
};

export const WEIGHTS_ARE_ZERO: Problem = {
  code: "bad-weights",
  message: { de: "Alle Gewichte im Zeitraum sind null.", en: "All weights in the window are zero." },
  hint: { de: "Berichtigen Sie die Gewichte.", en: "Correct the weights." },
};

export function notInForce({ id, since, until }: Row, day: Day): Problem {
  const isTooEarly = since !== undefined && day < since;
  const limit = (isTooEarly ? since : until) ?? day;
  return {
    code: "not-in-force",
    message: {
      de: `„${id}“ wird für den ${shortDay(day)} gebraucht, gilt aber ${isTooEarly ? "erst ab" : "nur bis"} ${shortDay(limit)}.`,
      en: `"${id}" is needed for ${day}, but holds only ${isTooEarly ? "from" : "until"} ${limit}.`,
    },
    hint: {
      de: "Geben Sie für diese Zeit eine Formel ohne den Preis an („formula“ mit Daten), oder prüfen Sie „since“, „until“ und „start“.",
      en: 'Give a formula without that price for this time (a dated "formula"), or check "since", "until" and "start".',
    },
  };
}

export const hasNoAmount = (id: string): Problem => ({
  code: "no-amount",
  message: { de: `„${id}“ ist ein Text und hat keinen Betrag.`, en: `"${id}" is a text and has no amount.` },
  hint: { de: "Nennen Sie eine Zeile mit Betrag.", en: "Name a row that has an amount." },
});

export const neverAdjusted = (id: string, day: Day): Problem => ({
  code: "no-adjustment",
  message: {
    de: `„${id}“ hat bis zum ${shortDay(day)} keinen Anpassungstag.`,
    en: `"${id}" has no adjustment day on or before ${day}.`,
  },
  hint: {
    de: "Ergänzen Sie „since“ oder einen früheren Tag unter „adjust“.",
    en: 'Add "since", or an earlier day under "adjust".',
  },
});

export const noAdjustmentBefore = (name: string, day: Day): Problem => ({
  code: "no-adjustment",
  message: {
    de: `previous(${name}) findet keine Anpassung vor dem ${shortDay(day)}.`,
    en: `previous(${name}) finds no adjustment before ${day}.`,
  },
  hint: {
    de: "Geben Sie der Kette mit „since“ und „start“ einen Anfang.",
    en: 'Give the chain a beginning with "since" and "start".',
  },
});

export const chainNotBegun = (id: string, day: Day): Problem => ({
  code: "missing-start",
  message: {
    de: `Für den ${shortDay(day)} baut „${id}“ auf seinem vorigen Preis auf, aber die Kette beginnt erst später.`,
    en: `For ${day}, "${id}" builds on its previous price, but the chain begins later.`,
  },
  hint: {
    de: "Ergänzen Sie „since“ und „start“, oder einen früheren Preis unter „published“.",
    en: 'Add "since" and "start", or an earlier price under "published".',
  },
});

export function chargedAbove(id: string, charged: Amount, regular: Amount): Problem {
  const [more, less] = [charged.toGerman(), regular.toGerman()];
  return {
    code: "charged-above",
    message: {
      de: `„charged“ hebt ${id} von ${less} auf ${more}, statt den Preis zu senken.`,
      en: `"charged" raises ${id} from ${less} to ${more}, and does not lower it.`,
    },
    hint: {
      de: `Eine Obergrenze lautet „min(${id}; ${more})“. Einen Verzicht beendet ein Eintrag „none“ mit Datum.`,
      en: `A cap reads "min(${id}; ${more})". A dated entry "none" ends a waiver.`,
    },
  };
}

export function circular(names: readonly string[]): Problem {
  const circle = names.join(" → ");
  return {
    code: "circular",
    message: {
      de: `Die Formeln drehen sich im Kreis: ${circle}.`,
      en: `The formulas go round in a circle: ${circle}.`,
    },
    hint: {
      de: "Für den Wert der vorigen Anpassung gibt es previous(…).",
      en: "For the value at the adjustment before, use previous(…).",
    },
  };
}

export const tooLong = (name: string, limit: number): Problem => ({
  code: "chain-too-long",
  message: {
    de: `„${name}“ baut auf einer Kette von mehr als ${limit} Werten auf.`,
    en: `"${name}" rests on a chain of more than ${limit} values.`,
  },
  hint: {
    de: "Tragen Sie unter „published“ einen neueren Preis ein, bei dem die Kette beginnt.",
    en: 'Enter a later price under "published" for the chain to begin with.',
  },
});

export const noStatutoryRate = (day: Day): Problem => ({
  code: "unknown-vat",
  message: {
    de: `Für den ${shortDay(day)} ist kein gesetzlicher Steuersatz hinterlegt.`,
    en: `No statutory VAT rate is known for ${day}.`,
  },
  hint: { de: "Geben Sie ihn unter „vat“ in Prozent an.", en: 'State it under "vat" as a percentage.' },
});

export const nothingToPrice = (day: Day): Problem => ({
  code: "no-prices",
  message: {
    de: `Am ${shortDay(day)} gilt kein einziger Preis dieses Tarifs.`,
    en: `No price of this tariff is in force on ${day}.`,
  },
  hint: { de: "Prüfen Sie das Datum sowie „since“ und „until“.", en: 'Check the date, and "since" and "until".' },
});
