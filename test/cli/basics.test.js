import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, preisblatt } from "../support/cli.js";

const TARIFF =
  "format: 1\ntitle: Preise\nsupplier: {name: Werk}\nprices:\n  P:\n    label: Wärme\n    unit: €\n    net: 1.234,50\n";
const DATE = ["--date", "01.01.2026"];

test("calc prints a table, or JSON with amounts as strings", async () => {
  const folder = folderWith({ "t.yaml": TARIFF });
  expect((await preisblatt(folder, ["calc", "t.yaml", ...DATE])).stdout).toMatch(
    /P +Wärme +1\.234,50 +1\.469,06 +€ +19 %/,
  );
  const { prices } = JSON.parse((await preisblatt(folder, ["calc", "t.yaml", ...DATE, "--json"])).stdout);
  expect(prices).toMatchObject([{ id: "P", net: "1234.50", gross: "1469.06", vat: "19" }]);
});

test("a fault is shown with file, line, the line itself, cause and remedy, in either language", async () => {
  const folder = folderWith({ "t.yaml": `${TARIFF}    rund: 3\n` });
  expect(await preisblatt(folder, ["calc", "t.yaml", ...DATE])).toEqual({
    exit: 2,
    stdout: "",
    stderr:
      't.yaml:9: error: There is no key "rund" here. [unknown-key]\n  9 |     rund: 3\n    |     ^^^^\n  → Did you mean "round"?\n\n',
  });
  expect((await preisblatt(folder, ["calc", "t.yaml", ...DATE], { LC_ALL: "de_DE.UTF-8" })).stderr).toContain(
    "t.yaml:9: Fehler: Den Schlüssel „rund“",
  );
});

test.each([
  { words: ["calc", "t.yaml", "--date", "31.02.2026"], says: /"31\.02\.2026" is not a valid date/ },
  { words: ["calc", "t.yml", ...DATE], says: /Did you mean t\.yaml/ },
  { words: ["calc", "t.yaml", "--lang", "de"], says: /die Option '--date <day>' fehlt/ },
  { words: ["rechne"], says: /unknown command/ },
])("$words is exit 2", async ({ words, says }) => {
  expect(await preisblatt(folderWith({ "t.yaml": TARIFF }), words)).toMatchObject({
    exit: 2,
    stderr: expect.stringMatching(says),
  });
});

test("a failed build leaves the earlier PDF as it was, and names the line of a character that the font lacks", async () => {
  const folder = folderWith({ "t.yaml": TARIFF });
  await preisblatt(folder, ["build", "t.yaml", ...DATE]);
  const good = readFileSync(join(folder, "out/t-2026-01-01.pdf"));
  writeFileSync(join(folder, "t.yaml"), TARIFF.replace("Wärme", "暖房"));
  expect(await preisblatt(folder, ["build", "t.yaml", ...DATE])).toMatchObject({
    exit: 2,
    stderr: expect.stringMatching(/^t\.yaml:6: error: .*暖/),
  });
  expect(readdirSync(join(folder, "out"))).toEqual(["t-2026-01-01.pdf"]);
  expect(readFileSync(join(folder, "out/t-2026-01-01.pdf")).equals(good)).toBe(true);
});

test("init starts a tariff that builds at once and has no findings, and never overwrites one", async () => {
  const folder = folderWith();
  const next = /Next: preisblatt (.*)/.exec((await preisblatt(folder, ["init", "netz"])).stdout)[1].split(" ");
  const built = await preisblatt(folder, next);
  expect(built).toMatchObject({ exit: 0, stderr: "" });
  expect(readFileSync(join(folder, "netz/tariff.yaml"), "utf8")).toContain("\nid: netz ");
  expect(existsSync(join(folder, built.stdout.trim()))).toBe(true);
  expect(await preisblatt(folder, ["check", ...next.slice(1), "--strict"])).toMatchObject({ exit: 0 });
  writeFileSync(join(folder, "netz/tariff.yaml"), "mine");
  expect((await preisblatt(folder, ["init", "netz"])).exit).toBe(2);
  expect(readFileSync(join(folder, "netz/tariff.yaml"), "utf8")).toBe("mine");
});

test("the copy of the built-in template gives the same sheet", async () => {
  const folder = folderWith({ "t.yaml": TARIFF, "own/t.yaml": `${TARIFF}template: sheet.md.hbs\n` });
  await preisblatt(join(folder, "own"), ["template"]);
  const [builtIn, copied] = await Promise.all(
    [folder, join(folder, "own")].map(async (each) => {
      await preisblatt(each, ["build", "t.yaml", ...DATE]);
      return readFileSync(join(each, "out/t-2026-01-01.pdf"));
    }),
  );
  expect(copied.equals(builtIn)).toBe(true);
});
