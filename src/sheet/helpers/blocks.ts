/** Helpers that stand on a line of their own and give tables and formulas. */
import { amountLinesOf } from "../../engine/calculation.ts";
import type { PriceLine } from "../../engine/price-line.ts";
import { rebasingsOf } from "../../engine/rebasing.ts";
import { fail } from "../../values/diagnostic.ts";
import { basePriceOf } from "../blocks/entries.ts";
import { exampleBlocks, RESULTS } from "../blocks/example.ts";
import { clauseIntroduction, formulaBlocks } from "../blocks/formula.ts";
import { indexTables } from "../blocks/index-table.ts";
import { basePriceTable, priceTable, withUnitInHead } from "../blocks/price-table.ts";
import { rebasingBlocks } from "../blocks/rebasing.ts";
import { clauseExamples } from "../blocks/row-results.ts";
import { variableTable } from "../blocks/variable-table.ts";
import { vatChangeBlocks, vatNote } from "../blocks/vat.ts";
import { type Clause, clausesOf } from "../clause.ts";
import type { Block, Run, Table } from "../document.ts";
import { block, type HelperCall, type Helpers } from "../template/helper.ts";
import type { Value } from "../template/value.ts";
import { figureText, type Piece, remark, textOf } from "../text.ts";
import { blocks, LAYOUT_OPTIONS, layoutOf, textOption } from "./call.ts";
import * as problems from "./problems.ts";
import {
  amountLineOf,
  clausesFor,
  isInForce,
  linesInForce,
  linesOf,
  operandsOf,
  sharedVat,
  valuesOf,
} from "./select.ts";

/** Where a price's rows have different clauses, each is introduced by the rows that it is for. */
function perClause({ sheet, args: [id = ""] }: HelperCall, blocksOf: (clause: Clause) => readonly Block[]): Value {
  const clauses = clausesFor(sheet.calculation, id);
  return blocks(
    ...clauses.map((clause) => [...(clauses.length > 1 ? [clauseIntroduction(clause)] : []), ...blocksOf(clause)]),
  );
}

/** A footnote on a column's head. `{vat}` in it is the rate that all rows share. */
function headNote(call: HelperCall, option: string, lines: readonly PriceLine[]): Piece {
  const note = call.texts.get(option);
  if (!note?.length) return undefined;
  const rate = (): Piece => figureText(sharedVat(lines, call.args.join(", ") || "priceTable"), "%");
  const withRate = (run: Run): Piece => run.text.split("{vat}").map((text, at) => [at > 0 && rate(), { ...run, text }]);
  return call.sheet.footnote(textOf(note.map(withRate)));
}

const PRICE_TABLE_OPTIONS = { ...LAYOUT_OPTIONS, unitInHead: "flag", netHead: "text" } as const;

const withUnitPlaced = ({ options }: HelperCall, table: Table): Table =>
  options.get("unitInHead") === true ? withUnitInHead(table) : table;

export const BLOCK_HELPERS: Helpers = {
  priceTable: block("Preistabelle", {
    de: "Netto und brutto der gewählten Preise, in dieser Reihenfolge. Was nicht gilt, bleibt weg.",
    en: "Netto and brutto of these prices and rows, in this order. Rows that are not in force are left out, and one that ends before the next adjustment says so.",
    parameters: ["price*"],
    options: {
      ...PRICE_TABLE_OPTIONS,
      first: ["net", "gross"],
      secondUnit: "flag",
      vatColumn: "flag",
      grossHead: "text",
      unitHead: "text",
      vatNote: "flag",
      netNote: "text",
      grossNote: "text",
    },
    run: (call) => {
      const { sheet, args, options } = call;
      const lines = linesOf(sheet.calculation, args);
      if (lines.length === 0) return blocks();
      const secondUnit = options.has("secondUnit") ? options.get("secondUnit") === true : undefined;
      const note = options.get("vatNote") === false ? [] : vatNote(lines);
      const heads = {
        unit: call.texts.get("unitHead") ?? "Einheit",
        net: [call.texts.get("netHead") ?? "netto", headNote(call, "netNote", lines)],
        gross: [call.texts.get("grossHead") ?? "brutto", headNote(call, "grossNote", lines)],
      };
      const table = priceTable(sheet, lines, {
        ...layoutOf(call),
        grossFirst: options.get("first") === "gross",
        secondUnit,
        withVatColumn: options.get("vatColumn") !== false,
        heads,
      });
      return blocks([withUnitPlaced(call, table)], note.length > 0 ? [remark(note)] : []);
    },
  }),
  basePriceTable: block("Tabelle der Basispreise", {
    de: "Die Preise, von denen die Formeln ausgehen.",
    en: "The base prices, with the same choice of rows as the price table.",
    parameters: ["price*"],
    options: PRICE_TABLE_OPTIONS,
    run: (call) => {
      const { sheet, args } = call;
      const withBase = (ids: readonly string[]) =>
        amountLinesOf(linesOf(sheet.calculation, ids)).filter((line) => basePriceOf(sheet.calculation, line));
      const lacking = args.find((id) => isInForce(sheet.calculation, id) && withBase([id]).length === 0);
      if (lacking) fail(problems.lacks(lacking, problems.A_BASE_PRICE));
      const lines = withBase(args);
      return blocks(
        lines.length > 0
          ? [withUnitPlaced(call, basePriceTable(sheet, lines, layoutOf(call), call.texts.get("netHead")))]
          : [],
      );
    },
  }),
  formula: block("Formel", {
    de: "Die gezeichnete Formel, dazu die Formeln der Variablen darin.",
    en: "The formula's graphic, and those of the variables in it.",
    parameters: ["price"],
    options: { braces: "flag", sub: "text" },
    run: (call) =>
      perClause(call, (clause) =>
        formulaBlocks(call.sheet.calculation, clause, call.options.get("braces") !== false, call.texts.get("sub")),
      ),
  }),
  variableTable: block("Tabelle der Formelzeichen", {
    de: "Jedes Zeichen mit Bedeutung, Wert, Basiswert, Einheit, Zeitraum und Quelle.",
    en: "Each symbol with meaning, value, base value, unit, period and source.",
    parameters: ["price"],
    options: { rowValues: "flag" },
    run: (call) =>
      perClause(call, (clause) => [
        variableTable(call.sheet.calculation, clause, call.options.get("rowValues") !== false),
      ]),
  }),
  example: block("Berechnungsbeispiel", {
    de: "Die Rechnung Schritt für Schritt. Bei mehreren Zeilen für die erste, die übrigen folgen als Tabelle.",
    en: "The worked example. For a price with rows: its first row, then a table of those that take the same steps.",
    parameters: ["price"],
    options: { caption: "flag", units: "flag", sub: "text", result: RESULTS },
    run: ({ sheet: { calculation }, args: [id = ""], options, texts }) => {
      const shown = {
        withCaption: options.get("caption") !== false,
        withUnits: options.get("units") === true,
        subscript: texts.get("sub"),
        result: RESULTS.find((each) => each === options.get("result")) ?? "steps",
      };
      const clauses = clausesOf(calculation, linesInForce(calculation, id));
      if (clauses.length === 0) return blocks(exampleBlocks(calculation, amountLineOf(calculation, id), shown));
      return blocks(...clauses.map((clause) => clauseExamples(calculation, clause, shown)));
    },
  }),
  indexTable: block("Tabelle der Indexwerte", {
    de: "Die einzelnen Werte des Zeitraums und ihr Mittel.",
    en: "The values in the window and their mean. With `across=true`, `title`, `label` and `meanLabel` name its three lines.",
    parameters: ["variable*"],
    options: { price: "price", across: "flag", title: "text", label: "text", meanLabel: "text" },
    run: (call) => {
      const [{ calculation }, id] = [call.sheet, textOption(call, "price")];
      const named = call.args.flatMap((name) => valuesOf(calculation, name, id));
      const all =
        call.args.length > 0 ? [] : operandsOf(id === undefined ? calculation.lines : linesInForce(calculation, id));
      const means = all.filter(({ derivation }) => derivation?.kind === "mean");
      const across = call.options.get("across") === true;
      const [idle] = across ? [] : [...call.texts.keys()].filter((key) => key !== "price");
      if (idle) fail(problems.onlyWith(idle, "across=true"));
      return blocks(indexTables(calculation.tariff, [...named, ...means], across ? call.texts : undefined));
    },
  }),
  rebasing: block("Umstellung von Indizes", {
    de: "Die letzte Umstellung jedes Index auf ein neues Basisjahr.",
    en: "The latest rebasing of each index in use.",
    parameters: [],
    run: ({ sheet }) => blocks(...rebasingsOf(sheet.calculation).map(rebasingBlocks)),
  }),
  vatChange: block("Neuer Steuersatz", {
    de: "Die neuen Bruttopreise, falls sich die Umsatzsteuer ändert, solange das Preisblatt gilt.",
    en: "The new gross prices if VAT changes while the sheet holds. Those of any other printed price stand at the end.",
    parameters: ["price*"],
    run: ({ sheet: { calculation }, args }) =>
      blocks(vatChangeBlocks({ ...calculation, lines: linesOf(calculation, args) })),
  }),
};
