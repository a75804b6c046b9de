/** Offers what can stand at the cursor: helpers, fields and ids in a template; keys and names in a tariff. */
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import type { Named, Outline, Vocabulary } from "../../app/steps/vocabulary.ts";

const WORD = /[\p{L}\p{N}_.]*$/u;

const ids = (named: readonly Named[], spell = (name: string) => name): Completion[] =>
  named.map(({ name, label }) => ({ label: name, apply: spell(name), detail: label ?? "" }));

/** What can be given for a parameter of this kind. */
export const namesFor = (kind: string, { prices, variables }: Vocabulary): Named[] => [
  ...(/^(price|name)/.test(kind) ? prices : []),
  ...(/^(variable|name)/.test(kind) ? variables : []),
];

function around({ state, pos }: CompletionContext) {
  const line = state.doc.lineAt(pos);
  const typed = line.text.slice(0, pos - line.from);
  const word = WORD.exec(typed)?.[0] ?? "";
  return {
    line,
    word,
    from: pos - word.length,
    before: typed.slice(0, typed.length - word.length),
    after: line.text.slice(typed.length),
  };
}

export function templateCompletion(context: CompletionContext, vocabulary: Vocabulary): CompletionResult | null {
  const { from, word, before, after } = around(context);
  const inside = /\{\{(?!!)([^{}]*)$/.exec(before)?.[1];
  const closing = /^[^{]*\}\}/.test(after) ? "" : "}}";
  if (inside === undefined && !context.explicit) return null;

  const call = inside?.split("(").at(-1)?.trimStart() ?? "";
  if (call === "" || /^#\w+\s+$/.test(call)) {
    const [open, close] = inside === undefined ? ["{{", "}}"] : ["", closing];
    const options = vocabulary.words.flatMap(({ name, label, de, stands, parameters: [first] }) => {
      const apply = open + name + (first && !/[?*]$/.test(first) ? " " : close);
      const fits = stands === "condition" ? Boolean(inside?.trim()) : stands !== "around";
      return fits ? { label: name, apply, detail: label, info: de } : [];
    });
    return { from, options };
  }

  const helper = vocabulary.words.find(({ name }) => name === /^#?(\w+)/.exec(call)?.[1]);
  if (!helper) return null;
  const quotes = call.split('"').length - 1;
  const isQuoted = quotes % 2 === 1;
  const { parameters } = helper;
  const kind = parameters[Math.floor(quotes / 2)] ?? parameters.find((each) => each.endsWith("*")) ?? "";
  const spell = (name: string): string => (isQuoted ? "" : '"') + name + (after.startsWith('"') ? "" : `"${closing}`);
  const options =
    isQuoted || (word === "" && !context.explicit)
      ? []
      : helper.options.map(({ name, label }) => ({ label: `${name}=`, detail: label }));
  return { from, options: [...ids(namesFor(kind, vocabulary), spell), ...options] };
}

export function tariffCompletion(context: CompletionContext, vocabulary: Vocabulary): CompletionResult | null {
  const { line, from, word, before, after } = around(context);
  if (word === "" && !context.explicit) return null;
  const place = keysAbove(context, line.number, line.text.search(/\S|$/)).reduce(outlineUnder, vocabulary.tariff);
  if (before.trim() === "") {
    const colon = after.includes(":") ? "" : ": ";
    return {
      from,
      options: place?.keys.map(({ name, help }) => ({ label: name, apply: name + colon, info: help })) ?? [],
    };
  }
  const { holds } = outlineUnder(place, /^\s*(\w+):/.exec(before)?.[1] ?? "") ?? place ?? {};
  return holds === "formulas" && !/^\d/.test(word)
    ? { from, options: ids([...vocabulary.variables, ...vocabulary.prices]) }
    : null;
}

const outlineUnder = (outline: Outline | undefined, key: string): Outline | undefined =>
  outline?.each ?? outline?.keys.find(({ name }) => name === key);

/** By indentation, since the text is seldom valid YAML while a key is being typed. */
function keysAbove({ state }: CompletionContext, lineNumber: number, indent: number): string[] {
  const path: string[] = [];
  for (let number = lineNumber - 1, deepest = indent; number > 0 && deepest > 0; number--) {
    const [, blanks, key] = /^( *)([^\s#][^:]*):/.exec(state.doc.line(number).text) ?? [];
    if (blanks === undefined || key === undefined || blanks.length >= deepest) continue;
    path.unshift(key);
    deepest = blanks.length;
  }
  return path;
}
