/**
 * `allow RULE: reason` in a comment switches a rule off for one place.
 * A switch that does nothing is reported, because it would hide the next real fault at that place.
 */
import { isDeepStrictEqual } from "node:util";
import { parseDocument } from "yaml";
import { type Problem, type Span, warning } from "../values/diagnostic.ts";
import { suggest } from "../values/nearest.ts";
import { Source } from "../values/source.ts";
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
  const sources = [...tariffFiles.map(({ source }) => source), ...templates];
  const withPlace = (finding: Finding): Finding => {
    const [allowAt] = [finding.span, ...(finding.related ?? [])].flatMap((place) =>
      place?.line ? (sources.find(({ file }) => file === place.file)?.spanOfLine(place.line) ?? []) : [],
    );
    return allowAt && rules.includes(finding.code) ? { ...finding, allowAt } : finding;
  };
  return [
    ...findings.filter((finding) => !valid.some((each) => covers(each, finding))).map(withPlace),
    ...switches.flatMap((each) => {
      const fault = faultOf(each);
      return fault ? [warning(fault, each.span)] : [];
    }),
  ];
}

/** The text with a switch that covers `line` and as little else as can be. `undefined` if there is no such place. */
export function withSwitch(text: string, span: Span, code: string, reason: string): string | undefined {
  const [lines, at, isYaml] = [text.split("\n"), (span.line ?? 1) - 1, /\.ya?ml$/i.test(span.file)];
  const words = `allow ${code}: ${reason}`;
  const comment = isYaml ? `# ${words}` : `{{!-- ${words.replace(/([{}])(?=\1)/g, "$1 ")} --}}`;
  const contentOf = (yaml: string): unknown => parseDocument(yaml, { schema: "failsafe" }).toJS();
  const holds = (tried: string[]): boolean => {
    const source = new Source(span.file, tried.join("\n"));
    const [commentsOf, reach] = isYaml ? [yamlComments, endOfEntry] : [templateComments, endOfParagraph];
    const moved = { code, span: { ...span, line: at + 1 + tried.length - lines.length } };
    // Within a text or a helper of several lines, a comment would become part of it.
    const isApart = isYaml
      ? isDeepStrictEqual(contentOf(source.text), contentOf(text))
      : !/\{\{[^{}]*$/.test(source.text.slice(0, source.text.lastIndexOf(comment)));
    return isApart && switchesIn(source, commentsOf(source), [code], reach).some((each) => covers(each, moved));
  };
  const ended = (lines[at] ?? "").replace(/[\s\\]*$/, (end) => comment + end);
  const beside = lines.with(at, ended);
  if (!isYaml && holds(beside)) return beside.join("\n");
  for (let above = at; above >= 0; above--) {
    const tried = lines.toSpliced(above, 0, (/^ */.exec(lines[above] ?? "")?.[0] ?? "") + comment);
    if (holds(tried)) return tried.join("\n");
  }
  return undefined;
}

function covers(
  { rule, span: { file }, lines: [first, last] }: Switch,
  { code, span, related = [] }: Pick<Finding, "code" | "span" | "related">,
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
