import { describe, expect, test } from "vitest";
import { figureFinder } from "../../src/engine/figure-lookup.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { refusal } from "../support/memory.js";
import { calculated, composed } from "../support/tariff.js";
import { price, said, VARIABLES, yearly } from "./support.js";

const CLAUSE = "10 * (0,5 * G/G0 + 0,5 * M/M0)";
const tariff = (...prices) => `${VARIABLES}prices:\n${prices.join("")}`;
const indices = (before, now) => ({ "i.csv": `Zeitraum;Gas;Markt\n${before ? `2024;${before}\n` : ""}2025;${now}\n` });
const REVISED = `\n      01.01.2020: ${CLAUSE}\n      01.01.2026: 10 * (0,4 * G/G0 + 0,6 * M/M0)`;
const DAY = "2026-01-01";

describe("fuelShare", () => {
  const share = (body, options, day = DAY) => said(body, day, '{{fuelShare "P"}}', options);

  test("a customer can follow it from the printed figures", async () => {
    const text = await share(tariff(yearly("P", CLAUSE)));
    expect(text).toContain("Zum 1. Januar 2026 ändert sich der Nettopreis von 12,50 auf 13,75 ct/kWh.");
    expect(text).toContain("einen Anteil von 48,0 %.");
    expect(text).toContain(
      "Gasindex (Brennstoff) | 120,0 | 132,0 | +0,6000 | Wärmepreisindex | 130,0 | 143,0 | +0,6500",
    );
    expect(text).toContain("(0,6000), geteilt durch die Änderung (1,2500)");
  });

  test.each([
    {
      now: "90,0;130,0",
      words:
        "Durch die Brennstoffkosten sinkt er um 0,5000 ct/kWh, durch andere Werte der Formel steigt er um 1,5000 ct/kWh. " +
        "Rechnerisch haben die Brennstoffkosten an der gesamten Änderung einen Anteil von −50,0 %. Der Anteil ist negativ,",
    },
    {
      now: "110,0;70,0",
      words: "steigt er um 0,5000 ct/kWh, durch andere Werte der Formel sinkt er um 1,5000 ct/kWh.",
    },
    { now: "130,0;90,0", words: "150,0 %. Der Anteil ist so hoch, weil andere Ursachen in die Gegenrichtung wirken." },
    { now: "100,0;110,0", words: "einen Anteil von 0,0 %. |" },
    {
      now: "110,0;90,0",
      words:
        "bei 10,00 ct/kWh. Durch die Brennstoffkosten steigt er um 0,5000 ct/kWh, durch andere Werte der Formel sinkt er um 0,5000 ct/kWh. Ohne Preisänderung gibt es keinen Anteil",
    },
    { now: "100,01;100,0", words: "bleibt der Nettopreis bei 10,00 ct/kWh. Ohne Preisänderung gibt es keinen Anteil" },
  ])("from 100 to $now: $words", async ({ now, words }) => {
    expect(await share(tariff(yearly("P", CLAUSE)), { files: indices("100,0;100,0", now) })).toContain(words);
  });

  test.each([
    {
      why: "a waiver",
      keys: ["charged: { 2026: 12.60 }"],
      words:
        /steigt er um 0,6000 .* steigt er um 0,6500 ct\/kWh, und durch einen Verzicht oder eine Preisobergrenze sinkt er um 1,1500 .* 600,0 %/,
    },
    { why: "its end", keys: ["charged: { 2025: 12 }"], words: /beendeten Verzicht steigt er um 0,5000 .* 34,3 %/ },
    {
      why: "a start price",
      keys: ["since: 01.01.2025", "start: 13"],
      words: /steigt er um 1,6000 .* vom Anfangspreis zur Formel sinkt er um 3,0000 .* 213,3 %/,
    },
  ])("beside $why, the amounts come before the percentage", async ({ keys, words }) => {
    expect(await share(tariff(yearly("P", CLAUSE, ...keys)))).toMatch(words);
  });

  test.each([
    { formula: CLAUSE, isAveraged: false },
    { formula: "G * M / 1000", isAveraged: true },
    { formula: "G * M / 1000", now: "132,0;130,0", isAveraged: false },
    { formula: `min(13; ${CLAUSE})`, isAveraged: true },
  ])("averaging is spoken of only where it happens: $formula", async ({ formula, now = "132,0;143,0", isAveraged }) => {
    const text = await share(tariff(yearly("P", formula)), { files: indices("120,0;130,0", now) });
    expect([text.includes("Durchschnitt"), text.includes("nur diesen Wert")]).toEqual([isAveraged, !isAveraged]);
  });

  test("a later sheet tells of the adjustment as past", async () => {
    expect(await share(tariff(yearly("P", CLAUSE)), {}, "2026-07-01")).toContain(
      "Bei der letzten Anpassung zum 1. Januar 2026 änderte sich der Nettopreis von 12,50 auf 13,75 ct/kWh.",
    );
  });

  test("a changed formula counts with the new formula less the old one, and ids of 1.0 keep their figures", async () => {
    const [body, files] = [tariff(yearly("P", REVISED)), indices("100,0;100,0", "132,0;120,0")];
    // The old formula gives 12,60 today, and the new one 12,48.
    expect(await share(body, { files })).toMatch(/Preisformel sinkt er um 0,1200 .*Geänderte Preisformel \| −0,1200/);
    const find = figureFinder((await calculated(body, DAY, { files })).engine);
    expect(find("change:fuel:P@2025-12-31@2026-01-01#cause/(clause)").amount.toGerman()).toBe("−0,0600");
  });

  test("a small change gets the places that give its share", async () => {
    const text = await share(tariff(yearly("P", "G/7 + M/9")), { files: indices("100,0;100,0", "100,2;99,9") });
    // 0,0286 / 0,0175 would give 163,4 %.
    expect(text).toMatch(/163,6 %.*\(0,02857\), geteilt durch die Änderung \(0,01746\)/);
  });

  test("without the previous values it is stated against the base price, and only that is reported", async () => {
    const [report, files] = [new Report(), indices("", "132,0;143,0")];
    const body = tariff(yearly("P", CLAUSE));
    expect(await share(body, { files, report })).toMatch(/verglichen wird deshalb mit dem Basispreis.* 10,00.*42,7 %/);
    expect(report.diagnostics.map(({ code }) => code)).toEqual(["fuel-share-without-previous"]);
    expect((await composed(body, DAY, { files })).calculation.engine.ledger.gaps).toEqual([]);
  });

  test.each([
    { why: "a shared factor", factor: "formula: 0,5 * G/G0 + 0,5 * M/M0", formula: "10 * F" },
    { why: "a factor that is fuel as a whole", factor: "formula: H/H0, role: fuel", formula: "5 * F + 5 * M/M0" },
  ])("the base price is found through $why", async ({ factor, formula }) => {
    const keys = factor
      .split(", ")
      .map((key) => `    ${key}\n`)
      .join("");
    const body = `${VARIABLES}  H: { series: Gas, window: x-1 }\n  H0: 100\n  F:\n${keys}prices:\n${yearly("P", formula)}`;
    expect(await share(body, { files: indices("", "132,0;143,0") })).toMatch(/von 10,00.*42,7 %/);
  });

  test("without base values either, no share is made up", async () => {
    const text = await share(tariff(yearly("P", "G/10 + M/M0")), { files: indices("", "132,0;143,0") });
    expect(text).toContain("lässt sich deshalb nicht angeben");
  });

  test("a first price is held against the base price without a warning", async () => {
    const report = new Report();
    expect(await share(tariff(yearly("P", CLAUSE, "since: 01.01.2026")), { report })).toContain(
      "keinen früheren Preis;",
    );
    expect(report.diagnostics).toEqual([]);
  });

  test("a cap on the rise is no chain: its published price does not say where the indices stood", async () => {
    const capped = yearly("P", `min(1,1 * previous(P); ${CLAUSE})`, "published: { 01.01.2025: 13 }");
    expect(await share(tariff(capped), { files: indices("", "132,0;143,0") })).toContain(
      "lässt sich deshalb nicht angeben",
    );
  });

  test.each([
    {
      why: "under a floor, the indices come from last year's values",
      keys: [`max(previous(P); ${CLAUSE})`, "since: 01.01.2023", "start: 10"],
      words: "Gasindex (Brennstoff) | 120,0 | 132,0 | +0,1250",
    },
    {
      why: "a base value is not passed off as last year's",
      keys: [CLAUSE, "since: 01.01.2025", "start: 13"],
      words: "verglichen mit dem Basiswert | 100,0 | 143,0 | +2,1500 | Abstand des Anfangspreises",
    },
    {
      why: "a rate keeps both of its values",
      keys: ["previous(P) * G/100", "since: 01.01.2024", "start: 10"],
      words: "Gasindex (Brennstoff) | 120,0 | 132,0 | +3,8400",
    },
    {
      why: "a start price may hide where the fuel stood",
      keys: ["10 * G/100", "since: 01.01.2025", "start: 10"],
      words: "lässt sich für diese Änderung nicht bestimmen",
    },
    {
      why: "or be what the formula gave",
      keys: ["10 * G/100", "since: 01.01.2025", "start: 12"],
      words: "Gasindex (Brennstoff) | 120,0 | 132,0 | +1,2000",
    },
  ])("$why", async ({ keys, words }) => {
    expect(await share(tariff(yearly("P", ...keys)))).toContain(words);
  });

  test("a chain needs no more than its last published price", async () => {
    const chain = yearly("P", "previous(P) * G/previous(G)", "published: { 01.01.2025: 20 }");
    const text = await share(tariff(chain), { files: indices("120,0;1,0", "132,0;1,0") });
    expect(text).toMatch(/von 20,00 auf 22,00.*100,0 %/);
  });

  test("the change is that from the published price", async () => {
    const text = await share(tariff(yearly("P", CLAUSE, "published: { 01.01.2025: 12.75 }")));
    expect(text).toMatch(/von 12,75 auf 13,75.*60,0 %.*Abweichender früherer Preis \| −0,2500/);
  });

  test("rows with different shares are each covered", async () => {
    const rows = "rows:\n      a: { label: klein, with: { W: 1 } }\n      b: { label: groß, with: { W: 3 } }";
    const text = await share(tariff(yearly("P", "W * G/G0 + M/M0", rows)));
    expect(text).toContain("der Nettopreis für „Preis, klein“ von");
    expect(text).toMatch(/klein \| ct\/kWh \| \+0,2500 \| \+0,1200 \| 48,0 %.*groß.*73,5 %/);
  });

  test("a price without fuel gets nothing", async () => {
    expect(await share(tariff(yearly("P", "10 * M/M0")))).not.toContain("Brennstoff");
  });

  test.each(["sheet", "notice"])("the built-in %s states it", async (template) => {
    expect(await said(tariff(yearly("P", CLAUSE)), DAY, undefined, { template })).toContain("48,0 %");
  });
});

describe("the previous price", () => {
  const SENTENCE =
    '{{previousNet "P"}}; {{previousGross "P" unit=false}}; {{change "P"}}; {{changePercent "P" gross=true}}';

  test.each([
    { why: "computed", keys: [], words: "12,50 ct/kWh; 14,88; +1,25 ct/kWh; +9,9 %" },
    {
      why: "as published",
      keys: ["published: { 01.01.2025: 14 }"],
      words: "14,00 ct/kWh; 16,66; −0,25 ct/kWh; −1,8 %",
    },
    {
      why: "as last charged",
      keys: ["charged: { 01.07.2025: 11, 01.01.2026: P }"],
      words: "11,00 ct/kWh; 13,09; +2,75",
    },
  ])("$why", async ({ keys, words }) => {
    expect(await said(tariff(yearly("P", CLAUSE, ...keys)), "2026-03-15", SENTENCE)).toContain(words);
  });

  test("a new VAT rate changes the gross price alone", async () => {
    expect(await said(tariff(yearly("P", CLAUSE)), "2024-04-01", SENTENCE)).toContain(
      "13,50 ct/kWh; 14,45; 0,00 ct/kWh; +11,2 %",
    );
  });

  test("is refused where it is not known, unless the template asks first", async () => {
    const body = tariff(price("P", "net: 2,50"), yearly("Q", CLAUSE));
    const [{ code }] = await refusal(() => said(body, DAY, '{{previousNet "P"}}'));
    expect(code).toBe("no-previous-price");
    expect(await said(body, DAY, '{{#if (hasPrevious "P")}}{{previousNet "P"}}{{else}}neu{{/if}}')).toMatch(/neu$/);
    expect(await said(body, DAY, '{{changeTable "P" "Q"}}')).toMatch(
      /– \| 2,50 \| – \| – .* 12,50 \| 13,75 \| \+1,25 \| \+10,0 %/,
    );
  });

  test("the built-in letter compares where it can", async () => {
    const letter = (files) => said(tariff(yearly("P", CLAUSE)), DAY, undefined, { template: "letter", files });
    expect(await letter(indices("120,0;130,0", "132,0;143,0"))).toContain("14,88 | 16,36 | +1,48");
    expect(await letter(indices("", "132,0;143,0"))).not.toContain("bisher");
  });
});

describe.each(["letter", "notice"])("the built-in %s", (template) => {
  const saidOf = (body, day = DAY, options = {}) => said(body, day, undefined, { template, ...options });
  const FORMULA = "Für „Preis“ gilt eine andere Preisformel als bisher.";

  test.each([
    { body: tariff(yearly("P", REVISED)), words: FORMULA },
    { body: tariff(yearly("P", REVISED)), files: indices("", "132,0;143,0"), words: FORMULA },
    {
      body: tariff(yearly("P", CLAUSE)).replace("G0: 100,0", "G0: { value: { 01.01.2020: 100, 01.01.2026: 90 } }"),
      words: "mit anderen Basiswerten",
    },
    {
      body: tariff(yearly("P", CLAUSE)).replace("window: x-1", "window: { 01.01.2020: x-2, 01.01.2026: x-1 }"),
      words: "einem anderen Zeitraum",
    },
    {
      body: tariff(yearly("P", CLAUSE, "charged: { 2026: 13 }")),
      words: "zahlen Sie für „Preis“ netto 13,00 statt 13,75 ct/kWh.",
    },
    { body: tariff(yearly("P", CLAUSE, "charged: { 2025: 12 }")), words: "Für „Preis“ gilt wieder der volle Preis" },
  ])("says: $words", async ({ body, files, words }) => {
    expect(await saidOf(body, DAY, { files })).toContain(words);
  });

  test("says none of it where only indices have moved", async () => {
    expect(await saidOf(tariff(yearly("P", REVISED)), "2025-01-01")).not.toMatch(/als bisher|Verzicht/);
  });
});

describe("history", () => {
  const body = tariff(yearly("P", CLAUSE, "published: { 01.01.2022: 8 }"));

  test("reaches back through published prices and VAT changes to the first gap", async () => {
    expect(await said(body, "2026-02-01", '{{historyTable "P"}}')).toContain(
      "Änderung netto | 01.01.2022 | 8,00 | 9,52 | 01.10.2022 | 8,00 | 8,56 | 0,0 % | 01.01.2023 | 10,00 | 10,70 | +25,0 % | " +
        "01.01.2024 | 13,50 | 14,45 | +35,0 % | 01.04.2024 | 13,50 | 16,07 | 0,0 % | 01.01.2025 | 12,50 | 14,88 | −7,4 % | " +
        "01.01.2026 | 13,75 | 16,36 | +10,0 %",
    );
  });

  test("the chart's axis starts at zero", async () => {
    const files = indices("120,0;130,0", "132,0;143,0");
    const { document } = await composed(body, DAY, { files, text: '{{historyChart "P" since="2025"}}' });
    const { zero, points } = document.blocks.find(({ kind }) => kind === "chart");
    expect([zero, ...points.map(({ position }) => position)]).toEqual([0, 909, 1000]);
  });
});
