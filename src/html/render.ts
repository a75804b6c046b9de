/**
 * Draws a Document as one web page that needs nothing else: fonts and logo are inside it, and its security policy
 * lets it load nothing. Equal input gives equal bytes.
 */
import { createHash } from "node:crypto";
import { type Block, type Document, stampOf } from "../sheet/document.ts";
import type { HouseStyle } from "../sheet/house-style.ts";
import { plainText } from "../sheet/text.ts";
import { classes, element, escaped, startTag } from "../values/markup.ts";
import { BlockWriter } from "./blocks.ts";
import { fontCss } from "./fonts.ts";
import { contentsHtml, footerHtml, letterheadHtml, titleHtml } from "./frame.ts";
import { pageCss } from "./page-css.ts";

/** An interactive part, such as a calculator. Both strings are trusted: whoever makes them escapes users' text. */
export interface Widget {
  /** Starts with an `h2`. It stands in the section `#widget`, which is shown once the script has run. */
  readonly html: string;
  readonly script: string;
}

export interface HtmlOptions {
  readonly style: HouseStyle;
  readonly widget?: Widget;
}

export async function renderHtml(document: Document, { style, widget }: HtmlOptions): Promise<string> {
  const writer = new BlockWriter();
  const slot = widgetPlace(document.blocks);
  const main = lines(
    titleHtml(document, writer.text),
    writer.write(document.blocks.slice(0, slot)),
    widget && element("section", { id: "widget", class: "widget", hidden: true }, widget.html),
    writer.write(document.blocks.slice(slot)),
    writer.footnotes(document.footnotes),
  );
  const body = lines(
    letterheadHtml(document, style),
    contentsHtml(writer.sections),
    element("main", { class: classes(document.recipient && "letter") }, main),
    footerHtml(document, style),
  );
  const script = widget && inlineScript(widget.script);
  const head = lines(
    startTag("meta", { charset: "utf-8" }),
    startTag("meta", { "http-equiv": "Content-Security-Policy", content: policy(script) }),
    startTag("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    startTag("meta", {
      name: "description",
      content: [document.title, ...document.subtitles.map(plainText)].join(", "),
    }),
    startTag("meta", { name: "format-detection", content: "telephone=no" }),
    stampOf(document) || document.recipient ? startTag("meta", { name: "robots", content: "noindex" }) : undefined,
    element(
      "title",
      {},
      escaped(`${stampOf(document) && `${stampOf(document)}: `}${document.title} – ${document.supplier}`),
    ),
    element("style", {}, lines(pageCss(style), await fontCss(style, body))),
  );
  const page = lines(
    element("head", {}, head),
    element("body", {}, lines(body, script && element("script", {}, script))),
  );
  return `<!doctype html>\n${element("html", { lang: "de" }, page)}\n`;
}

const lines = (...parts: (string | undefined)[]): string => `\n${parts.filter(Boolean).join("\n")}\n`;

/** At the end of the section that holds the first table, so that the notes on its prices stay with it. */
function widgetPlace(blocks: readonly Block[]): number {
  const table = Math.max(
    0,
    blocks.findIndex(({ kind }) => kind === "table"),
  );
  const topLevel = Math.min(...blocks.flatMap((block) => (block.kind === "heading" ? [block.level] : [])));
  const next = blocks.findIndex(
    (block, index) => index > table && block.kind === "heading" && block.level === topLevel,
  );
  return next < 0 ? blocks.length : next;
}

/** The HTML parser must hand the script on unchanged, or its hash would not match. */
function inlineScript(source: string): string {
  const safe = source.replace(/\r\n?/g, "\n").replace(/<(?=\/script|!--)/gi, "\\x3C");
  return `${safe}\n;document.getElementById("widget").hidden = false;`;
}

function policy(script: string | undefined): string {
  const allowed = ["default-src 'none'", "img-src data:", "font-src data:", "style-src 'unsafe-inline'"];
  if (script) allowed.push(`script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`);
  return [...allowed, "base-uri 'none'", "form-action 'none'"].join("; ");
}
