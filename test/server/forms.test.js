/** What the forms and the guided steps of step 4 do to the files. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { changeForm } from "../../src/app/form/change.ts";
import { Draft, everyEntry } from "../../src/app/form/draft.ts";
import { placed } from "../../src/app/form/findings.ts";
import { fieldAt, pageOf } from "../../src/app/form/page.ts";
import { verify } from "../../src/index.ts";
import { ownTree } from "../../src/tariff/edit.ts";
import { itemsOf } from "../../src/tariff/node.ts";
import { memoryFiles } from "../support/memory.js";
import { codesOf, COMPLETE, download, INCOMPLETE, INDICES, publish, serve, TARIFF } from "../support/served.js";

const YAML = COMPLETE.tariff;
/** 2027 gives 10,00 × (0,5 × 176/160 + 0,5 × 65/50) = 12,00. */
const NEXT = INCOMPLETE;
const WHOLE = TARIFF.replace("# Korridor", "# Korridor\n      2027: 65");
const VALUES = `${INDICES}2026-08;176,0\n2026-09;177,0\n`;

async function forms(contents = {}) {
  const served = await serve({ [YAML]: WHOLE, "nord/indices.csv": VALUES, ...contents });
  const at = (path) => ({ ...NEXT, part: "tariff", path: path ? path.split("/") : [] });
  const ask = (path, text, more) => served.call("change", { ...at(path), text, ...more });
  return {
    ...served,
    at,
    ask,
    change: async (path, text, more) => {
      const texts = await ask(path, text, more);
      expect(texts).toBeInstanceOf(Array);
      return served.call("saveTexts", { files: texts.map(({ base, text: fresh }) => ({ ...base, text: fresh })) });
    },
    guide: (step, sheet = NEXT) => served.call("guide", { ...sheet, step }),
    net: async (sheet = NEXT) => (await served.call("preview", sheet)).prices[0]?.net,
    errors: async (sheet = NEXT) =>
      (await served.call("preview", sheet)).findings.filter(({ severity }) => severity === "error"),
  };
}

const fieldsOf = (items) =>
  items.flatMap((item) => (item.items ? fieldsOf(item.items) : item.kind === "field" ? item : []));
const leavesOf = (yaml) =>
  everyEntry(ownTree(memoryFiles({ yaml }), "yaml")).flatMap(({ path, node }) =>
    node.kind === "mapping" ? [] : [[`${path.join("/")}/`, itemsOf(node).map(({ text }) => text)]],
  );

test("a form's edit changes only its own key, and the form shows what was typed", async () => {
  const tariff = `${TARIFF}  GP:\n    label: Grundpreis # je Anschluss\n    rows:\n      klein: { label: klein, unit: €, net: 5 }\nstyle: style.yaml\n`;
  const style = "format: 1\n# Vom Marketing.\ncolors:   { accent: '#123456' }\n";
  const pages = ["", "prices/AP", "prices/GP", "prices/GP/rows/klein", "variables/ME", "variables/CO2"]
    .map((path) => ({ part: "tariff", path: path ? path.split("/") : [] }))
    .concat({ part: "style", path: [] });
  const draftOf = (texts, page) => new Draft(memoryFiles(texts), { tariff: "t.yaml", date: "2026-01-01", ...page });
  const fields = pages.flatMap((page) =>
    fieldsOf(pageOf(draftOf({ "t.yaml": tariff, "style.yaml": style }, page)).items)
      // These name files that would have to be there.
      .filter(({ path }) => !["include", "style", "archive"].includes(path[0]))
      .map((field) => ({ page, field })),
  );
  expect(fields.length).toBeGreaterThan(150);
  const words = [
    "12,50",
    "a: b",
    "# c",
    "Größe",
    "- x",
    "[y]",
    "'",
    '"',
    "*z",
    "null",
    "{net}",
    "\\",
    "€ 5",
    "&a",
    "|",
  ];
  const text = fc.array(fc.constantFrom(...words), { maxLength: 2 }).map((each) => each.join(" "));
  const property = fc.asyncProperty(
    fc.constantFrom(...fields),
    text,
    fc.constantFrom("\n", "\r\n"),
    async ({ page, field }, typed, end) => {
      const texts = { "t.yaml": tariff.replaceAll("\n", end), "style.yaml": style.replaceAll("\n", end) };
      const key = field.entries[0]?.key ?? (field.entries.length === 0 ? "2025" : undefined);
      const writes = await changeForm(draftOf(texts, page), { path: field.path, key, text: typed });
      const file = page.part === "style" ? "style.yaml" : "t.yaml";
      expect(writes.map(({ path }) => path)).toEqual([file]);

      const after = Buffer.from(writes[0].bytes).toString();
      const own = [...field.path, ...(key ? [key] : []), ""].join("/");
      const others = (yaml) => leavesOf(yaml).filter(([at]) => !at.startsWith(own));
      expect(others(after)).toEqual(others(texts[file]));
      // A line is rewritten or dropped only if the key stands on it.
      const lost = texts[file].split(end).filter((line) => !after.split(end).includes(line));
      expect(lost.filter((line) => !own.split("/").some((step) => line.includes(`${step}:`) && step))).toEqual([]);
      const shown = fieldAt(draftOf({ ...texts, [file]: after }, page), field.path).entries.find(
        (each) => each.key === key,
      );
      if (typed) expect(shown.text).toBe(typed);
    },
  );
  await fc.assert(property, { seed: 18, numRuns: 300 });
});

test("numbers are typed with a comma, whichever sign the file has", async () => {
  const { change, net, read } = await forms({ [YAML]: WHOLE.replace(/(\d),(\d)/g, "$1.$2") });
  await change("variables/AP0/value", "1.000,125");
  expect(await net()).toBe("1200.15");
  await change("variables/AP0/value", "1,125");
  expect(await net()).toBe("1.35");
  expect(read(YAML)).toContain("1.125");
});

test("a formula is drawn, its weights are added up, and its new names are told", async () => {
  const { call, at } = await forms();
  const draw = (text) => call("formula", { ...at("prices/AP/formula"), text });
  expect(await draw("AP = AP0 × (0.4 × ME/ME0 + 0,5 × CO2/CO20)")).toMatchObject({ weights: "90", unknown: [] });
  expect(await draw("AP0 * L/L0")).toMatchObject({ mathml: expect.stringContaining("<mfrac"), unknown: ["L", "L0"] });
});

test("a new name reaches the formulas and the base value", async () => {
  const { change, net, read } = await forms();
  await change("variables/ME", "W", { action: "rename" });
  expect(read(YAML)).toBe(WHOLE.replace(/\bME(?=0|\b)/g, "W"));
  expect(await net()).toBe("12.00");
});

test.each([
  ["prices/AP/formula", "AP0 * (0,4 * ME/ME0 + 0,6 * CO2/CO20)", "12.20"],
  ["variables/AP0/value", "11,00", "13.20"],
  ["variables/ME/window", "09/x-1", "12.03"],
  ["prices/AP/round", "3", "12.000"],
])("a published %s changes from a day on, and the gate agrees", async (path, text, expected) => {
  const served = await forms();
  await publish(served, COMPLETE);
  const { dating } = await served.ask(path, text);
  expect(dating).toMatchObject({ published: "2026-01-01", since: "" });
  const answers = { from: "01.01.2027", since: dating.since };
  const tooEarly = await served.ask(path, text, { answers: { ...answers, from: "01.01.2026" } });
  expect(codesOf(tooEarly)).toEqual(["dates-out-of-order"]);
  await served.change(path, text, { answers });
  expect(await served.errors()).toEqual([]);
  expect([await served.net(COMPLETE), await served.net()]).toEqual(["10.75", expected]);
});

const SHARED = {
  "basis.yaml": WHOLE.replace("subtitle: Netz Nord\n", "").replace("[indices.csv]", "[nord/indices.csv]"),
  [YAML]: "format: 1\ninclude: ../basis.yaml\nsubtitle: Netz Nord\n",
  "sued/tariff.yaml": "format: 1\ninclude: ../basis.yaml\nsubtitle: Netz Süd\n",
};
const SOUTH = { ...NEXT, tariff: "sued/tariff.yaml" };

test.each([
  ["variables/AP0/value", undefined, "11,00", "13.20"],
  ["variables/CO2/value", "2027", "70", "12.50"],
])("%s of a shared file changes for one tariff or for all", async (path, key, text, expected) => {
  const { ask, change, call, net } = await forms(SHARED);
  const { shared } = await ask(path, text, { key });
  expect(shared).toEqual({ file: "basis.yaml", sharing: ["Preisblatt Fernwärme, Netz Süd"] });
  const { undo } = await change(path, text, { key, answers: { isOwn: true } });
  expect([await net(), await net(SOUTH), await net(COMPLETE)]).toEqual([expected, "12.00", key ? "10.75" : "11.83"]);
  await call("accept", { proposal: undo });
  await change(path, text, { key, answers: {} });
  expect([await net(), await net(SOUTH)]).toEqual([expected, expected]);
});

test("taking a save back removes the house style that it made", async () => {
  const { change, call, read } = await forms();
  const { undo } = await change("colors/accent", "#224466", { part: "style" });
  expect(read("nord/style.yaml")).toContain("#224466");
  await call("accept", { proposal: undo });
  expect(read(YAML)).toBe(WHOLE);
  expect(() => read("nord/style.yaml")).toThrow("ENOENT");
});

test("a finding stands at its key, in the form's words", async () => {
  const { call, at, errors } = await forms({ [YAML]: WHOLE.replace("    adjust: yearly\n", "") });
  const { path, hint } = placed(await call("form", at("")), (await errors())[0]);
  expect(path.slice(0, 2)).toEqual(["prices", "AP"]);
  expect(hint.de).toContain("„Anpassung: Jährlich zum 1. Januar“");
});

test("a missing key stands at its empty field, without the line to type", async () => {
  const { call, at, errors } = await forms({ [YAML]: WHOLE.replace("    unit: ct/kWh\n", "") });
  const [finding] = await errors();
  expect(finding.hint.de).toBe("Ergänzen Sie eine Zeile „unit: …“.");
  expect(placed(await call("form", at("")), finding)).toMatchObject({
    path: ["prices", "AP", "unit"],
    hint: { de: "" },
  });
});

test("a waiver shows both prices, and ends with the next adjustment", async () => {
  const served = await forms();
  await publish(served, COMPLETE);
  expect((await served.call("subjects", NEXT)).prices).toMatchObject([{ id: "AP", last: "10.75" }]);
  expect(codesOf(await served.guide({ row: "AP", amount: "10,00" }, COMPLETE))).toEqual(["day-is-published"]);
  expect((await served.guide({ row: "AP", amount: "12,50" })).proposal).toBeUndefined();
  const { moves, proposal } = await served.guide({ row: "AP", amount: "11,00" });
  expect(moves).toMatchObject([{ before: "12.00", after: "11.00", change: "-1.00", gross: "13.09" }]);
  expect(served.read(YAML)).toBe(WHOLE);
  await served.call("accept", { proposal });
  expect(served.read(YAML)).toBe(`${WHOLE}    charged:\n      01.01.2027: 11,00\n      01.01.2028: none\n`);
});

test.each([
  // 2027: 10,75 × 176/168 = 11,26, of which 11,00 are charged. 2028 multiplies by 193,6/176 = 1,1.
  ["formula", "12.39"],
  ["charged", "12.10"],
])("after a waiver, a chain goes on from the %s price", async (continuesFrom, expected) => {
  const chain = "formula: previous(AP) * ME/previous(ME)\n    since: 01.01.2026\n    start: 10,75";
  const served = await forms({
    [YAML]: WHOLE.replace(/ {2}ME0[^]*?\nprices/, "\nprices").replace(/formula: .*/, chain),
    "nord/indices.csv": `${VALUES}2027-07;192,6\n2027-08;193,6\n2027-09;194,6\n`,
  });
  const after = { ...NEXT, date: "2028-01-01" };
  await publish(served, COMPLETE);
  expect((await served.call("subjects", NEXT)).chained).toEqual(["AP"]);
  const outcome = await served.guide({ row: "AP", amount: "11,00", continuesFrom });
  expect(outcome.moves).toMatchObject([{ before: "11.26", after: "11.00" }]);
  await served.call("accept", outcome);
  expect(await served.net(after)).toBe(expected);
  expect(codesOf(await publish(served, NEXT))).toBeUndefined();
  expect([await served.net(after), await served.errors(after)]).toEqual([expected, []]);
});

test.each([
  ["variables/AP0/value", "11,00"],
  ["variables/ME0/value", "150,0"],
  ["prices/AP/formula", "AP0 * (0,4 * ME/ME0 + 0,6 * CO2/CO20)"],
])("dating %s leaves each word of the sheets before that day", async (path, text) => {
  const served = await forms({
    [YAML]: `${WHOLE}template: blatt.md.hbs\n`,
    "nord/blatt.md.hbs": '{{priceTable}}\n\n{{variableTable "AP"}}\n\n{{historyTable "AP"}}\n',
  });
  await publish(served, COMPLETE);
  const sheet = async () => (await served.call("sheetFiles", { ...COMPLETE, correct: "Probe" })).pdf.id;
  const before = await sheet();
  const { dating } = await served.ask(path, text);
  const dated = (since) => served.change(path, text, { answers: { from: "01.01.2027", since } });
  // A day that the clerk names is a fact, and goes into the sheet.
  const { undo } = await dated("01.01.2016");
  expect(await sheet()).not.toBe(before);
  await served.call("accept", { proposal: undo });
  await dated(dating.since);
  expect(await sheet()).toBe(before);
  expect(codesOf(await publish(served, NEXT))).toBeUndefined();
  expect(await verify(served.read("archive/nord-2027-01-01.pdf", null))).toMatchObject({ ok: true });
});

test("a cap goes on after a waiver, which stays with its own tariff", async () => {
  const capped = `${SHARED["basis.yaml"]}    charged: min(AP; 11,50)\n`;
  const { guide, call, net, read } = await forms({ ...SHARED, "basis.yaml": capped });
  await call("accept", await guide({ row: "AP", amount: "11,00" }));
  expect([await net(), await net(SOUTH)]).toEqual(["11.00", "11.50"]);
  expect(read(YAML)).toContain("01.01.2028: min(AP; 11,50)");
});

test("a rebasing takes the new series' file with it, and leaves the price as it was", async () => {
  const served = await forms();
  const content = "Zeitraum;Neu\n2025-07;83,5\n2025-08;84,0\n2025-09;84,5\n2026-07;87,5\n2026-08;88,0\n2026-09;88,5\n";
  const file = await served.upload("neue Reihe.csv", content);
  const step = { variable: "ME", series: ["Neu"], file, way: "overlap", text: "07/2025 bis 09/2025" };
  const { moves, notes, proposal } = await served.guide(step);
  expect(notes[0]).toBe("Aus dem Basiswert 160,0 wird 80,0, mit dem Verkettungsfaktor 0,50000.");
  expect(moves.map(({ before, after }) => [before, after])).toEqual([
    ["10.75", "10.75"],
    ["12.00", "12.00"],
  ]);
  await served.call("accept", { proposal });
  expect(served.read("nord/neue-Reihe.csv")).toBe(content);
  expect((await served.call("preview", NEXT)).prices[0]).toMatchObject({ net: "12.00", variables: { ME: "88.0" } });
});

test("a new base year of the same series can follow one that the tariff never stated", async () => {
  const months = ["2025-07", "2025-08", "2025-09", "2026-07", "2026-08", "2026-09"];
  const levels = (values) => Object.fromEntries(months.map((month, at) => [month, values[at]]));
  const served = await forms({
    "nord/indices.csv": download(levels(["167,0", "168,0", "169,0", "175,0", "176,0", "177,0"])),
  });
  await publish(served, COMPLETE);
  const content = download(levels(["83,5", "84,0", "84,5", "87,5", "88,0", "88,5"])).replaceAll("2020=", "2025=");
  const file = await served.upload("neu.csv", content);
  const [, { select }] = await served.call("series", { ...NEXT, file });
  const outcome = await served.guide({
    variable: "ME",
    series: select,
    indexBase: "2025",
    file,
    way: "factor",
    text: "0,5",
  });
  expect(outcome).toMatchObject({ proposal: expect.any(String) });
  await served.call("accept", outcome);
  expect([await served.net(), await served.errors()]).toEqual(["12.00", []]);
});

const NEW_SERIES = "Zeitraum;Neu\n2025-07;83,5\n2025-08;84,0\n2025-09;84,5\n2026-07;87,5\n2026-08;88,0\n2026-09;88,5\n";
const network = (name, more = "", include = "../basis.yaml") => ({
  [`${name}/tariff.yaml`]: `format: 1\ninclude: ${include}\nsubtitle: ${name}\n${more}`,
});
const OWN_BASE = "variables:\n  ME0: 110,0\n";

async function sharedRebasing(contents) {
  const served = await forms({ ...SHARED, ...contents });
  const file = await served.upload("neu.csv", NEW_SERIES);
  const step = { variable: "ME", series: ["Neu"], file, way: "factor", text: "0,5" };
  const priceOf = async (name) => {
    const [{ net, variables }] = (await served.call("preview", { ...NEXT, tariff: `${name}/tariff.yaml` })).prices;
    return [net, variables.ME, variables.ME0];
  };
  return { ...served, priceOf, rebase: (more, sheet) => served.guide({ ...step, ...more }, sheet) };
}

test("forty networks are rebased in one step, each from its own base value", async () => {
  const { rebase, call, priceOf, read } = await sharedRebasing({
    ...Object.assign(...Array.from({ length: 36 }, (_, at) => network(`netz${at}`))),
    ...network("ost", OWN_BASE),
    ...network("west", OWN_BASE, "../nord/tariff.yaml"),
  });
  const { moves, notes, proposal } = await rebase();
  expect(notes).toContain("Umgestellt: 40 von 40 Tarifen mit dieser Klausel.");
  expect(moves.map(({ change }) => change)).toEqual(Array(80).fill("0.00"));
  const { undo } = await call("accept", { proposal });
  for (const name of ["nord", "sued", "netz35"]) expect(await priceOf(name)).toEqual(["12.00", "88.0", "80.0"]);
  // 10,00 × (0,5 × 88/55 + 0,5 × 65/50)
  for (const name of ["ost", "west"]) expect(await priceOf(name)).toEqual(["14.50", "88.0", "55.0"]);
  expect(codesOf(await publish({ call }, NEXT))).toBeUndefined();
  expect(await verify(read("archive/nord-2027-01-01.pdf", null))).toMatchObject({ ok: true });
  for (const date of ["2027-01-01", "2028-01-01"])
    expect(codesOf(await rebase({}, { ...SOUTH, date }))).toEqual(["cannot-rebase"]);
  await call("accept", { proposal: undo });
  expect(read(SOUTH.tariff)).toBe(SHARED[SOUTH.tariff]);
});

test("a network that was rebased alone is not converted again with the others", async () => {
  const { rebase, call, priceOf } = await sharedRebasing(network("ost"));
  await call("accept", await rebase({ isOwn: true }));
  expect(await priceOf("sued")).toEqual(["12.00", "176.0", "160.0"]);
  const rest = await rebase({}, SOUTH);
  expect(rest.notes).toContain("Nicht umgestellt: Netz Nord.");
  await call("accept", rest);
  for (const name of ["nord", "sued", "ost"]) expect(await priceOf(name)).toEqual(["12.00", "88.0", "80.0"]);
});

test.each([
  ["would inherit the new series", "../nord/tariff.yaml", { isOwn: true }],
  ["has a base value of another period", "../basis.yaml", { way: "window", text: "07/2025" }],
])("nothing is saved if a network with its own base value %s", async (_, include, more) => {
  const { proposal, findings } = await (await sharedRebasing(network("ost", OWN_BASE, include))).rebase(more);
  expect(proposal).toBeUndefined();
  expect(findings.filter(({ severity }) => severity === "error")).toMatchObject([
    { message: { de: expect.stringMatching(/^ost: /) } },
  ]);
});

test("a what-if shows the prices, and has nothing to save", async () => {
  const { guide } = await forms();
  const outcome = await guide({ set: { ME: "+10 %" } });
  expect(outcome.moves).toMatchObject([{ before: "12.00", after: "12.55" }]);
  expect(outcome.proposal).toBeUndefined();
});

test("a letter's date has a field with a German name before the tariff has one", async () => {
  const { change, read } = await forms();
  const entries = () =>
    fieldAt(new Draft(memoryFiles({ [YAML]: read(YAML) }), { ...NEXT, part: "tariff", path: [] }), ["fields"]).entries;
  expect(entries()[0]).toEqual({ key: "letter_date", label: "Briefdatum", text: "" });
  await change("fields", "14.11.2026", { key: "letter_date" });
  expect(read(YAML)).toContain("fields:\n  letter_date: 14.11.2026\n");
  expect(entries().map(({ text }) => text)).toEqual(["14.11.2026", "", ""]);
});
