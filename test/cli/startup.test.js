import { isAscii } from "node:buffer";
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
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

test("the program starts where `module` is a global, as under node -e", () => {
  const words = ["-e", "require(process.argv[1])", join(ROOT, "dist/cli.js"), "--version"];
  const { stdout, stderr } = spawnSync(process.execPath, words, { encoding: "utf8" });
  expect({ stdout, stderr }).toEqual({ stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/), stderr: "" });
});

test("each part is ASCII, since the launcher does not decode it", () => {
  const folder = join(ROOT, "dist/parts");
  const parts = readdirSync(folder).filter((name) => name.endsWith(".js"));
  expect(parts).not.toEqual([]);
  expect(parts.filter((name) => !isAscii(readFileSync(join(folder, name))))).toEqual([]);
});

describe("the code cache", () => {
  /** A copy of the package that has never run, with no node_modules in reach. */
  function freshCopy() {
    const folder = folderWith();
    const cache = join(folder, "dist/cache");
    const filter = (path) => path !== join(ROOT, "dist/cache");
    for (const name of ["package.json", "dist", "fonts", "templates"])
      cpSync(join(ROOT, name), join(folder, name), { recursive: true, filter });
    const build = (...flags) => {
      rmSync(join(folder, "out"), { recursive: true, force: true });
      const words = [...flags, "dist/cli.js", "build", tariff, "--date", date];
      const { status, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      return readFileSync(join(folder, `out/talblick-${date}.pdf`), "base64");
    };
    const cachedFiles = () => readdirSync(cache).map((name) => join(cache, name));
    return { cache, build, cachedFiles };
  }

  test("changes no byte, and is made again if it is cut short or does not fit", () => {
    const { build, cachedFiles } = freshCopy();
    const pdf = build();
    expect(cachedFiles().length).toBeGreaterThan(0);
    expect(build()).toBe(pdf);

    for (const file of cachedFiles()) truncateSync(file, 100);
    expect(build()).toBe(pdf);
    expect(cachedFiles().filter((file) => readFileSync(file).length === 100)).toEqual([]);

    // V8 refuses code that was compiled under other flags, as it does that of another version.
    expect(build("--no-opt")).toBe(pdf);
  });

  test("is on the disk before it takes its name, so that a power cut leaves no holes in it", () => {
    const { build, cachedFiles } = freshCopy();
    const failingDisk = 'require("node:fs").fsyncSync = () => { throw new Error("EIO"); };';
    build("--require", join(folderWith({ "disk.cjs": failingDisk }), "disk.cjs"));
    expect(cachedFiles()).toEqual([]);
  });

  test("is done without where it cannot be written", () => {
    const { cache, build } = freshCopy();
    // A file in the folder's place stops root too, and works on Windows.
    writeFileSync(cache, "");
    expect(build()).toBe(build());
  });
});
