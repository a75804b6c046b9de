/** YAML text to nodes. Every scalar stays text, so `1,10` and `1.10` keep their last zero. */
import * as yaml from "yaml";
import { error, fail, InputError, type Report, type Span, warning } from "../values/diagnostic.ts";
import { type Files, readFile } from "../values/files.ts";
import { Source } from "../values/source.ts";
import { type Entry, type Mapping, mappingOf, type Node, type Scalar } from "./node.ts";
import * as problems from "./yaml-problems.ts";

export const MAX_YAML_BYTES: number = 2 * 2 ** 20;
export const MAX_YAML_DEPTH = 20;
/** Counts what aliases repeat, too. */
const MAX_YAML_NODES = 200_000;

export function readYaml(files: Files, path: string, report: Report, namedAt?: Span): Mapping {
  return treeOf(Source.decode(path, readFile(files, path, MAX_YAML_BYTES, namedAt)), report);
}

/** The parser's own tree. It reads on after an error, and its offsets are those of `text`. */
export function parseYaml(text: string): yaml.Document.Parsed {
  return yaml.parseDocument(asMeant(text), { schema: "failsafe", uniqueKeys: false, prettyErrors: false });
}

export function treeOf({ file, text }: Source, report: Report): Mapping {
  const [source, document] = [new Source(file, asMeant(text)), parseYaml(text)];
  // One slip in YAML usually derails what follows, so only the first complaint is worth reading.
  const [first] = document.errors;
  if (first) throw new InputError([problems.explainYamlError(first, source)]);
  if (!yaml.isMap(document.contents)) return fail(problems.NOT_A_MAPPING, source.spanOfLine(1));
  return new Converter(source, report).mapping(document.contents, 0, source.spanOfLine(1));
}

/** Pasted text has no-break spaces and Markdown's fences, and some editors put tabs. No character moves. */
function asMeant(text: string): string {
  const spaced = text
    .replace(/^```/gm, "###")
    .replace(/^[ \u00a0]+|[:-]\u00a0/gm, (found) => found.replaceAll("\u00a0", " "));
  // Among lines that are indented with spaces, nobody can know how deep a tab is meant to be.
  return /^\t* +[^\s#]/m.test(spaced) ? spaced : spaced.replace(/^\t+/gm, (tabs) => " ".repeat(tabs.length));
}

class Converter {
  private readonly anchors = new Map<string, yaml.ParsedNode>();
  private count = 0;

  constructor(
    private readonly source: Source,
    private readonly report: Report,
  ) {}

  /** `owner` is the key that the node stands under: the line that people look for. */
  private node(node: yaml.ParsedNode | null, depth: number, owner: Span): Node {
    if (depth > MAX_YAML_DEPTH || ++this.count > MAX_YAML_NODES)
      fail(problems.tooComplex(MAX_YAML_DEPTH, MAX_YAML_NODES), owner);
    if (node === null) return { kind: "scalar", text: "", span: owner, locate: () => owner };
    if (yaml.isAlias(node)) {
      return this.node(
        this.anchors.get(node.source) ?? fail(problems.NEEDS_QUOTES, this.spanOf(node)),
        depth + 1,
        owner,
      );
    }
    if (node.tag) fail(problems.NEEDS_QUOTES, this.spanOf(node));
    if (node.anchor) this.anchors.set(node.anchor, node);
    if (yaml.isMap(node)) return this.mapping(node, depth, owner);
    return yaml.isSeq(node) ? this.sequence(node, depth, owner) : this.scalar(node);
  }

  mapping(map: yaml.YAMLMap.Parsed, depth: number, span: Span): Mapping {
    const entries = new Map<string, Entry>();
    let last: Entry | undefined;
    for (const { key, value } of map.items) {
      if (!yaml.isScalar(key)) return fail(problems.NEEDS_QUOTES, key ? this.spanOf(key) : span);
      const { text, span: keySpan } = this.scalar(key);
      if (map.flow && value === null && last?.node.kind === "scalar" && followsDecimalComma(this.source.text, key)) {
        last = { ...last, node: joined(last.node, text) };
      } else {
        const earlier = entries.get(text);
        if (earlier) this.report.add(error(problems.repeatedKey(text), keySpan, earlier.keySpan));
        last = { key: text, keySpan, node: this.node(value, depth + 1, keySpan) };
      }
      entries.set(last.key, last);
    }
    return mappingOf([...entries.values()], span);
  }

  private sequence(list: yaml.YAMLSeq.Parsed, depth: number, span: Span): Node {
    const isTight = list.items.map((item) => list.flow === true && followsDecimalComma(this.source.text, item));
    // In `[0,5, 0,5]` the spaces tell the two kinds of comma apart. In `[3,2]` nothing does.
    const spacesTell = isTight.slice(1).includes(false);
    const items: Node[] = [];
    list.items.forEach((item, index) => {
      const [node, last] = [this.node(item, depth + 1, this.spanOf(item)), items.at(-1)];
      if (spacesTell && isTight[index] && last?.kind === "scalar" && node.kind === "scalar")
        items.splice(-1, 1, joined(last, node.text));
      else items.push(node);
    });
    return { kind: "sequence", items, span, hasTightCommas: !spacesTell && isTight.includes(true) };
  }

  private scalar(scalar: yaml.Scalar.Parsed): Scalar {
    const { source } = this;
    const text = scalar.source.trim();
    const [start, end] = scalar.range;
    if (scalar.type === "PLAIN" && /^ #\d/.test(source.text.slice(end, end + 3))) {
      this.report.add(warning(problems.HASH_CUTS_TEXT, source.spanAt(end + 1)));
    }
    const opening =
      scalar.type === "PLAIN" ? 0 : scalar.type?.startsWith("BLOCK") ? source.text.indexOf("\n", start) - start : 1;
    const locate = (offset: number, length: number): Span => {
      // Folding changes only white space, so the nth visible character of the text is the nth in the file.
      const visibleBefore = text.slice(0, offset).replace(/\s/g, "").length;
      const visible = /\S/g;
      visible.lastIndex = start + opening;
      for (let passed = 0; passed < visibleBefore; passed++) visible.exec(source.text);
      return source.spanAt(Math.min(visible.exec(source.text)?.index ?? start, end), length);
    };
    return { kind: "scalar", text, span: this.spanOf(scalar), locate };
  }

  private spanOf({ range: [start, end] }: yaml.ParsedNode): Span {
    return this.source.spanAt(start, end - start);
  }
}

export function followsDecimalComma(text: string, { range: [start] }: yaml.ParsedNode): boolean {
  return /^\d,\d/.test(text.slice(start - 2, start + 1));
}

/** Mends a number that YAML split at its decimal comma, as in `{AP0: 13,49}`. */
function joined(before: Scalar, after: string): Scalar {
  const text = `${before.text},${after}`;
  return { ...before, text, span: { ...before.span, length: text.length } };
}
