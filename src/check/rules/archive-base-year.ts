/** An index on a new base year over a base value on the old one gives a plausible price that nobody agreed to. */
import { inputsBehind, samplesOf } from "../../engine/trace.ts";
import { datesOf } from "../../tariff/dated.ts";
import { variableNamed } from "../../tariff/scope.ts";
import { periodInWords, shortDay } from "../../values/calendar-words.ts";
import { oncePer } from "../../values/cache.ts";
import type { Localized } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import type { PublishedSheet } from "../../engine/past.ts";
import { publishedRows } from "../published-rows.ts";
import { type Overlap, overlapsOf } from "../revisions.ts";
import { allowing, type Flaw, type Subject } from "../rule.ts";

/** Offices revise single values by less. A new base year moves every value by one factor. */
const LEAST_SHIFT = { ofSeveral: Exact.of("0.02"), ofOne: Exact.of("0.03"), underSameBaseYear: Exact.of("0.15") };

export function archiveBaseYear({ calculation }: Pick<Subject, "calculation">): Flaw[] {
  const { engine, tariff } = calculation;
  const overlapsIn = oncePer((sheet: PublishedSheet) => overlapsOf(sheet, engine));
  return publishedRows(calculation).flatMap(({ line: { row, trace }, sheet, adjustedOn }) => {
    const inputs = trace.published ? [] : inputsBehind(trace.evaluation, trace.charged);
    return inputs.flatMap(({ name, variable, origin, day: readOn }): Flaw | [] => {
      if (!variable || !("series" in origin) || readOn !== trace.adjustedOn) return [];
      const base = variableNamed(tariff, row, variable.base);
      const isRatio =
        base !== undefined ||
        variable.role !== undefined ||
        inputs.some((each) => each.name === name && each.day < readOn);
      const isRebased = [variable.series, variable.indexBase, base?.value, base?.formula].some((dated) =>
        datesOf(dated).some((from) => adjustedOn < from && from <= readOn),
      );
      const overlaps =
        isRatio && !isRebased ? overlapsIn(sheet).filter(({ now }) => now.name === origin.series.name) : [];
      const sign = signOfNewBase(overlaps, sheet.file);
      if (!sign) return [];
      const from = shortDay(trace.adjustedOn);
      const byHand = base
        ? {
            de: `tragen Sie bei ${base.name} unter „value“ den Basiswert der neuen Reihe mit dem Datum ${from} ein`,
            en: `enter the new series' base value at ${base.name}, under "value" with the date ${from}`,
          }
        : {
            de: `nennen Sie die Reihe bei ${name} unter „series“ noch einmal, mit dem Datum ${from}`,
            en: `name the series once more at ${name}, under "series" with the date ${from}`,
          };
      const command = `rebase ${tariff.file} ${name} --date ${from}`;
      return {
        span: variable.span,
        related: samplesOf(origin)
          .slice(0, 1)
          .map(({ observation }) => observation.span),
        message: {
          de: `Die Reihe von ${name} steht auf einem anderen Basisjahr als ihr Basiswert: ${sign.de}`,
          en: `The series of ${name} is on another base year than its base value: ${sign.en}`,
        },
        hint: allowing({
          lead: `Legen Sie die alte Reihe neben die neue, und stellen Sie den Index um („${command}“; --series oder --index-base nennt die neue). Haben Sie die alte nicht mehr, ${byHand.de}. Wurden die Werte nur revidiert`,
          verb: `bestätigen Sie das bei ${name} mit`,
          comment: "„# allow base-year: Grund“",
          en: `Put the old series beside the new one, and convert with "${command}"; --series or --index-base names the new one. If the old one is gone, ${byHand.en}. If the values were merely revised, confirm that at ${name} with "# allow base-year: reason".`,
        }),
      };
    });
  });
}

function signOfNewBase(overlaps: readonly Overlap[], file: string): Localized | undefined {
  const [first] = overlaps;
  const [was, now] = [first?.was.base, first?.now.base].map((base) => base?.replace(/\s/g, ""));
  if (was && now && was !== now)
    return { de: `In ${file} galt ${was}, die Datei hat ${now}.`, en: `${file} had ${was}, and the file has ${now}.` };
  const pairs = overlaps.flatMap((overlap) => overlap.pairs).filter((pair) => !pair.was.amount.value.isZero());
  const shifts = pairs.map((pair) => pair.now.amount.value.dividedBy(pair.was.amount.value).minus(Exact.ONE));
  const least =
    pairs.length > 2 ? LEAST_SHIFT.ofSeveral : was && now ? LEAST_SHIFT.underSameBaseYear : LEAST_SHIFT.ofOne;
  const isShifted = [least, least.negated()].some((limit) =>
    shifts.every((shift) => shift.dividedBy(limit).compare(Exact.ONE) > 0),
  );
  const [pair] = pairs;
  if (!pair || !isShifted) return undefined;
  const [old, fresh] = [pair.was.amount.toGerman(), pair.now.amount.toGerman()];
  return {
    de: `Alle schon veröffentlichten Werte sind verschoben, etwa ${periodInWords(pair.was.period)} von ${old} in ${file} auf ${fresh}.`,
    en: `All values that were published have shifted, such as ${pair.was.period} from ${old} in ${file} to ${fresh}.`,
  };
}
