import { renameSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { commitAll, edit, PROJECT, put, repositoryWith } from "../preview/support.js";
import { accessibilityViolations, launchBrowser, NARROW, WIDE } from "../support/browser.js";
import { preisblatt } from "../support/cli.js";

test("the index page is accessible, fits a phone, and finds its pictures, also of a PDF from another program", async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const folder = repositoryWith(PROJECT);
  renameSync(join(folder, "nord"), join(folder, "nord #1 & 5%"));
  await page.setContent("<h1>Netz Südost</h1><table><tr><td>Grundpreis<td>€/Jahr<td>50,00<td>59,50</table>");
  put(folder, "archive/süd ost-2025-01-01.pdf", await page.pdf());
  commitAll(folder);
  edit(folder, "gemeinsam/steuern.md.hbs", "Steuern", "Abgaben");
  put(folder, "west/tariff.yaml", "format: 1\n<script>: x\n");
  expect((await preisblatt(folder, ["preview", "--date", "2026-01-01", "--base", "main"])).exit).toBe(2);

  await page.goto(pathToFileURL(join(folder, "out/preview/index.html")).href);
  await page.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))");
  const widths = await page.evaluate(
    "Promise.all([...document.images].map((each) => ((each.loading = 'eager'), each.decode().then(() => each.naturalWidth))))",
  );
  expect(widths.map((width) => width > 900)).toEqual([true, true, true, true]);
  expect(await page.locator("script").count()).toBe(0);
  expect(await page.locator("main").innerText()).toContain("<script>");
  for (const viewport of [WIDE, NARROW]) {
    await page.setViewportSize(viewport);
    expect(await accessibilityViolations(page)).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(viewport.width);
  }
});
