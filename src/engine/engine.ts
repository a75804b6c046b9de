/** One tariff with its index values and its past, ready to give the exact value of any price or variable on any day. */
import { type Expression, keyOf, type Reference, referencesOf } from "../formula/expression.ts";
import type { SeriesSource } from "../series/series.ts";
import type { Row, Tariff, Variable } from "../tariff/tariff.ts";
import { cached } from "../values/cache.ts";
import type { Day } from "../values/day.ts";
import { mapAll, Report } from "../values/diagnostic.ts";
import type { Assumed } from "../values/results.ts";
import type { Context, Moment } from "./context.ts";
import { evaluate } from "./evaluate.ts";
import { withDailyMeans } from "./hourly.ts";
import { Ledger } from "./ledger.ts";
import { Memo } from "./memo.ts";
import { computeNetPrice } from "./net-price.ts";
import { type Answer, NO_PAST, type Past, type Question, questionKey } from "./past.ts";
import { publishedVariable } from "./published.ts";
import { readReference } from "./reference.ts";
import { screened, type Screening } from "./outliers/screening.ts";
import { type Evaluation, type Input, inputAt, type NetPrice } from "./trace.ts";
import { readVariable } from "./variable.ts";

export interface EngineOptions {
  readonly past?: Past;
  readonly draft?: boolean;
  readonly report?: Report;
  /** Given where new values enter a price. Without it, as on the part of a series that a PDF holds, nothing is doubted. */
  readonly screening?: Screening | undefined;
}

export class Engine implements Context {
  readonly ledger: Ledger<Context> = new Ledger();
  readonly idPrefix: string = "";
  readonly series: SeriesSource;
  readonly past: Past;
  readonly draft: boolean;
  readonly report: Report;
  readonly screening: Screening | undefined;
  private readonly memo = new Memo();
  private results = new Map<string, unknown>();

  constructor(
    readonly tariff: Tariff,
    series: SeriesSource,
    { past = NO_PAST, draft = false, report = new Report(), screening }: EngineOptions = {},
  ) {
    this.series = { find: (query, namedAt) => withDailyMeans(series.find(query, namedAt)) };
    this.past = past;
    this.draft = draft;
    this.report = report;
    this.screening = screening;
  }

  /** The values that a what-if has put in place of the real ones. */
  get assumed(): readonly Assumed[] {
    return [];
  }

  fresh(): this {
    return new Engine(this.tariff, this.series, {
      past: this.past,
      draft: this.draft,
      screening: this.screening,
    }) as this;
  }

  /** A fresh engine that starts with this one's results. Its ledger lacks what they rest on. */
  continued(): this {
    const engine = this.fresh();
    engine.memo.adopt(this.memo);
    engine.results = new Map(this.results);
    return engine;
  }

  once<T>(key: string, work: () => T): T {
    return cached(this.results, key, work) as T;
  }

  ask(question: Question): Answer | undefined {
    const answer = this.past.answer(question);
    if (answer) this.ledger.useOf(answer.sheet).answers.set(questionKey(question), answer.day);
    return answer;
  }

  netPrice(row: Row, day: Day): NetPrice {
    return this.memo.get({
      key: `price ${row.id} ${day}`,
      name: row.id,
      span: row.span,
      work: () => computeNetPrice(this, row, day),
    });
  }

  variable(variable: Variable, moment: Moment): Input {
    const { name, span } = variable;
    // A plain variable of the tariff is the same for every row, so a hundred rows share one mean.
    const isShared =
      !variable.formula && this.tariff.variables.get(name) === variable && moment.day === moment.seriesDay;
    const key = `variable ${name} ${moment.day} ${moment.seriesDay} ${isShared ? "" : moment.row?.id}`;
    const fromFiles = (): Input => {
      const input = readVariable(this, variable, moment);
      return this.screening ? screened(this, this.screening, variable, input) : input;
    };
    const work = (): Input => publishedVariable(this, variable, moment) ?? fromFiles();
    return this.memo.get({ key, name, span, work });
  }

  formula(expression: Expression, moment: Moment, known?: (name: string) => Input | undefined): Evaluation {
    const inputs = new Map(
      mapAll(referencesOf(expression), (reference) => {
        const settled = reference.previous ? undefined : known?.(reference.name);
        return [keyOf(reference), settled ?? this.reference(reference, moment)] as const;
      }),
    );
    const computed = evaluate(expression, (reference) => inputAt(inputs, reference).value);
    return { expression, inputs, provisional: [...inputs.values()].some((input) => input.provisional), ...computed };
  }

  protected reference(reference: Reference, moment: Moment): Input {
    return readReference(this, reference, moment);
  }
}
