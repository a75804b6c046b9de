/** The yearly round of many networks in real Chromium, by keyboard. NETWORKS sets how many. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { monthsOf, networkAt, networks } from "../support/networks.js";
import { pageOpener } from "../support/page.js";
import { publish, serve } from "../support/served.js";

const open = pageOpener();
const COUNT = Number(process.env.NETWORKS ?? 5);

const table = (name, cells) => ({
  name: `${name}.csv`,
  mimeType: "text/csv",
  buffer: Buffer.from(`Monat;${name}\n${monthsOf(2026, cells)}`),
});

test("values come once, a shared change is read once, and all sheets go out together", async () => {
  const served = await serve({ "nord/tariff.yaml": null, "nord/indices.csv": null, ...networks(COUNT) });
  const tariffs = Array.from({ length: COUNT }, (_, at) => networkAt(at + 1));
  await publish(served, { tariffs, date: "2026-01-01" });
  served.write("klausel.yaml", served.read("klausel.yaml").replace("'2,50'", "'2,50', 01.01.2027: '3,00'"));
  const { page, complaints, see, press, step, inspect } = await open(served);
  const [dialog, names] = [page.getByRole("dialog"), page.getByRole("rowheader").getByRole("link")];
  const follow = (name) => page.getByRole("link", { name, exact: true }).press("Enter");

  await see(`Runde zum 1. Januar 2027: ${COUNT} Tarife`);
  await see(`Werte fehlen: ${COUNT}`);
  await inspect("round-1-missing");
  await follow("Werte ergänzen");
  await see("fehlen 7 Werte");
  await inspect("round-2-values");
  await page.getByLabel("Dateien auswählen").setInputFiles([table("Gas", "120,0"), table("Markt", "110,0")]);
  await see("Danach fehlt noch: CO₂-Preis", dialog);
  await inspect("round-3-files");
  await press("Werte speichern");
  await see("fehlt 1 Wert");
  await page.getByLabel("2027", { exact: true }).fill("51");
  await page.keyboard.press("Enter");
  // 9,01 × (0,5 × 1,2 + 0,4 × 1,1 + 0,1 × 1,02)
  await see("10,29", dialog);
  await press("Werte speichern");
  await see("liegen alle Werte vor");

  await step("Tarife");
  await see(`Freizugeben: ${COUNT}`);
  await inspect("round-4-table");
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.evaluate("document.documentElement.style.fontSize = '150%'");
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(1024);
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, "round-large-text.png") });
  await page.evaluate("document.documentElement.style.fontSize = ''");
  await press("Tarif");
  await expect.poll(() => names.first().innerText()).toBe(`Netz ${COUNT}`);
  await page.getByLabel("Suchen").fill("netz-2/");
  await expect.poll(() => names.allInnerTexts()).toEqual(["Netz 2"]);
  await page.getByLabel("Netz 2 in der Runde").press("Space");

  await follow("Prüfen und veröffentlichen");
  await see(`${COUNT - 1} Preisblätter ohne Fehler`);
  const byHand = page.getByRole("region", { name: "Von Hand geänderte Preise" }).getByRole("listitem");
  expect(await byHand.allInnerTexts()).toEqual([
    expect.stringMatching(/Mahnung von 2,50.+3,00[^]+Betrifft \d+ Tarife/),
  ]);
  await inspect("round-5-review");
  await page.getByLabel("Freigegeben von").fill("Erika Muster");
  await inspect("round-6-sign-off");
  await page.keyboard.press("Enter");
  await see(`${COUNT - 1} Preisblätter sind veröffentlicht`);
  const published = readdirSync(join(served.folder, "archive")).filter((name) => name.endsWith("2027-01-01.pdf"));
  expect([published.length, published.includes("netz-2-2027-01-01.pdf")]).toEqual([COUNT - 1, false]);
  await inspect("round-7-published");

  const download = async (label) => {
    const [file] = await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), press(label)]);
    await page.getByRole("button", { name: label, exact: true, disabled: false }).waitFor();
    return readFileSync(await file.path());
  };
  const sheets = unzipSync(await download("Preisblätter"));
  expect(Object.keys(sheets).sort()).toEqual(published);
  expect(served.read(`archive/${published[0]}`, null).equals(sheets[published[0]])).toBe(true);
  for (const [label, ending] of [
    ["Bekanntgaben", "-notice-2027-01-01.pdf"],
    ["Rechenmappen", "-2027-01-01.xlsx"],
  ])
    expect(Object.keys(unzipSync(await download(label))).sort()).toEqual(
      published.map((name) => name.replace("-2027-01-01.pdf", ending)),
    );
  expect(String(await download("Abrechnungsliste"))).toMatch(/netz-1;;AP;Arbeitspreis;ct\/kWh;01.01.2027;[^;]*;10,29;/);
  expect(Object.keys(unzipSync(await download("Website")))).toEqual(
    expect.arrayContaining(["index.html", ...published]),
  );
  const contracts =
    "id;Tarif;Name;Straße;PLZ;Ort\n1;netz-1;Ada Alt;Weg 1;12345 ;Musterstadt\n2;netz-3;Bo Berg;Weg 2;12345;Musterstadt\n";
  await page
    .getByLabel("Datei auswählen")
    .setInputFiles({ name: "kunden.csv", mimeType: "text/csv", buffer: Buffer.from(contracts) });
  await download("Druckdatei herunterladen");
  await see("Briefe: 2");
  await inspect("round-8-downloads");

  await step("Tarife");
  await see(`Veröffentlicht: ${COUNT - 1}`);
  await see("+20,0 %");
  expect(complaints).toEqual([]);
}, 300_000);
