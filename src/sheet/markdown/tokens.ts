/** Our dialect of Markdown: no HTML, no code blocks, and a line of block placeholders is a block of its own. */
import markdownIt, { type MarkdownIt, type StateBlock, type Token } from "markdown-it";
import footnotes from "markdown-it-footnote";
import subscripts from "markdown-it-sub";
import superscripts from "markdown-it-sup";
import { BoundedCache } from "../../values/cache.ts";
import { type Output, PLACEHOLDER, type Slot } from "../template/output.ts";
import { asTyped } from "./as-typed.ts";

const MAX_REMEMBERED_TEXTS = 8;
const ONLY_PLACEHOLDERS = new RegExp(`^(?:${PLACEHOLDER.source}\\s*)+$`);

const IN_PARAGRAPHS: readonly Slot["value"]["kind"][] = ["text", "clause", "term"];

/** A token with all between it and its closing twin. */
export interface Node {
  readonly token: Token;
  readonly children: Node[];
}

let parser: MarkdownIt | undefined;

/** Figures and names are placeholders here, so the sheets of a batch mostly have the same Markdown. */
const parsed = new BoundedCache<readonly Token[]>(MAX_REMEMBERED_TEXTS);

/** Readers cut numbers and marks out of a token's text, so each gets tokens of its own. */
const copyOf = (token: Token): Token =>
  Object.assign(Object.create(Object.getPrototypeOf(token) as object) as Token, token, {
    children: token.children?.map(copyOf) ?? null,
  });

export function tokenize({ markdown, slots }: Output): Node[] {
  const key = `${slots.map(({ value }) => value.kind).join()}\n${markdown}`;
  return treeOf(parsed.get(key, () => (parser ??= createParser()).parse(asTyped(markdown), { slots })));
}

function treeOf(tokens: readonly Token[]): Node[] {
  const root: Node[] = [];
  const open = [root];
  for (const token of tokens) {
    const node = { token: token.children ? copyOf(token) : token, children: [] };
    if (token.nesting === -1) open.pop();
    else open.at(-1)?.push(node);
    if (token.nesting === 1) open.push(node.children);
  }
  return root;
}

function createParser(): MarkdownIt {
  const markdown = markdownIt({ html: false }).use(footnotes).use(subscripts).use(superscripts);
  // Indented or underlined lines are everyday typing, and `[Ziffer]: …` is a sentence.
  markdown.disable(["code", "fence", "lheading", "reference", "strikethrough"]);
  markdown.block.ruler.before("table", "placed", placedBlocks, { alt: ["paragraph", "blockquote", "list"] });
  // An address may hold a placeholder, so it is checked after that is filled in.
  markdown.normalizeLink = (address) => address;
  markdown.validateLink = () => true;
  return markdown;
}

export function slotsIn(text: string, slots: readonly Slot[]): Slot[] {
  return text.split(PLACEHOLDER).flatMap((part, index) => (index % 2 === 1 ? (slots[Number(part)] ?? []) : []));
}

function placedBlocks(state: StateBlock, line: number, _end: number, isProbe: boolean): boolean {
  const content = state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
  if (!ONLY_PLACEHOLDERS.test(content)) return false;
  if (slotsIn(content, state.env.slots as Slot[]).some(({ value }) => IN_PARAGRAPHS.includes(value.kind))) return false;
  if (isProbe) return true;
  Object.assign(state.push("placed", "", 0), { content, map: [line, line + 1] });
  state.line = line + 1;
  return true;
}
