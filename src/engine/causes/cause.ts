/** What can move a price. */
import type { Role, Row } from "../../tariff/tariff.ts";
import type { Localized } from "../../values/diagnostic.ts";
import type { Exact } from "../../values/exact.ts";
import type { Context } from "../context.ts";
import type { Input, NetPrice } from "../trace.ts";

export type CauseKind =
  /** A variable together with its base value. */
  | "index"
  | "base price"
  /** A changed formula or inner rounding. */
  | "clause"
  /** What a chained clause adds although no index moves, or the step from a start price to the formula. */
  | "step"
  | "waiver"
  /** A fixed amount, or a price that cannot be traced further, such as a published one. */
  | "price"
  /** A net price that is derived from a gross one follows the VAT rate. */
  | "vat";

/** What customers are told apart from the indices. */
export type Topic = "clause" | "waiver" | "step" | "start" | "published" | "vat";

/** An index and its base value on one side of the change. */
export interface Level {
  readonly index: Input;
  readonly base: Input | undefined;
}

export interface Reason {
  /** A variable's name, a row's id, or a word in brackets that no tariff can use as a name. */
  readonly name: string;
  readonly label: Localized;
  readonly kind: CauseKind;
  readonly role?: Role | undefined;
  readonly topic?: Topic;
  readonly before?: Level | undefined;
  readonly after?: Level | undefined;
}

export interface Share {
  readonly reason: Reason;
  readonly amount: Exact;
}

/** From best to worst. With `none`, some of the change could not be traced to its inputs. */
export const METHODS = ["shapley", "two-orders", "none"] as const;
export type Method = (typeof METHODS)[number];

export interface Explanation {
  readonly shares: readonly Share[];
  readonly method: Method;
  /** Inputs act on each other, so some share is not what its cause would have done alone. */
  readonly isAveraged?: boolean | undefined;
}

export interface Side {
  readonly engine: Context;
  readonly price: NetPrice;
  /** A changed formula is averaged like any input, as the figures in PDFs of release 1.0 are. */
  readonly averagesClause?: boolean | undefined;
}

const builtIn = (topic: Topic, kind: CauseKind, de: string, en: string): Reason => ({
  name: `(${topic})`,
  topic,
  kind,
  label: { de, en },
});

export const CLAUSE: Reason = builtIn("clause", "clause", "Geänderte Preisformel", "changed formula");
export const WAIVER: Reason = builtIn("waiver", "waiver", "Verzicht oder Preisobergrenze", "waiver or cap");
export const VAT: Reason = builtIn("vat", "vat", "Umsatzsteuersatz", "VAT rate");
export const STEP: Reason = builtIn(
  "step",
  "step",
  "Änderung laut Formel ohne Indexbewegung",
  "step by formula, with no index moving",
);
export const PUBLISHED: Reason = builtIn("published", "price", "Abweichender früherer Preis", "other earlier price");

/** The tariff's own words are not translated. */
export const asTyped = (label: string): Localized => ({ de: label, en: label });

export const priceReason = ({ id, label }: Row): Reason => ({
  name: id,
  label: asTyped(label.replace(/\{(net|gross|vat)\}/g, "…")),
  kind: "price",
});

/** One explanation after another. A cause that recurs runs from its first level to its last. */
export function joined(explanations: readonly Explanation[]): Explanation {
  const shares = new Map<string, Share>();
  for (const share of explanations.flatMap((each) => each.shares)) {
    const earlier = shares.get(share.reason.name);
    const reason = earlier
      ? { ...share.reason, before: earlier.reason.before, after: share.reason.after ?? earlier.reason.after }
      : share.reason;
    shares.set(reason.name, { reason, amount: earlier?.amount.plus(share.amount) ?? share.amount });
  }
  const method = METHODS.findLast((each) => explanations.some((explanation) => explanation.method === each));
  return {
    shares: [...shares.values()],
    method: method ?? "shapley",
    isAveraged: explanations.some((each) => each.isAveraged),
  };
}
