/** The German handbook as one web page with its pictures inside, so that it opens offline and can be searched and printed. */
import { readFileSync } from "node:fs";
import MarkdownIt from "markdown-it";
import { inPackage } from "./paths.js";

const CONTENTS = "README";
const markdown = new MarkdownIt();
const read = (name) => readFileSync(inPackage(`docs/handbuch/${name}`));
const textOf = (chapter) => read(`${chapter}.md`).toString();

/** As GitHub makes them, so that one link works there and here. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, "")
    .replaceAll(" ", "-");

function chapterAsHtml(chapter) {
  const tokens = markdown.parse(textOf(chapter), {});
  for (const [index, token] of tokens.entries()) {
    if (token.type === "heading_open")
      token.attrSet("id", token.tag === "h1" ? chapter : `${chapter}-${anchorOf(tokens[index + 1].content)}`);
    for (const child of token.children ?? []) {
      if (child.type === "image")
        child.attrSet("src", `data:image/png;base64,${read(child.attrGet("src")).toString("base64")}`);
      if (child.type === "link_open" && !child.attrGet("href").startsWith("https:")) {
        const [file, ...anchor] = decodeURI(child.attrGet("href")).split("#");
        child.attrSet("href", `#${[file.replace(/\.md$/, "") || chapter, ...anchor].join("-")}`);
      }
    }
  }
  return markdown.renderer.render(tokens, markdown.options, {});
}

/** The chapters come in the order in which the contents link to them. */
export function handbookPage() {
  const linked = [...textOf(CONTENTS).matchAll(/\]\(([\w-]+)\.md/g)].map(([, chapter]) => chapter);
  const [contents, ...chapters] = [...new Set([CONTENTS, ...linked])].map(chapterAsHtml);
  return `<!doctype html>
<html lang="de">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Handbuch – Preisblatt</title>
<style>${readFileSync(inPackage("src/web/styles/handbook.css"), "utf8")}</style>
<nav><a href="#${CONTENTS}">Zum Inhalt</a></nav>
<main>${contents}${chapters.join("")}</main>
</html>
`;
}
