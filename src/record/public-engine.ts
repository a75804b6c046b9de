/**
 * An engine that knows only what the pages show, so that its ledger notes nothing else. A printed amount whose working
 * is not printed comes to it as a statement, in the way that an earlier sheet's does. Any other amount is refused.
 */
import { breakdownOf } from "../engine/breakdown.ts";
import type { Context, Moment } from "../engine/context.ts";
import { Engine } from "../engine/engine.ts";
import { type Answer, entryOf, type PublishedSheet, type Question, questionKey } from "../engine/past.ts";
import { type AmountLine, amountLine } from "../engine/price-line.ts";
import { type PriceEntry, priceEntry } from "../engine/price-list.ts";
import { noValue } from "../engine/problems.ts";
import { publishedAmounts, publishedPrice } from "../engine/published.ts";
import type { Evaluation, Input, NetPrice } from "../engine/trace.ts";
import type { Expression } from "../formula/expression.ts";
import { undated } from "../tariff/dated.ts";
import { blankCap, NOT_PRINTED } from "../tariff/not-printed.ts";
import { lastAdjustment } from "../tariff/schedule.ts";
import type { Row, Variable } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import { cached, oncePer } from "../values/cache.ts";
import type { Day } from "../values/day.ts";
import { fail, Report } from "../values/diagnostic.ts";
import type { Printed } from "./printed.ts";

/** Shared by the engines of one record. */
export interface Disclosure {
  readonly printed: Printed;
  /** The ids of rows that are stated although their working is printed, since its digits do not give the price. */
  readonly inexact: ReadonlySet<string>;
  isReduced: boolean;
}

export class PublicEngine extends Engine {
  private readonly verdicts = new Map<string, "shown" | "hidden" | PublishedSheet>();
  private readonly statedValues = oncePer((input: Input) => this.statementOfValue(input));
  private readonly statedPrices = new Map<PublishedSheet, NetPrice>();
  private readonly statedComponents = oncePer((line: AmountLine) => this.statement(line.trace.day, [line]));
  private readonly earlierSheets = oncePer((sheet: PublishedSheet): PublishedSheet => {
    const open = (): Context | undefined => {
      const whole = sheet.open();
      return whole && new PublicEngine(whole, this.disclosure);
    };
    return { ...sheet, open };
  });

  /** `whole` knows everything. */
  constructor(
    private readonly whole: Context,
    private readonly disclosure: Disclosure,
  ) {
    super(whole.tariff, whole.series, { past: whole.past, draft: whole.draft });
  }

  override fresh(): this {
    return new PublicEngine(this.whole, this.disclosure) as this;
  }

  override ask(question: Question): Answer | undefined {
    // An empty answer that is not noted keeps the components of this price out of the record.
    if (question.kind === "contains" && !this.disclosure.printed.hasBreakdownOn(question.row, question.day))
      return { sheet: this.statement(question.day, []), day: question.day };
    const answer = this.publicAnswer(question);
    if (answer) this.ledger.useOf(answer.sheet).answers.set(questionKey(question), answer.day);
    return answer;
  }

  override netPrice(row: Row, day: Day): NetPrice {
    const verdict = this.verdictOn(row, day);
    if (verdict === "shown") return super.netPrice(row, day);
    const amounts = verdict !== "hidden" && publishedAmounts(this, "price", row, day);
    if (!amounts) return this.refuse(row.id);
    return cached(this.statedPrices, verdict, () => publishedPrice(this, row, day, amounts));
  }

  override variable(variable: Variable, moment: Moment): Input {
    const { printed } = this.disclosure;
    const input = this.whole.variable(variable, moment);
    const isKnown = printed.valueOf(input) ?? printed.hasOrigin(this.tariff, moment.row, input);
    return isKnown ? super.variable(variable, moment) : this.refuse(variable.name);
  }

  /** Only a waiver has `known`. One that is not printed did not change a price that is shown. */
  override formula(expression: Expression, moment: Moment, known?: (name: string) => Input | undefined): Evaluation {
    const { row } = moment;
    const isLeftOut = known && row && !this.disclosure.printed.hasFormula(this.tariff, row, expression);
    return super.formula(isLeftOut ? blankCap(row) : expression, moment, known);
  }

  private refuse(name: string): never {
    this.disclosure.isReduced = true;
    return fail(noValue(name));
  }

  private publicAnswer(question: Question): Answer | undefined {
    const { printed } = this.disclosure;
    const given = this.past.answer(question);
    const earlier = given && { ...given, sheet: this.earlierSheets(given.sheet) };
    if (question.kind === "bill") return earlier;
    if (question.kind === "variable") {
      const input = this.whole.variable(question.variable, question.moment);
      if (printed.hasOrigin(this.tariff, question.moment.row, input)) return earlier;
      return { sheet: this.statedValues(input), day: input.day };
    }
    const { kind, row, day } = question;
    // The pages have the components as amounts in the price's unit, and not what the tariff makes them from.
    if (kind === "contains") return { sheet: this.statedComponents(amountLine(this.whole, row, day)), day };
    // A later rate of VAT says nothing of the price on that day.
    const verdict = kind === "vat" ? this.verdicts.get(`${row.id}@${day}`) : this.verdictOn(row, day);
    if (typeof verdict === "object") return { sheet: verdict, day };
    const entry = earlier && entryOf(earlier.sheet, row);
    if (!entry) return undefined;
    const amounts = [entry.net, entry.gross, entry.regular_net].flatMap((each) => (each ? Amount.of(each) : []));
    if (verdict === "shown" || amounts.some((each) => printed.hasAmount(row, each))) return earlier;
    this.disclosure.isReduced = true;
    return undefined;
  }

  private verdictOn(row: Row, day: Day): "shown" | "hidden" | PublishedSheet {
    return cached(this.verdicts, `${row.id}@${day}`, () => this.judge(row, day));
  }

  private judge(row: Row, day: Day): "shown" | "hidden" | PublishedSheet {
    const { printed, inexact } = this.disclosure;
    const line = new Report().attempt(() => amountLine(this.whole, row, day));
    if (!line) return "hidden";
    const isPrinted = printed.hasPrice(line);
    const isWorkedOut = line.trace.origin !== "stated" && !inexact.has(row.id) && printed.hasWorking(this.tariff, line);
    if (isWorkedOut && (isPrinted || line.working)) return "shown";
    // An earlier price that the tariff notes otherwise than it is computed today comes from that note.
    const noted = day < printed.day && !line.trace.published && row.published.get(lastAdjustment(row, day) ?? day);
    const isNoted = noted && !noted.net.value.equals(line.net.amount.value);
    return isPrinted && !isNoted ? this.statementOfPrice(line, day) : "hidden";
  }

  private statementOfPrice(line: AmountLine, date: Day): PublishedSheet {
    this.disclosure.isReduced = true;
    return this.statement(date, [line]);
  }

  private statement(date: Day, lines: readonly AmountLine[]): PublishedSheet {
    const { printed } = this.disclosure;
    const prices = lines.map((line) => {
      const breakdown = printed.hasBreakdownOn(line.row, date) ? breakdownOf(this.whole, line) : undefined;
      return publicEntry(printed, line.row, priceEntry(this.tariff, line, breakdown));
    });
    return { file: this.tariff.file, date, prices, open: () => undefined };
  }

  private statementOfValue(input: Input): PublishedSheet {
    this.disclosure.isReduced = true;
    const { name, day } = input;
    const span = { file: this.tariff.file };
    const value = this.disclosure.printed.valueOf(input) ?? this.refuse(name);
    const variable: Variable = { name, span, label: NOT_PRINTED, base: `${name}0`, value: undated(value, span) };
    const tariff = { ...this.tariff, variables: new Map([[name, variable]]), prices: [], rows: new Map() };
    return { file: span.file, date: day, prices: [], open: () => new Engine(tariff, this.series) };
  }
}

/** The amounts alone, and of them the regular price and the components only if they are printed. */
export function publicEntry(printed: Printed, row: Row, entry: PriceEntry): PriceEntry {
  const { regular_net: regular, contains, ...amounts } = entry;
  return {
    ...amounts,
    regular_net: regular && printed.hasAmount(row, Amount.of(regular)) ? regular : null,
    variables: {},
    ...(contains && printed.hasComponents(contains) && { contains }),
  };
}
