import { expect, test } from "vitest";
import { buildSheet } from "../../src/app/build.ts";
import { compare } from "../../src/app/diff.ts";
import { openSides } from "../../src/app/diff-sides.ts";
import { verifyPdf } from "../../src/app/verify.ts";
import { calculateTariff } from "../../src/app/open.ts";
import { previousPrice } from "../../src/engine/history.ts";
import { pricesOf } from "../../src/engine/price-list.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { Office, TARIFF, VALUES } from "../archive/office.js";
import { folderWith, preisblatt } from "../support/cli.js";
import { refusal } from "../support/memory.js";
import { monthly, priced, wordsOf } from "../support/tariff.js";

const DAY = "2026-01-01";
const calculated = (office, set, day = DAY) => calculateTariff(office.world, "netz.yaml", day, { set }, new Report());
const netOf = async (...given) => pricesOf(await calculated(...given)).prices[0].net;

test.each([
  [{ G: "120,0" }, "10.80"],
  [{ G: "120.0" }, "10.80"],
  [{ G: "+10%" }, "10.85"],
  [{ G: "−10 %" }, "9.75"],
  [{ G: "120", M: "+5%" }, "11.04"],
  [{ AP_0: "+10%" }, "11.33"],
])("%j gives %s", async (set, net) => expect(await netOf(new Office(), set)).toBe(net));

test("a stated value stands in for one that is not out, and holds from the last adjustment", async () => {
  expect(await netOf(new Office(), { G: "160", M: "100" }, "2028-03-15")).toBe("12.00");
});

test.each([
  [{ g: "120" }, 'Did you mean "G"?'],
  [{ AP: "12" }, 'no variable "AP"'],
  [{ G: "1.200" }, "1200 or 1,2000"],
  [{ G: "1,200" }, "two ways"],
  [{ G: "3 500" }, "PowerShell"],
  [{ G: "10%" }, "a value or a change"],
  [{ G: "+10" }, "a value or a change"],
  [{ G: "-110%" }, "more than 100"],
  [{ G: "viel" }, "not a number"],
  [{ G0: "1", G_0: "2" }, "two values"],
  [{ X: "2" }, "enters no price"],
])("%j is refused", async (set, words) => {
  const office = new Office({ "netz.yaml": TARIFF.replace("  G0:", "  X: 1\n  G0:") });
  const faults = await refusal(() => calculated(office, set));
  expect(faults.map(({ message, hint }) => `${message.en} ${hint.en}`).join()).toContain(words);
});

test("it works on a published day, and the published price before it stays", async () => {
  const office = new Office();
  for (const day of ["2025-01-01", DAY]) await office.archive(day);
  office.edit("werte.csv", "2024;100,0", "2024;104,0");
  const calculation = await calculated(office, { G: "120", AP0: "10" });
  const { before, after } = previousPrice({ ...calculation, lines: [calculation.lines[0]] }, calculation.lines[0]);
  expect([before.net, after.net].map(String)).toEqual(["9.40", "13.50"]);
  expect(await netOf(office, undefined)).toBe("10.30");
});

test("a chain goes on from the real past, a waiver holds, and a price that was set earlier stays", async () => {
  const body = `
variables: { G: { series: Gas, window: x-1 } }
prices:
  AP: { label: A, unit: ct/kWh, adjust: half-yearly, since: 2025-01-01, start: "10,00", formula: previous(AP) * G / previous(G) }
  GP: { label: G, unit: €/Jahr, adjust: yearly, formula: G }
  MP: { label: M, unit: €/Jahr, adjust: half-yearly, formula: G, charged: { 2026-07-01: "99,00" } }`;
  const { AP, GP, MP } = await priced(body, "2026-07-01", { files: { "w.csv": VALUES }, set: { G: "+10%" } });
  expect([AP.net, GP.net, MP.net, MP.regular_net]).toEqual(["12.10", "110.00", "99.00", "121.00"]);
});

test("a change in percent keeps every digit of a mean", async () => {
  const body = `
variables: { G: { series: Gas, window: 10/x-1 .. 12/x-1 } }
prices: { AP: { label: A, unit: ct/kWh, adjust: yearly, formula: G * 3000, round: 4 } }`;
  const files = { "g.csv": monthly("Gas", "2025-10", ["100,0", "100,0", "100,1"]) };
  expect((await priced(body, DAY, { files, set: { G: "+10%" } })).AP.net).toBe("330110.0000");
});

test("it gives no final sheet, and a draft that says so and has no record", async () => {
  const build = (draft) =>
    buildSheet(new Office().world, "netz.yaml", DAY, { set: { G: "+10%" }, draft }, new Report());
  expect((await refusal(() => build(false)))[0].message.en).toContain("never give a final sheet");
  const { composed, files } = await build(true);
  expect(wordsOf(composed.document)).toContain("Angenommen ist G (Erdgas) = 121,0 statt 110,0 (+10 %).");
  expect((await refusal(() => verifyPdf(files[0].bytes, "x.pdf")))[0].code).toBe("no-record");
});

test("diff sets values on the new side alone, and finds no new clause or wording in that", async () => {
  const sides = [`netz.yaml@${DAY}`, `netz.yaml@${DAY}`];
  const changes = compare(...(await openSides(new Office().world, sides, { set: { G: "120" } }, new Report())));
  expect(changes).toMatchObject({ clauses: [], wording: [], notices: [{ code: "assumed" }] });
  expect([changes.prices[0].old.net, changes.prices[0].new.net]).toEqual(["10.30", "10.80"]);
});

test("calc and cost say what was assumed, in text and JSON", async () => {
  const folder = folderWith(new Office().files);
  const run = (...words) => preisblatt(folder, [...words, "netz.yaml", "--date", DAY, "--set", "G=120,0"]);
  for (const command of ["calc", "cost"]) {
    expect((await run(command)).stdout).toContain("They assume G (Erdgas) = 120,0 in place of 110,0.");
    expect(JSON.parse((await run(command, "--json")).stdout).assumed).toEqual([
      { name: "G", label: "Erdgas", from: DAY, percent: null, value: "120.0", instead_of: "110.0" },
    ]);
  }
  expect(await run("calc", "--set", "G=1")).toMatchObject({ exit: 2, stdout: "" });
});
