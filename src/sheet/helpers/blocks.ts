/** Helpers that stand on a line of their own and give tables and formulas. */
import { amountLinesOf } from "../../engine/calculation.ts";
import type { PriceLine } from "../../engine/price-line.ts";
import { fail } from "../../values/diagnostic.ts";
import { exampleBlocks } from "../blocks/example.ts";
import { clauseIntroduction, formulaBlocks } from "../blocks/formula.ts";
import { indexTables } from "../blocks/index-table.ts";
import {
  FIGURES,
  groupedRows,
  LABELS,
  type Layout,
  priceTable,
  titleOf,
  UNITS,
  vatKey,
  withUnitInHead,
} from "../blocks/price-table.ts";
import { clauseExamples } from "../blocks/row-results.ts";
import { variableTable } from "../blocks/variable-table.ts";
import { vatChangeBlocks, vatNote } from "../blocks/vat.ts";
import { type Clause, clausesOf } from "../clause.ts";
import type { Block } from "../document.ts";
import type { HelperCall, Helpers } from "../template/helper.ts";
import type { Value } from "../template/value.ts";
import { cell, remark, figureText, type Piece, textOf } from "../text.ts";
import * as problems from "./problems.ts";
import { amountLineOf, clausesFor, linesInForce, linesOf, operandsOf, sharedBy, valuesOf } from "./select.ts";
import { basePriceOf } from "./sentence.ts";

export const blocks = (...all: readonly (readonly Block[])[]): Value => ({ kind: "blocks", blocks: all.flat() });

const LAYOUT_OPTIONS = { title: "text", groups: "flag" } as const;

export function layoutOf({ options }: HelperCall): Layout {
  const title = options.get("title");
  return { title: typeof title === "string" ? title : undefined, withGroups: options.get("groups") !== false };
}

/** Where a price's rows have different clauses, each is introduced by the rows that it is for. */
function perClause({ sheet, args: [id = ""] }: HelperCall, blocksOf: (clause: Clause) => readonly Block[]): Value {
  const clauses = clausesFor(sheet.calculation, id);
  return blocks(
    ...clauses.map((clause) => [...(clauses.length > 1 ? [clauseIntroduction(clause)] : []), ...blocksOf(clause)]),
  );
}

/** A footnote on a column's head. `{vat}` in it is the rate that all rows share. */
function headNote({ sheet, args, options }: HelperCall, option: string, lines: readonly PriceLine[]): Piece {
  const note = options.get(option);
  if (typeof note !== "string") return undefined;
  const taxed = amountLinesOf(lines);
  const rate = (): Piece => {
    sharedBy(taxed, args.join(", ") || "priceTable", vatKey);
    return figureText((taxed[0] ?? fail(problems.lacks(args.join(", "), problems.AN_AMOUNT))).vat, "%");
  };
  return sheet.footnote(textOf(note.split("{vat}").map((part, index) => [index > 0 && rate(), part])));
}

export const BLOCK_HELPERS: Helpers = {
  priceTable: {
    parameters: ["price*"],
    options: {
      ...LAYOUT_OPTIONS,
      first: ["net", "gross"],
      secondUnit: "flag",
      unitInHead: "flag",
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
      const marks = { net: headNote(call, "netNote", lines), gross: headNote(call, "grossNote", lines) };
      const table = priceTable(sheet, lines, {
        ...layoutOf(call),
        grossFirst: options.get("first") === "gross",
        secondUnit,
        marks,
      });
      return blocks(
        [options.get("unitInHead") === true ? withUnitInHead(table) : table],
        note.length > 0 ? [remark(note)] : [],
      );
    },
  },
  basePriceTable: {
    parameters: ["price*"],
    options: LAYOUT_OPTIONS,
    run: (call) => {
      const { sheet, args } = call;
      const lines = amountLinesOf(linesOf(sheet.calculation, args)).filter(basePriceOf);
      if (lines.length === 0)
        return args.length > 0 ? fail(problems.lacks(args.join(", "), problems.A_BASE_PRICE)) : blocks();
      const rows = groupedRows(sheet, lines, layoutOf(call), 3, (line, label) => [
        {
          cells: [
            cell(label.filter(({ note }) => !note)),
            cell(line.row.unit),
            cell(line.kind === "amount" && basePriceOf(line)?.figure),
          ],
        },
      ]);
      const head = [
        cell(titleOf(sheet, lines, layoutOf(call), "Preis")),
        cell("Einheit"),
        cell(lines.every(({ row }) => row.basis === "net") ? "Basispreis netto" : "Basispreis"),
      ];
      return blocks([{ kind: "table", columns: [LABELS, UNITS, FIGURES], head, rows }]);
    },
  },
  formula: {
    parameters: ["price"],
    options: { braces: "flag" },
    run: (call) =>
      perClause(call, (clause) => formulaBlocks(call.sheet.calculation, clause, call.options.get("braces") !== false)),
  },
  variableTable: {
    parameters: ["price"],
    options: { rowValues: "flag" },
    run: (call) =>
      perClause(call, (clause) => [
        variableTable(call.sheet.calculation, clause, call.options.get("rowValues") !== false),
      ]),
  },
  example: {
    parameters: ["price"],
    options: { caption: "flag" },
    run: ({ sheet: { calculation }, args: [id = ""], options }) => {
      const withCaption = options.get("caption") !== false;
      const clauses = clausesOf(calculation, linesInForce(calculation, id));
      if (clauses.length === 0) return blocks(exampleBlocks(calculation, amountLineOf(calculation, id), withCaption));
      return blocks(...clauses.map((clause) => clauseExamples(calculation, clause, withCaption)));
    },
  },
  indexTable: {
    parameters: ["variable*"],
    options: { price: "price" },
    run: ({ sheet: { calculation }, args, options }) => {
      const price = options.get("price");
      const id = typeof price === "string" ? price : undefined;
      const means = () =>
        operandsOf(id === undefined ? calculation.lines : linesInForce(calculation, id)).filter(
          ({ derivation }) => derivation?.kind === "mean",
        );
      return blocks(
        indexTables(
          calculation.tariff,
          args.length > 0 ? args.flatMap((name) => valuesOf(calculation, name, id)) : means(),
        ),
      );
    },
  },
  vatChange: {
    parameters: [],
    run: ({ sheet }) => ({ kind: "blocks", blocks: vatChangeBlocks(sheet.calculation), isVatNotice: true }),
  },
};
