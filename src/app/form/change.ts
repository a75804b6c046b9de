/** What a clerk does in a form, as edits of the files. Where that is not enough to go on, a question comes first. */
import { NO_START } from "../../tariff/dated.ts";
import type { Edit, Value } from "../../tariff/edit.ts";
import { childrenOf, giveUp } from "../../tariff/node.ts";
import { FORMAT_VERSION } from "../../tariff/tariff.ts";
import { parseDay } from "../../values/day.ts";
import { nameOf } from "../../values/files.ts";
import { editableText } from "../../values/text-file.ts";
import { Plan, type PlannedWrite } from "../entry/plan.ts";
import { checkDating, type Dating, datingOf } from "./dating.ts";
import { Draft, type Path } from "./draft.ts";
import { newName, renamed } from "./names.ts";
import { fieldAt, germanKey, type Origin } from "./page.ts";
import { shown, signOf, typed } from "./spelling.ts";

export interface Change {
  readonly path: Path;
  /** Of the entry, where the field has several. */
  readonly key?: string | undefined;
  /** An empty one removes what stands there. With "add" it is the label, and with "rename" the new name. */
  readonly text: string;
  readonly action?: "add" | "rename" | undefined;
}

export interface Question {
  readonly shared: Origin | undefined;
  readonly dating: Dating | undefined;
}

export interface Answers {
  /** The tariff's own file gets the value, and the shared one stays as it is. */
  readonly isOwn?: boolean | undefined;
  /** The day from which the change holds. Without it, a published term is corrected in place. */
  readonly from?: string | undefined;
  readonly since?: string | undefined;
}

export async function changeForm(
  draft: Draft,
  change: Change,
  answers?: Answers,
): Promise<Question | readonly PlannedWrite[]> {
  const { path, key, text, action } = change;
  if (action === "rename") return renamed(draft, path, text).writes;
  const file = draft.holderOf(key ? [...path, key] : path);
  const sharing = file === draft.file ? [] : draft.sharing(file);
  const wanted = action
    ? { path: [...path.slice(0, -1), newName(draft, path.slice(0, -1), path.at(-1)), "label"], text }
    : change;
  const dating = await datingOf(draft, wanted);
  if (!answers && (dating || sharing.length > 0))
    return { dating, shared: sharing.length > 0 ? { file, sharing } : undefined };

  const { from, isOwn } = answers ?? {};
  // Among periods, the old value must name its own.
  const since = answers?.since?.trim() || (parseDay(from ?? key ?? "") && NO_START);
  if (dating) checkDating(dating, from, since);
  const clause = from && dating?.clause;
  const changes: Change[] = clause ? [wanted, { ...clause, key: from }] : [{ ...wanted, key: from ?? key }];
  let plan = withStyle(draft);
  for (const each of changes) {
    const target = isOwn ? draft.file : draft.holderOf(each.key ? [...each.path, each.key] : each.path);
    plan = withChange(plan, draft, target, each, since);
  }
  return plan.writes;
}

/** `since` becomes the date of a value that had none, where the change adds a dated one. */
export const withChange = (plan: Plan, draft: Draft, file: string, change: Change, since?: string): Plan =>
  keepingSign(draft, plan.withEdits(file, editsFor(draft, file, change, since)), file);

/** A tariff gets a house style with the first change of its look. */
function withStyle({ files, file, request: { tariff } }: Draft): Plan {
  const plan = new Plan(files, tariff);
  if (files.read(file)) return plan;
  return plan
    .withFile(file, Buffer.from(`format: ${FORMAT_VERSION}\n`), "neu")
    .withEdits(tariff, [{ path: ["style"], value: nameOf(file) }]);
}

function editsFor(draft: Draft, file: string, { path, key, text }: Change, since = ""): Edit[] {
  const [declared, node, parent] = [draft.keyAt(path), draft.nodeAt(path), path.slice(0, -1)];
  if (!declared) return text ? giveUp() : [{ path, value: undefined }];
  // Without its file, the rest of a logo or a typeface means nothing.
  if (!text && declared.required && declared.type.control === "file") return [{ path: parent, value: undefined }];
  const valueOf = (each: string) => typed(declared, each, signOf(draft.numbers.conventionIn(file)));
  const [value, { short } = {}, above] = [valueOf(text), draft.shapeAt(parent), draft.nodeAt(parent)];
  if (short && above?.kind === "scalar")
    return [
      { path: parent, value: new Map([[short, above.text]]) },
      { path, value },
    ];
  if (key && node?.kind === "mapping") return [{ path: [...path, germanKey(key)], value }];
  if (key) {
    const old = fieldAt(draft, path)?.entries.map((each) => [each.key ?? germanKey(since), each.text] as const) ?? [];
    const entries = [...new Map([...old, [germanKey(key), text]])].flatMap(([at, each]) =>
      each ? [[at, valueOf(each) ?? ""] as const] : [],
    );
    return [{ path, value: entries.length > 0 ? new Map<string, Value>(entries) : undefined }];
  }
  if (node?.kind !== "sequence" || node.span.file !== file || value === undefined) return [{ path, value }];

  // The items that stay keep their comments.
  const old = childrenOf(node).flatMap((item) => (item.span.file === file ? shown(draft, declared, item) : []));
  const fresh = typeof value === "string" ? [value] : value;
  const isSame = (index: number): boolean =>
    old[index] !== undefined && [valueOf(old[index])].flat(2).join("\n") === [fresh[index]].flat().join("\n");
  const removals: Edit[] = [];
  while (old.length > fresh.length) {
    const index = old.findIndex((_, at) => at === fresh.length || !isSame(at));
    old.splice(index, 1);
    removals.push({ path: [...path, index], value: undefined });
  }
  return [
    ...removals,
    ...fresh.flatMap((item, index) => (isSame(index) ? [] : { path: [...path, index], value: item })),
  ];
}

/** A file's other numbers decide how 3.600 is read. If the edit would change that, `decimal` is added to the file. */
function keepingSign(draft: Draft, plan: Plan, file: string): Plan {
  const before = draft.numbers.conventionIn(file);
  const hasUnclear = /(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/.test(editableText(plan.files.read(file) ?? giveUp()));
  if (draft.request.part === "style" || before === "mixed" || !hasUnclear) return plan;
  const after = new Draft(plan.files, draft.request).numbers.conventionIn(file);
  return after === signOf(before) ? plan : plan.withEdits(file, [{ path: ["decimal"], value: signOf(before) }]);
}
