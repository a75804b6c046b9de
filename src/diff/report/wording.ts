/** The redline, and the account of what was read from a PDF's text. */
import type { Block } from "../../sheet/document.ts";
import { LABELS, rowOf, table, UNITS } from "../../sheet/table.ts";
import { NO_BREAK, paragraph, remark, small } from "../../sheet/text.ts";
import { nameOf } from "../../values/files.ts";
import type { Changes } from "../changes.ts";
import type { SectionChange } from "../wording/redline.ts";
import { heading, type Say } from "./parts.ts";

const STATUS = {
  added: [" (neu)", " (added)"],
  removed: [" (entfällt)", " (removed)"],
  moved: [" (verschoben)", " (moved)"],
  changed: ["", ""],
} as const satisfies Record<SectionChange["status"], readonly [string, string]>;

export function sectionName({ number, title, status }: SectionChange, say: Say): string {
  const [german, english] = STATUS[status];
  return (number ? number + NO_BREAK : "") + say(title.de, title.en) + say<string>(german, english);
}

export function wordingBlocks({ wording, copy }: Changes, say: Say): Block[] {
  if (wording.length === 0) return [];
  return [
    heading(1, say("Wortlaut", "Wording")),
    remark(
      { text: say("Gestrichen", "Deleted"), change: "deleted" },
      say(" und ", " and "),
      { text: say("eingefügt", "inserted"), change: "inserted" },
      copy
        ? "."
        : say(
            ". Berechnete Zahlen, Daten und die Nummerierung sind nicht markiert.",
            ". Computed figures, dates and numbering are not marked.",
          ),
    ),
    ...wording.flatMap((section) => [
      heading(2, sectionName(section, say)),
      ...(section.edits.length === 0 ? [paragraph(say("Der Wortlaut ist gleich.", "The wording is the same."))] : []),
      ...section.edits.map(({ place, moved, text }) => {
        const lead = [place && say(place.de, place.en), moved && say("hierher verschoben", "moved here")]
          .filter(Boolean)
          .join(", ");
        return paragraph(lead && small(lead + (text.some((run) => run.text === "\n") ? ":\n" : ": ")), text);
      }),
    ]),
  ];
}

export function textBlocks({ text }: Changes, say: Say): Block[] {
  if (!text) return [];
  const { matched, unmatchedPrices, unmatchedLines } = text;
  const none = say("nicht zugeordnet", "not matched");
  const rows = [
    ...unmatchedPrices.map(({ label }) => rowOf(label, small(none), "")),
    ...unmatchedLines.map((line) => rowOf(small(none), line.text, String(line.page))),
    ...matched.map(({ entry, line }) => rowOf(entry.label, line.text, String(line.page))),
  ];
  const file = nameOf(text.file);
  return [
    heading(1, say("Aus dem Text gelesen", "Read from text")),
    table(
      [LABELS, LABELS, UNITS],
      say(["Preis", `Zeile in ${file}`, "Seite"], ["price", `line in ${file}`, "page"]),
      rows,
    ),
    remark(
      say(
        "Zugeordnet ist nur, was eindeutig passt. Ein Preis ohne Zeile kann neu sein, anders heißen oder in einem Satz stehen.",
        "Only what fits beyond doubt is matched. A price without a line may be new, have another name, or stand in a sentence.",
      ),
    ),
  ];
}
