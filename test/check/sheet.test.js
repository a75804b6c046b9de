import { describe, expect, test } from "vitest";
import { monthly } from "../support/tariff.js";
import { findings, found, SOUND } from "./support.js";

const codes = async (...parts) => (await findings(...parts)).map(({ code }) => code);

test("a sound tariff has no findings", async () => expect(await codes(SOUND)).toEqual([]));

describe("roles and sources", () => {
  test.each([
    ["role: market", "role: cost", ["market-element"]],
    ["role: fuel", "role: market", ["cost-element"]],
    ["role: fuel", "role: cost", ["fuel-share"]],
    [/role: \w+,/g, "", ["fuel-share"]],
    ["source: Destatis CC13-77,", "", ["source"]],
    ["label: Erdgaspreis,", "", ["unexplained-symbol"]],
    ["AP0: 6,83", "AP0: 6,83\n  L0: 99,7", ["unused-variable"]],
  ])("%s as %j gives %j", async (from, to, expected) => expect(await codes(SOUND.replace(from, to))).toEqual(expected));

  test.each(["unit: €/Monat", "unit: ct/kWh\n    kind: emission", "unit: ct/kWh\n    kind: levy"])(
    "a price with %j needs no market element",
    async (keys) =>
      expect(await codes(SOUND.replace("role: market", "role: cost").replace("unit: ct/kWh", keys))).toEqual([]),
  );

  test("elements count through variables and other work prices", async () => {
    const body = `${SOUND.replace("prices:", "  F: { label: Faktor, formula: G/G0 }\nprices:")}
  Bau: { label: Bauwärme, unit: ct/kWh, formula: AP + 2 * F }`;
    expect(await codes(body)).toEqual([]);
  });

  test.each([
    ["Destatis", ["source"]],
    ["Statistisches Bundesamt, Erzeugerpreise (2021 = 100), Stand 10/2025", ["source"]],
    ["www.destatis.de", ["source"]],
    ["EEX", ["source"]],
    ["Statistisches Bundesamt, Fachserie 17, Reihe 2", []],
    ["www.destatis.de/waermepreisindex", []],
    ["EEX, THE Natural Gas Year Futures", []],
  ])("the source %j gives %j", async (source, expected) =>
    expect(await codes(SOUND.replace("Destatis CC13-77", `"${source}"`))).toEqual(expected),
  );

  test("a finding names its provision", async () => {
    const [finding] = await findings(SOUND.replace("role: market", "role: cost"));
    expect(finding).toMatchObject({ provision: "§ 24 Abs. 4 Satz 1 AVBFernwärmeV", span: { line: 15 } });
  });
});

describe("what the sheet shows", () => {
  const [PRICES, FORMULA, SYMBOLS, EXAMPLE] = ["priceTable", 'formula "AP"', 'variableTable "AP"', 'example "AP"'].map(
    (helper) => `{{${helper}}}\n\n`,
  );
  const rules = async (text, body = SOUND) => [...new Set(await codes(body, { text }))].sort();

  test.each([
    [PRICES + FORMULA + SYMBOLS, []],
    ["Nur Text.", ["no-price", "price-not-shown"]],
    [PRICES, ["value-not-shown"]],
    [PRICES + FORMULA + EXAMPLE, ["unexplained-symbol"]],
    [`${PRICES + FORMULA + EXAMPLE}AP₀ ist der Basispreis; M, M~0~, G und G_0 sind die Indizes.`, []],
    [`{{net "AP"}}\n\n${SYMBOLS}`, ["gross-price"]],
  ])("%j gives %j", async (text, expected) => expect(await rules(text)).toEqual(expected));

  const PER_MWH = "prices:\n  AP: { label: Arbeitspreis, unit: €/MWh, net: 120 }";

  test("consumers get the price per kWh", async () => {
    expect(await rules('{{gross "AP"}}', PER_MWH)).toEqual(["price-per-kwh"]);
    expect(await rules('{{gross "AP" secondUnit=true}}', PER_MWH)).toEqual([]);
    expect(await rules(PRICES, PER_MWH)).toEqual([]);
  });

  test.each([PER_MWH, PER_MWH.replace("MWh", "GJ")])("the price per kWh must be the gross one: %j", async (body) => {
    expect(await rules('{{gross "AP"}} {{net "AP" secondUnit=true}}', body)).toEqual(["price-per-kwh"]);
    expect(await rules(PRICES, body)).toEqual([]);
  });

  test("businesses need neither that nor a gross price", async () => {
    expect(await rules('{{net "AP"}}', `audience: business\n${PER_MWH}`)).toEqual([]);
  });

  test("a fee without VAT has no gross price to show", async () => {
    expect(await rules('{{net "fee"}}', "prices:\n  fee: { label: Mahnung, unit: €, net: 2, vat: none }")).toEqual([]);
  });
});

describe("switches", () => {
  const FAULTY = SOUND.replace("0,7 *", "0,6 *");
  const above = (line, comment) => FAULTY.replace(line, `${comment}\n${line}`);

  test.each([
    ["at the end of the line", FAULTY.replace("G/G0)", "G/G0) # allow weights: so vereinbart")],
    ["above the line", above("    formula:", "    # allow weights: so vereinbart,\n    # siehe Vertrag")],
    ["above the price", above("  AP:", "  # allow weights: so vereinbart")],
    ["in a file from Windows", `\n${above("  AP:", "  # allow weights: so vereinbart").replaceAll("\n", "\r\n")}`],
  ])("one works %s", async (_, body) => expect(await codes(body)).toEqual([]));

  test.each([
    ["    formula:", "    # allow weights", /gives no reason/],
    ["    formula:", "    # allow weights: -", /gives no reason/],
    ["    formula:", "    # allow weigths: so vereinbart", /not a rule/],
    ["    unit:", "    # allow weights: so vereinbart", /no finding/],
    ["prices:", "# allow weights: überall", /no finding/],
  ])("above %j, %j does not work and is reported", async (line, comment, message) => {
    expect(await codes(above(line, comment))).toEqual(["weights", "allow"]);
    expect(await found("allow", above(line, comment))).toEqual([expect.stringMatching(message)]);
  });

  test("an ordinary comment and a text are no switches", async () => {
    const body = `# allow two weeks for printing\nsubtitle: "Netz # allow weights: nein"${SOUND}`;
    expect(await codes(body)).toEqual([]);
  });

  test("in a template, one holds for its line or the next paragraph", async () => {
    const text = `{{!-- allow typed-figure: Haftungsgrenze nach § 6 --}}
Schäden unter
15 € zählen nicht.

Es gelten 20 €. <!-- allow typed-figure: Gesetz -->
Es gelten 30 €.
`;
    expect(await found("typed-figure", SOUND, { text })).toEqual([expect.stringContaining("sheet.md.hbs:6")]);
    expect(await found("allow", SOUND, { text })).toEqual([]);
  });

  test("a finding in an index file is switched off at its variable", async () => {
    const body = (comment) => `
variables:
  I: { series: I, window: 08/2025 } ${comment}
prices:
  P: { label: Preis, unit: €, formula: I }`;
    const files = { "i.csv": monthly("I", "2025-02", "120,1 120,4 120,6 104,9 105,0 105,2 105,3".split(" ")) };
    expect(await found("jump", body(""), { files })).toHaveLength(1);
    expect(await found("jump", body("# allow jump: Energiekrise"), { files })).toEqual([]);
  });

  test("an included file may hold a switch that this tariff does not need", async () => {
    const files = { "shared.yaml": "variables:\n  L: 5 # allow source: hauseigener Wert\n" };
    expect(await codes(`include: [shared.yaml]${SOUND}`, { files })).toEqual([]);
  });
});

test("a draft whose price stays for lack of new values needs no fuel share", async () => {
  const body = SOUND.replace('value: "11,38"', "series: Gas, window: x-1").replace(
    "unit: ct/kWh",
    "$&\n    adjust: yearly",
  );
  const options = { day: "2028-01-01", draft: true, files: { "g.csv": "Zeitraum;Gas\n2025;11,38\n" } };
  expect(await found("fuel-share", body, options)).toEqual([]);
});
