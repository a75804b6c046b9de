/** The Änderungsübersicht: what must be approved comes first, then the clauses, the prices, the wording and the causes. */
import type { Block, Document } from "../../sheet/document.ts";
import { textOf } from "../../sheet/text.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { uncheckedDay } from "../../values/day.ts";
import type { Language } from "../../values/diagnostic.ts";
import { nameOf } from "../../values/files.ts";
import type { Changes } from "../changes.ts";
import type { Side } from "../side.ts";
import { causeBlocks } from "./causes.ts";
import { clauseBlocks } from "./clauses.ts";
import { componentBlocks } from "./components.ts";
import type { Say } from "./parts.ts";
import { costBlocks, priceBlocks, valueBlocks } from "./prices.ts";
import { summaryBlocks } from "./summary.ts";
import { copyBlocks } from "./word-copy.ts";
import { textBlocks, wordingBlocks } from "./wording.ts";

export const OVERVIEW_TITLE = "Änderungsübersicht";

const DETAILS = [
  clauseBlocks,
  priceBlocks,
  componentBlocks,
  costBlocks,
  textBlocks,
  wordingBlocks,
  causeBlocks,
  valueBlocks,
];

/** A PDF must state a date, the core has no clock, and two PDFs without a record give none. */
const NO_DATE = uncheckedDay(1970, 1, 1);

export function changesAsDocument(changes: Changes, language: Language = "de"): Document {
  const say: Say = (german, english) => (language === "de" ? german : english);
  const sheets = [changes.new, changes.old].flatMap((side) => (side.kind === "text" ? [] : side.document));
  const [sheet] = sheets;
  const subtitle = changes.new.kind === "text" ? undefined : changes.new.calculation?.tariff.subtitle;
  const details: Block[] = changes.differs ? DETAILS.flatMap((blocksOf) => blocksOf(changes, say)) : [];
  return {
    title: say(OVERVIEW_TITLE, "Changes"),
    subtitles: [
      [sheet?.title, subtitle].filter(Boolean).join(", "),
      `${say("bisher", "old")}: ${sideName(changes.old, say)} · ${say("neu", "new")}: ${sideName(changes.new, say)}`,
    ].flatMap((each) => (each ? [textOf(each)] : [])),
    supplier: sheet?.supplier ?? "",
    date: sheet?.date ?? NO_DATE,
    draft: changes.new.kind !== "text" && changes.new.document.draft,
    blocks: [...summaryBlocks(changes, say), ...copyBlocks(changes, say), ...details],
    footnotes: [],
  };
}

function sideName(side: Side, say: Say): string {
  const file = nameOf(side.file);
  if (side.kind === "text") return file;
  return `${say(shortDay(side.document.date), side.document.date)} (${file})`;
}
