import fc from "fast-check";
import { expect, test } from "vitest";
import { merge } from "../../src/web/editor/merge.ts";

const lines = (words) => words.replaceAll(" ", "\n");

test.each([
  { why: "four lines apart", mine: "A b c d e ", theirs: "a b c d E ", merged: "A b c d E " },
  { why: "in neighbouring lines", mine: "a B c d e ", theirs: "a b C d e ", merged: "a B C d e " },
  { why: "that add and remove", mine: "a x b c d e ", theirs: "a b c e ", merged: "a x b c e " },
  { why: "that are the same", mine: "a B c d E ", theirs: "a B c d e ", merged: "a B c d E " },
  { why: "at an open end", mine: "a b c d e f", theirs: "x a b c d e ", merged: "x a b c d e f" },
])("changes $why are merged", ({ mine, theirs, merged }) => {
  expect(merge(lines("a b c d e "), lines(mine), lines(theirs))).toBe(lines(merged));
});

test.each([
  { why: "one line changed twice", mine: "a b1 c ", theirs: "a 2b c " },
  { why: "a changed line that the other removed", mine: "a B c ", theirs: "a c " },
  { why: "two new lines in one place", mine: "a x b c ", theirs: "a y b c " },
])("$why is left to the user", ({ mine, theirs }) => {
  expect(merge(lines("a b c "), lines(mine), lines(theirs))).toBeUndefined();
});

test("whichever lines each one rewrites, a merge has both people's and no old one", () => {
  const editors = fc.array(fc.constantFrom("nobody", "me", "them"), { minLength: 1, maxLength: 12 });
  const holds = (all) => {
    const by = (...people) => all.map((who, line) => `${line}: ${people.includes(who) ? who : "old"}\n`).join("");
    expect(merge(by(), by("me"), by("them"))).toBe(by("me", "them"));
  };
  fc.assert(fc.property(editors, holds), { seed: 1, numRuns: 300 });
});
