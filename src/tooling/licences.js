/** A bundle is a copy of the libraries in it, and their licences ask to go with each copy. */
import { readdirSync, readFileSync } from "node:fs";
import { inPackage } from "./paths.js";

/** What a package contains but does not name in its own licence file. */
const REMARKS = {
  hyphen:
    "The German patterns are hyph-de-1996, copyright Stephan Hennig, Werner Lemberg, Guenter Milde and others, under the MIT licence.",
};

/** The notices of all packages that have code in the outputs of this esbuild metafile. */
export function licencesOf({ outputs }) {
  const inputs = Object.values(outputs).flatMap((output) => Object.keys(output.inputs));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [...folders]
    .sort((one, other) => (one < other ? -1 : 1))
    .map(noticeOf)
    .join(`\n\n${"-".repeat(80)}\n\n`);
}

function noticeOf(folder) {
  const read = (name) => readFileSync(inPackage(folder, name), "utf8").trim();
  const { name, version, license, author } = JSON.parse(read("package.json"));
  const texts = readdirSync(inPackage(folder))
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map(read);
  if (texts.length === 0 && !license) throw new Error(`${name} names no licence.`);
  const fallback = `Under the ${license} licence, by ${author?.name ?? author}. The package has no licence text of its own.`;
  return [`${name} ${version}`, ...(texts.length > 0 ? texts : [fallback]), REMARKS[name] ?? []].flat().join("\n\n");
}
