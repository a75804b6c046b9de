/** Looks up a template's paths. A field that does not exist is an error, never an empty gap. */
import { fail } from "../../values/diagnostic.ts";
import { unknownField } from "./problems.ts";
import type { Path } from "./syntax.ts";
import type { Value } from "./value.ts";

export interface Scope {
  /** What `this` is. */
  readonly self: Value;
  /** Block parameters, a partial's arguments, and `@first` and `@last`. */
  readonly locals: ReadonlyMap<string, Value>;
  readonly outer?: Scope;
}

const fieldOf = (value: Value, name: string): Value | undefined =>
  typeof value === "object" && value?.kind === "fields" ? value.get(name) : undefined;
const namesOf = (value: Value): readonly string[] =>
  typeof value === "object" && value?.kind === "fields" ? value.names : [];

function chainOf(scope: Scope): Scope[] {
  return scope.outer ? [scope, ...chainOf(scope.outer)] : [scope];
}

/** The first name of a path is looked for from the inside out, so `{{date}}` works within a loop too. */
export function lookUp(scope: Scope, { parts, depth, data, original }: Path, alsoKnown: readonly string[]): Value {
  const chain = chainOf(scope).slice(depth);
  const [first, ...rest] = parts;
  const follow = (start: Value, names: readonly string[]): Value =>
    names.reduce((value, name) => {
      const field = fieldOf(value, name);
      return field === undefined ? fail(unknownField(original, name, namesOf(value))) : field;
    }, start);

  const [innermost] = chain;
  if (!innermost) return fail(unknownField(original, original, []));
  if (first === undefined || /^(this[./]|\.\/)/.test(original)) return follow(innermost.self, parts);
  if (data && first === "root") return follow((chain.at(-1) ?? innermost).self, rest);
  const name = data ? `@${first}` : first;
  for (const { self, locals } of chain) {
    const found = locals.has(name) ? locals.get(name) : fieldOf(self, name);
    if (found !== undefined) return follow(found, rest);
  }
  return fail(
    unknownField(original, name, [
      ...chain.flatMap(({ self, locals }) => [...locals.keys(), ...namesOf(self)]),
      ...alsoKnown,
    ]),
  );
}
