/** Needs veraPDF and poppler on the PATH. */
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { forecast } from "../../src/index.ts";
import { folderWith } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";

test("each example's forecast is one page of PDF/A-3a and PDF/UA-1", async () => {
  const files = {};
  for (const { id, tariff, date } of EXAMPLES.filter((each) => !each.id.startsWith("muehlenau"))) {
    const input = await (await forecast(tariff, date)).toPdf();
    expect(String(execFileSync("pdfinfo", ["-"], { input })), id).toMatch(/^Pages: +1$/m);
    files[`${id}.pdf`] = input;
  }
  const [cwd, names] = [folderWith(files), Object.keys(files)];
  for (const flavour of ["3a", "ua1"]) {
    const verdicts = execFileSync("verapdf", ["--flavour", flavour, "--format", "text", ...names], { cwd });
    expect(String(verdicts).match(/^PASS/gm)).toHaveLength(4);
  }
});
