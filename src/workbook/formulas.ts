/** Follows the engine's trace of each net price down to its inputs, and gives each step a cell. */
import type { Calculation } from "../engine/calculation.ts";
import type { Engine } from "../engine/engine.ts";
import { netRoundingFromGross } from "../engine/net-price.ts";
import { type Evaluation, type Input, inputAt, type NetPrice } from "../engine/trace.ts";
import { vatOn } from "../engine/vat.ts";
import type { Expression } from "../formula/expression.ts";
import { canonicalName } from "../formula/names.ts";
import { printFormula } from "../formula/print.ts";
import { entryOn } from "../tariff/dated.ts";
import { roundingOf, type Row } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import { cached } from "../values/cache.ts";
import { periodInWords, shortDay } from "../values/calendar-words.ts";
import { type Day, daysBetween, latestOf } from "../values/day.ts";
import { Report } from "../values/diagnostic.ts";
import { nameOf } from "../values/files.ts";
import { roundHalf } from "../values/rounding.ts";
import type { Cell, Cells, Description } from "./cells.ts";
import { meanTerm, sampleCell } from "./index-values.ts";
import {
  bracketed,
  constant,
  HUNDRED,
  is,
  least,
  most,
  negated,
  ONE,
  operate,
  rounded,
  type Term,
  when,
} from "./term.ts";

export const PUBLISHED = "veröffentlicht: fester Wert, der keiner anderen Eingabe folgt";

/** The price before any waiver or cap. */
interface Regular {
  readonly regular: Cell;
  readonly unrounded: Cell;
  readonly givenGross?: Cell;
}

export interface NetCells extends Regular {
  readonly net: Cell;
  /** The waiver or cap, unrounded. */
  readonly charged?: Cell;
}

const inWords = ({ expression }: Evaluation): string => printFormula(expression, (amount) => amount.toGerman());
export const vatFactorOf = (percent: Term): Term => operate(ONE, "+", operate(percent, "/", HUNDRED));

export class Formulas {
  /** A copy, so that what is asked here leaves the sheet's own ledger as it is. */
  readonly engine: Engine;
  private readonly prices = new Map<NetPrice, NetCells>();
  private readonly variables = new Map<Input, Cell>();
  private readonly traces: ReadonlyMap<string, NetPrice>;
  private readonly adjustedOn: Day | undefined;

  constructor(
    readonly cells: Cells,
    readonly calculation: Calculation,
  ) {
    const traces = calculation.lines.flatMap((line) => (line.kind === "amount" ? line.trace : []));
    this.engine = calculation.engine.continued();
    this.traces = new Map(traces.map((trace) => [trace.row.id, trace]));
    this.adjustedOn = latestOf(traces.map(({ evaluation, adjustedOn }) => evaluation && adjustedOn));
    this.addEarlier(traces);
  }

  /** The oldest link of a chain comes first, so that a chain of any length needs only a short call stack. */
  private addEarlier(traces: readonly NetPrice[]): void {
    const readers = new Map(traces.flatMap(formulasOf));
    const earlier: [Input, Row][] = [];
    for (const [evaluation, reader] of readers) {
      for (const [key, input] of evaluation.inputs) {
        if (key !== input.name) earlier.push([input, reader]);
        if (input.origin.kind === "formula") readers.set(input.origin.evaluation, reader);
        for (const [inner, row] of formulasOf(this.traceOf(input))) readers.set(inner, row);
      }
    }
    earlier.sort(([one], [other]) => daysBetween(other.day, one.day));
    for (const [input, reader] of earlier) this.value(input, reader);
  }

  private traceOf({ origin, day }: Input): NetPrice | undefined {
    if (origin.kind !== "price" || origin.published) return undefined;
    return new Report().attempt(() => this.engine.netPrice(origin.row, day));
  }

  vat(percent: Amount, suffix?: string): Cell {
    const label = `Umsatzsteuersatz${suffix ? ` am ${shortDay(suffix as Day)}` : ""}`;
    return this.cells.input(
      { section: "Umsatzsteuer", name: "Umsatzsteuer", suffix, label, unit: "%" },
      percent,
      suffix,
    );
  }

  /** `suffix` is the day of an earlier price. */
  about({ id, label, unit }: Row, word: string, suffix?: Day): Description {
    const section = `${id}: ${label.replace(/\{(net|gross|vat)\}/g, "…")}${suffix ? ` zum ${shortDay(suffix)}` : ""}`;
    return { section, name: `Preis_${id}_${word}`, suffix, label: `${id} ${word}`, unit };
  }

  fixed(about: Description, amount: Amount, note: string): Cell {
    const label = about.section.replace(/^[^:]*/, () => about.label);
    return this.cells.input({ ...about, section: "Feste Preise", label, note }, amount, about.suffix);
  }

  price(trace: NetPrice): NetCells {
    return cached(this.prices, trace, () => {
      const { row, terms, charged: waiver } = trace;
      const today = this.traces.get(row.id);
      const suffix = today && startOf(today) === startOf(trace) ? undefined : (startOf(trace) ?? trace.day);
      const about = (word: string): Description => this.about(row, word, suffix);
      if (trace.origin === "stated") {
        const net = this.fixed(about("netto"), trace.net, PUBLISHED);
        return { net, regular: net, unrounded: net };
      }
      const before = this.regular(trace, about(waiver ? "regulär" : "netto"), about("brutto"));
      const { regular } = before;
      if (!waiver) return { ...before, net: regular };
      const { expression } = waiver;
      if (expression.kind === "number" && !expression.percent) {
        const net = this.fixed(
          about("netto"),
          trace.net,
          "fester Betrag, der statt des regulären Preises verlangt wird",
        );
        return { ...before, charged: net, net };
      }
      const term = this.termOf(waiver, row, regular);
      const rounding = roundingOf(terms);
      // A cap that is not reached must not round a price that was typed with more places.
      const isFiner = trace.regular.places > (rounding.at(-1)?.places ?? 0);
      const own = { ...about(isFiner ? "begrenzt" : "netto"), note: inWords(waiver) };
      const { unrounded: charged, result } = this.cells.inSteps(own, term, rounding);
      const finer = { ...about("netto"), places: trace.regular.places };
      const net = isFiner ? this.cells.formula(finer, when(is(charged, "=", regular), regular, result)) : result;
      return { ...before, charged, net };
    });
  }

  private regular(trace: NetPrice, about: Description, aboutGross: Description): Regular {
    const { row, terms, evaluation, published, origin } = trace;
    const source = published ? `, veröffentlicht in ${nameOf(published.file)}` : "";
    const isGross = origin === "gross" || (evaluation && terms.basis === "gross");
    const own = isGross ? { ...aboutGross, name: `${aboutGross.name}_vereinbart` } : about;
    const typed = origin === "gross" ? (trace.givenGross ?? entryOf(trace)?.value.padded(2)) : undefined;
    const kind = origin === "start" ? "Anfangspreis bis zur ersten Anpassung" : "fester Preis";
    const fixed = (cell: Cell): { unrounded: Cell; result: Cell } => ({ unrounded: cell, result: cell });
    const { unrounded, result } = evaluation
      ? this.cells.inSteps(
          { ...own, note: inWords(evaluation) + source },
          this.termOf(evaluation, row),
          roundingOf(terms),
        )
      : fixed(this.fixed(own, typed ?? trace.regular, kind + source));
    if (!isGross) return { unrounded, regular: result };
    const vat = this.vat(published?.vat ?? vatOn(this.engine, row, trace.day).percent, about.suffix);
    const net = this.cells.inSteps(
      { ...about, note: "brutto ohne die Umsatzsteuer" },
      operate(result, "/", vatFactorOf(vat)),
      netRoundingFromGross(terms, Amount.inFull(result.value, result.places)),
    );
    return { unrounded: net.unrounded, regular: net.result, givenGross: result };
  }

  /** `own` is what the row's name means within its waiver. */
  private termOf({ expression, inputs }: Evaluation, row: Row, own?: Cell): Term {
    const ownNames = [row.id, row.priceId].map(canonicalName);
    const write = (node: Expression): Term => {
      switch (node.kind) {
        case "number": {
          const { text, value } = constant(node.amount.toString());
          return node.percent ? { text: `${text}%`, value: value.shifted(-2) } : { text, value };
        }
        case "reference":
          return own && !node.previous && ownNames.includes(node.name) ? own : this.value(inputAt(inputs, node), row);
        case "group":
          return bracketed(write(node.inner));
        case "negated":
          return negated(write(node.inner));
        case "operation":
          return operate(write(node.left), node.operator, write(node.right));
        case "extreme":
          return (node.which === "min" ? least : most)(...node.choices.map(write));
        case "rounded":
          return rounded(write(node.inner), node.step);
      }
    };
    return write(expression);
  }

  /** The cell that a name means in a formula of `reader`. */
  value(input: Input, reader: Row): Cell {
    const { origin, day, value } = input;
    if (origin.kind !== "price") return cached(this.variables, input, () => this.variable(input, reader));
    const trace = this.traceOf(input);
    const price = trace && this.price(trace);
    const mayBeRegular =
      origin.row.continuesFrom === "formula" && day < (this.traces.get(reader.id)?.adjustedOn ?? day);
    const found = [mayBeRegular ? price?.regular : undefined, price?.net].find((cell) => cell?.value.equals(value));
    return found ?? this.fixed(this.about(origin.row, "netto", day), amountOf(input), PUBLISHED);
  }

  private variable(input: Input, reader: Row): Cell {
    const { name, origin, variable, day, rounding } = input;
    const owner = reader.own.has(name) ? reader.id : undefined;
    const meaning = [name, owner && ` für ${owner}`, variable?.label && `: ${variable.label}`].join("");
    const given = {
      section: "Basiswerte und weitere Werte",
      name: `Wert_${name}`,
      label: meaning,
      unit: variable?.unit,
    };
    const earlier = day === this.adjustedOn || day === this.calculation.day ? undefined : day;
    const label = `${meaning}, zum ${shortDay(day)}`;
    const about = {
      ...given,
      section: "Werte in den Formeln",
      label,
      suffix: owner ?? earlier,
      places: input.amount?.places,
    };
    const computed = (term: Term, note: string): Cell => this.cells.inSteps({ ...about, note }, term, rounding).result;
    if (input.isStated || origin.kind === "price")
      return this.cells.input({ ...given, label, suffix: day, note: PUBLISHED }, amountOf(input), day);
    if (origin.kind === "given") {
      const { from, period } = origin.entry;
      const validity = period ? `für ${periodInWords(period)}` : from && `ab ${shortDay(from)}`;
      const note = [validity, input.provisional && "vorläufig", input.source].filter(Boolean).join(", ");
      const suffix = [owner, period ?? from].filter(Boolean).join("_");
      return this.cells.input({ ...given, suffix, note }, amountOf(input), [variable?.span, from]);
    }
    if (origin.kind === "formula") return computed(this.termOf(origin.evaluation, reader), inWords(origin.evaluation));
    const source = input.source ? ` (${input.source})` : "";
    if (origin.kind === "inForce")
      return computed(
        sampleCell(this.cells, input, origin.series, origin.sample),
        `${origin.series.name}, Stand ${shortDay(origin.asOf)}${source}`,
      );
    const window = [...new Set([origin.stretch.first, origin.stretch.last])]
      .map((each) => periodInWords(each))
      .join(" bis ");
    return computed(
      meanTerm(this.cells, input, origin, about),
      `${origin.samples.length > 1 ? "Mittelwert: " : ""}${origin.series.name}, ${window}${source}`,
    );
  }
}

const amountOf = ({ amount, value }: Input): Amount => amount ?? roundHalf(value, 12);

const entryOf = ({ terms: { definition }, day }: NetPrice) =>
  "amount" in definition ? entryOn(definition.amount, day) : undefined;

/** The day from which a price holds, if it has one. */
const startOf = (trace: NetPrice): Day | undefined =>
  "amount" in trace.terms.definition ? entryOf(trace)?.from : trace.adjustedOn;

const formulasOf = (trace: NetPrice | undefined): (readonly [Evaluation, Row])[] =>
  [trace?.evaluation, trace?.charged].flatMap((each) => (trace && each ? [[each, trace.row] as const] : []));
