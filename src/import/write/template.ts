/** An old sheet as a template, word for word, with helpers in the places that the replacements name. */
import { groupBy } from "../../values/group.ts";
import { type OldBlock, type OldFootnote, type OldSheet, passagesOf, type Replacement } from "../old-sheet.ts";
import type { Question } from "../question.ts";
import { runsOf } from "../read/layout.ts";
import { inOrder, numberOf, outlineOf, type Section } from "./template-outline.ts";
import { type References, referencesIn } from "./template-references.ts";
import { tableSource } from "./template-table.ts";
import { asParagraph, sourceOf, type TextContext } from "./template-text.ts";

export interface WrittenTemplate {
  readonly text: string;
  /** About references that lead nowhere or to the wrong clause. */
  readonly questions: readonly Question[];
}

const MOST_SUBTITLES = 3;
const LONGEST_SUBTITLE = 160;
const DEEPEST_LIST = 5;

export function writeTemplate(sheet: OldSheet, replacements: readonly Replacement[]): WrittenTemplate {
  const blocks = inOrder(sheet.blocks);
  const writer = new Writer(sheet, blocks, replacements);
  const title = titleOf(blocks).filter((block) => !writer.isReplaced(block));
  const body = blocks.filter((block) => !title.includes(block));
  const parts = [
    writer.title(title),
    ...runsOf(body, (block) => block.kind === "heading" || numberOf(block) !== undefined).map((run) =>
      writer.section(run),
    ),
    ...writer.footnotes(),
  ];
  return { text: `${paragraphs(parts)}\n`, questions: writer.references.questions };
}

const paragraphs = (parts: readonly string[]): string => parts.filter(Boolean).join("\n\n");

/** A formula cannot stand within a sentence, so it parts the paragraph. */
const withOwnLines = (source: string): string =>
  paragraphs(source.split(/(\{\{(?:formula|example) [^{}]*\}\})[.,;]?/).map((part) => asParagraph(part.trim())));

/** The title, and the short lines below it. */
function titleOf(blocks: readonly OldBlock[]): OldBlock[] {
  const start = blocks.findIndex((block) => block.kind === "heading" && block.depth === 0);
  const isSubtitle = (block: OldBlock): boolean =>
    block.kind === "paragraph" &&
    !block.number &&
    block.passage.text.length <= LONGEST_SUBTITLE &&
    !/\D[.:]$|=/.test(block.passage.text);
  const [lines = []] = start < 0 ? [] : runsOf(blocks.slice(start), (block) => !isSubtitle(block));
  return lines.slice(0, MOST_SUBTITLES + 1);
}

class Writer implements TextContext {
  readonly references: References;
  private readonly sections: ReadonlyMap<OldBlock, Section>;
  /** The source for the first of the blocks that it replaces, and nothing for the others. */
  private readonly replaced = new Map<OldBlock, string>();
  /** By their passage, or the block that they follow. */
  private readonly placed: ReadonlyMap<unknown, readonly Replacement[]>;
  private readonly marked = new Set<OldFootnote>();
  private headingDepth = 0;
  private numberedDepth = 0;
  private hasCounted = false;

  constructor(
    private readonly sheet: OldSheet,
    blocks: readonly OldBlock[],
    replacements: readonly Replacement[],
  ) {
    for (const each of replacements) {
      if (!("blocks" in each) || each.blocks.some((block) => this.replaced.has(block))) continue;
      each.blocks.forEach((block, index) => this.replaced.set(block, index === 0 ? each.source : ""));
    }
    const placeOf = (each: Replacement): unknown => ("passage" in each ? each.passage : "after" in each && each.after);
    this.placed = new Map(groupBy(replacements, placeOf).map((same) => [placeOf(same[0]), same]));
    const outline = outlineOf(blocks);
    this.sections = new Map(outline.map((section) => [section.block, section]));
    const passages = runsOf(blocks, (block) => this.sections.has(block)).flatMap((run) =>
      run
        .filter((block) => !this.replaced.has(block))
        .flatMap(passagesOf)
        .map((passage) => [passage, this.sections.get(run[0])] as const),
    );
    this.references = referencesIn(
      [...passages, ...sheet.footnotes.map(({ passage }) => [passage, undefined] as const)],
      outline,
    );
  }

  readonly isReplaced = (block: OldBlock): boolean => this.replaced.has(block);

  readonly insertsIn: TextContext["insertsIn"] = (passage) => [
    ...(this.placed.get(passage) ?? []).filter((each) => "passage" in each),
    ...(this.references.inserts.get(passage) ?? []),
  ];

  markOf(note: OldFootnote): string {
    this.marked.add(note);
    return `[^${this.sheet.footnotes.indexOf(note) + 1}]`;
  }

  /** The title itself can hold no footnote's mark and no reference. */
  title(lines: readonly OldBlock[]): string {
    const bare: TextContext = {
      insertsIn: (passage) => this.insertsIn(passage).filter(({ source }) => !source.startsWith("{{ref")),
      markOf: () => "",
    };
    const sources = lines
      .flatMap(passagesOf)
      .map((passage, index) => asParagraph(sourceOf(passage, index === 0 ? bare : this, true)));
    return lines.length > 0
      ? paragraphs([
          `{{#documentTitle}}\n${paragraphs(sources)}\n{{/documentTitle}}`,
          ...lines.flatMap((line) => this.after(line)),
        ])
      : "";
  }

  /** A heading or a clause with all that follows it. What follows a clause stands under its text. */
  section([first, ...rest]: readonly [OldBlock, ...OldBlock[]]): string {
    const section = this.sections.get(first);
    const isClause = section?.isCounted && first.kind !== "heading";
    if (!isClause && first.kind !== "heading") return this.blocks([first, ...rest]);
    const head = paragraphs([section ? this.numbering(section) : "", this.block(first)]);
    const below = paragraphs([this.replaced.get(first) ?? "", ...this.after(first), this.blocks(rest)]);
    return paragraphs([head, isClause && below ? `{{#indent}}\n${below}\n{{/indent}}` : below]);
  }

  /** A footnote whose mark has gone with its table becomes small print. */
  footnotes(): string[] {
    const notes = this.sheet.footnotes.map((note) => ({ note, source: asParagraph(sourceOf(note.passage, this)) }));
    return notes.map(({ note, source }) => (this.marked.has(note) ? `${this.markOf(note)}: ${source}` : `> ${source}`));
  }

  private after(block: OldBlock): string[] {
    return (this.placed.get(block) ?? []).map(({ source }) => source);
  }

  private blocks(blocks: readonly OldBlock[]): string {
    const sources = blocks
      .flatMap((block) => [this.replaced.get(block) ?? this.block(block), ...this.after(block)])
      .filter(Boolean);
    const kindOf = (source: string): string | undefined =>
      /^ *(?:- |\d+\. )/.test(source) ? "list" : /^\{\{term /.exec(source)?.[0];
    return paragraphs(
      runsOf(sources, (source, before) => !kindOf(source) || kindOf(source) !== kindOf(before)).map((run) =>
        run.join("\n"),
      ),
    );
  }

  private numbering({ firsts }: Section): string {
    if (!firsts) return "";
    const needed = firsts.slice(0, firsts.findLastIndex((first, at) => first !== "1.".repeat(at) + "1") + 1);
    const isNeeded = needed.length > 0 || this.hasCounted;
    [this.hasCounted, this.numberedDepth] = [true, 0];
    return isNeeded
      ? `{{numbering ${(needed.length > 0 ? needed : ["1"]).map((first) => `"${first}"`).join(" ")}}}`
      : "";
  }

  private block(block: OldBlock): string {
    if (block.kind === "table") {
      const earlier = this.sheet.blocks
        .slice(0, this.sheet.blocks.indexOf(block))
        .filter((each) => each.kind === "table");
      return tableSource(block, earlier, this);
    }
    if (block.kind === "picture") return "{{!-- Hier stand im alten Preisblatt ein Bild. --}}";
    const section = this.sections.get(block);
    const anchor = this.references.anchors.get(block);
    const text = this.replaced.has(block) ? "" : sourceOf(block.passage, this, block.kind === "heading");
    const typed = [block.kind === "item" ? block.marker : numberOf(block), text].filter(Boolean).join(" ");
    if (block.kind === "heading") {
      if (!text) return "";
      this.headingDepth = section?.isCounted
        ? section.level
        : Math.min(Math.max(block.depth, 1), this.headingDepth + 1, 4);
      if (section?.isCounted) this.numberedDepth = section.level;
      const words = section?.isCounted ? `${text}${anchor ? ` {#${anchor}}` : ""}` : `${typed} {-}`;
      return `${"#".repeat(this.headingDepth)} ${words}`;
    }
    if (section?.isCounted) {
      const level = section.level === this.numberedDepth + 1 ? "" : ` level=${section.level}`;
      this.numberedDepth = Math.min(this.numberedDepth, section.level - 1);
      return withOwnLines(`{{clause${anchor ? ` "${anchor}"` : ""}${level}}} ${text}`);
    }
    if (block.kind !== "item" || !/^(\d+\.)?$/.test(block.marker ?? "")) return withOwnLines(typed);
    return `${"    ".repeat(Math.min(block.depth, DEEPEST_LIST) - 1)}${block.marker ?? "-"} ${asParagraph(text)}`;
  }
}
