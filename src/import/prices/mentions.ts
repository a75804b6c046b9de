/** Finds each amount of the old sheet, with all that its line, its column and the text above say about it. */
import { labelRange } from "../../check/label-range.ts";
import { typedNumbers } from "../../check/typed-numbers.ts";
import type { Amount } from "../../values/amount.ts";
import { readNumeral } from "../../values/numerals.ts";
import type { OldCell, OldSheet, OldTable, Passage, Range } from "../old-sheet.ts";
import * as words from "./words.ts";

/** A place where a price stands. */
export interface Spot extends Range {
  readonly passage: Passage;
  /** Counts paragraphs and the rows of tables. */
  readonly line: number;
  readonly table?: OldTable;
  readonly column?: number;
  /** Its whole row, or its sentence. */
  readonly text: string;
  readonly label: string;
  /** The heads of its column, without units, netto and brutto. */
  readonly head: string;
  /** The subheading within its table. */
  readonly group: string;
  /** The table's first head, the paragraph before, and the headings below the title, from near to far. */
  readonly above: readonly string[];
  /** Such as `€/kW/Jahr`; empty if none is printed. */
  readonly unit: string;
  readonly side: words.Side | undefined;
}

export interface Mention extends Spot {
  readonly amount: Amount;
}

export interface Found {
  readonly mentions: Mention[];
  /** Words in place of an amount, such as "nach Vereinbarung". */
  readonly remarks: Spot[];
}

const NO_AMOUNT =
  /(?:nach|auf|gemäß|laut) (?:\p{Ll}+ )?(?:Vereinbarung|Anfrage|Aufwand|Angebot)|individuell\p{L}*(?: \p{Lu}\p{L}+)?|kostenlos|kostenfrei|unentgeltlich/u;
const ENDS_WITHOUT_AMOUNT = new RegExp(`(?:${NO_AMOUNT.source})$`, "u");
const SENTENCE_END =
  /(?<=\p{Ll}{4}|[)%€]|\p{L}Wh)[.!?] (?=\p{Lu})|\. (?=(?:Der|Die|Das|Für|Bei|Es|Wir) )|\n(?=\p{Lu})/gu;

/** `isTaken` tells what a clause has already read, such as a base value. */
export function findMentions(sheet: OldSheet, isTaken: (passage: Passage, range: Range) => boolean): Found {
  const finder = new Finder();
  const notes = sheet.footnotes.map(({ passage }) => ({ kind: "paragraph" as const, passage }));
  for (const block of sheet.blocks) {
    if (block.kind === "table") finder.table(block);
    else if (block.kind === "heading") finder.heading(block.depth, block.passage.text);
    else if (block.kind === "paragraph" || block.kind === "item") finder.paragraph(block.passage);
  }
  for (const { passage } of notes) {
    finder.heading(0, "");
    finder.paragraph(passage);
  }
  const isFree = (spot: Spot): boolean => !isTaken(spot.passage, spot);
  return { mentions: finder.mentions.filter(isFree), remarks: finder.remarks.filter(isFree) };
}

class Finder implements Found {
  readonly mentions: Mention[] = [];
  readonly remarks: Spot[] = [];
  private line = 0;
  private headings: string[] = [];
  private caption = "";
  /** For each column. A table without heads of its own goes on under those of the one before, if it is as wide. */
  private heads: string[] = [];

  heading(depth: number, text: string): void {
    this.headings = Object.assign(this.headings.slice(0, depth), { [depth]: depth > 0 ? text : "" });
    this.caption = "";
  }

  private get above(): string[] {
    return [this.caption, ...this.headings.toReversed()].filter(Boolean);
  }

  paragraph(passage: Passage): void {
    const { text } = passage;
    // A line of a calculation names no price, unless it says netto or brutto.
    const isWorking = /^[\p{L}\p{N}_.]+ ?= /u.test(text) && words.sidesIn(text).length === 0;
    const amounts = isWorking ? [] : amountsIn(passage);
    const remark = ENDS_WITHOUT_AMOUNT.exec(text);
    const ends = Array.from(text.matchAll(SENTENCE_END), ({ index }) => index + 1);
    let [label, reached, sentence] = ["", 0, -1];
    for (const found of remark ? [...amounts, { start: remark.index, end: text.length }] : amounts) {
      const from = ends.findLast((end) => end <= found.start) ?? 0;
      if (from !== sentence) [label, sentence, this.line] = ["", from, this.line + 1];
      const lead = text.slice(Math.max(from, reached), found.start);
      const own = words.subjectOf(lead);
      if (!label || /\p{Lu}\p{Ll}{3}|\d/u.test(own)) label = own || words.subjectOf(this.caption);
      const inline = inlineOf(text, found, amounts);
      reached = found.end + inline.unit.length;
      const isListed = !/[.;] ?$/.test(text);
      const printed = inline.unit || (isListed ? words.unitIn(lead) || words.unitIn(this.caption) : "");
      const behind =
        text
          .slice(reached)
          .split(/[.;,] |\d,\d+(?! ?€\))/)[0]
          ?.slice(0, 30) ?? "";
      this.add(found, {
        passage,
        text: text
          .slice(
            from,
            ends.find((end) => end > found.start),
          )
          .trim(),
        label,
        head: "",
        group: "",
        above: this.above,
        unit: words.wholeUnit(printed, [lead, behind]),
        side: inline.side ?? (isListed ? words.sideOf(lead) : undefined),
      });
    }
    if (amounts.length === 0 && !remark && !isWorking) this.caption = text;
  }

  table(table: OldTable): void {
    const width = table.rows[0]?.length ?? 0;
    const inherited = this.heads.length === width ? this.heads.map((head) => words.unitIn(head) && head) : [];
    this.heads = Array.from({ length: width }, (_, column) => inherited[column]?.replace(/netto|brutto/gi, "") ?? "");
    let [corner, group, label, last] = ["", "", "", "row"];
    for (const cells of table.rows) {
      this.line++;
      const texts = cells.map(({ passage }) => passage.text);
      const found = cells.map((cell, column) => this.pricesIn(cell, column));
      const first = found.findIndex((each) => each.length > 0);
      if (first < 0) {
        const [only = "", second] = texts.filter(Boolean);
        if (second || (only && !texts[0] && !texts[1])) {
          if (last === "group") this.caption = group;
          this.headRow(cells, last === "head");
          [corner, group, last] = [texts[0] || (last === "head" ? corner : ""), "", "head"];
        } else if (only) [group, last] = [last === "group" ? `${group}, ${only}` : only, "group"];
        continue;
      }
      const leading = [...texts.slice(0, first), texts[first]?.slice(0, found[first]?.[0]?.start) ?? ""];
      // A bare number means something only with its head, as "Qn 2,5" does.
      const named = leading.map((text, column) => (/^[\d,.]+$/.test(text) ? `${this.heads[column]} ${text}` : text));
      const own = named.map(words.bareLabel).filter(Boolean).join(" ");
      // A row without a limit is no further tier of the subheading above.
      if (last === "row" && own && labelRange(label) && !/\d/.test(own)) group = "";
      [label, last] = [own || (last === "row" ? label : ""), "row"];
      const beside = texts.filter((_, column) => found[column]?.length === 0);
      const rowSide = leading
        .filter((text) => !words.bareLabel(text) || words.sideOf(text) !== "tax")
        .map(words.sideOf);
      for (const [column, { passage }] of cells.entries()) {
        const head = this.heads[column] ?? "";
        const units = [texts[column + 1] === words.unitIn(texts[column + 1] ?? "") && texts[column + 1], head];
        for (const each of found[column] ?? []) {
          const inline = inlineOf(passage.text, each, found[column] ?? []);
          const candidates = [inline.unit, ...units, ...beside.toReversed(), group, corner, this.caption];
          const printed = candidates.map((text) => words.unitIn(text || "")).filter(Boolean);
          // A bare € in the cell leaves it to the head to say per what.
          const unit =
            printed.slice(0, 2).find((text) => /\/| /.test(text) && text[0] === printed[0]?.[0]) ?? printed[0];
          this.add(each, {
            passage,
            table,
            column,
            text: texts.filter(Boolean).join(" | "),
            label,
            head: words.bareLabel(head),
            group: words.bareLabel(group),
            above: [corner, ...this.above].filter(Boolean),
            unit: words.wholeUnit(unit ?? "", [[...leading, ...beside].join(" "), head, corner]),
            side: inline.side ?? rowSide.findLast(Boolean) ?? words.sideOf(head) ?? words.sideOf(group),
          });
        }
      }
    }
  }

  private headRow(cells: readonly OldCell[], continues: boolean): void {
    if (!continues)
      this.heads = this.heads.map((head, at) =>
        words.sidesIn(cells.map((cell) => cell.passage.text).join(" ")).length > 0 || cells[at]?.passage.text
          ? ""
          : head,
      );
    for (const [at, { passage, columns = 1 }] of cells.entries())
      for (let column = at; column < at + columns; column++)
        this.heads[column] = `${this.heads[column] ?? ""} ${passage.text}`.replace(/\s+/g, " ").trim();
  }

  private pricesIn({ passage }: OldCell, column: number): (Range & { amount?: Amount })[] {
    const head = this.heads[column] ?? "";
    const remark = column > 0 && ENDS_WITHOUT_AMOUNT.exec(passage.text);
    if (remark) return [{ start: remark.index, end: passage.text.length }];
    const isMoney = words.unitIn(head) !== "" || words.sidesIn(head).length > 0;
    const whole = column > 0 && isMoney && /^\d[\d. ]*(?:,\d+)?$/.test(passage.text) && amountOf(passage.text);
    if (whole) return [{ start: 0, end: passage.text.length, amount: whole }];
    // Quantities, such as a meter's size, stand in the first column or under a head of their own.
    const isQuantity = !isMoney && (column === 0 || /\bQ[np3]\b|m³|\bkWh?\b|%/.test(head.replace(/.*preis.*/i, "")));
    return amountsIn(passage).filter((found) => !isQuantity || inlineOf(passage.text, found, []).unit);
  }

  private add(found: Range & { amount?: Amount }, about: Omit<Spot, "start" | "end" | "line">): void {
    const spot = { ...about, start: found.start, end: found.end, line: this.line };
    if (found.amount) this.mentions.push({ ...spot, amount: found.amount });
    else this.remarks.push(spot);
  }
}

function amountsIn({ text, spans }: Passage): (Range & { amount: Amount })[] {
  return typedNumbers(text).flatMap(({ kind, offset, text: digits }) => {
    const isNegative = /(?:^|[^\d€] )[-−]$/.test(text.slice(0, offset));
    const [start, end] = [isNegative ? offset - 1 : offset, offset + digits.length];
    const amount = (kind === "amount" || kind === "value") && amountOf(text.slice(start, end));
    const isInEquation = spans.some((span) => span.kind === "equation" && span.start < end && start < span.end);
    return amount && !isInEquation ? [{ start, end, amount }] : [];
  });
}

function amountOf(digits: string): Amount | undefined {
  const numeral = readNumeral(digits.replace(/,[-–—]+$/, ",00"), "comma");
  return numeral.kind === "amount" ? numeral.amount : undefined;
}

/** In "netto 7,67 € brutto 9,13 €" each word belongs to the amount after it, which only the first amount shows. */
function inlineOf(text: string, { start, end }: Range, all: readonly Range[]): Pick<Spot, "unit" | "side"> {
  const unit = words.unitAfter(text.slice(end));
  const [before, after] = [words.sideBefore(text.slice(0, start)), words.sideAfter(text.slice(end + unit.length))];
  const leads = words.sideBefore(text.slice(0, all[0]?.start)) !== undefined;
  const currency = /(?:€|EUR) ?$/.test(text.slice(0, start)) ? "€" : "";
  return { unit: unit || currency, side: leads ? (before ?? after) : (after ?? before) };
}
