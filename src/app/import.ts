/** From a supplier's old sheet to the files of a tariff, computed and held against that sheet. Nothing is written here. */
import type { Finding } from "../check/rule.ts";
import { readClauses } from "../import/clauses/clauses.ts";
import { filesOf, TARIFF_FILE } from "../import/files.ts";
import { type Model, understand } from "../import/model.ts";
import { openQuestionsOf } from "../import/open-questions.ts";
import { failedDraft, lostClause } from "../import/problems.ts";
import { type Proof, prove } from "../import/proof.ts";
import { ask, type Question } from "../import/question.ts";
import { readOldSheet } from "../import/read/read.ts";
import type { Day } from "../values/day.ts";
import { type Diagnostic, type Language, Report } from "../values/diagnostic.ts";
import { type Assets, joinPath } from "../values/files.ts";
import type { ImportEntry } from "../values/results.ts";
import { composeSheet } from "./compose.ts";
import { obstaclesOf } from "./gate.ts";
import { calculateTariff } from "./open.ts";
import { overlay } from "./overlay.ts";

export { whereOf } from "../import/question.ts";
export { MAX_SHEET_BYTES } from "../import/read/read.ts";

export interface ImportRequest {
  /** The old sheet's name, for messages. */
  readonly file: string;
  readonly bytes: Uint8Array;
  /** Where the files will lie. It too is only named. */
  readonly folder: string;
  /** Stands in for a date that the sheet does not give. */
  readonly today: Day;
}

export interface Imported {
  /** By path within the folder. */
  readonly files: ReadonlyMap<string, Uint8Array | string>;
  /** The path of the tariff. */
  readonly tariff: string;
  readonly day: Day;
  readonly title: string;
  readonly supplier: string;
  readonly sector: string;
  readonly rows: number;
  readonly clauses: number;
  readonly proof: Proof;
  readonly questions: readonly Question[];
  /** What the gate has against the draft, apart from its questions, as warnings. */
  readonly obstacles: readonly Finding[];
}

/** The questions say these already, and in the old sheet's terms. */
const ASKED = ["open-question", "start-price"];

/** Throws an `InputError` for a file that cannot be read or is no price sheet. */
export async function importSheet(assets: Assets, { file, bytes, folder, today }: ImportRequest): Promise<Imported> {
  const sheet = await readOldSheet(bytes, file);
  const found = readClauses(sheet);
  // Without a clause, what looks like a base value is an amount like any other.
  const read = found.clauses.length > 0 ? found : { ...found, figures: [] };
  const tariff = joinPath(folder, TARIFF_FILE);
  const tryOut = (model: Model, questions: readonly Question[] = []) => draftOf(assets, folder, model, questions);

  let model = understand(sheet, read, today);
  let draft = await tryOut(model);
  const failures: Question[] = [];
  // A clause that was misread must not cost the prices, the wording and the other clauses.
  if (draft.fault && model.ties.size > 0) {
    model = understand(sheet, { ...read, clauses: [] }, today);
    draft = await tryOut(model);
    for (const clause of read.clauses) {
      const larger = understand(sheet, { ...read, clauses: [...model.read.clauses, clause] }, today);
      const tried = await tryOut(larger);
      if (tried.fault) failures.push(ask(lostClause(clause.symbol, tried.fault), clause.at.passage, clause.at));
      else [model, draft] = [larger, tried];
    }
  }
  if (draft.fault) failures.push(failedDraft(draft.fault));

  const { proof, questions: differences } = prove(model, draft.calculation);
  const questions = [...failures, ...differences, ...openQuestionsOf(model), ...draft.asked];
  const { files, obstacles } = await tryOut(model, questions);
  const { day, title, supplier, sector } = model.facts;
  const counts = { rows: model.entries.length, clauses: model.ties.size };
  const warnings = obstacles.map((obstacle): Finding => ({ ...obstacle, severity: "warning" }));
  return { files, tariff, day, title, supplier, sector, ...counts, proof, questions, obstacles: warnings };
}

/** The new files are opened as any tariff is, but in memory, where no archive or other file can reach them. */
async function draftOf(assets: Assets, folder: string, model: Model, questions: readonly Question[]) {
  const { files, asked } = filesOf(model, questions);
  const unsaved = Array.from(files, ([path, content]) => ({
    path: joinPath(folder, path),
    bytes: Buffer.from(content),
  }));
  // The folder gives the tariff its id, so "." needs a name too.
  const nothing = { read: () => undefined, list: () => undefined, locate: (path: string) => joinPath("/neu", path) };
  const [world, report] = [{ assets, files: overlay(nothing, unsaved) }, new Report()];
  const calculation = await calculateTariff(
    world,
    joinPath(folder, TARIFF_FILE),
    model.facts.day,
    { draft: true },
    report,
  ).catch(report.absorb);
  const found = calculation && report.attempt(() => obstaclesOf(world, composeSheet(world, calculation, {}, report)));
  const fault: Diagnostic | undefined = report.diagnostics.find(({ severity }) => severity === "error");
  return { files, asked, calculation, fault, obstacles: found?.filter(({ code }) => !ASKED.includes(code)) ?? [] };
}

export function importEntry(imported: Imported, paths: readonly string[], language: Language): ImportEntry {
  const { tariff, day, supplier, sector, rows, clauses, proof } = imported;
  const questions = imported.questions.map(({ code, place, words, message, hint, printed, computed }) => ({
    code,
    page: place && "page" in place ? place.page : null,
    line: place && "line" in place ? place.line : null,
    words: words ?? null,
    message: message[language],
    hint: hint[language],
    printed: printed?.toString() ?? null,
    computed: computed?.toString() ?? null,
  }));
  return { tariff, files: paths, date: day, supplier, sector, rows, clauses, figures: proof, questions };
}
