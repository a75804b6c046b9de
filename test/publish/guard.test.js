import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { writeWhole } from "../../src/host/write.ts";
import { buildAll, publish } from "../../src/index.ts";
import { preisblatt } from "../support/cli.js";
import { APPROVED, contentsOf, refusalOf, supplier, TARIFF } from "./support.js";

async function published(contents) {
  const office = supplier(contents);
  for (const day of ["2025-01-01", "2026-01-01"]) await publish(office.nord, day, APPROVED);
  return office;
}

test.each([
  "build nord.yaml --date 2026-01-01 --out archive",
  "build nord.yaml --date 2027-01-01 --out archive --format html,pdf",
  "diff nord.yaml@2026-01-01 --pdf archive/internal/nord-2026-01-01.aenderungen.pdf",
  "preview . --date 2027-01-01 --out archive/replaced",
])(
  "%s is refused",
  async (command) => {
    const { folder } = await published();
    const before = contentsOf(folder);
    expect(await preisblatt(folder, command.split(" "))).toMatchObject({
      exit: 2,
      stderr: expect.stringContaining("lies in the archive"),
    });
    expect(contentsOf(folder)).toEqual(before);
  },
  60_000,
);

test("a draft leaves the published sheets alone", async () => {
  const { at, nord } = await published();
  const before = contentsOf(at("archive"));
  await buildAll(nord, ["2026-01-01"], { out: at("archive"), draft: true });
  expect(contentsOf(at("archive"))).toMatchObject(before);
});

test("an archive under another name is known by its mark, also through a link", async () => {
  const { at } = await published({ "nord.yaml": `archive: fertig\n${TARIFF}` });
  symlinkSync(at("fertig"), at("kurz"), "junction");
  for (const path of ["fertig/nord-2025-01-01.pdf", "kurz/internal/nord-2025-01-01.log.json"])
    expect(() => writeWhole(at(path), "")).toThrow("lies in the archive");
});

test("one that was filled by hand is known by the tariff that names it", async () => {
  const { at, nord } = supplier({ "nord.yaml": `archive: fertig\n${TARIFF}`, "fertig/liesmich.txt": "" });
  expect(await refusalOf(buildAll(nord, ["2025-01-01"], { out: at("fertig") }))).toEqual(["in-archive"]);
});

test("a project that merely lies below a folder called archive builds as ever", async () => {
  const { at, nord } = supplier();
  const build = () => buildAll(nord, ["2025-01-01"], { out: at("archive/alt/out") });
  expect([(await build()).ok, (await build()).ok]).toEqual([true, true]);
});
