/** The sheets that the steps "Indexwerte" and "Veröffentlichen" are about: those of the round, or a single one. */
import type { Overview, TariffSummary } from "../../app/round/overview.ts";
import type { Day } from "../../values/day.ts";
import { groupBy } from "../../values/group.ts";
import { useKept } from "../kept.ts";
import type { Sheet } from "../route.ts";

/** So long may the server work on many tariffs before the page shows how far it is. */
export const WITHIN_MS = 300;

export const ALPHABET = new Intl.Collator("de", { numeric: true });

export interface Scope {
  readonly tariffs: readonly string[];
  readonly date: Day;
  /** Present if it is a single one. */
  readonly sheet: Sheet | undefined;
  /** Of any tariff in the folder. */
  readonly nameOf: (path: string) => string;
}

export interface Round extends Scope {
  /** Takes tariffs into the round, or out of it. */
  readonly choose: (paths: readonly string[], isIn: boolean) => void;
}

export const scopeOfSheet = (sheet: Sheet, round: Scope | undefined): Scope => ({
  tariffs: [sheet.tariff],
  date: sheet.date,
  sheet,
  nameOf: round?.nameOf ?? ((path) => path),
});

export function useRound(overview: Overview | undefined): Round | undefined {
  const [choices, setChoices] = useKept<Readonly<Record<string, boolean>>>("round", {});
  if (!overview) return undefined;
  const { date } = overview;
  const tariffs = overview.tariffs
    .toSorted((one, other) => ALPHABET.compare(one.path, other.path))
    .flatMap(({ path, isInRound }) => ((choices[`${date} ${path}`] ?? isInRound) ? path : []));
  const names = namesOf(overview.tariffs);
  const [only, ...more] = tariffs;
  return {
    tariffs,
    date,
    sheet: only !== undefined && more.length === 0 ? { tariff: only, date } : undefined,
    nameOf: (path) => names.get(path) ?? path,
    choose: (paths, isIn) =>
      setChoices({ ...choices, ...Object.fromEntries(paths.map((path) => [`${date} ${path}`, isIn])) }),
  };
}

function namesOf(tariffs: readonly TariffSummary[]): Map<string, string> {
  const nameOf = ({ subtitle, title }: TariffSummary): string => subtitle ?? title;
  return new Map(
    groupBy(tariffs, nameOf).flatMap((same) =>
      same.map((each) => [each.path, same.length > 1 ? `${nameOf(each)} (${each.path})` : nameOf(each)] as const),
    ),
  );
}
