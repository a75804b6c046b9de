import { describe, expect, test } from "vitest";
import { loadSeries } from "../../src/series/load.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { memoryFiles, refusal } from "../support/memory.js";
import { firstFault, flatFile, NAMED_AT, spelt, valuesOf } from "./support.js";

const download = (value, more) => flatFile([{ period: "2024-01", value, ...more }]);

describe("several files", () => {
  test("a download and a typed file make one series, and a final value beats the same provisional one", async () => {
    const files = {
      "a.csv": download("170,0", { flag: "p" }),
      "b.csv": "Monat;CC13-77\n01.01.2024;170,0\n01.02.2024;171,0",
    };
    expect(await valuesOf(files, "CC13-77")).toBe("2024-01=170.0 2024-02=171.0");
  });

  test("a disagreement names both places", async () => {
    const fault = await firstFault(
      { "a.csv": download("170,0"), "b.csv": "Monat;CC13-77\n\n2024-01;170,1" },
      "CC13-77",
    );
    expect(fault).toMatchObject({ span: { file: "b.csv", line: 3 }, related: [{ file: "a.csv", line: 2 }] });
    expect(fault.message.de).toBe("Die Reihe CC13-77 hat für Januar 2024 zwei Werte: 170,0 und 170,1.");
  });

  test("one label does not join two codes, nor one heading two units", async () => {
    const codes = { "a.csv": download("1,0"), "b.csv": download("2,0", { code: "CC13-78", period: "2024-02" }) };
    expect(await firstFault(codes, "Wärmepreisindex")).toMatchObject({ code: "ambiguous-series" });
    const units = { "a.csv": "Jahr;Gas (ct/kWh)\n2023;5,0", "b.csv": "Jahr;Gas in EUR/MWh\n2024;50,0" };
    expect(await firstFault(units, "Gas")).toMatchObject({ code: "mixed-units" });
  });
});

describe("base years", () => {
  const [old, current] = [download("130,0", { unit: "2015=100" }), download("120,0")];
  const typed = "Monat;CC13-77\n2024-02;121,0";
  const on = (indexBase) => ({ names: ["CC13-77"], indexBase });

  test("`index_base` picks one, and a file that states none is taken at the tariff's word", async () => {
    expect(await valuesOf({ old, current }, on("2015"))).toBe("2024-01=130.0");
    expect(await valuesOf({ current, typed }, on("2020"))).toBe("2024-01=120.0 2024-02=121.0");
    expect(await valuesOf("Jahr;CC13-77 (2015=100);CC13-77 (2020=100)\n2024;130,0;120,0", on("2020"))).toBe(
      "2024=120.0",
    );
  });

  test.each([
    { files: { old, current }, code: "mixed-base-years" },
    { files: { old, current, typed }, base: "2020", code: "mixed-base-years" },
    { files: { old }, base: "2020", code: "wrong-base-year" },
    { files: { old, typed }, base: "2020", code: "wrong-base-year" },
  ])("they are never mixed: $code", async ({ files, base, code }) => {
    expect(await firstFault(files, on(base))).toMatchObject({ code, span: NAMED_AT });
  });
});

test("an unknown name gets the nearest ones first", async () => {
  const { hint, span } = await firstFault("Jahr;Erdgas;CC13-77\n2024;1;2", "CC13-78");
  expect([hint.en, span]).toEqual([expect.stringContaining("are: CC13-77; Erdgas."), NAMED_AT]);
});

test("a folder gives its data files, however deep, and nothing else", async () => {
  const junk = Object.fromEntries(
    [".a.csv", "~$b.xlsx", "t.yaml", "c.pdf", "notes.txt", ".git/d.csv"].map((name) => [`in/${name}`, "?"]),
  );
  const files = memoryFiles({ ...junk, "in/a.csv": "Jahr;X\n2023;1", "in/old/B.CSV": "Jahr;X\n2022;2" });
  const source = await loadSeries(files, [{ path: "in" }, { path: "in/a.csv" }], new Report());
  expect(spelt(source.find({ names: ["X"] }, NAMED_AT))).toBe("2022=2 2023=1");
});

const OLD_EXCEL = Buffer.from([0xd0, 0xcf, 0x11, 0xe0]);

test.each([
  { name: "contracts.csv", content: "id;Name\n1;Müller", outcome: "warning" },
  { name: "wages.txt", content: "Monat Lohn\n2024-01 3600", outcome: "warning" },
  { name: "a.xls", content: OLD_EXCEL, outcome: "warning" },
  { name: "b.xls", content: OLD_EXCEL, outcome: "error" },
  { name: "b.csv", content: 'Jahr;X\n2024;"2', outcome: "error" },
])("$name in a folder gets a $outcome, and an error if the tariff names it", async ({ name, content, outcome }) => {
  const files = memoryFiles({ "in/a.csv": "Jahr;X\n2023;1", [`in/${name}`]: content });
  const [inFolder, named] = [new Report(), new Report()];
  await loadSeries(files, [{ path: "in" }], inFolder);
  await loadSeries(files, [{ path: `in/${name}` }], named);
  expect(inFolder.diagnostics).toMatchObject([{ severity: outcome, span: { file: `in/${name}` } }]);
  expect(named.hasErrors).toBe(true);
});

test.each([
  { paths: [], code: "no-indices" },
  { paths: [{ path: "a.csv" }, { path: "gone.csv" }], code: "file-not-found" },
])("without all its files, a tariff gets no series: $code", async ({ paths, code }) => {
  const source = await loadSeries(memoryFiles({ "a.csv": "Jahr;X\n2023;1" }), paths, new Report());
  expect(await refusal(() => source.find({ names: ["X"] }, NAMED_AT))).toMatchObject([{ code }]);
});

describe("answers that are kept between sheets", () => {
  const files = memoryFiles({
    "shared.csv": "Jahr;X (2020=100);Y\n2023;100;1,435",
    "north.csv": "Jahr;X\n2024;110",
    "south.csv": "Jahr;X\n2024;120",
    "measures.csv": "Reihe;Jahr;Index;Preis\nZ;2023;101,5;7,5",
  });
  const ask = async (names, query, { namedAt = NAMED_AT, report = new Report() } = {}) => {
    const paths = names.map((name) => ({ path: `${name}.csv` }));
    return (await loadSeries(files, paths, report)).find(query, namedAt);
  };
  const X = { names: ["X"] };

  test("the same question of the same files is answered once", async () => {
    expect(await ask(["shared", "north"], X)).toBe(await ask(["shared", "north"], X));
  });

  test("tariffs that share their first file get their own values", async () => {
    expect(spelt(await ask(["shared", "north"], X))).toBe("2023=100 2024=110");
    expect(spelt(await ask(["shared", "south"], X))).toBe("2023=100 2024=120");
    expect(spelt(await ask(["shared"], X))).toBe("2023=100");
    expect(spelt(await ask(["shared", "north"], X))).toBe("2023=100 2024=110");
  });

  test("another measure or base year is another question", async () => {
    expect(spelt(await ask(["measures"], { names: ["Z"], measure: "Index" }))).toBe("2023=101.5");
    expect(spelt(await ask(["measures"], { names: ["Z"], measure: "Preis" }))).toBe("2023=7.5");
    await ask(["shared"], X);
    expect(await refusal(() => ask(["shared"], { ...X, indexBase: "2015" }))).toMatchObject([
      { code: "wrong-base-year" },
    ]);
  });

  test("each sheet gets the warnings of its own series", async () => {
    const warningsOf = async (name) => {
      const report = new Report();
      await ask(["shared"], { names: [name] }, { report });
      return report.diagnostics.map(({ code }) => code);
    };
    expect(await warningsOf("Y")).toEqual(["assumed-decimal-comma"]);
    expect(await warningsOf("X")).toEqual([]);
    expect(await warningsOf("Y")).toEqual(["assumed-decimal-comma"]);
  });

  test("an error points at the tariff that asks", async () => {
    for (const namedAt of [{ file: "north.yaml" }, { file: "south.yaml" }])
      expect(await refusal(() => ask(["shared"], { names: ["W"] }, { namedAt }))).toMatchObject([{ span: namedAt }]);
  });
});

test("the same bytes are parsed once", async () => {
  const files = memoryFiles({ "a.csv": "Jahr;X\n2023;1" });
  const first = async () =>
    (await loadSeries(files, [{ path: "a.csv" }], new Report())).find({ names: ["X"] }, NAMED_AT).observations[0];
  expect(await first()).toBe(await first());
});
