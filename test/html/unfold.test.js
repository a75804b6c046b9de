import { expect, test } from "vitest";
import { plainText } from "../../src/sheet/text.ts";
import { unfolded } from "../../src/html/unfold.ts";
import { LABEL, NET, row, table } from "../support/documents.js";

const COLUMNS = [LABEL, NET, LABEL, NET];
const rows = [row(["Januar", "1", "März", "3"]), row(["Februar", "2", "", ""]), row([{ text: "Summe", span: 3 }, "6"])];

test("months that stand side by side become one list in their order, with the sum last", () => {
  const list = unfolded(table(COLUMNS, ["Monat", "Wert", "Monat", "Wert"], rows));
  expect(list.columns).toEqual([LABEL, NET]);
  expect(list.rows.map(({ cells }) => cells.map(({ text }) => plainText(text)).join(" "))).toEqual([
    "Januar 1",
    "Februar 2",
    "März 3",
    "Summe 6",
  ]);
});

test("a table whose head does not repeat as a whole stays as it is", () => {
  const prices = table(COLUMNS, ["Preis", "netto", "Preis", "brutto"], rows);
  expect(unfolded(prices)).toBe(prices);
});
