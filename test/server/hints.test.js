import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { allowing } from "../../src/check/rule.ts";
import { forPage } from "../../src/server/problems.ts";
import { linesToType } from "../../src/values/diagnostic.ts";
import { COMPLETE, INCOMPLETE, serve, TARIFF } from "../support/served.js";

const onPage = (value) => JSON.parse(JSON.stringify(value, forPage));
const COMMANDS = "build|calc|check|diff|fetch|import|init|missing|publish|rebase|serve|verify";
const TERMINAL = new RegExp(`preisblatt [a-z]|(?<![\\w-])--[a-z]|[A-Z]{2}_[A-Z]|„(?:${COMMANDS})[ “]|@DATUM|docs/`);

/** Each text with German in it, as it stands in the sources that the page and its server are made of. */
async function germanTexts() {
  const entryPoints = ["src/server/routes.ts", "src/web/main.tsx"];
  const options = { bundle: true, write: false, metafile: true, packages: "external", format: "esm", outdir: "out" };
  const { metafile } = await build({ entryPoints, ...options, external: ["*.css"] });
  return Object.keys(metafile.inputs).flatMap((file) =>
    Array.from(readFileSync(file, "utf8").matchAll(/(de: )?("(?:[^"\\\n]|\\.)*"|`[^`\n]*`|'[^'\n]*')/g))
      .filter(([, isGerman, text]) => isGerman || /\bSie\b|„/.test(text))
      .map(([, , text]) => text.replaceAll("„${command}“", "„preisblatt x“"))
      .map((text) => text.slice(1, -1).replace(/\$\{.*?\}/g, "…")),
  );
}

test("no German text that the page can get names a command, and none is left empty", async () => {
  const texts = (await germanTexts()).filter((text) => TERMINAL.test(text));
  expect(texts.length).toBeGreaterThan(20);
  const shown = texts.map((de) => onPage({ de }).de);
  expect(shown.filter((text) => TERMINAL.test(text) || !/\p{L} \p{L}/u.test(text))).toEqual([]);
});

test("other parentheses stay, and a place in a built-in template goes", () => {
  const hint = { de: "Nennen Sie ihn (--window), oder den Faktor (neu durch alt)." };
  expect(onPage([{ hint, span: { file: "<sheet>", line: 3 } }, { span: { file: "blatt.md.hbs" } }])).toEqual([
    { hint: { de: "Nennen Sie ihn, oder den Faktor (neu durch alt)." } },
    { span: { file: "blatt.md.hbs" } },
  ]);
});

test("terminal and page each say in their own way how to allow a finding", () => {
  const [lead, comment] = ["Prüfen Sie ihn (--window). Stimmt er", "„# allow jump: Grund“ dazu"];
  const hint = allowing({ lead, inTariff: true, comment, en: "" });
  expect(hint.de).toBe("Prüfen Sie ihn (--window). Stimmt er, schreiben Sie im Tarif „# allow jump: Grund“ dazu.");
  expect(onPage({ code: "jump", message: { de: "" }, hint }).hint).toEqual({
    de: "Prüfen Sie ihn. Stimmt er, schreiben Sie unter „Dateien“ „# allow jump: Grund“ dazu.",
    en: "",
    lead: { de: "Prüfen Sie ihn. Stimmt er" },
  });
});

test("a rule's lines to type do not reach the page", () => {
  const hint = linesToType({ de: "Datieren Sie:\n  net: …\n", en: "" }, "Datieren Sie.");
  expect(onPage({ code: "terms", message: { de: "" }, hint }).hint).toEqual({ de: "Datieren Sie.", en: "" });
});

test("a finding inside an answer names no option", async () => {
  const [{ obstacles }] = (await (await serve()).call("standings", INCOMPLETE)).standings;
  expect(obstacles.map(({ hint }) => hint.de)).toContain(
    "Ergänzen Sie die Indexwerte. Sind die letzten noch nicht veröffentlicht, gibt es nur einen Entwurf.",
  );
});

test("a rule's finding names fields and blocks as the page does, and a slip in a file keeps the file's words", async () => {
  const { call, write } = await serve({
    [COMPLETE.tariff]: `${TARIFF.replace("role: market", "").replace("0,5 * ME", "0,4 * ME")}template: text.md.hbs\n`,
    "nord/text.md.hbs": "Ohne Preise.\n",
  });
  const hints = async () => {
    const { findings, diagnostics } = await call("preview", COMPLETE);
    return (findings ?? diagnostics).map(({ hint }) => hint.de).join("\n");
  };
  const shown = await hints();
  expect(shown).toContain("„Element: Markt“");
  expect(shown).toContain("Ergänzen Sie „Preistabelle“");
  expect(shown).toContain("schreiben Sie unter „Dateien“ „# allow weights: Grund“");
  write(COMPLETE.tariff, TARIFF.replace("label: Arbeitspreis", "label: Arbeitspreis\n    rund: 2"));
  await expect.poll(hints, { timeout: 10_000 }).toContain("„round“");
});
