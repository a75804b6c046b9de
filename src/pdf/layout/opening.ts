/** The top of the first page: letterhead and title, or a letter's address and subject. */
import type { Document, Text } from "../../sheet/document.ts";
import type { Picture } from "../logo.ts";
import { MM, rect } from "../marks.ts";
import { plain } from "../text/characters.ts";
import { lineHeight } from "../text/line-marks.ts";
import type { TextStyle } from "../theme.ts";
import { letterheadLines, namesSupplier, placeLogo } from "./letterhead.ts";
import { type Setter, sideBySide, type TaggedFrame } from "./setter.ts";
import { changeFirst, heightOf, spaced, type Strip } from "./strip.ts";

const MAX_LOGO_HEIGHT = 45 * MM;

/** Form B of DIN 5008, from the top left corner of the paper. */
export const LETTER = {
  left: 25 * MM,
  headBottom: 45 * MM,
  address: { y: 62.7 * MM, width: 80 * MM, height: 27.3 * MM },
  information: { x: 125 * MM, y: 50 * MM },
  subjectTop: 103.4 * MM,
  foldsAndHole: [105 * MM, 148.5 * MM, 210 * MM],
};

export function sheetOpening(document: Document, setter: Setter, frame: TaggedFrame, picture?: Picture): Strip[] {
  const { em, colors, title: large, subtitle, caption } = setter.theme;
  const title = setter.width(document.title, large) > frame.width ? { ...large, size: 1.8 * em } : large;
  const { supplier } = document;
  const logo = placeLogo(picture, frame, MAX_LOGO_HEIGHT);
  const tag = frame.tag.block("P");
  const columns = [logo.strips, letterheadLines(supplier, setter, { ...logo.beside, tag }, logo.opposite)];
  const tallest = Math.max(...columns.map(heightOf));
  const head = sideBySide(columns.map((lines) => ({ lines, top: (tallest - heightOf(lines)) / 2 })));
  const rule = { height: 0.8, above: 0.8 * em, marks: [rect(frame.x, 0, frame.width, 0.8, colors.accent)] };
  const bylineStyle = { ...caption, color: colors.muted };
  const byline = namesSupplier(setter, supplier) ? [] : setter.text(supplier, bylineStyle, { ...frame, tag });
  return [
    head,
    rule,
    ...spaced(
      [...spaced(byline, 0, 0.3 * em), ...titles(document, setter, frame, title, subtitle)],
      2.2 * em,
      1.6 * em,
    ),
  ];
}

/** `top` is where the first strip will stand on the paper. */
export function letterOpening(
  document: Document & { readonly recipient: Text },
  setter: Setter,
  frame: TaggedFrame,
  top: number,
  picture?: Picture,
): Strip[] {
  const { em, body, colors, title } = setter.theme;
  const headRoom = LETTER.headBottom - top - 2 * MM;
  const logo = placeLogo(picture, frame, headRoom);
  let head = { lines: letterheadLines(document.supplier, setter, logo.beside, logo.opposite), top: 0 };
  // A letterhead that would reach into the envelope's window goes beside it.
  if (heightOf(head.lines) > headRoom) {
    const { x, y } = LETTER.information;
    const block = { x, width: Math.max(frame.x + frame.width - x, 40 * MM) };
    head = { lines: letterheadLines(document.supplier, setter, block, "left"), top: y - top };
  }

  const sender = senderLines(document.supplier, setter, frame);
  const field = sideBySide([
    { lines: logo.strips, top: 0 },
    head,
    { lines: sender, top: LETTER.address.y - top - heightOf(sender) },
    { lines: addressLines(document.recipient, setter, frame), top: LETTER.address.y - top },
  ]);
  const folds = LETTER.foldsAndHole.map((y) => rect(5 * MM, y - top, 4 * MM, 0.4, colors.hairline));
  const height = Math.max(field.height + em, LETTER.subjectTop - top - (document.dateline ? lineHeight(body) + em : 0));
  const subjectStyle = { ...title, size: 1.3 * em, leading: 1.3 };
  const subject = titles(document, setter, frame, subjectStyle, { ...body, color: colors.muted });
  return [{ ...field, height, marks: [...field.marks, ...folds] }, ...spaced(subject, 0, 2 * lineHeight(body))];
}

function senderLines(supplier: string, setter: Setter, { tag }: TaggedFrame): Strip[] {
  const { margin, colors } = setter.theme;
  const { width } = LETTER.address;
  const underline = { height: 1.5 * MM, marks: [rect(LETTER.left, 0.5, width, 0.4, colors.hairline)] };
  return [...setter.text(supplier, margin, { x: LETTER.left, width, tag: tag.block("P") }), underline];
}

const WINDOW = { x: LETTER.left, width: LETTER.address.width };
const addressStyle = ({ theme }: Setter, size: number): TextStyle => ({
  ...theme.body,
  size,
  leading: 1.2,
  hyphenate: false,
});

/** A long address gets smaller type to fit the window, down to the 8 points that DIN 5008 allows. */
export function addressSize(recipient: Text, setter: Setter): number | undefined {
  const { em } = setter.theme;
  const fits = (size: number): boolean =>
    heightOf(setter.text(recipient, addressStyle(setter, size), WINDOW)) <= LETTER.address.height;
  return [em, 10, 9, 8].find((each) => each <= em && fits(each));
}

function addressLines(recipient: Text, setter: Setter, { tag }: TaggedFrame): Strip[] {
  const style = addressStyle(setter, addressSize(recipient, setter) ?? 8);
  return setter.text(recipient, style, { ...WINDOW, tag: tag.block("P") });
}

function titles(
  document: Document,
  setter: Setter,
  frame: TaggedFrame,
  title: TextStyle,
  subtitle: TextStyle,
): Strip[] {
  const { body, em } = setter.theme;
  const dateline =
    document.dateline && setter.text(document.dateline, body, { ...frame, tag: frame.tag.block("P") }, "right");
  const lines = setter.text(document.title, title, { ...frame, tag: frame.tag.block("H1") });
  const bookmark = { title: plain(document.title), depth: 1 };
  const marked = changeFirst(lines, () => ({ target: { bookmark } }));
  return [
    ...(dateline ? spaced(dateline, 0, em) : []),
    ...spaced(marked, 0, 0.2 * title.size),
    ...document.subtitles.flatMap((text) => setter.text(text, subtitle, { ...frame, tag: frame.tag.block("P") })),
  ];
}
