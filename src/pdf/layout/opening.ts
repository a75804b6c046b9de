/**
 * The top of the first page: letterhead and logo, then the title, or a letter's address and subject.
 * Of the letterhead only the supplier's name is tagged, since the rest is the house style's and not the document's.
 */
import type { Document, Text } from "../../sheet/document.ts";
import type { Picture } from "../logo.ts";
import { type Mark, MM, rect } from "../marks.ts";
import type { Tag } from "../tag.ts";
import { plain } from "../text/characters.ts";
import { lineHeight } from "../text/line-marks.ts";
import type { TextStyle } from "../theme.ts";
import { type Frame, inset, type Setter, sideBySide, stacked } from "./setter.ts";
import { asArtifacts, changeFirst, heightOf, spaced, type Strip } from "./strip.ts";

const MAX_LOGO_HEIGHT = 45 * MM;

/** Form B of DIN 5008, from the top left corner of the paper. */
export const LETTER = {
  left: 25 * MM,
  headBottom: 45 * MM,
  addressTop: 62.7 * MM,
  addressWidth: 80 * MM,
  addressHeight: 27.3 * MM,
  information: { x: 125 * MM, y: 50 * MM },
  subjectTop: 103.4 * MM,
  foldsAndHole: [105 * MM, 148.5 * MM, 210 * MM],
};

type TaggedFrame = Frame & { readonly tag: Tag };

export function sheetOpening(document: Document, setter: Setter, frame: TaggedFrame, logo?: Picture): Strip[] {
  const { em, colors, title, subtitle, caption, house } = setter.theme;
  const picture = logoStrip(logo, frame, MAX_LOGO_HEIGHT);
  const supplier = frame.tag.block("P");
  const lines = letterhead(document, setter, { ...picture.beside, tag: supplier }, logo);
  const head = sideBySide(centred([picture.lines, lines]));
  const rule = { height: 0.8, above: 0.9 * em, marks: [rect(frame.x, 0, frame.width, 0.8, colors.accent)] };
  const isNamed = house.letterhead.length === 0 || house.letterhead.some((line) => line.includes(document.supplier));
  const byline = isNamed
    ? []
    : setter.text(document.supplier, { ...caption, color: colors.muted }, { ...frame, tag: supplier });
  const titles = [...byline, ...titleStrips(document, setter, frame, title, subtitle)];
  return [head, rule, ...spaced(titles, 2.4 * em, 1.8 * em)];
}

/** `top` is where the first strip will stand on the paper. */
export function letterOpening(
  document: Document & { readonly recipient: Text },
  setter: Setter,
  frame: TaggedFrame,
  top: number,
  logo?: Picture,
): Strip[] {
  const { em, body, margin, colors, title } = setter.theme;
  const headRoom = LETTER.headBottom - top - 2 * MM;
  const picture = logoStrip(logo, frame, headRoom);
  let head = { lines: letterhead(document, setter, { ...picture.beside, tag: undefined }, logo), top: 0 };
  if (heightOf(head.lines) > headRoom) {
    const block = { ...inset(frame, LETTER.information.x - frame.x), tag: undefined };
    head = { lines: letterhead(document, setter, block, undefined), top: LETTER.information.y - top };
  }

  const window = { x: LETTER.left, width: LETTER.addressWidth };
  const sender = setter.text(document.supplier, margin, { ...window, tag: frame.tag.block("P") });
  const underline = { height: 1.5 * MM, marks: [rect(window.x, 0.5, window.width, 0.4, colors.hairline)] };
  const addressStyle = (size: number): TextStyle => ({ ...body, size, leading: 1.25, hyphenate: false });
  const fits = (size: number): boolean =>
    heightOf(setter.text(document.recipient, addressStyle(size), window)) <= LETTER.addressHeight;
  const size = [em, 10, 9].find((each) => each <= em && fits(each)) ?? 8;
  const address = setter.text(document.recipient, addressStyle(size), { ...window, tag: frame.tag.block("P") });

  const field = sideBySide([
    { lines: picture.lines, top: 0 },
    head,
    { lines: [...sender, underline], top: LETTER.addressTop - top - heightOf([...sender, underline]) },
    { lines: address, top: LETTER.addressTop - top },
  ]);
  const folds = LETTER.foldsAndHole.map((y) => rect(5 * MM, y - top, 4 * MM, 0.4, colors.hairline));
  const height = Math.max(field.height + em, LETTER.subjectTop - top);
  const subject = titleStrips(
    document,
    setter,
    frame,
    { ...title, size: 1.3 * em, leading: 1.3 },
    { ...body, color: colors.muted },
  );
  return [{ ...field, height, marks: [...field.marks, ...folds] }, ...spaced(subject, 0, 2 * lineHeight(body))];
}

function titleStrips(
  document: Document,
  setter: Setter,
  frame: TaggedFrame,
  title: TextStyle,
  subtitle: TextStyle,
): Strip[] {
  const lines = setter.text(document.title, title, { ...frame, tag: frame.tag.block("H1") });
  const bookmark = { title: plain(document.title), depth: 1 };
  return [
    ...spaced(
      changeFirst(lines, () => ({ target: { bookmark } })),
      0,
      0.2 * title.size,
    ),
    ...document.subtitles.flatMap((text) => setter.text(text, subtitle, { ...frame, tag: frame.tag.block("P") })),
  ];
}

/** The logo, and the room that it leaves beside it. */
function logoStrip(
  picture: Picture | undefined,
  frame: TaggedFrame,
  maxHeight: number,
): { lines: Strip[]; beside: Frame } {
  if (!picture) return { lines: [], beside: frame };
  const { widthMm, align, alt } = picture.logo;
  const width = Math.min(widthMm * MM, 0.7 * frame.width, Math.max(maxHeight, 8 * MM) * picture.aspect);
  const [x, height] = [align === "left" ? frame.x : frame.x + frame.width - width, width / picture.aspect];
  const mark: Mark = {
    kind: "picture",
    x,
    y: 0,
    width,
    height,
    picture,
    tag: frame.tag.illustration("Figure", plain(alt)),
  };
  const taken = width + 8 * MM;
  return {
    lines: [{ height, marks: [mark] }],
    beside: align === "left" ? inset(frame, taken) : inset(frame, 0, taken),
  };
}

function letterhead({ supplier }: Document, setter: Setter, frame: Frame, logo: Picture | undefined): Strip[] {
  const { house, remark, colors, em, title } = setter.theme;
  const align = logo?.logo.align === "left" ? "right" : "left";
  if (house.letterhead.length === 0)
    return setter.text(supplier, { ...title, size: 1.2 * em, leading: 1.3 }, frame, align);

  const style = { ...remark, hyphenate: false };
  const named = house.letterhead.findIndex((line) => line.includes(supplier));
  return house.letterhead.flatMap((line, at) => {
    if (at !== named) return setter.text(line || " ", style, { ...frame, tag: undefined }, align);
    const start = line.indexOf(supplier);
    const runs = [
      { text: line.slice(0, start) },
      { text: supplier, bold: true },
      { text: line.slice(start + supplier.length) },
    ] as const;
    const passage = setter.passage(runs, style);
    const nameFont = passage.stretches.find(({ run }) => run.bold)?.font;
    return setter.lines(passage, frame, align).map((strip) => ({
      ...strip,
      marks: strip.marks.flatMap((mark) =>
        mark.kind === "text" && mark.font === nameFont ? [{ ...mark, color: colors.accent }] : asArtifacts([mark]),
      ),
    }));
  });
}

function centred(columns: readonly (readonly Strip[])[]): { lines: Strip[]; top: number }[] {
  const tallest = Math.max(...columns.map(heightOf));
  return columns.map((lines) => ({ lines: [stacked(lines)], top: (tallest - heightOf(lines)) / 2 }));
}
