import { expect, test } from "vitest";
import { MANIFEST_FORMATS } from "../../src/app/batch/manifest.ts";
import { refusal } from "../support/memory.js";
import { DAY, planned, TARIFF } from "./support.js";

const stems = (sheets) => sheets.flatMap(({ stem }) => stem ?? []);

test("shards share out the sheets, each exactly once", async () => {
  const files = { "n/a.yaml": TARIFF, "n/b.yaml": TARIFF, c: "id\n1\n2\n" };
  const batch = { paths: ["n"], days: ["2027-01-01", DAY, DAY], contracts: "c" };
  const whole = stems(await planned(files, batch));
  expect(whole.slice(0, 3)).toEqual(["a-1-2026-01-01", "a-1-2027-01-01", "a-2-2026-01-01"]);
  const parts = await Promise.all([1, 2, 3].map((index) => planned(files, { ...batch, shard: { index, count: 3 } })));
  expect(parts.map(({ length }) => length)).toEqual([3, 3, 2]);
  expect(stems(parts.flat()).sort()).toEqual(whole);
});

test("two tariffs never get one file, even if they fall into different shards", async () => {
  const files = { "n/Ost.yaml": TARIFF, "n/s/ost.yaml": TARIFF, "n/west.yaml": TARIFF };
  const sheets = await planned(files, { paths: ["n"], shard: { index: 1, count: 2 } });
  expect(sheets.map(({ stem, faults }) => stem ?? faults[0])).toEqual([
    "same-file n/s/ost.yaml n/Ost.yaml",
    "west-2026-01-01",
  ]);
});

test("ids of tariffs and contracts that join to one name clash too", async () => {
  const files = { "n/a.yaml": TARIFF, "n/a-b.yaml": TARIFF, c: "id\nb-c\nc\n" };
  expect(stems(await planned(files, { paths: ["n"], contracts: "c" }))).toEqual([`a-b-b-c-${DAY}`, `a-c-${DAY}`]);
});

test("a folder without tariffs is no success", async () => {
  expect(await refusal(() => planned({ "n/x.txt": "" }, { paths: ["n"] }))).toMatchObject([{ code: "no-tariffs" }]);
});

test("in the manifest's CSV, text cannot become a formula, and a credit stays a number", () => {
  const price = { id: "AP", label: '=SUM(A1;"x")', unit: "@€", net: "-2.50", gross: "-2.98", vat: "19", text: null };
  const sheet = {
    subject: { path: "t.yaml", id: "t", contractId: "+49", day: DAY },
    isBuilt: true,
    files: [{ name: "-t.pdf", sha256: "ab" }],
    prices: [price],
    diagnostics: [],
  };
  expect(MANIFEST_FORMATS.find(({ ending }) => ending === "csv").entry(sheet)).toBe(
    `t;'+49;${DAY};built;'-t.pdf;ab;AP;"'=SUM(A1;""x"")";'@€;-2,50;-2,98;19;\r\n`,
  );
});
