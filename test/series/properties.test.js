import fc from "fast-check";
import { expect, test } from "vitest";
import { listSeries } from "../../src/app/series.ts";
import { InputError } from "../../src/values/diagnostic.ts";
import { memoryFiles } from "../support/memory.js";
import { firstFault, stored, valuesOf, workbook, zipOf } from "./support.js";

const SETTINGS = { seed: 1, numRuns: 200 };

test("a table gives the same values down and across, whatever they are", async () => {
  // Whole numbers around 2000 look like years, and 10.2024 like a month.
  const value = fc.oneof(
    fc.integer({ min: 1890, max: 2210 }).map(String),
    fc.constantFrom("", "10.2024", "1", "12", "171.10"),
  );
  const periods = fc.constantFrom(
    ["2023", "2024", "2025"],
    ["2024-11", "2024-12", "2025-01"],
    ["2024-Q3", "2024-Q4", "2025-Q1"],
  );
  const column = fc.array(value, { minLength: 3, maxLength: 3 }).filter((values) => values.some(Boolean));
  const property = fc.asyncProperty(periods, column, column, async (labels, gas, wage) => {
    const across = [
      ["Zeitraum", ...labels],
      ["Gas", ...gas],
      ["Lohn", ...wage],
    ];
    const down = across[0].map((_, index) => across.map((row) => row[index]));
    for (const [name, values] of Object.entries({ Gas: gas, Lohn: wage })) {
      const expected = values.flatMap((each, index) => (each ? `${labels[index]}=${each}` : [])).join(" ");
      for (const rows of [down, across])
        expect(await valuesOf(rows.map((row) => row.join(";")).join("\n"), name)).toBe(expected);
    }
  });
  await fc.assert(property, SETTINGS);
});

test("any jumble of cells is read or refused with a message", async () => {
  const cell = fc.constantFrom(
    "",
    "",
    "Monat",
    "Jahr",
    "2024",
    "2024-10",
    "Mai",
    "Q1",
    "1,5",
    "7",
    "...",
    "e",
    "Gas",
    "CC13-77",
    "2020=100",
    "Summe",
    '"',
  );
  const property = fc.asyncProperty(fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 8 }), async (rows) => {
    const files = memoryFiles({ "a.csv": rows.map((row) => row.join(";")).join("\n") });
    const outcome = await listSeries(files, ["a.csv"]).catch((thrown) => thrown);
    expect(outcome instanceof InputError || outcome.series?.length + outcome.diagnostics?.length > 0).toBe(true);
  });
  await fc.assert(property, { ...SETTINGS, numRuns: 1000 });
});

test("a zip or workbook with a changed byte is refused, or gives the same values", async () => {
  const rows = [
    ["Monat", "X"],
    [stored("45566", "month"), stored("171.1")],
  ];
  const archive = fc.constantFrom(workbook({ Werte: rows }), zipOf({ "a.csv": "Monat;X\n2024-10;171,1" }));
  const property = fc.asyncProperty(archive, fc.nat(), fc.nat(255), async (bytes, at, byte) => {
    const outcome = await valuesOf(bytes.with(at % bytes.length, byte), "X").catch((thrown) => thrown);
    if (!(outcome instanceof InputError)) expect(outcome).toBe("2024-10=171.1");
  });
  await fc.assert(property, SETTINGS);
});

test.each([
  { why: "lines", file: "\n".repeat(2_000_001) },
  { why: "cells in a line", file: ";".repeat(2_000_001) },
  { why: "merged cells", file: workbook({ Werte: [["", stored("1")]] }, { merged: ["B1:A99999999999"] }) },
])("too many $why are refused", async ({ file }) => {
  expect(await firstFault(file, "X")).toMatchObject({ code: "too-many-cells" });
});

test("a very long note does not stall the reading", async () => {
  const notes = ["( ", "a ", "*"].map((piece) => `${piece.repeat(200_000)}1`).join("\n");
  expect(await valuesOf(`Monat;X\n2024-10;171,1\n${notes}`, "X")).toBe("2024-10=171.1");
});
