import { expect, test } from "vitest";
import { MM, PAGE } from "../../src/pdf/marks.ts";
import { plainStyle, text } from "../support/documents.js";
import { pagesOf, rightOf, textsOf } from "./support.js";

function marksOf(shape, zero, positions) {
  const points = positions.map((position) => ({ label: text("01.10.2025"), value: text("12,25"), position }));
  const pages = pagesOf([{ kind: "chart", shape, spoken: "Verlauf", zero, points }]);
  return pages.flatMap(({ marks }) => marks).filter(({ tag }) => tag?.options.alt === "Verlauf");
}

test("bars leave the zero line in both directions, in proportion", () => {
  const [up, down] = marksOf("bars", 200, [1000, 0]).filter(({ kind, width }) => kind === "rect" && width > 1);
  expect(down.x + down.width).toBeCloseTo(up.x);
  expect(up.width).toBeCloseTo(4 * down.width);
});

test.each([1, 6, 12, 16, 40])("the labels of %i steps stay on the page and clear of one another", (count) => {
  const texts = textsOf(marksOf("steps", 0, Array(count).fill(500)));
  expect(texts).toHaveLength(2 * count);
  const { left, right } = plainStyle.marginsMm;
  for (const one of texts) {
    expect(one.x >= left * MM && rightOf(one) <= PAGE.width - right * MM).toBe(true);
    const touches = (other) => Math.abs(other.y - one.y) < one.size && other.x < rightOf(one) && one.x < rightOf(other);
    expect(texts.filter(touches)).toHaveLength(1);
  }
});
