import { describe, expect, test } from "vitest";
import { find, firstFault, flatFile, spelt, valuesOf, zipOf } from "./support.js";

const FOOTER = '__________\n"Dezember 2024: \nEine Fußnote; 12,5"\n© Amt, 2025\nStand: 17.09.2025 / 09:53:47\n';

describe("flat files", () => {
  const file = flatFile([
    { period: "2025-02", value: "167,2", flag: "p" },
    { period: "2025-01", value: "-1,2", unit: "%", measure: "PREIS1;in" },
    { period: "2025-01", value: "167,8", flag: "r" },
    { period: "2025-01", value: "99,9", code: "CC13-770", label: "Anderes" },
    ...["...", ".", "-", "x", "/"].map((value, index) => ({ period: `2025-0${index + 3}`, value, flag: "" })),
  ]);

  test.each(["CC13-77", "cc13-77", "WÄRME PREISINDEX", "CC13-77 Wärmepreisindex"])(
    "%s finds the index alone",
    async (name) => {
      const series = await find(file, name);
      expect([spelt(series), series.base]).toEqual(["2025-01=167.8 2025-02=167.2p", "2020=100"]);
    },
  );

  test("a zip reads like the file in it, unless it is damaged", async () => {
    const zip = zipOf({ "61111-0006_de_flat.csv": file, "__MACOSX/._x.csv": "\0" });
    expect(await valuesOf(zip, "CC13-77")).toBe(await valuesOf(file, "CC13-77"));
    expect(await firstFault(zip.subarray(0, 200), "CC13-77")).toMatchObject({ code: "damaged-file" });
    const flipped = zip.map((byte, index) => (index === 200 ? byte ^ 1 : byte));
    expect(await firstFault(flipped, "CC13-77")).toMatchObject({ code: "damaged-file" });
  });

  test("a download that broke off is refused", async () => {
    const cut = file.slice(0, file.indexOf("167,8") + 2);
    expect(await firstFault(cut, "CC13-77")).toMatchObject({ code: "cut-off-row", span: { line: 4 } });
  });

  test("a file of rates has no index", async () => {
    const rates = flatFile([{ period: "2025-01", value: "1,2", unit: "%", measure: "PREIS1;in" }]);
    expect(await firstFault(rates, "CC13-77")).toMatchObject({ code: "no-series" });
  });

  test("several measures need `measure`, and the message offers them", async () => {
    const branch = { period: "2024-Q4", code: "WZ08-D", label: "Energieversorgung" };
    const wages = flatFile([
      { ...branch, value: "112.4", measure: "VST001;Stundenverdienste" },
      { ...branch, value: "113.0", measure: "VST002;Monatsverdienste" },
    ]);
    const { code, hint } = await firstFault(wages, "WZ08-D");
    expect([code, hint.en]).toEqual(["ambiguous-series", expect.stringContaining("measure: Monatsverdienste")]);
    expect(await valuesOf(wages, { names: ["WZ08-D"], measure: "Monatsverdienste" })).toBe("2024-Q4=113.0");
    expect(await valuesOf(wages, { names: ["WZ08-D", "VST001"] })).toBe("2024-Q4=112.4");
  });

  test.each([
    "Statistik_Code;Statistik_Label;Zeit_Code;Zeit_Label;Zeit;1_Merkmal_Code;1_Merkmal_Label;1_Auspraegung_Code;1_Auspraegung_Label",
    "statistics_code;statistics_label;time_code;time_label;time;1_variable_code;1_variable_label;1_variable_code;1_variable_code",
  ])("the old layout: %s", async (header) => {
    const old = `${header};Index__CH0004;Index__CH0004__q;PREIS1__Der_Index__2015=100;PREIS1__Der_Index__q
61111;Preise;JAHR;Jahr;2022;CC13A5;Zwecke;CC13-0455;    Fernwärme;+4,0;e;121,5;s
61111;Preise;JAHR;Jahr;2023;CC13A5;Zwecke;CC13-0455;    Fernwärme;.;;...;`;
    const series = await find(old, { names: ["CC13-0455"], measure: "Der Index" });
    expect([spelt(series), series.base, series.label]).toEqual(["2022=121.5p", "2015=100", "Fernwärme"]);
    expect(await valuesOf(old, "Fernwärme")).toBe("2022=121.5p");
  });
});

describe("tables", () => {
  test.each(
    Object.entries({
      "down, with flags and rates": `;;CC13-77 Wärme;;;\n;;Index;;Veränderung zum Vormonat;\n;;2020=100;2020=100;in (%);in (%)
2024;Dezember;169,2;e;+0,4;e\n2025;Januar;167,8;p;-;\n;Februar;...;;...;`,
      "down, with code and label in two rows": `Index (2020=100);;;\n;;Positionen;;;\n;;CC13-76;;CC13-77;\n;;Strom;;Wärme;
2024;Dezember;1,0;e;169,2;e\n2025;Januar;2,0;e;167,8;p`,
      "across, with flags": `Index (2020=100);;;\n;;2024;;2025;;;\n;;Dezember;;Januar;;Februar;
CC13-76;Strom;1,0;e;2,0;e;...;\nCC13-77;  Wärme;169,2;e;167,8;p;...;`,
      "across, with repeated headings": `Index (2020=100);;;\n;;2024;2024;2025;2025\n;;December;December;January;January
CC13-77;Heat;169.2;e;167.8;p`,
      "codes and years down, months across": `Index (2020=100);;;\n;;;Januar;;Dezember;
CC13-76;Strom;2024;1,0;e;2,0;e\n;;2025;3,0;e;...;\nCC13-77;Wärme;2024;.;;169,2;e\n;;2025;167,8;p;...;`,
      "years as lines between the rows": `Index (2020=100);;;\n;;Januar;;Dezember;
2024;;;;;\nCC13-76;Strom;1,0;e;2,0;e\nCC13-77;Wärme;.;;169,2;e\n2025;;;;;\nCC13-76;Strom;1,0;e;2,0;e\nCC13-77;Wärme;167,8;p;...;`,
      "codes as lines between the rows": `;;Index;\n;;2020=100;
CC13-76 Strom;;;\n2024;Dezember;1,0;e\nCC13-77 Wärme;;;\n2024;Dezember;169,2;e\n2025;Januar;167,8;p`,
      "code and label as lines between the rows": `;;Index;\n;;2020=100;
CC13-76;Strom;;\n2024;Dezember;1,0;e\nCC13-77;Wärme;;\n2024;Dezember;169,2;e\n2025;Januar;167,8;p`,
      "one code, as a line above the rows": `;;Preisindex;\n;;2020=100;\nCC13-77 Wärme;;;\n2024;Dezember;169,2;e\n2025;Januar;167,8;p`,
      "one code, in the title": `CC13-77 Wärme;;;\n;;Preisindex;\n;;2020=100;\n2024;Dezember;169,2;e\n2025;Januar;167,8;p`,
      "measures as lines between the rows": `;;2024;;2025;\n;;Dezember;;Januar;
Veränderung zum Vorjahresmonat (in (%));;;\nCC13-77;Wärme;1,0;e;2,0;e\nIndex (2020=100);;;\nCC13-77;Wärme;169,2;e;167,8;p`,
      "measures and units in front": `;;;;2024;;2025;\n;;;;Dezember;;Januar;
CC13-77;Wärme;Index;2020=100;169,2;e;167,8;p\n;;Veränderung zum Vormonat;in (%);1,0;e;2,0;e`,
      "periods and codes down": `;;;;Index;\n;;;;2020=100;
2024;Dezember;CC13-76;Strom;1,0;e\n;;CC13-77;Wärme;169,2;e\n2025;Januar;CC13-76;Strom;2,0;e\n;;CC13-77;Wärme;167,8;p`,
    }),
  )("%s", async (_, table) => {
    const series = await find(
      `Tabelle: 61111-0006\nPreise: Deutschland, Monate;;;\nDeutschland;;;\n${table}\n${FOOTER}`,
      "CC13-77",
    );
    expect([spelt(series), series.base]).toEqual(["2024-12=169.2 2025-01=167.8p", "2020=100"]);
  });

  test("quarters, and a measure that only the title names", async () => {
    const table = `Tarifindex (2020=100);;\n;;2024;\n;;3. Quartal;4. Quartal\nWZ08-D;Energie;111,0;112,4\n${FOOTER}`;
    expect(await valuesOf(table, { names: ["WZ08-D"], measure: "Tarifindex" })).toBe("2024-Q3=111.0 2024-Q4=112.4");
  });

  test("a region goes by its number or its name", async () => {
    const table = `Index (2020=100);;\n;;2023;2024\n05;Nordland;116,0;118,5\n06;Südland;117,0;119,5\n${FOOTER}`;
    expect(await valuesOf(table, "06")).toBe("2023=117.0 2024=119.5");
    expect(await valuesOf(table, "Südland")).toBe("2023=117.0 2024=119.5");
  });

  test("a table of rates is not taken for the index, but can be asked for", async () => {
    const table = `Veränderung zum Vorjahr (in (%));;\n;;2023;2024\nCC13-77;Wärme;5,0;6,0\n${FOOTER}`;
    expect(await firstFault(table, "CC13-77")).toMatchObject({ code: "unknown-series" });
    expect(await valuesOf(table, { names: ["CC13-77"], measure: "Veränderung zum Vorjahr" })).toBe("2023=5.0 2024=6.0");
  });
});

test("a flat file may state the base year in the label of a variable", async () => {
  const file = [
    "statistics_code;time;1_variable_attribute_code;1_variable_attribute_label;value;value_unit;value_variable_code;value_variable_label",
    "81000;2024;KETTE;Kettenindex (2020=100);104,3;jew. ME;BIP;Produkt",
  ].join("\n");
  expect((await find(file, "KETTE")).base).toBe("2020=100");
});

test.each(
  Object.entries({
    "months as lines, years across": ";;2024;2025\nJanuar\nCC13-77;Wärme;...;167,8\nDezember\nCC13-77;Wärme;169,2;...",
    "years as lines, codes and months down":
      ";;;Index\n2024\nCC13-77;Wärme;Dezember;169,2\nCC13-76;Strom;Dezember;1,0\n2025\nCC13-77;Wärme;Januar;167,8",
    "years and codes as lines":
      ";Index\n2024\nCC13-76 Strom\nNovember;1,0\nDezember;1,0\nCC13-77 Wärme\nJanuar;...\nDezember;169,2\n2025\nCC13-77 Wärme\nJanuar;167,8",
  }),
)("a table with %s", async (_, file) => {
  expect(await valuesOf(`Tabelle: 61111-0006\n${file}`, "CC13-77")).toBe("2024-12=169.2 2025-01=167.8");
});

test.each([
  "Annual change (in (%))",
  "Preisveränderung in %",
  "Veränderung zum Vorjahresmonat",
  "Index (2020=100)\nAnnual change",
])("a table titled %j is not the index", async (title) => {
  const file = `${title}\n;;2023;2024\nCC13-77;Wärme;1,1;1,3`;
  expect(await firstFault(file, "CC13-77")).toMatchObject({ code: "unknown-series" });
});

test("a series in percent is on no base", async () => {
  const fault = await firstFault("Jahr;Gas in %\n2024;1,1", { names: ["Gas"], indexBase: "2020" });
  expect(fault).toMatchObject({ code: "wrong-base-year" });
});
