/** Helpers that say how a price has changed: against the one before, over the years, and how much of it is fuel. */
import { amountLinesOf } from "../../engine/calculation.ts";
import { fuelStatement } from "../../engine/fuel-share.ts";
import { historyOf, MAX_HISTORY, pastPrice, previousPrice, type PriceStep } from "../../engine/history.ts";
import { isChanging } from "../../engine/is-changing.ts";
import { rowTitle } from "../../engine/labels.ts";
import { isInForce } from "../../tariff/tariff.ts";
import { parseAbsolutePeriod } from "../../tariff/window.ts";
import { addDays, notADay } from "../../values/day.ts";
import { fail, type Problem, warning } from "../../values/diagnostic.ts";
import { firstDay } from "../../values/period.ts";
import { changeNotes } from "../blocks/change-notes.ts";
import { changeReasons } from "../blocks/change-reasons.ts";
import { changeTable, historyChart, historyTable, signed } from "../blocks/change-table.ts";
import { fuelShareBlocks, type StatedLine } from "../blocks/fuel-share.ts";
import type { Run } from "../document.ts";
import { block, condition, type Helper, type HelperCall, type Helpers, inline } from "../template/helper.ts";
import { caption, figureText } from "../text.ts";
import { blocks, LAYOUT_OPTIONS, layoutOf, words } from "./call.ts";
import { amountLineOf, linesInForce, linesOf } from "./select.ts";

const USUAL_HISTORY = 10;

const sideOf = ({ options }: HelperCall): "net" | "gross" => (options.get("gross") === true ? "gross" : "net");

function aboutStep(
  options: Helper["options"] & object,
  write: (step: PriceStep, unit: string, call: HelperCall) => Run[] | undefined,
): Helper {
  return {
    parameters: ["price"],
    options,
    run: (call) => {
      const { sheet, args } = call;
      const line = amountLineOf(sheet.calculation, args[0] ?? "");
      const step = previousPrice(sheet.calculation, line);
      const text = step && write(step, call.options.get("unit") === false ? "" : line.row.unit, call);
      return words(text ?? fail(noPreviousPrice(line.row.id)));
    },
  };
}

function historyFor({ sheet: { calculation }, args: [id = ""], options }: HelperCall) {
  const line = amountLineOf(calculation, id);
  const since = options.get("since");
  const from = typeof since === "string" ? firstDay(parseAbsolutePeriod(since) ?? fail(notADay(since))) : undefined;
  const history = historyOf(calculation.engine, line, from ? MAX_HISTORY : USUAL_HISTORY, from);
  return { line, history: history.length > 1 ? history : undefined };
}

export const CHANGE_HELPERS: Helpers = {
  hasPrevious: condition("der bisherige Preis bekannt ist", {
    de: "Für alle gewählten Preise; ohne Auswahl für irgendeinen.",
    en: "Whether the previous price is known for all rows named; with none, for any.",
    parameters: ["price*"],
    run: ({ sheet: { calculation }, args }) => {
      const known = amountLinesOf(linesOf(calculation, args)).map((line) => previousPrice(calculation, line)?.gross);
      return known.some(Boolean) && (args.length === 0 || known.every(Boolean));
    },
  }),
  isChanging: condition("sich ein Preis ändert", {
    de: "Ob sich am Tag des Preisblatts ein Preis ändert.",
    en: "Whether a price is known to change on the sheet's own day.",
    parameters: [],
    run: ({ sheet }) => isChanging(sheet.calculation),
  }),
  previousNet: inline("Bisheriger Nettopreis", {
    de: "Der Nettopreis vor der letzten Änderung.",
    en: "The net price before its last change.",
    ...aboutStep({ unit: "flag" }, ({ before }, unit) => figureText(before.net, unit)),
  }),
  previousGross: inline("Bisheriger Bruttopreis", {
    de: "Der Bruttopreis vor der letzten Änderung.",
    en: "The gross price before its last change.",
    ...aboutStep({ unit: "flag" }, ({ before }, unit) => before.gross && figureText(before.gross, unit)),
  }),
  change: inline("Preisänderung", {
    de: "Der Unterschied zum bisherigen Preis.",
    en: "The difference from the previous price: +1,25 ct/kWh.",
    ...aboutStep({ unit: "flag", gross: "flag" }, (step, unit, call) => {
      const difference = step[sideOf(call)];
      return difference && signed(difference.change, unit);
    }),
  }),
  changePercent: inline("Preisänderung in Prozent", {
    de: "Der Unterschied zum bisherigen Preis in Prozent.",
    en: "The difference from the previous price: +10,0 %.",
    ...aboutStep({ gross: "flag" }, (step, _unit, call) => {
      const difference = step[sideOf(call)];
      return difference && signed(difference.percent ?? fail(noPercent(call.args.join())), "%");
    }),
  }),
  changeTable: block("Alte und neue Preise", {
    de: "Eine Tabelle der bisherigen Preise neben den neuen.",
    en: "Old beside new; with no id, each row that is new or whose old price is known.",
    parameters: ["price*"],
    options: { ...LAYOUT_OPTIONS, gross: "flag" },
    run: (call) => {
      const { sheet, args } = call;
      const which = sideOf(call);
      const steps = amountLinesOf(linesOf(sheet.calculation, args)).map(
        (line) => [line, previousPrice(sheet.calculation, line)] as const,
      );
      const eve = steps.find(([, step]) => step?.[which])?.[1]?.before.day;
      if (!eve) return blocks();
      // A new price belongs to the change, or the table would understate it.
      const shown = steps.filter(([{ row }, step]) => args.length > 0 || step?.[which] || !isInForce(row, eve));
      return blocks([changeTable(sheet, new Map(shown), layoutOf(call), which)]);
    },
  }),
  changeNotes: block("Hinweise zur Änderung", {
    de: "Ein Satz zu jeder geänderten Klausel und jedem Verzicht.",
    en: "A sentence for each changed clause and each waiver.",
    parameters: ["price*"],
    run: ({ sheet: { calculation }, args }) =>
      blocks(changeNotes(calculation, amountLinesOf(linesOf(calculation, args)))),
  }),
  changeReasons: block("Gründe der Änderung", {
    de: "Eine Tabelle der Bestandteile, die gestiegen und gesunken sind.",
    en: "A table of the components that rose and fell.",
    parameters: ["price*"],
    run: ({ sheet: { calculation }, args }) =>
      blocks(changeReasons(calculation, amountLinesOf(linesOf(calculation, args)))),
  }),
  historyTable: block("Preisverlauf als Tabelle", {
    de: "Die letzten zehn Preise, soweit sie lückenlos bekannt sind.",
    en: "The last ten prices, back to the first gap in the data.",
    parameters: ["price"],
    options: { since: "text" },
    run: (call) => {
      const { line, history } = historyFor(call);
      return blocks(history ? [historyTable(history, line.row.unit)] : []);
    },
  }),
  historyChart: block("Preisverlauf als Grafik", {
    de: "Die letzten zehn Preise als Stufen.",
    en: "A chart of the last ten prices.",
    parameters: ["price"],
    options: { since: "text", gross: "flag" },
    run: (call) => {
      const [{ line, history }, which] = [historyFor(call), sideOf(call)];
      const title = `${rowTitle(call.sheet.calculation.tariff, line)}, ${which === "net" ? "netto" : "brutto"} in ${line.row.unit}`;
      return blocks(history ? [caption(title), historyChart(history, title, which)] : []);
    },
  }),
  fuelShare: block("Brennstoffanteil", {
    de: "Der Anteil der Brennstoffkosten an der letzten Preisänderung, mit Ursachen und Rechenweg.",
    en: "The share of fuel costs in the last adjustment, with the causes and the method.",
    parameters: ["price"],
    options: { caption: "flag" },
    run: ({ sheet: { calculation }, args: [id = ""], options }) => {
      const { engine, tariff, day } = calculation;
      const stated = amountLinesOf(linesInForce(calculation, id)).flatMap((line): StatedLine[] => {
        const statement = fuelStatement({ engine, line });
        if (!statement) return [];
        const { changedOn = day } = statement;
        const then = changedOn < day ? pastPrice(engine, line.row, changedOn) : undefined;
        return [{ ...statement, line, hasMovedSince: then?.net.amount.value.equals(line.net.amount.value) === false }];
      });
      const lacking = stated.find(({ against, changedOn }) => against === "base" && changedOn);
      if (lacking) engine.report.add(warning(noPreviousValues(lacking), lacking.line.row.span));
      return blocks(fuelShareBlocks(tariff, stated, options.get("caption") !== false));
    },
  }),
};

function noPreviousPrice(id: string): Problem {
  const guard = `{{#if (hasPrevious "${id}")}}…{{/if}}`;
  return {
    code: "no-previous-price",
    message: {
      de: `Der bisherige Preis von „${id}“ ist nicht bekannt.`,
      en: `The previous price of "${id}" is not known.`,
    },
    hint: {
      de: `Ergänzen Sie die früheren Indexwerte, „published“ oder den früheren Betrag mit Datum, oder setzen Sie den Text in ${guard}.`,
      en: `Add the earlier index values, "published" or the earlier amount with its date, or put the text within ${guard}.`,
    },
  };
}

function noPercent(id: string): Problem {
  return {
    code: "nothing-to-print",
    message: {
      de: `„${id}“ war bisher null; eine Änderung in Prozent gibt es nicht.`,
      en: `"${id}" was zero before, so there is no change in percent.`,
    },
    hint: { de: `Verwenden Sie {{change "${id}"}}.`, en: `Use {{change "${id}"}}.` },
  };
}

function noPreviousValues({ line: { row }, changedOn, share }: StatedLine): Problem {
  const [de, en] = share
    ? ["ist gegenüber dem Basispreis angegeben", "is stated against the base price"]
    : ["lässt sich nicht angeben", "cannot be stated"];
  const command = `preisblatt missing --date ${changedOn && addDays(changedOn, -1)}`;
  return {
    code: "fuel-share-without-previous",
    message: {
      de: `Der Brennstoffanteil von „${row.priceId}“ ${de}, weil sich die vorherige Anpassung nicht berechnen lässt.`,
      en: `The fuel share of "${row.priceId}" ${en}, because the previous adjustment cannot be computed.`,
    },
    hint: {
      de: `Ergänzen Sie die früheren Werte („${command}“ mit dem Tarif nennt sie).`,
      en: `Add the earlier values; "${command}" with the tariff lists them.`,
    },
  };
}
