import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RULES } from "../../src/check/rules.ts";
import { handbookPage } from "../../src/tooling/handbook.js";
import { HELP } from "../../src/web/parts/help.tsx";
import { ROOT } from "../support/cli.js";

const page = handbookPage();
const all = (pattern) => [...page.matchAll(pattern)].map(([, found]) => found);
const anchors = all(/ id="([^"]+)"/g);

test("the handbook has each chapter, and each of its links and of the page's leads to one heading", () => {
  const chapters = readdirSync(join(ROOT, "docs/handbuch")).flatMap((name) => /^(.+)\.md$/.exec(name)?.[1] ?? []);
  const targets = [...chapters, ...all(/href="#([^"]+)"/g), ...Object.values(HELP)];
  expect(targets.filter((target) => anchors.filter((each) => each === target).length !== 1)).toEqual([]);
});

test("the handbook loads nothing", () => {
  expect(new Set(all(/ src="([^,"]+)/g))).toEqual(new Set(["data:image/png;base64"]));
});

test("the chapter on checks has one row for each rule, with a star if it can be switched off", () => {
  const rows = all(/\(<code>([a-z-]+<\/code>\)\*?)<\/td>/g).map((row) => row.replace("</code>)", ""));
  const expected = Object.entries(RULES).map(([name, { severity, isBinding }]) =>
    severity === "error" && !isBinding ? `${name}*` : name,
  );
  expect(rows.sort()).toEqual(expected.sort());
});

test("what the handbook sets in bold is a text of the page", () => {
  const sources = readdirSync(join(ROOT, "src"), { recursive: true }).filter((path) => /\.tsx?$/.test(path));
  const source = sources.map((path) => readFileSync(join(ROOT, "src", path), "utf8")).join();
  const names = all(/<strong>([^<]+)/g).map((name) => name.replaceAll("\n", " "));
  expect(names).toContain("Werte speichern");
  expect(names.filter((name) => !source.includes(name))).toEqual([]);
});
