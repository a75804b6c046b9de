/** All that the page can ask for, each with the shape of its request. The page's calls are typed from this table. */
import * as z from "zod/mini";
import { drawFormula } from "../app/form/aids.ts";
import { subjectsOf } from "../app/form/guides.ts";
import { pageOf } from "../app/form/page.ts";
import { stock } from "../app/entry/stock.ts";
import { bundle, BUNDLES } from "../app/round/bundles.ts";
import { overview } from "../app/round/overview.ts";
import { sheetFiles } from "../app/round/sheet-files.ts";
import { standings } from "../app/round/standing.ts";
import { oldSheet } from "../app/steps/old-sheet.ts";
import { questionsIn, settled } from "../app/start/questions.ts";
import { example, planTariff, STARTERS } from "../app/start/ways.ts";
import { comparison } from "../app/steps/comparison.ts";
import { download, DOWNLOADS } from "../app/steps/downloads.ts";
import { contractsIn, lettersFile } from "../app/steps/letters.ts";
import { derivation, preview, unsaved } from "../app/steps/preview.ts";
import { origin, printed } from "../app/steps/wording.ts";
import { SECTORS } from "../tariff/sector.ts";
import { notADay, parseDay } from "../values/day.ts";
import { fail } from "../values/diagnostic.ts";
import { adoptTemplate, allow, readText, saveTexts, setSector, sources } from "./editing.ts";
import { accept, confirmValue, propose, save } from "./entry.ts";
import { change, draftOf, guide, series, storeResource } from "./forms.ts";
import { BAD_REQUEST } from "./problems.ts";
import { archive, note, publish, requireFourEyes, showRound, withdraw } from "./publishing.ts";
import type { Workspace } from "./workspace.ts";

function action<Shape extends z.core.$ZodShape, Result>(
  shape: Shape,
  run: (workspace: Workspace, request: z.output<z.ZodMiniObject<Shape>>, signal: AbortSignal) => Result,
): (workspace: Workspace, request: z.input<z.ZodMiniObject<Shape>>, signal: AbortSignal) => Result {
  const schema = z.object(shape);
  return (workspace, request, signal) => run(workspace, schema.safeParse(request).data ?? fail(BAD_REQUEST), signal);
}

const text = z.string();
const date = z.pipe(
  text,
  z.transform((typed) => parseDay(typed) ?? fail(notADay(typed))),
);
const saved = { tariff: text, date };
const edited = { ...saved, edits: z.optional(z.readonly(z.array(z.object({ path: text, text })))) };
const sheets = { tariffs: z.readonly(z.array(text)), date };
const inParts = { ...sheets, withinMs: z.optional(z.number()) };
const correct = z.optional(text);
const seen = { ...sheets, correct, plan: text, only: z.optional(z.array(text)) };
const yes = z.optional(z.boolean());
const upload = z.object({ upload: text, name: text });
const starter = z.object({ starter: text, name: text, supplier: text });
const network = z.object({ tariff: text, name: text, shares: z.boolean() });
const typed = z.object({ typed: z.array(z.object({ slot: text, period: text, value: z.nullable(text) })) });
const chosen = z.optional(z.record(text, z.nullable(z.int())));
const dropped = z.object({ dropped: z.array(z.extend(upload, { chosen })) });
const confirmation = z.object({ variable: text, line: z.optional(z.int()), period: text, value: text });
const place = z.object({ file: text, line: z.optional(z.int()), excerpt: z.optional(text) });
const form = { ...edited, part: z.enum(["tariff", "style"]), path: z.readonly(z.array(text)) };
const answers = z.optional(z.object({ isOwn: yes, from: z.optional(text), since: z.optional(text) }));
const waiver = z.object({ row: text, amount: text, continuesFrom: z.optional(text) });
const rebasing = z.object({
  variable: text,
  series: z.optional(z.readonly(z.array(text))),
  indexBase: z.optional(text),
  source: z.optional(text),
  way: z.enum(["window", "overlap", "factor"]),
  text,
  file: z.optional(upload),
  isOwn: yes,
});

export const ACTIONS = {
  overview: action({ date: z.optional(date) }, (workspace, request) =>
    overview(workspace, workspace.folder.root, request.date),
  ),
  starters: action({}, () => STARTERS.map(({ name }) => name)),
  example: action({}, example),
  create: action({ way: z.union([upload, starter, network]) }, async (workspace, { way }) => {
    const { plan, ...sheet } = await planTariff(workspace, way);
    return { ...sheet, ...save(workspace, plan.writes) };
  }),
  oldSheet: action({ tariff: text }, oldSheet),
  questions: action(form, (workspace, request) => questionsIn(draftOf(workspace, request))),
  settle: action({ ...form, text }, (workspace, request) =>
    save(workspace, settled(draftOf(workspace, request), request.text)),
  ),
  standings: action(inParts, standings),
  stock: action(inParts, stock),
  review: action({ ...sheets, input: z.union([typed, dropped, z.object({ token: text })]) }, propose),
  accept: action({ proposal: text }, accept),
  confirm: action({ confirmations: z.readonly(z.array(z.object({ tariff: text, confirmation }))) }, confirmValue),
  allow: action({ code: text, at: place, reason: text }, allow),
  preview: action(edited, preview),
  download: action({ ...edited, kind: z.enum(DOWNLOADS) }, async (workspace, { kind, ...request }) =>
    workspace.offer(await download(workspace, request, kind)),
  ),
  contracts: action({ contracts: upload }, contractsIn),
  letters: action(
    { tariffs: z.array(text), date, edits: edited.edits, contracts: upload, sort: z.optional(text) },
    async (workspace, request, signal) => workspace.offer(await lettersFile(workspace, request, signal)),
  ),
  derivation: action({ ...edited, id: text }, derivation),
  sources: action(edited, sources),
  readText: action({ path: text }, readText),
  saveTexts: action({ files: z.array(z.object({ path: text, text, version: z.nullable(text) })) }, saveTexts),
  form: action(form, (workspace, request) => pageOf(draftOf(workspace, request))),
  change: action(
    { ...form, key: z.optional(text), text, action: z.optional(z.enum(["add", "rename"])), answers },
    change,
  ),
  formula: action({ ...form, text }, (workspace, request) => drawFormula(workspace.world(request.edits), request)),
  series: action({ tariff: text, edits: edited.edits, file: z.optional(upload) }, series),
  subjects: action(edited, (workspace, request) => subjectsOf(workspace.world(request.edits), request)),
  guide: action({ ...edited, step: z.union([waiver, rebasing, z.object({ set: z.record(text, text) })]) }, guide),
  storeResource: action({ ...form, ...upload.shape }, storeResource),
  printed: action({ ...edited, tags: z.readonly(z.array(text)) }, printed),
  origin: action({ ...edited, page: z.int(), down: z.number() }, origin),
  adoptTemplate: action({ tariff: text }, adoptTemplate),
  comparison: action({ ...edited, against: z.optional(z.union([z.object({ path: text }), upload])) }, comparison),
  unsaved: action(edited, unsaved),
  setSector: action({ tariff: text, sector: z.enum(SECTORS) }, setSector),
  readiness: action({ ...inParts, correct }, showRound),
  sheetFiles: action({ ...saved, correct }, sheetFiles),
  noteApproval: action({ ...seen, act: z.enum(["requested", "approved", "returned"]), by: text, remark: text }, note),
  publish: action({ ...seen, approvedBy: z.optional(text), unchanged: yes, backdate: yes }, publish),
  bundle: action({ ...inParts, name: z.enum(BUNDLES) }, async (workspace, request) => {
    const { file, ...rest } = await bundle(workspace, request);
    return { ...rest, file: file && workspace.offer(file) };
  }),
  archive: action({ tariff: text }, archive),
  requireFourEyes: action({}, requireFourEyes),
  withdraw: action({ ...saved, pdf: text, reason: text, approvedBy: text, requestedBy: z.optional(text) }, withdraw),
};

export type Actions = typeof ACTIONS;
