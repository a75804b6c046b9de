/** Finds the placeholders and the Markdown in a template's text, and says in German what each stands for. */
import { markdown, markdownLanguage } from "@codemirror/lang-markdown";
import type { Named, Vocabulary, Word } from "../../app/steps/vocabulary.ts";
import { TAG, targetsIn } from "./paragraphs.ts";

/** A sheet has no code blocks and no underlined headings. */
const remove = ["IndentedCode", "FencedCode", "SetextHeading", "LinkReference", "HTMLBlock", "Emoji", "TaskList"];
export const MARKDOWN = markdown({ base: markdownLanguage, extensions: { remove }, completeHTMLTags: false });

const TOKEN = /(?:\w+=)?(?:"[^"]*"|'[^']*'|\([^)]*\)|[^\s()]+)/g;

/** Arguments and options are as the template spells them, with their quotes. */
export interface Tag {
  /** `#` opens a block, `/` closes it, and `>` brings in a text block. `#if ` and the like ask for the word. */
  readonly prefix: string;
  readonly name: string;
  readonly args: readonly string[];
  readonly options: Readonly<Record<string, string>>;
}

export interface Offer {
  readonly label: string;
  readonly word: Word | undefined;
  readonly tag: Tag;
}

export interface Piece {
  readonly from: number;
  readonly to: number;
  /** Its class in the style sheet. */
  readonly kind: Word["stands"] | "comment" | "sign" | "note" | "unseen" | "space";
  readonly label: string;
  readonly tag?: Tag;
  /** Its text, if the server can say what that prints. */
  readonly prints?: string | undefined;
  /** Where the piece starts that opens this one. Neither makes sense without the other. */
  readonly opener?: number | undefined;
}

export const unquoted = (token: string): string => token.replace(/^(["'])(.*)\1$/s, "$2");

export function tagOf(source: string): Tag {
  const [, prefix = "", rest = ""] =
    /^\{\{~?\s*(#(?:if|unless|each|with)\s|[#/>]?)\s*(.*?)\s*~?\}\}$/s.exec(source) ?? [];
  const [name = "", ...tokens] = rest.replace(/^\((.*)\)$/s, "$1").match(TOKEN) ?? [];
  const pairs = tokens.map((token) => /^(\w+)=(.*)/s.exec(token)?.slice(1));
  const options = Object.fromEntries(pairs.flatMap((pair) => (pair ? [pair] : []))) as Tag["options"];
  return { prefix, name, args: tokens.filter((_, at) => !pairs[at]), options };
}

export function sourceOf({ tag: { prefix, name, args, options }, word }: Offer): string {
  const call = [name, ...args, ...Object.entries(options).map((pair) => pair.join("="))].join(" ");
  return `{{${prefix === ">" ? "> " : prefix}${prefix.length > 1 && word?.isHelper ? `(${call})` : call}}}`;
}

type Shown = Pick<Piece, "kind" | "label">;

function describe(
  { prefix, name, args }: Tag,
  { words, prices, variables }: Vocabulary,
  targets: readonly Named[],
): Shown | undefined {
  const [word, opening] = [name, prefix.slice(1).trim()].map((wanted) => words.find((each) => each.name === wanted));
  if (prefix === ">") return { kind: "inline", label: `Textbaustein: ${unquoted(name)}` };
  if (prefix === "/") return { kind: "around", label: `Ende: ${word?.label ?? name}` };
  if (name === "else") return { kind: "around", label: ["Sonst", ...args].join(" ") };
  const known = name === "ref" ? targets : [...prices, ...variables];
  const ids = args.filter((arg) => arg !== "id" && name !== "clause").map(unquoted);
  const about = ids.map((id) => (name !== "term" && known.find((each) => each.name === id)?.label) || id);
  const label = [word?.label ?? name.replace("contract.", "Aus dem Vertrag: "), about.join(" · ")]
    .filter(Boolean)
    .join(": ");
  const filled = word?.stands === "condition" && !/^(prices|clauses|rows|sections)$/.test(name) ? "" : " vorhanden";
  if (opening) return { kind: "around", label: `${opening.label} ${label}${/if|unless/.test(prefix) ? filled : ""}` };
  // What is misspelt stays as it was typed, so that its finding can point at it.
  return word || name.startsWith("contract.") ? { kind: word?.stands ?? "inline", label } : undefined;
}

const SIGNS: readonly [RegExp, Piece["kind"], (found: string) => string][] = [
  [/^#{1,6} /gm, "sign", (found) => `Ü${found.length - 1}`],
  [/ ?\{(?<=^#.*)[#-][^{}\n]*\}$/gm, "sign", (found) => (/[{ ]-/.test(found) ? "ohne Nummer" : "Verweisziel")],
  [/(?<=^ *)[-*] /gm, "space", () => "• "],
  [/^> (?!\d)/gm, "sign", () => "klein"],
  [/\\$|<br>/gm, "sign", () => "↵"],
  [/^\[\^[^\]\s]+\]: ?/gm, "sign", (found) => `Fußnote ${found.trim().slice(2, -2)}`],
  [/(?<!^)\[\^[^\]\s]+\]/gm, "note", (found) => found.slice(2, -1)],
  // Within a paragraph, the end of a line prints as a space.
  [/\n(?<=^(?![#|]).*[^\s\\\ue000]\n)(?![\s#|>\ue000]|[-*] |\[\^|\(?\w{1,3}[.)] |\d+\.\d|$)/gm, "space", () => " "],
];

export function piecesOf(text: string, vocabulary: Vocabulary): Piece[] {
  const [pieces, open, targets] = [[] as Piece[], [] as Piece[], targetsIn(text)];
  // Markdown is read with letters in place of the placeholders, as the sheet does it. U+E000 marks all but figures.
  const masked = text.replace(TAG, (source, from: number) => {
    const [tag, comment] = [tagOf(source), /^\{\{~?!-*(.*?)-*~?\}\}$/s.exec(source)?.[1]];
    const shown = comment
      ? ({ kind: "comment", label: `Notiz, nicht gedruckt: ${comment.trim().replace(/\s+/g, " ")}` } as const)
      : describe(tag, vocabulary, targets);
    if (!shown) return "x".repeat(source.length);
    // Within an example, a helper gives another figure than the sheet's.
    const isFigure = shown.kind === "inline" && !tag.prefix && !open.some((each) => each.tag?.name === "assuming");
    const opener = tag.prefix === "/" ? open.pop()?.from : undefined;
    const piece = { from, to: from + source.length, tag, ...shown, prints: isFigure ? source : undefined, opener };
    pieces.push(piece);
    if (tag.prefix.startsWith("#")) open.push(piece);
    return (shown.kind === "inline" ? "x" : "\ue000").repeat(source.length);
  });
  for (const [pattern, kind, label] of SIGNS)
    for (const { 0: found, index: from } of masked.matchAll(pattern))
      pieces.push({ from, to: from + found.length, kind, label: label(found) });
  MARKDOWN.language.parser.parse(masked).iterate({
    enter({ name, from, to, node: { parent } }) {
      if (/^(Emphasis|Subscript|Superscript)Mark$/.test(name))
        pieces.push({ from, to, kind: "unseen", label: "", opener: parent?.to === to ? parent.from : undefined });
    },
  });
  return pieces;
}
