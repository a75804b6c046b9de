import { Exact } from "../values/exact.ts";
import type { Chart, Text } from "./document.ts";

/** The axis includes zero, so that no step or bar looks larger than it is. */
export function chart(
  shape: Chart["shape"],
  spoken: string,
  values: readonly { label: Text; value: Text; at: Exact }[],
): Chart {
  const sorted = [Exact.ZERO, ...values.map(({ at }) => at)].sort((a, b) => a.compare(b));
  const [low = Exact.ZERO, high = Exact.ZERO] = [sorted[0], sorted.at(-1)];
  const positionOf = (value: Exact): number =>
    low.equals(high) ? 0 : Number(value.minus(low).dividedBy(high.minus(low)).shifted(3).digits(0));
  const points = values.map(({ label, value, at }) => ({ label, value, position: positionOf(at) }));
  return { kind: "chart", shape, spoken, zero: positionOf(Exact.ZERO), points };
}
