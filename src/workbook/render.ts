/** A calculation as a workbook whose formulas compute every price anew from the inputs. */
import { unzipSync, zipSync } from "fflate";
import { writeXlsx } from "hucre/xlsx";
import type { Calculation } from "../engine/calculation.ts";
import { billFor } from "../engine/cost/bill.ts";
import { whyNoBill } from "../engine/cost/no-bill.ts";
import { rowTitle } from "../engine/labels.ts";
import type { PriceLine } from "../engine/price-line.ts";
import { assumedInWords } from "../engine/what-if.ts";
import { hasBilling, modelCustomers, rateCardOf } from "../engine/yearly-cost.ts";
import type { Document } from "../sheet/document.ts";
import { Report } from "../values/diagnostic.ts";
import { OWN_ZIP_TIME } from "../values/formats.ts";
import { Cells } from "./cells.ts";
import { CostCells } from "./cost.ts";
import { Formulas } from "./formulas.ts";
import {
  AGREES,
  BOLD,
  comparison,
  DIFFERS,
  type Entry,
  FONT,
  numeric,
  RIGHT,
  text,
  verdict,
  worksheet,
} from "./grid.ts";
import { Layout } from "./layout.ts";
import { type PriceCells, priceCells } from "./prices.ts";

const ALL_AGREE = `${AGREES}: Die Mappe ergibt die Zahlen des Preisblatts.`;
const SOME_DIFFER = `${DIFFERS}: Die Mappe ergibt andere Zahlen als das Preisblatt.`;
const AMOUNTS = { netto: 13, "USt. in %": 13, brutto: 13, "netto laut Preisblatt": 15, "brutto laut Preisblatt": 15 };

export async function renderWorkbook(calculation: Calculation, document: Document): Promise<Uint8Array> {
  const cells = new Cells();
  const formulas = new Formulas(cells, calculation);
  const prices = new Map<string, PriceCells>();
  for (const line of calculation.lines) if (line.kind === "amount") prices.set(line.row.id, priceCells(formulas, line));
  const remarks = addCosts(formulas, prices);
  const layout = new Layout(cells);
  const details = [layout.sheet(document, "Eingaben"), layout.sheet(document, "Rechenweg")];
  if (hasBilling(calculation)) details.push(layout.sheet(document, "Jahreskosten", remarks));
  const rows = calculation.lines.map((line) => [
    text(rowTitle(calculation.tariff, line)),
    text(line.row.unit),
    ...amountsOf(line, prices.get(line.row.id)),
  ]);
  const differences = ["H:H", ...details.map(({ name }) => `${name}!G:G`)].map((all) => `COUNTIF(${all},"${DIFFERS}")`);
  const holds = [...cells.figures].every(([cell, figure]) => cell.value.equals(figure.value));
  const lead = [verdict(`${differences.join("+")}=0`, holds, [ALL_AGREE, SOME_DIFFER], BOLD)];
  const columns = { Preis: 60, Einheit: 16, ...AMOUNTS, Abgleich: 12 };
  const { assumed } = calculation.engine;
  const caveat = assumed.length > 0 ? assumedInWords(assumed).de : undefined;
  const sheets = [worksheet(document, { name: "Preise", lead, caveat, columns, rows }), ...details];
  const date = new Date(document.date);
  const properties = { title: document.title, creator: document.supplier, created: date, modified: date };
  const written = await writeXlsx({ sheets, namedRanges: layout.names(), properties, defaultFont: FONT });
  return zipSync(unzipSync(written), { mtime: OWN_ZIP_TIME });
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

function amountsOf(line: PriceLine, cells: PriceCells | undefined): Entry[] {
  if (line.kind === "text") return [line.text, "", "", "", "", ""].map((words) => text(words, RIGHT));
  if (!cells) return [];
  const [net, gross, { vat }] = [line.net.amount, line.gross.amount, cells];
  return [
    numeric(net.value, net.places, cells.net.text, BOLD),
    vat ? numeric(vat.value, vat.places, vat.text) : text("keine", RIGHT),
    numeric(gross.value, gross.places, cells.gross.text, BOLD),
    ...[net, gross].map((figure) => text(figure.toGerman() + (line.net.provisional ? " (vorläufig)" : ""), RIGHT)),
    comparison([cells.net, net], [cells.gross, gross]),
  ];
}
