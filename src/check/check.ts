/** Reads a tariff and its sheet as a careful lawyer and a careful clerk would. It gives hints, not legal advice. */
import type { Diagnostic } from "../values/diagnostic.ts";
import { groupBy } from "../values/group.ts";
import type { Finding, Subject } from "./rule.ts";
import { RULES } from "./rules.ts";
import { applySwitches } from "./switches.ts";

/** Errors first, then by place. `warnings` are those of reading and computing the tariff. */
export function check(subject: Subject, warnings: readonly Diagnostic[]): Finding[] {
  const found = Object.entries(RULES).flatMap(([code, rule]) => {
    const { severity, provision } = rule;
    return rule.find(subject).map((flaw): Finding => ({ code, severity, ...flaw, ...(provision && { provision }) }));
  });
  // Rows that share a formula or a variable share its faults.
  const distinct = groupBy(found, ({ code, span, message }) =>
    JSON.stringify([code, span?.file, span?.line, span?.column, message.en]),
  ).map(([first]) => first);
  return [...applySwitches(distinct, subject, Object.keys(RULES)), ...warnings].sort(inOrder);
}

function inOrder(a: Finding, b: Finding): number {
  const compare = (one = "", other = ""): number => Number(one > other) - Number(one < other);
  return (
    compare(a.severity, b.severity) || compare(a.span?.file, b.span?.file) || (a.span?.line ?? 0) - (b.span?.line ?? 0)
  );
}
