import { describe, expect, test } from "vitest";
import { Builder } from "../../src/app/batch/builder.ts";
import { planBatch } from "../../src/app/batch/plan.ts";
import { buildSheet, composeTariff } from "../../src/app/build.ts";
import { checkTariff } from "../../src/app/check.ts";
import { obstaclesOf } from "../../src/app/gate.ts";
import { verifyPdf } from "../../src/app/verify.ts";
import { placeOf, Report } from "../../src/values/diagnostic.ts";
import { memoryWorld, refusal } from "../support/memory.js";
import { HEAD } from "../support/tariff.js";

const DAY = "2026-01-01";
const INDICES = "Jahr;Gas;Markt\n2023;114,0;120,0\n2024;120,0;130,0\n2025;132,0;135,0\n2026;133,0;140,0\n";
const SOUND = "AP0 * (0,2 + 0,5 * G/G0 + 0,3 * W/W0)";

/** The formula is on line 16, and gives 11,90 for 2025 and 12,65 for 2026. */
function worldOf({ formula = SOUND, keys = "", more = "", top = "", series = "Gas", text, files } = {}) {
  const tariff = `${HEAD.replace("[.]", "[i.csv]")}variables:
  G: { label: Gas, role: fuel, series: "${series}", window: x-1 }
  G0: 100,0
  W: { label: Markt, role: market, series: Markt, window: x-1 }
  W0: 100,0
  AP0: 10,00${more && `\n  ${more}`}
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    adjust: yearly
    formula: ${formula}
    ${keys}
${top}
${text === undefined ? "" : "template: s.md.hbs"}`;
  return memoryWorld({ "t.yaml": tariff, "i.csv": INDICES, "s.md.hbs": text ?? "", ...files });
}

async function obstacles({ day = DAY, ...given }) {
  const world = worldOf(given);
  const composed = await composeTariff(world, "t.yaml", day, {}, new Report());
  return obstaclesOf(world, composed).map(({ code, span }) => `${code} ${placeOf(span)}`);
}

const START = "since: 01.01.2026\n    start: 10,00";
const gas = (value) => ({ "i.csv": INDICES.replace("132,0", value) });
const zones = (between) =>
  `  P:\n    label: Grundpreis\n    unit: €\n    rows:\n      a: { label: bis 10 kW, net: 5 }\n${between}      c: { label: über 200 kW, net: 9 }`;
const twoWindows = "N: { series: Gas, window: x-1 }\n  A: { series: Gas, window: x-2 }";

describe("stops", () => {
  test.each([
    ["weights t.yaml:16", { formula: SOUND.replace("0,5", "0,6") }],
    ["inverted t.yaml:16", { formula: SOUND.replace("G/G0", "G0/G") }],
    ["inverted t.yaml:16", { formula: SOUND.replace("G/G0", "100/G") }],
    ["inverted t.yaml:16", { formula: SOUND.replace("* G/G0", "/ (G/G0)") }],
    ["inverted t.yaml:16", { formula: "AP0 + 0,05 * (G0 - G)" }],
    ["inverted t.yaml:16", { formula: "AP0 * (1 + 0,5 * (1 - G/G0))" }],
    ["inverted t.yaml:11", { formula: "AP0 * (0,5 + 0,5 * F)", more: "F: { formula: round(G0/G; 4) }" }],
    ["inverted t.yaml:18", { formula: "AP0 * A/N", more: twoWindows }],
    ["inverted t.yaml:16", { formula: "previous(AP) * previous(G)/G", keys: START }],
    ["unused-variable t.yaml:8", { formula: SOUND.replace("W/W0", "G/W0") }],
    ["provisional-value i.csv:4", { files: gas("132,0 p") }],
    ["jump t.yaml:18", { top: '  P: { label: Mahnung, unit: €, net: { 2025-01-01: "2,50", 2026-01-01: 25 } }' }],
    ["percent-as-written i.csv:4", { files: gas("132,0 %") }],
    ["charged-above t.yaml:17", { keys: "charged: { 2026: 13 } # allow charged-above: gewollt" }],
    ["charged-floor t.yaml:17", { keys: "charged: max(AP; 13)" }],
    ["charged-outlived t.yaml:17", { keys: "charged: { 01.01.2025: 11 }" }],
    ["charged-outlived t.yaml:17", { keys: "charged: 11" }],
    ["charged-outlived t.yaml:18", { keys: "charged: { 01.01.2025: Fest }", more: "Fest: 11" }],
    ["start-price t.yaml:6", { series: "Gsa", keys: START }],
    ["start-price t.yaml:6", { series: "Gsa {x}", keys: START }],
    ["late-window t.yaml:11", { formula: "AP0 * L/100", more: "L: { series: Gas, window: x }" }],
    ["unrounded-value t.yaml:11", { formula: `${SOUND} + Z`, more: 'Z: { value: "0,1234", round: 2 }' }],
    ["thousands-separator t.yaml:18", { top: "  P: { label: Umlage, unit: ct/kWh, net: 1.385 }" }],
    ["not-billed t.yaml:18", { keys: "billed: kWh", top: "  P: { label: Zähler, unit: €/Jahr, net: 50 }" }],
    ["tiers t.yaml:23", { top: zones("") }],
    ["no-price s.md.hbs:2", { text: "{{!-- später --}}\nStand {{date}}" }],
    ["braces t.yaml:18", { top: 'subtitle: "Stand {{year}}"' }],
    ["braces t.yaml:17", { keys: 'note: "netto {{net}}"' }],
    ["braces t.yaml:18", { top: 'fields: { a: "ab {{ date }}" }', text: "{{priceTable}}\n\n{{fields.a}}" }],
    ["braces h.yaml:2", { top: "style: h.yaml", files: { "h.yaml": 'format: 1\nletterhead: ["Stand {{date}}"]' } }],
    ["typed-figure s.md.hbs:3", { text: "{{priceTable}}\n\nSie zahlen 11,90 ct/kWh." }],
    ["typed-figure s.md.hbs:3", { text: "{{priceTable}}\n\nDie Umsatzsteuer beträgt 7 %." }],
  ])("%s: %j", async (expected, given) => expect(await obstacles(given)).toEqual([expected]));
});

describe("lets pass", () => {
  const products = { "i.csv": INDICES.replace("Gas", "Gas 2026") };
  test.each([
    {},
    { formula: "AP0 * (1,2 * G/G0 - 0,2 * W/W0)" },
    { formula: "AP0 - 0,05 * (G0 - G)" },
    { formula: "AP0 * G/G0 / eta", more: "eta: 0,9" },
    { formula: "AP0 * N/A", more: twoWindows },
    { formula: "AP0 * G0/G # allow inverted: so im Vertrag" },
    { keys: "charged: { 01.01.2025: 11, 01.01.2026: 11 }" },
    { keys: "charged: { 01.01.2025: 11, 01.01.2027: none }" },
    { keys: "charged: { 01.01.2025: 11 }", day: "2025-12-31" },
    { keys: "charged: { 2025: 11 }" },
    { keys: "charged: min(AP; 12)" },
    { keys: START },
    { top: zones("      b: { label: jedes weitere kW, net: 1 }\n") },
    { keys: START, series: "Gas {x}", files: products },
    { files: { "i.csv": INDICES.replace("133,0", "133,0 p") } },
    { top: "  P: { label: Anschluss, unit: €, net: 4.300 }" },
    { text: "{{!-- allow no-price: Begleitschreiben --}}\nAnbei das Preisblatt." },
    { text: "{{priceTable}}\n\nSchäden unter 15 € werden nicht ersetzt." },
  ])("%j", async (given) => expect(await obstacles(given)).toEqual([]));
});

test("a refusal says how to confirm a true case", async () => {
  const world = worldOf({ formula: "AP0 * G0/G" });
  const [{ severity, hint }] = await refusal(() => buildSheet(world, "t.yaml", DAY, {}, new Report()));
  expect([severity, hint.en]).toEqual(["error", expect.stringContaining("# allow inverted: reason")]);
});

test("a draft has its own name, tells what is in its way, and verifies", async () => {
  const [world, report] = [worldOf({ formula: "AP0 * G0/G", more: "Ж: 1", files: gas("132,0 p") }), new Report()];
  const { files } = await buildSheet(world, "t.yaml", DAY, { draft: true, formats: ["pdf", "html"] }, report);
  expect(files.map(({ name }) => name)).toEqual(["t-2026-01-01-entwurf.pdf", "t-2026-01-01-entwurf.html"]);
  expect(report.diagnostics.map(({ severity, code }) => `${severity} ${code}`).sort()).toEqual([
    "warning inverted",
    "warning provisional-value",
  ]);
  expect(Buffer.from(files[1].bytes).toString()).toMatch(/im Weg.*i\.csv:4.*AP sinkt, wenn G steigt/s);
  expect(await verifyPdf(files[0].bytes, "draft.pdf")).toMatchObject({ ok: true, draft: true });
});

test("values that are not out yet are an obstacle, but no error of a draft", async () => {
  const [world, day] = [worldOf(), "2028-01-01"];
  const composed = await composeTariff(world, "t.yaml", day, { draft: true }, new Report());
  expect(new Set(obstaclesOf(world, composed).map(({ code }) => code))).toEqual(new Set(["carried-forward"]));
  const findings = await checkTariff(world, "t.yaml", day, { draft: true });
  expect(new Set(findings.map(({ severity }) => severity))).toEqual(new Set(["warning"]));
});

test.each([
  ["a doubtful value stops its own sheet", "id;AP0;name\na;3.600;A\nb;7,10;B\n", ["far-from-tariff", "built"]],
  ["a cell stays text", "id;AP0;name\na;7,10;{{date}} GmbH\n", ["built"]],
  ["a column replaces an index", "id;G;name\na;120,0;A\n", ["replaces-dated-value"]],
])("contracts: %s", async (_, contracts, expected) => {
  const world = worldOf({ text: "{{contract.name}} {{date}}\n\n{{priceTable}}", files: { "c.csv": contracts } });
  const builder = new Builder(world, { formats: ["html"] });
  const plan = await planBatch(builder, { paths: ["t.yaml"], days: [DAY], contracts: "c.csv" }, new Report());
  const results = [];
  for (const { job } of plan.steps()) {
    const { files, diagnostics } = await builder.build(job);
    results.push(files.length > 0 ? "built" : diagnostics.find(({ severity }) => severity === "error").code);
  }
  expect(results).toEqual(expected);
});
