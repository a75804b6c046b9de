/** Helpers for a sheet of many tables, whose template does not know the tariff's prices. */
import { amountLinesOf } from "../../engine/calculation.ts";
import type { PriceLine } from "../../engine/price-line.ts";
import { fail } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import { suggest } from "../../values/nearest.ts";
import { heatNetworkTable } from "../blocks/heat-network.ts";
import { priceMatrix } from "../blocks/price-matrix.ts";
import { priceTable } from "../blocks/price-table.ts";
import { timeWindowTables } from "../blocks/time-windows.ts";
import { pathKey, variantsOf } from "../blocks/variants.ts";
import { netNote, vatNote } from "../blocks/vat.ts";
import type { Table, Text } from "../document.ts";
import { sectionsOf } from "../sections.ts";
import { withColumns } from "../table.ts";
import { block, type Helpers, type Sheet } from "../template/helper.ts";
import { plainText, remark } from "../text.ts";
import { blocks } from "./call.ts";
import { linesOf } from "./select.ts";

/** A grid with more empty cells than this reads worse than a list. */
const LEAST_FILLED = 0.7;
const MOST_FIGURE_COLUMNS = 8;
const GROSS_COLUMN = 3;

export const SECTION_HELPERS: Helpers = {
  sectionTable: block("Tabelle eines Abschnitts", {
    de: "Die Preise des genannten Abschnitts als Raster oder Liste; ohne Angabe alle.",
    en: "The prices of the section with this label, or all, as a grid or a list.",
    parameters: ["text?"],
    options: { gridTitle: "text" },
    run: ({ sheet, args: [label], texts }) => {
      const { calculation } = sheet;
      const sections = sectionsOf(calculation);
      const lines = label
        ? (sections.get(label) ?? unknownSection(label, [...sections.keys()]))
        : [...calculation.lines];
      const all = [...sections.values()];
      const [note, before] = [lines, all[all.indexOf(lines) - 1] ?? []].map((each) =>
        hasGross(sheet, each) ? vatNote(each) : netNote(each),
      );
      // Sections that are taxed alike say so once.
      const isNews = note?.length && plainText(note) !== plainText(before ?? []);
      return blocks(
        [gridOf(sheet, lines, texts.get("gridTitle")) ?? listOf(sheet, lines)],
        isNews ? [remark(note)] : [],
        timeWindowTables(calculation, lines),
      );
    },
  }),
  timeWindows: block("Zeitfenster", {
    de: "Zu welchen Zeiten welcher Preis gilt.",
    en: "The times at which each row holds.",
    parameters: ["price*"],
    run: ({ sheet: { calculation }, args }) => blocks(timeWindowTables(calculation, linesOf(calculation, args))),
  }),
  heatNetwork: block("Angaben zum Wärmenetz", {
    de: "Netzverluste, Primärenergiefaktor und die übrigen Kennzahlen.",
    en: "The latest value of each figure of the heat network, with its year.",
    parameters: [],
    run: ({ sheet }) => blocks(heatNetworkTable(sheet.calculation)),
  }),
};

const isTaxed = (lines: readonly PriceLine[]): boolean => amountLinesOf(lines).some(({ isVatDue }) => isVatDue);
const hasGross = ({ calculation }: Sheet, lines: readonly PriceLine[]): boolean =>
  calculation.tariff.audience === "consumer" && isTaxed(lines);

/** `undefined` unless the rows' words fill a table of two dimensions. Only a list shows a waiver. */
function gridOf(sheet: Sheet, lines: readonly PriceLine[], title: Text | undefined): Table | undefined {
  const cells = variantsOf(sheet.calculation.tariff, lines);
  const count = (...keys: ("price" | "name" | "detail")[]): number =>
    groupBy(cells, (cell) => keys.map((key) => (key === "price" ? cell.price.id : pathKey([cell[key]]))).join("\n"))
      .length;
  const isPlaced = cells.every(({ price }) => price.hasRows) && count("price", "name", "detail") === cells.length;
  if (!isPlaced || amountLinesOf(lines).some(({ waiver }) => waiver)) return undefined;
  const sides = hasGross(sheet, lines) ? (["net", "gross"] as const) : (["net"] as const);
  const fits = (rows: number, columns: number): boolean =>
    columns > 1 && columns * sides.length <= MOST_FIGURE_COLUMNS && cells.length >= LEAST_FILLED * rows * columns;
  const isByGroup = count("name") > 1 && count("detail") > 1 && fits(count("name"), count("price", "detail"));
  if (!isByGroup && !fits(count("name", "detail"), count("price"))) return undefined;
  return priceMatrix(sheet, lines, { down: isByGroup ? "group" : "row", sides, title });
}

function listOf(sheet: Sheet, lines: readonly PriceLine[]): Table {
  const net = isTaxed(lines) ? "netto" : "Betrag";
  const layout = { title: undefined, withGroups: true, grossFirst: false, secondUnit: undefined, withVatColumn: true };
  const whole = priceTable(sheet, lines, { ...layout, heads: { unit: "Einheit", net, gross: "brutto" } });
  return withColumns(whole, (column) => hasGross(sheet, lines) || column !== GROSS_COLUMN);
}

function unknownSection(label: string, known: readonly string[]): never {
  const message = { de: `Kein Preis steht im Abschnitt „${label}“.`, en: `No price is in the section "${label}".` };
  return fail({ code: "unknown-section", message, hint: suggest(label, known) });
}
