/** The parts of KaTeX that it ships without types. They may move in any release, so its version is pinned. */
import library from "katex";

/** A node of the syntax tree. Which fields it has depends on `type`. */
export interface SyntaxNode {
  readonly type: string;
  readonly mode: "math" | "text";
  readonly text?: string;
  readonly body?: SyntaxNode | readonly SyntaxNode[];
  readonly base?: SyntaxNode | null;
  readonly sub?: SyntaxNode;
  readonly sup?: SyntaxNode;
  readonly numer?: SyntaxNode;
  readonly denom?: SyntaxNode;
  readonly index?: SyntaxNode | null;
  readonly label?: string;
  readonly font?: string;
  readonly family?: string;
  readonly left?: string;
  readonly right?: string;
  readonly leftDelim?: string | null;
  readonly rightDelim?: string | null;
  readonly delim?: string;
  readonly dimension?: { readonly number: number; readonly unit: string };
  readonly symbol?: boolean;
  readonly limits?: boolean;
  readonly isOver?: boolean;
  readonly isStretchy?: boolean;
  readonly hasBarLine?: boolean;
  readonly attributes?: Readonly<Record<string, string>>;
}

/** A node of the tree that KaTeX would write as HTML or as MathML: a span, a symbol, an SVG or a MathML element. */
export interface OutputNode {
  /** Of a MathML element. */
  readonly type?: string;
  readonly classes?: readonly string[];
  readonly children?: readonly OutputNode[];
  readonly style?: Readonly<Record<string, string | undefined>>;
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  readonly text?: string;
  readonly italic?: number;
  toMarkup(): string;
}

/** TeX's font parameters, such as `axisHeight`, in em. */
export type FontParameters = Record<string, number>;
export type CharacterMetrics = readonly [depth: number, height: number, italic: number, skew: number, width: number];

interface BuildOptions {
  havingSize(size: number): BuildOptions;
  fontMetrics(): FontParameters;
}

interface Internals {
  readonly ParseError: new () => Error & { readonly rawMessage: string };
  readonly __domTree: { readonly Span: new () => OutputNode };
  __parse(tex: string, settings: object): SyntaxNode[];
  __renderToDomTree(tex: string, settings: object): OutputNode;
  __setFontMetrics(font: string, table: Readonly<Record<number, CharacterMetrics>>): void;
  __defineSymbol(mode: string, font: string, group: string, character: string, name: string): void;
  __defineFunction(definition: {
    type: string;
    names: string[];
    numArgs: number;
    handler(): SyntaxNode;
    htmlBuilder?(node: SyntaxNode, options: BuildOptions): OutputNode;
  }): void;
}

export const katex = library as unknown as Internals;
export const SETTINGS = { displayMode: true, strict: "ignore" };

/** KaTeX builds from TeX alone. A command that stands for nodes lets it build a tree that was edited. */
export function build(nodes: readonly SyntaxNode[], output: "html" | "mathml"): OutputNode {
  const handler = (): SyntaxNode => group(nodes);
  katex.__defineFunction({ type: "givenNodes", names: ["\\givenNodes"], numArgs: 0, handler });
  return katex.__renderToDomTree("\\givenNodes", { ...SETTINGS, output });
}

export const group = (body: readonly SyntaxNode[]): SyntaxNode => ({ type: "ordgroup", mode: "math", body });

export const bodyOf = ({ body = [] }: SyntaxNode): readonly SyntaxNode[] => ("type" in body ? [body] : body);

/** What a group holds, or else the node itself. */
export const listOf = (node: SyntaxNode): readonly SyntaxNode[] => (node.type === "ordgroup" ? bodyOf(node) : [node]);

/** The parameters that KaTeX itself reads, for text, script and scriptscript size. Only builders are handed them. */
export const FONT_PARAMETERS: readonly FontParameters[] = (() => {
  let found: FontParameters[] = [];
  const node: SyntaxNode = { type: "fontParameters", mode: "math" };
  katex.__defineFunction({
    type: node.type,
    names: [],
    numArgs: 0,
    handler: () => node,
    htmlBuilder(_, options) {
      found = [6, 3, 1].map((size) => options.havingSize(size).fontMetrics());
      return new katex.__domTree.Span();
    },
  });
  build([node], "html");
  return found;
})();

export function hasClass({ classes = [] }: OutputNode, ...names: string[]): boolean {
  for (const name of classes) if (names.includes(name)) return true;
  return false;
}
