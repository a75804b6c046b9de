/** The box on a draft's first page, since a draft is passed around without the terminal's messages. */
import { type Diagnostic, placeOf } from "../../values/diagnostic.ts";
import { nameOf } from "../../values/files.ts";
import type { Block } from "../document.ts";
import { bold, box, paragraph, passing, remark } from "../text.ts";
import { mapTexts } from "../walk.ts";

const MOST_LISTED = 6;
/** A message can quote any character of any file, and one that the font lacks would cost the draft. */
const RARE_CHARACTER = /[^ -~§°²³ÄÖÜäöüß„“–…€]/gu;

export function obstacleBox(obstacles: readonly Diagnostic[]): Block[] {
  if (obstacles.length === 0) return [];
  const items = obstacles.slice(0, MOST_LISTED).map(({ message, span }) => {
    // Without its folder, so that the bytes do not depend on where the command was run.
    const place = span ? ` (${placeOf({ ...span, file: nameOf(span.file) })})` : "";
    return [paragraph((message.de + place).replace(/\s/g, " ").replace(RARE_CHARACTER, "?"))];
  });
  const more = obstacles.length - items.length;
  const blocks: Block[] = [
    paragraph(bold("Das steht einem endgültigen Blatt im Weg:")),
    { kind: "list", items },
    ...(more > 0 ? [remark(`Und ${more} mehr; die Prüfung nennt alles.`)] : []),
  ];
  return mapTexts([box(...blocks)], passing);
}
