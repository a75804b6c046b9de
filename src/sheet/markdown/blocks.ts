/** Markdown's block tokens to the blocks of a Document. */
import type { Token } from "markdown-it";
import { fail, type Report, type Span } from "../../values/diagnostic.ts";
import type { Block, Cell, Column, Heading, Paragraph, Run, Table, Text } from "../document.ts";
import { type Output, PLACEHOLDER } from "../template/output.ts";
import type { Container } from "../template/value.ts";
import { plainText } from "../text.ts";
import { runsOf } from "./inline.ts";
import { Numbering } from "./numbering.ts";
import * as problems from "./problems.ts";
import { slotsIn, tokenize } from "./tokens.ts";

export interface Body {
  readonly blocks: readonly Block[];
  /** The paragraphs within `{{#documentTitle}}` and `{{#recipient}}`. */
  readonly lifted: ReadonlyMap<Container, readonly Text[]>;
  readonly anchors: Numbering["anchors"];
  /** By the id of their marks. */
  readonly footnotes: ReadonlyMap<string, Text>;
}

/** A token with all between it and its closing twin. */
interface Node {
  readonly token: Token;
  readonly children: Node[];
}

export function readBody(output: Output, noteAnchor: (anchor: string, span: Span) => void, report: Report): Body {
  const reader = new BodyReader(output, noteAnchor, report);
  const blocks = reader.blocks(treeOf(tokenize(output)));
  return { blocks, lifted: reader.lifted, anchors: reader.numbering.anchors, footnotes: reader.footnotes };
}

function treeOf(tokens: readonly Token[]): Node[] {
  const root: Node[] = [];
  const open = [root];
  for (const token of tokens) {
    const node = { token, children: [] };
    if (token.nesting === -1) open.pop();
    else open.at(-1)?.push(node);
    if (token.nesting === 1) open.push(node.children);
  }
  return root;
}

class BodyReader {
  readonly numbering = new Numbering();
  readonly lifted = new Map<Container, readonly Text[]>();
  readonly footnotes = new Map<string, Text>();
  private readonly containers: {
    readonly container: Container;
    readonly span: Span;
    readonly within: Block[];
    readonly from: number;
  }[] = [];
  private line = 0;

  constructor(
    private readonly output: Output,
    private readonly noteAnchor: (anchor: string, span: Span) => void,
    private readonly report: Report,
  ) {}

  blocks(nodes: readonly Node[]): Block[] {
    const blocks: Block[] = [];
    for (const node of nodes) {
      this.line = node.token.map?.[0] ?? this.line;
      this.report.attempt(() =>
        node.token.type === "placed" ? this.placed(node.token, blocks) : blocks.push(...this.block(node)),
      );
    }
    return blocks.map((block, index) => (isCaption(block, blocks[index + 1]) ? { ...block, role: "caption" } : block));
  }

  private block(node: Node): Block[] {
    const { token, children } = node;
    switch (token.type) {
      case "heading_open":
        return [this.heading(node)];
      case "paragraph_open":
        return this.paragraph(node);
      case "bullet_list_open":
      case "ordered_list_open": {
        const start = token.type === "ordered_list_open" && { start: Number(token.attrGet("start") ?? 1) };
        return [{ kind: "list", ...start, items: children.map((item) => this.blocks(item.children)) }];
      }
      case "blockquote_open":
        return this.blocks(children).map((block) =>
          block.kind === "paragraph" ? { ...block, role: "remark" } : block,
        );
      case "table_open":
        return [this.table(node)];
      case "footnote_block_open":
        for (const note of children) {
          const paragraphs = this.paragraphs(this.blocks(note.children), this.spanOfLine(0));
          this.footnotes.set(
            `typed${(note.token.meta as { id: number }).id}`,
            paragraphs.flatMap((text, index) => (index > 0 ? [{ text: " " }, ...text] : text)),
          );
        }
        return [];
      default:
        return [];
    }
  }

  private placed({ content }: Token, blocks: Block[]): void {
    for (const { value, span } of slotsIn(content, this.output.slots)) {
      if (value.kind === "blocks") for (const block of value.blocks) blocks.push(block);
      if (value.kind === "open")
        this.containers.push({ container: value.container, span, within: blocks, from: blocks.length });
      if (value.kind !== "close") continue;
      const open = this.containers.pop();
      if (open?.within !== blocks) return fail(problems.CONTAINER_IN_LIST, span);
      const inner = blocks.splice(open.from);
      if (open.container === "box") blocks.push({ kind: "box", blocks: inner });
      else this.lifted.set(open.container, this.paragraphs(inner, open.span));
    }
  }

  private heading({ token, children }: Node): Heading {
    const level = Number(token.tag.slice(1));
    const inline = children[0]?.token.children ?? [];
    const last = inline.at(-1);
    const [braces = "", attributes = ""] =
      /\s*\{((?:\s*(?:#[\p{L}\d_-]+|-|\.unnumbered))+)\s*\}$/u.exec(last?.content ?? "") ?? [];
    if (last && braces) last.content = last.content.slice(0, -braces.length);
    const text = this.runs(inline);
    if (/\{#/.test(last?.content ?? "")) fail(problems.BAD_ANCHOR, this.spanOfLine(0));
    const anchor = /#(\S+)/.exec(attributes)?.[1];
    const number = /(^|\s)(-|\.unnumbered)/.test(attributes) ? undefined : this.numbering.heading(level);
    if (anchor) this.numbering.name(anchor, number ?? `„${plainText(text)}“`, this.spanOfLine(0));
    return { kind: "heading", level, ...(number && { number }), ...(anchor && { anchor }), text };
  }

  /** A clause starts a paragraph of its own, also where no empty line stands before it. */
  private paragraph({ children }: Node): Paragraph[] {
    const groups: Token[][] = [[]];
    const tokens = children[0]?.token.children ?? [];
    tokens.forEach((token, index) => {
      if (token.type === "softbreak" && this.clauseAt(tokens[index + 1])) groups.push([]);
      else groups.at(-1)?.push(token);
    });
    return groups.map((group) => {
      const [first] = group;
      const clause = this.clauseAt(first);
      if (!clause || !first) return { kind: "paragraph", text: this.runs(group) };
      first.content = first.content.replace(PLACEHOLDER, "").trimStart();
      const number = this.numbering.clause(clause.level);
      if (clause.anchor) this.numbering.name(clause.anchor, number, clause.span);
      return { kind: "paragraph", number, ...(clause.anchor && { anchor: clause.anchor }), text: this.runs(group) };
    });
  }

  private clauseAt(
    token: Token | undefined,
  ): { anchor: string | undefined; level: number | undefined; span: Span } | undefined {
    const [slot] =
      token?.type === "text" && token.content.search(PLACEHOLDER) === 0
        ? slotsIn(token.content, this.output.slots)
        : [];
    return slot?.value.kind === "clause" ? { ...slot.value, span: slot.span } : undefined;
  }

  private table({ children }: Node): Table {
    const rowNodes = children.flatMap((section) => section.children);
    const [head = [], ...rows] = rowNodes.map(({ token, children: cells }): Cell[] => {
      this.line = token.map?.[0] ?? this.line;
      return cells.map((cell) => ({ text: this.runs(cell.children[0]?.token.children ?? []) }));
    });
    const columns = (rowNodes[0]?.children ?? []).map(({ token }, index): Column => {
      const align = /center|right/.exec(String(token.attrGet("style")))?.[0];
      const holdsFigures = rows.some((row) => row[index]?.text.some((run) => run.figure));
      if (align === "right") return { align: holdsFigures ? "decimal" : "right", width: index > 0 ? "fit" : "grow" };
      return { align: align ? "center" : "left", width: "grow" };
    });
    return {
      kind: "table",
      columns,
      head: head.some(({ text }) => text.length > 0) ? head : [],
      rows: rows.map((cells) => ({ cells })),
    };
  }

  private paragraphs(blocks: readonly Block[], span: Span): Text[] {
    return blocks.map((block) => (block.kind === "paragraph" ? block.text : fail(problems.ONLY_PARAGRAPHS, span)));
  }

  private runs(tokens: readonly Token[]): Run[] {
    return runsOf(tokens, {
      slots: this.output.slots,
      spanOfLine: (offset) => this.spanOfLine(offset),
      footnoteMark: (index) => ({ text: "", note: `typed${index}` }),
      noteAnchor: this.noteAnchor,
      keepsLineBreaks: this.containers.some(({ container }) => container !== "box"),
    });
  }

  private spanOfLine(offset: number): Span {
    return this.output.origins[this.line + offset] ?? this.output.origins[this.line] ?? { file: "" };
  }
}

/** A bold line right above a table or formula names it. */
function isCaption(block: Block, next: Block | undefined): block is Paragraph {
  const namesNext = next?.kind === "table" || next?.kind === "formula" || next?.kind === "chart";
  return namesNext && block.kind === "paragraph" && !block.number && block.text.every((run) => run.bold || run.note);
}
