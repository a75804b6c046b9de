/** What stands around the text of a page: running head, footer, page number and draft mark. All of it is an artifact. */
import { Font } from "../../fonts/font.ts";
import { type Document, stampOf } from "../../sheet/document.ts";
import { largest, sum } from "../lengths.ts";
import { lowered, type Mark, MM, PAGE, type PathMark, rect } from "../marks.ts";
import { plain } from "../text/characters.ts";
import { breakLines } from "../text/lines.ts";
import { CHANGES } from "../theme.ts";
import type { PageArea } from "./paginate.ts";
import { type Frame, inset, type Setter, sideBySide, stacked } from "./setter.ts";
import type { Strip } from "./strip.ts";

const COLUMN_GAP = 5 * MM;

export class Furniture {
  /** What is left for the text. */
  readonly area: PageArea;
  private readonly head: readonly Mark[];
  private readonly foot: readonly Mark[];
  private readonly numberTop: number;

  constructor(
    private readonly document: Document,
    private readonly setter: Setter,
    private readonly frame: Frame,
  ) {
    const { house, margin, colors, em } = setter.theme;
    const top = house.marginsMm.top * MM;
    const head = this.runningHead();
    this.head = lowered([...head.marks, rect(frame.x, head.height + 3, frame.width, 0.4, colors.hairline)], top);

    const reserved = setter.width(`${stampOf(document)} ${pageNumber(888, 888)}`, margin) + 2 * COLUMN_GAP;
    const columns = this.footerColumns();
    const lastLines = setter.text(house.footer.line || " ", margin, inset(frame, 0, reserved));
    const foot = stacked([
      { height: 5, marks: [rect(frame.x, 0, frame.width, 0.4, colors.hairline)] },
      ...columns,
      ...lastLines,
    ]);
    const footTop = PAGE.height - house.marginsMm.bottom * MM - foot.height;
    this.foot = lowered(foot.marks, footTop);
    this.numberTop = footTop + foot.height - (lastLines.at(-1)?.height ?? 0);
    this.area = { firstTop: top, top: top + head.height + 2.2 * em, bottom: footTop - 1.4 * em };
  }

  /** What is drawn before and after the text of page `number`, counted from 1. */
  around(number: number, count: number): { before: readonly Mark[]; after: Mark[] } {
    const { setter, frame } = this;
    const { margin } = setter.theme;
    const text = pageNumber(number, count);
    const after = [...this.foot];
    const corner = setter.text(text, margin, frame, "right");
    const stamp = stampOf(this.document);
    if (stamp) {
      const beside = inset(frame, 0, setter.width(text, margin) + COLUMN_GAP);
      corner.unshift(...setter.text(stamp, { ...margin, bold: true, color: CHANGES.deleted.ink }, beside, "right"));
      after.push(this.watermark());
    }
    after.push(...corner.flatMap(({ marks }) => lowered(marks, this.numberTop)));
    return { before: number > 1 ? this.head : [], after };
  }

  private runningHead(): Strip {
    const { setter, frame, document } = this;
    const { margin } = setter.theme;
    const supplier = this.shortened(document.supplier, 0.45 * frame.width);
    const title = this.shortened(document.title, frame.width - setter.width(supplier, margin) - COLUMN_GAP);
    return sideBySide([
      { lines: setter.text(title, margin, frame), top: 0 },
      { lines: setter.text(supplier, margin, frame, "right"), top: 0 },
    ]);
  }

  private shortened(text: string, width: number): string {
    const { margin } = this.setter.theme;
    const passage = this.setter.passage(plain(text), margin);
    const [first, second] = breakLines(passage, width - 2 * margin.size);
    return first && second ? `${passage.printed(first)}...` : passage.text;
  }

  /** Columns are as wide as their lines and spread across the page. If they are too wide, they wrap. */
  private footerColumns(): Strip[] {
    const { setter, frame } = this;
    const { house, margin } = setter.theme;
    const { columns } = house.footer;
    if (columns.length === 0) return [];
    const natural = columns.map((lines) => largest(lines.map((line) => setter.width(line, margin))));
    const gaps = Math.max(1, columns.length - 1);
    const scale = Math.min(1, (frame.width - gaps * COLUMN_GAP) / sum(natural));
    const gap = (frame.width - scale * sum(natural)) / gaps;
    const strip = sideBySide(
      columns.map((lines, at) => {
        const x = frame.x + scale * sum(natural.slice(0, at)) + at * gap;
        return { lines: setter.text(lines.join("\n"), margin, { x, width: scale * (natural[at] ?? 0) }), top: 0 };
      }),
    );
    return [{ ...strip, height: strip.height + 4 }];
  }

  /** A shape rather than text, so that its letters do not get between the words when text is copied. */
  private watermark(): PathMark {
    const { title, colors } = this.setter.theme;
    const font = Font.of(title.typeface.bold);
    const word = stampOf(this.document).toUpperCase();
    const length = 0.98 * PAGE.width;
    const size = length / font.width(word, 1);
    const [cos, sin] = [0.6, 0.8];
    const [along, across] = [length / 2, 0.34 * size];
    const scale = size / 1000;
    return {
      kind: "path",
      d: font.outline(word),
      x: PAGE.width / 2 - along * cos + across * sin,
      y: PAGE.height / 2 + along * sin + across * cos,
      transform: [scale * cos, -scale * sin, -scale * sin, -scale * cos],
      color: colors.muted,
      opacity: 0.09,
    };
  }
}

const pageNumber = (number: number, count: number): string => `Seite ${number} von ${count}`;
