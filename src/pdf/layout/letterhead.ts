/** The logo and the lines opposite it. Only the supplier's name is tagged: the rest is the house style's text. */
import type { Text } from "../../sheet/document.ts";
import type { Picture } from "../logo.ts";
import { type Mark, MM } from "../marks.ts";
import { plain } from "../text/characters.ts";
import { type Frame, inset, type Setter, type TaggedFrame } from "./setter.ts";
import { asArtifacts, type Strip } from "./strip.ts";

const MIN_LOGO_HEIGHT = 8 * MM;
const LOGO_GAP = 8 * MM;

export interface PlacedLogo {
  /** None if there is no logo. */
  readonly strips: readonly Strip[];
  /** The room that it leaves for the letterhead, and the edge at which that stands. */
  readonly beside: Frame;
  readonly opposite: "left" | "right";
}

export function placeLogo(picture: Picture | undefined, frame: TaggedFrame, maxHeight: number): PlacedLogo {
  const untagged = { x: frame.x, width: frame.width };
  if (!picture) return { strips: [], beside: untagged, opposite: "left" };
  const { widthMm, align, alt } = picture.logo;
  const width = Math.min(widthMm * MM, 0.7 * frame.width, Math.max(maxHeight, MIN_LOGO_HEIGHT) * picture.aspect);
  const height = width / picture.aspect;
  const x = align === "left" ? frame.x : frame.x + frame.width - width;
  const mark: Mark = {
    kind: "picture",
    x,
    y: 0,
    width,
    height,
    picture,
    tag: frame.tag.illustration("Figure", plain(alt)),
  };
  const strips = [{ height, marks: [mark] }];
  return align === "left"
    ? { strips, beside: inset(untagged, width + LOGO_GAP), opposite: "right" }
    : { strips, beside: inset(untagged, 0, width + LOGO_GAP), opposite: "left" };
}

export function namesSupplier({ theme }: Setter, supplier: string): boolean {
  const { letterhead } = theme.house;
  return letterhead.length === 0 || letterhead.some((line) => line.includes(supplier));
}

export function letterheadLines(supplier: string, setter: Setter, frame: Frame, align: "left" | "right"): Strip[] {
  const { house, remark, colors, em, title } = setter.theme;
  if (house.letterhead.length === 0)
    return setter.text(supplier, { ...title, size: 1.2 * em, leading: 1.3 }, frame, align);

  const style = { ...remark, hyphenate: false };
  const named = house.letterhead.findIndex((line) => line.includes(supplier));
  return house.letterhead.flatMap((line, at) => {
    if (at !== named) return setter.text(line || " ", style, { ...frame, tag: undefined }, align);
    const start = line.indexOf(supplier);
    const runs: Text = [
      { text: line.slice(0, start) },
      { text: supplier, bold: true },
      { text: line.slice(start + supplier.length) },
    ];
    const passage = setter.passage(runs, style);
    const nameFont = passage.stretches.find(({ run }) => run.bold)?.font;
    const finished = (mark: Mark): Mark[] =>
      mark.kind === "text" && mark.font === nameFont ? [{ ...mark, color: colors.accent }] : asArtifacts([mark]);
    return setter.lines(passage, frame, align).map((strip) => ({ ...strip, marks: strip.marks.flatMap(finished) }));
  });
}
