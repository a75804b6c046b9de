/**
 * A tariff's open questions, each with the fields that answer it.
 * A question is stored as plain text, so its fields are found by the keys and ids that the text names.
 */
import { AMOUNT_KEYS, readQuestion } from "../../import/question-text.ts";
import { itemsOf, type Node, textOf } from "../../tariff/node.ts";
import { Plan, type PlannedWrite } from "../entry/plan.ts";
import { Draft, entriesIn, type Path } from "../form/draft.ts";
import { withHelperLabels } from "../form/german.ts";
import { type Item, type Page, pageOf } from "../form/page.ts";

export interface OpenQuestion {
  /** As it stands in the tariff. */
  readonly text: string;
  readonly page: number;
  /** The old sheet's words. */
  readonly quote: string | undefined;
  readonly asked: string;
  /** The fields that it is about, for each price, row or variable that it names. If it names none, the tariff's own. */
  readonly pages: readonly Page[];
}

const nodesIn = (draft: Draft): Node[] => [draft.nodeAt(["questions"]) ?? []].flat().flatMap(itemsOf);
const idOf = (path: Path): string =>
  path
    .slice(path.includes("with") ? -2 : 0)
    .filter((_, index) => index % 2 === 1)
    .join(".");

export function questionsIn(draft: Draft): { questions: OpenQuestion[]; files: readonly string[] } {
  const below = (path: Path): Path[] => entriesIn(draft.nodeAt(path)).map(({ key }) => [...path, key]);
  const prices = below(["prices"]);
  const rows = [...prices, ...prices.flatMap((path) => below([...path, "rows"]))];
  const entries = [...rows, ...rows.flatMap((path) => below([...path, "with"])), ...below(["variables"])];
  const questions = nodesIn(draft).map((node) => {
    const text = textOf(node);
    const { page, quote, asked, words } = readQuestion(text);
    const named = entries.filter((path) => words.includes(idOf(path)));
    const isAsked = ({ path }: Item, key = path.at(-1) ?? ""): boolean =>
      words.includes(key) || (AMOUNT_KEYS.includes(key) && !!draft.nodeAt(path));
    const all = (named.length > 0 ? named : [[]]).map((path) =>
      pageOf(new Draft(draft.files, { ...draft.request, path })),
    );
    const pages = all
      .map((each) => ({
        ...each,
        places: [],
        items: each.items.filter((item) => isAsked(item)),
      }))
      .filter(({ items }) => items.length > 0);
    const labels = all.flatMap(({ trail }) => trail.map(({ path, label }) => [idOf(path), label] as const));
    const german = new Map([...Object.entries(all[0]?.german ?? {}), ...labels]);
    const inGerman = asked.replace(/(?<=„)[\w.]+(?=“)/g, (name) => german.get(name) ?? name);
    return { text, page, quote, asked: withHelperLabels(inGerman), pages };
  });
  return { questions, files: draft.paths };
}

/** Takes a question out of the file that holds it. */
export function settled(draft: Draft, text: string): readonly PlannedWrite[] {
  const file = nodesIn(draft).find((each) => textOf(each) === text)?.span.file;
  const inFile = nodesIn(draft).filter(({ span }) => span.file === file);
  const path = inFile.length > 1 ? ["questions", inFile.map(textOf).indexOf(text)] : ["questions"];
  return file ? new Plan(draft.files, draft.file).withEdits(file, [{ path, value: undefined }]).writes : [];
}
