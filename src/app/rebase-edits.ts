/** The changed keys of a rebasing, as lines to show and as edits of the tariff's file. */
import { isDeepStrictEqual } from "node:util";
import { stringify } from "yaml";
import type { Changes } from "../engine/rebase/definitions.ts";
import { printFormula } from "../formula/print.ts";
import { type Dated, type DatedEntry, NO_START } from "../tariff/dated.ts";
import { cannotEdit, type Edit, editTariff } from "../tariff/edit.ts";
import { conventionIn } from "../tariff/include.ts";
import type { Key } from "../tariff/key.ts";
import { readTariff } from "../tariff/read.ts";
import { VARIABLE_KEYS } from "../tariff/variable.ts";
import { spellWindow } from "../tariff/window.ts";
import type { Amount } from "../values/amount.ts";
import { shortDay } from "../values/calendar-words.ts";
import { fail, Report } from "../values/diagnostic.ts";
import type { Files } from "../values/files.ts";
import { overlay } from "./overlay.ts";

type ByVariable = ReadonlyMap<string, Changes>;
/** By key and date. A key that must go is `undefined`. */
type Keys = Map<string, Map<string, string | readonly string[]> | undefined>;

const KEY_NAMES = new Map(Object.entries<Key>(VARIABLE_KEYS).map(([name, key]) => [key.as ?? name, name]));

/** With the other decimal sign than that of `file`, a factor such as 1,052 would be read as a thousand times that. */
function spellerFor(files: Files, file: string): (changes: Changes | undefined) => Keys {
  const sign = conventionIn(files, file) === "point" ? "." : ",";
  const digits = (amount: Amount): string => amount.toString().replace(".", sign);
  const keyOf = ({ from, period }: DatedEntry<unknown>): string => period ?? shortDay(from ?? NO_START);
  const byDate = <T>(dated: Dated<T> | undefined, spell: (value: T) => string | readonly string[]) =>
    dated && new Map(dated.entries.map((entry) => [keyOf(entry), spell(entry.value)]));
  return (changes = {}) => {
    const spelt = new Map([
      ["series", byDate(changes.series, (names) => (names.length === 1 ? names.join() : names))],
      ["indexBase", byDate(changes.indexBase, String)],
      ["source", byDate(changes.source, String)],
      ["value", byDate(changes.value, digits)],
      ["formula", byDate(changes.formula, (each) => printFormula(each, digits))],
      ["window", byDate(changes.window, spellWindow)],
    ]);
    return new Map(Object.keys(changes).map((key) => [KEY_NAMES.get(key) ?? key, spelt.get(key)]));
  };
}

export function linesToPaste(files: Files, file: string, changes: ByVariable): { yaml: string; remove: string[] } {
  const spell = spellerFor(files, file);
  const spelt = [...changes].map(([name, each]) => ({ name, keys: [...spell(each)] }));
  const kept = spelt.map(({ name, keys }) => [name, new Map(keys.filter(([, dates]) => dates))] as const);
  const variables = new Map(kept.filter(([, keys]) => keys.size > 0));
  return {
    yaml: stringify({ variables }, { schema: "failsafe", lineWidth: 0 }).trimEnd(),
    remove: spelt.flatMap(({ name, keys }) => keys.flatMap(([key, dates]) => (dates ? [] : `${name}.${key}`))),
  };
}

/** Only the tariff's own file changes. It wins over what it includes, so tariffs that share an include stay as they are. */
export function rebasedFile(files: Files, file: string, changes: ByVariable): Uint8Array {
  const spell = spellerFor(files, file);
  const editsLeftIn = (folder: Files): Edit[] => {
    const { variables } = readTariff(folder, file, new Report());
    return [...changes].flatMap(([name, wanted]) => {
      const variable = variables.get(name);
      const now = spell(Object.fromEntries(Object.entries(variable ?? {}).filter(([, each]) => each !== undefined)));
      return [...spell(wanted)].flatMap(([key, dates]): Edit[] => {
        const [path, old] = [["variables", name, key], now.get(key)];
        if (!dates) return now.has(key) ? [{ path, value: undefined }] : [];
        const isUndated = old?.size === 1 && old.has(shortDay(NO_START));
        if (!old || isUndated || [...old.keys()].some((date) => !dates.has(date))) return [{ path, value: dates }];
        // Entries that stay keep their comments.
        return [...dates].flatMap(([date, value]) =>
          isDeepStrictEqual(old.get(date), value) ? [] : { path: [...path, date], value },
        );
      });
    });
  };
  const bytes = editTariff(files, file, editsLeftIn(files));
  const [left] = editsLeftIn(overlay(files, [{ path: file, bytes }]));
  return left ? fail(cannotEdit(left.path), { file }) : bytes;
}
