/** A clerk writes the sheet's wording in real Chromium, and types neither Handlebars nor Markdown. */
import { expect, test } from "vitest";
import { pageOpener } from "../support/page.js";
import { COMPLETE, serve, TARIFF } from "../support/served.js";

const TEMPLATE = "nord/sheet.md.hbs";
const open = pageOpener();
const eventually = (look) => expect.poll(look, { timeout: 30_000 });

async function wording(text) {
  const served = await serve(text && { [COMPLETE.tariff]: `${TARIFF}template: sheet.md.hbs\n`, [TEMPLATE]: text });
  const opened = await open(served, `#/bearbeiten?tarif=${COMPLETE.tariff}&datum=${COMPLETE.date}`);
  const { page, press } = opened;
  await press("Wortlaut");
  const editor = page.getByRole("textbox", { name: TEMPLATE });
  return {
    ...opened,
    editor,
    keys: page.keyboard,
    /** Confirms the picker, which hands the focus back. */
    take: async () => {
      await page.keyboard.press("Enter");
      await editor.and(page.locator(":focus")).waitFor();
    },
    saves: async (expected) => {
      await page.keyboard.press("Control+s");
      await eventually(() => served.read(TEMPLATE)).toBe(expected);
    },
  };
}

test("the built-in wording is copied with one click, and rewritten by keyboard alone", async () => {
  const { page, editor, keys, press, see, take, saves, inspect, complaints } = await wording();
  await press("Eigene Vorlage anlegen");
  await see("Gültig ab = 1. Januar 2026", editor);
  expect(await editor.textContent()).not.toMatch(/[{}#*]/);
  await inspect("wording");

  await editor.press("Control+a");
  await keys.type("Preise");
  await press("Überschrift");
  await keys.type("\nSie zahlen ");
  await press("Zahl oder Angabe …");
  await page.getByRole("searchbox").pressSequentially("brutto");
  await see("Ergibt: 12,79 ct/kWh");
  await inspect("wording-picker");
  await take();
  await keys.type(" ");
  await keys.press("Control+b");
  await keys.type("als Endpreis ");
  await keys.press("Control+b");
  await keys.type("brutto");
  await press("Fußnote");
  await keys.type("Mit Steuer.\nSiehe Ziffer ");
  await press("Verweis …");
  await page.getByLabel("Ziel").focus();
  await take();
  await press("Aufzählung");
  await press("Baustein …");
  await page.getByLabel("Auswahl").focus();
  await take();
  await keys.press("Alt+Enter");
  await page.getByText("Einstellungen").press("Enter");
  await page.getByLabel("Erste Spalte").pressSequentially("b");
  await take();

  await see("Bruttopreis: Arbeitspreis = 12,79 ct/kWh", editor);
  await saves(`# Preise {#preise-0}

Sie zahlen {{gross "AP"}} **als Endpreis** brutto[^1]

[^1]: Mit Steuer.

- Siehe Ziffer {{ref "preise-0"}}

{{priceTable first="gross"}}`);
  expect(complaints).toEqual([]);
});

test("a click on the preview leads to its text, and an edit leaves all other bytes alone", async () => {
  const text = `# Preise {#p}\r\n\r\n{{#box}}Ein **Wort**,\r\n{{ net  'AP' }}.{{/box}}\r\n\r\n{{pageBreak}}\r\n\r\nHinten\r\n`;
  const { page, editor, keys, see, saves } = await wording(text);
  await see("Ein Wort, Nettopreis: Arbeitspreis = 10,75 ct/kWh", editor);
  await page.locator(".page").nth(1).click();
  await editor.and(page.locator(":focus")).waitFor();
  await keys.type("Ganz ");
  await editor.press("Control+Home");
  for (const key of ["End", "!", "ArrowDown", "ArrowDown", "Home", "Delete"]) await keys.press(key);
  await saves(
    text
      .replace("Hinten", "Ganz Hinten")
      .replace("Preise", "Preise!")
      .replace(/\{\{.box\}\}/g, ""),
  );

  await editor.press("Control+End");
  await editor.getByText("Nettopreis").click();
  await page.getByRole("dialog", { name: "Nettopreis" }).waitFor();
});
