/** What a name in a formula stands for, and what a row depends on. */
import { type Expression, type Reference, referencesOf } from "../formula/expression.ts";
import { canonicalName } from "../formula/names.ts";
import { type Dated, datesOf } from "./dated.ts";
import type { Row, Tariff, Variable } from "./tariff.ts";

export type Scope = Pick<Tariff, "variables" | "rows">;

export type Meaning =
  { readonly kind: "variable"; readonly variable: Variable } | { readonly kind: "row"; readonly row: Row };

export function variableNamed(scope: Scope, row: Row | undefined, name: string): Variable | undefined {
  return row?.own.get(name) ?? scope.variables.get(name);
}

/** The tariff's variables, and then those under each row's `with`. */
export function allVariables({ variables, rows }: Scope): Variable[] {
  return [...variables.values(), ...[...rows.values()].flatMap(({ own }) => [...own.values()])];
}

/** In a price's own formula, its bare name is the row at hand: `previous(AP)` serves all rows of `AP`. */
export function meaningOf(scope: Scope, row: Row | undefined, name: string): Meaning | undefined {
  const variable = variableNamed(scope, row, name);
  if (variable) return { kind: "variable", variable };
  const named = row && name === canonicalName(row.priceId) ? row : scope.rows.get(name);
  return named && { kind: "row", row: named };
}

export function formulasIn(...dated: (Dated<Expression | null> | undefined)[]): Expression[] {
  return dated.flatMap((each) => each?.entries.flatMap(({ value }) => value ?? []) ?? []);
}

/** All formulas that a row has at any date. The name of a component counts as one. */
export function formulasOfRow({ definition, charged, contains }: Row): Expression[] {
  if (definition.kind === "text") return [];
  const components = contains?.entries.flatMap(({ value }) => value) ?? [];
  return [...formulasIn(definition.kind === "formula" ? definition.formula : undefined, charged), ...components];
}

/** The references of these formulas and, through variables but not through other prices, of all that they rest on. */
export function referencesBehind(scope: Scope, row: Row | undefined, formulas: readonly Expression[]): Reference[] {
  const references = formulas.flatMap(referencesOf);
  const visited = new Set<string>();
  for (const { name } of references) {
    if (visited.has(name)) continue;
    visited.add(name);
    references.push(...formulasIn(variableNamed(scope, row, name)?.formula).flatMap(referencesOf));
  }
  return references;
}

/** All that a row's formulas refer to at any date, also through variables. */
export const referencesOfRow = (scope: Scope, row: Row): Reference[] =>
  referencesBehind(scope, row, formulasOfRow(row));

/** The prices that these rows use, directly or through one another, and the rows themselves. */
export function rowsBehind(scope: Scope, start: Iterable<Row>): Set<Row> {
  const rows = new Set(start);
  for (const row of rows) {
    for (const { name } of referencesOfRow(scope, row)) {
      const meaning = meaningOf(scope, row, name);
      if (meaning?.kind === "row") rows.add(meaning.row);
    }
  }
  return rows;
}

/** Whether one of these variables enters the row's price, also through other prices. */
export function restsOn(scope: Scope, start: Row, names: ReadonlySet<string>): boolean {
  return [...rowsBehind(scope, [start])].some((row) => referencesOfRow(scope, row).some(({ name }) => names.has(name)));
}

/** Whether the row looks back on itself at every date, so that only a starting or a published price ends the search. */
export function isEndlessChain(scope: Scope, row: Row): boolean {
  const { definition, charged } = row;
  const onlyFormula =
    definition.kind === "formula" && definition.formula.entries.length === 1 ? definition.formula : undefined;
  const always = formulasIn(onlyFormula, datesOf(charged).length === 0 ? charged : undefined);
  return referencesBehind(scope, row, always).some(({ name, previous }) => {
    const meaning = previous ? meaningOf(scope, row, name) : undefined;
    return meaning?.kind === "row" && meaning.row === row;
  });
}
