import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { writeWhole } from "../../src/host/write.ts";
import { folderWith } from "../support/cli.js";
import { refusal } from "../support/memory.js";

const scanner = vi.hoisted(() => ({ refusals: 0 }));

vi.mock("node:fs", async (original) => {
  const fs = await original();
  const renameSync = (from, to) => {
    if (scanner.refusals-- > 0) throw Object.assign(new Error("operation not permitted"), { code: "EPERM" });
    fs.renameSync(from, to);
  };
  return { ...fs, renameSync };
});

test("a file that a virus scanner locks for a moment is written", () => {
  const path = join(folderWith({ "a.pdf": "old" }), "a.pdf");
  scanner.refusals = 3;
  writeWhole(path, "new");
  expect(readFileSync(path, "utf8")).toBe("new");
});

test("a file that stays locked is reported, and stays as it was", async () => {
  const folder = folderWith({ "a.pdf": "old" });
  scanner.refusals = Infinity;
  const [{ hint }] = await refusal(() => writeWhole(join(folder, "a.pdf"), "new"));
  expect(hint.en).toContain("close programs");
  expect(readdirSync(folder)).toEqual(["a.pdf"]);
  expect(readFileSync(join(folder, "a.pdf"), "utf8")).toBe("old");
});
