import { chmodSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { editableText, savedLike } from "../../src/values/text-file.ts";
import { codesOf, COMPLETE, serve, TARIFF } from "../support/served.js";

const path = COMPLETE.tariff;
const ansi = (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");

test.each([
  { as: "UTF-8", encode: (text) => Buffer.from(text) },
  { as: "UTF-8 with a mark and CRLF", encode: (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`) },
  { as: "UTF-16", encode: (text) => Buffer.from(`\uFEFF${text}`, "utf16le") },
  { as: "big-endian UTF-16", encode: (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16() },
  { as: "Windows-1252", encode: ansi },
  { as: "mixed line ends", encode: (text) => Buffer.from(text.replace("€\n", "€\r\n")) },
  { as: "separate accents", encode: (text) => Buffer.from(text.normalize("NFD")) },
])("a file in $as stays so", ({ encode }) => {
  const before = encode("a: Wärme\nb: €\nc: 1");
  const after = savedLike(before, editableText(before).replace("b:", "neu: 2\nb:"));
  expect(Buffer.from(after)).toEqual(encode("a: Wärme\nneu: 2\nb: €\nc: 1"));
});

test("a character that Windows-1252 lacks makes the file UTF-8, not a question mark", () => {
  expect(Buffer.from(savedLike(ansi("Wärme"), "Wärme CO₂")).toString()).toBe("\uFEFFWärme CO₂");
});

test("a save keeps the file's rights and leaves nothing behind", async () => {
  const { call, read, folder } = await serve();
  chmodSync(join(folder, path), 0o600);
  const { mode } = statSync(join(folder, path));
  await call("saveTexts", { files: [{ ...(await call("readText", { path })), text: `${TARIFF}# neu\n` }] });
  expect(read(path)).toBe(`${TARIFF}# neu\n`);
  expect(statSync(join(folder, path)).mode).toBe(mode);
  expect(readdirSync(join(folder, "nord"))).toEqual(["indices.csv", "tariff.yaml"]);
});

test("a save over a newer change is refused, and the newer text is what is read next", async () => {
  const { call, read, write } = await serve();
  const opened = await call("readText", { path });
  write(path, `${TARIFF}# Kollegin\n`);
  expect(codesOf(await call("saveTexts", { files: [{ ...opened, text: `${TARIFF}# ich\n` }] }))).toEqual([
    "changed-meanwhile",
  ]);
  expect(read(path)).toBe(`${TARIFF}# Kollegin\n`);
  expect((await call("readText", { path })).text).toBe(`${TARIFF}# Kollegin\n`);
});

test("the preview follows unsaved text and changes from outside", async () => {
  const { call, read, write } = await serve();
  const net = async (edits) => (await call("preview", { ...COMPLETE, edits })).prices[0].net;
  expect(await net([{ path, text: TARIFF.replace("10,00", "20,00") }])).toBe("21.50");
  expect([await net(), read(path)]).toEqual(["10.75", TARIFF]);
  write(path, TARIFF.replace("10,00", "30,00"));
  await expect.poll(net, { timeout: 30_000 }).toBe("32.25");
});

test("a copy of the built-in template replaces no file and gives the same PDF", async () => {
  const { call, read } = await serve({ "nord/sheet.md.hbs": "Ein Entwurf" });
  const { pdf } = await call("preview", COMPLETE);
  expect(await call("adoptTemplate", COMPLETE)).toEqual({ path: "nord/sheet-2.md.hbs" });
  expect(read(path)).toBe(TARIFF.replace("format: 1\n", "format: 1\ntemplate: sheet-2.md.hbs\n"));
  expect(read("nord/sheet.md.hbs")).toBe("Ein Entwurf");
  expect((await call("preview", COMPLETE)).pdf).toEqual(pdf);
});
