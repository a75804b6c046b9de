import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { cost, publish, site } from "../../src/index.ts";
import { APPROVED } from "../publish/support.js";
import { accessibilityViolations, launchBrowser, NARROW, WIDE } from "../support/browser.js";
import { folderWith, ROOT } from "../support/cli.js";

test("the site is accessible at both widths, and its links and calculator work from a subfolder on the disk", async () => {
  const folder = folderWith();
  cpSync(join(ROOT, "examples/stadtwerk"), folder, { recursive: true });
  const tariff = join(folder, "strom/tariff.yaml");
  for (const date of ["2025-01-01", "2026-01-01"]) await publish([tariff], date, APPROVED);
  const out = join(folder, "www/unsere preise");
  const { files } = await site(folder, { date: "2025-12-01", out });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("requestfailed", (request) => complaints.push(request.url()));

  const pages = files.filter(({ name }) => name.endsWith(".html"));
  expect(pages).toHaveLength(4);
  for (const viewport of [WIDE, NARROW]) {
    await page.setViewportSize(viewport);
    for (const { name } of pages) {
      await page.goto(pathToFileURL(join(out, name)).href);
      expect(await accessibilityViolations(page), name).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(viewport.width);
    }
  }

  await page.goto(pathToFileURL(join(out, "index.html")).href);
  await page.getByRole("link", { name: "Grundversorgung Strom" }).click();
  await page.getByRole("link", { name: "Preisblatt ab 1. Januar 2026" }).click();
  const group = await page.getByLabel("Kundengruppe").inputValue();
  await page.locator("#widget input:visible").first().fill("1234");
  const { gross } = await cost(tariff, "2026-01-01", { group, kWh: "1234" });
  expect(await page.getByRole("status").innerText()).toContain(gross.replace(".", ","));
  expect(complaints).toEqual([]);
}, 180_000);
