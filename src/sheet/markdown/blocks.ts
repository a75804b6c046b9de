/** Markdown's block tokens to the blocks of a Document. */
import type { Token } from "markdown-it";
import { fail, type Report, type Span } from "../../values/diagnostic.ts";
import { extended } from "../../values/extended.ts";
import type { Block, Cell, Heading, List, Paragraph, Run, Table, Text } from "../document.ts";
import { type Output, PLACEHOLDER } from "../template/output.ts";
import { tooDeep } from "../template/problems.ts";
import type { Container, Marker } from "../template/value.ts";
import { plainText } from "../text.ts";
import { dropTypedNumber, takeAttributes } from "./heading.ts";
import { runsOf } from "./inline.ts";
import { legendEntry, withLegends } from "./legend.ts";
import { Numbering } from "./numbering.ts";
import * as problems from "./problems.ts";
import { isCaption, tableOf } from "./table.ts";
import { type Node, slotsIn, tokenize } from "./tokens.ts";

/** Of lists and small print within one another. Markdown itself drops what lies too deep. */
const MAX_LIST_DEPTH = 6;

/** "(2) ", "b) ", or a tab as in a row that was pasted from a table. */
const OWN_LINE = /^\(?(?:[a-z]|\d\d?)\)\s|\t/;
/** "1.2 Der …". It starts a paragraph only after a sentence's end, since "nach Ziffer" can stand before it too. */
const PASTED_CLAUSE = /^\d\d?(?:\.\d\d?)+\.?\s+[A-ZÄÖÜ]/;
const SENTENCE_END = /(?<!\b(?:Ziff|Nr|Abs|gem|vgl|bzw|s))[.:!?][“")]?$/;

/** What can open a paragraph. */
type Lead = Extract<Marker, { kind: "clause" | "term" }> & { readonly span: Span };

export interface Body {
  readonly blocks: readonly Block[];
  /** The paragraphs within `{{#documentTitle}}`, `{{#recipient}}` and `{{#dateline}}`. */
  readonly lifted: ReadonlyMap<Container, readonly Text[]>;
  readonly anchors: Numbering["anchors"];
  /** By the id of their marks. */
  readonly footnotes: ReadonlyMap<string, Text>;
}

export function readBody(output: Output, noteAnchor: (anchor: string, span: Span) => void, report: Report): Body {
  const reader = new BodyReader(output, noteAnchor, report);
  const blocks = reader.blocks(tokenize(output));
  return { blocks, lifted: reader.lifted, anchors: reader.numbering.anchors, footnotes: reader.footnotes };
}

function startsAnew(before: Token | undefined, line: Token | undefined): boolean {
  const [end, start] = [before?.content ?? "", line?.content ?? ""];
  return OWN_LINE.test(start) || (PASTED_CLAUSE.test(start) && SENTENCE_END.test(end));
}

const isLifted = (container: Container): boolean => container !== "box" && container !== "indent";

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
      const origin = { span: this.spanOfLine(0) };
      this.report.attempt(() => {
        if (node.token.type === "placed") this.placed(node.token, blocks);
        else for (const block of this.block(node)) blocks.push({ origin, ...block });
      });
    }
    return withLegends(blocks).map((block, at, all) =>
      isCaption(block, all[at + 1]) ? { ...block, role: "caption" } : block,
    );
  }

  private block(node: Node): Block[] {
    const { token, children } = node;
    if (token.level > 2 * MAX_LIST_DEPTH) fail(tooDeep(MAX_LIST_DEPTH), this.spanOfLine(0));
    switch (token.type) {
      case "heading_open":
        return [this.heading(node)];
      case "paragraph_open":
        return this.paragraph(node);
      case "bullet_list_open":
      case "ordered_list_open":
        return this.lists(node);
      case "blockquote_open":
        return this.blocks(children).map((block) =>
          block.kind === "paragraph" ? { ...block, role: "remark" } : block,
        );
      case "table_open":
        return [this.table(node)];
      case "footnote_block_open":
        for (const note of children) {
          this.line = note.children[0]?.token.map?.[0] ?? this.line;
          const span = this.spanOfLine(0);
          const paragraphs = this.paragraphs(this.blocks(note.children), span);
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

  /** An item keeps the number that was typed, unless that just repeats the first, as in "1., 1., 1.". */
  private lists({ token, children }: Node): List[] {
    if (token.type === "bullet_list_open")
      return [{ kind: "list", items: children.map((item) => this.blocks(item.children)) }];
    const lists: { kind: "list"; start: number; items: Block[][] }[] = [];
    for (const item of children) {
      const [typed, last, blocks] = [Number(item.token.info), lists.at(-1), this.blocks(item.children)];
      if (last && (typed === last.start || typed === last.start + last.items.length)) last.items.push(blocks);
      else lists.push({ kind: "list", start: typed, items: [blocks] });
    }
    return lists;
  }

  private placed({ content }: Token, blocks: Block[]): void {
    for (const { value, span } of slotsIn(content, this.output.slots)) {
      if (value.kind === "blocks") for (const block of value.blocks) blocks.push(block);
      if (value.kind === "numbering") this.numbering.restart(value.firsts);
      if (value.kind === "open")
        this.containers.push({ container: value.container, span, within: blocks, from: blocks.length });
      if (value.kind !== "close") continue;
      const open = this.containers.pop();
      if (open?.within !== blocks) return fail(problems.CONTAINER_IN_LIST, span);
      const inner = blocks.splice(open.from);
      if (isLifted(open.container)) this.lift(open.container, this.paragraphs(inner, open.span), open.span);
      else if (open.container === "indent")
        for (const block of inner) blocks.push({ ...block, indent: (block.indent ?? 0) + 1 });
      else if (inner.length > 0) blocks.push({ kind: "box", blocks: withLegends(inner), origin: { span: open.span } });
    }
  }

  private lift(container: Container, texts: readonly Text[], span: Span): void {
    if (this.lifted.has(container)) fail(problems.repeatedContainer(container), span);
    if (container === "documentTitle" && texts[0]?.some(({ note, link }) => note ?? link?.startsWith("#")))
      fail(problems.MARK_IN_TITLE, span);
    this.lifted.set(container, texts);
  }

  private heading({ token, children }: Node): Heading {
    const level = Number(token.tag.slice(1));
    const inline = children[0]?.token.children ?? [];
    const span = this.spanOfLine(0);
    const { anchor, isNumbered } = takeAttributes(inline.at(-1), span);
    const number = isNumbered ? this.numbering.heading(level) : undefined;
    if (number) this.report.attempt(() => dropTypedNumber(inline[0], number, "heading", span));
    const text = this.runs(inline);
    if (text.length === 0) fail(problems.EMPTY_HEADING, span);
    const title = `„${plainText(text)}“`;
    if (anchor) this.numbering.name(anchor, number ?? { full: title, short: title }, span);
    return { kind: "heading", level, ...(number && { number: number.label }), ...(anchor && { anchor }), text };
  }

  /** A clause, a term or a lettered item starts a paragraph of its own, also where no empty line stands before it. */
  private paragraph({ children }: Node): Block[] {
    const groups: Token[][] = [[]];
    const tokens = children[0]?.token.children ?? [];
    tokens.forEach((token, index) => {
      const next = tokens[index + 1];
      if (token.type === "softbreak" && (this.leadOf(next) || startsAnew(tokens[index - 1], next))) groups.push([]);
      else groups.at(-1)?.push(token);
    });
    return groups.map((group) => {
      const origin = { span: this.spanOfLine(0) };
      const [first] = group;
      const lead = this.leadOf(first);
      if (first && lead) first.content = first.content.replace(PLACEHOLDER, "").trimStart();
      const block: Block =
        lead?.kind === "term"
          ? legendEntry(lead, this.runs(group))
          : { kind: "paragraph", ...(lead && this.clauseNumber(lead, first)), text: this.runs(group) };
      this.line += 1 + group.filter(({ type }) => type.endsWith("break")).length;
      return extended(block, { origin });
    });
  }

  private clauseNumber(
    clause: Lead & { kind: "clause" },
    first: Token | undefined,
  ): Pick<Paragraph, "number" | "anchor"> {
    const number = this.numbering.clause(clause.level);
    this.report.attempt(() => dropTypedNumber(first, number, "clause", clause.span));
    if (clause.anchor) this.numbering.name(clause.anchor, number, clause.span);
    return { number: number.label, ...(clause.anchor && { anchor: clause.anchor }) };
  }

  private leadOf(token: Token | undefined): Lead | undefined {
    const [slot] =
      token?.type === "text" && token.content.search(PLACEHOLDER) === 0
        ? slotsIn(token.content, this.output.slots)
        : [];
    return slot?.value.kind === "clause" || slot?.value.kind === "term"
      ? { ...slot.value, span: slot.span }
      : undefined;
  }

  private table({ children }: Node): Table {
    const rowNodes = children.flatMap((section) => section.children);
    const [head = [], ...rows] = rowNodes.map(({ token, children: cells }): Cell[] => {
      this.line = token.map?.[0] ?? this.line;
      return cells.map((cell) => ({ text: this.runs(cell.children[0]?.token.children ?? []) }));
    });
    const styles = (rowNodes[0]?.children ?? []).map(({ token }) => String(token.attrGet("style")));
    return tableOf(styles, head, rows);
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
      keepsLineBreaks: this.containers.some(({ container }) => isLifted(container)),
    });
  }

  private spanOfLine(offset: number): Span {
    const { origins } = this.output;
    return origins[this.line + offset] ?? origins[this.line] ?? origins.at(-1) ?? { file: "" };
  }
}
