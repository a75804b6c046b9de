/** Reads a tariff and its sheet as a careful lawyer and a careful clerk would. It gives hints, not legal advice. */
import type { Diagnostic } from "../values/diagnostic.ts";
import { groupBy } from "../values/group.ts";
import type { Finding, Rule, Subject } from "./rule.ts";
import { RULES } from "./rules.ts";
import { applySwitches } from "./switches.ts";

/** Errors first, then by place. They include what came up while the tariff was read and computed. */
export function check(subject: Subject): Finding[] {
  return findingsOf(subject, Object.entries(RULES));
}

/** The errors of `check`, without the work of the rules that can only warn. */
export function errorsOf(subject: Subject): Finding[] {
  const rules = Object.entries(RULES).filter(([, rule]) => isError(rule));
  return findingsOf(subject, rules).filter(isError);
}

const isError = ({ severity }: Pick<Diagnostic, "severity">): boolean => severity === "error";

const SWITCHABLE = Object.keys(RULES).filter((code) => !RULES[code]?.isBinding);

function findingsOf(subject: Subject, rules: readonly (readonly [string, Rule])[]): Finding[] {
  const found = rules.flatMap(([code, rule]) => {
    const { severity, provision } = rule;
    return rule.find(subject).map((flaw): Finding => ({ code, severity, ...flaw, ...(provision && { provision }) }));
  });
  // Rows that share a formula or a variable share its faults.
  const distinct = groupBy(found, ({ code, span, message }) =>
    JSON.stringify([code, span?.file, span?.line, span?.column, message.en]),
  ).map(([first]) => first);
  const warnings = subject.calculation.engine.report.diagnostics.filter((each) => !isError(each));
  return [...applySwitches(distinct, subject, SWITCHABLE), ...warnings].sort(inOrder);
}

function inOrder(a: Finding, b: Finding): number {
  const compare = (one = "", other = ""): number => Number(one > other) - Number(one < other);
  return (
    compare(a.severity, b.severity) || compare(a.span?.file, b.span?.file) || (a.span?.line ?? 0) - (b.span?.line ?? 0)
  );
}
