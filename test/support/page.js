/** Our page in real Chromium. Set SCREENSHOTS to a folder to keep a picture of each inspected screen. */
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { accessibilityViolations, launchBrowser, NARROW, WIDE } from "./browser.js";

/** Starts one browser for the calling file's tests. */
export function pageOpener() {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());
  return (served, hash) => open(browser, served, hash);
}

async function open(browser, served, hash = "") {
  const page = await browser.newPage({ viewport: WIDE, locale: "de-DE" });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(30_000);
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && complaints.push(message.text()));
  page.on("request", (request) => request.url().includes(served.url) || complaints.push(request.url()));
  await page.goto(served.url + hash);
  return {
    page,
    complaints,
    see: (text, within = page) => within.getByText(text).first().waitFor(),
    press: (name) => page.getByRole("button", { name, exact: true }).press("Enter"),
    step: async (name) => {
      const link = page.getByRole("navigation", { name: "Schritte" }).getByRole("link", { name });
      // A link has no address until the tariffs are loaded.
      const arrive = async () => {
        await link.and(page.locator("[href]")).press("Enter");
        return link.getAttribute("aria-current");
      };
      // The page takes no key until a dialog above it has closed.
      await expect.poll(arrive, { timeout: 30_000, interval: 200 }).toBe("step");
    },
    inspect: async (name) => {
      for (const size of [NARROW, WIDE]) {
        await page.setViewportSize(size);
        expect(await accessibilityViolations(page), name).toEqual([]);
        expect(await page.evaluate("document.documentElement.scrollWidth"), name).toBeLessThanOrEqual(size.width);
        if (process.env.SCREENSHOTS)
          await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${size.width}.png`), fullPage: true });
      }
    },
  };
}
