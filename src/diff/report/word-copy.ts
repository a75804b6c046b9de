/** What only a Word file brings: figures that someone typed over, and comments. */
import type { Block } from "../../sheet/document.ts";
import { LABELS, rowOf, table } from "../../sheet/table.ts";
import { bold, joined, paragraph, remark, small } from "../../sheet/text.ts";
import type { Changes } from "../changes.ts";
import { heading, type Say } from "./parts.ts";

export function copyBlocks({ copy }: Changes, say: Say): Block[] {
  if (!copy) return [];
  const { figures, comments } = copy;
  const rows = figures.map((each) => rowOf(joined([small(each.section), each.lead], "\n"), each.old, bold(each.new)));
  const all = table([LABELS, LABELS, LABELS], say(["Stelle", "bisher", "neu"], ["place", "old", "new"]), rows);
  const said = comments.flatMap(({ author, text, on }) => [
    paragraph(bold(`${author}: `), text),
    remark(say(`Zu „${on}“`, `On "${on}"`)),
  ]);
  return [
    ...(rows.length > 0 ? [heading(1, say("Geänderte Zahlen", "Changed figures")), all] : []),
    ...(said.length > 0 ? [heading(1, say("Kommentare", "Comments")), ...said] : []),
  ];
}
