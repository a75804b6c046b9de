/** The button that writes an `allow` comment. */
import { expect, test } from "vitest";
import { codesOf, COMPLETE, serve, TARIFF } from "../support/served.js";

const FORMULA = "    formula: AP0 * (0,5 * ME/ME0 + 0,5 * CO2/CO20)\n";
const UNEVEN = FORMULA.replace("0,5", "0,4");
const TEMPLATE = "nord/blatt.md.hbs";

async function findings(contents) {
  const served = await serve(contents);
  const found = async (code) => (await served.call("preview", COMPLETE)).findings.filter((each) => each.code === code);
  const allow = ({ code, allowAt }, reason) => served.call("allow", { code, at: allowAt, reason });
  return { ...served, found, allow };
}

test.each([
  ["one line", UNEVEN],
  ["a folded text", UNEVEN.replace(": ", ": >\n      ").replace("+", "+\n     ")],
  ["a plain text of two lines", UNEVEN.replace("+", "+\n     ")],
])("a formula in %s gets its comment, every other byte stays, and it can be taken back", async (_, formula) => {
  const saved = (text) => Buffer.from(`\uFEFF${TARIFF.replace(FORMULA, text).replaceAll("\n", "\r\n")}`, "utf16le");
  const { found, allow, call, read } = await findings({ [COMPLETE.tariff]: saved(formula) });
  const [finding] = await found("weights");
  expect(codesOf(await allow(finding, " - "))).toEqual(["bad-reason"]);
  const { undo } = await allow(finding, "Vertrag: § 4 #2\nvon 2009");
  expect(read(COMPLETE.tariff, null)).toEqual(saved(`    # allow weights: Vertrag: § 4 #2 von 2009\n${formula}`));
  expect([await found("weights"), await found("allow")]).toEqual([[], []]);
  expect((await allow(finding, "noch einmal")).diagnostics).toHaveLength(1);
  await call("accept", { proposal: undo });
  expect(read(COMPLETE.tariff, null)).toEqual(saved(formula));
});

test("in the wording, only the one line is allowed", async () => {
  const text = "{{priceTable}}\n\n- Schäden unter 15 € werden nicht ersetzt.\n- Die Mahnung kostet 3,50 €.\n";
  const { found, allow, read } = await findings({
    [COMPLETE.tariff]: `${TARIFF}template: blatt.md.hbs\n`,
    [TEMPLATE]: text,
  });
  const [first, second] = await found("typed-figure");
  await allow(first, "Gesetz --}} {{x");
  expect(read(TEMPLATE)).toBe(text.replace("ersetzt.", "ersetzt.{{!-- allow typed-figure: Gesetz --} } { {x --}}"));
  expect(await found("typed-figure")).toEqual([second]);
});

test("a binding rule has no place for a comment", async () => {
  const { found } = await findings({ [COMPLETE.tariff]: `${TARIFF}questions: [Stimmt das?]\n` });
  expect((await found("open-question")).map(({ allowAt }) => allowAt)).toEqual([undefined]);
});
