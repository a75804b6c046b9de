import { expect, test } from "vitest";
import { explain } from "../../src/app/explain.ts";
import { explanationText } from "../../src/cli/explanation-text.ts";
import { refusal } from "../support/memory.js";
import { calculated, monthly } from "../support/tariff.js";

const explained = async (body, id, { day = "2026-01-01", language = "en", ...options } = {}) =>
  explanationText(explain(await calculated(body, day, options), id, language));

const CLAUSE = `
variables:
  I: { label: Index, source: Amt, series: I, window: 10/x-1 .. 12/x-1, round: [down 2, 1] }
  I0: 80
  F: { formula: round(I/I0; 3) }
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    adjust: yearly
    formula: 10 * F
    charged: min(AP; 12,5)
`;
const files = { "i.csv": monthly("I", "2025-10", ["100,0", "101,0", "101,6"]) };

test("a price is derived down to the line of each value", async () => {
  expect(await explained(CLAUSE, "AP", { files })).toMatchInlineSnapshot(`
    "AP on 01.01.2026 (Arbeitspreis): 12,50 ct/kWh net, 14,88 ct/kWh gross  [t.yaml:10]
      Computed for the adjustment on 01.01.2026
      Formula: AP = 10 * F  [t.yaml:14]
        F = 1,261  [t.yaml:8]
          Formula: F = round(I/I0; 3)  [t.yaml:8]
            I = 100,9 (Index)  [t.yaml:6]
              Source: Amt
              Mean of 3 values of series I
                October 2025: 100,0  [i.csv:2]
                November 2025: 101,0  [i.csv:3]
                December 2025: 101,6  [i.csv:4]
                302,6/3 = 100,86666…
                cut off to 2 places: 100,86
                rounded half away from zero to 1 place: 100,9
            I0 = 80  [t.yaml:7]
            100,9/80 = 1,26125
            rounded half away from zero to 3 places: 1,261
            round(100,9/80; 3) = 1,261
        10 * 1,261 = 12,61
        rounded half away from zero to 2 places: 12,61 ct/kWh
      Waiver or cap: 12,50 ct/kWh net is charged in place of 12,61 ct/kWh  [t.yaml:15]
        Formula: charged = min(AP; 12,5)  [t.yaml:15]
          AP = 12,61 ct/kWh (Arbeitspreis)  [t.yaml:10]
            the regular price, see above
          min(12,61; 12,5) = 12,50
          rounded half away from zero to 2 places: 12,50 ct/kWh
      Plus 19 % VAT (the statutory rate)
        12,50 * 1,19 = 14,875
        rounded half away from zero to 2 places: 14,88 ct/kWh"
  `);
});

test("the same in German", async () => {
  const text = await explained(CLAUSE, "AP", { files, language: "de" });
  expect(text).toContain("November 2025: 101,0  [i.csv:3]");
  expect(text).toContain("auf zwei Nachkommastellen abgeschnitten: 100,86");
  expect(text).toContain("Berechnet werden 12,50 ct/kWh statt 12,61 ct/kWh netto");
});

test("a draft names the value that it carried forward", async () => {
  const text = await explained(CLAUSE, "AP", {
    files: { "i.csv": monthly("I", "2025-10", ["100,0", "101,0"]) },
    draft: true,
  });
  expect(text).toContain("December 2025: 101,0, carried forward from November 2025  [i.csv:3]");
});

const chain = (keys) => `
prices:
  GP:
    label: Grundpreis
    unit: €/Jahr
    adjust: yearly
    since: 01.01.1995
    start: 100,00
    formula: previous(GP) * 1,01 + 0 * previous(GP)
    ${keys}
`;

test("a chain is a list of its adjustments, back to its start", async () => {
  const { prices } = explain(await calculated(chain(""), "2026-06-01"), "GP", "en");
  expect(prices).toHaveLength(32);
  expect(prices.at(-1).steps.map(({ text }) => text)).toEqual(["Starting price from 01.01.1995: 100,00 €/Jahr"]);
});

test("a chain ends at a published price", async () => {
  const text = await explained(chain('published: { 01.01.2025: "200,00" }'), "GP");
  expect(text).toContain("the published price on 01.01.2025  [t.yaml:13]");
  expect(text).not.toContain("2024");
});

const FEES = `
prices:
  fee:
    label: Pauschale
    unit: €
    rows:
      bill: { label: Rechnung, gross: "30,00", vat: 19 }
      reminder: { label: Mahnung, net: "2,50", vat: none }
      other: { label: Sonstiges, text: nach Aufwand }
      old: { label: Früher, net: "1,00", until: 31.12.2020 }
`;

test("a price's name explains each of its rows", async () => {
  expect(await explained(FEES, "fee")).toMatchInlineSnapshot(`
    "fee.bill on 01.01.2026 (Pauschale, Rechnung): 25,21 € net, 30,00 € gross  [t.yaml:10]
      Fixed gross price: 30,00 €  [t.yaml:10]
      Without 19 % VAT  [t.yaml:10]
        30,00/1,19 = 25,21008…
        rounded half away from zero to 2 places: 25,21 €

    fee.reminder on 01.01.2026 (Pauschale, Mahnung): 2,50 € net, 2,50 € gross  [t.yaml:11]
      Fixed net price: 2,50 €  [t.yaml:11]
      No VAT is due.  [t.yaml:11]

    fee.other on 01.01.2026 (Pauschale, Sonstiges): nach Aufwand  [t.yaml:12]"
  `);
});

test.each([
  { id: "fee.bil", says: 'Did you mean "fee.bill"?' },
  { id: "fee.old", says: "fee.old" },
])("$id is refused", async ({ id, says }) => {
  const [{ message, hint }] = await refusal(() => explained(FEES, id));
  expect(`${message.en} ${hint.en}`).toContain(says);
});
