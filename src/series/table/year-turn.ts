/** A year that is written once holds for the months after it, but only until they run over New Year. */
import type { Time } from "../time.ts";

export class YearTurn {
  /** For each series, its last month or quarter and the step that led there. */
  private readonly runs = new Map<string, { readonly time: Time; readonly step: number }>();

  restart(): void {
    this.runs.clear();
  }

  /** Notes the next period of a series. Whether it shows that the year must have changed. */
  isPassedBy(series: string, time: Time): boolean {
    if (time.year !== undefined) this.restart();
    const run = this.runs.get(series);
    const isMonth = time.month !== undefined;
    const [before, after] = isMonth ? [run?.time.month, time.month] : [run?.time.quarter, time.quarter];
    if (after === undefined || (run && before === undefined)) return false;
    const step = after - (before ?? after);
    this.runs.set(series, { time, step: step || (run?.step ?? 0) });
    const goesBack = run?.time.year !== undefined && step === (isMonth ? 11 : 3);
    return step < -1 || goesBack || step * (run?.step ?? 0) < 0;
  }
}
