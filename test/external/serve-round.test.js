/** The yearly round in real Chromium. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPublished } from "../../src/record/read.ts";
import { pageOpener } from "../support/page.js";
import { COMPLETE, download, publish, serve, TARIFF } from "../support/served.js";

const open = pageOpener();
const EDITOR = "#/bearbeiten?tarif=nord/tariff.yaml&datum=2026-01-01&datei=nord/tariff.yaml";
const editorOf = (page) => page.getByRole("textbox", { name: "Inhalt von" });
const firstPage = (page) => page.getByAltText(/^Seite 1 von/);

test("from the missing values to the published PDF", async () => {
  const served = await serve();
  await publish(served, COMPLETE);
  const { page, complaints, see, press, step, inspect } = await open(served);
  const dialog = page.getByRole("dialog");

  // 1. What is missing, and that it blocks publishing.
  await see("1. Januar 2027");
  await see("3 Werte fehlen");
  await see("August 2026 bis September 2026");
  await inspect("1-tariffs");
  await page.getByRole("link", { name: "Werte ergänzen" }).press("Enter");
  await inspect("2-values");
  await step("Veröffentlichen");
  await see("Noch nicht bereit");
  expect(await page.getByRole("button", { name: "Veröffentlichen" }).isDisabled()).toBe(true);
  await inspect("6-blocked");

  // 2. A download and a typed value, each shown before it is saved.
  await step("Indexwerte");
  const buffer = Buffer.from(download({ "2026-07": "175,0", "2026-08": "176,0", "2026-09": "177,0" }));
  await page.getByLabel("Dateien auswählen").setInputFiles({ name: "61111-0006.csv", mimeType: "text/csv", buffer });
  await see("2 neu", dialog);
  expect(readdirSync(join(served.folder, "nord"))).toEqual(["indices.csv", "tariff.yaml"]);
  await inspect("2-review");
  await press("Werte speichern");
  await see("fehlt 1 Wert");
  await page.getByRole("group", { name: "CO₂-Preis" }).getByLabel("2027", { exact: true }).fill("65");
  await page.keyboard.press("Enter");
  // 10,00 × (0,5 × 176/160 + 0,5 × 65/50)
  await see("12,00", dialog);
  await press("Werte speichern");
  await see("liegen alle Werte vor");

  // 3. The pages for a date, and a derivation.
  await step("Vorschau");
  await page.getByLabel("Preise gültig ab").fill("2026-01-01");
  await see("10,75");
  await page.getByLabel("Preise gültig ab").fill("2027-01-01");
  await see("14,28");
  expect(await firstPage(page).evaluate(async (image) => (await image.decode(), image.naturalWidth))).toBeGreaterThan(
    1000,
  );
  await inspect("3-preview");
  await page.getByRole("button", { name: "12,00 netto" }).press("Enter");
  await see("176,0", dialog);
  await inspect("3-derivation");
  await page.keyboard.press("Escape");

  // 4. A template of its own: an error at its line, a completion, and the preview following unsaved text.
  await step("Bearbeiten");
  await press("Wortlaut");
  await press("Eigene Vorlage anlegen");
  await page.getByText("Eigene Vorlage anlegen").waitFor({ state: "detached" });
  await press("Dateien");
  await page.getByRole("link", { name: /^Text.*sheet.md.hbs$/ }).press("Enter");
  await page.getByRole("textbox", { name: "nord/sheet.md.hbs" }).press("Control+End");
  const before = await firstPage(page).getAttribute("src");
  await page.keyboard.insertText('\nWärme kostet {{gross "XY"}}');
  await see("nord/sheet.md.hbs, Zeile");
  expect(await page.locator(".cm-line:has(.cm-lintRange-error)").innerText()).toContain("Wärme kostet");
  const bottomOf = (selector) => page.locator(selector).evaluate((each) => each.getBoundingClientRect().bottom);
  const hiddenBy = async () => (await bottomOf(".cm-lintRange-error")) - (await bottomOf(".cm-scroller"));
  await expect.poll(hiddenBy, { timeout: 30_000 }).toBeLessThanOrEqual(0);
  await inspect("4-error");
  for (let count = 0; count < 'XY"}}'.length; count++) await page.keyboard.press("Backspace");
  await page.keyboard.type("A");
  await page.getByRole("option", { name: "Arbeitspreis" }).click();
  await page.keyboard.type(" brutto.");
  await expect.poll(() => firstPage(page).getAttribute("src"), { timeout: 30_000 }).not.toBe(before);
  expect(served.read("nord/sheet.md.hbs")).not.toContain("Wärme kostet");
  await inspect("4-edit");
  await step("Veröffentlichen");
  await see("Veröffentlicht wird nur, was gespeichert ist");
  await page.getByRole("link", { name: "Zum Editor" }).press("Enter");
  await editorOf(page).press("Control+s");
  await page.getByText("nicht gespeichert").first().waitFor({ state: "detached" });
  expect(served.read("nord/sheet.md.hbs")).toContain('Wärme kostet {{gross "AP"}} brutto.');

  // 5. Against the last published sheet, and against uploaded files.
  await step("Vergleich");
  await see("Geändert: 1 Preis, 0 Klauseln");
  await see("Wärme kostet", page.getByRole("insertion"));
  await see("+11,6");
  await inspect("5-compare");
  await page.getByRole("button", { name: "12,00 netto" }).press("Enter");
  await see("176,0", dialog);
  await page.keyboard.press("Escape");
  const chooser = page.getByLabel("Datei auswählen");
  await chooser.setInputFiles({ name: "brief.pdf", mimeType: "application/pdf", buffer });
  await see("Dieser Vergleich ist nicht möglich");
  await chooser.setInputFiles(join(served.folder, "archive/nord-2026-01-01.pdf"));
  await see("+11,6");

  // 6. Published, and the download is that file.
  await step("Veröffentlichen");
  await see("Bereit:");
  await see("+11,6");
  await press("Veröffentlichen");
  expect(readdirSync(join(served.folder, "archive"))).not.toContain("nord-2027-01-01.pdf");
  await page.getByLabel("Freigegeben von").fill("Erika Muster");
  await inspect("6-ready");
  await press("Veröffentlichen");
  await see("PDF herunterladen");
  expect(await page.evaluate("document.activeElement.tagName")).toBe("MAIN");
  const downloading = page.waitForEvent("download");
  await page.getByRole("link", { name: "PDF herunterladen" }).press("Enter");
  const bytes = readFileSync(await (await downloading).path());
  await inspect("6-published");
  expect(bytes.equals(served.read("archive/nord-2027-01-01.pdf", null))).toBe(true);
  const { prices, document } = await readPublished(bytes, "download");
  expect([document.draft, prices.prices[0].net]).toEqual([false, "12.00"]);

  served.write("nord/tariff.yaml", served.read("nord/tariff.yaml").replace("2027: 65", "2027: 60"));
  await see("ergäben ein anderes Blatt");
  await press("Berichtigen …");
  await dialog.getByLabel("Grund").fill("Der CO₂-Preis war falsch.");
  await inspect("6-reason");
  await press("Berichtigung ansehen");
  await see("11,50");
  await page.getByLabel("Freigegeben von").fill("Erika Muster");
  await inspect("6-correction");
  await press("Berichtigung veröffentlichen");
  await see("Die bisherige Fassung liegt in");
  expect(bytes.equals(served.read("archive/replaced/nord-2027-01-01-replaced.pdf", null))).toBe(true);
  expect(complaints).toEqual([]);
});

test("an overdue sheet gets its sector, its questions and its withdrawal", async () => {
  const levy = "  U: { label: Umlage, unit: ct/kWh, net: { 01.01.2025: '0,30', 01.07.2026: '0,30' } }\n";
  const tariff = `${TARIFF}${levy}  Z: { label: Zähler, unit: €/Jahr, net: { 01.01.2025: 40 } }\n`;
  const served = await serve({ "nord/tariff.yaml": tariff });
  await publish(served, COMPLETE);
  served.write("nord/tariff.yaml", tariff.replace("sector: heat\n", ""));
  const { page, complaints, see, press, step, inspect } = await open(served);
  await see("überfällig seit 137 Tagen");
  await inspect("1-overdue");
  await step("Veröffentlichen");
  await see("Was wird nach diesem Tarif geliefert?");
  await inspect("6-sector");
  await press("Wärme");
  await see("Stimmen diese Werte noch?");
  await see("ändert sich nichts");
  await press("Veröffentlichen");
  await inspect("6-unchanged");
  expect(readdirSync(join(served.folder, "archive"))).not.toContain("nord-2026-07-01.pdf");
  await page.getByLabel("Dennoch veröffentlichen").check();
  await press("Veröffentlichen");

  await press("Zurückziehen …");
  await page.getByLabel("Grund").fill("Falscher Tag");
  await page.getByLabel("Freigegeben von").fill("Erika Muster");
  await inspect("6-withdraw");
  await press("Zurückziehen");
  await see("archive/withdrawn/nord-2026-07-01-withdrawn.pdf");

  served.write("nord/indices.csv", served.read("nord/indices.csv").replace("169,0", "175,0"));
  served.write("nord/tariff.yaml", tariff.replace("0,5 * ME", "0,6 * ME"));
  await step("Vorschau");
  await see("verhindern ein endgültiges Blatt");
  await see("lautet jetzt 175,0");
  await firstPage(page).evaluate((image) => image.decode());
  await inspect("3-stopped");
  expect(complaints).toEqual([]);
});

test("a change from outside shows up, and one that meets unsaved text loses neither", async () => {
  const served = await serve();
  const { page, complaints, see, press, inspect } = await open(served, EDITOR);
  await see("Netz Nord", editorOf(page));
  served.write("nord/tariff.yaml", TARIFF.replace("Nord", "Süd"));
  await see("Netz Süd", editorOf(page));

  await editorOf(page).press("Control+End");
  await page.keyboard.insertText("    rou");
  await page.keyboard.press("Control+Space");
  await page.getByRole("option", { name: "round", exact: true }).click();
  await page.keyboard.type("3");
  served.write("nord/tariff.yaml", TARIFF.replace("Nord", "West"));
  await page.keyboard.press("Control+s");
  await see("an anderer Stelle geändert");
  expect(served.read("nord/tariff.yaml")).toBe(TARIFF.replace("Nord", "West"));
  await inspect("4-conflict");
  await press("Beide Änderungen zusammenführen");
  await press("Speichern");
  await expect
    .poll(() => served.read("nord/tariff.yaml"), { timeout: 30_000 })
    .toBe(`${TARIFF.replace("Nord", "West")}    round: 3`);
  expect(complaints).toEqual([]);
});

test("input that comes before the page has been drawn anew is not lost", async () => {
  const { page, see } = await open(await serve(), EDITOR);
  await editorOf(page).waitFor();
  const hasKeptFocus = await page.evaluate(async () => {
    const field = document.querySelector(".date-field input");
    const drawn = new Promise((resolve) =>
      new MutationObserver(resolve).observe(document.querySelector("main"), { attributes: true }),
    );
    document.querySelector("a[href^='#/werte']").click();
    await drawn;
    field.focus();
    for (let frames = 0; frames < 5; frames++) await new Promise(requestAnimationFrame);
    return document.activeElement === field;
  });
  expect.soft(hasKeptFocus).toBe(true);

  const address = await page.evaluate(() => {
    document.querySelector("a[href^='#/vorschau']").click();
    const field = Object.assign(document.querySelector(".date-field input"), { value: "01.02.2026" });
    field.dispatchEvent(new Event("input"));
    return location.hash;
  });
  expect(address).toMatch(/^#\/vorschau.*2026-02-01/);
  await see("10,75");
});

test("a preview that was overtaken is never shown", async () => {
  const { page, see } = await open(await serve(), EDITOR);
  await firstPage(page).waitFor();
  const late = new Promise((resolve) => void page.route("**/api/preview", resolve, { times: 1 }));
  await editorOf(page).press("Control+End");
  await page.keyboard.insertText("    veraltet: 1");
  const overtaken = await late;
  await page.keyboard.insertText("\n    aktuell: 1");
  const findings = page.getByRole("group", { name: "Prüfung" });
  await see("aktuell", findings);
  await overtaken.continue();
  await (await overtaken.request().response())?.finished();
  await page.evaluate("new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))");
  expect(await findings.innerText()).toContain("aktuell");
});

test("an empty folder, a broken tariff and a stopped server each say what to do", async () => {
  const served = await serve({ "nord/tariff.yaml": null });
  const { page, see, inspect } = await open(served);
  await see("Wie möchten Sie beginnen?");
  await inspect("1-empty");
  served.write("nord/tariff.yaml", TARIFF.replace("adjust:", "adjusd:"));
  await see("nord/tariff.yaml, Zeile 34");
  await inspect("1-broken");
  await page.getByRole("link", { name: "Zeile 34" }).press("Enter");
  await see("adjusd", page.locator(".cm-activeLine"));
  await served.close();
  await see("Preisblatt antwortet nicht");
  await see("adjusd", editorOf(page));
});
