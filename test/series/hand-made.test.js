import { describe, expect, test } from "vitest";
import { Report } from "../../src/values/diagnostic.ts";
import { find, firstFault, valuesOf } from "./support.js";

const WINTER = "2024-12=169.2 2025-01=167.8";

describe("periods", () => {
  test.each(
    [
      ["2024", ["2024", "Jahr 2024", "2024.0"]],
      [
        "2024-Q4",
        [
          "2024-Q4",
          "2024Q4",
          "Q4 2024",
          "Q4/24",
          "Q4-2024",
          "4. Quartal 2024",
          "4. Vj. 2024",
          "IV/2024",
          "IV. Quartal 2024",
          "4Q24",
          "4th quarter 2024",
          "2024 Q4",
          "Quartal 4 2024",
          "2024_Quarter-4",
          "01.10.2024 - 31.12.2024",
        ],
      ],
      [
        "2024-10",
        [
          "2024-10",
          "2024/10",
          "2024M10",
          "202410",
          "2024.10",
          "10.2024",
          "10/2024",
          "10-2024",
          "10/24",
          "Okt 24",
          "Okt. 2024",
          "Oct-24",
          "Okt '24",
          "October 2024",
          "2024 Oktober",
          "2024-Oct",
          "Okt 24*",
          "Oktober 2024 1)",
          "01.10.2024",
          "31.10.2024",
          "45566",
          "01.10.2024 bis 31.10.2024",
        ],
      ],
      [
        "2024-10-15",
        [
          "15.10.2024",
          "15.10.24",
          "2024/10/15",
          "20241015",
          "15/10/2024",
          "10/15/2024",
          "15-Oct-24",
          "15. Oktober 2024",
          "Oct 15, 2024",
          "Di, 15.10.2024",
          "ab 15.10.2024",
          "2024-10-15 00:00:00",
          "2024-10-15T00:00:00Z",
          "15.10.2024 00:00",
        ],
      ],
      ["1999-03", ["Mrz 99", "Mär 99"]],
    ].flatMap(([period, spellings]) => spellings.map((spelling) => [spelling, period])),
  )("%s is %s", async (spelling, period) => {
    expect(await valuesOf(`Zeitraum;X\n${spelling};1,5\n`, "X")).toBe(`${period}=1.5`);
  });

  test.each([
    {
      heading: "Datum",
      dates: "01/02/2024 13/02/2024",
      periods: "2024-02-01 2024-02-13",
      why: "one date shows the day first",
    },
    {
      heading: "Datum",
      dates: "01/02/2024 01/13/2024",
      periods: "2024-01-02 2024-01-13",
      why: "one date shows the month first",
    },
    { heading: "ab", dates: "15.03.24 15.04.25", periods: "2024-03-15 2025-04-15", why: "recent years stand last" },
    { heading: "ab", dates: "01.01.24 01.01.25", periods: "2024-01 2025-01", why: "first days show the year last" },
    {
      heading: "Datum",
      dates: "15.11.23 15.12.23 15.01.25",
      periods: "2023-11-15 2023-12-15 2025-01-15",
      why: "the order of the rows shows the year last",
    },
    { heading: "Monat", dates: "1/1/2024 2/1/2024", periods: "2024-01 2024-02", why: "the heading says months" },
    {
      heading: "Datum",
      dates: "01/11/2024 01/12/2024 01/01/2025",
      periods: "2024-11 2024-12 2025-01",
      why: "months run over New Year",
    },
    {
      heading: "Quartal",
      dates: "01.01.2024 01.04.2024",
      periods: "2024-Q1 2024-Q2",
      why: "the heading says quarters",
    },
    { heading: "Jahr", dates: "31.12.2023 31.12.2024", periods: "2023 2024", why: "the heading says years" },
    {
      heading: "Datum",
      dates: "01.01.2024 01.04.2024",
      periods: "2024-01 2024-04",
      why: "missing months must not pass as quarters",
    },
    {
      heading: "Datum",
      dates: "01.10.2024 31.10.2024",
      periods: "2024-10-01 2024-10-31",
      why: "first and last days together are days",
    },
  ])("$dates: $why", async ({ heading, dates, periods }) => {
    const { observations } = await find(`${heading};X\n${dates.replaceAll(" ", ";1,5\n")};1,5`, "X");
    expect(observations.map(({ period }) => period).join(" ")).toBe(periods);
  });

  test("each series is monthly or daily by itself, and a last day is remembered", async () => {
    const file = "Datum;Lohn;Börse\n2024-02-29;3.100,00;30,0\n2024-03-15;;31,0\n";
    expect((await find(file, "Lohn")).observations).toMatchObject([{ period: "2024-02", datedAt: "2024-02-29" }]);
    expect(await valuesOf(file, "Börse")).toBe("2024-02-29=30.0 2024-03-15=31.0");
  });
});

describe("layouts", () => {
  test.each(
    Object.entries({
      plain: "Monat;X\n2024-12;169,2\n2025-01;167,8",
      "commas and points": "Monat,X\n2024-12,169.2\n2025-01,167.8",
      "commas and quoted commas": 'Monat, X\n2024-12, "169,2"\n2025-01, "167,8"',
      tabs: "Monat\tLeer\tX\r\n2024-12\t\t169,2\r\n2025-01\t\t167,8\r\n",
      "a sep= line": "sep=|\nMonat|X\n2024-12|169,2\n2025-01|167,8",
      "UTF-16": Buffer.from("\uFEFFMonat\tX\nDez 24\t169,2\nJän 25\t167,8", "utf16le"),
      "Windows-1252": Buffer.from("Monat;X\nDez 24;169,2\nJän 25;167,8", "latin1"),
      "titles and notes":
        "Indexwerte, Teil 1;\nStand:;20.10.2025\n;\nMonat;X\n2024-12;169,2\n;\n2025-01;167,8\n\nQuelle:;Amt\nGeprüft am;21.10.2025",
      "a title with a range of dates": "Zeitraum;01.12.2024;31.01.2025\n\nMonat;X;Y\n2024-12;169,2;1\n2025-01;167,8;2",
      "a note between the rows": "Monat;X\n2024-12;169,2\nab hier neu erfasst\n2025-01;167,8",
      "a mean and a total": "Monat;X\n2024-12;169,2\nMittelwert 2024;169,2\n2025-01;167,8\nSumme;337,0\nØ;168,5",
      "a date below": "Monat;X\n2024-12;169,2\n2025-01;167,8\nStand: 20.10.2025;Amt",
      "a separator too many at the end": "Monat;X;Y\n2024-12;169,2;5,5\n2025-01;167,8;6;",
      "newest first": "Monat;X\n2025-01;167,8\n2024-12;169,2",
      "a margin": ";;\n;Monat;X\n;2024-12;169,2\n;2025-01;167,8",
      "the period last": "X;Monat\n169,2;2024-12\n167,8;2025-01",
      "a counter in front": ",Monat,X\n0,2024-12,169.2\n1,2025-01,167.8",
      remarks: "Monat;Bemerkung;X;Quelle\n2024-12;neu;169,2;Amt\n2025-01;;167,8;Brief",
      "words in another column": "Monat;Y;X\n2024-12;;169,2\n2025-01;folgt;167,8",
      "a date of publication": "Monat;Stand;X\n2024-12;15.01.2025;169,2\n2025-01;14.02.2025;167,8",
      "from and until": "von;bis;X\n01.12.2024;31.12.2024;169,2\n01.01.2025;31.01.2025;167,8",
      "a row of units": "Monat;X;Gas\n;2020=100;ct/kWh\n2024-12;169,2;1\n2025-01;167,8;2",
      "a row of labels": ";X;Y\nMonat;Wärme;Gas\n2024-12;169,2;1\n2025-01;167,8;2",
      "a repeated header": "Monat;X\n2024-12;169,2\nMonat;X\n2025-01;167,8",
      "a second table below": "Monat;Y\n2024-11;1,0\n\nMonat;X\n2024-12;169,2\n2025-01;167,8",
      "a second table beside": "Monat;Y;;Monat;X\n2020-01;1,0;;2024-12;169,2\n2020-02;2,0;;2025-01;167,8",
      "tables named by their titles": "Y\nMonat;Wert\n2024-12;1,0\n\nX\nMonat;Wert\n2024-12;169,2\n2025-01;167,8",
      "year and month": "Jahr;Monat;X\n2024;Dezember;169,2\n2025;Januar;167,8\n;Februar;",
      "year and month as numbers": "Monat;Jahr;X\n12;2024;169,2\n1;2025;167,8",
      "years on rows of their own": "Monat;X\n2024\nDezember;169,2\n2025\nJanuar;167,8",
      "numbers in remarks": "Monat;X;Bemerkung\n2024-12;169,2;61241\n2025-01;167,8;3,5 %",
      "a block per period": "Reihe;Wert\nDezember 2024\nX;169,2\nY;1,0\nJanuar 2025\nX;167,8\nY;2,0",
      "blocks of years and months": ";X;Y\n2024\nDezember\nDG;169,2;1\n2025\nJanuar\nDG;167,8;2",
      "a year above the months of several series":
        "Jahr;Reihe;Monat;Wert\n2024;Y;Nov;1\n;;Dez;1\n;X;Jan;\n;;Dez;169,2\n2025;X;Jan;167,8",
      "a base in each remark": "Monat;X;Quelle\n2024-12;169,2;Amt, 2020=100\n2025-01;167,8;",
      across: "Zeitraum;Dez 24;Jan 25;Mittel\nY;1;2;1,5\nX;169,2;167,8;168,5",
      "across, as numbers": "Monat;12.2024;01.2025\nX;169,2;167,8",
      "across, with a unit": "Reihe;Einheit;2024-12;2025-01\nX;2020=100;169,2;167,8\nY;ct/kWh;1;2",
      "across, below years": ";2024;2025;\n;Dez;Jan;Feb\nX;169,2;167,8;",
      "across, a block per year": "Monat;Nov 24;Dez 24\nX;;169,2\n\nMonat;Jan 25;Feb 25\nX;167,8;",
      "years by months": "X\nJahr;Jan;Dez;Durchschnitt\n2024;;169,2;170,0\n2025;167,8;;",
      "years by numbered months": "X\nJahr;1;2;3;4;5;6;7;8;9;10;11;12\n2024;;;;;;;;;;;;169,2\n2025;167,8;;;;;;;;;;;",
      "months by years": "X\nMonat;2024;2025\nJanuar;;167,8\nDezember;169,2;",
      long: "Monat;Reihe;Wert\n2024-12;X;169,2\n2024-12;Y;1\n2025-01;X;167,8",
      "long, with the name last": "date,value,series\n2024-12,169.2,X\n2024-12,1,Y\n2025-01,167.8,X",
      "units and footnote marks": "Monat;X 1)\n2024-12;169,2 ct/kWh*\n2025-01;167,8²",
      "a rate beside the index": "Monat;X (Veränderung in %);X (%);X\n2024-12;1,0;1,0;169,2\n2025-01;2,0;2,0;167,8",
      placeholders: "Monat;X\n2024-10;-\n2024-11;x\n2024-12;169,2\n2025-01;167,8\n2025-02;...\n2025-03;n/a",
    }),
  )("%s", async (_, file) => {
    expect(await valuesOf(file, "X")).toBe(WINTER);
  });

  test.each([
    { file: "Jahr;X\n2023;2010\n2024;2050", values: "2023=2010 2024=2050", why: "a wage is no year" },
    { file: "Jahr;2023;2024\nY;1,0;2,0\nX;2010;2050", values: "2023=2010 2024=2050", why: "nor is it across" },
    {
      file: "Jahr,X\n2023,128.30000000000001\n2024,96.099999999999994",
      values: "2023=128.3 2024=96.1",
      why: "binary noise",
    },
    { file: "Jahr,X\n2024,1.2345678901234567", values: "2024=1.2345678901234567", why: "many digits are no noise" },
    { file: "Monat;X;Y;Status\n2024-01;1,5;2,5;vorläufig", values: "2024-01=1.5p", why: "a status for the whole row" },
    {
      file: "Reihe;2023;2024\nY;1,0;2,0\n\nLohn;2010;2050\nX;3,0;4,0",
      values: "2023=3.0 2024=4.0",
      why: "nor after an empty line",
    },
    { file: "Reihe;2024\nX;55", values: "2024=55", why: "one period across" },
    { file: "Jahr;Quartal;X\n2024;IV;1,5\n2025;1;2,5", values: "2024-Q4=1.5 2025-Q1=2.5", why: "year and quarter" },
    { file: "Zeitraum;X\n2024-01;1,5\n2024;2,5", values: "2024=2.5 2024-01=1.5", why: "units may be mixed" },
    { file: "Monat;X;Y\n2024-01;3.600;1,5", values: "2024-01=3600", why: "a clear number settles an unclear one" },
    {
      file: "Monat;X;Status\n2024-01;1,5;\n2024-02;2,5;vorläufig\n2024-03;3,5 p;",
      values: "2024-01=1.5 2024-02=2.5p 2024-03=3.5p",
      why: "provisional values",
    },
    { file: "Monat;Y;X\n2024-01;1,5;", values: "", why: "an empty column is a series without values" },
  ])("$why", async ({ file, values }) => {
    expect(await valuesOf(file, "X")).toBe(values);
  });

  test.each([
    "Monat;X\n2024-01;1,5\n2024-02;2,5*\n* vorläufiger Wert",
    "Monat;X\n2024-01;1,5²\n2024-02 1);2,5\n1) geschätzt\n2) berichtigt",
    "Monat;X\n2024-01;1,5\n2024-02 (vorläufig);2,5",
    "Monat;Status;X\n2024-01;Ist;1,5\n2024-02;Prognose;2,5",
    "Monat;X;Quelle;Status\n2024-01;1,5;Amt;e\n2024-02;2,5;Amt;p",
    "Monat;X;Bemerkung\n2024-01;1,5;nicht mehr vorläufig\n2024-02;2,5;laut Amt vorläufig",
    "Monat;X;Status;Y;Status\n2024-01;1,5;e;1;p\n2024-02;2,5;p;1;e",
  ])("only February is provisional in %j", async (file) => {
    expect(await valuesOf(file, "X")).toBe("2024-01=1.5 2024-02=2.5p");
  });

  test.each([
    "Monat;X\n2024-01;130,0\n\nBasis: 2015=100",
    "Monat;Y;X\nBasisjahr;2020;2015\n2024-01;110,0;130,0",
    "Monat;X;Quelle\n2024-01;130,0;Amt (2015=100)\n2024-02;131,0;",
    "Reihe;2023;2024;Bemerkung\nY;1,0;2,0;\nX;130,0;131,0;2015=100",
  ])("the base year is found in %j", async (file) => {
    expect((await find(file, "X")).base).toBe("2015=100");
  });

  test("the file names a series only if its heading does not", async () => {
    expect(await valuesOf({ "Erdgas.csv": "2024-12;169,2\n2025-01;167,8" }, "Erdgas")).toBe(WINTER);
    expect(await firstFault({ "Erdgas.csv": "Monat;Strom\n2024-12;1,0" }, "Erdgas")).toMatchObject({
      code: "unknown-series",
    });
  });
});

describe("faults", () => {
  test.each([
    { rows: "2024-01;166,,7", code: "not-a-number" },
    { rows: "2024-01;1O5,2", code: "not-a-number" },
    { rows: "2024-01;#NV", code: "not-a-number" },
    { rows: "2024-01;folgt", code: "not-a-number" },
    { rows: "2024-01;(5,0)", code: "not-a-number" },
    { rows: "2024-13;1,5", code: "not-a-period" },
    { rows: "1.6.202;3.2OO,00", code: "not-a-period" },
    { rows: "15.06.2025 3.200,00 €", code: "not-a-period" },
    { rows: "31.02.2024;1,5", code: "not-a-period" },
    { rows: "Okt0ber 2024;1,5", code: "not-a-period" },
    { rows: ";1,5", code: "not-a-period" },
    { rows: "2024-01,166,7", code: "not-a-period" },
    { rows: "2024-09-30T22:00:00Z;1,5", code: "not-a-period" },
    { rows: "24-10-01;1,5", code: "not-a-period" },
    { rows: "01.11.2024:1,5", code: "not-a-period" },
    { rows: "01.10.2024 - 30.11.2024;1,5", code: "not-a-period" },
    { rows: "01/02/2024;1,5", code: "ambiguous-date" },
    { rows: "2024-01;166;7", code: "stray-value" },
    { rows: "2024-01;;166,7", code: "stray-value" },
    { rows: '2024-01;"166,7', code: "broken-csv" },
  ])("$rows is $code wherever it stands", async ({ rows, code }) => {
    for (const line of [2, 3, 4]) {
      const lines = ["Datum;X", "2023-01;1,0", "2023-02;2,0"].toSpliced(line - 1, 0, rows);
      expect(await firstFault(lines.join("\n"), "X")).toMatchObject({ code, span: { file: "values.csv", line } });
    }
  });

  test.each([
    { file: "Monat;X\n2024-01;3.600", code: "ambiguous-number" },
    { file: "Monat,X\n2024-01,166,7", code: "stray-value" },
    { file: "Monat,X,Y\n2024-01,171,1,", code: "split-number" },
    { file: "Monat;Y;X\n2024-01;171,1;\n2024-02;;11,38 netto", code: "not-a-number" },
    { file: "Monat,X,Y\n2024-01,171,05", code: "split-number" },
    { file: "Monat,X,Y\n2024-01,170.2,115.9\n2024-02,171,1", code: "split-number" },
    { file: "Monat,Y,X\n2024-01,170.2,115.9\n2024-02,171,1", code: "split-number" },
    { file: "Monat;X;Y\n2024-01;171,1;11,20\n2024-02;11,38", code: "short-row" },
    { file: "Monat;Y;X\n2024-01;171,1;11,20\n2024-02;11,38", code: "short-row" },
    { file: "Monat;X;Y\n2024-01;171,1;\n2024-02;169;9;", code: "stray-value" },
    { file: "Monat;X;Y\n2024-01;171,1;\n2024-02;;169,9;", code: "stray-value" },
    { file: "ab;X\n01.03.2024;3.400,00\nStand 01.04.2025;3.600,00", code: "not-a-period" },
    { file: "ab;X\n01.03.2024;3.400,00\n*01.04.2025;3.600,00", code: "not-a-period" },
    { file: "Datum;X\n24.10.01;1,5", code: "ambiguous-date" },
    { file: "Datum;X\n24.12.01;1,5\n25.01.01;1,5", code: "ambiguous-date" },
    { file: "Datum;X\n24.10.15;1,5\n24.10.14;1,5", code: "ambiguous-date" },
    { file: "Datum;X\n24/10/31;1,5\n24/11/30;1,5", code: "ambiguous-date" },
    { file: "Monat;X\nJanuar;1,5", code: "not-a-period" },
    { file: "Jahr;Monat;X\n2024;Dezember;1,5\n;Januar;2,5", code: "not-a-period" },
    { file: "Reihe;Okt 2A;Nov 24;Dez 24\nX;1,5;2,5;3,5", code: "not-a-period" },
    { file: "Monat;X (2020=100)\n2024-01;0", code: "zero-index" },
    { file: "Monat;X\n2024-01;11,4 ct/kWh\n2024-02;114,0 €/MWh", code: "mixed-units" },
    { file: "Monat;Basis;X\n2024-01;2015;130,0\n2024-02;2020;120,0", code: "mixed-base-years" },
    { file: "Monat;X;Bemerkung\n2024-01;130,0;2015=100\n2024-02;120,0;2020=100", code: "mixed-base-years" },
    { file: "Monat;X\nBasis;2015=100\n2024-01;130,0\nBasis;2020=100\n2024-02;120,0", code: "mixed-base-years" },
    { file: "Monat;X\nBasis 2015=100\n2024-01;130,0\nBasis 2020=100\n2024-02;120,0", code: "mixed-base-years" },
    { file: "Jahr;Monat;X\n2024;November;1,5\n2O25;Januar;\n;Februar;2,5", code: "not-a-period" },
    { file: "Zeitraum;X\n1. Halbjahr 2024;1,5", code: "not-a-period" },
    { file: "Monat;X\n2024-01;1,5\n2024-01;1,6", code: "conflicting-values" },
    { file: "Monat;X;X\n2024-01;130,0;\n2024-02;;120,0", code: "heading-twice" },
    { file: "Monat,X,Bemerkung\n2024-01,171.1,\n2024-02,169,9,neu", code: "stray-value" },
    { file: "Monat;X;Bemerkung\n2024-01;171,1;neu\n2024-02;;169,9", code: "stray-value" },
    { file: "Monat\t\tX\tY\n2024-01\t171,1\t5,5\n2024-02\t169,9\t5,6", code: "stray-value" },
    { file: "2024\nMonat;X\nDezember;1,5\nJanuar;2,5", code: "not-a-period" },
    { file: "2024\nReihe;Nov;Dez;Jan\nX;1,5;2,5;3,5", code: "not-a-period" },
    { file: "Jahr;Monat;X\n2024;November;1,5\n;Februar;2,5", code: "not-a-period" },
    { file: "Reihe;Wert\n2024\nDezember\nX;1,5\nJanuar\nX;2,5", code: "not-a-period" },
    { file: "Monat;X;Bemerkung\n2023-12;171,1;\n2024-01;129,9;ab hier 2021=100", code: "mixed-base-years" },
    { file: 'Monat;X;Bemerkung\n2024-01;1,5;"neu\n2024-02;2,5;alt"', code: "broken-csv" },
    { file: "Sehr geehrte Damen und Herren", code: "no-series" },
    { file: "", code: "no-series" },
    { file: "%PDF-1.7", code: "unsupported-format" },
    { file: "<!DOCTYPE html><table>", code: "unsupported-format" },
    { file: Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), code: "unsupported-format" },
  ])("$file is $code", async ({ file, code }) => {
    expect(await firstFault(file, "X")).toMatchObject({ code });
  });

  test.each([
    { heading: "X", query: { names: ["X"], indexBase: "2020" } },
    { heading: "Wärmepreisindex", query: "Wärmepreisindex" },
  ])("a zero is no value of the index $heading, though a levy may be zero", async ({ heading, query }) => {
    const file = `Monat;${heading};Umlage\n2024-01;0;0`;
    expect(await firstFault(file, query)).toMatchObject({ code: "zero-index", span: { line: 2 } });
    expect(await valuesOf(file, "Umlage")).toBe("2024-01=0");
  });

  test.each([
    { file: "Jahr;X\n2023;11,38\n2024;11.385", faults: ["ambiguous-number"] },
    { file: "Jahr;X;Y\n2024;1,435;5.5", faults: ["ambiguous-number"] },
    { file: "Jahr;X;Y\n2024;3.600;11.38", faults: ["ambiguous-number"] },
    { file: "Jahr;X\n2023;3462.31\n2024;3.600", faults: ["ambiguous-number"] },
    { file: "Jahr;X\n2023;3462,31\n2024;3,600", faults: ["ambiguous-number"] },
    { file: "Jahr;X\n2023;0.985\n2024;1.125", faults: [] },
    { file: "ab;X\n01.02.23;1,5\n01.04.24;2,5\n25.07.01;3,5", faults: ["ambiguous-date"] },
    { file: "ab;X\n25.07.01;3,5\n01.04.2024;2,5", faults: ["ambiguous-date"] },
    { file: "ab;X\n15.07.05;1,5\n01.04.24;2,5\n15.04.25;3,5", faults: [] },
    { file: "Jahr,X,CO2\n2021,101.5,25\n2026,120.0,60", faults: [] },
    { file: "Jahr;X\n2023;3.462,31\n2024;3.600", faults: [] },
    { file: "Monat;X;Y\n2024-01;171,1;115,9\n2024-02;170,2", faults: ["short-row"] },
    { file: "Monat;Y;X\n2024-01;171,1;115,9\n2024-02;170,2", faults: ["short-row"] },
    { file: "Reihe;2023;2024;2025\nX;171,1;170,2", faults: ["short-row"] },
    { file: "Monat;X;Y\n2024-01;171,1;115,9\n2024-02;170,2;\n2024-03", faults: [] },
    { file: "Monat;X;Bemerkung\n2024-01;171,1;neu\n2024-02;170,2", faults: [] },
    { file: "Monat;X;Gas\n2024-01;171,1\n2024-02;170,2\n2024-03;;11,38", faults: ["short-row"] },
    { file: "Monat;Y;X\n2024-01;171,1\n2024-02;170,2\n2024-03;;11,38", faults: ["short-row"] },
    { file: "Monat;X;Lohn\n2024-01;171,1\n2024-02;3400,00\n2024-03;3500,00", faults: ["short-row"] },
    { file: "Jahr,X,CO2\n2021,101.5,25\n2026,120,60", faults: ["split-number"] },
    { file: "Jahr,X,Umlage\n2025,118.2,0.289\n2026,120,0", faults: ["split-number"] },
    { file: "Monat,X,Y\n2024-01,171,1\n2024-02,169,9", faults: ["split-number"] },
    { file: "Reihe,2024-01,2024-02\nX,171,1", faults: ["split-number"] },
    { file: "Monat,X,Y\n2024-01,170.2,100.2\n2024-02,171,99", faults: ["split-number"] },
    { file: "Jahr,X,Umlage\n2025,55,0.289\n2026,60,0", faults: ["split-number"] },
    { file: "Reihe,2024,2025\nX,45,55", faults: ["split-number"] },
    { file: "Jahr,X,Y,Z\n2024,45,55,101.5", faults: [] },
    { file: "Monat;Y;X\n2024-01;171,1;;\n2024-02;;11,38;", faults: [] },
    { file: "ab;X\n01.04.24;2,5\n25.06.30;3,5", faults: ["ambiguous-date"] },
    { file: "Datum;X\n19.06.15;2,5\n22.06.15;3,5", faults: [] },
    { file: "Datum;X\n31.12.19;2,5\n31.01.20;3,5", faults: [] },
    { file: "Jahr,X,Y\n2024,45,3600", faults: [] },
  ])("$file gives the errors $faults", async ({ file, faults }) => {
    const report = new Report();
    await find(file, "X", report).catch(report.absorb);
    expect([...new Set(report.diagnostics.map(({ code }) => code))]).toEqual(faults);
    expect(report.hasErrors).toBe(faults.length > 0);
  });

  test.each(["2024-01;1,,5", '2024-01;"1,5'])("empty lines count towards the line of %s", async (row) => {
    expect((await firstFault(`\n\nMonat;X\n\n2023-01;1,5\n \n\n${row}`, "X")).span.line).toBe(8);
  });

  test("points at the cell, also below a cell of several lines", async () => {
    const { span } = await firstFault('Monat;"Lange\nÜberschrift";X\n2024-01;"1;";1,,5', "X");
    expect(span).toMatchObject({ line: 3, column: 14, length: 4 });
  });

  test("faults and warnings concern only the series that is asked for", async () => {
    const [file, report] = ["Jahr;X;Y;Z\n2024;55;1,435;5S", new Report()];
    await find(file, "X", report);
    expect(report.diagnostics).toEqual([]);
    await find(file, "Y", report);
    expect(report.diagnostics).toMatchObject([{ severity: "warning", code: "assumed-decimal-comma" }]);
  });
});
