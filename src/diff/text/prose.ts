/** Joins the lines of a PDF to headings and paragraphs, as far as their sizes, gaps and numbers show them. */
import type { Block } from "../../sheet/document.ts";
import { textOf } from "../../sheet/text.ts";
import { parseMonthName } from "../../values/calendar-words.ts";
import { groupBy, splitRuns } from "../../values/group.ts";
import type { Line } from "./lines.ts";

const NUMBER = /^(?:§\s*|\()?(\d\d?(?:\.\d\d?)*)[.)]?\s+(?=(\p{Lu}\p{L}*))/u;
const BULLET = /^(?:[•▪◦·*\p{Co}]\s*|[¹²³⁴]⁾?\s*)/u;
/** In font sizes, from one baseline to the next. */
const MOST_LEADING = 1.65;
const MOST_HEADING_LENGTH = 90;

export function proseBlocks(lines: readonly Line[]): Block[] {
  const weight = (group: readonly Line[]): number => group.reduce((sum, { text }) => sum + text.length, 0);
  const bodySize = groupBy(lines, ({ size }) => size).sort((a, b) => weight(b) - weight(a))[0]?.[0].size ?? 0;
  return splitRuns(lines, continues).map((paragraph): Block => {
    const [{ bold, size }] = paragraph;
    const whole = paragraph.map(({ text }) => text).reduce(joinLines);
    const number = numberOf(whole);
    const text = textOf((number ? whole.replace(NUMBER, "") : whole).replace(BULLET, ""));
    const standsOut =
      bold || size > bodySize + 0.5 || (number !== undefined && paragraph.length === 1 && /\p{L}\)?$/u.test(whole));
    return standsOut && whole.length <= MOST_HEADING_LENGTH
      ? { kind: "heading", level: number?.split(".").length ?? 1, ...(number && { number }), text }
      : { kind: "paragraph", ...(number && { number }), text };
  });
}

/** A line may also begin with `1. Januar` or `30 Euro`. */
function numberOf(text: string): string | undefined {
  const [, number, word = ""] = NUMBER.exec(text) ?? [];
  return parseMonthName(word) || /^(Quartal|Euro?|EUR|Cent|Prozent)$/.test(word) ? undefined : number;
}

function continues(before: Line, line: Line): boolean {
  if (/\p{L}[-‐\u00ad]$/u.test(before.text) && /^\p{Ll}/u.test(line.text)) return true;
  if (Math.abs(before.size - line.size) > 0.5 || before.bold !== line.bold || BULLET.test(line.text)) return false;
  const isFinished = /[.:!?]$/.test(before.text) && !/\b(Abs|Nr|Ziff)\.$/.test(before.text);
  if (isFinished && numberOf(line.text)) return false;
  const isTitle = numberOf(before.text) && before.end - before.x < 0.6 * (line.end - line.x);
  if (isTitle) return false;
  const isNewColumn = line.page !== before.page || line.y < before.y;
  return isNewColumn ? !isFinished : line.y - before.y <= MOST_LEADING * line.size;
}

/** Undoes hyphenation, but not in `Mess- und Verrechnungspreis` or `Basis-Arbeitspreis`. */
function joinLines(text: string, next: string): string {
  if (!/\p{L}[-‐\u00ad]$/u.test(text) || /^(und|oder|bzw|sowie|bis)(?!\p{L})/u.test(next)) return `${text} ${next}`;
  return /^\p{Ll}/u.test(next) ? text.slice(0, -1) + next : text + next;
}
