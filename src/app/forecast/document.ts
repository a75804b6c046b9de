/** A forecast as a Document, for the PDF and the terminal. */
import { amountText, type Say, signed } from "../../diff/report/parts.ts";
import { chart } from "../../sheet/chart.ts";
import type { Block, Document, Row } from "../../sheet/document.ts";
import { SAMPLE_NOTICE } from "../../sheet/sample.ts";
import { FIGURES, HIGHLIGHTED, LABELS, rowOf, table } from "../../sheet/table.ts";
import {
  bold,
  box,
  caption,
  joined,
  paragraph,
  type Piece,
  plainText,
  PROVISIONAL,
  remark,
  small,
  t,
  textOf,
} from "../../sheet/text.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { Amount } from "../../values/amount.ts";
import { longDay, periodInWords, shortDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import type { Language } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import type { Period } from "../../values/period.ts";
import type { Courses, Forecast, ForecastValue } from "../../values/results.ts";

interface Subject {
  readonly result: Forecast;
  readonly tariff: Tariff;
  readonly isSample: boolean;
}

const inOrder = <T>({ low, unchanged, high }: Courses<T>): T[] => [low, unchanged, high];
const amounts = (courses: Courses<string>): Piece[] => inOrder(courses).map((each) => amountText(each));

/** With `most`, it is for the page: no more prices or customers are shown, and there is a chart. */
export function forecastDocument({ result, tariff, isSample }: Subject, language: Language, most?: number): Document {
  const say: Say = (german, english) => (language === "de" ? german : english);
  const [date, spread] = [result.date as Day, amountText(result.spread, "%")];
  const courses = say(["niedrig", "unverändert", "hoch"], ["low", "unchanged", "high"]);
  const section = (title: string, second: string, rows: readonly Row[], all = rows.length): Block[] => [
    ...(all > 0 ? [table([LABELS, FIGURES, FIGURES, HIGHLIGHTED, FIGURES], [title, second, ...courses], rows)] : []),
    ...(rows.length < all ? [remark(`Aus Platzgründen nicht gezeigt: ${all - rows.length} von ${all} Zeilen.`)] : []),
  ];
  const assumption = result.values.some(({ rest }) => rest)
    ? say(
        t`Was noch nicht veröffentlicht ist, liegt ${spread} unter dem letzten bekannten Wert (niedrig), bleibt bei ihm (unverändert) oder liegt ${spread} darüber (hoch). Das sind Annahmen, keine Grenzen.`,
        t`What is not out yet lies ${spread} below the last known value (low), stays at it (unchanged), or lies ${spread} above it (high). These are assumptions, not limits.`,
      )
    : say("Alle Indexwerte sind schon bekannt.", "All index values are known already.");
  const rest = say(" Alles andere bleibt wie eingetragen.", " All else stays as it was last entered.");

  // Where rows must go, each price keeps its first one.
  const places = groupBy(result.prices, ({ id }) => id.split(".")[0]).flatMap((rows) => [...rows.entries()]);
  places.sort(([one], [other]) => one - other);
  const shown = new Set(places.slice(0, most).map(([, price]) => price));
  const priceRows = result.prices
    .filter((price) => shown.has(price))
    .map(({ label, unit, net, history }) =>
      rowOf(
        [label, " ", small(unit)],
        [amountText(net.before), history.at(-1)?.provisional && PROVISIONAL],
        ...amounts(net),
      ),
    );
  const costRows = result.costs.slice(0, most).map(({ label, gross, percent }) => {
    const changes = inOrder(percent).map((each) => each !== null && small("\n", signed(Amount.of(each), "%")));
    return rowOf(label, amountText(gross.before), ...amounts(gross).map((each, at) => [each, changes[at]]));
  });
  const valueRows = result.values.map((value) => valueRow(value, say, language));
  return {
    title: say("Preisprognose", "Price forecast"),
    subtitles: [
      textOf(joined([tariff.title, tariff.subtitle], ", ")),
      textOf(say(`für die Anpassung zum ${longDay(date)}`, `for the adjustment of ${date}`)),
    ],
    supplier: tariff.supplier.name,
    date,
    draft: true,
    blocks: [
      ...(isSample ? [SAMPLE_NOTICE] : []),
      box(paragraph(bold(say("Kein Preisblatt. ", "Not a price sheet. ")), assumption, rest)),
      ...section(say("Indexwerte", "Index values"), say("bekannt", "known"), valueRows),
      ...section(say("Preise, netto", "Prices, net"), say("bisher", "so far"), priceRows, result.prices.length),
      ...section(
        say("Kosten im Jahr, Euro brutto", "Cost a year, euros gross"),
        say("bisher", "so far"),
        costRows,
        result.costs.length,
      ),
      ...(most === undefined ? [] : historyBlocks(result)),
    ],
    footnotes: [],
  };
}

function valueRow(entry: ForecastValue, say: Say, language: Language): Row {
  const { name, label, window, known, of, last_known: last, rest, value } = entry;
  const words = (period: string): string => periodInWords(period as Period, language);
  const notes = [
    !!window && [...new Set([window.first, window.last])].map(words).join(say(" bis ", " to ")),
    !!rest && [say("zuletzt ", "last "), amountText(rest.unchanged), last !== null && ` (${words(last)})`],
  ];
  const title = [label ? `${label} (${name})` : name, small("\n", joined(notes, "; "))];
  return rowOf(title, `${known} ${say("von", "of")} ${of}`, ...amounts(value));
}

/** Of the first price for consumption, which is what customers ask about. */
function historyBlocks({ prices, date }: Forecast): Block[] {
  const price = prices.find(({ unit }) => /Wh$|m³$/.test(unit)) ?? prices[0];
  if (!price) return [];
  const { label, unit, net, history } = price;
  const point = (name: Piece, amount: string) => ({
    label: textOf(name),
    value: amountText(amount),
    at: Amount.of(amount).value,
  });
  const range = net.low !== net.high && ["\n", amountText(net.low), " bis ", amountText(net.high)];
  const points = [
    ...history.map((each) => point([shortDay(each.date as Day), each.provisional && ["\n", "vorläufig"]], each.net)),
    point([bold("Prognose"), range], net.unchanged),
  ];
  const title = `${label} in ${unit}, netto: bisher und ab ${shortDay(date as Day)}`;
  const spoken = points
    .map((each) => `${plainText(each.label).replace("\n", ", ")}: ${plainText(each.value)}`)
    .join("; ");
  return [caption(title), chart("steps", `${title}. ${spoken}`, points)];
}
