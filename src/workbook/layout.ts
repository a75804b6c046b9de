/** Gives each cell a row under its heading. Its value stands in column B. */
import type { NamedRange, WriteSheet } from "hucre";
import type { Document } from "../sheet/document.ts";
import { fail, type Problem } from "../values/diagnostic.ts";
import { groupBy } from "../values/group.ts";
import type { Cell, Cells } from "./cells.ts";
import * as grid from "./grid.ts";
import { type Entry, text } from "./grid.ts";

const LEADS = {
  Eingaben: "Jeder Wert steht nur hier. Ändern Sie ein gelbes Feld, und alles, was davon abhängt, rechnet mit.",
  Rechenweg: "Gerundet wird erst auf viele Stellen und dann wie im Tarif, damit genau die Hälfte richtig zählt.",
  Jahreskosten: "Zwölf Monate zu diesen Preisen. #NV heißt: Für diese Menge gibt es keinen festen Preis.",
};
const MOST_CHARACTERS = 8192;
const ONLY_NUMBERS = { type: "decimal", operator: "greaterThan", formula1: "-1E+15", showErrorMessage: true } as const;

const inOrder = ({ order: one = "" }: Cell, { order: other = "" }: Cell): number =>
  Number(one > other) - Number(one < other);

export class Layout {
  private readonly rows = new Map<string | undefined, (Cell | string)[]>();
  private readonly places = new Map<string, { readonly sheet: string | undefined; readonly row: number }>();

  constructor(private readonly cells: Cells) {
    for (const onSheet of groupBy(cells.all, ({ sheet }) => sheet)) {
      const [{ sheet }] = onSheet;
      const byKind = groupBy(onSheet, ({ name }) => name.split("_")[0]).flat();
      const rows = groupBy(byKind, ({ section }) => section).flatMap((own) => [
        own[0].section,
        ...own.toSorted(inOrder),
      ]);
      this.rows.set(sheet, rows);
      for (const [at, cell] of rows.entries())
        if (typeof cell !== "string") this.places.set(cell.text, { sheet, row: grid.ROWS_ABOVE_TABLE + at + 1 });
    }
  }

  names(): NamedRange[] {
    return Array.from(this.places, ([name, { sheet, row }]) => ({ name, range: `${sheet}!$B$${row}` }));
  }

  sheet(document: Document, name: keyof typeof LEADS, remarks: readonly string[] = []): WriteSheet {
    const isInput = name === "Eingaben";
    const rows = [...(this.rows.get(name) ?? []), ...remarks].map((cell) =>
      typeof cell === "string" ? grid.heading(cell) : this.entries(cell).slice(0, isInput ? 5 : 7),
    );
    const own = {
      Bezeichnung: 44,
      Wert: 15,
      Einheit: 14,
      [isInput ? "Herkunft" : "Rechnung"]: 54,
      "Name in Formeln": 40,
    };
    const columns = isInput ? own : { ...own, "laut Preisblatt": 18, Abgleich: 12 };
    const range = `B${grid.ROWS_ABOVE_TABLE + 1}:B${grid.ROWS_ABOVE_TABLE + rows.length + 1}`;
    const dataValidations = isInput ? [{ ...ONLY_NUMBERS, range, errorMessage: "Bitte geben Sie eine Zahl ein." }] : [];
    return { ...grid.worksheet(document, { name, lead: grid.banner(LEADS[name]), columns, rows }), dataValidations };
  }

  private entries(cell: Cell): Entry[] {
    const figure = this.cells.figures.get(cell);
    const formula = cell.formula && this.withRanges(cell.formula);
    if (formula && formula.length > MOST_CHARACTERS) fail(tooLong(cell.label));
    const value = grid.numeric(
      figure?.value ?? cell.value,
      cell.places,
      formula,
      formula ? figure && grid.BOLD : grid.INPUT,
    );
    const check = [
      text(figure && grid.inGerman(figure), grid.RIGHT),
      figure ? grid.comparison([cell, figure]) : text(),
    ];
    return [text(cell.label), value, text(cell.unit), text(cell.note), text(cell.text), ...check];
  }

  /** Neighbouring cells become one range, since a function takes 255 arguments and a year has more days. */
  private withRanges(formula: string): string {
    return formula.replace(/(?<=(?:SUM|AVERAGE|COUNT)\()[\p{L}\w,]+(?=\))/gu, (list) => {
      const places = list.split(",").flatMap((name, at) => {
        const place = this.places.get(name);
        return { name, ...place, run: place ? `${place.sheet} ${place.row - at}` : at };
      });
      const runs = groupBy(places, ({ run }) => run).flatMap((run) => {
        const [{ sheet, row = 0 }, last] = [run[0], run.at(-1)?.row];
        const isRange = run.length > 3 && last === row + run.length - 1;
        return isRange ? `${sheet}!$B$${row}:$B$${last}` : run.map(({ name }) => name);
      });
      return runs.join();
    });
  }
}

const tooLong = (label: string): Problem => ({
  code: "formula-too-long",
  message: { de: `${label}: Die Formel ist für Excel zu lang.`, en: `${label}: The formula is too long for Excel.` },
  hint: { de: "Machen Sie aus Teilen der Formel eigene Variablen.", en: "Make variables of parts of the formula." },
});
