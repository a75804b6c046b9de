/** The box on page one. It answers what must be approved, and says so where nothing changed. */
import type { Block, Run } from "../../sheet/document.ts";
import { bold, box, caption, paragraph, type Piece, textOf } from "../../sheet/text.ts";
import type { Changes } from "../changes.ts";
import type { Say } from "./parts.ts";
import type { Point } from "./points.ts";
import { pointsToApprove } from "./to-approve.ts";
import { pointsToNote } from "./to-note.ts";

export function summaryBlocks(changes: Changes, say: Say): Block[] {
  const notices = changes.notices.map(({ message }) => paragraph(say(message.de, message.en)));
  if (!changes.differs) {
    const same = say("Preise, Klauseln und Wortlaut sind gleich.", "Prices, clauses and wording are the same.");
    const text = changes.areClausesCompared && same;
    return [box(paragraph(bold(say("Keine Änderungen. ", "No changes. ")), text), ...notices)];
  }
  const point = (name: string, ...pieces: Piece[]): Run[] => textOf(bold(`${name}: `), pieces);
  const toApprove = pointsToApprove(changes, say);
  const toNote = pointsToNote(changes, say);
  const list = (title: string, points: readonly Point[]): Block[] => [
    caption(bold(title)),
    { kind: "list", items: points.map(([name, text]) => [paragraph(point(name, text))]) },
  ];
  const nothing = say(
    "Keine Klausel, kein fester Preis und kein Wort hat sich geändert.",
    "No clause, no fixed price and no word has changed.",
  );
  const blocks = [
    ...(toApprove.length > 0
      ? list(say("Freizugeben", "To approve"), toApprove)
      : [paragraph(point(say("Freizugeben sind nur die Zahlen", "Only the figures are to approve"), nothing))]),
    ...(toNote.length > 0 ? list(say("Zur Kenntnis", "To note"), toNote) : []),
    ...notices,
  ];
  return [box(...blocks)];
}
