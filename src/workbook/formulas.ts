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
import { seriesInWords, seriesTerm } from "./index-values.ts";
import * as term from "./term.ts";
import { HUNDRED, is, ONE, operate, type Term, when } from "./term.ts";

export const PUBLISHED = "veröffentlicht: fester Wert, der keiner anderen Eingabe folgt";

export interface NetCells {
  readonly net: Cell;
  /** Before any waiver or cap. */
  readonly regular: Cell;
  readonly unrounded: Cell;
  readonly givenGross?: Cell;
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
    for (const [input, reader] of earlier) this.value(input, reader, true);
  }

  private traceOf({ origin, day }: Input): NetPrice | undefined {
    if (origin.kind !== "price" || origin.published) return undefined;
    return new Report().attempt(() => this.engine.netPrice(origin.row, day));
  }

  vat(percent: Amount, suffix?: Day): Cell {
    const label = `Satz für die Preise mit ${percent.toGerman()} %${suffix ? ` am ${shortDay(suffix)}` : ""}`;
    const about = { section: "Umsatzsteuer", name: "Umsatzsteuer", suffix, label, unit: "%" };
    return this.cells.input(about, percent, suffix);
  }

  /** `suffix` is the day of an earlier price. */
  about(row: Row, word: string, suffix?: Day): Description {
    const { id, unit } = row;
    const section = `${id}: ${plainLabel(row)}${suffix ? ` zum ${shortDay(suffix)}` : ""}`;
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
      const before = this.regular(trace, about(waiver ? "regulär" : "netto"), suffix);
      const { regular } = before;
      if (!waiver) return before;
      if (waiver.expression.kind === "number" && !waiver.expression.percent) {
        const net = this.fixed(about("netto"), trace.net, "fester Betrag statt des regulären Preises");
        return { ...before, charged: net, net };
      }
      const rounding = roundingOf(terms);
      // A cap that is not reached must not round a price that was typed with more places.
      const isFiner = trace.regular.places > (rounding.at(-1)?.places ?? 0);
      const own = { ...about(isFiner ? "begrenzt" : "netto"), note: inWords(waiver) };
      const { unrounded: charged, result } = this.cells.inSteps(
        own,
        this.termOf(waiver, row, false, regular),
        rounding,
      );
      const finer = { ...about("netto"), places: trace.regular.places };
      const net = isFiner ? this.cells.formula(finer, when(is(charged, "=", regular), regular, result)) : result;
      return { ...before, charged, net };
    });
  }

  private regular(trace: NetPrice, about: Description, suffix: Day | undefined): NetCells {
    const { row, terms, evaluation, published, origin } = trace;
    const source = published ? `, veröffentlicht in ${nameOf(published.file)}` : "";
    const isGross = origin === "gross" || (evaluation && terms.basis === "gross");
    const own = isGross ? this.about(row, "brutto vereinbart", suffix) : about;
    const typed = origin === "gross" ? (trace.givenGross ?? entryOf(trace)?.value.padded(2)) : undefined;
    const kind = origin === "start" ? "Anfangspreis bis zur ersten Anpassung" : "fester Preis";
    const note = (evaluation ? inWords(evaluation) : kind) + source;
    const steps = evaluation && this.cells.inSteps({ ...own, note }, this.termOf(evaluation, row), roundingOf(terms));
    const given = steps?.result ?? this.fixed(own, typed ?? trace.regular, note);
    if (!isGross) return { unrounded: steps?.unrounded ?? given, regular: given, net: given };
    const vat = this.vat(published?.vat ?? vatOn(this.engine, row, trace.day).percent, suffix);
    const { unrounded, result } = this.cells.inSteps(
      { ...about, note: "brutto ohne die Umsatzsteuer" },
      operate(given, "/", vatFactorOf(vat)),
      netRoundingFromGross(terms, Amount.inFull(given.value, given.places)),
    );
    return { unrounded, regular: result, net: result, givenGross: given };
  }

  /** `own` is what the row's name means within its waiver. */
  private termOf({ expression, inputs }: Evaluation, row: Row, isPrevious = false, own?: Cell): Term {
    const ownNames = [row.id, row.priceId].map(canonicalName);
    const write = (node: Expression): Term => {
      switch (node.kind) {
        case "number": {
          const { text, value } = term.constant(node.amount.toString());
          return node.percent ? { text: `${text}%`, value: value.shifted(-2) } : { text, value };
        }
        case "reference":
          if (own && !node.previous && ownNames.includes(node.name)) return own;
          return this.value(inputAt(inputs, node), row, isPrevious || node.previous);
        case "group":
          return term.bracketed(write(node.inner));
        case "negated":
          return term.negated(write(node.inner));
        case "operation":
          return operate(write(node.left), node.operator, write(node.right));
        case "extreme":
          return (node.which === "min" ? term.least : term.most)(...node.choices.map(write));
        case "rounded":
          return term.rounded(write(node.inner), node.step);
      }
    };
    return write(expression);
  }

  /** The cell that a name means in a formula of `reader`, or within its `previous`. */
  value(input: Input, reader: Row, isPrevious = false): Cell {
    const { origin, day, value } = input;
    if (origin.kind !== "price") return cached(this.variables, input, () => this.variable(input, reader, isPrevious));
    const trace = this.traceOf(input);
    const cell = trace && this.price(trace)[isPrevious && origin.row.continuesFrom === "formula" ? "regular" : "net"];
    if (cell?.value.equals(value)) return cell;
    return this.fixed(this.about(origin.row, "netto", day), amountOf(input), PUBLISHED);
  }

  private variable(input: Input, reader: Row, isPrevious: boolean): Cell {
    const { name, origin, variable, day, source, amount } = input;
    const owner = reader.own.has(name) ? reader.id : undefined;
    const label = variable?.label ?? (owner && plainLabel(reader));
    const meaning = [name, owner && ` für ${owner}`, label && label !== name ? `: ${label}` : ""].join("");
    const named = { name: `Wert_${name}`, unit: variable?.unit, places: amount?.places };
    const given = { ...named, section: "Basiswerte und weitere Werte", label: meaning };
    const section = `${meaning}, zum ${shortDay(day)}`;
    if (input.isStated || origin.kind === "price")
      return this.cells.input({ ...given, label: section, suffix: day, note: PUBLISHED }, amountOf(input), day);
    if (origin.kind === "given") {
      const { from, period } = origin.entry;
      const validity = period ? `für ${periodInWords(period)}` : from && `ab ${shortDay(from)}`;
      const note = [validity, input.provisional && "vorläufig", source].filter(Boolean).join(", ");
      const suffix = [owner, period ?? from].filter(Boolean).join("_");
      return this.cells.input({ ...given, suffix, note }, amountOf(input), [variable?.span, from]);
    }
    const [formula, how] =
      origin.kind === "formula"
        ? [this.termOf(origin.evaluation, reader, isPrevious), inWords(origin.evaluation)]
        : [seriesTerm(this.cells, input, origin, section), seriesInWords(origin)];
    const suffix = owner ?? (day === this.adjustedOn || day === this.calculation.day ? undefined : day);
    const about = { ...named, section, label: name, suffix, note: source ? `${how} (${source})` : how };
    const { result } = this.cells.inSteps(about, formula, input.rounding);
    return this.cells.checked(result, { value: input.value, places: amount?.places });
  }
}

const plainLabel = ({ label }: Row): string => label.replace(/\{(net|gross|vat)\}/g, "…");

const amountOf = ({ amount, value }: Input): Amount => amount ?? roundHalf(value, 12);

const entryOf = ({ terms: { definition }, day }: NetPrice) =>
  "amount" in definition ? entryOn(definition.amount, day) : undefined;

/** The day from which a price holds, if it has one. */
const startOf = (trace: NetPrice): Day | undefined =>
  "amount" in trace.terms.definition ? entryOf(trace)?.from : trace.adjustedOn;

const formulasOf = (trace: NetPrice | undefined): (readonly [Evaluation, Row])[] =>
  [trace?.evaluation, trace?.charged].flatMap((each) => (trace && each ? [[each, trace.row] as const] : []));
