/** Which tariffs a change can reach. One file may hold the series of hundreds, so its name alone does not tell. */
import { loadSeries } from "../../series/load.ts";
import type { SeriesQuery } from "../../series/series.ts";
import { allVariables } from "../../tariff/scope.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { cached } from "../../values/cache.ts";
import { Report } from "../../values/diagnostic.ts";
import type { Files } from "../../values/files.ts";
import type { Found } from "../tariff-files.ts";
import type { Plan } from "./plan.ts";

export async function usersOf({ saved, files, writes }: Plan, all: readonly Found[]): Promise<string[]> {
  const written = writes.map(({ path }) => `${saved.locate(path)}/`);
  const isWritten = (path: string): boolean => {
    const located = new Report().attempt(() => saved.locate(path));
    return located !== undefined && written.some((each) => each.startsWith(`${located}/`));
  };
  const verdicts = new Map<string, Promise<boolean>>();
  const readsOtherValues = async (tariff: Tariff): Promise<boolean> => {
    for (const query of queriesOf(tariff)) {
      const differs = async () => (await answerIn(saved, tariff, query)) !== (await answerIn(files, tariff, query));
      // The name of a product that rolls depends on the day.
      if (query.names.join().includes("{")) return true;
      if (await cached(verdicts, JSON.stringify([tariff.indices.map(({ path }) => path), query]), differs)) return true;
    }
    return false;
  };
  const users: string[] = [];
  for (const { path, tariff } of all) {
    const readsFile = tariff?.indices.some((each) => isWritten(each.path));
    if (tariff && (tariff.files.some(isWritten) || (readsFile && (await readsOtherValues(tariff))))) users.push(path);
  }
  return users;
}

const queriesOf = (tariff: Tariff): SeriesQuery[] =>
  allVariables(tariff).flatMap(({ series, measure, indexBase }) =>
    (series?.entries ?? []).flatMap(({ value: names }) =>
      (indexBase?.entries ?? [undefined]).map((base) => ({ names, measure, indexBase: base?.value })),
    ),
  );

async function answerIn(files: Files, { indices }: Tariff, query: SeriesQuery): Promise<string> {
  const report = new Report();
  const source = await loadSeries(files, indices, report);
  const { base, unit, observations = [] } = report.attempt(() => source.find(query, { file: "" })) ?? {};
  const values = observations.map((each) => ({ ...each, span: undefined, amount: each.amount.toString() }));
  return JSON.stringify([base, unit, values, report.diagnostics.map(({ message }) => message.en)]);
}
