/** Adds bookmarks and links to pages that are already drawn. */
import { PAGE, type Page, type TextMark } from "../marks.ts";
import { type Outline, pdfString } from "../pdfmake.ts";
import type { PdfWriter } from "./writer.ts";
import type { Structure } from "./structure.ts";

/** Shown above the place that a link leads to. */
const HEADROOM = 12;

export function addNavigation(pdf: PdfWriter, structure: Structure, pages: readonly Page[]): void {
  const anchors = pages.flatMap(({ targets }) => targets.flatMap(({ anchor }) => anchor ?? []));
  const destinations = new Map(anchors.map((anchor, at) => [`#${anchor}`, `place-${at + 1}`]));
  const outlines: Outline[] = [pdf.outline];

  pages.forEach(({ targets, marks }, pageNumber) => {
    pdf.switchToPage(pageNumber);
    pdf.page.dictionary.data["Tabs"] = "S";
    for (const { anchor, bookmark, y } of targets) {
      const top = y - HEADROOM;
      const destination = anchor === undefined ? undefined : destinations.get(`#${anchor}`);
      if (destination) pdf.addNamedDestination(destination, "XYZ", null, top, null);
      if (!bookmark) continue;
      outlines.splice(bookmark.depth);
      // pdfkit counts `left` from the right edge.
      const item = outlines.at(-1)?.addItem(bookmark.title, { pageNumber, top, left: PAGE.width, expanded: false });
      if (item) outlines.push(item);
    }
    for (const mark of marks) if (mark.kind === "text") addLink(pdf, structure, mark, destinations);
  });
}

function addLink(
  pdf: PdfWriter,
  structure: Structure,
  mark: TextMark,
  destinations: ReadonlyMap<string, string>,
): void {
  const { link, tag, x, y, size, text } = mark;
  if (!link || !tag || link.width === 0) return;
  const area = [x, y - 0.9 * size, link.width, 1.2 * size] as const;
  const options = (description: string): object => ({
    structParent: structure.elementOf(tag),
    Contents: pdfString(description),
  });
  const destination = destinations.get(link.address);
  if (destination) {
    const kind = tag.parent?.type === "Reference" ? "Fußnote" : "Verweis auf";
    pdf.goTo(...area, destination, options(`${kind} ${text.trim()}`));
  } else if (/^(https?|mailto|tel):/i.test(link.address)) {
    // An address in a PDF is ASCII.
    const ascii = URL.canParse(link.address) ? new URL(link.address).href : link.address;
    pdf.link(...area, ascii, options(link.address));
  }
}
