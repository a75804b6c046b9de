/** Holds each page of each example against its picture. After a wanted change, look at the pages and run with PICTURES=update. */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { buildSheet } from "../../src/app/build.ts";
import { diskWorld } from "../../src/host/disk.ts";
import { renderPages } from "../support/pages.js";
import { Report } from "../../src/values/diagnostic.ts";
import { ROOT } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";

const SHEETS = [
  ...EXAMPLES.map((example) => ({ ...example, name: example.id })),
  ...["sheet", "notice", "letter"].map((template) => ({ ...EXAMPLES[2], name: template, template })),
];

/** Less than this in a colour channel is the rasteriser's noise. One changed digit is far more. */
const NOISE = 24;

test.each(SHEETS)("$name looks as it did", async ({ name, tariff, date, template }) => {
  const { files } = await buildSheet(diskWorld, tariff, date, { template }, new Report());
  const pages = await renderPages(files[0].bytes, { dpi: 48 });
  const folder = join(ROOT, "test/examples/pictures", name);
  if (process.env.PICTURES === "update") {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    pages.forEach(({ width, height, rgba }, index) => {
      writeFileSync(
        join(folder, `${index + 1}.png`),
        PNG.sync.write({ width, height, data: Buffer.from(rgba) }, { colorType: 2, filterType: 0, deflateStrategy: 0 }),
      );
    });
  }
  expect(pages).toHaveLength(readdirSync(folder).length);
  const differs = ({ rgba }, index) => {
    const { data } = PNG.sync.read(readFileSync(join(folder, `${index + 1}.png`)));
    return data.length !== rgba.length || data.some((channel, at) => Math.abs(channel - rgba[at]) > NOISE);
  };
  expect(pages.flatMap((page, index) => (differs(page, index) ? `page ${index + 1}` : []))).toEqual([]);
});
