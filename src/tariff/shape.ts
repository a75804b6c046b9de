/** Holds nodes against a zod schema, and turns its complaints into diagnostics that point at what the user typed. */
import type * as z from "zod/mini";
import { type Diagnostic, error, linesToType, type Localized, type Problem } from "../values/diagnostic.ts";
import { nearest, suggest } from "../values/nearest.ts";
import { keysAt, type Shape } from "./key.ts";
import { childOf, type Node } from "./node.ts";

type Issue = z.core.$ZodIssue;

export function checkShape(shape: Shape, root: Node): Diagnostic[] {
  const diagnose = (issue: Issue, above: readonly string[]): Diagnostic[] => {
    const path = [...above, ...issue.path.map(String)];
    const [node, parent] = [nodeAt(root, path), nodeAt(root, path.slice(0, -1)) ?? root];
    const name = path.at(-1) ?? "";
    if (!node) {
      const isMisspelt =
        parent.kind === "mapping" && nearest(name, strayKeys(parent.entries.keys(), keysAt(shape, path.slice(0, -1))));
      return isMisspelt ? [] : [error(missingKey(name), parent.span)];
    }
    if (node.kind === "scalar" && node.text === "") return [error(emptyValue(name), node.span)];
    if (issue.code === "unrecognized_keys" && node.kind === "mapping") {
      return issue.keys.map((key) => error(unknownKey(key, keysAt(shape, path)), node.entries.get(key)?.keySpan));
    }
    if (issue.code === "invalid_value" && node.kind === "scalar") {
      return [error(notAChoice(name, node.text, issue.values.map(String)), node.span)];
    }
    const branch =
      issue.code === "invalid_union" ? issue.errors.find((issues) => !issues.some(rejectsWhole)) : undefined;
    return branch ? branch.flatMap((each) => diagnose(each, path)) : [error(wrongShape(name, node), node.span)];
  };
  return shape.schema.safeParse(plain(root)).error?.issues.flatMap((issue) => diagnose(issue, [])) ?? [];
}

const strayKeys = (keys: Iterable<string>, known: readonly string[]): string[] =>
  [...keys].filter((key) => !known.includes(key));

/** Whether a branch of a union is meant for another kind of node, and so has nothing useful to say. */
function rejectsWhole(issue: Issue): boolean {
  if (issue.path.length > 0) return false;
  return issue.code === "invalid_union"
    ? issue.errors.every((issues) => issues.some(rejectsWhole))
    : issue.code === "invalid_type";
}

function plain(node: Node): unknown {
  if (node.kind === "scalar") return node.text === "" ? null : node.text;
  if (node.kind === "sequence") return node.items.map(plain);
  return Object.fromEntries([...node.entries].map(([key, entry]) => [key, plain(entry.node)]));
}

function nodeAt(root: Node, path: readonly string[]): Node | undefined {
  return path.reduce<Node | undefined>(
    (node, key) => (node?.kind === "sequence" ? node.items[Number(key)] : childOf(node, key)),
    root,
  );
}

/** Keys are English, but users often type the German word. The hint then names the English key. */
const ENGLISH_KEYS = new Map(
  Object.entries({
    preise: "prices",
    bezeichnung: "label",
    name: "label",
    einheit: "unit",
    wert: "value",
    quelle: "source",
    reihe: "series",
    zeitraum: "window",
    rundung: "round",
    zeilen: "rows",
    brutto: "gross",
    mwst: "vat",
    ust: "vat",
    anpassung: "adjust",
    versorger: "supplier",
    vorlage: "template",
  }),
);

function unknownKey(key: string, known: readonly string[]): Problem {
  const translated = known.find((each) => each === ENGLISH_KEYS.get(key.toLowerCase()));
  return {
    code: "unknown-key",
    message: { de: `Den Schlüssel „${key}“ gibt es hier nicht.`, en: `There is no key "${key}" here.` },
    hint: suggest(translated ?? key, known),
  };
}

/** It carries the key, so that a form can show it at the field that is still empty. */
export const missingKey = (key: string): Problem & { readonly key: string } => ({
  code: "missing-key",
  key,
  message: { de: `Hier fehlt „${key}“.`, en: `"${key}" is missing here.` },
  hint: linesToType({ de: `Ergänzen Sie eine Zeile „${key}: …“.`, en: `Add a line "${key}: …".` }),
});

const emptyValue = (key: string): Problem => ({
  code: "empty-value",
  message: { de: `„${key}“ hat keinen Wert.`, en: `"${key}" has no value.` },
  hint: {
    de: "Tragen Sie ihn ein, rücken Sie die Zeilen darunter weiter ein, oder entfernen Sie die Zeile.",
    en: "Fill it in, indent the lines below it further, or remove the line.",
  },
});

const notAChoice = (key: string, typed: string, choices: readonly string[]): Problem => ({
  code: "unknown-choice",
  message: { de: `„${typed}“ ist bei „${key}“ nicht möglich.`, en: `"${key}" cannot be "${typed}".` },
  hint: suggest(typed, choices),
});

const SHAPES: Record<Node["kind"], { readonly found: Localized; readonly hint: Localized }> = {
  scalar: {
    found: { de: "ein einzelner Wert", en: "a single value" },
    hint: {
      de: "Schreiben Sie darunter eingerückte Zeilen „schlüssel: wert“.",
      en: 'Write indented "key: value" lines below it.',
    },
  },
  sequence: {
    found: { de: "eine Liste", en: "a list" },
    hint: {
      de: "Lassen Sie „-“ am Zeilenanfang weg. Ein Text oder eine Formel in [ ] gehört in Anführungszeichen.",
      en: 'Leave out the "-" that starts the lines. A text or formula in [ ] needs quotes.',
    },
  },
  mapping: {
    found: { de: "eine Reihe von Schlüsseln", en: "a set of keys" },
    hint: {
      de: "Prüfen Sie die Einrückung. Ein Text in { } gehört in Anführungszeichen.",
      en: "Check the indentation. A text in { } needs quotes.",
    },
  },
};

function wrongShape(key: string, node: Node): Problem {
  const { found, hint } = SHAPES[node.kind];
  return {
    code: "wrong-shape",
    message: { de: `„${key}“ kann nicht ${found.de} sein.`, en: `"${key}" cannot be ${found.en}.` },
    hint,
  };
}
