import { expect, test } from "vitest";
import { forPage } from "../../src/server/problems.ts";
import { INCOMPLETE, serve } from "../support/served.js";

test.each([
  ["Prüfen Sie die Datei. „preisblatt init“ legt einen Tarif an.", "Prüfen Sie die Datei."],
  ["Nennen Sie ihn (--window), oder den Faktor (neu durch alt).", "Nennen Sie ihn, oder den Faktor (neu durch alt)."],
  ["„calc --date 2026-01-01“ zeigt den Weg. Prüfen Sie die Rundung.", "Prüfen Sie die Rundung."],
  ["Warten Sie mit --timeout länger.", "Versuchen Sie es später noch einmal."],
  ["Schreiben Sie 07/x-1 .. 09/x-1. Ein Strich ist --.", "Schreiben Sie 07/x-1 .. 09/x-1. Ein Strich ist --."],
])("on the page, %s becomes %s", (de, shown) => {
  expect(JSON.parse(JSON.stringify([{ hint: { de } }], forPage))).toEqual([{ hint: { de: shown } }]);
});

test("a finding inside an answer names no option", async () => {
  const [{ obstacles }] = (await (await serve()).call("standings", INCOMPLETE)).standings;
  expect(obstacles.map(({ hint }) => hint.de)).toContain(
    "Ergänzen Sie die Indexdatei. Die Werte ergänzen Sie unter „Indexwerte“.",
  );
});
