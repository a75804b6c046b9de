/** An oxlint rule that holds the folders of `src/` to the direction that docs/architecture.md describes. */
import { dirname, relative, resolve, sep } from "node:path";

/** A folder may import those that it builds on, and whatever they may import. */
const BUILDS_ON = {
  values: [],
  formula: ["values"],
  tariff: ["formula"],
  series: ["formula"],
  engine: ["tariff", "series"],
  sheet: ["engine"],
  fonts: ["values"],
  math: ["fonts"],
  pdf: ["sheet", "math"],
  html: ["sheet", "math"],
  workbook: ["sheet"],
  record: ["sheet"],
  diff: ["record"],
  check: ["record"],
  preview: ["diff", "check", "html"],
  import: ["check"],
  word: ["pdf", "diff", "import"],
  app: ["workbook", "preview", "word"],
  host: ["app"],
  server: ["host"],
  cli: ["server"],
  web: ["server"],
  library: ["host"],
};

/** Only these folders may import such a module. */
const OWNERS = [
  [/^decimal\.js(\/|$)/, ["values"]],
  [/^katex(\/|$)/, ["math"]],
  [/^(pdfmake|pdfkit)(\/|$)/, ["pdf"]],
  [/^node:(fs|child_process|os|https?|net|worker_threads)(\/|$)/, ["host", "server", "cli", "library"]],
];

const SOURCE = resolve(import.meta.dirname, "../src");
const foldersOf = (file) => relative(SOURCE, dirname(file)).split(sep);
const buildsOn = (folder, other) => folder === other || BUILDS_ON[folder].some((each) => buildsOn(each, other));

/** The imports between neighbouring subfolders in the files seen so far. One that would close a circle is not added. */
const seen = new Map();
const leadsTo = (from, to) => from === to || [...(seen.get(from) ?? [])].some((next) => leadsTo(next, to));

function faultOf(file, imported) {
  const own = foldersOf(file);
  if (!BUILDS_ON[own[0]]) return `Give ${own[0]}/ its place in .ci/layers.js.`;
  if (!imported.startsWith(".")) {
    const owners = OWNERS.find(([modules]) => modules.test(imported))?.[1];
    return owners && !owners.includes(own[0]) && `Only ${owners.join("/, ")}/ may import ${imported}.`;
  }
  const other = foldersOf(resolve(dirname(file), imported));
  if (!buildsOn(own[0], other[0])) return `${own[0]}/ does not build on ${other[0]}/.`;
  const fork = own.findIndex((name, depth) => name !== other[depth]);
  if (fork < 1 || fork >= other.length) return false;
  const [from, to] = [own, other].map((names) => names.slice(0, fork + 1).join("/"));
  if (leadsTo(to, from)) return `${from}/ and ${to}/ import each other in a circle.`;
  seen.set(from, new Set(seen.get(from)).add(to));
  return false;
}

function create(context) {
  const check = ({ source }) => {
    const message = typeof source?.value === "string" && faultOf(context.filename, source.value);
    if (message) context.report({ node: source, message });
  };
  const kinds = ["ImportDeclaration", "ImportExpression", "ExportNamedDeclaration", "ExportAllDeclaration"];
  return Object.fromEntries([...kinds, "TSImportType"].map((kind) => [kind, check]));
}

export default { meta: { name: "layers" }, rules: { "one-way": { create } } };
