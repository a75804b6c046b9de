import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { vocabularyOf } from "../../src/app/steps/vocabulary.ts";
import { emphasize, footnote, insertTag, startWith, stepOut } from "../../src/web/editor/formatting.ts";
import { targetsIn } from "../../src/web/editor/paragraphs.ts";
import { piecesOf, sourceOf, tagOf } from "../../src/web/editor/pieces.ts";
import { COMPLETE, serve, TARIFF } from "../support/served.js";

const vocabulary = { ...vocabularyOf(), prices: [{ name: "AP", label: "Arbeitspreis" }] };
const offerOf = (source) => ({
  tag: tagOf(source),
  word: vocabulary.words.find(({ name }) => name === tagOf(source).name),
});
const inserting = (source) => (state) => insertTag(state, offerOf(source));
const starting = (start) => (state) => startWith(state, start);
const [bold, italic] = ["**", "*"].map((mark) => (state) => emphasize(state, mark));

/** ‹ and › stand around the selection. */
function edited(marked, edit) {
  const selection = { anchor: marked.indexOf("‹"), head: marked.indexOf("›") - 1 };
  const state = EditorState.create({ doc: marked.replace(/[‹›]/g, ""), selection });
  return state.update(edit(state)).state.doc.toString();
}

test.each([
  ["Eins\n\nZwei\nund d‹›rei\n", starting("# "), "Eins\n\n# Zwei und drei\n"],
  ["‹›", starting("# "), "# "],
  ["# T‹›itel {#a -}", starting("## "), "## Titel {#a -}"],
  ["# T‹›itel {#a}", starting("{{clause}} "), '{{clause "a"}} Titel'],
  ['{{clause "a"}} T‹›itel', starting("# "), "# Titel {#a}"],
  ["# T‹›itel {-}", starting("# "), "Titel"],
  ["‹Eins\n\n{{priceTable}}\n\nZwei›", starting("- "), "- Eins\n\n{{priceTable}}\n\n- Zwei"],
  ["- ‹Eins\n- Zwei›", starting("1. "), "1. Eins\n1. Zwei"],
  ["Ein ‹Wort ›hier", bold, "Ein **Wort** hier"],
  ["Ein **Wo‹›rt** hier", bold, "Ein Wort hier"],
  ["Ein ‹**Wort**› hier", italic, "Ein ***Wort*** hier"],
  ["Ein ***Wo‹›rt*** hier", italic, "Ein **Wort** hier"],
  ["Ein **fettes W‹›ort hier** so", bold, "Ein fettes Wort hier so"],
  ["‹{{clause}} Eins\n\n- Zwei›", bold, "{{clause}} **Eins**\n\n- **Zwei**"],
  ['Nur ‹›{{net "AP"}} so', bold, 'Nur **Text**{{net "AP"}} so'],
  ["**fett ‹›**", bold, "**fett** "],
  ["**fett ‹›**", (state) => stepOut(state, "\n\n"), "**fett**\n\n"],
  ["# Titel‹› {#a}", (state) => stepOut(state, "\n\n"), "# Titel {#a}\n\n"],
  ["A[^1] B‹›.\nC\n\n[^1]: x\n", footnote, "A[^1] B[^2].\nC\n\n[^2]: \n\n[^1]: x\n"],
  ["# Titel {#a}‹›\n", footnote, "# Titel[^1] {#a}\n\n[^1]: \n"],
  ["Nur ‹12 ct› netto", inserting('{{net "AP"}}'), 'Nur {{net "AP"}} netto'],
  ["Ei‹›ns\nZwei\n\nDrei", inserting("{{priceTable}}"), "Eins\nZwei\n\n{{priceTable}}\n\nDrei"],
  ["Ei‹›ns\n\nZwei", inserting('{{#if (inForce "AP")}}'), '{{#if (inForce "AP")}}\nEins\n{{/if}}\n\nZwei'],
])("the toolbar edits %j", (before, edit, after) => {
  expect(edited(before, edit)).toBe(after);
});

test("a reference names its target if that has no name, and offers none in a loop", () => {
  const text = '# Preise {-}\n\n{{clause "z"}} **Zahlung.** Bar.\n\n{{#each prices}}\n## {{label}}\n{{/each}}\n\n';
  const [heading, clause, ...others] = targetsIn(text);
  expect([heading.label, clause.label, others]).toEqual(["Preise", "Zahlung. Bar.", []]);
  const [toHeading, toClause] = [heading, clause].map(({ name }) => `{{ref "${name}"}}`);
  expect(edited(`${text}‹›`, inserting(toHeading))).toBe(text.replace("{-}", `{#${heading.name} -}`) + toHeading);
  expect(edited(`${text}‹›`, inserting(toClause))).toBe(`${text}{{ref "z"}}`);
});

test.each([
  ['{{net "AP" unit=false}}', "Nettopreis: Arbeitspreis"],
  ['{{priceTable title="Stand: {{shortDate}}"}}', "Preistabelle"],
  ['{{#if (inForce "AP")}}', "Nur wenn der Preis gilt: Arbeitspreis"],
  ["{{#if supplier.phone}}", "Nur wenn Telefon vorhanden"],
  ["{{#each clauses}}", "Für alle Preise mit Formel"],
  ["{{formula id}}", "Formel"],
])("%s is shown as %s, and written back as it was", (source, label) => {
  expect(piecesOf(source, vocabulary)).toMatchObject([{ from: 0, to: source.length, label }]);
  expect(sourceOf(offerOf(source))).toBe(source);
});

test("a slip stays in view, and a figure in an example is not given the sheet's value", () => {
  expect(piecesOf('{{nett "AP"}} und {{net "AP"', vocabulary)).toEqual([]);
  const pieces = piecesOf('{{#assuming "AP" on="01.01.2025"}}{{net "AP"}}{{/assuming}} {{net "AP"}}', vocabulary);
  expect(pieces.map(({ prints }) => prints)).toEqual([undefined, undefined, undefined, '{{net "AP"}}']);
});

test("the server says what a placeholder prints, and which line is behind a place on a page", async () => {
  const { call } = await serve({
    [COMPLETE.tariff]: `${TARIFF}template: sheet.md.hbs\n`,
    "nord/sheet.md.hbs": "Eins[^a]\n\n[^a]: Unten.\n\n{{priceTable}}\n\n{{pageBreak}}\n\n{{> agb}}\n",
    "nord/agb.md.hbs": "{{!-- Notiz --}}\n\nZwei\n",
  });
  const tags = ['{{net "AP"}}', '{{previousNet "AP"}}'];
  expect(Object.values(await call("printed", { ...COMPLETE, tags }))).toEqual([
    { text: "10,75\u00a0ct/kWh" },
    { text: "", fault: "Der bisherige Preis von „AP“ ist nicht bekannt." },
  ]);
  const originAt = (page, down) => call("origin", { ...COMPLETE, page, down });
  expect(await originAt(1, 0.7)).toMatchObject({ file: "nord/sheet.md.hbs", line: 5 });
  expect(await originAt(1, 0.99)).toMatchObject({ file: "nord/sheet.md.hbs", line: 1 });
  expect(await originAt(2, 0.5)).toMatchObject({ file: "nord/agb.md.hbs", line: 3 });
  expect((await call("sources", COMPLETE)).vocabulary.blocks).toEqual(["agb"]);
});
