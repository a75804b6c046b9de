/** Breakdowns and tables in two dimensions are accessible. Needs veraPDF and Chromium. */
import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { renderHtml } from "../../src/html/render.ts";
import { accessibilityViolations, launchBrowser, NARROW } from "../support/browser.js";
import { folderWith } from "../support/cli.js";
import { powerOffice } from "../support/power.js";

const { composed, bytes } = await powerOffice(`# Preise

{{priceMatrix "AP" "GP" down="price"}}

{{priceMatrix "LP" "NP" down="group"}}

{{breakdown}}

{{breakdown previous=true}}
`).build("2026-01-01");

test("veraPDF passes them as PDF/UA-1", () => {
  const cwd = folderWith({ "sheet.pdf": bytes });
  expect(String(execFileSync("verapdf", ["--flavour", "ua1", "--format", "text", "sheet.pdf"], { cwd }))).toMatch(
    /^PASS/,
  );
});

test("a phone shows them without scrolling sideways", async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: NARROW });
  await page.setContent(await renderHtml(composed.document, { style: composed.style }));
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(
    await page.$$eval("html, .table", (all) => all.filter((each) => each.scrollWidth > each.clientWidth).length),
  ).toBe(0);
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/tables.png`, fullPage: true });
});
