/** Helpers that set several prices against one another: in two dimensions, by their components, and as one total. */
import { amountLinesOf } from "../../engine/calculation.ts";
import { titleParts } from "../../engine/labels.ts";
import { type Total, totalsPerKwh } from "../../engine/total-per-kwh.ts";
import { profileOf } from "../../tariff/sector.ts";
import { fail } from "../../values/diagnostic.ts";
import { breakdownTables } from "../blocks/breakdown.ts";
import { DOWN, priceMatrix } from "../blocks/price-matrix.ts";
import { netNote, vatNote } from "../blocks/vat.ts";
import { FIGURES, HIGHLIGHTED, LABELS, rowOf, table, UNITS } from "../table.ts";
import { block, type HelperCall, type Helpers } from "../template/helper.ts";
import { bold, joined, labelText, remark } from "../text.ts";
import { blocks } from "./call.ts";
import { COMPONENTS, lacks } from "./problems.ts";
import { linesOf } from "./select.ts";

const withGross = ({ sheet, options }: HelperCall): boolean =>
  (options.get("gross") ?? sheet.calculation.tariff.audience === "consumer") === true;

export const TABLE_HELPERS: Helpers = {
  priceMatrix: block("Preise als Raster", {
    de: "Mehrere Preise nebeneinander, etwa nach Zählergröße oder Tarif.",
    en: "The prices in a table of two dimensions.",
    parameters: ["price*"],
    options: { down: DOWN, gross: "flag", title: "text", vatNote: "flag" },
    run: (call) => {
      const { sheet, args, options, texts } = call;
      const lines = linesOf(sheet.calculation, args);
      if (lines.length === 0) return blocks();
      const matrix = priceMatrix(sheet, lines, {
        down: DOWN.find((each) => each === options.get("down")) ?? "row",
        sides: withGross(call) ? ["net", "gross"] : ["net"],
        title: texts.get("title"),
      });
      const note = withGross(call) ? vatNote(lines) : netNote(lines);
      return blocks([matrix], note.length > 0 && options.get("vatNote") !== false ? [remark(note)] : []);
    },
  }),
  breakdown: block("Bestandteile der Preise", {
    de: "Die Bestandteile, ihre Summe und der Rest.",
    en: "The components of the prices, their sum and the rest.",
    parameters: ["price*"],
    options: { previous: "flag", gross: "flag", rest: "flag", title: "text", sumLabel: "text", restLabel: "text" },
    run: (call) => {
      const { sheet, args, options, texts } = call;
      const { calculation } = sheet;
      const lacking = args.find((id) => {
        const lines = linesOf(calculation, [id]);
        return lines.length > 0 && lines.every(({ row }) => !row.contains);
      });
      if (lacking) fail(lacks(lacking, COMPONENTS));
      const rest = profileOf(calculation.tariff).hasOwnShare ? "Anteil des Versorgers" : "Verbleibender Anteil";
      return blocks(
        breakdownTables(
          calculation,
          amountLinesOf(linesOf(calculation, args)).filter(({ row }) => row.contains),
          {
            withGross: withGross(call),
            withPrevious: options.get("previous") === true,
            title: texts.get("title"),
            sumLabel: texts.get("sumLabel") ?? "Summe der Bestandteile",
            restLabel: options.get("rest") !== false && (texts.get("restLabel") ?? rest),
          },
        ),
      );
    },
  }),
  totalPerKwh: block("Gesamtpreis je kWh", {
    de: "Die Summe der Preise, die ein Kunde je Kilowattstunde zahlt.",
    en: "The total of the prices per kWh that a customer pays together.",
    parameters: [],
    options: { title: "text" },
    run: ({ sheet: { calculation }, texts }) => {
      const totalRow = ({ parts, groups, unit, net, gross }: Total) => {
        const names = parts.map((line) => labelText(titleParts(calculation.tariff, line)));
        return rowOf([groups && `${groups.join(", ")}: `, joined(names, " + ")], unit, net, bold(gross));
      };
      const rows = totalsPerKwh(calculation).map(totalRow);
      const head = [texts.get("title") ?? "Gesamtpreis je Kilowattstunde", "Einheit", "netto", "brutto"];
      return blocks(rows.length > 0 ? [table([LABELS, UNITS, FIGURES, HIGHLIGHTED], head, rows)] : []);
    },
  }),
};
