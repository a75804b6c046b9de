/** Follows the German handbook in real Chromium, with fictional suppliers. `npm run screenshots` keeps its pictures. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { WIDE } from "../support/browser.js";
import { ROOT } from "../support/cli.js";
import { OLD_SHEET } from "../support/old-sheet.js";
import { pageOpener } from "../support/page.js";
import { publish, serve, TARIFF } from "../support/served.js";

const WIDTH = 1120;
const EMPTY = { "nord/tariff.yaml": null, "nord/indices.csv": null };
const NETWORKS = { lindenhof: "Wohnpark Lindenhof", bahnhof: "Quartier am Bahnhof", schulberg: "Nahwärme Schulberg" };
const LINDENHOF = "tarif=lindenhof/tariff.yaml&datum=2027-01-01";
const open = pageOpener();
const example = (path) => readFileSync(join(ROOT, "examples", path), "utf8");

// The archive shows the account and the time.
vi.stubEnv("USERNAME", "ebeispiel");
vi.useFakeTimers({ toFake: ["Date"], shouldAdvanceTime: true });

/** Three networks that share values, wording and look. Their sheets of 2026 are published. */
async function supplier(indices = example("lindenhof/indices.csv")) {
  const shared = (folder) => readdirSync(join(ROOT, "examples", folder)).map((name) => `${folder}/${name}`);
  const tariffOf = (name, at) =>
    example("lindenhof/tariff.yaml")
      .replace(/subtitle: .*/, `subtitle: ${name}`)
      .replace("0,5 * G/G0 + 0,5 * M/M0", `0,${5 + at} * G/G0 + 0,${5 - at} * M/M0`)
      .replace(/indices\.csv|sheet\.md\.hbs|style\.yaml/g, at ? "../lindenhof/$&" : "$&");
  const served = await serve({
    ...EMPTY,
    ...Object.fromEntries([...shared("common"), ...shared("lindenhof")].map((path) => [path, example(path)])),
    ...Object.fromEntries(Object.entries(NETWORKS).map(([id, name], at) => [`${id}/tariff.yaml`, tariffOf(name, at)])),
    "lindenhof/indices.csv": indices,
  });
  vi.setSystemTime("2025-11-17T09:30Z");
  const tariffs = Object.keys(NETWORKS).map((id) => `${id}/tariff.yaml`);
  const { diagnostics } = await publish(served, { tariffs, date: "2026-01-01" }, { approvedBy: "Jana Justiz" });
  expect(diagnostics).toBeUndefined();
  vi.setSystemTime("2026-11-15T09:30Z");
  return served;
}

async function reader(served, hash) {
  const opened = await open(served, hash);
  const { page } = opened;
  await page.setViewportSize({ width: WIDTH, height: 760 });
  const picture = async (name, part = page) => {
    await expect.poll(() => page.locator("[aria-busy=true], .loading, progress").count(), { timeout: 60_000 }).toBe(0);
    await page.waitForFunction(() => [...document.images].every((image) => image.complete || image.loading === "lazy"));
    if (process.env.npm_lifecycle_event !== "screenshots") return;
    // The name of the temporary folder would differ each time.
    await page.getByText(served.folder).evaluateAll((all) => all.forEach((each) => (each.hidden = true)));
    await page.mouse.move(0, 0);
    await page.waitForTimeout(1500);
    await part.screenshot({ path: join(ROOT, "docs/handbuch/bilder", `${name}.png`) });
  };
  return {
    ...opened,
    picture,
    dialog: page.getByRole("dialog"),
    click: (name) => page.getByRole("button", { name }).or(page.getByRole("link", { name })).first().click(),
    height: (height) => page.setViewportSize({ width: WIDTH, height }),
  };
}

test("the first sheet", async () => {
  const { page, see, click, picture, height } = await reader(await serve(EMPTY));
  await see("Wie möchten Sie beginnen?");
  await height(560);
  await picture("beginnen");
  await height(860);
  const old = { name: "alt.txt", mimeType: "text/plain", buffer: Buffer.from(OLD_SHEET) };
  await page.locator("input[type=file]").setInputFiles(old);
  await page.getByRole("img", { name: /Seite 1/ }).waitFor();
  await picture("frage");
  await click("Ist geklärt");
  await see("Keine Frage ist offen");
});

test("the round, and a correction", async () => {
  const served = await supplier(example("lindenhof/indices.csv").replace(/2026-09.*\n/, ""));
  const { page, see, click, step, picture, dialog, height } = await reader(served);
  const september = (index) => page.getByRole("group", { name: index }).getByLabel("September 2026");
  await see("Werte fehlen: 3");
  await picture("tarife");
  await click("Werte ergänzen");
  await september("Investitionsgüter").fill("121,0");
  await september("Erdgas").fill("169,8");
  await september("Fernwärme").fill("165,7");
  await click("Eingaben prüfen");
  await picture("werte", dialog);
  await click("Werte speichern");
  await click("Weiter zum Prüfen und Veröffentlichen");
  await see("Bereit:");
  await picture("veroeffentlichen");
  await click("Um Freigabe bitten");
  await dialog.getByLabel("Ihr Vor- und Nachname").fill("Erika Beispiel");
  await page.keyboard.press("Enter");
  await see("Freigabe erbeten von Erika Beispiel");
  await click("Freigeben");
  await dialog.getByLabel("Ihr Vor- und Nachname").fill("Jana Justiz");
  await page.keyboard.press("Enter");
  await see("Freigegeben von Jana Justiz");
  await click("3 Preisblätter veröffentlichen");
  await see("3 Preisblätter sind veröffentlicht");
  await picture("herunterladen", page.getByRole("region", { name: "Herunterladen" }));

  vi.setSystemTime("2026-11-17T13:05Z");
  await page.goto(`${served.url}#/werte?${LINDENHOF}`);
  await see(NETWORKS.lindenhof, page.locator(".sheet-bar"));
  await september("Erdgas").fill("168,9");
  await click("Eingaben prüfen");
  await click("Werte speichern");
  await see("Gespeichert: ");
  await step("Archiv");
  await click("Berichtigen");
  await dialog.getByLabel("Grund").fill("Erdgasindex für September falsch übertragen");
  await click("Berichtigung ansehen");
  await page.getByLabel("Freigegeben von").fill("Jana Justiz");
  await click("Berichtigung veröffentlichen");
  await see("Die bisherige Fassung liegt in");
  await step("Archiv");
  await see("Ersetzt");
  await height(640);
  await picture("archiv");
});

test("the preview, a clause and the wording", async () => {
  const { page, see, click, press, step, picture, dialog } = await reader(await supplier(), `#/vorschau?${LINDENHOF}`);
  await page.getByRole("img", { name: /Seite 1/ }).waitFor();
  await picture("../../images/browser");
  await step("Bearbeiten");
  await click("Auf Erhöhung verzichten");
  await dialog.getByLabel("Verlangt").fill("420,00");
  await see("Der Verzicht gilt vom");
  await picture("verzicht", dialog);
  await click("Abbrechen");

  await click(/^AP Arbeitspreis/);
  await see("Die Gewichte ergeben 100 %");
  await picture("formel");
  const formula = page.getByRole("textbox", { name: "Formel", exact: true });
  await formula.fill("AP0 * (0,5 * G/G0 + 0,4 * M/M0 + 0,1 * L/L0)");
  await formula.press("Enter");
  await picture("ab-wann", dialog);
  await click("Übernehmen");
  await see("ab 01.01.2027");
  await press("Speichern");

  await click("Wortlaut");
  await see("Zahl oder Angabe");
  await picture("wortlaut");
});

test("a finding leads to its row in the handbook", async () => {
  const served = await serve({ "nord/tariff.yaml": `${TARIFF}template: text.md.hbs\n`, "nord/text.md.hbs": "Leer.\n" });
  const { page } = await open(served, "#/vorschau?tarif=nord/tariff.yaml&datum=2026-01-01");
  const link = page.getByRole("listitem").filter({ hasText: "Fehler:" }).getByRole("link", { name: "Im Handbuch" });
  const [tab] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  const row = tab.getByRole("row", { name: "no-price" });
  await expect.poll(async () => (await row.boundingBox()).y, { timeout: 30_000 }).toBeLessThan(WIDE.height);
  expect((await row.boundingBox()).y).toBeGreaterThan(0);
});
