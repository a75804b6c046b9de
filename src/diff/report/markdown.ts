/** The report as Markdown for a pull request, on GitHub or GitLab. No text of a user can become markup in it. */
import type { Block, Cell, Run, Text } from "../../sheet/document.ts";
import { flattened } from "../../sheet/table.ts";
import type { Language } from "../../values/diagnostic.ts";
import type { Changes } from "../changes.ts";
import { changesAsDocument } from "./document.ts";

export interface MarkdownOptions {
  readonly language?: Language;
  /** The level of the title. With 0 there is no title, and the parts start at level 3. */
  readonly level?: number;
}

export function changesAsMarkdown(changes: Changes, { language = "de", level = 2 }: MarkdownOptions = {}): string {
  const { title, subtitles, blocks } = changesAsDocument(changes, language);
  const write = (block: Block): string => {
    switch (block.kind) {
      case "heading":
        return `${"#".repeat(Math.min(6, (level || 2) + block.level))} ${inline(block.text)}`;
      case "paragraph":
      case "formula":
        return atLineStart(inline(block.text));
      case "list":
        return block.items.map((item) => `- ${item.map(write).join(" ")}`).join("\n");
      case "box":
        return block.blocks.map(write).join("\n\n").replace(/^/gm, "> ").replace(/ +$/gm, "");
      case "chart":
        return block.points.map(({ label, value }) => `- ${atLineStart(inline(label))}: ${inline(value)}`).join("\n");
      case "table": {
        const line = (cells: readonly Cell[]): string => `| ${cells.map(({ text }) => inline(text)).join(" | ")} |`;
        const rule = `|${block.columns.map(({ align }) => (align === "left" ? " --- " : " ---: ")).join("|")}|`;
        const { head, rows } = flattened(block);
        return [line(head), rule, ...rows.map(({ cells }) => line(cells))].join("\n");
      }
      case "pageBreak":
        return "";
    }
  };
  const opening =
    level > 0 ? [`${"#".repeat(level)} ${title}`, subtitles.map((each) => atLineStart(inline(each))).join("<br>")] : [];
  return [...opening, ...blocks.map(write)].join("\n\n");
}

const TAGS = { deleted: "del", inserted: "ins", sub: "sub", super: "sup" } as const;

/** Tags, because `**` and `~~` do not work beside a space or a sign. */
function inline(text: Text): string {
  const tagged = (run: Run): string =>
    [run.script && TAGS[run.script], run.bold && "b", run.change && TAGS[run.change]].reduce(
      (inner: string, tag) => (tag ? `<${tag}>${inner}</${tag}>` : inner),
      asMarkdownText(run.text),
    );
  return text.map(tagged).join("").replaceAll("</b><b>", "");
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\n": "<br>" };

/** A word joiner keeps `@name` from notifying someone, and `#1`, `!1`, `:emoji:` and addresses from becoming links. */
export function asMarkdownText(text: string): string {
  return text
    .replace(/[&<>\n]/g, (sign) => ENTITIES[sign] ?? sign)
    .replace(/[\\`*_[\]|~$#]/g, "\\$&")
    .replace(/@|[#!](?=\d)|:(?=[^\s<])|www(?=\.)/g, "$&&#8288;")
    .replace(/\p{Cc}/gu, " ");
}

/** `1. Januar` or `- 5` would open a list. */
const atLineStart = (line: string): string => line.trimStart().replace(/^(\d+(?=[.)])|(?=[-+=]))/, "$1\\");
