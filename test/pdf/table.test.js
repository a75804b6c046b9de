import fc from "fast-check";
import { expect, test } from "vitest";
import { MM, PAGE } from "../../src/pdf/marks.ts";
import {
  figure,
  GROSS,
  LABEL,
  mark,
  NET,
  plainStyle,
  PROSE,
  row,
  table,
  tablesSheet,
  text,
  UNIT,
} from "../support/documents.js";
import { linesOf, pagesOf, pagesWith, rightOf, textsOf, widthOf } from "./support.js";

const LEFT = plainStyle.marginsMm.left * MM;
const RIGHT = PAGE.width - plainStyle.marginsMm.right * MM;
const cellTexts = (pages) =>
  pages.flatMap(({ marks }) => textsOf(marks)).filter(({ tag }) => /^T[HD]$/.test(tag?.type));

test("figures line up on the comma, whatever their weight, prefix or suffix", () => {
  const rows = [
    row(["a", figure("1.234,5")]),
    row(["b", figure("7,891")], "total"),
    row(["c", ["mind. ", figure("36,13")]]),
    row(["d", [figure("2,50"), mark("note", "1")]]),
    row(["e", [figure("−0,25"), " (vorläufig)"]]),
    row(["f", "19,0"]),
    row(["g", figure("55")]),
  ];
  const footnotes = [{ id: "note", mark: "1", text: text("Hinweis") }];
  const figures = cellTexts(pagesOf([table([LABEL, NET], [], rows)], { footnotes })).filter((each) =>
    /\d/.test(each.text),
  );
  const commas = figures.map((each) => each.x + widthOf(each, each.text.split(",")[0]));
  expect(commas).toHaveLength(rows.length);
  for (const comma of commas) expect(comma).toBeCloseTo(commas[0], 1);
});

test("no table leaves the page, loses text, lets cells overlap or cuts a figure", () => {
  const word = fc.constantFrom(
    "a",
    "ct/kWh",
    "Wärmeversorgungsanlagen",
    `https://x.example/${"pfad".repeat(30)}`,
    "W".repeat(70),
    PROSE,
  );
  const digits = fc.constantFrom("1,5", "123.456.789,0123", "−7", "1.234.567.890.123.456.789,01");
  const content = fc.oneof(
    fc.array(word, { maxLength: 3 }).map((words) => text(words.join(" "))),
    fc
      .tuple(fc.constantFrom("", "mind. "), digits, fc.constantFrom("", "\u00a0€/Monat", " (vorläufig)"))
      .map(([before, number, after]) => text(before, figure(number), after)),
  );
  const cells = fc.array(fc.record({ text: content, span: fc.constantFrom(1, 1, 1, 2) }), { maxLength: 9 });
  const rows = fc.array(fc.record({ cells, role: fc.constantFrom(undefined, "group", "member", "total") }), {
    minLength: 1,
    maxLength: 4,
  });
  const columns = fc.array(fc.constantFrom(LABEL, UNIT, NET, GROSS), { minLength: 1, maxLength: 9 });

  const holds = (block) => {
    const pages = pagesOf([block]);
    const marks = cellTexts(pages);
    const runs = block.rows.flatMap((each) => each.cells).flatMap((each) => each.text);
    const letters = (parts) => parts.map((part) => part.text.replace(/\s/g, "")).join("").length;
    expect(letters(marks)).toBe(letters(runs));
    for (const run of runs.filter((each) => each.figure))
      expect(marks.some((each) => each.text.includes(run.text))).toBe(true);
    expect(marks.filter((each) => each.x < LEFT || rightOf(each) > RIGHT + 0.01 || each.y > PAGE.height - 40)).toEqual(
      [],
    );
    const overlaps = (each, at) =>
      at > 0 && marks[at - 1].y === each.y && marks[at - 1].tag !== each.tag && rightOf(marks[at - 1]) > each.x;
    expect(marks.filter(overlaps).map((each) => each.text)).toEqual([]);
  };
  fc.assert(fc.property(fc.record({ kind: fc.constant("table"), head: fc.constant([]), columns, rows }), holds), {
    seed: 1,
    numRuns: 60,
  });
});

test("the head repeats on each page, and is tagged only once", () => {
  const rows = Array.from({ length: 100 }, (_, at) => row([`Zeile ${at}`, figure(`${at},00`)]));
  const pages = pagesOf([table([LABEL, NET], ["Bezeichnung", "netto"], rows)]);
  const heads = pages.map(({ marks }) => textsOf(marks).find((each) => each.text === "Bezeichnung"));
  expect(heads.map(({ tag }) => tag?.type)).toEqual(["TH", undefined, undefined]);
});

test("a head stands above its parts, and is tagged with the columns and rows that it covers", () => {
  const { blocks, footnotes } = tablesSheet;
  const heads = cellTexts(pagesOf([blocks[0]], { footnotes })).filter(
    ({ tag }) => tag.options.attributes?.Scope === "Column",
  );
  const [base, , name, net, gross] = heads;
  const table = name.tag.parent.parent;
  expect(
    table.blocks
      .slice(0, 2)
      .map((line) =>
        line.blocks.map(({ options: { attributes } }) => [attributes.ColSpan ?? 1, attributes.RowSpan ?? 1].join("×")),
      ),
  ).toEqual([
    ["1×2", "2×1", "2×1"],
    ["1×1", "1×1", "1×1", "1×1"],
  ]);
  expect([base, name, net, gross].map((each) => each.text)).toEqual([
    "Grundpreis in €/Monat",
    "Verbrauch im Jahr",
    "netto",
    "brutto",
  ]);
  expect(base.y).toBeLessThan(net.y);
  expect(name.y).toBe(net.y);
  expect(base.x).toBeGreaterThan(rightOf(name));
  expect(base.x).toBeLessThan(net.x);
  expect(rightOf(base)).toBeGreaterThan(gross.x);
});

test("all rows of a head repeat on the next page", () => {
  const pages = pagesOf([tablesSheet.blocks[1]]);
  for (const name of ["unter 2.500 Stunden", "Leistungspreis", "Netzebene"])
    expect(pagesWith(pages, name)).toEqual([0, 1]);
});

test("a row taller than a page goes on across pages", () => {
  const lines = Array.from({ length: 150 }, (_, at) => `Satz ${at}.`);
  const pages = pagesOf([table([LABEL, NET], ["Text", "netto"], [row([lines.join("\n"), ""])])]);
  expect(pagesWith(pages, "Satz")).toEqual([0, 1, 2]);
  expect(pages.flatMap(linesOf).filter((line) => line.startsWith("Satz"))).toEqual(lines);
});

test("fit columns do not wrap while a grow column can", () => {
  const pages = pagesOf([
    table([LABEL, LABEL, UNIT, NET], [], [row([PROSE, PROSE, "€ je kW und Jahr", ["mind. ", figure("361,30")]])]),
  ]);
  expect(cellTexts(pages).map((each) => each.text)).toEqual(
    expect.arrayContaining(["€ je kW und Jahr", "mind. 361,30"]),
  );
});

test("in pairs of columns, a figure stands nearer to its own label than to the next", () => {
  const cells = ["Mai", figure("1,5"), "Juni", figure("2,5"), "Juli", figure("3,5")];
  const [, first, label, second] = cellTexts(pagesOf([table([LABEL, NET, LABEL, NET, LABEL, NET], [], [row(cells)])]));
  expect(second.x - rightOf(label)).toBeLessThan(label.x - rightOf(first));
});
