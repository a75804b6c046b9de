/** What a document's pages tell their reader. A value counts where a figure with its name in the id has that amount. */
import type { Engine } from "../engine/engine.ts";
import { figureFinder } from "../engine/figure-lookup.ts";
import { type AmountLine, amountLine } from "../engine/price-line.ts";
import type { Breakdown } from "../engine/published-sheet.ts";
import { type Input, inputsBehind, samplesOf } from "../engine/trace.ts";
import { operandsBehind, type Working } from "../engine/working.ts";
import type { Expression } from "../formula/expression.ts";
import { canonicalName } from "../formula/names.ts";
import { printFormula } from "../formula/print.ts";
import type { Document } from "../sheet/document.ts";
import { plainText } from "../sheet/text.ts";
import { textsOf } from "../sheet/walk.ts";
import { notationOf } from "../sheet/wording/notation.ts";
import { symbolOf, withoutSubscripts } from "../sheet/wording/symbols.ts";
import type { Scope } from "../tariff/scope.ts";
import type { Row } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import { type Day, parseDay } from "../values/day.ts";
import { Report } from "../values/diagnostic.ts";
import { roundHalf } from "../values/rounding.ts";
import { figureIdsOf, formulasOf, shownRowsOf } from "./shown-rows.ts";

/** An endless value is printed with at least this many places. */
const FEWEST_PLACES = 4;

/** No word is found across two texts, since no text holds this character. */
const BETWEEN_TEXTS = "\ue000";

const squeezed = (text: string): string => text.replace(/[\s\u00ad\u2060]/g, "");
const namesOf = ({ id, priceId }: Row): string[] => [id, canonicalName(id), canonicalName(priceId)];

export class Printed {
  readonly day: Day;
  readonly figureIds: ReadonlySet<string>;
  readonly rows: ReadonlySet<string>;
  private readonly amounts = new Map<string, Amount[]>();
  /** The formulas that an example prints with their values in them. */
  private readonly workedOut = new Set<string>();
  private readonly words: string;
  private readonly equations: readonly string[];

  constructor(
    private readonly engine: Engine,
    document: Document,
  ) {
    this.day = document.date;
    this.figureIds = figureIdsOf(document);
    this.rows = shownRowsOf(document);
    this.words = squeezed(textsOf(document).map(plainText).join(BETWEEN_TEXTS));
    const formulas = formulasOf(document);
    this.equations = formulas.map(({ text }) => squeezed(plainText(withoutSubscripts(text))));
    const find = figureFinder(engine);
    for (const id of this.figureIds) {
      const figure = find(id);
      if (!figure) throw new RangeError(`The figure ${id} cannot be computed from its id`);
      for (const name of new Set(id.split(/[:@#/()]/))) this.note(name, figure.amount);
    }
    const inExamples = new Set(formulas.flatMap(({ text }) => text.flatMap(({ figure }) => figure ?? [])));
    for (const [id, day] of subjectsIn(inExamples, /^price:([^@]*)@([\d-]+)#.*\(unrounded\)$/))
      for (const { expression, unrounded } of workingsOf(this.lineOn(id, day)))
        if (inExamples.has(unrounded.id)) this.workedOut.add(printFormula(expression));
    for (const [id, day] of subjectsIn(this.figureIds, /^change:fuel:([^@]*)@([\d-]+)@/))
      this.admitEarlier(this.lineOn(id, document.date), this.lineOn(id, day));
  }

  says(text: string): boolean {
    return this.words.includes(squeezed(text));
  }

  names(row: Row): boolean {
    return this.rows.has(row.id) || namesOf(row).some((name) => this.amounts.has(name));
  }

  hasCustomer(id: string): boolean {
    return [...this.figureIds].some((each) => each.startsWith(`cost:${id}@`));
  }

  /** A breakdown is printed whole or not at all, so its sum stands for it. */
  hasBreakdownOn(row: Row, day: Day): boolean {
    return this.figureIds.has(`contains:${row.id}@${day}#(sum)`);
  }

  hasComponents({ components, sum }: Breakdown<string>): boolean {
    return this.has("sum", Amount.of(sum)) && components.every(({ name, amount }) => this.has(name, Amount.of(amount)));
  }

  hasAmount(row: Row, amount: Amount): boolean {
    return namesOf(row).some((name) => this.has(name, amount));
  }

  hasPrice({ row, net, gross, converted }: AmountLine): boolean {
    return [net, gross, converted?.net, converted?.gross].some((each) => each && this.hasAmount(row, each.amount));
  }

  hasFormula(scope: Scope, row: Row | undefined, expression: Expression): boolean {
    if (this.workedOut.has(printFormula(expression))) return true;
    if (row && expression.kind === "number" && this.hasAmount(row, expression.amount)) return true;
    const text = squeezed(plainText(notationOf(expression, { reference: (node) => symbolOf(scope, row, node) }).text));
    const isInSentence = !["number", "reference"].includes(expression.kind) && this.words.includes(text);
    return isInSentence || this.equations.some((each) => each === text || each.endsWith(`=${text}`));
  }

  /** The variable's value with the most places that are printed. */
  valueOf({ name, value }: Input): Amount | undefined {
    const isIt = ({ value: printed, places }: Amount): boolean =>
      printed.equals(places < FEWEST_PLACES ? value : roundHalf(value, places).value);
    let best: Amount | undefined;
    for (const each of this.amounts.get(name) ?? []) if (each.places > (best?.places ?? -1) && isIt(each)) best = each;
    return best;
  }

  /** Whether the pages have all that a variable's value comes from: the months of a mean, or a formula and its values. */
  hasOrigin(scope: Scope, row: Row | undefined, input: Input): boolean {
    const { name, origin } = input;
    if (origin.kind === "given" || origin.kind === "price") return this.valueOf(input) !== undefined;
    if (origin.kind !== "formula")
      return samplesOf(origin).every(({ observation }) => this.has(name, observation.amount));
    const { expression, inputs } = origin.evaluation;
    if (expression.kind === "number") return this.valueOf(input) !== undefined;
    return (
      this.hasFormula(scope, row, expression) && [...inputs.values()].every((each) => this.knows(scope, row, each))
    );
  }

  /** Whether a reader can compute the price: its formula, the value of each name in it, and any waiver are printed. */
  hasWorking(scope: Scope, { row, trace, waiver }: AmountLine): boolean {
    const { evaluation, charged, regular } = trace;
    if (waiver && !evaluation && !this.hasAmount(row, regular)) return false;
    return [evaluation, waiver && charged].every(
      (each) =>
        !each ||
        (this.hasFormula(scope, row, each.expression) &&
          [...each.inputs.values()].every((input) => this.knows(scope, row, input))),
    );
  }

  private knows(scope: Scope, row: Row | undefined, input: Input): boolean {
    const { origin, amount } = input;
    if (origin.kind === "price" && amount && this.hasAmount(origin.row, amount)) return true;
    return this.valueOf(input) !== undefined || this.hasOrigin(scope, row, input);
  }

  /** The fuel share of a clause that is shown in full can be checked only with its values at the adjustment before. */
  private admitEarlier(today: AmountLine | undefined, earlier: AmountLine | undefined): void {
    const { tariff } = this.engine;
    if (!today || !earlier || !this.hasWorking(tariff, today)) return;
    const now = inputsBehind(today.trace.evaluation);
    const shown = now.filter((input) => this.knows(tariff, today.row, input));
    const inFull = now.filter((input) => this.hasOrigin(tariff, today.row, input));
    for (const { input, figure } of operandsBehind(earlier.working)) {
      const isIt = ({ name }: Input): boolean => name === input.name;
      if (shown.some(isIt)) this.note(input.name, figure.amount);
      if (inFull.some(isIt)) for (const each of samplesOf(input.origin)) this.note(input.name, each.observation.amount);
    }
    this.note(earlier.row.id, earlier.net.amount);
  }

  private lineOn(id: string, day: Day): AmountLine | undefined {
    const row = this.engine.tariff.rows.get(canonicalName(id));
    return row && new Report().attempt(() => amountLine(this.engine, row, day));
  }

  private has(name: string, { value }: Amount): boolean {
    const all = this.amounts.get(name) ?? [];
    // It is mostly the very same object, which is far quicker to find.
    return all.some((each) => each.value === value) || all.some((each) => each.value.equals(value));
  }

  private note(name: string, amount: Amount): void {
    if (!this.amounts.get(name)?.push(amount)) this.amounts.set(name, [amount]);
  }
}

/** The row and the day that `pattern` finds in each id. */
function subjectsIn(ids: Iterable<string>, pattern: RegExp): [string, Day][] {
  return [...ids].flatMap((id) => {
    const [, row = "", date] = pattern.exec(id) ?? [];
    const day = date && parseDay(date);
    return day ? [[row, day] as [string, Day]] : [];
  });
}

function workingsOf(line: AmountLine | undefined): Working[] {
  const own = [line?.working, line?.waiver?.working];
  const inner = operandsBehind(...own).map(({ derivation }) => derivation);
  return [...own, ...inner].filter((each) => each?.kind === "formula");
}
