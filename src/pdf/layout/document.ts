/** Lays out a whole document: its pages, and the tree of tags that gives their reading order. */
import { Font } from "../../fonts/font.ts";
import type { Document } from "../../sheet/document.ts";
import type { HouseStyle } from "../../sheet/house-style.ts";
import { fail, type Problem } from "../../values/diagnostic.ts";
import type { Assets } from "../../values/files.ts";
import type { Picture } from "../logo.ts";
import { type Mark, MM, PAGE, type Page } from "../marks.ts";
import { Tag } from "../tag.ts";
import { Theme } from "../theme.ts";
import { BlockSetter } from "./blocks.ts";
import { footnoteStrips } from "./footnotes.ts";
import { Furniture } from "./furniture.ts";
import { LETTER, letterOpening, sheetOpening } from "./opening.ts";
import { paginate } from "./paginate.ts";
import { Setter } from "./setter.ts";

/** The least room for text, in ems. */
const MIN_AREA = { width: 16, height: 24 };

export interface FinishedPage extends Page {
  /** The running head. */
  readonly before: readonly Mark[];
  /** Footer, page number and draft marks. */
  readonly after: readonly Mark[];
}

export interface Layout {
  readonly pages: readonly FinishedPage[];
  readonly root: Tag;
}

export function layOut(document: Document, style: HouseStyle, assets: Assets, picture?: Picture): Layout {
  const setter = new Setter(new Theme(style), assets);
  const { report, theme } = setter;
  for (const font of [style.body, style.headings].flatMap(Object.values)) report.attempt(() => Font.of(font));
  report.throwIfErrors();
  if (picture?.kind === "svg") setter.passage(picture.text, theme.body);

  const { recipient } = document;
  const x = recipient ? LETTER.left : style.marginsMm.left * MM;
  const width = PAGE.width - x - style.marginsMm.right * MM;
  if (width < MIN_AREA.width * theme.em) fail(noRoom);
  const furniture = new Furniture(document, setter, { x, width });
  const { area } = furniture;
  if (area.bottom - area.top < MIN_AREA.height * theme.em) fail(noRoom);

  const frame = { x, width, tag: new Tag("Document") };
  const opening = recipient
    ? letterOpening({ ...document, recipient }, setter, frame, area.firstTop, picture)
    : sheetOpening(document, setter, frame, picture);
  const blocks = new BlockSetter(setter, area.bottom - area.top, document.blocks);
  const strips = [...opening, ...blocks.blocks(document.blocks, frame)];
  const cut = paginate(strips, footnoteStrips(document.footnotes, setter, frame), area);
  const pages = cut.map((page, at) => ({ ...page, ...furniture.around(at + 1, cut.length) }));
  setter.throwIfFaulty();
  return { pages, root: frame.tag };
}

const noRoom: Problem = {
  code: "no-room-on-page",
  message: {
    de: "Ränder und Fußzeile des Hausstils lassen auf der Seite zu wenig Platz für den Text.",
    en: "The house style's margins and footer leave too little room for the text on the page.",
  },
  hint: {
    de: "Verkleinern Sie die Ränder oder die Schrift, oder kürzen Sie die Fußzeile.",
    en: "Make the margins or the font smaller, or shorten the footer.",
  },
};
