/** The terms of the contract that a row or a variable states, for `diff` and the archive to compare. */
import type { Day } from "../values/day.ts";
import type { Span } from "../values/diagnostic.ts";
import { type Dated, entryOn } from "./dated.ts";
import { type Keys, type Quote, valueIn } from "./key.ts";
import { quoteOf } from "./key-types.ts";

export interface StatedTerm extends Quote {
  /** Only a dated term has a place. */
  readonly span?: Span;
}

/** By key. `undefined` means that nothing is said, so nothing can differ. */
export type StatedTerms = Readonly<Record<string, StatedTerm | undefined>>;

export const NONE: StatedTerm = { text: "none" };

const termKeys = (keys: Keys) =>
  Object.entries(keys).flatMap(([name, key]) => (key.kind === "term" ? { name, key } : []));

/** The terms that take dates, as they hold on `day`. */
export function termsOn(keys: Keys, owner: object, day: Day): StatedTerms {
  const terms = termKeys(keys).map(({ name, key }) => {
    const dated = key.type.isDated && (valueIn(owner, key, name) as Dated<unknown> | undefined);
    const entry = dated && entryOn(dated, day);
    return [name, entry && { ...quoteOf(key.type, { ...dated, entries: [entry] }), span: entry.span }] as const;
  });
  return Object.fromEntries(terms);
}

export function undatedTerms(keys: Keys, owner: object): StatedTerms {
  const terms = termKeys(keys).flatMap(({ name, key }) => {
    const value = valueIn(owner, key, name);
    const mayBeUnstated = key.mayBeUnstated || key.publicity !== "public";
    if (key.type.isDated || (value === undefined && mayBeUnstated)) return [];
    return [[name, value === undefined ? NONE : quoteOf(key.type, value)] as const];
  });
  return Object.fromEntries(terms);
}
