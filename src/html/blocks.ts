/** A Document's blocks as HTML. */
import { mathmlOf } from "../math/mathml.ts";
import type { Block, Footnote, Formula, Heading, Paragraph } from "../sheet/document.ts";
import { plainText } from "../sheet/text.ts";
import { classes, element, escaped } from "../values/markup.ts";
import { chartHtml } from "./chart.ts";
import { tableHtml } from "./table.ts";
import { markId, noteId, TextWriter } from "./text.ts";

const DEEPEST_HEADING = 6;

export interface Section {
  readonly id: string;
  readonly number?: string;
  readonly title: string;
}

/** Writes the blocks of one page, in their order. */
export class BlockWriter {
  readonly text = new TextWriter();
  /** The headings right below the title, as far as they have been written. */
  readonly sections: Section[] = [];
  private readonly openLevels: number[] = [];
  /** By indent, the number of the latest heading or clause. */
  private readonly lastNumbers: string[] = [];

  write(blocks: readonly Block[]): string {
    return blocks.map((block) => this.indented(block, 0)).join("\n");
  }

  footnotes(footnotes: readonly Footnote[]): string {
    const items = footnotes.map(({ id, mark, text }) => {
      const back = {
        href: `#${markId(id)}`,
        class: "back",
        role: "doc-backlink",
        "aria-label": `Zurück zu Verweis ${mark}`,
      };
      const words = this.text.write(text) + (this.text.isMarked(id) ? ` ${element("a", back, "zurück")}` : "");
      return element("li", { id: noteId(id) }, element("span", {}, escaped(mark)), " ", element("span", {}, words));
    });
    const attributes = { class: "footnotes", role: "doc-endnotes", "aria-label": "Fußnoten" };
    return items.length > 0 ? element("section", attributes, element("ol", {}, ...items)) : "";
  }

  /** Each step is as wide as the number of the clause above, which stands there unseen. */
  private indented(block: Block, step: number): string {
    if (step < (block.indent ?? 0))
      return element(
        "div",
        { class: "indented", "data-number": this.lastNumbers[step] },
        this.indented(block, step + 1),
      );
    if ("number" in block && block.number) this.lastNumbers[step] = block.number;
    return this.block(block);
  }

  private block(block: Block): string {
    switch (block.kind) {
      case "heading":
        return this.heading(block);
      case "paragraph":
        return this.paragraph(block);
      case "list": {
        const items = block.items.map((item) => element("li", {}, this.write(item)));
        return element(block.start === undefined ? "ul" : "ol", { start: block.start }, ...items);
      }
      case "table":
        return tableHtml(block, this.text);
      case "formula":
        return formulaHtml(block);
      case "chart":
        return chartHtml(block, this.text);
      case "box":
        return element("div", { class: "box" }, this.write(block.blocks));
      case "pageBreak":
        return element("div", { class: "page-break" });
    }
  }

  /** Ranks follow the nesting, not the level's number: screen readers expect none to be skipped. */
  private heading({ level, number, anchor, text }: Heading): string {
    while ((this.openLevels.at(-1) ?? 0) >= level) this.openLevels.pop();
    const depth = this.openLevels.push(level);
    const id = anchor ?? (depth === 1 ? `abschnitt:${this.sections.length + 1}` : undefined);
    if (id && depth === 1) {
      this.sections.push({
        id,
        number,
        title: plainText(text.filter(({ note, change }) => !note && change !== "deleted")),
      });
    }
    return element(
      `h${Math.min(depth + 1, DEEPEST_HEADING)}`,
      { id, class: classes(!!number && "numbered") },
      numbered(number, this.text.write(text)),
    );
  }

  private paragraph({ number, anchor, role, text }: Paragraph): string {
    return element(
      "p",
      { id: anchor, class: classes(role, !!number && "numbered") },
      numbered(number, this.text.write(text)),
    );
  }
}

export function numbered(number: string | undefined, html: string): string {
  return number ? `${element("span", { class: "number" }, escaped(number))} ${element("span", {}, html)}` : html;
}

function formulaHtml({ tex, spoken, text, change }: Formula): string {
  // The formula's numbers come in the same order as those of its one-line text, which knows their ids.
  const numbers = text.flatMap(({ text: words, figure }) =>
    Array.from(words.matchAll(/\d+(?:[.,]\d+)*/g), ([digits]) => ({
      digits,
      figure: digits === words ? figure : undefined,
    })),
  );
  const figure = (digits: string): string | undefined => {
    const index = numbers.findIndex((number) => number.digits === digits);
    return index < 0 ? undefined : numbers.splice(index, 1)[0]?.figure;
  };
  const name = { inserted: "Neue Formel", deleted: "Gestrichene Formel", same: "Formel" }[change ?? "same"];
  const attributes = { class: "formula", role: "group", "aria-label": name, tabindex: 0 };
  const html = element("div", attributes, mathmlOf(tex, { label: spoken, figure }));
  return change ? element(change === "inserted" ? "ins" : "del", { class: "block" }, html) : html;
}
