import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Amount } from "../../src/values/amount.ts";
import { Exact } from "../../src/values/exact.ts";
import { conventionOf, readNumeral } from "../../src/values/numerals.ts";
import { round } from "../../src/values/rounding.ts";

const SEEDED = { seed: 24, numRuns: 300 };

describe("exact fractions", () => {
  const big = fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n });
  const positive = fc.bigInt({ min: 1n, max: 10n ** 30n });

  test("agree with arithmetic on big integers", () => {
    fc.assert(
      fc.property(big, positive, big, positive, (a, b, c, d) => {
        const [x, y] = [Exact.of(`${a}/${b}`), Exact.of(`${c}/${d}`)];
        expect(x.plus(y).toString()).toBe(Exact.of(`${a * d + c * b}/${b * d}`).toString());
        expect(x.times(y).toString()).toBe(Exact.of(`${a * c}/${b * d}`).toString());
        expect(Math.sign(x.compare(y))).toBe(a * d < c * b ? -1 : a * d > c * b ? 1 : 0);
        if (c !== 0n) expect(x.dividedBy(y).times(y).equals(x)).toBe(true);
      }),
      SEEDED,
    );
  });

  test("an amount refuses to drop a digit", () => {
    expect(() => Amount.withPlaces(Exact.of("1.005"), 2)).toThrow(RangeError);
  });
});

test.each([
  { value: "2.345", mode: "half", rounded: "2.35", why: "a tie goes away from zero" },
  { value: "-2.345", mode: "half", rounded: "-2.35", why: "so does a credit" },
  { value: "2.34499999999999999999999", mode: "half", rounded: "2.34", why: "no digit is lost on the way" },
  { value: "2.345", mode: "even", rounded: "2.34", why: "a tie goes to the even digit" },
  { value: "2.355", mode: "even", rounded: "2.36", why: "upwards too" },
  { value: "-2.3499", mode: "down", rounded: "-2.34", why: "down is towards zero" },
  { value: "2.3401", mode: "up", rounded: "2.35", why: "any rest counts" },
  { value: "2.34", mode: "up", rounded: "2.34", why: "no rest, no step" },
  { value: "-0.001", mode: "half", rounded: "0.00", why: "zero has no sign" },
])("$value rounded $mode is $rounded: $why", ({ value, mode, rounded }) => {
  expect(round(Exact.of(value), { mode, places: 2 }).toString()).toBe(rounded);
});

test.each([
  ["1944.30", "1.944,30"],
  ["-1234567", "−1.234.567"],
  ["0.289", "0,289"],
])("%s is printed as %s", (plain, german) => expect(Amount.of(plain).toGerman()).toBe(german));

test.each([
  { text: "116,8", file: "point", read: "116.8" },
  { text: "0.289", file: "comma", read: "0.289" },
  { text: "3.462,31", file: "unknown", read: "3462.31" },
  { text: "3,462.31", file: "unknown", read: "3462.31" },
  { text: "1.080.000", file: "unknown", read: "1080000" },
  { text: "3 462,31", file: "unknown", read: "3462.31" },
  { text: "−1,10", file: "unknown", read: "-1.10" },
  { text: "3.600", file: "comma", read: "3600" },
  { text: "3.600", file: "point", read: "3.600" },
  { text: "3.600", file: "unknown", read: "ambiguous" },
  { text: "1,435", file: "unknown", read: "1.435" },
  { text: "1,435", file: "point", read: "1435" },
  { text: "1,435", file: "mixed", read: "ambiguous" },
  ...["166,,7", "1.2.3", "12.34,5", "1e3", "0x10", "", "-", "1,5 €", "9".repeat(41)].map((text) => ({
    text,
    file: "comma",
    read: "invalid",
  })),
])("$text in a file whose decimal sign is $file reads as $read", ({ text, file, read }) => {
  const numeral = readNumeral(text, file);
  expect(numeral.amount?.toString() ?? numeral.kind).toBe(read);
});

test("only clear numbers say what a file's decimal sign is", () => {
  expect(conventionOf(["3.600", "1,435", "25", "Text"])).toBe("unknown");
  expect(conventionOf(["3.600", "13,49"])).toBe("comma");
  expect(conventionOf(["12.89", "13,49"])).toBe("mixed");
});

test("every amount reads back from its German spelling", () => {
  fc.assert(
    fc.property(
      fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n }),
      fc.integer({ min: 0, max: 6 }),
      (digits, places) => {
        const amount = Amount.withPlaces(Exact.of(String(digits)).shifted(-places), places);
        expect(readNumeral(amount.toGerman(), "comma").amount.toString()).toBe(amount.toString());
      },
    ),
    SEEDED,
  );
});
