import { describe, expect, test } from "vitest";
import { seriesEntry } from "../../src/app/series.ts";
import { listSeries } from "../../src/app/series.ts";
import { memoryFiles } from "../support/memory.js";
import { find, firstFault, spelt, stored, valuesOf, workbook } from "./support.js";

const list = (file) => listSeries(memoryFiles({ "a.csv": file }), ["a.csv"]);

async function expectListed(file, count) {
  const { series, diagnostics } = await list(file);
  expect([series.length, diagnostics]).toEqual([count, []]);
  for (const each of series) expect(await valuesOf(file, each.query)).toBe(spelt(each));
}

describe("workbooks of the statistical office", () => {
  test.each(["GP19-3511 13", "GP19-351113", "Strom für Gewerbe"])("%s names a code with a space", async (name) => {
    const file = "Monat;GP19-3511 Strom;GP19-3511 13 Strom für Gewerbe;GP19-3511 14\n2024-01;1,0;2,0;3,0";
    expect(await valuesOf(file, name)).toBe("2024-01=2.0");
    expect(await valuesOf(file, "GP19-3511")).toBe("2024-01=1.0");
    await expectListed(file, 3);
  });

  test.each(
    Object.entries({
      "leader dots": "Holz\nJahr;Jan;Feb\n2023 ......;1,5;2,5\n2024…;3,5;...",
      "leader dots after a name": "Reihe;Jan 23;Feb 23;Jan 24\nHolz . . . .;1,5;2,5;3,5",
      "a filler above": "Spalte1;Spalte2;Spalte3;Spalte4\nReihe;Jan 23;Feb 23;Jan 24\nHolz;1,5;2,5;3,5",
      "a filler below": "Monat;Holz\nColumn1;Column2\nJan 23;1,5\nFeb 23;2,5\nJan 24;3,5",
      "the first block": "Jahr;Jan;Feb\n;Holz\n2023 ...;1,5;2,5\n2024 ...;3,5;\n;Kohle\n2023 ...;7,5;8,5",
      "the second block": "Jahr;Jan;Feb\n;;Kohle\n2023;7,5;8,5\n\n;;Holz\n2023;1,5;2,5\n2024;3,5;",
      "titles of two lines":
        "Berichtsjahr;Berichtsmonat;;Jahres-durchschnitt\n;Jan;Feb\n;Lfd.-Nr. 1 GP = 02\n;Holz\n2023 ...;1,5;2,5;2,0\n2024 ...;3,5;;\n;Lfd.-Nr. 2 GP = 05\n;Kohle\n2023 ...;7,5;8,5;8,0",
      "blocks in front": "Jahr;Jan;Feb\nKohle\n2023 ..;7,5;8,5\nHolz\n2023 ..;1,5;2,5\n2024 ..;3,5;",
    }),
  )("%s", async (_, file) => {
    expect(await valuesOf(file, "Holz")).toBe("2023-01=1.5 2023-02=2.5 2024-01=3.5");
  });

  test("fillers name the columns if nothing else does", async () => {
    expect(await valuesOf("Spalte1;Spalte2;Spalte3\n2024-01;1,5;2,5", "Spalte3")).toBe("2024-01=2.5");
  });

  test("a group's code means the group, and never a member", async () => {
    const file = ";CC13-07 Verkehr;\n;Insgesamt;CC13-072 Betrieb\n;;Insgesamt\n2024-01;1,5;2,5";
    expect(await valuesOf(file, "CC13-07")).toBe("2024-01=1.5");
    expect(await valuesOf(file, "CC13-072")).toBe("2024-01=2.5");
    await expectListed(file, 2);
    const onlyMember = ";CC13-07 Verkehr\nMonat;CC13-072 Betrieb\n2024-01;2,5";
    expect(await firstFault(onlyMember, "CC13-07")).toMatchObject({ code: "unknown-series" });
  });

  test("a group without a code means the column that has no further heading", async () => {
    const file = "Monat;Energie;;\n;;Strom;Gas\n2024-01;1,5;2,5;3,5";
    expect(await valuesOf(file, "Energie")).toBe("2024-01=1.5");
    await expectListed(file, 3);
    const long = "ab;Reihe;Name;Wert\n2023;Lohn;;1,5\n2024;Lohn;neu;2,5";
    expect(await firstFault(long, "Lohn")).toMatchObject({ code: "ambiguous-series" });
  });

  test("sheets with the same headings are told apart by their names", async () => {
    const sheet = (value) => [["Preise für Pellets"], ["Monat", "Nord", "Süd"], ["2024-01", value, `1${value}`]];
    const file = workbook({ lose: sheet("1,5"), Sackware: sheet("2,5") });
    await expectListed(file, 4);
    expect(await firstFault(file, "Nord")).toMatchObject({
      code: "ambiguous-series",
      hint: { en: expect.stringContaining("[Nord, lose]; [Nord, Sackware]") },
    });
  });
});

test.each([
  '"";BBX1.M.DE.A;BBX1.M.DE.A_FLAGS\n"";Preise;\nDezimalstellen;3;\nEinheit;2020=100;\nStand vom;02.04.2024 08:00:00 Uhr;\n2024-01;1,125;\n2024-02;.;Kein Wert vorhanden\n2024-03;1,250;Vorläufiger Wert\n"";Quelle: Amt',
  '"",BBX1.M.DE.A,BBX1.M.DE.A_FLAGS\n"",Preise,\nDecimals,3,\nunit,2020=100,\nlast update,2024-04-02 08:00:00,\n2024-01,1.125,\n2024-03,1.250,Provisional value',
])("the Bundesbank names a series by its key (%#)", async (file) => {
  const series = await find(file, "BBX1.M.DE.A");
  expect([spelt(series), series.base, series.label]).toEqual(["2024-01=1.125 2024-03=1.250p", "2020=100", "Preise"]);
  await expectListed(file, 1);
});

describe("Eurostat and the ECB", () => {
  const rows = (header, line) =>
    [
      header,
      line("DE", "2024-01", "101.125", ""),
      line("FR", "2024-01", "99.5", ""),
      line("DE", "2024-02", "102.5", "e"),
      line("DE", "2024-03", ":", ""),
    ].join("\n");
  const CODES = rows(
    "DATAFLOW,LAST UPDATE,unit,item,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG",
    (geo, ...rest) => `X:Y(1.0),02/04/24 11:00:00,I21,CP07,${geo},${rest.join()}`,
  );

  test.each(
    Object.entries({
      codes: CODES,
      "codes with labels": CODES.replaceAll("CP07", "CP07:Transport"),
      "columns of labels": rows(
        "STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,unit,Unit,item,Item,geo,Country,TIME_PERIOD,Time,OBS_VALUE,Value,OBS_FLAG",
        (geo, time, value, flag) =>
          `dataflow,X:Y,Prices,I21,Index,CP07,Transport,${geo},Land ${geo},${time},,${value},,${flag}`,
      ),
      keys: rows(
        "KEY,REF_AREA,ITEM,TIME_PERIOD,OBS_VALUE,OBS_STATUS,DECIMALS,UNIT_INDEX_BASE",
        (geo, time, value, flag) =>
          `ICP.M.${geo}.CP07,${geo},CP07,${time},${value},${flag.toUpperCase() || "A"},2,2021 = 100`,
      ),
      tabs: "unit,item,geo\\TIME_PERIOD\t2024-01 \t2024-02 \t2024-03 \nI21,CP07,DE\t101.125 b\t102.5 ep\t: c\nI21,CP07,FR\t99.5 \t: \t: ",
    }),
  )("%s", async (_, file) => {
    const series = await find(file, { names: ["CP07", "DE"] });
    expect([spelt(series), series.base]).toEqual(["2024-01=101.125 2024-02=102.5p", "2021=100"]);
    expect(await firstFault(file, "CP07")).toMatchObject({ code: "ambiguous-series" });
    await expectListed(file, 2);
  });

  test("a rate is not taken for its index, nor a split number for a value", async () => {
    const query = { names: ["CP07", "FR"] };
    expect(await valuesOf(`${CODES}\nX,Y,RCH_A,CP07,FR,2024-01,2.5,`, query)).toBe("2024-01=99.5");
    expect(await firstFault(CODES.replace("99.5", "99,5"), query)).toMatchObject({ code: "stray-value" });
  });

  test("a key at the end of a heading names its column", async () => {
    const file = '"DATE","TIME PERIOD","Prices (ICP.M.DE.N.07.4.INX)"\n"2024-01-31","2024Jan","101.5"';
    expect(await valuesOf(file, "ICP.M.DE.N.07.4.INX")).toBe("2024-01=101.5");
  });
});

describe("exchanges", () => {
  test("an auction is picked by its name", async () => {
    const file =
      "Bericht\nDatum;Uhrzeit;Auktion;Kontrakt;Preis €/t;Menge\n05.03.2024;11:00;Nord;A3;60,10;500\n05.03.2024;15:00;Süd;A3;61,20;700\n12.03.2024;11:00;Nord;A4;62,30;500";
    expect(await valuesOf(file, { names: ["Preis", "Nord"] })).toBe("2024-03-05=60.10 2024-03-12=62.30");
    expect(await firstFault(file, "Preis")).toMatchObject({ code: "ambiguous-series" });
    await expectListed(file, 4);
  });

  const hours = (count, line) =>
    Array.from({ length: count }, (_, hour) => line(`${String(hour % 24).padStart(2, "0")}:00`, hour));
  const day = (date, count) => hours(count, (clock, hour) => `${date} ${clock};${date} ${clock};${hour - 2},50`);
  const listed = async (file) => seriesEntry((await list(file)).series[0]).values;
  const prices = (...days) => ["Datum von;Datum bis;Strom [€/MWh] Originalauflösungen", ...days.flat()].join("\n");

  test("a day's price is listed as the mean of its hours, and a day that is cut off has none", async () => {
    const file = prices(day("30.03.2024", 24), day("31.03.2024", 23), day("01.04.2024", 5));
    expect(await listed(file)).toEqual({ "2024-03-30": "9.9166666667", "2024-03-31": "9.4130434783" });
  });

  test.each([23, 25, 3])("%i hours on an ordinary day are an error", async (count) => {
    const file = prices(day("04.03.2024", 24), day("05.03.2024", count), day("06.03.2024", 24));
    expect(await firstFault(file, "Strom")).toMatchObject({ code: "broken-day", span: { line: 26 } });
  });

  test.each(
    Object.entries({
      "a column of times": ["Datum;Anfang;Strom", ...hours(24, (clock, hour) => `05.03.2024;${clock};${hour},0`)].join(
        "\n",
      ),
      "quarters of an hour": [
        "Datum;Stunde;Strom",
        ...hours(96, (_, part) => `05.03.2024;${part + 1};${part % 24},0`),
      ].join("\n"),
      UTC: [
        "timestamp,Strom",
        ...hours(24, (_, hour) => `${new Date(Date.UTC(2024, 2, 4, 23 + hour)).toISOString()},${hour}.0`),
      ].join("\n"),
      "date cells": workbook({
        Werte: [["Datum", "Strom"], ...hours(24, (_, hour) => [stored(45356 + hour / 24, "date"), stored(hour)])],
      }),
    }),
  )("hours with %s", async (_, file) => {
    expect(await listed(file)).toEqual({ "2024-03-05": "11.5" });
  });

  test("many series on one day are no hours", async () => {
    const file = ["Datum;Reihe;Wert", ...hours(24, (_, number) => `05.03.2024 00:00;${100 + number};${number},5`)].join(
      "\n",
    );
    expect(await valuesOf(file, "103")).toBe("2024-03-05=3.5");
  });
});
