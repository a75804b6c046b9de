/** What a template needs to keep a contract's own wording. */
import { describe, expect, test } from "vitest";
import { plainText } from "../../src/sheet/text.ts";
import { refusal } from "../support/memory.js";
import { composed, monthly, wordsOf } from "../support/tariff.js";

const TARIFF = `
decimal: comma
variables:
  W: {label: Wärmepreisindex, role: market, source: Amt, series: W, window: m-6 .. m-4, round: 1}
  W0: 100,0
  G: {label: Gas, unit: ct/kWh, role: fuel, source: Werk, value: {2025: "10,00", 2026: "11,38"}}
  G0: {unit: ct/kWh, value: "6,38", in_force: 01.07.2019}
  AP0: 6,83
prices:
  AP: {label: Arbeitspreis, unit: ct/kWh, adjust: quarterly, formula: "AP0 * (0,3 * W/W0 + 0,7 * G/G0)"}
  fee: {label: Mahnung, unit: €, net: "2,50", vat: none}
`;
const files = { "w.csv": monthly("W", "2025-04", ["164,0", "164,3", "164,9", "165,8", "165,6", "165,3"]) };

const documentOf = async (text, tariff = TARIFF) => (await composed(tariff, "2026-01-01", { text, files })).document;
const plain = (text) => plainText(text).replaceAll("\u00a0", " ");
const linesOf = ({ blocks }) => blocks.map(({ number = "", text }) => plain([{ text: `${number} ` }, ...text]).trim());
const cellsOf = ({ head, rows }) =>
  [head, ...rows.map(({ cells }) => cells)].flatMap((cells) => cells.map(({ text }) => plain(text)).join("|") || []);
const faultOf = async (text, tariff) => (await refusal(() => documentOf(text, tariff)))[0];

describe("numbers", () => {
  const BODY = '# A\n# B {#b}\n{{clause}} C\n{{clause "d"}} D\n{{clause "e" level=3}} E\n\n';
  const REFERENCES = '{{ref "b"}}; {{ref "d"}}; {{ref "e"}}; {{ref "d" short=true}}; {{ref "e" short=true}}';

  test.each([
    ['"1."', "1. A|2. B|2.1 C|2.2 D|2.2.1 E|2; 2.2; 2.2.1; 2; 1"],
    ['"§ 1" "(1)" "a)"', "§ 1 A|§ 2 B|(1) C|(2) D|a) E|§ 2; § 2 (2); § 2 (2) a); 2; a"],
    ['"I." "I.A." "i"', "I. A|II. B|II.A. C|II.B. D|i E|II; II.B; II.B i; B; i"],
    ['"Art. 1" "1.1"', "Art. 1 A|Art. 2 B|2.1 C|2.2 D|2.2.1 E|Art. 2; 2.2; 2.2.1; 2; 1"],
  ])("follow %s, and so do references", async (firsts, lines) => {
    expect(linesOf(await documentOf(`{{numbering ${firsts}}}\n${BODY}${REFERENCES}`)).join("|")).toBe(lines);
  });

  test("count on in letters and Roman numerals, and start anew", async () => {
    const many = "{{clause}} x\n".repeat(29);
    const lines = linesOf(await documentOf(`{{numbering "a)"}}\n${many}{{numbering "I"}}\n${many}`));
    expect([25, 26, 29, 32, 42, 57].map((at) => lines[at])).toEqual([
      "z) x",
      "aa) x",
      "I x",
      "IV x",
      "XIV x",
      "XXIX x",
    ]);
  });

  test("that were pasted are dropped if right, and refused if not", async () => {
    const text = '{{numbering "§ 1" "(1)"}}\n# §1 Preise\n{{clause}} (1) es gilt\n{{clause}} 1. Januar ist Stichtag\n';
    expect(linesOf(await documentOf(text))).toEqual(["§ 1 Preise", "(1) es gilt", "(2) 1. Januar ist Stichtag"]);
    expect(await faultOf(`${text}# § 3 Formeln`)).toMatchObject({ code: "typed-number", span: { line: 5 } });
  });
});

test("further blocks stand under their clause", async () => {
  const text = '{{clause}} A\n{{#indent}}\nB\nb\n{{#indent}}\nC\n{{/indent}}\n{{formula "AP"}}\n{{/indent}}\nD';
  const { blocks } = await documentOf(text);
  expect(blocks.map(({ indent }) => indent)).toEqual([undefined, 1, 2, 1, undefined]);
  expect(plain(blocks[1].text)).toBe("B b");
});

test("a legend has the contract's words, and the engine's symbols and values", async () => {
  const { blocks } = await documentOf(`Darin bedeuten:
{{term "AP" sub=year value=true}} = neuer Preis
{{term "G" value=true unit=true}} = Gaspreis,
wie veröffentlicht

{{term "0,3"}} = Gewicht

Und:
{{term "W0" sub="alt"}} Basiswert {{value "W0"}}`);
  expect(cellsOf(blocks[1])).toEqual([
    "AP2026|=|neuer Preis|11,92",
    "G|=|Gaspreis, wie veröffentlicht|11,38 ct/kWh",
    "0,3|=|Gewicht|",
  ]);
  expect(blocks[1].rows[0].cells[3].text[0].figure).toBe("price:AP@2026-01-01#net");
  expect(cellsOf(blocks[3])).toEqual(["W0,alt|Basiswert 100,0"]);
});

test("an option's text holds fields and helpers, which stay what they are", async () => {
  const document = await documentOf(
    `{{priceTable "AP" title="Stand: {{shortDate}}" netNote="„Netto“: {{net 'AP'}} ohne {vat}" vatNote=false}}`,
  );
  expect(document.blocks[0].head[0].text).toEqual([{ text: "Stand: " }, { text: "01.01.2026", derived: true }]);
  expect(plain(document.footnotes[0].text)).toBe("„Netto“: 11,92 ct/kWh ohne 19 %");
  expect(document.footnotes[0].text[1].figure).toBe("price:AP@2026-01-01#net");
});

test("a table of prices takes the contract's own heads", async () => {
  const { blocks } =
    await documentOf(`{{priceTable title="" unitHead="je" netHead="Netto" grossHead="Endpreis" vatColumn=false vatNote=false}}
{{basePriceTable "AP" netHead="ohne Steuer" unitInHead=true}}`);
  expect(blocks.map(cellsOf)).toEqual([
    ["|je|Netto|Endpreis", "Arbeitspreis|ct/kWh|11,92|14,18", "Mahnung|€|2,50|2,50"],
    ["Preis|ct/kWh ohne Steuer", "Arbeitspreis|6,83"],
  ]);
});

test("a subscript marks what moves, and an example can end in its rounded result", async () => {
  const document = await documentOf(`{{formula "AP" sub=year}}
{{example "AP" sub=year units=true result="rounded" caption=false}}
{{example "AP" result="none" caption=false}}`);
  expect(linesOf(document)).toEqual([
    "AP2026 = AP0 · (0,3 · W2026 / W0 + 0,7 · G2026 / G0)",
    "AP2026 = 6,83 ct/kWh · (0,3 · 165,6 / 100,0 + 0,7 · 11,38 ct/kWh / 6,38 ct/kWh) = 11,92 ct/kWh",
    "AP = 6,83 · (0,3 · 165,6 / 100,0 + 0,7 · 11,38 / 6,38)",
  ]);
});

test("an example of a waived price keeps the steps that say what is charged", async () => {
  const waived = TARIFF.replace("adjust:", 'charged: "11,00", adjust:');
  expect(wordsOf(await documentOf('{{example "AP" result="rounded"}}', waived))).toContain(
    "Ihnen berechnet wird\n11,00",
  );
});

test("a window's months stand in one row, and its ends in a sentence", async () => {
  const { blocks } = await documentOf(`{{indexTable "W" across=true title="Zeitraum {{year}}" meanLabel="Faktor"}}

{{periodStart "W"}} - {{periodEnd "W" short=true}}, Stand {{periodStart "G0" short=true}}, {{periodEnd "G"}}`);
  expect(cellsOf(blocks[0])).toEqual([
    "Zeitraum 2026|Jul 25|Aug 25|Sep 25",
    "Wärmepreisindex (W)|165,8|165,6|165,3",
    "Faktor|165,6",
  ]);
  expect(plain(blocks[1].text)).toBe("Juli 2025 - 09/2025, Stand 01.07.2019, 2026");
});

describe("an example", () => {
  const said = async (text, tariff) => linesOf(await documentOf(text, tariff));
  const AMOUNTS = '{{year}}: {{value "W"}}, {{value "G"}}, {{net "AP" unit=false}}, {{gross "AP" unit=false}}';

  test("takes the stated values and the real others, and says that it is no price", async () => {
    // 6,00 * (0,3 * 165,6/100 + 0,7 * 3,19/6,38) = 5,0808
    const text = `{{#assuming "AP" values="AP_0 = 6,00; G = 3,19"}}\n${AMOUNTS}\n{{/assuming}}\n${AMOUNTS}`;
    const document = await documentOf(text);
    expect(linesOf(document)).toEqual([
      "2026: 165,6, 3,19, 5,08, 6,05",
      "Beispiel mit angenommenen Werten, keine Preisangabe.",
      "2026: 165,6, 11,38, 11,92, 14,18",
    ]);
    expect(document.blocks[0].text.at(-1).figure).toBe("assumed:AP0=6,00;G=3,19|price:AP@2026-01-01#gross");
  });

  test("is computed for another day, with that day's VAT", async () => {
    // 6,83 * (0,3 * 164,4/100 + 0,7 * 10,00/6,38) = 10,862
    expect(await said(`{{#assuming "AP" on="01.10.2025"}}${AMOUNTS}{{/assuming}}`)).toEqual([
      "2025: 164,4, 10,00, 10,86, 12,92",
      "Beispiel für den 1. Oktober 2025, keine Preisangabe.",
    ]);
    expect(
      await said(
        `Im Jahr {{#assuming "AP" on="2023-01-01" values="W=100; G=6,38" note=false}}${AMOUNTS}{{/assuming}}.`,
      ),
    ).toEqual(["Im Jahr 2023: 100, 6,38, 6,83, 7,31."]);
  });

  test.each(['since: 01.01.2026, start: "9,00"', 'charged: "5,00"'])(
    "shows the formula in spite of %s",
    async (keys) => {
      const text = '{{#assuming "AP" values="W=100; G=6,38" note=false}}{{net "AP"}}{{/assuming}}';
      expect(await said(text, TARIFF.replace("adjust:", `${keys}, adjust:`))).toEqual(["6,83 ct/kWh"]);
    },
  );

  test("moves only the last link of a chain, and all that a value enters", async () => {
    const chain = `variables: {I: {value: {2024: "100,0", 2025: "110,0", 2026: "121,0"}}, F: {formula: I / previous(I)}}
prices:
  P: {label: P, unit: €, adjust: yearly, since: 01.01.2024, start: "10,00", formula: previous(P) * F}
  Q: {label: Q, unit: €, formula: 2 * P}`;
    const net = (values) => `{{#assuming "Q" values="${values}" note=false}}{{net "Q"}}{{/assuming}}`;
    expect(
      await said(["I = 220", "previous(P) = 20; previous(I) = 121", "P = 1.000"].map(net).join("; "), chain),
    ).toEqual(["44,00 €; 40,00 €; 2.000,00 €"]);
  });
});

test.each([
  ['{{#assuming "AP"}}{{/assuming}}', "bad-assumption"],
  ['{{#assuming "AP" values="Gas = 1"}}{{/assuming}}', "bad-assumption"],
  ['{{#assuming "AP" values="G = 1; G = 2"}}{{/assuming}}', "bad-assumption"],
  ['{{#assuming "AP" values="G = 1 ct/kWh"}}{{/assuming}}', "not-a-number"],
  ['{{#assuming "AP" values="G = 1"}}{{net "fee"}}{{/assuming}}', "misplaced"],
  ['{{#assuming "AP" values="G = 1"}}{{change "AP"}}{{/assuming}}', "misplaced"],
  ['{{#if draft}}{{#assuming "AP" on="01.10.2025"}}{{priceTable}}{{/assuming}}{{/if}}', "misplaced"],
  ['{{indexTable "W" title="Monate"}}', "bad-argument"],
  ['{{numbering "§ 2"}}', "bad-numbering"],
  ['{{numbering "1.1"}}', "bad-numbering"],
  ['{{numbering "Ziffer"}}', "bad-numbering"],
  ['Es ist {{term "G"}} der Gaspreis', "misplaced"],
  ['{{term "0,4"}} = Gewicht', "nothing-to-print"],
  ['{{#if draft}}{{term "X"}} = Unbekannt{{/if}}', "unknown-name"],
  ['{{#if draft}}{{priceTable title="Stand: {{shortDat}}"}}{{/if}}', "unknown-field"],
  ['{{priceTable title="Tel. {{supplier.phone}}"}}', "empty-field"],
  ['{{priceTable title="Stand: {{shortDate"}}', "template-syntax"],
])("%s is refused", async (line, code) => {
  expect(await faultOf(`Text\n\n${line}`)).toMatchObject({ code, span: { line: 3 } });
});
