/** What stands in a public record's tariff for a term that no page prints. It says nothing, so nothing differs from it. */
import type { Expression } from "../formula/expression.ts";
import { canonicalName } from "../formula/names.ts";
import type { Row } from "./tariff.ts";

/** In place of a formula or a source, and as the label of a value whose months or formula are left out. */
export const NOT_PRINTED = "not_printed";

/** In place of a waiver or cap: the price itself. */
export const blankCap = ({ id, span }: Row): Expression => ({
  kind: "reference",
  name: canonicalName(id),
  previous: false,
  span,
});

export const isBlankCap = (row: Row, cap: Expression | null | undefined): boolean =>
  cap?.kind === "reference" && !cap.previous && cap.name === canonicalName(row.id);
