/** A correction changes one sheet. The later ones stay as they went out, with whatever they took from it. */
import type { Changes } from "../../diff/changes.ts";
import type { SheetSide, Side } from "../../diff/side.ts";
import { amountLinesOf } from "../../engine/calculation.ts";
import { inputsBehind } from "../../engine/trace.ts";
import { textsOf } from "../../sheet/walk.ts";

/** Whether `later` prints or computes with a figure that the correction replaces. Where that cannot be told, it may. */
export function carriesOldFigures(later: Side | undefined, correction: Changes | undefined): boolean {
  if (!later || later.kind === "text" || !correction) return true;
  const { old, new: now } = correction;
  if (old.kind === "text" || now.kind === "text") return true;
  const kept = new Set(figuresOf(now));
  const replaced = new Set(figuresOf(old).filter((figure) => !kept.has(figure)));
  return figuresOf(later).some((figure) => replaced.has(figure));
}

/** Without their days, since a price that holds is the same figure on the next sheet. */
function figuresOf({ document, prices, calculation }: SheetSide): string[] {
  const inputs = amountLinesOf(calculation?.lines ?? []).flatMap(({ trace }) => inputsBehind(trace.evaluation));
  return [
    ...textsOf(document)
      .flat()
      .flatMap(({ figure, text }) => (figure ? `${figure.replace(/@[\d-]+/g, "")} ${text}` : [])),
    ...prices.map(({ id, net }) => `${id} ${net}`),
    ...inputs.flatMap(({ origin, amount }) =>
      origin.kind === "price" ? `${origin.row.id} ${amount?.toString()}` : [],
    ),
  ];
}
