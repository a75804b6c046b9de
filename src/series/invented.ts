/**
 * The made-up index values that a new project starts with. They are known by the values themselves, so the mark goes
 * when real ones replace them, and stays whatever happens to the file's name, its headings or the tariff.
 */
import { firstDay, type Period, unitOf } from "../values/period.ts";
import { groupBy } from "../values/group.ts";
import type { Observation } from "./series.ts";

/** In tenths: the value of an October, and the step from month to month. Users' folders hold these, so none may change. */
export const INVENTED_SERIES = {
  Erdgas: [1960, -5],
  Wärmepreisindex: [1560, 3],
  Investitionsgüter: [1110, 2],
} as const;
export const INVENTED_MONTHS = 48;

/** A real index may meet one of these lines, but does not follow it for a year. */
const MONTHS_IN_A_ROW = 12;

export const inventedValue = ([first, step]: readonly [number, number], position: number): string =>
  String(first + position * step).replace(/\d$/, ".$&");

const POSITIONS = Object.values(INVENTED_SERIES).map(
  // Excel saves 196,0 as 196.
  (line) => new Map(Array.from({ length: INVENTED_MONTHS }, (_, at) => [plain(inventedValue(line, at)), at])),
);

function plain(digits: string): string {
  return digits.replace(/\.0*$|(?<=\.\d)0+$/, "");
}

function monthsSinceOctober(period: Period): number {
  const [year = 0, month = 0] = firstDay(period).split("-").map(Number);
  return year * 12 + month - 10;
}

/** `values` are in the order of their periods. */
export function inventedAmong<Value extends Pick<Observation, "period" | "amount">>(values: readonly Value[]): Value[] {
  const months = values.filter(({ period }) => unitOf(period) === "month");
  return POSITIONS.flatMap((positions) => {
    const onLine = months.flatMap((value) => {
      const at = positions.get(plain(value.amount.toString()));
      return at === undefined ? [] : { value, at, start: monthsSinceOctober(value.period) - at };
    });
    return groupBy(onLine, ({ start }) => String(start))
      .filter(([{ start }]) => start % 12 === 0)
      .filter((all) => all.some(({ at }, index) => all[index + MONTHS_IN_A_ROW - 1]?.at === at + MONTHS_IN_A_ROW - 1))
      .flatMap((all) => all.map(({ value }) => value));
  });
}

export function withInventedMarked(observations: readonly Observation[]): Observation[] {
  const invented = new Set(inventedAmong(observations));
  return observations.map((each) => (invented.has(each) ? { ...each, invented: true } : each));
}
