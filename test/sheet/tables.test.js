import { describe, expect, test } from "vitest";
import { changesAsJson, compare, sideOfPdf, sideOfSheet } from "../../src/app/diff.ts";
import { changesAsMarkdown } from "../../src/diff/report/markdown.ts";
import { flattened } from "../../src/sheet/table.ts";
import { plainText } from "../../src/sheet/text.ts";
import { recordText } from "../record/support.js";
import { POWER, powerOffice } from "../support/power.js";
import { composed, wordsOf } from "../support/tariff.js";

const DAY = "2026-01-01";

/** Each table as lines of text, its head first. */
const tablesOf = ({ composed: { document } }) =>
  document.blocks
    .filter(({ kind }) => kind === "table")
    .map(flattened)
    .map(({ head, rows }) =>
      [head, ...rows.map(({ cells }) => cells)].map((cells) =>
        cells.map(({ text }) => plainText(text.filter(({ note }) => !note)).replace(/\s/g, " ")).join("|"),
      ),
    );
/** Only a sheet that verifies comes back. */
const built = (template, tariff) => powerOffice(`{{priceTable}}\n\n${template}`, tariff).build(DAY);
const tables = async (template, tariff) => tablesOf(await built(template, tariff)).slice(1);

describe("a breakdown", () => {
  test("puts ct/kWh and €/Jahr side by side", async () => {
    expect(await tables('{{breakdown "AP.e" "GP.e"}}')).toEqual([
      [
        "Bestandteil|Eintarif Arbeitspreis ct/kWh|Eintarif Grundpreis €/Jahr",
        "Bruttopreis|41,53|185,64",
        "entspricht in €/Monat||15,47",
        "Umsatzsteuer 19 %|6,630|29,64",
        "Nettopreis|34,900|156,00",
        "Im Nettopreis enthalten||",
        "Stromsteuer|2,050|",
        "KWKG-Umlage|0,446|",
        "Aufschlag für besondere Netznutzung|1,558|",
        "Konzessionsabgabe|1,590|",
        "Netzentgelt|9,550|80,00",
        "Messstellenbetrieb||12,31",
        "Summe der Bestandteile|15,194|92,31",
        "Anteil des Versorgers|19,706|63,69",
      ],
    ]);
  });

  test.each([false, true])("takes the old components from the archive (PDF alone: %s)", async (byHand) => {
    const office = powerOffice("{{priceTable}}\n\n{{breakdown previous=true}}");
    await office.archive("2025-01-01", { byHand });
    office.edit("netz.yaml", '"9,550"', '"9,000"');
    office.edit("netz.yaml", "Auf, ", "");
    office.edit("netz.yaml", /^ {2}Auf: .*\n/m.exec(POWER)[0], "");
    const [, single] = tablesOf(await office.build(DAY));
    expect(single).toContain("Netzentgelt|9,550|9,000|−0,550|80,00|80,00|0,00");
    expect(single).toContain("Aufschlag für besondere Netznutzung|1,558||−1,558|||");
    expect(single.at(-1)).toBe("Anteil des Versorgers|20,575|21,814|+1,239|57,69|63,69|+6,00");
    expect((await office.prices("2025-01-01"))["AP.e"].contains.sum).toBe("15.025");
  });

  test("has no old column where values without a date are all that is known", async () => {
    const [[head]] = await tables('{{breakdown "GP.e" previous=true}}');
    expect(head).toBe("Bestandteil|Eintarif Grundpreis €/Jahr");
  });

  test("is in the record only as far as it is printed", async () => {
    const [without, withOne] = await Promise.all(["", '{{breakdown "AP.e"}}'].map((each) => built(each)));
    expect(recordText(without.composed)).not.toMatch(/contains|KWKG|Steuer|12\.31/);
    expect(recordText(withOne.composed)).toMatch(/0\.446/);
    expect(recordText(withOne.composed)).not.toMatch(/4\.46|2\.77|0\.277|0\.610|Messung/);
  });

  test("verifies for a price whose formula is not printed", async () => {
    const tariff = POWER.replace(
      'net: { 2025: "35,600", 2026: "34,900" }',
      'round: 3, formula: "19,5 + Netz + KWKG / 10"',
    );
    const [table] = await tables('{{breakdown "AP.e" previous=true rest=false gross=false}}', tariff);
    expect([table[1], table.at(-1)]).toEqual([
      "Nettopreis|29,327|29,496|+0,169",
      "Summe der Bestandteile|15,025|15,194|+0,169",
    ]);
  });

  test("shows the values of a price that is built upwards", async () => {
    const tariff = POWER.replace('net: "180,00"', 'formula: "87,69 + NetzGP + Messung"');
    const findings = (template) => powerOffice(template, tariff).findings(DAY, "value-not-shown");
    expect(await findings("{{priceTable}}")).toHaveLength(2);
    expect(await findings("{{priceTable}}\n\n{{breakdown}}")).toEqual([]);
  });

  test("of a price without components is refused", async () => {
    await expect(built('{{breakdown "LP"}}')).rejects.toMatchObject({ diagnostics: [{ code: "nothing-to-print" }] });
  });

  test("lets diff name the component that moved under a price that stayed", async () => {
    const old = await sideOfPdf((await built("{{breakdown}}")).bytes, "old.pdf");
    const changes = compare(old, sideOfSheet((await built("{{breakdown}}", POWER.replace("12,31", "14,00"))).composed));
    expect(changesAsJson(changes)).toMatchObject({ differs: true, clauses: [], wording: [] });
    expect(changesAsJson(changes).prices.find(({ id }) => id === "GP.e")).toMatchObject({
      status: "unchanged",
      differences: ["contains"],
      contains: { components: [{ name: "Messung", amount: "1.69" }], sum: "1.69", rest: "-1.69" },
    });
    const report = changesAsMarkdown(changes);
    expect(report).toMatch(/Bestandteil geändert.*Messstellenbetrieb von 12,31 auf 14,00\s€\/Jahr\.$/m);
    expect(report).toContain("| Grundpreis, Eintarif, €/Jahr |  |  |  |");
  });
});

test("a sentence can have a price per month or day", async () => {
  const { words } = await built('Also {{gross "GP.e" per="month"}} oder {{net "LP.a" per="day"}}.');
  expect(words).toContain("Also 15,47 €/Monat oder 0,10964384 €/kW/Tag.");
  await expect(built('{{net "AP.e" per="day"}}')).rejects.toMatchObject({
    diagnostics: [{ code: "nothing-to-print" }],
  });
});

describe("a matrix", () => {
  test("has voltage levels down and hours of use across", async () => {
    expect(await tables('{{priceMatrix "LP" "NP" down="group" gross=false title="Ebene"}}')).toEqual([
      [
        "Ebene|unter 2.500 h Leistungspreis €/kW/Jahr|unter 2.500 h Arbeitspreis ct/kWh|ab 2.500 h Leistungspreis €/kW/Jahr|ab 2.500 h Arbeitspreis ct/kWh",
        "Mittelspannung|40,02|5,40|148,10|1,08",
        "Niederspannung|59,50|6,04|154,67|auf Anfrage",
      ],
    ]);
  });

  test("has tariffs side by side", async () => {
    expect(await tables('{{priceMatrix "AP" "GP" down="price"}}')).toEqual([
      [
        "Preis|Einheit|Eintarif netto|Eintarif brutto|Zweitarif netto|Zweitarif brutto",
        "Arbeitspreis|ct/kWh|34,900|41,53|–|–",
        "Arbeitspreis, HT|ct/kWh|–|–|35,900|42,72",
        "Arbeitspreis, NT|ct/kWh|–|–|28,900|34,39",
        "Grundpreis|€/Jahr|156,00|185,64|180,00|214,20",
        "Grundpreis|€/Monat|13,00|15,47|15,00|17,85",
      ],
    ]);
  });

  const tiers = (second) => `prices:
  GP: { label: Grundpreis, unit: €/Jahr, also_per: day, rows: { a: { label: klein, net: 72 }, b: { label: groß, net: "139,98" } } }
  AP: { label: Arbeitspreis, unit: ct/kWh, rows: { a: { label: groß, net: 10 }, b: { label: ${second}, net: 12 } } }`;

  test("has tiers down, matched by their words, and daily prices of eight places", async () => {
    const sheet = await composed(tiers("klein"), DAY, { text: "{{priceMatrix gross=false}}" });
    expect(tablesOf({ composed: sheet })[0]).toEqual([
      "Tarif|Grundpreis €/Jahr|Grundpreis €/Tag|Arbeitspreis ct/kWh",
      "klein|72,00|0,19726027|12,00",
      "groß|139,98|0,38350685|10,00",
    ]);
    expect(wordsOf(sheet.document)).toContain("Hinzu kommen 19 % Umsatzsteuer.");
  });

  test("refuses two rows for one cell", async () => {
    await expect(composed(tiers("groß"), DAY, { text: "{{priceMatrix}}" })).rejects.toMatchObject({
      diagnostics: [{ code: "same-cell" }],
    });
  });
});

test("the built-in sheet has the total per kWh", async () => {
  const body = `prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, net: "12,000" }
  EP: { label: Emissionspreis, unit: ct/kWh, kind: emission, net: "1,800" }`;
  expect(tablesOf({ composed: await composed(body, DAY) })[1]).toEqual([
    "Gesamtpreis je Kilowattstunde|Einheit|netto|brutto",
    "Arbeitspreis + Emissionspreis|ct/kWh|13,800|16,422",
  ]);
});
