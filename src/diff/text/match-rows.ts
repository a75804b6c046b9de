/**
 * Matches the rows read from a PDF's text to ours by their labels.
 * A pair counts only if each is the other's single best candidate: a tie is left for a person to settle.
 */
import type { PriceEntry } from "../../engine/price-list.ts";
import { groupBy } from "../../values/group.ts";
import type { Line } from "./lines.ts";
import type { TextRow } from "./price-rows.ts";
import { unitParts } from "./units.ts";

export interface OwnRow {
  readonly entry: PriceEntry;
  /** Without the price's label and the heading, which `entry.label` has. */
  readonly label: string;
}

export interface Match {
  readonly own: OwnRow;
  readonly row: TextRow;
  readonly isSameUnit: boolean;
  /** The further lines of a label that wraps. */
  readonly labelLines: readonly Line[];
}

const FILLERS = new Set(["der", "die", "das", "den", "des", "für", "je", "pro", "und", "von", "bei", "in", "im"]);

/** Lower case and without endings, so that `Arbeitspreise` meets `Arbeitspreis`. */
function termsOf(text: string): string[] {
  const words = text
    .replace(/(?<=\p{Ll}{4})(\d\)?|[¹²³]⁾?)$/u, "")
    .normalize("NFKC")
    .replace(/\bm (?=[23]\b)/g, "m")
    .toLowerCase();
  return (words.match(/\p{L}[\p{L}\d]*|\d+(?:[.,]\d+)*|[<>≤≥]/gu) ?? [])
    .filter((word) => !FILLERS.has(word))
    .map((word) => (/^\d/.test(word) ? word.replaceAll(".", "") : word.replace(/(?<=.{4})(?:e[ns]?|n)$/, "")));
}

const isWithin = (part: readonly string[], whole: readonly string[]): boolean =>
  part.length > 0 && part.every((term) => whole.includes(term));
const limitsOf = (terms: readonly string[]): string =>
  terms.filter((term) => /^([\d<>≤≥]|(bis|ab|über|unter)$)/.test(term)).join(" ");

export function matchRows(owns: readonly OwnRow[], rows: readonly TextRow[]): Match[] {
  const readable = rows.filter(({ net, gross, text }) => net ?? gross ?? text);
  const withTerms = readable.map((row) => ({
    row,
    terms: termsOf(`${row.above?.text ?? ""} ${row.below?.text ?? ""}`).concat(termsOf(row.label)),
  }));
  const candidates = owns.flatMap((own) => {
    const label = new Set(termsOf(own.label));
    const related = withTerms.filter(({ terms }) => terms.some((term) => label.has(term)));
    return related.flatMap(({ row }) => candidate(own, row) ?? []);
  });
  const contentOf = ({ net, gross, text }: TextRow): string => [net, gross, text].join();
  // A sheet may print one price twice. Which of the two lines is taken then makes no difference.
  const distinct = groupBy(
    candidates.toSorted((a, b) => b.score - a.score),
    ({ own, row }) => [own.entry.id, row.label, contentOf(row)].join("\n"),
  ).map(([best]) => best);
  const isAlone = (group: readonly Candidate[]): Candidate[] => {
    const [best, next] = group.toSorted((a, b) => b.score - a.score);
    return best && best.score !== next?.score ? [best] : [];
  };
  const bestOfRow = new Set(groupBy(distinct, ({ row }) => row).flatMap(isAlone));
  const bestOfOwn = new Set(groupBy(distinct, ({ own }) => own).flatMap(isAlone));
  return candidates.filter((each) => bestOfRow.has(each) && bestOfOwn.has(each));
}

type Candidate = Match & { readonly score: number };

function candidate(own: OwnRow, row: TextRow): Candidate | undefined {
  const [label, title, theirs] = [termsOf(own.label), termsOf(own.entry.label), termsOf(row.label)];
  const headings = termsOf(row.headings.map(({ text }) => text).join(" "));
  const isBase = (terms: readonly string[]): boolean => terms.some((term) => /^(basis|ausgangs)/.test(term));
  if (isBase([...theirs, ...headings]) && !isBase(title)) return undefined;

  const wrappings = [[], [row.above], [row.below], [row.above, row.below]].map((each) => each.filter((line) => !!line));
  const labelLines = wrappings.find((lines) => {
    const parts = [row.above, row.line, row.below].filter((line) => line && [row.line, ...lines].includes(line));
    const text = parts.map((line) => (line === row.line ? row.label : line?.text)).join(" ");
    return [label.join(), title.join()].includes(termsOf(text).join());
  });
  const isEqual = labelLines !== undefined;
  const isPart = limitsOf(label) === limitsOf(theirs) && (isWithin(label, theirs) || isWithin(theirs, label));
  if (!isEqual && !isPart) return undefined;

  const [ourUnit, theirUnit] = [unitParts(own.entry.unit), unitParts(row.unit ?? own.entry.unit)];
  const odd = [...ourUnit, ...theirUnit].filter((part) => !ourUnit.includes(part) || !theirUnit.includes(part));
  // "Grundpreis je kW" in €/Jahr is in €/kW/Jahr.
  const isSameUnit = own.entry.unit === "" || odd.every((part) => [...title, ...theirs].includes(part));
  const isSameKind = (own.entry.text === null) === (row.text === undefined);
  const context = [...theirs, ...headings, ...(labelLines ?? []).flatMap(({ text }) => termsOf(text))];
  const around = [...context, ...termsOf(row.surroundings)];
  const shared = (terms: readonly string[]): number => new Set(title.filter((term) => terms.includes(term))).size;
  const missing = new Set(title).size - shared(around);
  // "Mehrfamilienhäuser" alone names no price: a unit or a heading must say which one it is.
  const isNamed = missing === 0 || row.unit !== undefined || shared(around) > shared(theirs);
  const isCertain = isEqual && missing === 0;
  if (!isNamed || !((isSameUnit && isSameKind) || isCertain)) return undefined;
  const isFullRow = row.text !== undefined || (row.net !== undefined && row.gross !== undefined);
  const ranks = [
    isSameUnit && isSameKind,
    isFullRow,
    !row.isSentence,
    99 - missing,
    shared(context),
    shared(around),
    isEqual,
  ];
  const score = ranks.map(Number).reduce((sum, rank) => sum * 100 + rank);
  return { own, row, isSameUnit, labelLines: labelLines ?? [], score };
}
