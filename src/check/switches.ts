/**
 * `allow RULE: reason` in a comment switches a rule off for one place.
 * A switch that does nothing is reported, because it would hide the next real fault at that place.
 */
import { type Problem, type Span, warning } from "../values/diagnostic.ts";
import { suggest } from "../values/nearest.ts";
import type { Source } from "../values/source.ts";
import type { Finding, Subject } from "./rule.ts";
import { type Comment, yamlComments } from "./tariff-file.ts";
import { templateComments } from "./template-text.ts";

interface Switch {
  readonly rule: string;
  readonly reason: string;
  readonly span: Span;
  readonly lines: Lines;
}

/** From 0, and both included. */
type Lines = readonly [first: number, last: number];

/** The last line of the place that begins on line `first`. */
type Reach = (lines: readonly string[], first: number) => number;

/** `check` reads no contracts, so it cannot tell whether this rule's switch is needed. */
const FOR_CONTRACTS = "replaces-dated-value";

export function applySwitches(findings: readonly Finding[], subject: Subject, rules: readonly string[]): Finding[] {
  const { tariffFiles, templates, calculation } = subject;
  const switches = [
    ...tariffFiles.flatMap(({ source }) => switchesIn(source, yamlComments(source), rules, endOfEntry)),
    ...templates.flatMap((source) => switchesIn(source, templateComments(source), rules, endOfParagraph)),
  ];
  const valid = switches.filter(({ rule, reason }) => rules.includes(rule) && reason !== "");
  // Another tariff that includes the same file may need the switch.
  const isShared = ({ file }: Span): boolean =>
    file !== calculation.tariff.file && calculation.tariff.files.includes(file);
  const faultOf = (each: Switch): Problem | undefined => {
    if (!rules.includes(each.rule)) return unknownRule(each.rule, rules);
    if (each.reason === "") return noReason(each.rule);
    return isShared(each.span) || each.rule === FOR_CONTRACTS || findings.some((finding) => covers(each, finding))
      ? undefined
      : idle(each.rule);
  };
  return [
    ...findings.filter((finding) => !valid.some((each) => covers(each, finding))),
    ...switches.flatMap((each) => {
      const fault = faultOf(each);
      return fault ? [warning(fault, each.span)] : [];
    }),
  ];
}

function covers(
  { rule, span: { file }, lines: [first, last] }: Switch,
  { code, span, related = [] }: Finding,
): boolean {
  const isWithin = (place: Span | undefined): boolean =>
    place?.file === file && place.line !== undefined && first < place.line && place.line <= last + 1;
  return code === rule && [span, ...related].some(isWithin);
}

function switchesIn(source: Source, comments: readonly Comment[], rules: readonly string[], reach: Reach): Switch[] {
  let bare = "";
  for (const { offset, length } of comments)
    bare += source.text.slice(bare.length, offset) + source.text.slice(offset, offset + length).replace(/[^\n]/g, " ");
  const lines = (bare + source.text.slice(bare.length)).split("\n");

  return comments.flatMap(({ text, offset, length }) => {
    const [, rule, colon, rest = ""] = /^\s*allow\s+([\w-]+)\s*(:?)([^]*)$/i.exec(text) ?? [];
    // "allow two weeks for printing" is an ordinary remark.
    if (rule === undefined || (!colon && rest.trim() !== "" && !rules.includes(rule))) return [];
    const span = source.spanAt(offset, length);
    const first = lines.findIndex((line, index) => index + 1 >= (span.line ?? 1) && line.trim() !== "");
    const endsLine = first + 1 === span.line && reach === endOfParagraph;
    const last = first < 0 || endsLine ? first : reach(lines, first);
    return [{ rule, reason: /[\p{L}\d]/u.test(rest) ? rest.trim() : "", span, lines: [first, last] as const }];
  });
}

/** A key with all that is indented under it. `prices:` as a whole is more than one place. */
function endOfEntry(lines: readonly string[], first: number): number {
  const indentOf = (line = ""): number => line.search(/\S/);
  if (/^(prices|variables):\s*$/.test(lines[first] ?? "")) return first;
  const indent = indentOf(lines[first]);
  const next = lines.findIndex((line, index) => index > first && line.trim() !== "" && indentOf(line) <= indent);
  return (next < 0 ? lines.length : next) - 1;
}

function endOfParagraph(lines: readonly string[], first: number): number {
  const next = lines.findIndex((line, index) => index > first && line.trim() === "");
  return (next < 0 ? lines.length : next) - 1;
}

const unknownRule = (rule: string, rules: readonly string[]): Problem => ({
  code: "allow",
  message: {
    de: `„${rule}“ ist keine Regel, die sich abschalten lässt.`,
    en: `"${rule}" is not a rule that can be switched off.`,
  },
  hint: suggest(rule, rules),
});

const noReason = (rule: string): Problem => ({
  code: "allow",
  message: {
    de: `Die Ausnahme von „${rule}“ nennt keinen Grund und gilt deshalb nicht.`,
    en: `The exception to "${rule}" gives no reason, so it does not count.`,
  },
  hint: { de: `Schreiben Sie „allow ${rule}: Grund“.`, en: `Write "allow ${rule}: reason".` },
});

const idle = (rule: string): Problem => ({
  code: "allow",
  message: {
    de: `Hier gibt es keinen Befund „${rule}“, der abzuschalten wäre.`,
    en: `There is no finding "${rule}" to switch off here.`,
  },
  hint: {
    de: "Entfernen Sie den Kommentar, oder setzen Sie ihn in oder über die Zeile, die der Befund nennt.",
    en: "Remove the comment, or put it on or above the line that the finding names.",
  },
});
