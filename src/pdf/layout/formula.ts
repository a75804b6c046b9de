/** Places a formula's drawing, centred, as searchable text under one tag that reads it out. */
import { Font } from "../../fonts/font.ts";
import type { FormulaDrawing } from "../../math/drawing.ts";
import { layoutFormula } from "../../math/layout.ts";
import type { Formula } from "../../sheet/document.ts";
import { type Mark, rect } from "../marks.ts";
import type { Tag } from "../tag.ts";
import { plain, printable, tidy } from "../text/characters.ts";
import { CHANGES } from "../theme.ts";
import type { Frame, Setter } from "./setter.ts";
import type { Strip } from "./strip.ts";

export function formulaStrips(formula: Formula, setter: Setter, frame: Frame, maxHeight: number): Strip[] {
  const { em, colors } = setter.theme;
  const change = formula.change && CHANGES[formula.change];
  const padding = (change ? 0.5 : 0.2) * em;
  const drawing = setter.report.attempt(() => fitted(formula.tex, setter, frame.width - 2 * em, maxHeight - 2 * em));
  if (!drawing) return [];

  const tag = frame.tag?.illustration("Formula", (change ? `${change.spoken}: ` : "") + plain(formula.spoken));
  const color = change?.ink ?? colors.text;
  const left = frame.x + (frame.width - drawing.width) / 2;
  const wording = plain(formula.text);
  const marks = drawing.operations.map((operation) => {
    const mark = markOf(operation, color, tag);
    if (mark.kind === "text") setter.glyphs.check(mark.text, mark.font, wording);
    return { ...mark, x: left + mark.x, y: padding + mark.y };
  });
  // Colour alone would not tell the two apart in print.
  if (change) {
    const y = formula.change === "deleted" ? drawing.height / 2 : drawing.height + 0.15 * em;
    marks.push(rect(left, padding + y, drawing.width, 0.06 * em, color));
  }
  const grounds = change ? [{ x: frame.x, width: frame.width, color: change.ground }] : [];
  return [{ height: drawing.height + 2 * padding, marks, grounds }];
}

/** Only a formula that is taller than a page is made smaller. */
function fitted(tex: string, { theme, assets }: Setter, maxWidthPt: number, maxHeight: number): FormulaDrawing {
  const { regular, bold, italic } = theme.house.body;
  const face = { regular: regular.bytes, bold: bold.bytes, italic: italic.bytes };
  for (let sizePt = 1.05 * theme.em; ; sizePt *= 0.85) {
    const drawing = layoutFormula(tex, { face, assets, sizePt, maxWidthPt });
    if (drawing.height <= maxHeight) return drawing;
  }
}

function markOf(operation: FormulaDrawing["operations"][number], color: string, tag: Tag | undefined): Mark {
  const { x, y } = operation;
  switch (operation.kind) {
    case "rule":
      return { tag, ...rect(x, y, operation.width, operation.height, color) };
    case "path": {
      const { d, scale, clip } = operation;
      const ownClip = { ...clip, x: clip.x - x, y: clip.y - y };
      return { kind: "path", x, y, d, color, tag, transform: [scale, 0, 0, scale], clip: ownClip };
    }
    case "text": {
      const { text, size } = operation;
      const font = Font.of({ bytes: operation.font });
      if (!operation.decoration) return { kind: "text", x, y, text: printable(tidy(text)), font, size, color, tag };
      // A piece of a tall bracket means nothing as text, so it is drawn as a shape.
      return { kind: "path", x, y, d: font.outline(text), color, tag, transform: [size / 1000, 0, 0, -size / 1000] };
    }
  }
}
