/** What the pasted lines of a rebasing would leave wrong. */
import { referencesOfRow } from "../../tariff/scope.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { type Diagnostic, warning } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import type { UnderBoth } from "./compare.ts";
import type { Plan } from "./plan.ts";
import * as problems from "./problems.ts";

/** In percent. A rebasing should leave a price all but unchanged. */
const SUSPICIOUS_CHANGE = Exact.of("2");

export function priceWarnings(prices: readonly UnderBoth[]): Diagnostic[] {
  const jump = prices.find(({ difference }) => (difference?.percent?.value.abs().compare(SUSPICIOUS_CHANGE) ?? 0) > 0);
  return jump
    ? [warning(problems.priceJumps(jump.row.id, jump.difference?.percent?.toGerman() ?? ""), jump.row.span)]
    : [];
}

export function baseWarnings(tariff: Tariff, { index, base, day }: Plan): Diagnostic[] {
  const clauses = [...tariff.rows.values()]
    .filter(({ until }) => !until || until >= day)
    .map((row) => {
      const references = referencesOfRow(tariff, row);
      return { row, references, uses: references.filter(({ name }) => name === index.name) };
    });
  if (!base) {
    // A chain compares the index with itself, and needs no base value.
    const needsOne = clauses.some(({ uses }) => uses.length > 0 && !uses.some(({ previous }) => previous));
    return needsOne ? [warning(problems.noBaseValue(index.name, index.base), index.span)] : [];
  }
  const twin = [...tariff.variables.values()].find((each) => each !== index && each.base === index.base);
  if (twin) return [warning(problems.sharedBase(index.base, twin.name), twin.span)];
  const other = clauses.find(
    ({ uses, references }) => uses.length === 0 && references.some(({ name }) => name === index.base),
  );
  return other ? [warning(problems.sharedBase(index.base, other.row.id), other.row.span)] : [];
}

/** `source` is the new one, if the user gave it. */
export function wordingWarnings({ index, base, before, after }: Plan, source: string | undefined): Diagnostic[] {
  const kept = [...after.names, after.indexBase];
  const namesOld = (text = ""): boolean =>
    [...before.names, before.indexBase].some((old) => old && !kept.includes(old) && text.includes(old));
  const isSourceStale = source === undefined && namesOld(index.source?.entries.at(-1)?.value);
  // A label may well repeat a series' heading, so only the base year is sure to be outdated there.
  const oldScale = before.indexBase !== after.indexBase && `${before.indexBase}=100`;
  const outdated = [index, ...(base ? [base.variable] : [])].filter(
    ({ label = "", unit = "" }) => oldScale && (label + unit).replace(/\s/g, "").includes(oldScale),
  );
  return [
    ...(isSourceStale ? [warning(problems.staleSource(index.name), index.source?.span)] : []),
    ...outdated.map(({ name, span }) => warning(problems.staleScale(name), span)),
  ];
}
