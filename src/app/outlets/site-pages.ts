/** What the website says around the sheets. Its pages are Documents, so they look and read like an HTML sheet. */
import { chart } from "../../sheet/chart.ts";
import type { Block, Row, Run } from "../../sheet/document.ts";
import { FIGURES, HIGHLIGHTED, LABELS, rowOf, table, UNITS } from "../../sheet/table.ts";
import { bold, box, caption, cell, joined, NO_BREAK, paragraph, type Piece } from "../../sheet/text.ts";
import { plainText, remark, small, textOf, wideCell } from "../../sheet/text.ts";
import { Amount } from "../../values/amount.ts";
import { longDay, shortDay } from "../../values/calendar-words.ts";
import { type Day, yearOf } from "../../values/day.ts";
import { nameOf } from "../../values/files.ts";
import { groupBy } from "../../values/group.ts";
import type { Publication, PublishedTariff } from "./published-tariffs.ts";
import { historiesOf, holdsOn, type Stretch } from "./timeline.ts";

/** A tariff as the site shows it on one day. */
export interface Network extends PublishedTariff {
  readonly name: string;
  /** The latest sheet that has begun. */
  readonly inForce: Publication | undefined;
  /** The last day of the first of its prices that is due to be adjusted. */
  readonly expiredOn: Day | undefined;
  readonly announced: readonly Publication[];
  readonly histories: readonly (readonly Stretch[])[];
  readonly today: Day;
}

export function networkOn(tariff: PublishedTariff, today: Day): Network {
  const { id, sheets } = tariff;
  const inForce = sheets.findLast(({ date }) => date <= today);
  const document = sheets.findLast(({ content }) => content)?.content?.record.document;
  const undated = document?.subtitles.map(plainText).filter((line) => !line.includes(String(yearOf(document.date))));
  const histories = historiesOf(sheets);
  const expired = historiesOf(inForce ? [inForce] : []).flatMap((history) => {
    const { id: price, until } = history.at(-1) ?? {};
    const isDropped = inForce?.content?.calculation.lines.some(({ row }) => row.id === price && row.until === until);
    return until && until < today && !isDropped ? until : [];
  });
  const name = document ? [document.title, ...(undated ?? [])].join(", ") : id;
  const announced = sheets.filter(({ date }) => date > today);
  return { ...tariff, name, inForce, expiredOn: expired.sort()[0], announced, histories, today };
}

export const INDEX_PAGE = "index.html";
export const networkFile = ({ id }: Network, ending: "html" | "json"): string => `${id}-preise.${ending}`;
export const sheetPage = ({ path }: Publication): string => nameOf(path).replace(/pdf$/i, "html");

const link = (text: string, file: string): Run => ({ text, link: `./${encodeURIComponent(file)}` });
const heading = (...text: Piece[]): Block => ({ kind: "heading", level: 1, text: textOf(text) });
const section = (title: string, blocks: readonly Block[]): Block[] =>
  blocks.length ? [heading(title), ...blocks] : [];
const pdfLink = ({ path }: Publication): Run => link(`als${NO_BREAK}PDF`, nameOf(path));
const ALL_PRICES = link("Alle Preisblätter", INDEX_PAGE);

function sheetLine(sheet: Publication, ...opening: Piece[]): Block {
  const name = `${sheet.provisional ? "Vorläufiges " : ""}Preisblatt ab ${longDay(sheet.date)}`;
  const links = joined([sheet.content ? link(name, sheetPage(sheet)) : name, pdfLink(sheet)], " · ");
  return paragraph(
    opening,
    links,
    sheet.correction && ["\n", small(`Berichtigte Fassung. Grund: ${sheet.correction}`)],
  );
}

const sheetList = (sheets: readonly Publication[]): Block[] =>
  sheets.length > 0 ? [{ kind: "list", items: sheets.map((sheet) => [sheetLine(sheet)]) }] : [];

const statusOf = ({ expiredOn }: Network): string => (expiredOn ? "Zuletzt veröffentlicht" : "Zurzeit gültig");

const expiry = ({ expiredOn }: Network): Block[] =>
  expiredOn ? [paragraph(`Einzelne oder alle Preise dieses Blatts galten nur bis zum ${longDay(expiredOn)}.`)] : [];

export function indexBlocks(networks: readonly Network[]): Block[] {
  if (networks.length === 0) return [paragraph("Zurzeit ist kein Preisblatt veröffentlicht.")];
  return networks.map((network) =>
    box(
      heading(link(network.name, networkFile(network, "html"))),
      ...(network.inForce ? [sheetLine(network.inForce, bold(`${statusOf(network)}: `))] : []),
      ...network.announced.map((sheet) => sheetLine(sheet, bold("Angekündigt: "))),
    ),
  );
}

/** What stands above a published sheet: links to the other pages, and a notice if it is not in force. */
export function sheetOpening(network: Network, sheet: Publication): Block[] {
  const ways = [ALL_PRICES, link("Preisentwicklung", networkFile(network, "html")), pdfLink(sheet)];
  const next = network.sheets.find(({ date }) => date > sheet.date);
  const status =
    sheet.date > network.today
      ? [paragraph(bold("Angekündigt. "), `Dieses Preisblatt gilt ab dem ${longDay(sheet.date)}.`)]
      : next && sheet !== network.inForce
        ? [sheetLine(next, bold("Nicht mehr gültig. "), "Abgelöst durch: ")]
        : expiry(network);
  return [paragraph(joined(ways, " · ")), ...status.map((each) => box(each))];
}

export function networkBlocks(network: Network, facts: readonly Block[]): Block[] {
  const { inForce, announced, sheets, histories, today } = network;
  const prices = histories.flatMap((history) => history.filter((price) => holdsOn(price, today)));
  const rows = prices.map((price) => priceRow(price, price.label));
  const current = [
    ...(inForce ? [box(sheetLine(inForce))] : []),
    ...expiry(network),
    ...(rows.length > 0 ? [priceTable(`Preis am ${shortDay(today)}`, rows), remark(ONLY_THE_SHEET_BINDS)] : []),
  ];
  return [
    paragraph(joined([ALL_PRICES, link("Preise als Daten (JSON)", networkFile(network, "json"))], " · ")),
    ...section(statusOf(network), current),
    ...section("Angekündigt", sheetList(announced)),
    ...section("Angaben zum Wärmenetz", facts),
    ...section("Preisentwicklung", historyBlocks(histories.filter((history) => history.length > 1))),
    ...section(
      "Frühere Preisblätter",
      sheetList(sheets.filter(({ date }) => inForce && date < inForce.date).reverse()),
    ),
  ];
}

const ONLY_THE_SHEET_BINDS = "Maßgeblich ist das Preisblatt mit seinen Bedingungen und Fußnoten.";

/** It is marked as a figure, because only figures are lined up on their comma. */
const digits = (amount: string | null): Piece =>
  !!amount && { text: Amount.of(amount).toGerman(), figure: "published" };

function priceRow({ unit, net, vat, gross, prefix, text, provisional }: Stretch, name: string): Row {
  const [label, before] = [[name, provisional && small(" (vorläufig)")], !!prefix && prefix + NO_BREAK];
  const tax = small(" · ", vat === "0" ? "ohne" : [digits(vat), `${NO_BREAK}%`], `${NO_BREAK}USt.`);
  return text === null
    ? rowOf([label, tax], unit, [before, digits(net)], [before, digits(gross)])
    : { cells: [cell(label), cell(unit), wideCell(2, text)] };
}

const priceTable = (first: string, rows: readonly Row[]): Block =>
  table([LABELS, UNITS, FIGURES, HIGHLIGHTED], [first, "Einheit", "netto", "brutto"], rows);

const MOST_STEPS = 8;

/** Charts for the first price of energy and the first other one, and a table of all. */
function historyBlocks(histories: readonly (readonly Stretch[])[]): Block[] {
  const charted = groupBy(histories, (history) => !!history.at(-1)?.unit.endsWith("Wh"));
  const charts = charted.flatMap(([history]) => {
    const { label, unit } = history.at(-1) ?? {};
    const steps = history
      .slice(-MOST_STEPS)
      .flatMap(({ from, gross, unit: own }) =>
        gross && own === unit
          ? { label: textOf(shortDay(from)), value: textOf(digits(gross)), at: Amount.of(gross).value }
          : [],
      );
    const title = `${label}, brutto in ${unit}`;
    return steps.length > 1 ? [caption(title), chart("steps", title, steps)] : [];
  });
  const days = ({ from, until }: Stretch): string =>
    until ? `${shortDay(from)} bis ${shortDay(until)}` : `ab ${shortDay(from)}`;
  const rows = histories.flatMap((history): Row[] => [
    { role: "group", cells: [wideCell(4, history.at(-1)?.label)] },
    ...history.toReversed().map((price): Row => ({ ...priceRow(price, days(price)), role: "member" })),
  ]);
  return rows.length > 0 ? [...charts, priceTable("Preis und Zeitraum", rows)] : [];
}
