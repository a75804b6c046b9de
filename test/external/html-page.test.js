import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { renderHtml } from "../../src/html/render.ts";
import { CLAUSE, CONSTRUCTS, LONG_MEAN, TWENTY_TERMS } from "../math/formulas.js";
import { accessibilityViolations, launchBrowser, NARROW, WIDE } from "../support/browser.js";
import { boldStyle, documentOf, formula, fullSheet, letter, plainStyle, tablesSheet } from "../support/documents.js";

const widget = {
  html: '<h2>Rechner</h2><div class="fields"><label>Leistung in kW<input value="15"></label></div><output></output>',
  script: 'document.querySelector("output").textContent = "<!-- </script>";\r\n// the end',
};
const formulas = (sources) => documentOf(sources.map((source) => formula(source, "Formel")));

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function open(sheet, options, settings) {
  const page = await browser.newPage({ viewport: WIDE, ...settings });
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => complaints.push(request.url()));
  await page.setContent(await renderHtml(sheet, { style: plainStyle, ...options }));
  if (settings?.javaScriptEnabled !== false) await page.evaluate(() => document.fonts.ready);
  return { page, complaints };
}

describe.each([WIDE, NARROW])("at $width px", (viewport) => {
  test.each([
    { name: "a sheet with a calculator", sheet: fullSheet, options: { widget } },
    { name: "a draft in a house style", sheet: { ...fullSheet, draft: true }, options: { style: boldStyle } },
    { name: "heads of several rows", sheet: tablesSheet },
    { name: "a letter", sheet: letter },
    { name: "long formulas", sheet: formulas([...CONSTRUCTS, TWENTY_TERMS, LONG_MEAN]) },
  ])("$name is accessible, loads nothing and needs no scrolling sideways", async ({ sheet, options }) => {
    const { page, complaints } = await open(sheet, options, { viewport });
    expect(complaints).toEqual([]);
    expect(await accessibilityViolations(page)).toEqual([]);
    const overflowing = await page.$$eval("html, .table, .formula, .chart", (elements) =>
      elements.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent.slice(0, 60)),
    );
    expect(overflowing).toEqual([]);
  });
});

test("the accessibility check can fail", async () => {
  const { page } = await open(letter, { widget: { html: "<input>", script: "" } });
  expect(await accessibilityViolations(page)).toEqual(["label: <input>"]);
});

test("the browser accepts all embedded fonts", async () => {
  const { page } = await open(fullSheet);
  expect(await page.evaluate(() => Array.from(document.fonts, ({ status }) => status))).toEqual(
    Array(4).fill("loaded"),
  );
});

test("figures line up on their commas", async () => {
  const { page } = await open(fullSheet);
  const commas = await page.$$eval(".highlight [data-figure]", (figures) =>
    figures.map(({ firstChild }) => {
      const range = new Range();
      range.setStart(firstChild, firstChild.data.indexOf(","));
      range.setEnd(firstChild, firstChild.data.indexOf(",") + 1);
      return range.getBoundingClientRect().left;
    }),
  );
  expect(commas).toHaveLength(6);
  expect(Math.max(...commas) - Math.min(...commas)).toBeLessThan(0.6);
});

test("on a phone the prices stay a table, and a wide table names the column beside each value", async () => {
  const { page } = await open(fullSheet, {}, { viewport: NARROW });
  const labelOf = (digits) =>
    page.$eval(`td:has([data-figure="figure-${digits}"])`, (cell) => getComputedStyle(cell, "::before").content);
  expect(await labelOf("36,13")).toBe("none");
  expect(await labelOf("101,12")).toContain("Basis");
});

test("brackets grow and braces show in the house font alone", async () => {
  const { page } = await open(formulas([CLAUSE]));
  const [bracket, fraction] = await Promise.all(
    ["mo[fence]", "mfrac"].map((name) => page.locator(name).first().boundingBox()),
  );
  expect(bracket.height).toBeGreaterThan(0.9 * fraction.height);
  const brace = await page.$eval(".brace > .wrap", (row) => getComputedStyle(row).backgroundImage);
  expect(brace).toContain("image/svg+xml");
});

test("a bracket that closes after a wrapped brace comes after its last term", async () => {
  const { page } = await open(formulas([TWENTY_TERMS]));
  const [bracket, fraction] = await Promise.all(
    ["mo[fence]", "mfrac"].map((name) => page.locator(name).last().boundingBox()),
  );
  expect(bracket.y + bracket.height / 2).toBeGreaterThan(fraction.y);
});

test("the widget shows only once its script has run", async () => {
  const { page } = await open(fullSheet, { widget });
  expect(await page.locator("output").innerText()).toBe("<!-- </script>");
  expect(await page.locator("#widget").isVisible()).toBe(true);
  const { page: plain } = await open(fullSheet, { widget }, { javaScriptEnabled: false });
  expect(await plain.locator("#widget").isVisible()).toBe(false);
  expect(await plain.locator("math").first().isVisible()).toBe(true);
});

test("no other script runs", async () => {
  const { page } = await open(letter, { widget: { html: '<script>document.title = "ran"</script>', script: "" } });
  expect(await page.title()).toContain("Ihre Wärmepreise");
});
