/** What stands around the blocks: letterhead, title, contents and footer. */
import type { Document, Text } from "../sheet/document.ts";
import type { HouseStyle } from "../sheet/house-style.ts";
import { classes, element, escaped, startTag } from "../values/markup.ts";
import { numbered, type Section } from "./blocks.ts";
import { dataUri } from "./fonts.ts";
import type { TextWriter } from "./text.ts";

const MIN_SECTIONS_FOR_CONTENTS = 3;
const IMAGE_TYPES = { svg: "image/svg+xml", png: "image/png", jpeg: "image/jpeg" };
const DRAFT_NOTICE = "<strong>Entwurf.</strong> Diese Fassung ist nicht zur Veröffentlichung bestimmt.";

export function letterheadHtml({ supplier }: Document, { letterhead, logo }: HouseStyle): string {
  const [name = supplier, ...rest] = letterhead;
  const sender = element("p", {}, [element("strong", {}, escaped(name)), ...rest.map(escaped)].join("<br>"));
  // In an `img`, an SVG can neither run scripts nor load anything.
  const picture = logo
    ? startTag("img", {
        alt: logo.alt,
        style: `width:${logo.widthMm}mm`,
        src: dataUri(IMAGE_TYPES[logo.type], logo.bytes),
      })
    : "";
  return element("header", { class: classes(logo?.align === "left" && "logo-left") }, sender, picture);
}

export function titleHtml({ title, subtitles, draft, recipient, dateline }: Document, writer: TextWriter): string {
  const line = (name: string, text: Text | undefined): string =>
    text ? element("p", { class: name }, writer.write(text)) : "";
  const address = line("recipient", recipient) + line("date", dateline);
  const below = subtitles.map((text) => element("p", {}, writer.write(text)));
  const heading = element("div", { class: "title" }, element("h1", {}, escaped(title)), ...below);
  return (draft ? element("p", { class: "draft" }, DRAFT_NOTICE) : "") + address + heading;
}

export function contentsHtml(sections: readonly Section[]): string {
  if (sections.length < MIN_SECTIONS_FOR_CONTENTS) return "";
  const items = sections.map(({ id, number, title }) =>
    element("li", {}, element("a", { href: `#${id}` }, numbered(number, escaped(title)))),
  );
  return element("nav", { "aria-label": "Inhalt" }, element("p", {}, "Inhalt"), element("ol", {}, ...items));
}

export function footerHtml({ supplier }: Document, { footer }: HouseStyle): string {
  const paragraph = (lines: readonly string[]): string => element("p", {}, lines.map(escaped).join("<br>"));
  const line = footer.line ?? (footer.columns.length === 0 ? supplier : undefined);
  return element("footer", {}, element("div", {}, ...footer.columns.map(paragraph)), line ? paragraph([line]) : "");
}
