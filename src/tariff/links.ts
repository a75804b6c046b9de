/** Checks how a tariff's parts refer to one another, whatever the date: a typo must never fall back to a default. */
import type { Reference } from "../formula/expression.ts";
import { canonicalName } from "../formula/names.ts";
import type { Day } from "../values/day.ts";
import { type Diagnostic, error, type Span, warning } from "../values/diagnostic.ts";
import * as problems from "./link-problems.ts";
import { isScheduled, lastAdjustment } from "./schedule.ts";
import {
  formulasIn,
  formulasOfRow,
  isEndlessChain,
  meaningOf,
  referencesBehind,
  type Scope,
  variableNamed,
} from "./scope.ts";
import { hasValue, type Price, type Row, type Variable } from "./tariff.ts";
import { isRelative } from "./window.ts";

export interface Parts extends Scope {
  readonly prices: readonly Price[];
  /** Variables and prices that could not be read. They have been reported, and a reference to them is no new fault. */
  readonly faulty: ReadonlySet<string>;
}

export const isFaulty = ({ faulty }: Parts, name: string): boolean => faulty.has(name.replace(/\..*/, ""));

const isGivenByRows = ({ rows }: Parts, name: string): boolean => [...rows.values()].some(({ own }) => own.has(name));

export function checkPrice(parts: Parts, price: Price): Diagnostic[] {
  const references = price.rows.map((row) => referencesBehind(parts, row, formulasOfRow(row)));
  // An entry of the price's `with` reaches every row, and is in order if any of them uses it.
  const usedEntries = new Set(
    price.rows.flatMap((row, index) => references[index]?.map(({ name }) => row.own.get(name)?.span)),
  );
  const usedNames = [...new Set(references.flat().map(({ name }) => name))];
  const isComplete = !usedNames.some((name) => isFaulty(parts, name));
  // A fixed amount displaces an included formula, and that formula's own variables with it.
  const isDisplaced = (row: Row, { file }: Span): boolean =>
    row.definition.kind !== "formula" && file !== price.span.file;
  return price.rows.flatMap((row, index) => [
    ...checkRow(parts, row, references[index] ?? []),
    ...[...row.own.values()].flatMap(({ name, span }) =>
      isComplete && !usedEntries.has(span) && !isDisplaced(row, span)
        ? [error(problems.unusedWith(name, usedNames), span)]
        : [],
    ),
    ...[...row.own.values()].flatMap((variable) => checkVariable(parts, variable, row)),
  ]);
}

function checkRow(parts: Parts, row: Row, references: readonly Reference[]): Diagnostic[] {
  const found = references.flatMap((reference) => checkReference(parts, row, reference));
  const needsAdjust = references.find(
    ({ name, previous }) => previous || dependsOnAdjustment(variableNamed(parts, row, name)),
  );
  if (needsAdjust && !row.schedule) found.push(error(problems.needsAdjust(row.id, needsAdjust), needsAdjust.span));
  const hasOwnBase = row.base !== `${canonicalName(row.priceId)}0`;
  if (
    hasOwnBase &&
    row.definition.kind === "formula" &&
    !meaningOf(parts, row, row.base) &&
    !isFaulty(parts, row.base)
  ) {
    found.push(error(problems.unknownName(row.base, namesIn(parts, row)), row.span));
  }
  return found;
}

function checkReference(parts: Parts, row: Row | undefined, reference: Reference): Diagnostic[] {
  const { name, previous, span } = reference;
  const meaning = meaningOf(parts, row, name);
  const hyphenated = hyphenatedIdAt(parts, span);
  if (hyphenated) return [error(problems.hyphenInFormula(hyphenated.id), span, hyphenated.span)];
  if (isFaulty(parts, name)) return [];
  if (!meaning) {
    const price = parts.prices.find(({ id }) => canonicalName(id) === name);
    const siblings = parts.prices.find(({ id }) => id === row?.priceId)?.rows ?? [];
    if (row && siblings.some(({ own }) => own.has(name)))
      return [error(problems.notInThisRow(name, row.id), row.span, span)];
    return [error(price ? problems.nameARow(price) : problems.unknownName(name, namesIn(parts, row)), span)];
  }
  if (meaning.kind === "variable") {
    // What no row gives may come from contracts, so only a calculation can miss it.
    const isForgotten = row && !hasValue(meaning.variable) && isGivenByRows(parts, name);
    return isForgotten ? [error(problems.noValue(name, row.id), meaning.variable.span, span)] : [];
  }
  if (meaning.row.definition.kind === "text") return [error(problems.textInFormula(meaning.row.id), span)];
  return previous ? checkChain(parts, meaning.row, meaning.row === row, reference) : [];
}

/** `2 * GP.zone-1` would silently subtract 1 from twice `GP.zone`. */
function hyphenatedIdAt({ rows }: Parts, { excerpt = "", column = 1, length = 0 }: Span): Row | undefined {
  if (excerpt[column - 1 + length] !== "-") return undefined;
  const typed = excerpt.slice(column - 1);
  return [...rows.values()].find(
    ({ id }) => id.includes("-") && typed.startsWith(id) && !/^(\w|[.,]\d)/.test(typed.slice(id.length)),
  );
}

function checkChain(parts: Parts, row: Row, isOwn: boolean, { span }: Reference): Diagnostic[] {
  const found: Diagnostic[] = [];
  if (row.charged && !row.continuesFrom) found.push(error(problems.needsContinuesFrom(row.id), row.charged.span));
  if (isOwn && row.basis === "gross") found.push(warning(problems.CHAIN_ON_GROSS, span));
  const hasBeginning = row.start !== undefined || row.published.size > 0 || !isEndlessChain(parts, row);
  if (isOwn && !hasBeginning) found.push(error(problems.needsStart(row.id), span));
  const isPassedOver = (day: Day): boolean => isScheduled(row) && lastAdjustment(row, day) !== day;
  for (const [day, published] of row.published) {
    if (isPassedOver(day)) found.push(error(problems.notAnAdjustmentDay(row.id, day), published.span));
  }
  for (const { from, value, span: at } of row.continuesFrom === "charged" ? (row.charged?.entries ?? []) : []) {
    if (from && value && from > (row.since ?? "") && isPassedOver(from))
      found.push(warning(problems.chargedBetweenAdjustments(row.id, from), at));
  }
  return found;
}

export function checkVariable(parts: Parts, variable: Variable, row?: Row): Diagnostic[] {
  const { name, span, base, value, series, window, inForce } = variable;
  const found: Diagnostic[] = [];
  const price = parts.prices.find(({ id }) => canonicalName(id) === name);
  if (price) found.push(error(problems.nameClash(name), span, price.span));
  if (
    base !== `${name}0` &&
    !variableNamed(parts, row, base) &&
    !isGivenByRows(parts, base) &&
    !isFaulty(parts, base)
  ) {
    found.push(error(problems.unknownName(base, namesIn(parts, row)), span));
  }
  // The sheet would give a fixed value a new period each year.
  if (
    value?.entries[0]?.from === undefined &&
    value &&
    !series &&
    dependsOnAdjustment({ ...variable, value: undefined })
  ) {
    found.push(error(problems.fixedValueWithMovingPeriod(name), window?.span ?? inForce?.span));
  }
  if (row || parts.faulty.size > 0) return found;
  const unknown = referencesBehind(parts, undefined, formulasIn(variable.formula)).filter(
    (each) => !isGivenByRows(parts, each.name),
  );
  return [...found, ...unknown.flatMap((reference) => checkReference(parts, undefined, reference))];
}

export function dependsOnAdjustment(variable: Variable | undefined): boolean {
  if (!variable || variable.value) return false;
  const periods =
    variable.window?.entries.flatMap(({ value }) => [value.first, value.last]) ??
    (variable.inForce ? [variable.inForce.day] : []);
  return (
    periods.some(isRelative) || (variable.series?.entries.some(({ value }) => /\{[xq]/.test(value.join())) ?? false)
  );
}

function namesIn({ variables, rows, faulty }: Parts, row: Row | undefined): string[] {
  return [...(row?.own.keys() ?? []), ...variables.keys(), ...rows.keys(), ...faulty];
}
