/** Reads a tariff and its sheet as a careful lawyer and a careful clerk would. It gives hints, not legal advice. */
import { profileOf } from "../tariff/sector.ts";
import { isError } from "../values/diagnostic.ts";
import { groupBy } from "../values/group.ts";
import { allowing, type Finding, type Rule, type Subject } from "./rule.ts";
import { RULES } from "./rules.ts";
import { applySwitches } from "./switches.ts";

/** Errors first, then by place. They include what came up while the tariff was read and computed. */
export function check(subject: Subject): Finding[] {
  const { draft, report } = subject.calculation.engine;
  const found = findingsOf(subject, Object.entries(RULES)).map((finding): Finding =>
    draft && RULES[finding.code]?.isExpectedInDraft ? { ...finding, severity: "warning" } : finding,
  );
  const warnings = report.diagnostics.filter((each) => !isError(each) && !Object.hasOwn(RULES, each.code));
  return [...applySwitches(found, subject, SWITCHABLE), ...warnings].sort(inOrder);
}

/** What `check` calls an error in a final sheet. Rules that can only warn are not run, which saves a batch time. */
export function errorsOf(subject: Subject): Finding[] {
  const rules = Object.entries(RULES).filter(([, rule]) => isError(rule));
  const errors = findingsOf(subject, rules).filter(isError);
  return errors.length === 0 ? [] : applySwitches(errors, subject, SWITCHABLE).filter(isError).sort(inOrder);
}

type NamedRule = readonly [string, Rule];

const SWITCHABLE = Object.keys(RULES).filter((code) => !RULES[code]?.isBinding);

function findingsOf(subject: Subject, rules: readonly NamedRule[]): Finding[] {
  const provisions = profileOf(subject.calculation.tariff).rules ?? {};
  const found = rules
    .filter(([code, { isSectoral }]) => !isSectoral || code in provisions)
    .flatMap(([code, { severity, provision = provisions[code], isBinding, find }]) =>
      find(subject, code).map((flaw) => {
        const finding: Finding = { code, severity, ...flaw, ...(provision && { provision }) };
        return isError(finding) && !isBinding ? withWayOut(finding) : finding;
      }),
    );
  // Rows that share a formula or a variable share its faults.
  return groupBy(found, ({ code, span, message }) =>
    JSON.stringify([code, span?.file, span?.line, span?.column, message.en]),
  ).map(([first]) => first);
}

/** A rule can stop a tariff that is right as it is, so the hint of such an error always says how to allow it. */
function withWayOut(finding: Finding): Finding {
  const { code, hint } = finding;
  if (hint.wayOut) return finding;
  const [lead, comment] = [`${hint.de} Ist es so gewollt`, `„# allow ${code}: Grund“ dazu`];
  const en = `${hint.en} If it is meant, write "# allow ${code}: reason" beside it in the tariff.`;
  return { ...finding, hint: allowing({ lead, inTariff: true, comment, en }) };
}

function inOrder(a: Finding, b: Finding): number {
  const compare = (one = "", other = ""): number => Number(one > other) - Number(one < other);
  return (
    compare(a.severity, b.severity) || compare(a.span?.file, b.span?.file) || (a.span?.line ?? 0) - (b.span?.line ?? 0)
  );
}
