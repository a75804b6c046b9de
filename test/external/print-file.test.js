/** The print file, as qpdf and poppler read it. */
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COLUMNS, HEAT, lineOf } from "../batch/letters-support.js";
import { folderWith, preisblatt } from "../support/cli.js";

const MM = 72 / 25.4;
const run = (program, ...words) => execFileSync(program, words, { encoding: "utf8" });
const pagesOf = (file, ...options) =>
  run("pdftotext", ...options, file, "-")
    .split("\f")
    .slice(0, -1);

async function print(lines, words = [], files = {}) {
  const folder = folderWith({ "t.yaml": HEAT, "c.csv": lines.join("\n"), ...files });
  const options = ["--date", "2026-01-01", "--contracts", "c.csv", "--print", "all.pdf"];
  return { folder, file: join(folder, "all.pdf"), ...(await preisblatt(folder, ["build", ".", ...options, ...words])) };
}

test("letters are sorted, start on a front page and have their address in the window", async () => {
  const lines = [COLUMNS, lineOf("A", "99084"), lineOf("B", "01067"), lineOf("C", "10115"), lineOf("D", "01067")];
  const template =
    "{{#recipient}}\n{{contract.address}}\n{{/recipient}}\n\nText\n\n{{#if (hasOwnCost)}}\n{{pageBreak}}\n\nZwei\n\n{{pageBreak}}\n\nDrei\n{{/if}}\n\n{{priceTable}}";
  lines[2] = lineOf("B", "01067", "ohne");
  const { file, stderr } = await print(lines, ["--sort", "plz", "--template", "l.md"], { "l.md": template });
  expect(stderr).toContain("Letters: 4. Sheets of paper, duplex: 7.");
  expect(run("qpdf", "--check", file)).toContain("No syntax or stream encoding errors");
  expect(run("qpdf", "--json", "--json-key=qpdf", file)).toMatch(
    /"\/Duplex": "\/DuplexFlipLongEdge",\s+"\/PrintScaling": "\/None"/,
  );
  expect(
    pagesOf(file)
      .map((text) => /Kundin (\w)/.exec(text)?.[1] ?? (text.trim() ? "+" : "-"))
      .join(""),
  ).toBe("B-D++-C++-A++-");
  const window = Object.entries({ x: 25, y: 62.7, W: 80, H: 27.3 }).flatMap(([flag, mm]) => [
    `-${flag}`,
    String(Math.round(mm * MM)),
  ]);
  expect(pagesOf(file, ...window)[0].trim()).toBe("Kundin B\nAm Hang 3\n01067 Talblick");
});

test("names are sorted as in German, and the pages are those of the single letters", async () => {
  const { folder, file } = await print(
    [COLUMNS, ...["Zeller", "Öhler", "Otto", "adam"].map((id) => lineOf(id))],
    ["--sort", "Name"],
  );
  await preisblatt(folder, ["build", "t.yaml", "--date", "2026-01-01", "--contracts", "c.csv", "--template", "letter"]);
  const singles = ["adam", "Öhler", "Otto", "Zeller"].flatMap((id) =>
    pagesOf(join(folder, `out/t-${id}-letter-2026-01-01.pdf`)),
  );
  expect(pagesOf(file)).toEqual(singles);
});

test("one faulty letter leaves the earlier file as it was, and all faults are named", async () => {
  const long = `L;"${"Zeile\n".repeat(9)}";Weg 1;34567;Ort;15;27000`;
  const lines = [COLUMNS, lineOf("A"), lineOf("B", "34567", "27"), lineOf("C"), long];
  const { folder, file, exit, stderr } = await print(lines, [], { "all.pdf": "earlier" });
  expect(exit).toBe(2);
  expect(stderr).toMatch(/c\.csv:3.*unlikely-consumption[^]*c\.csv:5.*outside-window/);
  expect(readFileSync(file, "utf8")).toBe("earlier");
  expect(readdirSync(folder).sort()).toEqual(["all.pdf", "c.csv", "t.yaml"]);
  expect((await print(lines, ["--sort", "Nmae"])).stderr).toContain("no-sort-column");
});

test("among several tariffs, each contract gets the letter of its own", async () => {
  const files = { "u.yaml": HEAT.replace("11,92", "12,92") };
  const lines = [`${COLUMNS};Tarif`, `${lineOf("A")};U`, `${lineOf("B")};t`];
  const costs = pagesOf((await print(lines, [], files)).file).flatMap((text) => /ein Jahr (\S+)/.exec(text)?.[1] ?? []);
  expect(costs).toEqual(["4.889,65", "4.568,35"]);
  expect((await print(lines)).stderr).toMatch(/c\.csv:2.*no-tariff-for-contract/);
  expect((await print([COLUMNS, lineOf("A")], [], files)).stderr).toContain("no-tariff-for-contract");
});
