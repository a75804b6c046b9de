import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { changesAsJson, changesAsMarkdown, compare } from "../../src/app/diff.ts";
import { redline } from "../../src/diff/wording/redline.ts";
import { monthly } from "../support/tariff.js";
import { changesOf, edited, editsOf, INDICES, side, TARIFF } from "./support.js";

const PRICES =
  '# Preise\n\nDer Arbeitspreis beträgt seit dem {{adjustedOn "AP"}} {{net "AP"}}, siehe Ziffer {{ref "pay"}}.[^a]\n\n{{priceTable}}\n\n';
const PAYMENT = "# Zahlung {#pay}\n\n{{clause}} Rechnungen sind nach 14 Tagen fällig. Wir mahnen zweimal.\n\n";
const TERM = "# Laufzeit\n\nDer Vertrag läuft zehn Jahre.\n\n";
const TEXT = `${PRICES}${PAYMENT}${TERM}[^a]: Ohne Messung.\n`;

const changesTo = (text, options) => changesOf({ text: TEXT, day: "2025-01-01" }, { text, ...options });

test.each([
  ["nothing for new figures and dates", "zehn", "zehn", []],
  ["a word", "zehn", "fünf", ["Der Vertrag läuft [-zehn-] {+fünf+} Jahre."]],
  ["a typed number", "14", "7", ["Rechnungen sind nach [-14-] {+7+} Tagen fällig."]],
  ["a footnote", "Ohne Messung", "Ohne Messung und Ablesung", ["Ohne Messung {+und Ablesung+}."]],
  ["a heading", "# Laufzeit", "# Dauer", ["[-Laufzeit-]", "{+Dauer+}"]],
  ["a deleted sentence", " Wir mahnen zweimal.", "", ["[-Wir mahnen zweimal.-]"]],
  ["nothing for a split paragraph", " Wir mahnen", "\n\nWir mahnen", []],
  ["nothing for emphasis", "Vertrag", "**Ver**trag", []],
  [
    "only the new section, not the renumbering",
    "# Zahlung",
    "# Neu\n\nEs gilt.\n\n# Zahlung",
    ["{+Neu+}", "{+Es gilt.+}"],
  ],
])("marks %s", async (_, from, to, edits) => {
  expect(editsOf(await changesTo(edited(TEXT, [from, to])))).toEqual(edits);
});

test("a gross price in place of a net one is new wording", async () => {
  expect(editsOf(await changesTo(edited(TEXT, ["{{net", "{{gross"]))).join()).toContain("[-11,90-] {+15,05+}");
});

test.each([
  ["another price", 'Es kostet {{net "AP" unit=false}}.', ['"AP"', '"fee"'], "Es kostet [-11,90-] {+2,50+}."],
  ["another variable", 'Er steht bei {{value "G"}}.', ['"G"', '"M"'], "Er steht bei [-120,0-] {+135,0+}."],
  [
    "another price in a cell",
    '| a | b |\n|-|-|\n| x | {{net "AP" unit=false}} |',
    ['"AP"', '"fee"'],
    "x | [-11,90-] {+2,50+}",
  ],
  ["a word in another column", "| a | b | c |\n|-|-|-|\n| x | ja | |", ["ja | |", "| ja |"], "x | {+[ ]+} | ja"],
  ["a new cell, but not its border", "| a | |\n|-|-|\n| x | |\n| y | |", ["x | |", "x | ja |"], "x | {+ja+}"],
  ["another address", "[Quelle](https://a.example)", ["//a", "//b"], "Quelle <https://[-a-] {+b+}.example>"],
  [
    "a footnote on another sentence",
    "Eins.[^a] Zwei.\n\n[^a]: Privat.",
    ["[^a] Zwei.", " Zwei.[^a]"],
    "Eins.[-1-] Zwei.{+1+}",
  ],
])("marks %s, also a year later", async (_, text, edit, marked) => {
  expect(editsOf(await changesOf({ text, day: "2025-01-01" }, { text: edited(text, edit) }))).toEqual([marked]);
});

test("a price in a sentence stays the same one under a new id", async () => {
  const body = edited(TARIFF, ["  AP:", "  WP:"]);
  const changes = await changesOf(
    { text: 'Er ist {{net "AP"}}.', day: "2025-01-01" },
    { text: 'Er ist {{net "WP"}}.', body },
  );
  expect(changes.wording).toEqual([]);
});

test("marks another bank account in the footer", async () => {
  const withFooter = async (line) => ({ ...(await side()), margins: [line] });
  const changes = compare(await withFooter("IBAN DE 1234"), await withFooter("IBAN DE 1243"));
  expect(editsOf(changes)).toEqual(["IBAN DE [-1234-] {+1243+}"]);
});

test("on one day, any other printed text is a difference, be it a date that the program placed", async () => {
  const changes = await changesOf({ text: "Ab {{date}}." }, { text: "Ab {{nextAdjustment}}." });
  expect(changes.differs).toBe(true);
  expect(changes.notices[0].message.en).toMatch(/2027.*in place of.*2026/);
});

const MONTHS = monthly("Gas", "2023-01", [...Array(35).fill("120,0"), "121,0"]);

test.each([
  ["the announcement of a VAT rate", { day: "2024-01-01" }],
  ["last year's cost, once it is known", { day: "2024-01-01", text: "{{costTable lastYear=true}}" }],
  ["the day of the computation, on a sheet for a later day", { day: "2025-03-01" }],
  [
    "the same before a sentence that opens with a quotation mark",
    { day: "2025-03-01", text: "{{adjustmentRule}} „Preis“ heißt netto." },
  ],
  ["a value that its publisher calls provisional", { files: { "i.csv": INDICES.replace("132,0", "132,0 p") } }],
  ["the plus of a rise after a fall", { text: '{{changeTable}}\n\nDas sind {{changePercent "AP"}} netto.' }],
  ["a mean whose digits do not end", { files: { "g.csv": MONTHS, "m.csv": "Zeitraum;Markt\n2024;1,0\n2025;2,0\n" } }],
])("what the program writes in some years only is no wording: %s", async (_, { day = "2025-01-01", ...options }) => {
  expect(editsOf(await changesOf({ day, ...options }, options))).toEqual([]);
});

test("a user's sentence that begins like one of those is wording", async () => {
  const text = "Stand der Berechnung ist der Tag der Ablesung.";
  expect(editsOf(await changesOf({ text }, { text: edited(text, ["Ablesung", "Rechnung"]) }))).toHaveLength(1);
});

test.each([
  ["says what the program would", "Eins.", "Eins. Stand der Berechnung ist der {{date}}.", "{+Stand der Berechnung"],
  [
    "has a head twice",
    "| ab | bis | ab | bis |\n|-|-|-|-|\n| a | b | c | d |",
    "| ab | bis | ab | ab |\n|-|-|-|-|\n| a | b | c | d |",
    "[-bis-] {+ab+}",
  ],
])("a template that %s is compared all the same", async (_, before, after, marked) => {
  expect(editsOf(await changesOf({ text: before }, { text: after })).join()).toContain(marked);
});

const REWEIGHTED = edited(TARIFF, ["0,2 + 0,5", "0,3 + 0,4"]);

test("a changed weight is a clause and no wording, unless its formula leaves the sheet", async () => {
  expect(await changesOf({}, { body: REWEIGHTED })).toMatchObject({ clauses: [{ aspect: "weight" }], wording: [] });
  const changes = await changesOf({ text: 'So:\n\n{{formula "AP"}}' }, { text: "So:", body: REWEIGHTED });
  expect(editsOf(changes)).toEqual([expect.stringMatching(/^\[-AP = /)]);
});

test("JSON has each side's sentence in full, with that side's figures", async () => {
  const text = 'Er beträgt {{net "AP"}} (netto).';
  const changes = await changesOf({ text, day: "2025-01-01" }, { text: edited(text, ["netto", "ohne Steuer"]) });
  expect(changesAsJson(changes).wording[0].edits).toMatchObject([
    { old: "Er beträgt 11,90 ct/kWh (netto).", new: "Er beträgt 12,65 ct/kWh (ohne Steuer)." },
  ]);
});

test("an English report has German only where it quotes the sheet", async () => {
  const text = "{{priceTable}}\n\n| Art | Frist |\n|-|-|\n| Zahlung | kurz |";
  const [old, now] = [{ text }, { text: edited(text, ["kurz", "lang"]), body: REWEIGHTED }];
  const markdown = changesAsMarkdown(await changesOf(old, { ...now, day: "2024-01-01" }), { language: "en" });
  for (const words of ["changed formula", "Title and opening", "table: ", "The VAT rate changes on 2024-04-01"])
    expect(markdown).toContain(words);
});

test("a moved section costs one line and does not hide its changed word", async () => {
  const changes = await changesTo(edited(TEXT, [PAYMENT + TERM, TERM + PAYMENT], ["zweimal", "einmal"]));
  expect(editsOf(changes)).toEqual(["Wir mahnen [-zweimal-] {+einmal+}."]);
  expect(changes.wording.filter(({ status }) => status === "moved")).toHaveLength(1);
});

test("a sentence that moves to another section is shown there", async () => {
  const text = edited(TEXT, [" Wir mahnen zweimal.", ""], ["Jahre.", "Jahre. Wir mahnen zweimal."]);
  expect((await changesTo(text)).wording).toMatchObject([{ title: { de: "Laufzeit" }, edits: [{ moved: true }] }]);
});

test("labels in tables count as wording", async () => {
  const changes = await changesTo(TEXT, { body: edited(TARIFF, ["Mahnung", "Zweite Mahnung"]) });
  expect(editsOf(changes).join()).toContain("{+Zweite+} Mahnung");
});

test("what a draft adds to its figures is no wording", async () => {
  const changes = await changesTo(TEXT, { day: "2027-01-01", draft: true });
  expect(changes).toMatchObject({ wording: [], notices: [{ code: "provisional" }] });
});

test("a sentence that follows from the figures may come and go", () => {
  const wordingOf = (...text) => ({
    title: "T",
    subtitles: [],
    supplier: "S",
    footnotes: [],
    blocks: [{ kind: "paragraph", text }],
  });
  const aside = [{ text: " " }, { text: "Er ist negativ, weil der Preis sinkt.", derived: true }];
  expect(redline(wordingOf({ text: "So ist es." }), wordingOf({ text: "So ist es." }, ...aside), "exact")).toEqual([]);
});

test("a long sentence is shortened to the words around its change", async () => {
  const long = (word) => `Anfang ${"und so weiter ".repeat(30)}${word} ${"und so fort ".repeat(30)}Ende.`;
  const [edit] = editsOf(await changesOf({ text: long("alt") }, { text: long("neu") }));
  expect(edit).toMatch(/^Anfang .{0,60} \[…\] .{0,60} \[-alt-\] \{\+neu\+\} .{0,60} \[…\]$/);
});

test("the redline is empty only if the same sentences are there", () => {
  const sentence = fc.array(fc.constantFrom("Preis", "gilt", "nicht", "14"), { minLength: 1, maxLength: 4 });
  const sentences = fc.array(
    sentence.map((words) => words.join(" ")),
    { maxLength: 5 },
  );
  const wordingOf = (texts) => ({
    title: "T",
    subtitles: [],
    supplier: "S",
    footnotes: [],
    blocks: texts.map((text) => ({ kind: "paragraph", text: [{ text }] })),
  });
  const property = fc.property(sentences, sentences, (before, after) => {
    const isEmpty = redline(wordingOf(before), wordingOf(after), "exact").length === 0;
    expect(isEmpty).toBe(before.join("|") === after.join("|"));
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test("a user's text stays text in Markdown", async () => {
  const label = "1. <img src=x> *a* _b_ [c](d) `e` | ~~f~~ $g$ @team #12 &amp; www.x.example";
  const changes = await changesOf({}, { body: edited(TARIFF, ["Mahnung", `'${label}'`]) });
  const markdown = changesAsMarkdown(changes);
  const html = new MarkdownIt({ html: true, linkify: true }).render(markdown);
  expect(html).not.toMatch(/<(img|em|a|code|s|ol)\b/);
  expect(markdown).not.toMatch(/@team|#12/);
  const escaped = label.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  expect(html.replaceAll("\u2060", "")).toContain(`<td>${escaped}<br>`);
});

test("page one names an announced VAT rate, and a price that moved under a changed clause", async () => {
  const body = edited(TARIFF, ["AP0: 10,00", "AP0: 11,00"]);
  const markdown = changesAsMarkdown(await changesOf({ day: "2024-01-01" }, { day: "2024-01-01", body }));
  expect(markdown).toMatch(/Angekündigt: <\/b>Zum 1\.\sApril\s2024 ändert sich der Umsatzsteuersatz\.\n/);
  expect(markdown).toMatch(/Arbeitspreis \+10,0\s% \(mit geänderter Klausel\)/);
});

test("a contract's id counts only against another contract's", async () => {
  const of = (id) => ({ contract: { names: ["id"], get: () => id } });
  expect((await changesOf(of("K-1"), {})).differs).toBe(false);
  expect((await changesOf(of("K-1"), of("K-1"))).differs).toBe(false);
  expect(editsOf(await changesOf({ ...of("A"), day: "2025-01-01" }, of("B")))).toEqual(["Vertrag [-A-] {+B+}"]);
});
