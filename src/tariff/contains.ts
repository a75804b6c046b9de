/** The names under `contains`. They are kept as references, so that they are checked like the names in a formula. */
import type { Reference } from "../formula/expression.ts";
import { canonicalName } from "../formula/names.ts";
import { fail, type Problem } from "../values/diagnostic.ts";
import type { Type } from "./key.ts";
import * as is from "./key-types.ts";
import { itemsOf, scalarOf } from "./node.ts";

export const components: Type<readonly Reference[]> = {
  schema: is.list(is.text).schema,
  control: "names",
  read(node) {
    const references = new Map<string, Reference>();
    for (const { text, span } of itemsOf(node).map(scalarOf)) {
      // Without its brackets, the list is one text.
      for (const name of text.match(/[^,;\s]+/g)?.map(canonicalName) ?? []) {
        if (references.has(name)) fail(containedTwice(name), span);
        references.set(name, { kind: "reference", name, previous: false, span });
      }
    }
    return [...references.values()];
  },
  write: (references) => references.map(({ name }) => name),
};

function containedTwice(name: string): Problem {
  return {
    code: "contained-twice",
    message: { de: `${name} steht zweimal unter „contains“.`, en: `${name} stands twice under "contains".` },
    hint: { de: "Nennen Sie jeden Bestandteil einmal.", en: "Name each component once." },
  };
}
