/** States how an index was moved to a new series or base year. */
import type { Footing, Rebasing } from "../../engine/rebasing.ts";
import type { Operand } from "../../engine/working.ts";
import { printFormula } from "../../formula/print.ts";
import type { Block, Row } from "../document.ts";
import { LABELS, rowOf, table } from "../table.ts";
import { caption, dayText, derived, NO_BREAK, type Piece, remark, t } from "../text.ts";
import { periodOfInput } from "../wording/periods.ts";
import { roundingInWords } from "../wording/rounding.ts";

export function rebasingBlocks({ variable, day, before, after }: Rebasing): Block[] {
  const row = (name: string, read: (footing: Footing) => Piece): Row[] =>
    read(before) || read(after) ? [rowOf(name, read(before) || "–", read(after) || "–")] : [];
  const rows = [
    ...row("Reihe", ({ series }) => series.join(", ")),
    ...row("Basisjahr", ({ baseYear }) => baseYear && [baseYear, "=", "100"].join(NO_BREAK)),
    ...row("Basiswert", ({ baseValue }) => baseValue?.figure),
  ];
  const conversion = after.baseValue && conversionOf(after.baseValue);
  return [
    caption(
      t`Für „${variable.label ?? variable.name}“ gilt bei Anpassungen ab dem ${dayText(day)} eine neue Indexreihe`,
    ),
    table([LABELS, LABELS, LABELS], ["Angabe", "bisher", "neu"], rows),
    ...(conversion ? [remark(conversion)] : []),
  ];
}

function conversionOf({ input, figure, derivation }: Operand): Piece {
  if (derivation?.kind !== "formula") {
    const period =
      input.origin.kind === "given" && !input.origin.stretch && !input.origin.asOf ? undefined : periodOfInput(input);
    return period && t`Der neue Basiswert ist der Wert der neuen Reihe für den Bezugszeitraum: ${derived(period)}.`;
  }
  const { expression } = derivation;
  const inner = expression.kind === "rounded" ? expression.inner : expression;
  const rounding = [...(expression.kind === "rounded" ? [expression.step] : []), ...input.rounding];
  const sum = printFormula(inner, (amount) => amount.toGerman()).replaceAll("*", "·");
  const isLinked =
    inner.kind === "operation" &&
    inner.operator === "*" &&
    inner.left.kind === "number" &&
    inner.right.kind === "number";
  const how = isLinked ? "ist der bisherige mal dem Verkettungsfaktor" : "ergibt sich so";
  return t`Der neue Basiswert ${how}: ${sum}${rounding.length > 0 && `, ${roundingInWords(rounding)},`} ergibt ${figure}.`;
}
