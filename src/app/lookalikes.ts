/** Finds the series whose name may be mistyped. A mean notices the gap that this leaves; a value in force does not. */
import type { Screening } from "../engine/outliers/screening.ts";
import { type IndexPath, readIndexFiles } from "../series/index-files.ts";
import { merge } from "../series/merge.ts";
import { fold } from "../series/names.ts";
import { nameOfSeries } from "../series/naming.ts";
import { allVariables } from "../tariff/scope.ts";
import type { Tariff } from "../tariff/tariff.ts";
import { Report } from "../values/diagnostic.ts";
import type { Files } from "../values/files.ts";
import { nearest } from "../values/nearest.ts";

/** Pay groups and product codes differ in their numbers, and are meant to. A digit among letters, as in `L0hn`, is no number. */
const numbersIn = (name: string): string => name.replace(/(?<=\p{Ll}|^\p{L})\d(?=\p{Ll})|\D/gu, "");

export async function screeningFor(files: Files, paths: readonly IndexPath[], tariff: Tariff): Promise<Screening> {
  const variables = allVariables(tariff);
  const isNeeded = variables.some(({ inForce, series }) => inForce && series);
  const tables = isNeeded ? (await readIndexFiles(files, paths, new Report())).flatMap((file) => file.tables) : [];
  const read = new Set(
    variables.flatMap(({ series }) => series?.entries.flatMap(({ value }) => value.map(fold)) ?? []),
  );
  return {
    lookalikes: ({ name }) =>
      tables
        .flatMap(({ series }) => series)
        .flatMap((raw) => {
          const other = nameOfSeries(raw);
          const isAlike = numbersIn(other) === numbersIn(name) && !read.has(fold(other)) && nearest(other, [name]);
          return (isAlike && new Report().attempt(() => merge([raw], new Report()))) || [];
        }),
  };
}
