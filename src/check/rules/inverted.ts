/** A price follows its index. `G0/G` and `G0 - G` make it fall as the index rises, yet give the base price at the base values. */
import { indexBasedOn } from "../../engine/indices.ts";
import { childrenOf, type Expression, keyOf, type Reference } from "../../formula/expression.ts";
import { entryOn } from "../../tariff/dated.ts";
import { meaningOf, referencesBehind, variableNamed } from "../../tariff/scope.ts";
import type { Tariff, Variable } from "../../tariff/tariff.ts";
import { resolveWindow } from "../../tariff/window.ts";
import { lastDay } from "../../values/period.ts";
import { type ClauseInForce, clausesInForce } from "../inputs.ts";
import type { Flaw, Subject } from "../rule.ts";

/** Where a name stands in a clause. */
interface Position {
  readonly isSubtracted: boolean;
  /** What is divided by it, if it stands below a fraction bar. */
  readonly under?: Expression | undefined;
  /** Within its own term, it has a weight, and it has a divisor. */
  readonly isWeighted?: boolean;
  readonly isDivided?: boolean;
}

interface Occurrence extends Position {
  readonly reference: Reference;
}

export function inverted({ calculation }: Subject): Flaw[] {
  const { tariff } = calculation;
  return clausesInForce(calculation).flatMap((clause) => {
    const occurrences = occurrencesIn(tariff, clause);
    const raises = ({ isSubtracted, under }: Occurrence): boolean => isSubtracted === (under !== undefined);
    return occurrences.flatMap((each) => {
      const { reference, under, isWeighted, isDivided } = each;
      if (reference.previous || raises(each)) return [];
      // `- 0,2 * S/S0` credits a revenue, and a second, subtracted `G` only damps the first.
      const isDamping = occurrences.some((other) => keyOf(other.reference) === reference.name && raises(other));
      if (!under && ((isWeighted && isDivided) || isDamping)) return [];
      const base = baseOf(tariff, clause, each, occurrences);
      return base === undefined ? [] : flaw(clause, each, base);
    });
  });
}

function occurrencesIn(tariff: Tariff, { row, formula, day }: ClauseInForce): Occurrence[] {
  const found: Occurrence[] = [];
  // Variables within variables can repeat each other without end.
  const entered = new Set<string>();
  const visit = (node: Expression, at: Position): void => {
    const { isSubtracted, under } = at;
    if (node.kind === "reference") {
      found.push({ reference: node, ...at });
      const dated = node.previous ? undefined : variableNamed(tariff, row, node.name)?.formula;
      const inner = dated && entryOn(dated, day);
      const key = [node.name, isSubtracted, !under].join();
      if (!inner || entered.has(key) || indexBasedOn(tariff, row, node.name)) return;
      entered.add(key);
      visit(inner.value, at);
    } else if (node.kind === "negated") visit(node.inner, { ...at, isSubtracted: !isSubtracted });
    else if (node.kind !== "operation") for (const child of childrenOf(node)) visit(child, at);
    else if (node.operator === "*") for (const child of childrenOf(node)) visit(child, { isWeighted: true, ...at });
    else if (node.operator === "/") {
      visit(node.left, { isDivided: true, ...at });
      visit(node.right, { ...at, under: under ? undefined : node.left });
    } else {
      visit(node.left, { isSubtracted, under });
      visit(node.right, { isSubtracted: isSubtracted !== (node.operator === "-"), under });
    }
  };
  visit(formula.value, { isSubtracted: false });
  return found;
}

/** What the index is measured against. A name that has no such thing, as an efficiency, may well lower a price. */
function baseOf(
  tariff: Tariff,
  { row, day }: ClauseInForce,
  { reference: { name }, under }: Occurrence,
  all: readonly Occurrence[],
): string | undefined {
  const meaning = meaningOf(tariff, row, name);
  const base = meaning?.kind === "row" ? meaning.row.base : meaning?.variable.base;
  const named = all.map(({ reference }) => keyOf(reference));
  const partner = [base, keyOf({ name, previous: true })].find((key) => key !== undefined && named.includes(key));
  if (partner !== undefined || !under || meaning?.kind !== "variable" || !meaning.variable.series) return partner;

  const { variable } = meaning;
  const above = referencesBehind(tariff, row, [under]).flatMap((each) => variableNamed(tariff, row, each.name) ?? []);
  // `I_alt/I_neu` reads one series twice, and `100/G` has a number for its base value.
  const seriesOf = ({ series }: Variable): string | undefined => series && entryOn(series, day)?.value.join();
  const endOf = ({ window }: Variable): string | undefined => {
    const entry = window && entryOn(window, day);
    return entry && lastDay(resolveWindow(entry.value, day, entry.span).last);
  };
  const end = endOf(variable) ?? "";
  const earlier = above.find((each) => seriesOf(each) === seriesOf(variable) && (endOf(each) ?? end) < end);
  return earlier?.name ?? (variable.role && !above.some(({ series }) => series) ? "…" : undefined);
}

function flaw({ row, formula }: ClauseInForce, { reference: { name, span }, under }: Occurrence, base: string): Flaw {
  const sign = under ? "/" : " - ";
  const [wrong, right] = [base + sign + name, name + sign + base];
  return {
    span,
    related: span.line === formula.span.line ? [] : [formula.span],
    message: {
      de: `${row.priceId} sinkt, wenn ${name} steigt: Die Formel rechnet wie mit ${wrong}.`,
      en: `${row.priceId} falls when ${name} rises: the formula works like ${wrong}.`,
    },
    hint: { de: `Gemeint ist wohl ${right}.`, en: `You probably mean ${right}.` },
  };
}
