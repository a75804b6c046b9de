/**
 * Asks for a price of another day, for which the data may be gone or not yet there. That is no fault of today's sheet,
 * so the question is tried on an engine of its own first, and a failure leaves no error, gap or warning behind.
 */
import { Report } from "../values/diagnostic.ts";
import type { Context } from "./context.ts";

export function lookBack<Own extends Context, T>(engine: Own, work: (engine: Own) => T): T | undefined {
  const trial = engine.once("trial", () => engine.fresh());
  // The work is done again on the real engine, so that the ledger notes what the record must keep.
  return new Report().attempt(() => work(trial)) === undefined ? undefined : work(engine);
}
