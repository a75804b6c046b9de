/**
 * Cuts the column of strips into pages, in one pass, with each footnote on the page of its first mark.
 * pdfmake's own page breaking knows no footnotes, and lays out the whole document again for each heading it moves.
 */
import { lowered, type Mark, type Page, rect, type RectMark, type Target } from "../marks.ts";
import { changeFirst, gapBetween, type Ground, heightOf, splitAtBreaks, type Strip, Tie } from "./strip.ts";

/** A footnote claims no more of a page than this share. The rest of it runs on to the next. */
const MAX_NOTE_SHARE = 0.4;

export interface PageArea {
  readonly firstTop: number;
  /** On all later pages. */
  readonly top: number;
  readonly bottom: number;
}

export interface Footnotes {
  /** Stands between a page's text and its footnotes. */
  readonly separator: Strip;
  readonly byId: ReadonlyMap<string, readonly Strip[]>;
}

export function paginate(column: readonly Strip[], footnotes: Footnotes, area: PageArea): Page[] {
  const strips = splitAtBreaks(column).flatMap((part) => changeFirst(part, () => ({ startsPage: true })));
  const pages: Page[] = [];
  const due = notesDue(strips, footnotes);
  let waiting: Strip[] = [];
  let start = 0;
  while (start < strips.length || waiting.length > 0) {
    const top = pages.length === 0 ? area.firstTop : area.top;
    const repeat = strips[start]?.repeat;
    const head = repeat ? [repeat] : [];
    const room = area.bottom - top - heightOf(head);
    const notesAt = (at: number): (readonly Strip[])[] => [...(at === start ? [waiting] : []), ...(due[at] ?? [])];
    const end = pageEnd(strips, start, room, notesAt, footnotes);
    const body = [...head, ...strips.slice(start, end)];

    waiting = waiting.concat(due.slice(start, end).flat(2));
    const noteRoom = area.bottom - top - heightOf(body) - footnotes.separator.height;
    const notes = waiting.splice(0, Math.max(countFitting(waiting, noteRoom), body.length === 0 ? 1 : 0));
    const foot = notes.length > 0 ? [footnotes.separator, ...notes] : [];
    pages.push(pageOf([placed(body, top), placed(foot, area.bottom - heightOf(foot))].flat()));
    start = end;
  }
  return pages;
}

/** For each strip, the footnotes that it is the first to mention. One without any mark goes with the last strip. */
function notesDue(strips: readonly Strip[], { byId }: Footnotes): (readonly Strip[])[][] {
  const left = new Map(byId);
  return strips.map((strip, at) =>
    [...(strip.notes ?? []), ...(at === strips.length - 1 ? left.keys() : [])].flatMap((id) => {
      const note = left.get(id);
      left.delete(id);
      return note ? [note] : [];
    }),
  );
}

/** The index of the next page's first strip: of the places that fit, the one that hurts least. */
function pageEnd(
  strips: readonly Strip[],
  start: number,
  room: number,
  notesAt: (at: number) => (readonly Strip[])[],
  { separator }: Footnotes,
): number {
  let best = { end: start + 1, cost: Infinity };
  let [text, notes] = [0, 0];
  for (let at = start; at < strips.length; at++) {
    const strip = strips[at];
    if (!strip || (strip.startsPage && at > start)) return at;
    text += (at > start ? gapBetween(strips[at - 1], strip) : 0) + strip.height;
    for (const note of notesAt(at)) notes += Math.min(heightOf(note), MAX_NOTE_SHARE * room);
    const empty = room - text - (notes > 0 ? notes + separator.height : 0);
    if (empty < 0) return best.end;
    const cost = (strip.tie ?? Tie.none) + empty / room;
    if (cost <= best.cost) best = { end: at + 1, cost };
  }
  return strips.length;
}

function countFitting(strips: readonly Strip[], room: number): number {
  let used = 0;
  const firstTooMany = strips.findIndex(({ height }) => (used += height) > room + 0.01);
  return firstTooMany < 0 ? strips.length : firstTooMany;
}

interface Placed {
  readonly strip: Strip;
  readonly y: number;
}

function placed(strips: readonly Strip[], top: number): Placed[] {
  let bottom = top;
  return strips.map((strip, at) => {
    const y = bottom + gapBetween(strips[at - 1], strip);
    bottom = y + strip.height;
    return { strip, y };
  });
}

function pageOf(strips: readonly Placed[]): Page {
  const grounds: RectMark[] = [];
  const marks: Mark[] = [];
  const targets: (Target & { y: number })[] = [];
  let open = new Map<Ground, number>();
  for (const { strip, y } of strips) {
    const continued = new Map<Ground, number>();
    for (const ground of strip.grounds ?? []) {
      const at = open.get(ground) ?? grounds.length;
      const top = grounds[at]?.y ?? y;
      grounds[at] = rect(ground.x, top, ground.width, y + strip.height - top, ground.color);
      continued.set(ground, at);
    }
    open = continued;
    marks.push(...lowered(strip.marks, y));
    if (strip.target) targets.push({ y, ...strip.target });
  }
  return { grounds, marks, targets };
}
