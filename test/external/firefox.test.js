/** The HTML sheet in real Firefox. Playwright needs a build of its own, so Puppeteer drives it over WebDriver BiDi. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Amount } from "../../src/values/amount.ts";
import { launchFirefox, NARROW, WIDE } from "../support/browser.js";
import { folderWith, preisblatt } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";

let browser, page;
beforeAll(async () => {
  browser = await launchFirefox();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

async function open({ id, tariff, date }, viewport) {
  const folder = folderWith();
  expect(await preisblatt(folder, ["build", tariff, "--date", date, "--format", "html"])).toMatchObject({ exit: 0 });
  await page.setViewport(viewport);
  await page.goto(pathToFileURL(join(folder, `out/${id}-${date}.html`)).href);
  await page.evaluate(() => document.fonts.ready.then(() => true));
}

const HEAT = EXAMPLES.find(({ id }) => id === "erlengrund");

test("formulas are drawn: fractions stacked, both sides on one line, and names below their braces", async () => {
  await open(HEAT, WIDE);
  const partsOf = (selector) =>
    page.$$eval(selector, (all) =>
      all.map(({ children }) => Array.from(children, (part) => part.getBoundingClientRect().toJSON())),
    );
  const fractions = await partsOf("mfrac");
  expect(fractions.length).toBeGreaterThan(5);
  // Their boxes are taller than their letters, and overlap.
  const isDrawn = ([above, below]) => above.width > 4 && below.height > 4 && above.top + 12 < below.top;
  expect(fractions.filter((each) => !isDrawn(each))).toEqual([]);
  const [formulas, braces] = [await partsOf(".math"), await partsOf(".brace")];
  expect(formulas.map(([left, right]) => left.right <= right.left + 1)).toEqual(Array(6).fill(true));
  expect(braces.map(([term, name]) => term.bottom <= name.top + 1)).toEqual([true, true]);
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, "firefox.png"), fullPage: true });
});

test("the calculator gives the figures of cost", async () => {
  await open(HEAT, WIDE);
  for (const [label, typed] of [
    ["in kW", "12,5"],
    ["Jahresverbrauch", "18345"],
  ]) {
    const input = await page.evaluateHandle(
      (words) =>
        [...document.querySelectorAll("#widget label")].find(({ textContent }) => textContent.includes(words)).control,
      label,
    );
    await input.evaluate((field) => field.select());
    await input.type(typed);
  }
  await page.keyboard.press("Enter");
  const asked = ["cost", HEAT.tariff, "--date", HEAT.date, "--kw", "12,5", "--kwh", "18345", "--json"];
  const cost = JSON.parse((await preisblatt(HEAT.folder, asked)).stdout);
  const amounts = [...cost.lines.map(({ net }) => net), cost.net, ...cost.taxes.map(({ tax }) => tax), cost.gross];
  expect(await page.$$eval("#widget td", (cells) => cells.map(({ textContent }) => textContent))).toEqual(
    amounts.map((each) => `${Amount.of(each).toGerman()}\u00a0€`),
  );
});

test.each(EXAMPLES)("on a phone, nothing of $id overflows", async (example) => {
  await open(example, NARROW);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(NARROW.width);
  const cut = await page.$$eval(".table, .chart, .formula", (all) =>
    all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent.slice(0, 60)),
  );
  expect(cut).toEqual([]);
});
