/** All that a Word file says, with tracked changes as accepted. Unlike `import`, it guesses at nothing. */
import type { WordCopy } from "../diff/side.ts";
import { numberer } from "../import/read/word/numbers.ts";
import { headingOf, isOn } from "../import/read/word/prepare.ts";
import { openWord } from "../import/read/word/word.ts";
import { allOf, byAttribute, childOf, childrenOf, parseXml, settingOf, withStyles } from "../import/read/word/xml.ts";
import { orDamaged } from "../series/grid/zip.ts";
import type { Block, Footnote, Run } from "../sheet/document.ts";
import { cell, joined, plainText, textOf } from "../sheet/text.ts";
import { textsIn } from "../sheet/walk.ts";

export const WORKING_COPY = "Arbeitskopie – nicht zur Veröffentlichung";

/** What was deleted or moved away, the twin of a text box, and settings. */
const UNSEEN = /^(w:del|w:moveFrom|mc:Choice|.*Pr)$/;
const SIGNS = new Map(Object.entries({ "w:noBreakHyphen": "-", "w:sym": "□", "w:drawing": " [Bild] ", "m:rad": "√" }));

/** The elements with one of these names, whatever they are wrapped in. */
const within = (parent: Element | undefined, names: RegExp): Element[] =>
  childrenOf(parent).flatMap((each) =>
    names.test(each.tagName) ? each : UNSEEN.test(each.tagName) ? [] : within(each, names),
  );
const enclosed = (text: Run[]): Run[] => (/[+−·×/]/.test(plainText(text)) ? textOf("(", text, ")") : text);

export function readCopy(bytes: Uint8Array, file: string): WordCopy {
  const { members, body } = openWord(bytes, file);
  const part = (name: string): Document => orDamaged(file, () => parseXml(members.get(name)));
  const byId = (name: string, id = "w:id") => byAttribute(allOf(part(`word/${name}s.xml`), `w:${name}`), id);
  const notes = new Map(["footnote", "endnote"].map((name) => [`w:${name}Reference`, byId(name)]));
  const [styles, numberOf] = [byId("style", "w:styleId"), numberer(part("word/numbering.xml"))];
  const [footnotes, commented] = [new Array<Footnote>(), new Map<unknown, Element>()];

  const textIn = (node: Element, line = node): Run[] => {
    const [name, id] = [node.tagName, node.getAttribute("w:id")];
    const isStruck = ["w:vanish", "w:strike", "w:dstrike"].some((each) => isOn(childOf(node, "w:rPr", each)));
    if (UNSEEN.test(name) || isStruck) return [];
    if (name === "w:t") return textOf(node.textContent ?? "");
    if (name === "m:t")
      return textOf(
        node.textContent
          ?.replace(/[⋅∙]/g, "·")
          .replace(/-/g, "−")
          .replace(/[=+−·×]/g, " $& "),
      );
    if (name === "w:commentReference") commented.set(id, line);
    const note = notes.get(name)?.get(id);
    if (note && notes.get(name)?.delete(id)) {
      const [text, mark] = [wordsIn(note), String(footnotes.length + 1)];
      footnotes.push({ id: mark, mark, text });
      return [{ text: mark, note: mark, script: "super" }];
    }
    const parts = childrenOf(node).map((child) => textIn(child, line));
    if (name === "m:f") return joined(parts.map(enclosed), " / ");
    if (name === "m:lim") return textOf(" [", parts, "] ");
    if (name === "m:d" && !childOf(node, "m:dPr", "m:ctrlPr", "w:del"))
      return textOf(settingOf(node, "m:dPr", "m:begChr") ?? "(", parts, settingOf(node, "m:dPr", "m:endChr") ?? ")");
    // A raised or lowered digit is no part of the number before it.
    const look = [name, ...["w:vertAlign", "w:rStyle"].map((each) => settingOf(node, "w:rPr", each))].join();
    const script = /m:sub,|subscript/.test(look) ? "sub" : /m:sup,|superscript|Footnote/.test(look) && "super";
    const text = textOf(/^w:(p?tab|[bc]r)$/.test(name) ? " " : SIGNS.get(name), parts);
    return script ? text.map((run) => ({ ...run, script })) : text;
  };
  const wordsIn = (parent: Element): Run[] => joined(textsIn(blocksOf(parent)), " ");
  const blocksOf = (parent: Element): Block[] =>
    within(parent, /^w:(p|tbl)$/).flatMap((node): Block | [] => {
      if (node.tagName === "w:tbl") {
        const kept = within(node, /^w:tr$/).filter((row) => !childOf(row, "w:trPr", "w:del"));
        const rows = kept.map((row) => ({ cells: within(row, /^w:tc$/).map((each) => cell(wordsIn(each))) }));
        return { kind: "table", columns: [], head: [], rows };
      }
      const [text, chain] = [textIn(node), withStyles(node, styles)];
      if (plainText(text).trim() === "") return [];
      if (allOf(node, "m:oMath").length > 0) return { kind: "formula", tex: "", spoken: "", text };
      const [number, level] = [numberOf(chain)?.label.replace("•", ""), headingOf(chain)];
      return level ? { kind: "heading", level, number, text } : { kind: "paragraph", number, text };
    });

  const blocks = blocksOf(part(body).documentElement);
  const around = [...members.keys()].filter((name) => /^word\/(head|foot)er\d*\.xml$/.test(name));
  const lines = around
    .flatMap((name) => within(part(name).documentElement, /^w:p$/))
    .map((each) => plainText(textIn(each)).trim());
  const isWording = (line: string): boolean =>
    !line.startsWith(WORKING_COPY) && !/^(Seite \d* von ?\d*|\[Bild\])$/.test(line);
  const margins = [...new Set(lines.filter(isWording))].sort();
  const comments = [...byId("comment")].map(([id, comment]) => {
    const on = plainText(textIn(commented.get(id) ?? comment)).trim();
    return { author: comment.getAttribute("w:author") ?? "", text: plainText(wordsIn(comment)), on };
  });
  return { wording: { title: "", subtitles: [], supplier: "", blocks, footnotes, margins }, comments };
}
