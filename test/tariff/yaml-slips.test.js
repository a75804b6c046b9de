import { expect, test } from "vitest";
import { readYaml } from "../../src/tariff/yaml.ts";
import { Report } from "../../src/values/diagnostic.ts";

function faultOf(text) {
  const report = new Report();
  report.attempt(() => readYaml({ read: () => Buffer.from(text) }, "t.yaml", report));
  return report.diagnostics[0];
}

test.each([
  ['a: "Text\n  geht weiter\n\n\nb: "x"', 'Das Zeichen " wird nicht geschlossen.'],
  ["a: 'Text\nb: 1", "Das Zeichen ' wird nicht geschlossen."],
  ["a: [x,\n  y\n\n# z\nb: 1", "Das Zeichen [ wird nicht geschlossen."],
  ["a: { x: [1, 2], y: 3\nb: 1", "Das Zeichen { wird nicht geschlossen."],
  ["a: { x: [1, 2 }\nb: 1", "Das Zeichen [ wird nicht geschlossen."],
  ["a: { x: 1", "Das Zeichen { wird nicht geschlossen."],
  ['a: "C:\\Daten\\Index"', "In doppelten Anführungszeichen hat „\\“ eine besondere Bedeutung."],
  ['a: "Text"# x', "Die Datei ist hier kein gültiges YAML."],
])("%j is explained in German at its line", (text, de) => {
  expect(faultOf(`z: |\n  "[\n${text}\n`)).toMatchObject({ message: { de }, span: { line: 3 } });
});

test("no single slip brings English into a German message", () => {
  const text = "a:\n  b: \"c\"\n  d: { e: [1, 2], f: 'g' }\n  h: >\n    i\nj:\n  - k\n  - l: m\n";
  const slips = [...Array(text.length).keys()].flatMap((at) =>
    ["", ..."\"'[]{},:-?&*!|>%@#\\\t\n".split("")].map((typed) => text.slice(0, at) + typed + text.slice(at + 1)),
  );
  const messages = new Set(slips.flatMap((slip) => faultOf(slip)?.message.de ?? []));
  expect(messages.size).toBeGreaterThan(8);
  expect([...messages].filter((de) => /\b(be|is|to|of|must|missing|unexpected|cannot|not)\b/i.test(de))).toEqual([]);
});
