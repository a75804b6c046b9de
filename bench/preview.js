/** How long the browser page takes from the last keystroke until it shows the new first page. Needs a build and Chromium. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { launchBrowser, WIDE } from "../test/support/browser.js";

const SHEETS = { talblick: "2026-01-01", erlengrund: "2026-01-01", lindenhof: "2027-01-01", hafenstadt: "2023-01-01" };
const ROUNDS = 11;
const MS_PER_KEY = 150;

const server = spawn(process.execPath, ["dist/cli.js", "serve", "examples", "--port", "0"]);
const [url] = /http:\S+/.exec(String(await once(server.stdout, "data")));
const browser = await launchBrowser();
try {
  for (const [name, date] of Object.entries(SHEETS)) {
    const page = await browser.newPage({ viewport: WIDE });
    await page.goto(`${url}#/bearbeiten?tarif=${name}/tariff.yaml&datum=${date}&datei=${name}/sheet.md.hbs`);
    await page.getByAltText(/^Seite 1 von/).evaluate((image) => image.decode());
    await page.getByRole("textbox", { name: "Inhalt von" }).press("Control+End");
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      await page.waitForTimeout(1500);
      // A word at typing speed, so that the server is still busy with the earlier letters.
      await page.keyboard.type("Wort", { delay: MS_PER_KEY });
      await page.evaluate(() => {
        window.followed = new Promise((resolve) => {
          let typed, id;
          const fetch = window.fetch.bind(window);
          // Only the picture of the PDF that was asked for after the last key counts.
          window.fetch = async (address, request) => {
            const isLast = typed !== undefined && address === "api/preview";
            const response = await fetch(address, request);
            if (isLast) [id, window.fetch] = [(await response.clone().json()).pdf.id, fetch];
            return response;
          };
          addEventListener("keydown", () => (typed = performance.now()), { once: true, capture: true });
          const image = document.querySelector(".page img");
          image.onload = () => image.currentSrc.includes(id) && resolve(performance.now() - typed);
        });
      });
      await page.keyboard.press("x");
      times.push(Math.round(await page.evaluate("followed")));
    }
    times.sort((one, other) => one - other);
    const pages = await page.locator(".page").count();
    console.log(`${name}, ${pages} pages: median ${times[ROUNDS >> 1]} ms, from ${times[0]} to ${times.at(-1)} ms`);
    await page.close();
  }
} finally {
  await browser.close();
  server.kill();
}
