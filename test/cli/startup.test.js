import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith, preisblatt, ROOT } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";

const { tariff, date } = EXAMPLES.find(({ id }) => id === "talblick");

/** A text that only this library's code has. */
const SIGNS = {
  pdfkit: "[object PDFDocument]",
  fontkit: "Unknown font format",
  katex: "KaTeX parse error",
  markdown: "MarkdownIt",
  pdfium: "FPDF_InitLibrary",
  server: "Context is not finalized",
  yaml: "MULTIPLE_DOCS",
  editor: "cannot-edit",
};

/** Which of the libraries are in the files that a run loads. */
async function librariesOf(words) {
  const folder = folderWith();
  const coverage = join(folder, "coverage");
  expect((await preisblatt(folder, words, { NODE_V8_COVERAGE: coverage })).exit).toBe(0);
  const code = readdirSync(coverage)
    .flatMap((name) => JSON.parse(readFileSync(join(coverage, name), "utf8")).result)
    .filter(({ url }) => url.startsWith("file:"))
    .map(({ url }) => readFileSync(fileURLToPath(url), "utf8"))
    .join("");
  return Object.keys(SIGNS).filter((name) => code.includes(SIGNS[name]));
}

test.each([
  { words: ["calc", tariff, "--date", date], libraries: ["yaml"] },
  { words: ["build", tariff, "--date", date], libraries: ["pdfkit", "fontkit", "katex", "markdown", "yaml"] },
])("$words.0 loads only $libraries", async ({ words, libraries }) => {
  expect(await librariesOf(words)).toEqual(libraries);
});

/** Builds with a copy of the package that has no node_modules in reach, and gives the PDF. */
function buildWithCopy(environment) {
  const folder = folderWith();
  for (const name of ["package.json", "dist", "fonts", "templates"])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  const words = ["dist/cli.js", "build", tariff, "--date", date];
  const env = { ...process.env, ...environment };
  const { status, stderr } = spawnSync(process.execPath, words, { cwd: folder, env, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(filesIn(join(folder, "dist"))).toEqual(filesIn(join(ROOT, "dist")));
  return readFileSync(join(folder, `out/talblick-${date}.pdf`), "base64");
}

const filesIn = (folder) => new Set(readdirSync(folder, { recursive: true }));

test("the bundle makes a PDF on its own, writes nothing into itself, and needs no compile cache", () => {
  // A file in the place of the cache's folder stops root too, and works on Windows.
  const unwritable = join(folderWith({ cache: "" }), "cache");
  expect(buildWithCopy({ NODE_COMPILE_CACHE: unwritable })).toBe(buildWithCopy());
});

test("the bill of materials names the libraries of the program and of the browser page, as they are locked", () => {
  const json = (path) => JSON.parse(readFileSync(join(ROOT, path), "utf8"));
  const { bomFormat, components } = json("dist/bom.cdx.json");
  const { packages } = json("package-lock.json");
  const notices = readFileSync(join(ROOT, "dist/LICENSES.txt"), "utf8");
  expect(bomFormat).toBe("CycloneDX");
  for (const name of ["pdfkit", "pdfmake", "katex", "handlebars", "yaml", "preact", "@noble/ciphers"]) {
    const { version, license } = packages[`node_modules/${name}`];
    const purl = `pkg:npm/${name.replace("@", "%40")}@${version}`;
    expect(components).toContainEqual({ type: "library", name, version, purl, licenses: [{ expression: license }] });
    expect(notices).toContain(`${name} ${version}\n`);
  }
  expect(components.map(({ name }) => name)).not.toContain("vitest");
});

test("the library's types import only files that ship with them", () => {
  const folder = join(ROOT, "dist/types");
  const files = [...filesIn(folder)].filter((name) => name.endsWith(".d.ts")).map((name) => join(folder, name));
  const imported = files.flatMap((file) =>
    Array.from(readFileSync(file, "utf8").matchAll(/from "(.*)\.ts"/g), ([, path]) => join(file, "..", `${path}.d.ts`)),
  );
  expect(files).toEqual(expect.arrayContaining(imported));
  expect(imported).not.toEqual([]);
});
