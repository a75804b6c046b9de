/** The ways to a new tariff, in real Chromium and by keyboard. */
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { OLD_SHEET } from "../support/old-sheet.js";
import { pageOpener } from "../support/page.js";
import { COMPLETE, serve } from "../support/served.js";

const open = pageOpener();
const EMPTY = { "nord/tariff.yaml": null, "nord/indices.csv": null };
const choose = (page, name) => page.getByRole("button", { name }).press("Enter");
const drop = (page, name, content) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

test("from an old sheet, through its question, to a published one", async () => {
  const served = await serve(EMPTY);
  const { page, see, press, step, inspect, complaints } = await open(served);
  await see("Wie möchten Sie beginnen?");
  await inspect("start-1-empty");
  await drop(page, "alt.txt", OLD_SHEET);
  await see("Frage 1 von 1");
  await see("167,12", page.locator(".old-text .asked"));
  await page.getByRole("region", { name: "Neues Preisblatt" }).getByRole("img").first().waitFor();
  await inspect("start-2-question");
  await page.getByRole("textbox", { name: "Nettopreis" }).fill("140,44");
  await page.getByRole("button", { name: "geklärt" }).press("Enter");
  await see("Keine Frage ist offen");
  expect(served.read("preisblatt-fernwaerme/tariff.yaml")).toMatch(/net: 140,44/);
  expect(served.read("preisblatt-fernwaerme/tariff.yaml")).not.toContain("questions:");
  await step("Veröffentlichen");
  await page.getByLabel("Freigegeben von").fill("Jana Justiz");
  await press("Veröffentlichen");
  await expect
    .poll(() => readdirSync(served.folder, { recursive: true }).join(), { timeout: 20_000 })
    .toContain("fernwaerme-2026-01-01.pdf");
  expect(complaints).toEqual([]);
});

test("the example leaves the folder empty, and a starter opens in the form", async () => {
  const served = await serve(EMPTY);
  const { page, see, inspect } = await open(served);
  await choose(page, "Beispiel ansehen");
  await page.getByRole("img", { name: /Seite 1/ }).waitFor();
  await inspect("start-3-example");
  await page.keyboard.press("Escape");
  expect(readdirSync(served.folder)).toEqual([]);
  await choose(page, "Mit einem Muster beginnen");
  await page.getByLabel("Sparte").selectOption("Wasser");
  await page.getByLabel("Name des Netzes").fill("Ortsnetz Au");
  await page.getByLabel("Ihre Firma").fill("Gemeindewerke Au");
  await inspect("start-4-starter");
  await page.keyboard.press("Enter");
  await see("Ortsnetz Au · Gemeindewerke Au");
  await page.getByRole("region", { name: "Editor" }).waitFor();
  expect(served.read("ortsnetz-au/tariff.yaml")).toContain("sector: water");
});

test("a further network shares the terms, and a compared file outlasts a change of step", async () => {
  const served = await serve();
  const { id } = (await served.call("preview", COMPLETE)).pdf;
  const pdf = await (await fetch(`${served.url}api/file/${id}`)).arrayBuffer();
  const { page, see, step, inspect } = await open(served, "#/tarife?datum=2026-01-01");
  await page.getByRole("link", { name: "Neuer Tarif" }).press("Enter");
  await choose(page, "Weiteres Netz anlegen");
  await page.getByRole("combobox", { name: "Klauseln" }).selectOption("shared");
  await page.getByLabel("Name des neuen Netzes").fill("Netz Süd");
  await inspect("start-5-network");
  await page.keyboard.press("Enter");
  await see("stammen aus „Netz Nord“");
  expect(served.read("netz-sued/tariff.yaml")).toContain("../nord/gemeinsam.yaml");
  await step("Vergleich");
  await drop(page, "nord.pdf", pdf);
  await see("Geändert");
  await step("Vorschau");
  await step("Vergleich");
  await see("Geändert");
  expect(await page.locator("option:checked").textContent()).toBe("nord.pdf");
});
