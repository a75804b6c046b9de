import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, preisblatt } from "../support/cli.js";
import { COMPLETE, INDICES, TARIFF } from "../support/served.js";
import { SHEET } from "./sheet.js";
import {
  between,
  changesOf,
  commented,
  deleted,
  edited,
  editsOf,
  figuresOf,
  inserted,
  tracked,
  wordOf,
} from "./support.js";

const copy = await wordOf(SHEET);
const digits = (text) => `<m:r><m:t>${text}</m:t></m:r>`;

test.each([
  ["a price", ["142,80", "124,80"], "142,80 > 124,80"],
  ["one digit, tracked", ["142,80", `14${tracked("2", "9")},80`], "142,80 > 149,80"],
  ["a comma", ["35,70", "3,570"], "35,70 > 3,570"],
  ["a sign", ["35,70", "-35,70"], "35,70 > -35,70"],
  ["a number in words", ["zwei", tracked("zwei", "vier")], "zwei > vier"],
  ["a footnote", ["15 kW", "25 kW", "footnotes"], "15 > 25"],
  ["a weight", ["0,35", "0,45"], "0,35 > 0,45"],
  [
    "a weight, tracked",
    ["0,35", `</m:t></m:r>${deleted(digits("0,35"))}${inserted(digits("0,4"))}<m:r><m:t>`],
    "0,35 > 0,4",
  ],
  ["a row, tracked", [/<w:trPr>(?!.*<w:trPr>)/, `<w:trPr>${deleted("")}`], "30,00; 35,70 > "],
])("the change of %s is a changed figure", async (_, edit, figure) => {
  expect(figuresOf(await changesOf(copy, edited(copy, ...edit)))).toEqual([figure]);
});

test.each([
  ["a word", ["ohne", tracked("ohne", "mit")], "ohne > mit"],
  ["a word struck out by hand", ["ohne", between("<w:r><w:rPr><w:strike/></w:rPr><w:t>ohne</w:t></w:r>")], "ohne > "],
  ["an operator", ["+", "-"], "+ > −"],
  ["the name below a brace", ["Kosten", "Markt"], "Kosten > Markt"],
])("the change of %s is changed wording", async (_, edit, words) => {
  const changes = await changesOf(copy, edited(copy, ...edit));
  expect([editsOf(changes), figuresOf(changes)]).toEqual([[words], []]);
});

test("a figure is named by its section and its row", async () => {
  const { word_copy } = await changesOf(copy, edited(copy, "35,70", "36,70"));
  expect(word_copy.figures).toEqual([{ section: "§\u00a01 Preise", lead: "Messpreis", old: "35,70", new: "36,70" }]);
  const added = await changesOf(copy, edited(copy, "Ausnahme.", "Ausnahme. Mahnungen kosten 5,00 €."));
  expect(added.word_copy.figures).toMatchObject([{ lead: "Mahnungen kosten 5,00 €.", old: "", new: "5,00" }]);
});

test("bold type within a figure is no change, and a comment is told all the same", async () => {
  const bold = edited(copy, "142,80", `14${between("<w:r><w:rPr><w:b/></w:rPr><w:t>2,</w:t></w:r>")}80`);
  expect(await changesOf(copy, commented(bold, "Rechnung", "Zu kurz?"))).toMatchObject({
    differs: false,
    notices: [{ code: "comments" }],
    word_copy: {
      comments: [{ author: "Recht", text: "Zu kurz?", on: "Die Rechnung ist in zwei Wochen zu bezahlen." }],
    },
  });
});

test("diff holds the returned file against the tariff, the PDF or the original, and refuses what it cannot read", async () => {
  const folder = folderWith({
    "t/tariff.yaml": TARIFF,
    "t/indices.csv": INDICES,
    "bad.docx": "Text",
    "old.doc": "Text",
  });
  const built = await preisblatt(folder, ["build", "t/tariff.yaml", "--date", COMPLETE.date, "--format", "pdf,docx"]);
  const [pdf, original] = built.stdout.trim().split("\n");
  const back = edited(readFileSync(join(folder, original)), ">10,75<", ">10,57<");
  writeFileSync(join(folder, "back.docx"), commented(back, "Arbeitspreis", "Bitte prüfen"));
  expect((await preisblatt(folder, ["diff", pdf, original, "--exit-code"])).exit).toBe(0);
  for (const old of [`t/tariff.yaml@${COMPLETE.date}`, pdf, original]) {
    const { exit, stdout } = await preisblatt(folder, ["diff", old, "back.docx", "--exit-code"]);
    expect([exit, stdout]).toEqual([
      1,
      expect.stringMatching(/Figure changed: 10,75 to 10,57\..*Recht: Bitte prüfen/s),
    ]);
  }
  for (const file of ["bad.docx", "old.doc"])
    expect(await preisblatt(folder, ["diff", pdf, file])).toMatchObject({
      exit: 2,
      stderr: expect.stringContaining(file),
    });
});

test("the gate stops a Word copy", async () => {
  const folder = folderWith({ "tariff.yaml": TARIFF.replace("0,5 * CO2", "0,6 * CO2"), "indices.csv": INDICES });
  const run = await preisblatt(folder, ["build", "tariff.yaml", "--date", COMPLETE.date, "--format", "docx"]);
  expect(run).toMatchObject({ exit: 2, stdout: "", stderr: expect.stringContaining("[weights]") });
});
