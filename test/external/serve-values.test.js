/** Value entry in real Chromium, with the slips that people make there. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pageOpener } from "../support/page.js";
import { download, INDICES, serve, TARIFF } from "../support/served.js";

const open = pageOpener();
const [YAML, CSV] = ["nord/tariff.yaml", "nord/indices.csv"];
const VALUES = "#/werte?tarif=nord/tariff.yaml&datum=2027-01-01";

async function valuesStep(contents) {
  const served = await serve(contents);
  const opened = await open(served, VALUES);
  const { page, press } = opened;
  const dialog = page.getByRole("dialog");
  const group = (name) => page.getByRole("group", { name, exact: true });
  return {
    ...opened,
    served,
    dialog,
    field: (slot, name) => group(slot).getByLabel(name, { exact: true }),
    unfold: (slot) => group(slot).getByText("Anderen Wert").click(),
    drop: (text) =>
      page
        .getByLabel("Dateien auswählen")
        .setInputFiles({ name: "neu.csv", mimeType: "text/csv", buffer: Buffer.from(text) }),
    save: async () => {
      if ((await dialog.count()) === 0) await press("Eingaben prüfen");
      await press("Werte speichern");
      await dialog.waitFor({ state: "detached" });
    },
  };
}

const INDEX = "Wärmepreisindex";

test("a file on another base year is refused, and a saved file can be taken back", async () => {
  const tariff = TARIFF.replace("CC13-77", "CC13-77\n    index_base: 2020");
  const { served, dialog, see, press, drop, save, inspect } = await valuesStep({ [YAML]: tariff });
  await drop(download({ "2018-01": "101,0" }).replace("2020=", "2015="));
  await see("Die Datei hat das Basisjahr 2015", dialog);
  expect(await dialog.getByRole("button").allInnerTexts()).toEqual(["Schließen"]);
  await inspect("2-other-base");
  await press("Schließen");
  await dialog.waitFor({ state: "detached" });

  await drop(download({ "2026-08": "176,0" }));
  await dialog.waitFor();
  await save();
  await press("Rückgängig machen");
  await see("Rückgängig gemacht");
  expect([readdirSync(join(served.folder, "nord")), served.read(YAML)]).toEqual([
    ["indices.csv", "tariff.yaml"],
    tariff,
  ]);
});

test("a wage is corrected as the page shows it, and one under a wrong date is removed", async () => {
  const wages = "Zeitraum;TV\n2024-03;3000,00\n";
  const { served, page, dialog, see, press, field, unfold, save, inspect } = await valuesStep({
    [YAML]: TARIFF.replace("indices.csv", "indices.csv, lohn.csv")
      .replace("  ME0:", "  L: { label: Lohn, series: TV, in_force: d }\n  ME0:")
      .replace("AP0 * (", "L/3000 * AP0 * ("),
    "nord/lohn.csv": wages,
  });
  await unfold("Lohn");
  for (const [period, value] of [
    ["01.06.2026", "3100,00"],
    ["Juni 2026", "3150,00"],
    ["01.06.2062", "3200,00"],
  ]) {
    await field("Lohn", "Zeitraum").fill(period);
    await field("Lohn", "Wert").fill(value);
    await save();
    await see(value.replace("3", "3."));
  }
  const withWrongDate = `${wages}2026-06-01;3150,00\n2062-06-01;3200,00\n`;
  expect(served.read("nord/lohn.csv")).toBe(withWrongDate);
  expect(await field("Lohn", "Juni 2026").inputValue()).toBe("3150,00");

  await field("Lohn", "Juni 2062").clear();
  await field(INDEX, "Juli 2026").fill("175,5");
  await inspect("2-changing");
  await press("Eingaben prüfen");
  await see("entfernt, war 3.200,00", dialog);
  await save();
  expect([served.read("nord/lohn.csv"), served.read(CSV)]).toEqual([
    `${wages}2026-06-01;3150,00\n`,
    INDICES.replace("175,0", "175,5"),
  ]);
  await page.reload();
  await press("Rückgängig machen");
  await field("Lohn", "Juni 2062").waitFor();
  expect([served.read("nord/lohn.csv"), served.read(CSV)]).toEqual([withWrongDate, INDICES]);
});

test("a column is recognised by the label that the page shows, or chosen", async () => {
  const { served, dialog, see, drop, save, inspect } = await valuesStep();
  await drop("Monat;Wärmepreisindex\n08/2026;176,0\n");
  await see("1 neu", dialog);
  await save();
  await drop("Monat;Gas;Fernwärme\n09/2026;99,0;177,0\n");
  await dialog.getByRole("combobox", { name: INDEX }).selectOption("Fernwärme");
  await see("Fernwärme als Wärmepreisindex", dialog);
  await inspect("2-choice");
  await save();
  expect([served.read(CSV), served.read(YAML)]).toEqual([`${INDICES}2026-08;176,0\n2026-09;177,0\n`, TARIFF]);
});

test("typed values outlast a change of step and a reload, and a faulty one is marked", async () => {
  const { page, complaints, see, press, step, field, save, inspect } = await valuesStep();
  await field(INDEX, "August 2026").fill("12O,5");
  await field(INDEX, "September 2026").fill("177,0");
  await step("Tarife");
  await page.goBack();
  await page.reload();
  await see("2 Eingaben sind noch nicht gespeichert");
  await press("Eingaben prüfen");
  await see("Wärmepreisindex, August 2026: „12O,5“ ist keine Zahl.");
  const marked = page.locator("input[aria-invalid=true]:focus");
  expect([await page.locator("[aria-invalid=true]").count(), await marked.inputValue()]).toEqual([1, "12O,5"]);
  await inspect("2-marked");
  await marked.fill("176,0");
  await save();
  await page.reload();
  await see("Gespeichert wird erst nach der Prüfung");
  expect(await field(INDEX, "September 2026").inputValue()).toBe("177,0");
  expect(complaints).toEqual([]);
});

test("a doubted value that is true is confirmed with one click", async () => {
  const { served, page, dialog, see, press, step, field, save, inspect } = await valuesStep({
    [CSV]: `${INDICES}2026-08;176,0\n2026-09;177,0\n`,
  });
  await field("CO₂-Preis", "2027").fill("600");
  await press("Eingaben prüfen");
  await see("ein Vielfaches", dialog);
  await save();
  await see("Der Wert stimmt");
  await inspect("2-doubted");
  await step("Veröffentlichen");
  await see("Noch nicht bereit");
  await page.getByRole("button", { name: "Der Wert stimmt" }).first().click();
  await see("Bereit:");
  expect(served.read(YAML)).toBe(
    TARIFF.replace("# Korridor\n", "$&      2027: 600\n    confirmed:\n      2027: 600\n"),
  );
});
