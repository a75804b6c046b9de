/**
 * The one way to change a tariff file: set or remove by path, and keep every other byte. The result is read back, and is
 * refused unless it differs from the old file in just that key.
 */
import { isDeepStrictEqual } from "node:util";
import { Amount } from "../values/amount.ts";
import { fail, type Problem, Report, type Span } from "../values/diagnostic.ts";
import { type Files, readFile } from "../values/files.ts";
import { Source } from "../values/source.ts";
import { editableText, savedLike } from "../values/text-file.ts";
import { rewritten } from "./edit-text.ts";
import { changed, type Path, type Tree, treeAt } from "./edit-tree.ts";
import { entriesOf, type Mapping, type Node } from "./node.ts";
import { normalizeVariables } from "./normalize.ts";
import { Numbers } from "./numbers.ts";
import { MAX_YAML_BYTES, treeOf } from "./yaml.ts";

/** An amount is written with the file's own decimal sign. */
export type Value = string | Amount | readonly Value[] | ReadonlyMap<string, Value>;

export interface Edit {
  readonly path: Path;
  /** `undefined` removes the key, and with it each parent that would be left empty. */
  readonly value: Value | undefined;
  /** Gives the key this name instead. It keeps its place and its value. */
  readonly name?: string;
}

/** The file's bytes after the edits. Parents that are missing are added. */
export function editTariff(files: Files, file: string, edits: readonly Edit[]): Uint8Array {
  const bytes = readFile(files, file, MAX_YAML_BYTES);
  let text = editableText(bytes);
  const [root, numbers] = [rootOf(file, text), new Numbers(new Report())];
  numbers.learn(file, root);
  const spell = (value: Value): Tree => {
    if (value instanceof Amount)
      return value.toString().replace(".", numbers.conventionIn(file) === "point" ? "." : ",");
    if (typeof value === "string") return value.normalize().trim();
    return "get" in value ? new Map([...value].map(([key, each]) => [key, spell(each)])) : value.map(spell);
  };
  let tree: Tree | undefined = plain(root);
  for (const edit of edits) {
    const [path, value] = [edit.path, edit.value === undefined ? undefined : spell(edit.value)];
    if (edit.name) tree = changed(tree, [...path.slice(0, -1), edit.name], treeAt(tree, path));
    tree = changed(tree, path, value);
    text = rewritten(text, path, value, edit.name) ?? "";
    const readBack = new Report().attempt(() => plain(rootOf(file, text)));
    if (!readBack || !isDeepStrictEqual(readBack, tree)) fail(cannotEdit(path), { file });
  }
  return savedLike(bytes, text);
}

/** The path of the key or value at a place that the tariff's reader has given. */
export function pathAt(files: Files, span: Span): Path {
  const isThere = ({ line, column }: Span): boolean => line === span.line && column === span.column;
  const search = (node: Node): Path | undefined => {
    if (node.kind !== "mapping") return node.kind === "scalar" && isThere(node.span) ? [] : undefined;
    for (const { key, keySpan, node: child } of entriesOf(node)) {
      const rest = isThere(keySpan) ? [] : search(child);
      if (rest) return [key, ...rest];
    }
    return undefined;
  };
  return search(ownTree(files, span.file)) ?? fail(cannotEdit([span.excerpt?.trim() ?? ""]), span);
}

/** One file, without what it includes. */
export const ownTree = (files: Files, file: string): Mapping =>
  rootOf(file, editableText(readFile(files, file, MAX_YAML_BYTES)));

function rootOf(file: string, text: string): Mapping {
  const report = new Report();
  const root = normalizeVariables(treeOf(new Source(file, text.normalize()), report), report);
  report.throwIfErrors();
  return root;
}

function plain(node: Node): Tree {
  if (node.kind === "mapping") return new Map(entriesOf(node).map(({ key, node: each }) => [key, plain(each)]));
  return node.kind === "scalar" ? node.text : node.items.map(plain);
}

export const cannotEdit = (path: Path): Problem => ({
  code: "cannot-edit",
  message: {
    de: `„${path.join(".")}“ lässt sich nicht ändern, ohne dass sich im Tarif noch etwas anderes ändert.`,
    en: `"${path.join(".")}" cannot be changed without changing something else in the tariff.`,
  },
  hint: {
    de: "Ändern Sie die Stelle von Hand. Oft liegt es an einem Anker (&), einem Verweis (*) oder einer eingebundenen Datei.",
    en: "Change it by hand. The usual cause is an anchor (&), an alias (*) or an included file.",
  },
});
