/** Runs of text as HTML. Whatever a user wrote stays text. */
import type { Run, Text } from "../sheet/document.ts";
import { element, escaped } from "../values/markup.ts";

const SAFE_LINK = /^(https?:|mailto:|tel:|#|\.\/)/i;

/** The page's own ids have a colon, so they cannot be taken for a template's anchors. */
export const noteId = (note: string): string => `fussnote:${encodeURIComponent(note)}`;
export const markId = (note: string): string => `verweis:${encodeURIComponent(note)}`;

/** Writes the text of one page. It knows which footnotes were marked, since the way back leads to the first mark. */
export class TextWriter {
  private readonly marked = new Set<string>();

  isMarked(note: string): boolean {
    return this.marked.has(note);
  }

  write(text: Text): string {
    return text.map((run) => this.run(run)).join("");
  }

  private run(run: Run): string {
    let html = escaped(run.text).replaceAll("\n", "<br>");
    if (run.figure !== undefined) html = element("span", { "data-figure": run.figure }, html);
    if (run.note !== undefined) html = this.mark(run.note, run.text, html);
    else {
      if (run.script) html = element(run.script === "sub" ? "sub" : "sup", {}, html);
      if (run.link && SAFE_LINK.test(run.link) && run.text.trim()) html = element("a", { href: run.link }, html);
    }
    if (run.small) html = element("small", {}, html);
    else if (run.bold) html = element("strong", {}, html);
    if (run.italic) html = element("em", {}, html);
    return run.change ? element(run.change === "inserted" ? "ins" : "del", {}, html) : html;
  }

  private mark(note: string, mark: string, html: string): string {
    const id = this.marked.has(note) ? undefined : markId(note);
    this.marked.add(note);
    const link = element(
      "a",
      { id, href: `#${noteId(note)}`, role: "doc-noteref", "aria-label": `Fußnote ${mark}` },
      html,
    );
    return element("sup", { class: "mark" }, link);
  }
}
