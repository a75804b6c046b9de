/** esbuild plugins that keep libraries from doing at each start what few runs need. */
import { pathToFileURL } from "node:url";

/** The hyphenation patterns are a huge tree by letters. A sheet needs few of its branches, so each is JSON until then. */
export const lazyPatterns = {
  name: "lazy-patterns",
  setup: (plugin) =>
    plugin.onLoad({ filter: /hyphen[\\/]patterns[\\/]/ }, async ({ path }) => {
      const [levels, tree, ...rest] = (await import(pathToFileURL(path).href)).default;
      const parts = [JSON.stringify(levels), lazyBranches(tree, 2), ...rest.map((each) => JSON.stringify(each))];
      return { contents: `${PARSED_ON_FIRST_USE}\nmodule.exports = [${parts.join()}];` };
    }),
};

const PARSED_ON_FIRST_USE = `function lazy(branches) {
  const node = {};
  for (const letter in branches) {
    let branch;
    Object.defineProperty(node, letter, { enumerable: true, get: () => (branch ??= JSON.parse(branches[letter])) });
  }
  return node;
}`;

/** A node is a number, a map from letters to nodes, or a pair of such a map and a number. */
function lazyBranches(node, depth) {
  if (typeof node === "number") return String(node);
  if (Array.isArray(node)) return `[${lazyBranches(node[0], depth)},${node[1]}]`;
  const spell =
    depth > 1 ? (branch) => lazyBranches(branch, depth - 1) : (branch) => JSON.stringify(JSON.stringify(branch));
  const entries = `{${Object.entries(node)
    .map(([letter, branch]) => `${JSON.stringify(letter)}:${spell(branch)}`)
    .join()}}`;
  return depth > 1 ? entries : `lazy(${entries})`;
}

/** Commander loads `child_process` for subcommands that are programs of their own. We have none, and it is slow to load. */
export const lazySpawn = {
  name: "lazy-spawn",
  setup(plugin) {
    plugin.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path: "child_process", namespace: "lazy" } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: 'exports.spawn = (...words) => require("node:child_process").spawn(...words);',
    }));
  },
};
