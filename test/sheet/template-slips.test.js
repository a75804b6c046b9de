import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseTemplate } from "../../src/sheet/template/syntax.ts";
import { ROOT } from "../support/cli.js";

function faultOf(text) {
  try {
    parseTemplate("a.md.hbs", Buffer.from(text));
  } catch (thrown) {
    return thrown.diagnostics[0];
  }
}

test.each(["examples/lindenhof/sheet.md.hbs", "examples/hafenstadt/sheet.md.hbs", "templates/sheet.md.hbs"])(
  "each quote, bracket or closing brace that is left out of %s is reported at its placeholder",
  (path) => {
    const text = readFileSync(join(ROOT, path), "utf8");
    const lineAt = (offset) => text.slice(0, offset).split("\n").length;
    const slips = [...text.matchAll(/\{\{(?!~?!)[^{}]*\}\}/g)].flatMap(({ 0: mustache, index }) =>
      Array.from(mustache.matchAll(/["()]|\}$/g), (sign) => ({ mustache, start: index, at: index + sign.index })),
    );
    expect(slips.length).toBeGreaterThan(20);
    const misplaced = slips.filter(({ mustache, start, at }) => {
      const line = faultOf(text.slice(0, at) + text.slice(at + 1))?.span.line;
      return !(line >= lineAt(start) && line <= lineAt(start + mustache.length));
    });
    expect(misplaced).toEqual([]);
  },
);

test.each(['{{vat "WW}}', "{{vat WW“}}", "{{vat 'WW}}", "{{vat \"WW'}}"])("%s is named and marked", (slip) => {
  const before = '{{! 1/2" Rohr }}<!-- {{x " -->\\{{ {{a b="{c}" d="Ohm\'s \\"e\\""}}\n{{vat "AP"}} und ';
  expect(faultOf(`${before}${slip} "so"\n\n{{net "AP"}} {{net 'GP'}}`)).toMatchObject({
    message: { en: "This placeholder lacks a quotation mark." },
    span: { line: 2, column: 18, length: slip.length },
  });
});

test("the search for the slip is quick in a file of nothing but slips", () => {
  for (const piece of ['\\"', '"', "{{", "[", '{{"'])
    expect(faultOf(`{{a "${piece.repeat(200_000)}`).code).toBe("template-syntax");
});
