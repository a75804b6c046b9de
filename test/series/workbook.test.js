import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { MAX_UNPACKED_BYTES } from "../../src/series/limits.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { find, firstFault, spelt, stored, valuesOf, workbook, zipOf } from "./support.js";

const column = (...cells) =>
  workbook({ Werte: [["Jahr", "X"], ...cells.map((cell, index) => [stored(2020 + index), cell])] });

test.each([
  { cells: [stored("128.30000000000001")], amounts: "128.3", why: "binary noise above" },
  { cells: [stored("96.099999999999994")], amounts: "96.1", why: "binary noise below" },
  { cells: [stored("2.8899999999999999E-3")], amounts: "0.00289", why: "an exponent" },
  { cells: [stored("96.1"), stored("98")], amounts: "96.1 98.0", why: "the places of the column" },
  { cells: [stored("3462.3", "euro")], amounts: "3462.30", why: "the places of the format" },
  { cells: [stored("1.435"), "2,5"], amounts: "1.435 2.5", why: "a stored number is never ambiguous" },
  {
    cells: [{ xml: "><f>A1*2</f><v>7.5</v>" }, { xml: 't="str"><f>""</f><v></v>' }],
    amounts: "7.5",
    why: "results of formulas",
  },
  { cells: [stored("167.183", "tenths")], amounts: "167.183", warning: "hidden-places", why: "no digit is dropped" },
  {
    cells: [stored("3.5000000000000003E-2", "percent")],
    amounts: "3.5",
    warning: "percent-as-written",
    why: "as shown",
  },
])("$amounts: $why", async ({ cells, amounts, warning }) => {
  const report = new Report();
  expect(spelt(await find(column(...cells), "X", report)).replace(/\d{4}=/g, "")).toBe(amounts);
  expect(report.diagnostics[0]?.code).toBe(warning);
});

test.each([
  { cell: { xml: "><f>A1*2</f>" }, why: "a formula that was never computed" },
  { cell: { xml: 't="e"><v>#DIV/0!</v>' }, why: "an error" },
  { cell: stored("45566", "date"), why: "a value that became a date" },
])("$why is no value", async ({ cell }) => {
  const fault = await firstFault(column(stored("1.5"), cell), "X");
  expect(fault).toMatchObject({
    code: "not-a-number",
    span: { line: 3, excerpt: expect.stringContaining("Werte!B3") },
  });
});

test("date cells, counted from 1900 or 1904", async () => {
  const sheets = {
    Werte: [
      ["Datum", "X"],
      [stored("45566", "date"), stored("1.5")],
      [stored("45611", "month"), stored("2.5")],
    ],
  };
  expect(await valuesOf(workbook(sheets), "X")).toBe("2024-10=1.5 2024-11=2.5");
  expect(await valuesOf(workbook(sheets, { properties: 'date1904="1"' }), "X")).toBe("2028-10-02=1.5 2028-11=2.5");
});

test("sheets add to one another, name their series, or are passed over", async () => {
  const file = workbook({
    Hinweise: [["Bitte monatlich pflegen"]],
    2024: [
      ["Monat", "X"],
      ["Dezember", stored("1.5")],
    ],
    2025: [
      ["Monat", "X"],
      ["Januar", stored("2.5")],
    ],
    Erdgas: [
      ["Datum", "Preis"],
      ["15.01.2025", stored("11.38")],
    ],
  });
  expect(await valuesOf(file, "X")).toBe("2024-12=1.5 2025-01=2.5");
  expect(await valuesOf(zipOf({ "mappe.xlsx": file }), "Erdgas")).toBe("2025-01-15=11.38");
});

test("a merged value holds for each of its periods", async () => {
  const rows = [["Titel"], ["Monat", "X"], ["2024-01", stored("1.5")], ["2024-02"]];
  expect(await valuesOf(workbook({ Werte: rows }, { merged: ["A1:B1", "B3:B4"] }), "X")).toBe(
    "2024-01=1.5 2024-02=1.5",
  );
});

test("too many cells and too large a content are refused", async () => {
  const huge = workbook({ Werte: [[stored("1")]] }, { merged: ["A1:XFD1048576"] });
  expect(await firstFault(huge, "X")).toMatchObject({ code: "too-many-cells" });
  const zip = Buffer.from(zipSync({ "a.csv": new Uint8Array(2 ** 18) }, { level: 0 }));
  zip.writeUInt32LE(MAX_UNPACKED_BYTES + 1, zip.indexOf("PK\x01\x02") + 24);
  expect(await firstFault(zip, "X")).toMatchObject({ code: "file-too-large" });
});

test("OpenDocument gets a message that says what to do", async () => {
  const fault = await firstFault(zipOf({ mimetype: "application/vnd.oasis.opendocument.spreadsheet" }), "X");
  expect([fault.code, fault.hint.en]).toEqual(["unsupported-format", expect.stringContaining("XLSX")]);
});

test("the 0 that a script stores for a formula is no result, though a computed 0 is", async () => {
  const sheets = {
    Werte: [
      ["Jahr", "X"],
      ["2024", { xml: "><f>C1*2</f><v>0</v>" }],
    ],
  };
  expect(await valuesOf(workbook(sheets), "X")).toBe("2024=0");
  const fault = await firstFault(workbook(sheets, { calculation: 'fullCalcOnLoad="1"' }), "X");
  expect(fault.message.en).toBe('The formula "=C1*2" was never computed.');
});

test("a hidden sheet gives no value", async () => {
  const sheets = {
    Werte: [
      ["Jahr", "X"],
      ["2024", "1,5"],
    ],
    Entwurf: [
      ["Jahr", "X"],
      ["2025", "2,5"],
    ],
  };
  expect(await valuesOf(workbook(sheets, { hidden: ["Entwurf"] }), "X")).toBe("2024=1.5");
});

test("a raised footnote digit is no decimal", async () => {
  const xml = 't="inlineStr"><is><r><t>98,4</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r></is>';
  expect(await valuesOf(column({ xml }, "99,1"), "X")).toBe("2020=98.4 2021=99.1");
});
