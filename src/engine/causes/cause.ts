/** What can move a price. */
import type { Role, Row } from "../../tariff/tariff.ts";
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

/** An index and its base value on one side of the change. */
export interface Level {
  readonly index: Input;
  readonly base: Input | undefined;
}

export interface Reason {
  /** A variable's name, a row's id, or a word in brackets that no tariff can use as a name. */
  readonly name: string;
  /** In German. */
  readonly label: string;
  readonly kind: CauseKind;
  readonly role?: Role | undefined;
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
}

export interface Side {
  readonly engine: Context;
  readonly price: NetPrice;
}

export const CLAUSE: Reason = { name: "(clause)", label: "Geänderte Preisformel", kind: "clause" };
export const WAIVER: Reason = { name: "(waiver)", label: "Verzicht oder Preisobergrenze", kind: "waiver" };
export const VAT: Reason = { name: "(vat)", label: "Umsatzsteuersatz", kind: "vat" };
export const STEP: Reason = { name: "(step)", label: "Änderung laut Formel ohne Indexbewegung", kind: "step" };
export const PUBLISHED: Reason = { name: "(published)", label: "Abweichender früherer Preis", kind: "price" };

export const priceReason = ({ id, label }: Row): Reason => ({
  name: id,
  label: label.replace(/\{(net|gross|vat)\}/g, "…"),
  kind: "price",
});

/** One explanation after another. A cause that recurs runs from its first level to its last. */
export function joined(explanations: readonly Explanation[]): Explanation {
  const shares = new Map<string, Share>();
  for (const share of explanations.flatMap((each) => each.shares)) {
    const earlier = shares.get(share.reason.name);
    const reason = earlier ? { ...share.reason, before: earlier.reason.before } : share.reason;
    shares.set(reason.name, { reason, amount: earlier?.amount.plus(share.amount) ?? share.amount });
  }
  const method = METHODS.findLast((each) => explanations.some((explanation) => explanation.method === each));
  return { shares: [...shares.values()], method: method ?? "shapley" };
}
