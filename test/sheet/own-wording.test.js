/** What a template needs to keep a contract's own wording. */
import { describe, expect, test } from "vitest";
import { plainText } from "../../src/sheet/text.ts";
import { refusal } from "../support/memory.js";
import { composed, monthly } from "../support/tariff.js";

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
    const text = '{{numbering "§ 1" "(1)"}}\n# §1 Preise\n{{clause}} (1) Es gilt\n{{clause}} 1. Januar ist Stichtag\n';
    expect(linesOf(await documentOf(text))).toEqual(["§ 1 Preise", "(1) Es gilt", "(2) 1. Januar ist Stichtag"]);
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

test.each([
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
