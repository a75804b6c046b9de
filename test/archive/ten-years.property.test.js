import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { previousPrice } from "../../src/engine/history.ts";
import { refusal } from "../support/memory.js";
import { Office } from "./office.js";

const FIRST_YEAR = 2025;
const ROUNDS = 20;
const german = (amount, places) => amount.toFixed(places).replace(".", ",");
const dated = (entries, places) =>
  [...entries].map(([day, amount]) => `${day}: '${german(amount, places)}'`).join(", ");

/** What the clerk knows, with prices worked out apart from the engine. */
class Books {
  index = new Map([
    [FIRST_YEAR - 2, new Decimal(100)],
    [FIRST_YEAR - 1, new Decimal(104)],
  ]);
  basePrices = new Map([["2020-01-01", new Decimal(8)]]);
  levies = new Map();
  fee = new Decimal(50);
  /** By day: the net prices, and the index value that they used. */
  published = new Map();

  files(basePrices = this.basePrices) {
    const lines = [...this.index].map(([year, value]) => `${year};${german(value, 1)}\n`);
    return {
      "werte.csv": `Jahr;Gas\n${lines.join("")}`,
      "netz.yaml": `format: 1
decimal: comma
title: Preisblatt Fernwärme
sector: heat
supplier: { name: Wärme Beispielstadt GmbH }
indices: [werte.csv]
variables:
  G: { label: Erdgas, role: fuel, source: Amt, series: Gas, window: x-1 }
  G0: 100,0
  AP0: { value: { ${dated(basePrices, 2)} } }
prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, adjust: yearly, formula: 'AP0 * (0,4 + 0,6 * G/G0)' }
  GP:
    label: Grundpreis
    unit: €/Jahr
    adjust: yearly
    since: 01.01.${FIRST_YEAR - 1}
    start: 400,00
    formula: previous(GP) * (0,5 + 0,5 * G/previous(G))
  Umlage: { label: Umlage, unit: ct/kWh, kind: levy, net: { ${dated(this.levies, 3)} } }
  Mahnung: { label: Mahnung, unit: €, vat: none, net: '${german(this.fee, 2)}' }
`,
    };
  }

  expected(year, day) {
    const own = { Umlage: this.levies.get(day).toFixed(3), Mahnung: this.fee.toFixed(2) };
    if (day.endsWith("07-01")) return { ...this.published.get(`${year}-01-01`), ...own };
    const G = this.index.get(year - 1);
    const before = this.published.get(`${year - 1}-01-01`) ?? { GP: "400", G: this.index.get(year - 2) };
    const AP = [...this.basePrices.values()].at(-1).times(G.times("0.006").plus("0.4"));
    const GP = new Decimal(before.GP).times(G.plus(before.G)).dividedBy(before.G.times(2));
    return { AP: AP.toFixed(2), GP: GP.toFixed(2), G, ...own };
  }
}

const round = fc.record({
  move: fc.integer({ min: -40, max: 70 }),
  revision: fc.integer({ min: -9, max: 9 }),
  raisesBasePrice: fc.boolean(),
  replacesFee: fc.boolean(),
  editsInPlace: fc.boolean(),
  deletesOld: fc.boolean(),
  isCorrected: fc.boolean(),
  byHand: fc.boolean(),
});

const netsOf = (prices) => Object.fromEntries(Object.values(prices).map(({ id, net }) => [id, net]));
const withoutIndex = ({ G: _index, ...nets }) => nets;

test.each([1, 2])("in ten years no published figure changes or is misquoted (seed %i)", async (seed) => {
  const [books, office] = [new Books(), new Office()];
  const save = (basePrices) => Object.assign(office.files, books.files(basePrices));

  for (const [at, events] of fc.sample(round, { seed, numRuns: ROUNDS, unbiased: true }).entries()) {
    const [year, isJanuary] = [FIRST_YEAR + Math.floor(at / 2), at % 2 === 0];
    const day = `${year}-${isJanuary ? "01" : "07"}-01`;
    const last = [...books.published.values()].at(-1);
    const shift = (of, tenths) => books.index.set(of, books.index.get(of).plus(new Decimal(tenths).dividedBy(10)));

    if (last) {
      const newest = isJanuary ? year - 2 : year - 1;
      shift(newest, events.revision);
      if (isJanuary) books.index.set(year - 1, books.index.get(newest));
      if (isJanuary) shift(year - 1, events.move);
      if (isJanuary && events.raisesBasePrice)
        books.basePrices.set(day, [...books.basePrices.values()].at(-1).plus("0.1"));
      if (events.replacesFee) books.fee = books.fee.plus(1);
    }
    books.levies.set(day, new Decimal(250 + events.move).dividedBy(1000));
    if (last && events.editsInPlace) {
      save(new Map([...books.basePrices].map(([from, amount]) => [from, amount.plus(1)])));
      expect((await refusal(() => office.build(day))).map(({ code }) => code)).toContain("terms");
    }
    if (last && events.deletesOld)
      for (const entries of [books.index, books.basePrices, books.levies])
        for (const key of [...entries.keys()].slice(0, -1)) entries.delete(key);

    save();
    let built = await office.archive(day, { byHand: events.byHand });
    if (events.isCorrected) {
      if (isJanuary) shift(year - 1, 3);
      books.levies.set(day, books.levies.get(day).plus("0.001"));
      save();
      built = await office.archive(day, { correcting: true });
    }
    books.published.set(day, books.expected(year, day));

    const { calculation } = built.composed;
    const quoted = calculation.lines.map((line) => [
      line.row.id,
      previousPrice(calculation, line)?.before.net.toString(),
    ]);
    if (last) expect(Object.fromEntries(quoted), `previous prices on ${day}`).toEqual(withoutIndex(last));
    for (const [each, nets] of books.published)
      expect(netsOf(await office.prices(each)), `${each}, asked on ${day}`).toEqual(withoutIndex(nets));
  }
});
