/** What a helper is. Its arguments are declared, so that a mistake is found even in a branch that is not taken. */
import type { Calculation } from "../../engine/calculation.ts";
import { canonicalName } from "../../formula/names.ts";
import type { Usage } from "../../tariff/billing-quantities.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { fail, type Localized, type Span } from "../../values/diagnostic.ts";
import type { Run, Text } from "../document.ts";
import type { Help, OPTION_HELP } from "./help.ts";
import * as problems from "./problems.ts";
import type { Value } from "./value.ts";

/** `price` is the id of a price or of one row; `name` is that or a variable. */
export type Parameter = "price" | "variable" | "name" | "text";

/** The document in the making, as helpers see it. */
export interface Sheet {
  readonly calculation: Calculation;
  /** What the contract uses in a year, and its line. Throws an `InputError` if its columns are faulty. */
  readonly consumption?: (() => { readonly usage: Usage; readonly span: Span } | undefined) | undefined;
  /** The mark of a footnote with this text. Equal texts share one footnote. */
  footnote(text: Text): Run;
  /** A reference to a heading or clause, whose number is known only at the end. */
  reference(anchor: string, span: Span, form: "full" | "short"): Run;
}

export interface HelperCall {
  readonly sheet: Sheet;
  readonly args: readonly string[];
  readonly options: ReadonlyMap<string, string | boolean>;
  /** The options that are text, for printing: a figure in one keeps its id, and a date stays no wording. */
  readonly texts: ReadonlyMap<string, Text>;
  readonly span: Span;
}

export interface Signature {
  /** A trailing `?` makes one optional, and `*` lets it repeat any number of times. */
  readonly parameters: readonly (Parameter | `${Parameter}?` | `${Parameter}*`)[];
  readonly options?: { readonly [Name in keyof typeof OPTION_HELP]?: "flag" | "text" | "price" | readonly string[] };
  /** Checks the `text` arguments that are known, also in a branch that is not taken. */
  check?(tariff: Tariff, args: readonly string[]): unknown;
}

export interface Helper extends Signature {
  /** An `InputError` without a place gets that of the call. */
  run(call: HelperCall): Value;
}

export type Helpers = Readonly<Record<string, Helper & Help>>;

const standing =
  (stands: Help["stands"]) =>
  (label: string, helper: Helper & Localized): Helper & Help => ({ ...helper, label, stands });

export const inline = standing("inline");
export const lead = standing("lead");
export const block = standing("block");
/** Its label goes on from "Nur wenn". */
export const condition = standing("condition");

/** An argument is `undefined` where it is not known, in a branch that is only checked. */
export function checkCall(
  tariff: Tariff,
  name: string,
  helper: Signature,
  args: readonly (string | undefined)[],
  options: ReadonlyMap<string, Value | undefined>,
): void {
  const { parameters } = helper;
  const least = parameters.filter((each) => !/[?*]$/.test(each)).length;
  const most = parameters.at(-1)?.endsWith("*") ? Infinity : parameters.length;
  if (args.length < least || args.length > most) fail(problems.argumentCount(name, parameters));
  args.forEach((typed, index) =>
    checkId(tariff, (parameters[index] ?? parameters.at(-1))?.replace(/[?*]$/, "") as Parameter, typed),
  );
  helper.check?.(
    tariff,
    args.filter((each) => each !== undefined),
  );
  const known = new Map(Object.entries(helper.options ?? {}));
  for (const [key, value] of options) {
    const kind = known.get(key) ?? fail(problems.unknownOption(name, key, [...known.keys()]));
    const fits =
      kind === "flag"
        ? typeof value === "boolean"
        : typeof value === "string" && (typeof kind === "string" || kind.includes(value));
    if (value !== undefined && !fits) fail(problems.badOption(key, kind));
    if (kind === "price") checkId(tariff, kind, value);
  }
}

export function checkId(tariff: Tariff, kind: Parameter, typed: Value | undefined): void {
  if (typeof typed !== "string" || kind === "text" || isKnown(tariff, kind, typed)) return;
  // The nearest name of the right kind would be another figure altogether.
  const isOfOtherKind = isKnown(tariff, "name", typed);
  fail(isOfOtherKind ? problems.otherKind(kind, typed) : problems.unknownId(kind, typed, idsOf(tariff, kind)));
}

export function isKnown(tariff: Tariff, kind: Parameter, typed: string): boolean {
  const name = canonicalName(typed);
  if (kind !== "variable" && tariff.rows.has(name)) return true;
  return (
    (kind !== "price" && tariff.variables.has(name)) || idsOf(tariff, kind).some((id) => canonicalName(id) === name)
  );
}

function idsOf({ prices, variables }: Tariff, kind: Parameter): string[] {
  const rows = prices.flatMap((price) => price.rows);
  return [
    ...(kind === "variable" ? [] : [...prices, ...rows].map(({ id }) => id)),
    ...(kind === "price" ? [] : [...variables.keys(), ...rows.flatMap(({ own }) => [...own.keys()])]),
  ];
}
