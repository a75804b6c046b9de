/** The preview step's downloads in real Chromium. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FORMATS } from "../../src/values/formats.ts";
import { pageOpener } from "../support/page.js";
import { codesOf, COMPLETE, INCOMPLETE, serve, TARIFF } from "../support/served.js";
import { edited } from "../word/support.js";

const open = pageOpener();

async function preview({ tariff, date }, contents) {
  const served = await serve(contents);
  const opened = await open(served, `#/vorschau?tarif=${tariff}&datum=${date}`);
  const buttons = opened.page.getByRole("region", { name: "Herunterladen" }).getByRole("button");
  const download = async (position) => {
    await opened.page.locator("[aria-label=Herunterladen][aria-busy=false]").waitFor();
    const [file] = await Promise.all([opened.page.waitForEvent("download"), buttons.nth(position).click()]);
    const bytes = readFileSync(await file.path());
    return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
  };
  return { ...opened, served, download };
}

test("each format of the sheet is downloaded under the name that build gives it", async () => {
  const { download, inspect, complaints, served } = await preview(COMPLETE);
  const files = {};
  for (const [position, format] of FORMATS.entries()) {
    files[format] = await download(position);
    expect(files[format].name).toBe(`nord-2026-01-01.${format}`);
  }
  expect(files.pdf.text).toMatch(/^%PDF/);
  expect(files.html.text).toContain("10,75");
  expect(files.html.text).not.toMatch(/entwurf/i);
  await inspect("downloads");
  expect(complaints).toEqual([]);
  expect(codesOf(await served.call("download", { ...COMPLETE, kind: "fax" }))).toEqual(["bad-request"]);
});

test.each([
  ["lacks values", INCOMPLETE, {}],
  ["the gate stops", COMPLETE, { [COMPLETE.tariff]: TARIFF.replace("0,5 * CO2", "0,6 * CO2") }],
])("a sheet that %s is downloaded as a draft", async (_, sheet, contents) => {
  const { name, text } = await (await preview(sheet, contents)).download(FORMATS.indexOf("html"));
  expect(name).toBe(`nord-${sheet.date}-entwurf.html`);
  expect(text).toMatch(/entwurf/i);
});

test("the forecast is downloaded although values are missing", async () => {
  const { page } = await preview(INCOMPLETE);
  const button = page.getByRole("button", { name: "Prognose (PDF)" });
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  expect(file.suggestedFilename()).toMatch(/^nord-prognose-\d{4}-01-01\.pdf$/);
  expect(readFileSync(await file.path(), "utf8")).toContain(">Preisprognose – ");
});

test("a Word copy that comes back shows its changed figure in the comparison", async () => {
  const { download, page } = await preview(COMPLETE);
  const { name, bytes } = await download(FORMATS.indexOf("docx"));
  await page.getByRole("link", { name: /Vergleich/ }).click();
  const buffer = Buffer.from(edited(bytes, ">10,75<", ">10,57<"));
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "application/octet-stream", buffer });
  expect(await page.getByText(/^Geändert:/).textContent()).toBe("Geändert: 1 Zahl, 1 Textabschnitt");
});
