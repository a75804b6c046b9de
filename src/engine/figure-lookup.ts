/** Computes a figure again from its id alone. `verify` rests on this, and so does the record's choice of what to keep. */
import { canonicalName } from "../formula/names.ts";
import { HEAT_NETWORK_KEYS } from "../tariff/heat-network.ts";
import { namesOf } from "../tariff/key.ts";
import { PRICE_PERIODS } from "../tariff/row.ts";
import type { Row } from "../tariff/tariff.ts";
import { cached } from "../values/cache.ts";
import { type Day, parseDay } from "../values/day.ts";
import { AssumingEngine, parseAssumptions } from "./assumption.ts";
import { breakdownOf, breakdownSince } from "./breakdown.ts";
import { changeSubject } from "./change-subject.ts";
import type { Engine } from "./engine.ts";
import { type Figure, figuresIn } from "./figure.ts";
import { co2Cost, networkFact } from "./heat-network.ts";
import { instalmentSubject } from "./own-cost.ts";
import { perPeriod } from "./per-period.ts";
import { amountLine } from "./price-line.ts";
import { totalOf } from "./total-per-kwh.ts";
import { costSubject } from "./yearly-cost.ts";
import { type Operand, operandOf } from "./working.ts";

/** For an id `kind:name@day#path`, the result that holds its figure. */
const SUBJECTS = new Map<string, (engine: Engine, name: string, day: Day) => unknown>([
  ["price", (engine, name, day) => withRow(engine, name, (row) => amountLine(engine, row, day))],
  ["vat", underLaterVat],
  ["variable", variableOrOwn],
  ["change", changeSubject],
  ["cost", costSubject],
  ["instalment", instalmentSubject],
  ["contains", components],
  ["per", restated],
  ["total", total],
  ["network", network],
  ["carbon", (engine, name, day) => withRow(engine, name, (row) => co2Cost(engine, row, day))],
  ["assumed", underAssumptions],
]);

/** `G=71,4;G0=81,3|price:AP` */
function underAssumptions(engine: Engine, subject: string, day: Day): unknown {
  const [, values = "", kind = "", name = ""] = /^([^|]*)\|(price|variable):(.*)$/.exec(subject) ?? [];
  return SUBJECTS.get(kind)?.(new AssumingEngine(engine, parseAssumptions(values)), name, day);
}

function withRow<T>({ tariff }: Engine, id: string, use: (row: Row) => T): T | undefined {
  const row = tariff.rows.get(canonicalName(id));
  return row && use(row);
}

function underLaterVat(engine: Engine, name: string, vatDay: Day): unknown {
  const [id = "", date = ""] = name.split("@");
  const day = parseDay(date);
  return day && withRow(engine, id, (row) => amountLine(engine, row, day, vatDay));
}

/** `AP`, or `AP@2025-12-31` for the change since that day. */
function components(engine: Engine, subject: string, day: Day): unknown {
  const [id = "", date = ""] = subject.split("@");
  const [line, earlier] = [withRow(engine, id, (row) => amountLine(engine, row, day)), parseDay(date)];
  return line && (earlier ? breakdownSince(engine, line, earlier) : breakdownOf(engine, line));
}

/** `month:GP` */
function restated(engine: Engine, subject: string, day: Day): unknown {
  const [name, id = ""] = subject.split(":");
  const period = PRICE_PERIODS.find((each) => each === name);
  return period && withRow(engine, id, (row) => perPeriod(amountLine(engine, row, day), period));
}

/** `AP.small+EP` */
function total(engine: Engine, subject: string, day: Day): unknown {
  const parts = subject.split("+").map((id) => withRow(engine, id, (row) => amountLine(engine, row, day)));
  return parts.every((part) => part !== undefined) && totalOf(parts);
}

function network(engine: Engine, name: string, day: Day): unknown {
  const key = namesOf(HEAT_NETWORK_KEYS).find((each) => each === name);
  return key && networkFact(engine, key, day);
}

/** `AP0` is a variable of the tariff, and `AP0@AP.small` one under that row's `with`. */
function variableOrOwn(engine: Engine, subject: string, day: Day): unknown {
  const [name = "", id] = subject.split("@");
  return id
    ? withRow(engine, id, (row) => variableOperand(engine, name, day, row))
    : variableOperand(engine, name, day);
}

/** A variable as it is on `day`, apart from any formula. That of a row's `with` hides the tariff's. */
export function variableOperand(engine: Engine, name: string, day: Day, row?: Row): Operand | undefined {
  const owner = row?.own.has(name) ? row : undefined;
  const variable = (owner?.own ?? engine.tariff.variables).get(name);
  if (!variable) return undefined;
  if (owner) engine.ledger.definitions.add(owner);
  const subject = `${engine.idPrefix}variable:${owner ? `${name}@${owner.id}` : name}@${day}#`;
  return operandOf(subject, engine.variable(variable, { row: owner, day, seriesDay: day }));
}

/** The finder gives `undefined` for an id that means nothing, and throws an `InputError` if values are missing. */
export function figureFinder(engine: Engine): (id: string) => Figure | undefined {
  const bySubject = new Map<string, ReadonlyMap<string, Figure>>();
  return (id) => {
    const [subject = "", kind = "", name = "", date = ""] = /^(\w+):(.*)@([\d-]+)#/.exec(id) ?? [];
    return cached(bySubject, subject, () => {
      const day = parseDay(date);
      return new Map(figuresIn(day && SUBJECTS.get(kind)?.(engine, name, day)).map((figure) => [figure.id, figure]));
    }).get(id);
  };
}
