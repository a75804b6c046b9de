/** What an edit means, on a tree of plain texts. */
import { canonicalName } from "../formula/names.ts";
import { parseAbsolutePeriod } from "./window.ts";

/** Keys, and positions in lists. It counts as the tariff is read: `G0: 5` is `G0.value`, and `G_0` is `G0`. */
export type Path = readonly (string | number)[];

export type Tree = string | Tree[] | Map<string, Tree>;

export const holdsVariables = (key: Path[number] | undefined): boolean => key === "variables" || key === "with";

/** Equal for two spellings of one variable or one date. */
export function identity(key: Path[number], parent: Path[number] | undefined): string {
  const text = String(key).normalize();
  return holdsVariables(parent) ? canonicalName(text) : (parseAbsolutePeriod(text) ?? text);
}

export const treeAt = (tree: Tree | undefined, path: Path): Tree | undefined =>
  path.reduce<Tree | undefined>((each, step) => (each instanceof Map ? each.get(String(step)) : undefined), tree);

/** What the file must say after the edit. */
export function changed(tree: Tree | undefined, path: Path, value: Tree | undefined, depth = 0): Tree | undefined {
  const [step, parent] = [path[depth], path[depth - 1]];
  if (step === undefined) return value;
  if (typeof step === "number") {
    const items = Array.isArray(tree) ? tree : tree ? [tree] : [];
    const item = changed(items[step], path, value, depth + 1);
    const list = items.toSpliced(step, 1, ...(item === undefined ? [] : [item]));
    return list.length > 0 ? list : undefined;
  }
  const map = new Map(tree instanceof Map ? tree : []);
  const key = [...map.keys()].find((each) => identity(each, parent) === identity(step, parent)) ?? step;
  if (value === undefined && !map.has(key)) return tree;
  const child = changed(map.get(key), path, value, depth + 1);
  if (child === undefined) map.delete(key);
  else map.set(key, child);
  return map.size > 0 ? map : undefined;
}
