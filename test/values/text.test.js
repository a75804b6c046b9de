import { expect, test } from "vitest";
import { parseDay } from "../../src/values/day.ts";
import { besideFile, isSafeInFileName } from "../../src/values/files.ts";
import { lastDay, shiftPeriod } from "../../src/values/period.ts";
import { Source } from "../../src/values/source.ts";

const TEXT = "unit: „€“\r\nlabel: Wärme";

test.each([
  ["UTF-8 with a byte order mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16, big end first", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["Windows-1252", Buffer.from("unit: \x84\x80\x93\r\nlabel: W\xe4rme", "latin1")],
  ["separate accents, as macOS has them", Buffer.from(TEXT.normalize("NFD"))],
])("text is read from %s", (_, bytes) => {
  expect(Source.decode("t.yaml", bytes).text).toBe("unit: „€“\nlabel: Wärme");
});

test.each([
  ["1.1.2026", "2026-01-01"],
  ["29.02.2024", "2024-02-29"],
  ["29.02.2025", undefined],
  ["01.01.26", undefined],
  ["2026-13-01", undefined],
])("the date %s is %s", (text, day) => expect(parseDay(text)).toBe(day));

test("periods shift across years", () => {
  expect([shiftPeriod("2026-01", -6), shiftPeriod("2026-Q1", -2), lastDay("2024-02"), lastDay("2025-Q3")]).toEqual([
    "2025-07",
    "2025-Q3",
    "2024-02-29",
    "2025-09-30",
  ]);
});

test.each([
  ["netz/t.yaml", "../common/a.csv", "common/a.csv"],
  ["t.yaml", "daten\\a.csv", "daten/a.csv"],
  ["C:\\Tarife\\t.yaml", "a.csv", "C:/Tarife/a.csv"],
  ["\\\\server\\tarife\\t.yaml", "a.csv", "//server/tarife/a.csv"],
  ["/srv/t.yaml", "D:\\a.csv", "D:/a.csv"],
  ["/t.yaml", "a.csv", "/a.csv"],
  ["../t.yaml", "../a.csv", "../../a.csv"],
])("in %s, the path %s is %s", (file, path, resolved) => expect(besideFile(file, path)).toBe(resolved));

test("an id cannot lead out of its folder", () => {
  expect(["Netz Süd 2", "../x", "a/b", "a\\b", "C:x", ".git", ""].map(isSafeInFileName)).toEqual([
    true,
    false,
    false,
    false,
    false,
    false,
    false,
  ]);
});
