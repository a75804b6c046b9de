import { expect, test } from "vitest";
import { blocksIn, mapBlocks, textsOf, withTexts } from "../../src/sheet/walk.ts";
import { documentOf, fullSheet, letter, tablesSheet, text } from "../support/documents.js";
import { composed } from "../support/tariff.js";

const chart = documentOf([{ kind: "chart", points: [{ label: text("2025"), value: text("1,00") }] }]);

test.each(Object.entries({ fullSheet, tablesSheet, letter, chart }))(
  "reading %s and replacing in it come by the same texts and blocks",
  (_, document) => {
    const [texts, blocks] = [[], []];
    withTexts(document, (each) => (texts.push(each), each));
    mapBlocks(document.blocks, (each) => (blocks.push(each), each));
    expect(textsOf(document)).toEqual(texts);
    expect(new Set(blocksIn(document.blocks))).toEqual(new Set(blocks));
  },
);

test("a template gives the same document again, though its anchors and typed numbers were cut out before", async () => {
  const template = '# 1. Preise {#preise}\n\n{{clause}} 1.1 Siehe {{ref "preise"}}.\n';
  const sheet = () => composed("prices:\n  P: {label: Preis, unit: €, net: 1}\n", "2026-01-01", { text: template });
  const [first, second] = [await sheet(), await sheet()];
  expect(first.document.blocks[0]).toMatchObject({ anchor: "preise", text: [{ text: "Preise" }] });
  expect(second.document).toEqual(first.document);
});
