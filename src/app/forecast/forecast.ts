/** The forecast for a tariff's next adjustment. Its PDF carries no record, so no archive takes it for a sheet. */
import { nextAdjustmentOf } from "../../engine/calculation.ts";
import { forecastOf } from "../../engine/forecast.ts";
import { readStyle } from "../../sheet/read-style.ts";
import type { Document } from "../../sheet/document.ts";
import { inventedValuesOf } from "../../sheet/sample.ts";
import { giveUp } from "../../tariff/node.ts";
import { readTariff } from "../../tariff/read.ts";
import type { Amount } from "../../values/amount.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { addDays, type Day } from "../../values/day.ts";
import { fail, isError, type Language, type Problem, Report } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import { readNumeral } from "../../values/numerals.ts";
import type { Forecast } from "../../values/results.ts";
import type { BuiltFile } from "../build.ts";
import { checkSheet } from "../check.ts";
import { composeSheet } from "../compose.ts";
import { calculateTariff } from "../open.ts";
import type { World } from "../world.ts";
import { forecastDocument } from "./document.ts";

export interface ForecastOptions {
  readonly indices?: readonly string[] | undefined;
  /** By how many percent the open values lie below and above the last known ones. */
  readonly spread?: string | undefined;
}

export interface Forecasting {
  readonly result: Forecast;
  readonly document: (language: Language) => Document;
  readonly pdf: () => Promise<BuiltFile>;
}

const DOUBTFUL_VALUE_CODES = new Set(["doubtful-value", "days-missing", "misspelt-series"]);
/** More rows than these never fit on the page. */
const MOST_ROWS = 12;
const FONT_SIZE = 8.5;

/** For the first adjustment on or after `from`. */
export async function forecast(
  world: World,
  path: string,
  from: Day,
  { indices, spread = "10" }: ForecastOptions,
  report: Report,
): Promise<Forecasting> {
  const percent = readSpread(spread);
  const tariff = readTariff(world.files, path, new Report());
  const day = nextAdjustmentOf(tariff, addDays(from, -1)) ?? fail(noAdjustment(from), { file: path });
  const drafting = new Report();
  const draft = await calculateTariff(world, path, day, { indices, draft: true }, drafting).catch(drafting.absorb);
  for (const each of drafting.diagnostics) {
    // A forecast expects missing values. A doubtful value stops it, because its figures would not show the doubt.
    if (each.code !== "carried-forward")
      report.add(DOUBTFUL_VALUE_CODES.has(each.code) ? { ...each, severity: "error" } : each);
  }
  report.throwIfErrors();
  if (!draft) return giveUp();
  // An error in the clause would be in every figure. Unlike the gate, `check` allows for a draft.
  const findings = checkSheet(world, composeSheet(world, draft, {}, new Report()));
  report.add(...findings.filter(isError));
  report.throwIfErrors();
  const result = forecastOf(draft, percent);
  const subject = { result, tariff, isSample: inventedValuesOf(draft).length > 0 };
  return {
    result,
    document: (language) => forecastDocument(subject, language),
    async pdf() {
      const { pageCount, renderPdf } = await import("../../pdf/render.ts");
      const style = readStyle(world.files, world.assets, tariff, report);
      const options = { style: { ...style, fontSizePt: Math.min(style.fontSizePt, FONT_SIZE) }, assets: world.assets };
      report.throwIfErrors();
      let rows = MOST_ROWS;
      while (rows > 1 && (await pageCount(forecastDocument(subject, "de", rows), options)) > 1) rows--;
      const bytes = await renderPdf(forecastDocument(subject, "de", rows), options);
      return { name: `${tariff.id}-prognose-${day}.pdf`, bytes };
    },
  };
}

function readSpread(typed: string): Amount {
  const numeral = readNumeral(typed.replace(/%\s*$/, ""), "mixed");
  const value = numeral.kind === "amount" ? numeral.amount : undefined;
  if (value && !value.value.isNegative() && value.value.compare(Exact.count(100)) <= 0) return value;
  return fail({
    code: "bad-option",
    message: { de: `„${typed}“ ist keine Spanne.`, en: `"${typed}" is not a spread.` },
    hint: { de: "Nennen Sie Prozent von 0 bis 100, etwa 7,5.", en: "Give a percentage from 0 to 100, such as 7,5." },
  });
}

const noAdjustment = (from: Day): Problem => ({
  code: "no-next-adjustment",
  message: {
    de: `Kein Preis dieses Tarifs wird ab dem ${shortDay(from)} nach einer Formel angepasst.`,
    en: `No price of this tariff is adjusted by a formula from ${from} on.`,
  },
  hint: {
    de: "Eine Prognose gibt es nur für Preise mit Anpassungsterminen.",
    en: "There is a forecast only for prices with adjustment days.",
  },
});
