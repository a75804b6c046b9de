import { afterAll, beforeAll, expect, test } from "vitest";
import { composeTariff } from "../../src/app/build.ts";
import { diskWorld } from "../../src/host/disk.ts";
import { renderHtml } from "../../src/html/render.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { launchBrowser, NARROW } from "../support/browser.js";
import { EXAMPLES } from "../support/examples.js";

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

/** Runs in the page. A word's punctuation belongs to it. */
function brokenWords() {
  const cells = Array.from(document.querySelectorAll("td, th"), (cell) =>
    document.createTreeWalker(cell, NodeFilter.SHOW_TEXT),
  );
  const broken = [];
  for (const walker of cells)
    while (walker.nextNode())
      for (const { 0: word, index } of walker.currentNode.data.matchAll(/\p{L}+[,;)]?/gu)) {
        const range = new Range();
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + word.length);
        if (range.getClientRects().length > 1) broken.push(word);
      }
  return broken;
}

test.each(EXAMPLES)(
  "on a phone, $id cuts no chart or table, and parts no word from its comma",
  async ({ tariff, date }) => {
    const { document: sheet, style } = await composeTariff(diskWorld, tariff, date, {}, new Report());
    const page = await browser.newPage({ viewport: NARROW });
    // Without German rules, as in a browser that has none, any break within a word is a fault.
    await page.setContent((await renderHtml(sheet, { style })).replace('lang="de"', 'lang="zxx"'));
    await page.evaluate(() => document.fonts.ready);
    expect.soft(await page.evaluate(brokenWords)).toEqual([]);
    const cut = await page.$$eval(".table, .chart", (all) =>
      all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent.slice(0, 60)),
    );
    expect(cut).toEqual([]);
  },
);
