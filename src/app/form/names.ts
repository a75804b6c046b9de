/** New names of prices, rows and variables. What refers to an old name follows it. */
import { canonicalName, isVariableName, NAME_PATTERN } from "../../formula/names.ts";
import { type Edit, ownTree } from "../../tariff/edit.ts";
import { holdsVariables } from "../../tariff/edit-tree.ts";
import { readPath } from "../../tariff/key-types.ts";
import { itemsOf } from "../../tariff/node.ts";
import { fail, type Problem } from "../../values/diagnostic.ts";
import { editableText, savedLike } from "../../values/text-file.ts";
import { Plan } from "../entry/plan.ts";
import { type Draft, everyEntry, type Path } from "./draft.ts";

const NAME = new RegExp(NAME_PATTERN, "gu");
const standsInFormulas = (list: string | undefined): boolean => list === "prices" || holdsVariables(list);

/** The variables and prices that a formula can name. */
export const namesIn = ({ root, shape }: Draft): string[] =>
  everyEntry(root, shape).flatMap(({ key, path }) => (standsInFormulas(path.at(-2)) ? canonicalName(key) : []));

export function newName(draft: Draft, list: Path, typed = ""): string {
  const name = canonicalName(typed.normalize().trim());
  if (!isVariableName(standsInFormulas(list.at(-1)) ? name : `x${name}`) || !name) fail(NOT_A_NAME);
  // A row's own variable may hide another one.
  const isTaken =
    draft.nodeAt([...list, name]) ?? (list.length === 1 && standsInFormulas(list[0]) && namesIn(draft).includes(name));
  return isTaken ? fail(taken(name)) : name;
}

export function renamed(draft: Draft, path: Path, typed: string): Plan {
  const [list, old] = [path.slice(0, -1), canonicalName(path.at(-1) ?? "")];
  const isGlobal = standsInFormulas(list.at(-1));
  const name = newName(draft, isGlobal ? ["variables"] : list, typed);
  const price = list.at(-1) === "rows" ? `${canonicalName(path[1] ?? "")}.` : "";
  const names = new Map(isGlobal || price ? [[price + old, price + name]] : []);
  // A base value is found by its name, so G0 follows G.
  if (isGlobal && namesIn(draft).includes(`${old}0`)) names.set(`${old}0`, newName(draft, ["variables"], `${name}0`));
  const follow = (text: string): string =>
    text.replace(
      NAME,
      (found) =>
        names.get(canonicalName(found)) ??
        found.replace(/^[^.]+(?=\.)/, (head) => names.get(canonicalName(head)) ?? head),
    );

  let plan = new Plan(draft.files, draft.file);
  for (const file of draft.paths) {
    // Backwards, so that a key is renamed after all that stands below it.
    const edits = everyEntry(ownTree(draft.files, file), draft.shape)
      .reverse()
      .flatMap(({ key, node, path: at, shape }): Edit[] => {
        const isNamed = standsInFormulas(at.at(-2));
        const fresh = isGlobal ? isNamed && names.get(canonicalName(key)) : at.join() === path.join() && name;
        const losesBase = isGlobal && isNamed && `${canonicalName(key)}0` === old && !draft.nodeAt([...at, "base"]);
        const refers = shape?.holds === "formulas" || shape?.control === "names";
        const references = (refers ? itemsOf(node) : []).flatMap((item, index) =>
          item.kind === "scalar" && follow(item.text) !== item.text
            ? { path: item === node ? at : [...at, index], value: follow(item.text) }
            : [],
        );
        return [
          ...references,
          ...(losesBase ? [{ path: [...at, "base"], value: name }] : []),
          ...(fresh ? [{ path: at, value: undefined, name: fresh }] : []),
        ];
      });
    if (edits.length > 0) plan = plan.withEdits(file, edits);
  }
  const named = draft.nodeAt(["template"]);
  const [template, bytes] = named ? [readPath(named).path, draft.files.read(readPath(named).path)] : [];
  const wording = bytes && editableText(bytes);
  const fresh = wording?.replace(/\{\{[^]*?\}\}/g, (call) => call.replace(/(?<=")[^"\s]+(?=")/g, follow));
  if (template && fresh && fresh !== wording) plan = plan.withFile(template, savedLike(bytes, fresh), "");
  const shared = plan.writes.find((write) => draft.sharing(write.path).length > 0);
  return shared ? fail(usedByOthers(shared.path)) : plan;
}

const NOT_A_NAME: Problem = {
  code: "not-a-name",
  message: { de: "Dieses Kürzel ist nicht möglich.", en: "This name is not possible." },
  hint: {
    de: "Nehmen Sie Buchstaben und danach auch Ziffern, ohne Leerzeichen.",
    en: "Use letters and then also digits, without spaces.",
  },
};

const taken = (name: string): Problem => ({
  code: "name-taken",
  message: { de: `Das Kürzel ${name} gibt es schon.`, en: `The name ${name} is taken.` },
  hint: { de: "Wählen Sie ein anderes.", en: "Choose another one." },
});

const usedByOthers = (file: string): Problem => ({
  code: "name-shared",
  message: {
    de: `Das Kürzel steht in ${file}, und diese Datei gilt auch für andere Tarife.`,
    en: `The name stands in ${file}, which other tariffs use too.`,
  },
  hint: {
    de: "Ändern Sie stattdessen die Bezeichnung oder das Formelzeichen.",
    en: "Change its label or its symbol instead.",
  },
});
