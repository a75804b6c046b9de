/** Finds the rules by which Word counts the very numbers that headings and clauses have. */
import type { ILevelsOptions, IParagraphOptions } from "docx";
import { spelt } from "../sheet/markdown/number-style.ts";

const FORMATS = { a: "lowerLetter", A: "upperLetter", i: "lowerRoman", I: "upperRoman", "1": "decimal" } as const;
const COUNTER = /(?<![\p{L}\d])(\d+|[IVXLC]+|[ivxlc]+|[a-zA-Z])(?![\p{L}\d])/gu;

/** `text` is such as `%1.%2`, and `first` is how its first number is spelt. */
type Level = Readonly<{ text: string; first: keyof typeof FORMATS; count: number }>;

const written = (text: string, levels: readonly Level[]): string =>
  text.replace(/%(\d)/g, (_, at: string) => spelt(levels[+at - 1]?.count ?? 1, levels[+at - 1]?.first ?? "1"));

/** The result takes each label in turn, and adds to `lists` what Word needs for it. */
export function numberer(lists: ILevelsOptions[][]): (label: string, isTop: boolean) => IParagraphOptions["numbering"] {
  let [open, list]: [Level[], ILevelsOptions[]] = [[], []];
  return (label, isTop) => {
    const ways = (count: (now: number) => number): Level[][] =>
      open.map((each, at) => [...open.slice(0, at), { ...each, count: count(each.count) }]);
    const fits = (levels: Level[]): boolean => written(levels.at(-1)?.text ?? "", levels) === label;
    // A label goes on counting, or starts an open level anew, or opens a deeper one.
    const next = ways((now) => now + 1).findLast(fits);
    const levels = next ?? ways(() => 1).find(fits) ?? opened(label, isTop ? [] : open.slice(0, 8));
    const rules = levels.map(({ text, first, count }, level) => ({
      level,
      text,
      format: FORMATS[first],
      start: count,
    }));
    const isSame = rules.every(
      ({ text, format }, at) => !list[at] || (list[at].text === text && list[at].format === format),
    );
    if (!next && (levels.length <= Math.max(open.length, 1) || !isSame)) lists.push((list = []));
    list.push(...rules.slice(list.length));
    open = levels;
    return { reference: `list${lists.indexOf(list)}`, level: levels.length - 1, custom: true };
  };
}

/** The last counter is the level's own, and those before it are of the levels above. What fits none stays as it is. */
function opened(label: string, above: readonly Level[]): Level[] {
  const counters = label.match(COUNTER) ?? [];
  const first = (["a", "A", "i", "I"] as const).find((each) => each === counters.at(-1)) ?? "1";
  const levels = [...above, { text: "", first, count: 1 } as const];
  let at = levels.length - counters.length;
  const text = label.replace(COUNTER, (each) => (++at > 0 && written(`%${at}`, levels) === each ? `%${at}` : each));
  return [...above, { text, first, count: 1 }];
}
