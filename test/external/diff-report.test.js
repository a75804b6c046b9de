/** The Änderungsübersicht is as accessible as the sheet. Needs veraPDF and poppler on the PATH. */
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { changesAsPdf, compare, sideOfTariff } from "../../src/app/diff.ts";
import { diskWorld } from "../../src/host/disk.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { changesOf, edited, TARIFF } from "../diff/support.js";
import { folderWith } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";

const CHANGED = edited(
  TARIFF,
  ["0,2 + 0,5", "0,3 + 0,4"],
  ["M0: 100,00", "M0: 90,00"],
  ["2,50", "3,00"],
  ["adjust: yearly", "adjust: yearly\n    charged: 12,00"],
);

const manyChanges = () =>
  changesOf(
    { day: "2025-01-01", text: "# Zahlung\n\nRechnungen sind nach 14 Tagen fällig." },
    { body: CHANGED, text: "# Zahlung\n\nRechnungen sind nach 7 Tagen fällig." },
  );

test("page one says what must be approved", async () => {
  const input = await changesAsPdf(diskWorld, await manyChanges());
  const page = execFileSync("pdftotext", ["-raw", "-l", "1", "-", "-"], { input, encoding: "utf8" });
  const words = page.replace(/[-\u00ad]\n/g, "").replace(/\s+/g, "");
  const points = [
    "Klausel geändert: Gewicht oder Zahl in der Formel „Arbeitspreis“",
    "Basiswert M0 von 100,00 auf 90,00",
    "§ 24 Abs. 4 Satz 4",
    "Mahnung von 2,50 € auf 3,00 €",
    "Verzicht oder Obergrenze: Arbeitspreis, 12,00 statt 12,78",
    "Wortlaut geändert: 1 Zahlung",
  ];
  for (const point of points) expect(words).toContain(point.replaceAll(" ", ""));
});

test("veraPDF passes it as PDF/A-3a and PDF/UA-1", async () => {
  const files = { "many.pdf": await changesAsPdf(diskWorld, await manyChanges()) };
  for (const { id, tariff, before, date } of EXAMPLES) {
    const on = (day) => sideOfTariff(diskWorld, tariff, day, {}, new Report());
    files[`${id}.pdf`] = await changesAsPdf(diskWorld, compare(await on(before), await on(date)));
  }
  const [cwd, names] = [folderWith(files), Object.keys(files)];
  for (const flavour of ["3a", "ua1"]) {
    const verdicts = execFileSync("verapdf", ["--flavour", flavour, "--format", "text", ...names], { cwd });
    expect(String(verdicts).match(/^PASS/gm)).toHaveLength(names.length);
  }
});
