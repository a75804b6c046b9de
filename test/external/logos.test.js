import { afterAll, beforeAll, expect, test } from "vitest";
import { PNG } from "pngjs";
import { DRAWN } from "../pdf/logos.js";
import { render } from "../pdf/support.js";
import { launchBrowser } from "../support/browser.js";
import { documentOf, logoOf, plainStyle } from "../support/documents.js";
import { renderPages } from "../support/pages.js";

/** Both draw two pixels to the millimetre. */
const [WIDTH, HEIGHT, DPI] = [120, 40, 50.8];
/** Edges are smoothed differently, so this share of the pixels may be further apart than the noise. */
const [NOISE, EDGES] = [16, 0.06];

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

test.each(Object.entries(DRAWN))("the PDF draws what Chromium draws: %s", async (_, source) => {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
  await page.setContent(
    `<body style="margin:0"><img width="${WIDTH}" src="data:image/svg+xml;base64,${btoa(source)}">`,
  );
  const { data } = PNG.sync.read(await page.screenshot());

  const logo = logoOf("svg", source, { align: "left", widthMm: WIDTH / 2 });
  const [{ width, rgba }] = await renderPages(await render(documentOf([]), { ...plainStyle, logo }), { dpi: DPI });
  const { top, left } = plainStyle.marginsMm;
  const differing = Array.from({ length: WIDTH * HEIGHT }, (__, at) => at).filter((at) => {
    const inPdf = (2 * top + Math.floor(at / WIDTH)) * width + 2 * left + (at % WIDTH);
    return [0, 1, 2].some((channel) => Math.abs(data[4 * at + channel] - rgba[4 * inPdf + channel]) > NOISE);
  });
  expect(differing.length / (WIDTH * HEIGHT)).toBeLessThan(EDGES);
});
