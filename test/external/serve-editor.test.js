/** No edit is lost in real Chromium: not by undo, not by another person's change, and not by a restart of the server. */
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { startServer } from "../../src/server/start.ts";
import { launchBrowser, WIDE } from "../support/browser.js";
import { COMPLETE, serve, TARIFF } from "../support/served.js";

const YAML = COMPLETE.tariff;
const TEMPLATE = "nord/sheet.md.hbs";
const TEXT = "Eins\nZwei\nDrei\nVier\nFünf\n\n{{priceTable}}\n";
const eventually = (look) => expect.poll(look, { timeout: 30_000 });

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

async function edit() {
  const served = await serve({ [YAML]: `${TARIFF}template: sheet.md.hbs\n`, [TEMPLATE]: TEXT });
  const context = await browser.newContext({ viewport: WIDE });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  await page.goto(`${served.url}#/bearbeiten?tarif=${YAML}&datum=2026-01-01&datei=${TEMPLATE}`);
  const editor = page.getByRole("textbox", { name: TEMPLATE });
  const shown = async () => (await editor.locator(".cm-line").allTextContents()).join("\n");
  return {
    served,
    page,
    editor,
    shown,
    see: (text) => page.getByText(text).first().waitFor(),
    click: (name, role = "button") => page.getByRole(role, { name }).click(),
    type: async (text) => {
      await editor.press("Control+Home");
      await page.keyboard.insertText(text);
    },
    save: async () => {
      const text = await shown();
      await editor.press("Control+s");
      await page.getByText(/^Gespeichert/).waitFor();
      expect(served.read(TEMPLATE)).toBe(text);
    },
  };
}

test("changes in neighbouring lines are merged, and undo takes back only one's own", async () => {
  const { served, editor, shown, click, type, save } = await edit();
  await type("Meine ");
  const theirs = `Titel\n\n${TEXT.replace("Zwei", "Zwo").replace("Fünf", "5")}`;
  served.write(TEMPLATE, theirs.slice(7));
  await click("Beide Änderungen zusammenführen");
  await save();
  served.write(TEMPLATE, theirs.replace("Eins", "Meine Eins"));
  await eventually(shown).toBe(theirs.replace("Eins", "Meine Eins"));
  for (let count = 0; count < 3; count++) await editor.press("Control+z");
  expect(await shown()).toBe(theirs);
  await save();
});

test("undo leaves a line alone that someone else has rewritten since", async () => {
  const { served, editor, shown, type, save } = await edit();
  await type("20 ");
  await save();
  served.write(TEMPLATE, `30 ${TEXT}`);
  await eventually(shown).toBe(`30 ${TEXT}`);
  await editor.press("Control+z");
  expect(await shown()).toBe(`30 ${TEXT}`);
  await type("1");
  await editor.press("Control+z");
  expect(await shown()).toBe(`30 ${TEXT}`);
});

test("undo outlives another tab, another step and discarding", async () => {
  const { served, page, editor, shown, see, click, type, save } = await edit();
  await type("Meine ");
  await save();
  await click("Tarif tariff.yaml", "link");
  await page.getByRole("textbox", { name: YAML }).press("Control+z");
  await click("Vorschau", "link");
  const theirs = TEXT.replace("Vier", "4");
  served.write(TEMPLATE, `Meine ${theirs}`);
  await see("10,75");
  await click("Bearbeiten", "link");
  await click("Dateien");
  await eventually(shown).toBe(`Meine ${theirs}`);
  await editor.press("Control+z");
  expect(await shown()).toBe(theirs);
  await click("Verwerfen");
  await eventually(shown).toBe(`Meine ${theirs}`);
  await editor.press("Control+z");
  expect(await shown()).toBe(theirs);
  await save();
});

test("two changes to one line are not merged", async () => {
  const { served, page, see, type } = await edit();
  await type("Meine ");
  served.write(TEMPLATE, `Deine ${TEXT}`);
  await see("dieselbe Stelle");
  expect(await page.getByRole("button", { name: "zusammenführen" }).count()).toBe(0);
});

test("a missing quotation mark is marked at its line, and a YAML slip is told in German", async () => {
  const { served, page, see, type } = await edit();
  await type('{{vat "AP}}\n\n\n{{net "AP"}}\n');
  await see("In diesem Platzhalter fehlt ein Anführungszeichen.");
  await eventually(() => page.locator(".cm-lintRange-error").allInnerTexts()).toEqual(['{{vat "AP}}']);
  served.write(YAML, TARIFF.replace("title: ", 'title: "'));
  await see('Das Zeichen " wird nicht geschlossen.');
  await see("nord/tariff.yaml, Zeile 3");
});

test("after a break in the connection, the banner goes and the page catches up", async () => {
  const { page, editor, see, click, type, save } = await edit();
  await type("Meine ");
  await page.context().setOffline(true);
  await see("Preisblatt antwortet nicht");
  await editor.press("Control+s");
  await see("war die Verbindung unterbrochen");
  await click("Tarif tariff.yaml", "link");
  await page.context().setOffline(false);
  await page.getByText("Preisblatt antwortet nicht").waitFor({ state: "detached" });
  await page.getByRole("textbox", { name: YAML }).waitFor();
  await click(/^Text.*sheet.md.hbs$/, "link");
  await save();
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("after a restart, opening the new address lets the old page save its text", async () => {
  const { served, page, see, click, type, save } = await edit();
  await click(/^Text.*sheet.md.hbs$/, "link");
  await type("Meine ");
  await served.close();
  await see("Preisblatt antwortet nicht");
  const again = await startServer({ folder: served.folder, port: Number(new URL(served.url).port) });
  onTestFinished(() => again.close());
  await see("Diese Adresse gilt nicht");
  expect(await page.getByText("antwortet nicht").count()).toBe(0);
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/4-restarted.png` });

  await (await page.context().newPage()).goto(again.url);
  await page.getByRole("alert").waitFor({ state: "detached" });
  await page.goBack();
  await save();
  await eventually(() => page.getByAltText(/^Seite 1 von/).evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  expect(await page.context().cookies()).toEqual([]);
});
