/** A calculation as a workbook whose formulas compute every price anew from the inputs. */
import type { WriteSheet } from "hucre";
import { writeXlsx } from "hucre/xlsx";
import type { Calculation } from "../engine/calculation.ts";
import { billFor } from "../engine/cost/bill.ts";
import { whyNoBill } from "../engine/cost/no-bill.ts";
import { rowTitle } from "../engine/labels.ts";
import { hasBilling, modelCustomers, rateCardOf } from "../engine/yearly-cost.ts";
import type { Document } from "../sheet/document.ts";
import type { Amount } from "../values/amount.ts";
import { fail, type Problem, Report } from "../values/diagnostic.ts";
import { groupBy } from "../values/group.ts";
import { type Cell, Cells } from "./cells.ts";
import { CostCells } from "./cost.ts";
import { Formulas } from "./formulas.ts";
import * as grid from "./grid.ts";
import { banner, type Column, type Entry, numeric, RIGHT, text, verdict } from "./grid.ts";
import { type PriceCells, priceCells } from "./prices.ts";

const LEADS = {
  Eingaben: "Jeder Wert steht nur hier. Ändern Sie ein gelbes Feld, und alles, was davon abhängt, rechnet mit.",
  Rechenweg:
    "Die Formeln runden erst auf viele Stellen und dann wie der Tarif, damit eine 5 an der Rundungsstelle richtig zählt.",
  Jahreskosten:
    "Zwölf Monate zu diesen Preisen, jede Zeile auf Cent gerundet. #NV heißt: Für diese Menge gibt es keinen festen Preis.",
};
type SheetName = keyof typeof LEADS;
const MOST_CHARACTERS = 8192;

export function renderWorkbook(calculation: Calculation, document: Document): Promise<Uint8Array> {
  const cells = new Cells();
  const formulas = new Formulas(cells, calculation);
  const prices = new Map<string, PriceCells>();
  for (const line of calculation.lines) if (line.kind === "amount") prices.set(line.row.id, priceCells(formulas, line));
  const remarks = addCosts(formulas, prices);
  const layout = new Layout(cells, document);
  const sheets = [
    overview(calculation, document, cells, prices),
    layout.sheet("Eingaben"),
    layout.sheet("Rechenweg"),
    ...(hasBilling(calculation) ? [layout.sheet("Jahreskosten", remarks)] : []),
  ];
  const date = new Date(document.date);
  const properties = { title: document.title, creator: document.supplier, created: date, modified: date };
  return writeXlsx({ sheets, namedRanges: layout.names(), properties, defaultFont: grid.FONT });
}

/** Gives the reasons why customers have no yearly cost. Faulty billing rules stop a final sheet, but not a draft. */
function addCosts(formulas: Formulas, prices: ReadonlyMap<string, PriceCells>): string[] {
  const on = { engine: formulas.engine, day: formulas.calculation.day };
  const report = new Report();
  const card = hasBilling(on) && report.attempt(() => rateCardOf(on));
  if (!card) return report.diagnostics.map(({ message }) => message.de);
  return modelCustomers(on.engine.tariff).flatMap((customer) => {
    const bill = billFor(card, customer);
    if (bill.kind !== "bill") return `${customer.label}: ${whyNoBill(bill).de}`;
    const plan = card.plans.find(({ group }) => group === undefined || group === customer.group);
    if (plan) new CostCells(formulas, prices, customer, plan).add(bill);
    return [];
  });
}

/** The figure stands in the formula, so that it is never taken for an input. */
const agrees = (cell: Cell, figure: Amount): string =>
  `ROUND(${cell.text}-(${figure.toString()}),${figure.places + 3})=0`;

function overview(
  { tariff, lines }: Calculation,
  document: Document,
  cells: Cells,
  prices: ReadonlyMap<string, PriceCells>,
): WriteSheet {
  const rows = lines.map((line) => {
    const start = [text(rowTitle(tariff, line)), text(line.row.unit)];
    const own = prices.get(line.row.id);
    if (line.kind === "text" || !own)
      return [...start, text(line.kind === "text" ? line.text : "", RIGHT), ...Array.from({ length: 5 }, () => text())];
    const pairs = [
      [own.net, line.net.amount],
      [own.gross, line.gross.amount],
    ] as const;
    const shown = ([cell, figure]: (typeof pairs)[number]): Entry =>
      numeric(figure.value, figure.places, cell.text, grid.BOLD);
    return [
      ...start,
      shown(pairs[0]),
      own.vat ? numeric(own.vat.value, own.vat.places, own.vat.text) : text("keine", RIGHT),
      shown(pairs[1]),
      ...pairs.map(([, figure]) => text(figure.toGerman() + (line.net.provisional ? " (vorläufig)" : ""), RIGHT)),
      verdict(
        `AND(${pairs.map(([cell, figure]) => agrees(cell, figure)).join()})`,
        pairs.every(([cell, figure]) => cell.value.equals(figure.value)),
      ),
    ];
  });
  const checks = [
    `H:H`,
    ...new Set(cells.all.flatMap((cell) => (cell.formula && cells.figures.has(cell) ? `${cell.sheet}!G:G` : []))),
  ];
  const status = verdict(
    `${checks.map((column) => `COUNTIF(${column},"${grid.DIFFERS}")`).join("+")}=0`,
    cells.all.every((cell) => cells.figures.get(cell)?.value.equals(cell.value) ?? true),
    [
      `${grid.AGREES}: Die Mappe ergibt die Zahlen des Preisblatts.`,
      `${grid.DIFFERS}: Die Mappe ergibt andere Zahlen als das Preisblatt.`,
    ],
    grid.BOLD,
  );
  const amounts = ["netto", "USt. in %", "brutto", "netto laut Preisblatt", "brutto laut Preisblatt"];
  const columns: Column[] = [
    ["Preis", 52],
    ["Einheit", 16],
    ...amounts.map((head): Column => [head, 14, RIGHT]),
    ["Abgleich", 12],
  ];
  return grid.worksheet(document, "Preise", [status], columns, rows);
}

/** Gives each cell a row under its heading. Its value stands in column B. */
class Layout {
  private readonly rows = new Map<string, (Cell | string)[]>();
  private readonly places = new Map<string, { readonly sheet: string; readonly row: number }>();

  constructor(
    private readonly cells: Cells,
    private readonly document: Document,
  ) {
    for (const sheet of Object.keys(LEADS)) {
      const sections = groupBy(
        cells.all.filter((cell) => cell.sheet === sheet),
        ({ section }) => section,
      );
      const inOrder = ({ order: one = "" }: Cell, { order: other = "" }: Cell): number =>
        Number(one > other) - Number(one < other);
      const rows = sections.flatMap((section) => [section[0].section, ...section.toSorted(inOrder)]);
      this.rows.set(sheet, rows);
      for (const [at, cell] of rows.entries())
        if (typeof cell !== "string") this.places.set(cell.text, { sheet, row: grid.ROWS_ABOVE_TABLE + at + 1 });
    }
  }

  names(): { name: string; range: string }[] {
    return Array.from(this.places, ([name, { sheet, row }]) => ({ name, range: `${sheet}!$B$${row}` }));
  }

  sheet(name: SheetName, remarks: readonly string[] = []): WriteSheet {
    const isInput = name === "Eingaben";
    const rows = (this.rows.get(name) ?? []).map((cell) =>
      typeof cell === "string" ? grid.heading(cell) : this.entries(cell).slice(0, isInput ? 5 : 7),
    );
    const columns: Column[] = [
      ["Bezeichnung", 46],
      ["Wert", 16, RIGHT],
      ["Einheit", 14],
      [isInput ? "Herkunft" : "Rechnung", 46],
      ["Name in Formeln", 36],
    ];
    if (!isInput) columns.push(["laut Preisblatt", 15, RIGHT], ["Abgleich", 12]);
    const sheet = grid.worksheet(this.document, name, banner(LEADS[name]), columns, [
      ...rows,
      ...remarks.map(grid.heading),
    ]);
    const range = `B${grid.ROWS_ABOVE_TABLE + 1}:B${grid.ROWS_ABOVE_TABLE + rows.length + 1}`;
    const errorMessage = "Bitte geben Sie eine Zahl ein.";
    const onlyNumbers = {
      type: "decimal",
      operator: "greaterThan",
      formula1: "-1E+15",
      range,
      showErrorMessage: true,
      errorMessage,
    } as const;
    return isInput ? { ...sheet, dataValidations: [onlyNumbers] } : sheet;
  }

  private entries(cell: Cell): Entry[] {
    const figure = this.cells.figures.get(cell);
    const formula = cell.formula && this.withRanges(cell.formula);
    if (formula && formula.length > MOST_CHARACTERS) fail(tooLong(cell.label));
    const style = !formula ? grid.INPUT : figure && grid.BOLD;
    return [
      text(cell.label),
      numeric(figure?.value ?? cell.value, cell.places, formula, style),
      text(cell.unit),
      text(cell.note),
      text(cell.text),
      text(figure?.toGerman(), RIGHT),
      figure ? verdict(agrees(cell, figure), cell.value.equals(figure.value)) : text(),
    ];
  }

  /** Neighbouring cells become one range, since a function takes 255 arguments and a year has more days. */
  private withRanges(formula: string): string {
    return formula.replace(/(?<=(?:SUM|AVERAGE|COUNT)\()[\p{L}\w,]+(?=\))/gu, (list) => {
      const places = list.split(",").flatMap((name, at) => {
        const place = this.places.get(name);
        return { name, ...place, run: place ? `${place.sheet} ${place.row - at}` : at };
      });
      const runs = groupBy(places, ({ run }) => run).flatMap((run) => {
        const [{ sheet, row = 0 }, last] = [run[0], run.at(-1)?.row];
        return run.length > 3 && last === row + run.length - 1
          ? `${sheet}!$B$${row}:$B$${last}`
          : run.map(({ name }) => name);
      });
      return runs.join();
    });
  }
}

const tooLong = (label: string): Problem => ({
  code: "formula-too-long",
  message: {
    de: `Die Formel für „${label}“ ist für Excel zu lang.`,
    en: `The formula for "${label}" is too long for Excel.`,
  },
  hint: { de: "Machen Sie aus Teilen der Formel eigene Variablen.", en: "Make variables of parts of the formula." },
});
