/** Reads a table from top to bottom, keeping the heads and the subheading that each row of amounts stands under. */
import { labelRange } from "../../check/label-range.ts";
import type { Amount } from "../../values/amount.ts";
import type { OldCell, OldTable, Range } from "../old-sheet.ts";
import { amountOf, amountsIn, inlineOf, remarkIn, type Spot } from "./spot.ts";
import * as words from "./words.ts";

type InCell = Range & { readonly amount?: Amount };

/** A row of such cells has no amounts, and is no head either. */
const FILLING = /^(?:[-–—]*|[\d,]+ ?%|entfällt)$/;

function wordsAbove({ rows }: OldTable, row: number, column: number): string {
  const text =
    rows.findLast((cells, at) => at < row && at + (cells[column]?.rows ?? 1) > row)?.[column]?.passage.text ?? "";
  return /\d,\d/.test(text) ? "" : text;
}

export class TableReader {
  /** For each column. A table without heads of its own goes on under those of the one before, if it is as wide. */
  private heads: string[] = [];
  private caption = "";
  /** The head of the first column. */
  private corner = "";
  private group = "";
  private label = "";
  private last: "head" | "group" | "row" = "row";

  read(table: OldTable, firstLine: number, caption: string, headings: readonly string[]): Spot[] {
    const width = table.rows[0]?.length ?? 0;
    const inherited = this.heads.length === width ? this.heads : [];
    this.heads = Array.from(
      { length: width },
      (_, at) => (words.unitIn(inherited[at] ?? "") && inherited[at]?.replace(/netto|brutto/gi, "")) || "",
    );
    [this.caption, this.corner, this.group, this.label, this.last] = [caption, "", "", "", "row"];
    return table.rows.flatMap((cells, at) => {
      const found = cells.map((cell, column) => this.pricesIn(cell, column));
      if (found.every((each) => each.length === 0)) this.readWords(cells);
      const above = [this.corner, this.caption, ...headings].filter(Boolean);
      // A cell that reaches down over several rows speaks for each.
      const texts = cells.map(({ passage }, column) => passage.text || wordsAbove(table, at, column));
      return this.readAmounts(cells, texts, found).map((spot) => ({ ...spot, table, line: firstLine + at, above }));
    });
  }

  private pricesIn({ passage }: OldCell, column: number): InCell[] {
    const head = this.heads[column] ?? "";
    const remark = column > 0 && remarkIn(passage);
    if (remark) return [remark];
    const isMoney = words.unitIn(head) !== "" || words.sidesIn(head).length > 0;
    const whole = column > 0 && isMoney && /^\d[\d. ]*(?:,\d+)?$/.test(passage.text) && amountOf(passage.text);
    if (whole) return [{ start: 0, end: passage.text.length, amount: whole }];
    // Quantities, such as a meter's size, stand in the first column or under a head of their own.
    const isQuantity = !isMoney && (column === 0 || /\bQ[np3]\b|m³|\bkWh?\b|%/.test(head.replace(/.*preis.*/i, "")));
    return amountsIn(passage).filter((found) => !isQuantity || inlineOf(passage.text, found, []).unit);
  }

  private readWords(cells: readonly OldCell[]): void {
    const texts = cells.map(({ passage }) => passage.text);
    const [only, second] = texts.filter(Boolean);
    if (!only || (second && texts.slice(1).every((text) => FILLING.test(text)))) return;
    if (!second && (texts[0] || texts[1])) {
      [this.group, this.last] = [this.last === "group" ? `${this.group}, ${only}` : only, "group"];
      return;
    }
    if (this.last === "group") this.caption = this.group;
    if (this.last !== "head") {
      const replacesAll = words.sidesIn(texts.join(" ")).length > 0;
      [this.corner, this.heads] = ["", this.heads.map((head, at) => (replacesAll || texts[at] ? "" : head))];
    }
    for (const [at, { passage, columns = 1 }] of cells.entries())
      for (let column = at; column < at + columns; column++)
        this.heads[column] = `${this.heads[column] ?? ""} ${passage.text}`.replace(/\s+/g, " ").trim();
    [this.corner, this.group, this.last] = [texts[0] || this.corner, "", "head"];
  }

  private readAmounts(
    cells: readonly OldCell[],
    texts: readonly string[],
    found: readonly InCell[][],
  ): Omit<Spot, "line" | "above">[] {
    const first = found.findIndex((each) => each.length > 0);
    if (first < 0) return [];
    const leading = [...texts.slice(0, first), texts[first]?.slice(0, found[first]?.[0]?.start) ?? ""];
    this.readLabel(leading);
    const { label, group, corner, caption } = this;
    const beside = texts.filter((_, column) => found[column]?.length === 0);
    const rowSide = leading
      .map((text) => (words.sideOf(text) === "tax" && words.bareLabel(text) ? undefined : words.sideOf(text)))
      .findLast(Boolean);
    return cells.flatMap(({ passage }, column) =>
      (found[column] ?? []).map((each, _, all) => {
        const [head = "", next = ""] = [this.heads[column], texts[column + 1]];
        const inline = inlineOf(passage.text, each, all);
        const unitCell = next === words.unitIn(next) ? next : "";
        const sources = [inline.unit, unitCell, head, ...beside.toReversed(), group, corner, caption];
        const [nearest = "", second = ""] = sources.map(words.unitIn).filter(Boolean);
        // A bare € in the cell leaves it to the head to say per what.
        const unit = !/[/ ]/.test(nearest) && second[0] === nearest[0] ? second : nearest;
        return {
          ...each,
          passage,
          column,
          text: texts.filter(Boolean).join(" | "),
          label,
          head: words.bareLabel(head),
          group: words.bareLabel(group),
          unit: words.wholeUnit(unit, [[...leading, ...beside].join(" "), head, corner]),
          side: inline.side ?? rowSide ?? words.sideOf(head) ?? words.sideOf(group),
        };
      }),
    );
  }

  /** A row that says only "brutto" keeps the label of the one above. */
  private readLabel(leading: readonly string[]): void {
    // A bare number means something only with its head, as "Qn 2,5" does.
    const named = leading.map((text, column) => (/^[\d,.]+$/.test(text) ? `${this.heads[column]} ${text}` : text));
    const own = named
      .filter((text) => !/^(?:lfd\. )?(?:Nr|Pos|Ziff)\S* [\d.]+$/i.test(text))
      .map(words.bareLabel)
      .filter(Boolean)
      .join(" ");
    // A row without a limit is no further tier of the subheading above.
    if (this.last === "row" && own && labelRange(this.label) && !/\d/.test(own)) this.group = "";
    [this.label, this.last] = [own || (this.last === "row" ? this.label : ""), "row"];
  }
}
