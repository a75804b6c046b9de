import { expect, test } from "vitest";
import { folded, headLines, headRows, withColumns } from "../../src/sheet/table.ts";
import { plainText } from "../../src/sheet/text.ts";
import { textsIn } from "../../src/sheet/walk.ts";
import { above, LABEL, NET, row, table } from "../support/documents.js";

const spelt = (lines) =>
  lines.map((cells) =>
    cells
      .map(({ text, span = 1, rowSpan = 1 }) => plainText(text) + ">".repeat(span - 1) + "v".repeat(rowSpan - 1))
      .join("|"),
  );
const linesOf = ({ head, rows }) => spelt([...headRows(head), ...rows.map(({ cells }) => cells)]);

test("on paper a list stands in folds, with its sum below them", () => {
  const rows = [row(["Januar", "1"]), row(["Februar", "2"]), row(["März", "3"]), row(["Summe", "6"])];
  const paper = folded({ ...table([LABEL, NET], ["Monat", "Wert"], rows), folds: { count: 2, rows: 3 } });
  expect(paper.columns).toEqual([LABEL, NET, LABEL, NET]);
  expect(linesOf(paper)).toEqual(["Monat|Wert|Monat|Wert", "Januar|1|März|3", "Februar|2||", "Summe>>|6"]);
});

const NESTED = table(
  [LABEL, NET, NET, NET, NET],
  ["A", above("B", above("C", "D", "E"), "F"), "G"],
  [row(["1", { text: "2", span: 3 }, "3"])],
);

test("a head covers the columns of its parts, and one without parts reaches down to the body", () => {
  expect(spelt(headRows(NESTED.head))).toEqual(["Avv|B>>|Gvv", "C>|Fv", "D|E"]);
  expect(spelt(headLines(NESTED.head))).toEqual(["B>>", "C>", "A|D|E|F|G"]);
  expect(textsIn([NESTED]).map(plainText).join("")).toBe("ABCDEFG123");
});

test("where columns go, the cells and heads across them shrink", () => {
  expect(linesOf(withColumns(NESTED, (column) => column !== 1))).toEqual(["Avv|B>|Gvv", "C|Fv", "E", "1|2>|3"]);
  expect(linesOf(withColumns(NESTED, (column) => column % 4 === 0))).toEqual(["A|G", "1|3"]);
});
