/** A bundle is a copy of the libraries in it. `npm ls` cannot show them, and their licences ask to go with each copy. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** What a package contains but does not name in its own licence file. */
const REMARKS = {
  harfbuzzjs:
    'harfbuzz.wasm is HarfBuzz, copyright Behdad Esfahbod, Google, Red Hat and others, under the "Old MIT" licence.',
  hyphen:
    "The German patterns are hyph-de-1996, copyright Stephan Hennig, Werner Lemberg, Guenter Milde and others, under the MIT licence.",
};

/** The published files of pdfkit and svgo have the code of these inside, where esbuild cannot tell it from the rest. */
const INSIDE_OTHERS =
  `@noble/ciphers @noble/hashes boolbase css-select css-tree css-what csso dom-serializer domelementtype
  domhandler domutils dom-serializer/node_modules/entities mdn-data nth-check source-map-js svgo/node_modules/sax`
    .split(/\s+/)
    .map((name) => `node_modules/${name}`);

/** The `package.json` and the folder of each package that has code in the results of esbuild. */
export function bundledPackages(results) {
  const inputs = results.flatMap(({ metafile }) =>
    Object.values(metafile.outputs).flatMap((o) => Object.keys(o.inputs)),
  );
  const folders = inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return [...new Set([...folders, ...INSIDE_OTHERS])]
    .sort((one, other) => (one < other ? -1 : 1))
    .map((folder) => ({ ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")), folder }));
}

export const licenceNotices = (packages) => packages.map(noticeOf).join(`\n\n${"-".repeat(80)}\n\n`);

function noticeOf({ name, version, license, author, folder }) {
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (texts.length === 0 && !license) throw new Error(`${name} names no licence.`);
  const fallback = `Under the ${license} licence, by ${author?.name ?? author}. The package has no licence text of its own.`;
  return [`${name} ${version}`, ...(texts.length > 0 ? texts : [fallback]), REMARKS[name] ?? []].flat().join("\n\n");
}

/** In the JSON format of CycloneDX. It has no time and no serial number, so that equal builds give equal bytes. */
export function billOfMaterials(manifest, packages) {
  const metadata = { component: { ...componentOf(manifest), type: "application" } };
  const bill = {
    bomFormat: "CycloneDX",
    specVersion: "1.5",
    version: 1,
    metadata,
    components: packages.map(componentOf),
  };
  return `${JSON.stringify(bill, undefined, 2)}\n`;
}

function componentOf({ name, version, license }) {
  const purl = `pkg:npm/${name.replace("@", "%40")}@${version}`;
  return { type: "library", name, version, purl, licenses: license && [{ expression: license }] };
}
