import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { importSheet } from "../../src/index.ts";
import { folderWith, preisblatt } from "../support/cli.js";
import { HEAD, table } from "./support.js";

const OLD =
  HEAD +
  table(
    "Preis | netto | brutto",
    "Arbeitspreis | 11,26 ct/kWh | 13,40 ct/kWh",
    "Messpreis | 148,00 €/Jahr | 167,12 €/Jahr",
  );

test("a question allows a draft, and stops a final sheet until it is deleted", async () => {
  const folder = folderWith({ "alt.txt": OLD });
  const { exit, stdout } = await preisblatt(folder, ["import", "alt.txt", "--out", "netz", "--lang", "de"]);
  expect(exit).toBe(0);
  expect(stdout).toContain("3 von 4 gedruckten Zahlen stimmen");
  expect(stdout).toMatch(/Zeile 7, „Messpreis.*\n.*Gedruckt ist 167,12.*176,12/);

  const build = (...more) =>
    preisblatt(folder, ["build", "netz/tariff.yaml", "--date", "2026-01-01", "--format", "html", ...more]);
  expect((await build("--draft")).exit).toBe(0);
  expect(await build()).toMatchObject({
    exit: 2,
    stderr: expect.stringMatching(/tariff\.yaml:\d+: .*\[open-question\]/),
  });
  const tariff = join(folder, "netz/tariff.yaml");
  writeFileSync(tariff, readFileSync(tariff, "utf8").replace(/^questions:\n(?: .*\n)+/m, ""));
  expect((await build()).exit).toBe(0);
});

test("nothing is written beside or over a file that is there", async () => {
  const folder = folderWith({ "alt.txt": OLD, "netz/sheet.md.hbs": "mein Text" });
  expect(await preisblatt(folder, ["import", "alt.txt", "--out", "netz"])).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining("file-exists"),
  });
  expect(readdirSync(join(folder, "netz"))).toEqual(["sheet.md.hbs"]);
  expect(readFileSync(join(folder, "netz/sheet.md.hbs"), "utf8")).toBe("mein Text");
});

test("the library writes the files and gives the questions with both figures", async () => {
  const folder = folderWith({ "alt.txt": OLD, "brief.txt": "Sehr geehrte Damen und Herren,\n\nwir ziehen um.\n" });
  const result = await importSheet(join(folder, "alt.txt"), { out: join(folder, "netz") });
  expect(result).toMatchObject({
    date: "2026-01-01",
    rows: 2,
    questions: [{ line: 7, page: null, printed: "167.12", computed: "176.12" }],
  });
  expect(result.files.map((path) => existsSync(path))).toEqual([true, true]);
  await expect(importSheet(join(folder, "brief.txt"), { out: join(folder, "brief") })).rejects.toThrow(
    "no price sheet",
  );
  expect(existsSync(join(folder, "brief"))).toBe(false);
});
