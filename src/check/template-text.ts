/** Tells what a template prints as typed from its comments and helpers. */
import type { Source } from "../values/source.ts";
import type { Comment } from "./tariff-file.ts";

const COMMENT = /<!--([^]*?)-->|\{\{~?!--([^]*?)--~?\}\}|\{\{~?!([^]*?)~?\}\}/g;
const MUSTACHE = /\{\{[^{}]*\}\}/g;
const ALL_BUT_TITLES = /\btitle=(["„“'][^"“”'\n]*["“”'])|[^\n]/g;

export function templateComments({ text }: Source): Comment[] {
  return Array.from(text.matchAll(COMMENT), ({ 0: whole, 1: html, 2: long, 3: short, index }) => ({
    text: html ?? long ?? short ?? "",
    offset: index,
    length: whole.length,
  }));
}

/** Each character stays in its place. A helper leaves a row of `_`, so that the words around it do not meet. */
export function typedText({ text }: Source): string {
  return text
    .replace(COMMENT, (comment) => comment.replace(/[^\n]/g, " "))
    .replace(MUSTACHE, (helper) => helper.replace(ALL_BUT_TITLES, (found, title?: string) => (title ? found : "_")));
}
