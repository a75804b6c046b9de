import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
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
