/** The print file in real Chromium. */
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { COLUMNS, HEAT, lineOf } from "../batch/letters-support.js";
import { pageOpener } from "../support/page.js";
import { serve } from "../support/served.js";

const open = pageOpener();

test("a clerk picks the contracts, mends a slip, and downloads the letters by postcode", async () => {
  const { page, inspect } = await open(await serve({ "t.yaml": HEAT }), "#/vorschau?tarif=t.yaml&datum=2026-01-01");
  const downloads = page.getByRole("region", { name: "Herunterladen" });
  const print = async (name, use) => {
    const buffer = Buffer.from([COLUMNS, lineOf("A", "99084"), lineOf("B", "01067", use)].join("\r\n"), "latin1");
    await downloads.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer });
    await downloads.getByText(`${name} (Verträge: 2)`).waitFor();
    await downloads.getByRole("button", { name: "Druckdatei herunterladen" }).click();
  };
  await print("kunden.csv", "27");
  expect(await downloads.getByRole("alert").textContent()).toMatch(/27 kWh im Jahr.*kunden\.csv, Zeile 3/);

  const [file] = await Promise.all([page.waitForEvent("download"), print("neu.csv", "27000")]);
  expect(file.suggestedFilename()).toBe("briefe-2026-01-01.pdf");
  expect(execFileSync("pdftotext", [await file.path(), "-"], { encoding: "utf8" }).match(/Kundin [AB]/g)).toEqual([
    "Kundin B",
    "Kundin A",
  ]);
  await downloads.getByText("Briefe: 2, Blätter: 2.").waitFor();
  await inspect("letters");
});
