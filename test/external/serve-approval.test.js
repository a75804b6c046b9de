/** Four eyes, the archive's screen and fetching, in real Chromium and by keyboard. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { startServer } from "../../src/server/start.ts";
import { standIn, TOKEN } from "../fetch/stand-in.js";
import { networkAt, networks } from "../support/networks.js";
import { pageOpener } from "../support/page.js";
import { COMPLETE, publish, serve, TARIFF } from "../support/served.js";

const open = pageOpener();

async function say({ page }, act, name, remark = "") {
  await page.getByRole("button", { name: `${act} …`, disabled: false }).press("Enter");
  await page.getByLabel("Ihr Vor- und Nachname").fill(name);
  await page.getByLabel("Anmerkung").fill(remark);
  await page.keyboard.press("Enter");
}

test("one asks, and another sends one sheet back and approves the rest", async () => {
  const served = await serve({ "nord/tariff.yaml": null, ...networks(3) });
  const second = await startServer({ folder: served.folder, port: 0, today: () => "2026-11-15" });
  onTestFinished(() => second.close());
  const max = await open(served, "#/archiv?datum=2026-01-01");
  await max.page.getByRole("checkbox").press("Space");
  await max.inspect("approval-1-rule");
  await max.press("Einschalten");
  await max.see("Das Vier-Augen-Prinzip gilt");
  await max.step("Veröffentlichen");
  await max.see("Hier gilt das Vier-Augen-Prinzip");
  expect(await max.page.getByRole("button", { name: /veröffentlichen/i }).count()).toBe(0);
  await max.inspect("approval-2-to-ask");
  await say(max, "Um Freigabe bitten", "Max Markt", "Bitte bis Freitag");
  await max.see("Freigabe erbeten von Max Markt");
  await say(max, "Freigeben", "Max Markt");
  await max.see("hat selbst um diese Freigabe gebeten");
  await max.see("ein Vermerk, keine Anmeldung");
  await max.inspect("approval-3-same-person");
  await max.page.keyboard.press("Escape");

  const jana = await open(second, `#/veroeffentlichen?tarif=${networkAt(2)}&datum=2026-01-01`);
  await jana.see("Bitte bis Freitag");
  await jana.inspect("approval-4-one-sheet");
  await say(jana, "Zurückgeben", "Jana Justiz", "Der Basispreis stimmt nicht");
  await jana.see("Zurückgegeben von Jana Justiz");
  await jana.step("Tarife");
  await jana.see("Freigabe erbeten: 2");
  await jana.inspect("approval-5-table");
  await jana.step("Veröffentlichen");
  await say(jana, "Freigeben (2)", "Jana Justiz");

  await max.see("Freigegeben von Jana Justiz");
  await max.see("Der Basispreis stimmt nicht");
  served.write(networkAt(3), served.read(networkAt(3)).replace("9,03", "9,30"));
  await max.see("Neue Freigabe nötig");
  await max.inspect("approval-6-mixed");
  await max.page.getByRole("button", { name: "1 von 3 Preisblättern veröffentlichen", disabled: false }).press("Enter");
  await max.see("1 Preisblatt ist veröffentlicht");
  expect(readdirSync(join(served.folder, "archive")).filter((name) => name.endsWith(".pdf"))).toEqual([
    "netz-1-2026-01-01.pdf",
  ]);
  await jana.step("Archiv");
  await jana.see("vorgelegt von Max Markt, freigegeben von Jana Justiz");
  await jana.page.getByRole("combobox").selectOption("Netz 2");
  await jana.see("Der Basispreis stimmt nicht");
  expect([...max.complaints, ...jana.complaints]).toEqual([]);
}, 300_000);

test("the archive corrects and withdraws, and still gives each version", async () => {
  const served = await serve();
  await publish(served, COMPLETE);
  const first = served.read("archive/nord-2026-01-01.pdf", null);
  served.write(COMPLETE.tariff, TARIFF.replace("Netz Nord", "Netz Nordost"));
  const { page, complaints, see, press, step, inspect } = await open(served);
  await step("Archiv");
  await press("Berichtigen …");
  await page.getByLabel("Grund").fill("Name des Netzes");
  await page.keyboard.press("Enter");
  await page.getByLabel("Freigegeben von").fill("Jana Justiz");
  await page.keyboard.press("Enter");
  await see("Die bisherige Fassung liegt in");
  await inspect("archive-1-published");
  await step("Archiv");
  await see("Berichtigte Fassung: „Name des Netzes“");
  await inspect("archive-2-corrected");
  served.write("four-eyes.txt", "");
  await see("Das Vier-Augen-Prinzip gilt");
  await press("Zurückziehen …");
  await page.getByLabel("Grund").fill("Beschluss vertagt");
  await page.getByLabel("Beantragt von").fill("Max Markt");
  await page.getByLabel("Freigegeben von").fill("M. Markt");
  await page.keyboard.press("Enter");
  await see("zwei verschiedene Personen");
  await inspect("archive-3-two-names");
  await page.getByLabel("Freigegeben von").fill("Jana Justiz");
  await page.keyboard.press("Enter");
  await see("von Max Markt und Jana Justiz: „Beschluss vertagt“");
  await inspect("archive-3-withdrawn");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "PDF" }).last().press("Enter"),
  ]);
  expect(readFileSync(await download.path()).equals(first)).toBe(true);
  expect(complaints).toEqual([]);
}, 300_000);

test("values are fetched once for two tariffs, and the token is stored nowhere", async () => {
  const service = await standIn([
    { period: "2026-08", value: "176,0" },
    { period: "2026-09", value: "177,0" },
  ]);
  vi.stubEnv("GENESIS_URL", service.url).stubEnv("GENESIS_TOKEN", "");
  onTestFinished(() => vi.unstubAllEnvs());
  const tariff = TARIFF.replace("    round: 1\n", "$&    genesis: { table: 61111-0006, variable: CC13B1 }\n");
  const served = await serve({ [COMPLETE.tariff]: tariff, "nord/sued.yaml": tariff.replace("Nord", "Süd") });
  const { page, complaints, see, press, inspect } = await open(served, "#/werte?datum=2027-01-01");
  const token = page.getByLabel("API-Token");
  await token.fill("falsch");
  await token.press("Enter");
  await see("Kopieren Sie das API-Token");
  await inspect("fetch-1-refused");
  expect(await page.getByRole("alert").getByRole("listitem").count()).toBe(1);
  await token.fill(TOKEN);
  await token.press("Enter");
  await see("177,0", page.getByRole("dialog"));
  await inspect("fetch-2-review");
  await press("Werte speichern");
  await see("Gespeichert");
  expect(service.requests).toHaveLength(2);
  const stored = readdirSync(join(served.folder, "nord/genesis")).map((name) => served.read(`nord/genesis/${name}`));
  expect(stored).toEqual([expect.stringContaining("177,0")]);
  expect(
    [...stored, served.read(COMPLETE.tariff), await page.evaluate("JSON.stringify(sessionStorage)")].join(),
  ).not.toContain(TOKEN);
  expect(complaints).toEqual([]);
}, 300_000);
