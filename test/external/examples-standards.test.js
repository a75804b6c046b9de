/** Needs veraPDF on the PATH. */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, preisblatt } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";

const DOCUMENTS = [[], ["--template", "sheet", "--draft"], ["--template", "notice"], ["--template", "letter"]];

test("every document of every example passes veraPDF as PDF/A-3a and as PDF/UA-1", async () => {
  const folder = folderWith();
  for (const { tariff, date } of EXAMPLES) {
    await Promise.all(DOCUMENTS.map((options) => preisblatt(folder, ["build", tariff, "--date", date, ...options])));
  }
  const files = readdirSync(join(folder, "out")).filter((name) => name.endsWith(".pdf"));
  expect(files).toHaveLength(EXAMPLES.length * DOCUMENTS.length);
  for (const flavour of ["3a", "ua1"]) {
    const { stdout } = spawnSync("verapdf", ["--flavour", flavour, "--format", "text", "-v", ...files], {
      cwd: join(folder, "out"),
      encoding: "utf8",
    });
    expect(
      stdout
        .trim()
        .replace(/^PASS .*/gm, "PASS")
        .split("\n"),
    ).toEqual(files.map(() => "PASS"));
  }
});
