/** The figures of each price that follow from its net price: brutto, and what it contains. */
import { breakdownOf } from "../engine/breakdown.ts";
import type { AmountLine } from "../engine/price-line.ts";
import { inputAt } from "../engine/trace.ts";
import { unitFactor } from "../engine/units.ts";
import { operandOf } from "../engine/working.ts";
import { entryOn } from "../tariff/dated.ts";
import { Report } from "../values/diagnostic.ts";
import { Exact } from "../values/exact.ts";
import type { Cell } from "./cells.ts";
import { type Formulas, type NetCells, PUBLISHED, vatFactorOf } from "./formulas.ts";
import { constant, is, operate, rounded, sum, type Term, when } from "./term.ts";

export interface PriceCells {
  readonly net: Cell;
  /** Absent where no VAT is due. */
  readonly vat: Cell | undefined;
  readonly gross: Cell;
}

export function priceCells(formulas: Formulas, line: AmountLine): PriceCells {
  const { cells } = formulas;
  const price = formulas.price(line.trace);
  const vat = line.isVatDue ? formulas.vat(line.vat.amount) : undefined;
  const computed = vat ? grossCell(formulas, line, price, vat) : price.net;
  const isAsPrinted = !line.trace.published || computed.value.equals(line.gross.amount.value);
  const gross = isAsPrinted
    ? computed
    : formulas.fixed(formulas.about(line.row, "brutto"), line.gross.amount, PUBLISHED);
  addComponents(formulas, line, price.net);
  return { net: cells.checked(price.net, line.net.amount), vat, gross: cells.checked(gross, line.gross.amount) };
}

function grossCell(formulas: Formulas, { row, trace }: AmountLine, price: NetCells, vat: Cell): Cell {
  const { net, regular, unrounded, charged, givenGross } = price;
  if (givenGross && !charged) return givenGross;
  const { grossFrom, grossRounding = [{ mode: "half", places: trace.net.places }] } = trace.terms;
  const isUnwaived = is(net, "=", regular);
  const taxed = grossFrom !== "exact" ? net : charged ? when(isUnwaived, unrounded, charged) : unrounded;
  const note = `${grossFrom === "exact" ? "ungerundeter " : ""}Nettopreis mit Umsatzsteuer`;
  const about = { ...formulas.about(row, givenGross ? "versteuert" : "brutto"), note };
  const { result } = formulas.cells.inSteps(about, operate(taxed, "*", vatFactorOf(vat)), grossRounding);
  if (!givenGross) return result;
  const chosen = { ...formulas.about(row, "brutto"), places: Math.max(result.places ?? 0, givenGross.places ?? 0) };
  return formulas.cells.formula(chosen, when(isUnwaived, givenGross, result));
}

function addComponents(formulas: Formulas, line: AmountLine, net: Cell): void {
  const { cells, engine } = formulas;
  const breakdown = breakdownOf(engine, line);
  if (!breakdown) return;
  const parts = breakdown.components.map(({ name, label, amount: { amount } }) => {
    const about = { ...formulas.about(line.row, `enthält ${name}`), places: amount.places };
    const term = new Report().attempt(() => componentTerm(formulas, line, name));
    if (!term?.value.equals(amount.value)) return formulas.fixed(about, amount, PUBLISHED);
    return cells.checked(cells.formula({ ...about, label: `netto enthält: ${label}` }, term), amount);
  });
  const total = (word: string, label: string, term: Term, { amount }: typeof breakdown.sum): Cell =>
    cells.checked(cells.formula({ ...formulas.about(line.row, word), label, places: amount.places }, term), amount);
  const contained = total("Bestandteile", "Summe der Bestandteile", sum(parts), breakdown.sum);
  total("Rest", "übriger Anteil", operate(net, "-", contained), breakdown.rest);
}

function componentTerm(formulas: Formulas, { row, trace: { day }, net }: AmountLine, name: string): Term | undefined {
  const reference = row.contains && entryOn(row.contains, day)?.value.find((each) => each.name === name);
  if (!reference) return undefined;
  const input = inputAt(formulas.engine.formula(reference, { row, day, seriesDay: day }).inputs, reference);
  const { figure } = operandOf("", input);
  const cell = formulas.value(input, row);
  const printed = figure.shortened ? rounded(cell, { mode: "half", places: figure.amount.places }) : cell;
  const unit = (input.origin.kind === "price" ? input.origin.row : input.variable)?.unit;
  const factor = unit ? unitFactor(unit, row.unit, day) : undefined;
  if (!factor || factor.equals(Exact.ONE)) return printed;
  const converted = operate(printed, "*", constant(factor.toString()));
  return factor.placesInFull() === undefined
    ? rounded(converted, { mode: "half", places: net.amount.places })
    : converted;
}
