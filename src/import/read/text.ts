/** Plain text, as it is typed, copied out of a PDF, or written with a little Markdown and TeX. */
import type { Layout, Part, TextPart } from "./layout.ts";
import { runsOf } from "./layout.ts";
import { isHyphenated, joinLines, type Letters, lettersOf, passageOf, plain, replaced, type Style } from "./letters.ts";
import { breaksOff, endsSentence, isDefinition, leadOf, startsAnew } from "./signs.ts";
import { endsInFigure, isHead, isOnlyFigures, withTables, withTabs } from "./text-tables.ts";

interface Line {
  readonly text: string;
  readonly line: number;
  readonly followsGap: boolean;
}

/** No program breaks lines this late, so such a text has a line for each paragraph. */
const WIDEST_LINE = 200;
/** A line of this length that ends within a sentence goes on. */
const FULL_LINE = 45;

export function readText(source: string): Layout {
  const all = source
    .replace(/\$\$[^$]*\$\$/g, (tex) => tex.replaceAll("\n", " ") + tex.replace(/[^\n]/g, ""))
    .split("\n")
    .map((text) =>
      text
        .replace(/(?<=\bm) ([²³]) ?(?=\/)/g, "$1")
        .replace(/\u00ad$/, "-")
        .replace(/(?:\. ?){4,}|…{2,}/g, " ")
        .trimEnd(),
    );
  const lines = withTabs(all)
    .map((text, index): Line => ({ text, line: index + 1, followsGap: !all[index - 1] }))
    .filter(({ text }) => /[^\s|:=_-]/.test(text) && !/^\s*Seite \d+( von \d+)?$/.test(text));
  // A first line that comes again stood at the head of each page.
  const heads = lines.filter(({ text }) => text === lines[0]?.text);
  const body = heads.length > 1 ? lines.filter(({ text }) => text !== lines[0]?.text) : lines;
  const width = Math.max(...body.map(({ text }) => text.length));
  const notes = new Set(body.flatMap(({ text }) => /^([1-9]) \p{Lu}.*\.$/u.exec(text)?.[1] ?? []));
  const glued = body.flatMap(({ text }) => (text.includes("=") ? [] : (text.match(GLUED_MARK) ?? [])));
  const marks = new Set(glued.filter((mark) => notes.has(mark)));

  const paragraphs = runsOf(body, (line, before, run) => !continues(before, line, run.length === 1, width));
  const parts: Part[] = withTables(paragraphs.map((paragraph) => partOf(paragraph, marks)));
  const letterhead = heads.slice(1, 2).map(({ text }) => passageOf(lettersOf(text), { line: heads[0]?.line ?? 1 }));
  return { parts, letterhead, footer: [] };
}

function continues({ text: above }: Line, { text: below, followsGap }: Line, isFirst: boolean, width: number): boolean {
  const [before, line] = [above.trim(), below.trim()];
  const isLower = /^\p{Ll}/u.test(line);
  if (isHyphenated(before) && isLower) return true;
  if ([before, line].some((text) => /^(\$\$|#|\|)/.test(text) || isHead(text)) || startsAnew(before, line))
    return false;
  const figures = endsInFigure(before);
  if (isOnlyFigures(line) && !below.includes("\t")) return figures < 2 && !endsSentence(before);
  const endsRow = figures > 1 || (figures > 0 && (!/^[(\p{Ll}]/u.test(line) || endsInFigure(line) > 0));
  if (below.includes("\t") || isOnlyFigures(before) || endsRow) return false;
  if (breaksOff(before) || isHyphenated(before)) return true;
  // Wide gaps set a line in columns.
  if (/\S {3}/.test(before) && !isDefinition(before) && !leadOf(before)) return false;
  const isFull = before.length >= FULL_LINE;
  if (followsGap || width > WIDEST_LINE)
    return isLower && isFull && !endsSentence(before) && !endsInFigure(line) && /^\s/.test(below) === followsGap;
  if (isFirst && leadOf(before)?.number && before.length < 0.65 * width) return false;
  if (endsSentence(before)) return !before.endsWith(":") && before.length + line.search(/\s|$/) > 0.9 * width;
  if (isFirst && isDefinition(before) && above.includes("\t")) return isLower;
  if (before.endsWith(")") && /^\p{Lu}.{0,40}:$/u.test(line)) return false;
  return isFull || (/^(?!(?:bis|ab|über|von) )[(\p{Ll}]/u.test(line) && (!isFirst || endsInFigure(line) > 0));
}

/** A footnote's number that has lost its height, as in "Trinkwasser1". */
const GLUED_MARK = /(?<=\p{Ll}{4})[1-9](?![\d\p{L}]|[.,]\d)/gu;

function partOf(lines: readonly [Line, ...Line[]], marks: ReadonlySet<string>): TextPart {
  const [{ text, line }] = lines;
  const [hashes = ""] = /^#+ /.exec(text) ?? [];
  const whole = joinLines(lines.map((each) => lettersOf(each.text))).slice(hashes.length);
  const raised = (mark: Letters): Letters => (marks.has(plain(mark)) ? lettersOf(plain(mark), { sup: true }) : mark);
  const marked = replaced(whole, GLUED_MARK, raised);
  const [indent = ""] = /^\s*/.exec(text) ?? [];
  return {
    kind: "text",
    letters: [...lettersOf(indent), ...withMarkup(marked)],
    place: { line },
    indent: 5 * indent.replaceAll("\t", "    ").length,
    ...(hashes && { heading: hashes.length - 1 }),
  };
}

const MARKUP =
  /\$\$[^$]+\$\$|\$[^$\s][^$]*(?<!\s)\$|\*\*[^*\s][^*]*(?<!\s)\*\*|<https?:[^\s>]+>|(?<=\p{L})_(?<!(?:www\.|https?:|@)\S{0,200})(?:\d+|\p{L}{1,3})(?![\w.@-]*\w)/gu;

function withMarkup(letters: Letters): Letters {
  return replaced(letters, MARKUP, (found) => {
    const [sign = ""] = /^(\$+|\*\*|<|_)/.exec(plain(found)) ?? [];
    const style: Style = { equation: sign.startsWith("$"), bold: sign === "**", sub: sign === "_" };
    return found.slice(sign.length, style.sub ? undefined : -sign.length).map((letter) => ({ ...style, ...letter }));
  });
}
