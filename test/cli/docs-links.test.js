import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { anchorOf } from "../../src/tooling/handbook.js";
import { ROOT } from "../support/cli.js";

const markdown = new MarkdownIt();
const tokensOf = (file) => markdown.parse(readFileSync(file, "utf8"), {});
const anchorsOf = (file) =>
  tokensOf(file).flatMap(({ type }, index, all) => (type === "heading_open" ? anchorOf(all[index + 1].content) : []));
const linksOf = (file) =>
  tokensOf(file)
    .flatMap(({ children }) => children ?? [])
    .flatMap((child) => child.attrGet("href") ?? child.attrGet("src") ?? [])
    .filter((link) => !/^[a-z]+:/.test(link));

function resolves(file, link) {
  const [path, anchor] = decodeURI(link).split("#");
  const target = path ? join(dirname(file), path) : file;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

const pagesIn = (options) => readdirSync(join(ROOT, "docs"), options).filter((name) => name.endsWith(".md"));

test("each relative link of the docs leads to a file, and to its heading", () => {
  const manual = pagesIn({ recursive: true }).map((name) => `docs/${name}`);
  const broken = ["README.md", "CHANGELOG.md", "examples/README.md", ...manual].flatMap((page) =>
    linksOf(join(ROOT, page)).flatMap((link) => (resolves(join(ROOT, page), link) ? [] : `${page}: ${link}`)),
  );
  expect(broken).toEqual([]);
});

test("the README links to each page of the manual", () => {
  const links = linksOf(join(ROOT, "README.md"));
  expect(pagesIn().filter((name) => !links.includes(`docs/${name}`))).toEqual([]);
});
