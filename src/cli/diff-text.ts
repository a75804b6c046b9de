/** The report of `diff` for the terminal. Changed words stand as `[-old-]` and `{+new+}`, as in `git diff --word-diff`. */
import type { Block, Document, Run, Table, Text } from "../sheet/document.ts";
import { flattened } from "../sheet/table.ts";
import { textTable } from "./text-table.ts";

const WIDTH = 100;
const MOST_CELL_WIDTH = 44;
const MARKS = { deleted: ["[-", "-]", 31], inserted: ["{+", "+}", 32] } as const;

export function diffText({ title, subtitles, blocks }: Document, hasColors: boolean): string {
  const text = [[title, ...subtitles.map(inline)].join("\n"), ...blocks.map(write)].join("\n\n");
  if (!hasColors) return text;
  return text.replace(/\[-.*?-\]|\{\+.*?\+\}/gs, (marked) => {
    const [, , color] = MARKS[marked.startsWith("[") ? "deleted" : "inserted"];
    return `\u001b[${color}m${marked}\u001b[39m`;
  });
}

function write(block: Block): string {
  switch (block.kind) {
    case "heading": {
      const text = inline(block.text);
      return block.level === 1 ? `${text}\n${"=".repeat(text.length)}` : `-- ${text}`;
    }
    case "paragraph":
    case "formula":
      return wrapped(inline(block.text), WIDTH).join("\n");
    case "list":
      return block.items.map((item) => `  - ${item.map(write).join("\n").replaceAll("\n", "\n    ")}`).join("\n");
    case "box":
      return block.blocks.map(write).join("\n");
    case "chart":
      return textTable(
        block.points.map(({ label, value }) => ["", inline(label), inline(value)]),
        "llr",
      );
    case "table":
      return tableText(flattened(block));
    case "pageBreak":
      return "";
  }
}

function tableText({ columns, head, rows }: Table): string {
  const lines = [{ cells: head, role: undefined }, ...rows].flatMap(({ cells, role }) => {
    const parts = cells.map(({ text }) =>
      wrapped(inline(text), columns.length > 3 ? MOST_CELL_WIDTH : MOST_CELL_WIDTH + 10),
    );
    return Array.from({ length: Math.max(...parts.map(({ length }) => length)) }, (_, line) =>
      parts.map((part, column) => (column === 0 && (role === "member" || line > 0) ? "  " : "") + (part[line] ?? "")),
    );
  });
  return textTable(lines, columns.map(({ align }) => (align === "left" ? "l" : "r")).join(""));
}

/** A PDF's text may hold control characters, which a terminal would obey. */
function inline(text: Text): string {
  const marked = ({ text: words, change }: Run): string =>
    change ? MARKS[change][0] + words + MARKS[change][1] : words;
  return text
    .map(marked)
    .join("")
    .replace(/[^\n\P{Cc}]/gu, " ");
}

function wrapped(text: string, width: number): string[] {
  const lines = text
    .split("\n")
    .flatMap((line) => line.match(new RegExp(`[^ ].{0,${width - 1}}(?= |$)|[^ ]+`, "g")) ?? [""]);
  return lines.map((line) => line.replaceAll("\u00a0", " "));
}
