/** A template's text by paragraphs, as a reader sees them: one may run over several lines of the file. */

export const TAG = /\{\{~?!--[^]*?--~?\}\}|\{\{~?![^]*?\}\}|\{\{(?:"[^"\n]*"|'[^'\n]*'|[^{}"'])+\}\}/g;
const HEAD = String.raw`#{1,6} |[-*] |\d+\. |> (?!\d)|\[\^\S+\]: |\{\{clause\b[^}]*\}\} ?`;
const ALONE = String.raw`#+ .*|\|.*|\{\{(?:[#/!]|else)[^}]*\}\}$`;
const PARAGRAPH = new RegExp(String.raw`^(?:${ALONE}|.+(?:\n(?!${HEAD}|${ALONE}|\{\{term| *$).+)*|)`, "gm");
const PARTS = new RegExp(String.raw`^(${HEAD})?(.*?)( ?\{[#-][^{}]*\})?$`, "s");

export interface Paragraph {
  readonly from: number;
  readonly to: number;
  /** What makes it a heading, a clause or an item. */
  readonly head: string;
  readonly words: string;
  /** A heading's `{#name -}`. */
  readonly tail: string;
  /** By which references find it. */
  readonly name: string | undefined;
}

/** An empty line is a paragraph too, so every place has one. */
export function paragraphsIn(text: string, { from, to } = { from: 0, to: text.length }): Paragraph[] {
  return [...text.matchAll(PARAGRAPH)].flatMap(({ 0: whole, index }) => {
    if (index > to || index + whole.length < from) return [];
    const [, head = "", words = "", tail = ""] = PARTS.exec(whole) ?? [];
    const name = /(?:clause\s+["']|\{(?:- )?#)([^\s"'}]+)/.exec(head + tail)?.[1];
    return { from: index, to: index + whole.length, head, words, tail, name };
  });
}

/** The headings and clauses, each with its first words and a name. One in a loop has no single number. */
export function targetsIn(text: string): { name: string; label: string; paragraph: Paragraph }[] {
  let loops = 0;
  return paragraphsIn(text).flatMap((paragraph) => {
    loops += paragraph.words.split("{{#each").length - paragraph.words.split("{{/each").length;
    if (loops > 0 || !/^[#{]/.test(paragraph.head)) return [];
    const words = paragraph.words.replace(/\{\{> *"?(.*?)"?\}\}/g, "$1").replace(TAG, "…");
    const label = words.replace(/\*|\[\^.*?\]/g, "").replace(/(?<=^.{28,}?)\s.+/s, " …");
    const stem = label
      .toLowerCase()
      .match(/\p{L}+/gu)
      ?.slice(0, 2) ?? ["ziffer"];
    return { name: paragraph.name ?? [...stem, paragraph.from].join("-"), label, paragraph };
  });
}
