/**
 * Checks all that a page shows besides the Document's text. Running heads, footers and repeated table heads may say
 * only what the record knows, and must keep clear of the text, where a "1" in front of a price would change it.
 */
import { stampOf } from "../../sheet/document.ts";
import { plainText } from "../../sheet/text.ts";
import type { SheetRecord } from "../record.ts";
import * as mismatches from "./mismatches.ts";
import type { Mismatch } from "./mismatches.ts";
import type { Script } from "./script.ts";
import { keyOf, type ShownPage, type Word } from "./shown.ts";

const PAGE_NUMBER = /(?:^| )Seite (\d+) von (\d+)(?= |$)/g;

/** `isText` tells the Document's own words from the rest. */
export function checkMargins(
  pages: readonly ShownPage[],
  isText: (word: Word) => boolean,
  { document, margins }: SheetRecord,
  script: Script,
): Mismatch[] {
  const required = [document.supplier, ...margins];
  const stamp = stampOf(document);
  const known = [...required, document.title, ...script.tableHeads.map(plainText), stamp];
  const allowed = known.map(keyOf).join("\n");
  const everywhere: string[] = [];

  const found = pages.flatMap(({ number, words }) => {
    const others = words.filter((word, at) => !isText(word) && !isLineEndHyphen(word, words[at - 1]));
    const said = others.flatMap(({ kind, key }) => (kind === "picture" ? [] : key)).join(" ");
    everywhere.push(said);
    const numbering = [...said.matchAll(PAGE_NUMBER)].at(-1);
    const rest = numbering ? said.slice(0, numbering.index) + said.slice(numbering.index + numbering[0].length) : said;
    // A running head shortens a long title.
    const unknown = rest.split(" ").find((key) => !allowed.includes(key.replace(/\.{3}$/, "")));
    const text = words.filter(isText);
    const stray = unknown?.normalize("NFC") ?? others.find((word) => text.some((each) => touches(word, each)))?.text;
    const isMisnumbered = numbering && (Number(numbering[1]) !== number || Number(numbering[2]) !== pages.length);
    return [
      ...(words.length === 0 ? [mismatches.emptyPage(number)] : []),
      ...(isMisnumbered ? [mismatches.misnumbered(number, pages.length, numbering[0].trim())] : []),
      ...(stray === undefined ? [] : [mismatches.addedText(number, stray)]),
      ...(said.includes(stamp) ? [] : [mismatches.missingText(stamp, number)]),
    ];
  });
  const shown = keyOf(everywhere.join(""));
  return [
    ...found,
    ...required.filter((line) => !shown.includes(keyOf(line))).map((line) => mismatches.missingText(line)),
  ];
}

function isLineEndHyphen({ key, glyphs: [hyphen] }: Word, before: Word | undefined): boolean {
  const letter = before?.glyphs.at(-1);
  if (key !== "-" || !letter || /\d/.test(letter.text) || hyphen.x <= letter.x) return false;
  return Math.abs(hyphen.y - letter.y) < 0.1 * letter.size && Math.abs(hyphen.x - letter.end) < 0.15 * letter.size;
}

/** On one line, and within an em. */
function touches(word: Word, other: Word): boolean {
  return word.glyphs.some((one) =>
    other.glyphs.some(
      ({ x, end, y, size }) => Math.abs(one.y - y) < 0.7 * size && one.x < end + size && x < one.end + size,
    ),
  );
}
