/** Sets the footnotes. Their tags follow all blocks, so that the reading order does not depend on page breaks. */
import type { Footnote } from "../../sheet/document.ts";
import { largest } from "../lengths.ts";
import { rect } from "../marks.ts";
import { noteAnchor } from "../text/line-marks.ts";
import type { Footnotes } from "./paginate.ts";
import { inset, type Setter, type TaggedFrame } from "./setter.ts";
import { changeFirst, type Strip } from "./strip.ts";

export function footnoteStrips(footnotes: readonly Footnote[], setter: Setter, frame: TaggedFrame): Footnotes {
  const { em, remark, colors } = setter.theme;
  const markStyle = { ...remark, color: colors.accent };
  const indent = largest(footnotes.map(({ mark }) => setter.width(mark, markStyle))) + 0.6 * em;
  const notes = footnotes.map(({ id, mark, text }, at): [string, Strip[]] => {
    const tag = frame.tag.block("Note", { id: `note-${at + 1}`, attributes: { O: "Layout", Placement: "Block" } });
    const lines = setter.text(text, remark, { ...inset(frame, indent), tag });
    const strips = setter.labelled(lines, mark, markStyle, { ...frame, tag: tag.inline("Lbl") });
    return [id, changeFirst(strips, () => ({ target: { anchor: noteAnchor(id) } }))];
  });
  const separator = { height: 1.5 * em, marks: [rect(frame.x, 1.1 * em, 6 * em, 0.5, colors.hairline)] };
  return { separator, byId: new Map(notes) };
}
