/** The preview of one tariff. A fault in it, in its past or in the archive ends up in its findings, and stops nothing else. */
import type { Day } from "../../values/day.ts";
import { isError, type Language, Report, warning } from "../../values/diagnostic.ts";
import { nameOf, readFile } from "../../values/files.ts";
import { MAX_PDF_BYTES } from "../../record/limits.ts";
import { sheetsIn } from "../archive.ts";
import { composeTariff, fileStem } from "../build.ts";
import { checkSheet, type Finding } from "../check.ts";
import type { Composed } from "../compose.ts";
import { sideOfPdf, sideOfSheet } from "../diff.ts";
import { render } from "../render.ts";
import type { Found } from "../tariff-files.ts";
import type { World } from "../world.ts";
import { compareSheets, type Sheet } from "./comparison.ts";
import {
  type Comparison,
  type Revision,
  shortCommit,
  type Status,
  type TariffPreview,
  type WriteFile,
} from "../../preview/model.ts";
import * as problems from "./problems.ts";
import { sheetDayOf } from "./sheet-day.ts";
import { noting, touchedAmong } from "./touched.ts";

export interface Run {
  readonly world: World;
  readonly date: Day | undefined;
  readonly today: Day;
  readonly base: Revision | undefined;
  readonly archive: string;
  readonly language: Language;
  readonly write: WriteFile;
}

interface Built extends Sheet {
  readonly composed: Composed;
}

export const nameOfFound = ({ path, tariff }: Found): string => tariff?.id ?? path;

export async function previewTariff(run: Run, found: Found, former: Found | undefined): Promise<TariffPreview> {
  const { world, base } = run;
  const [path, name] = [found.path, nameOfFound(found)];
  const formerly = former && { path: former.path, name: former.tariff?.id ?? name };
  const isRenamed = formerly && (formerly.path !== path || formerly.name !== name);
  const when = sheetDayOf(found.tariff, run.date, run.today);
  const read = new Set<string>();
  const [report, baseReport] = [new Report(), new Report()];
  const build = ({ files }: Pick<World, "files">, file: string, to: Report): Promise<Built | undefined> =>
    buildDraft({ ...world, files: noting(files, read) }, file, when.day, to).catch(to.absorb);

  const now = await build(world, path, report);
  const old = base && former && (await build(base, former.path, baseReport));
  const touched = base && former ? touchedAmong(read, base.files, world.files) : [];
  const known = { path, name, touched, formerly: isRenamed ? formerly : undefined };
  if (!now) return { ...known, status: "failed", findings: errorsFirst(report.diagnostics) };

  const stem = fileStem(name, when.day);
  const pdf = `${stem}-entwurf.pdf`;
  run.write(pdf, now.pdf);
  const notes = new Report();
  if (base && former && !old) {
    const cause = baseReport.errors[0];
    notes.add(warning(problems.baseDoesNotBuild(base.name, cause), { file: path }));
  }
  // Equal input gives equal bytes, so this sees every change, be it a colour.
  const isSame = old !== undefined && Buffer.compare(old.pdf, now.pdf) === 0;
  const compareWith = (earlier: Sheet, against: string, label: string): Promise<Comparison> =>
    compareSheets(world, earlier, now, { ...run, against, stem: `${stem}-${label}` });
  const againstBase =
    base && old && !isSame
      ? await leniently(notes, () => compareWith(atCommit(old, base), base.name, "basis"))
      : undefined;
  const archived = sheetsIn(world.files, [run.archive], [name, formerly?.name ?? name]);
  const published = archived.find(({ date }) => date < when.day)?.path;
  const againstPublished =
    published === undefined
      ? undefined
      : await leniently(notes, async () =>
          compareWith(await openPublished(world, published, notes), published, "archiv"),
        );

  const status = base
    ? statusOf(former !== undefined, isSame && !isRenamed)
    : statusOf(published !== undefined, againstPublished?.differs === false);
  const { title, subtitle } = now.composed.calculation.tariff;
  const draft = { ...when, pdf, title: [title, subtitle].filter(Boolean).join(", ") };
  const findings = errorsFirst([...notes.diagnostics, ...checkSheet(world, now.composed)]);
  return { ...known, status, draft, findings, againstBase, againstPublished };
}

const errorsFirst = (findings: readonly Finding[]): Finding[] =>
  findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));

/** Both sides have one day and one file name, so the Änderungsübersicht tells them apart by the commit. */
function atCommit({ side, pdf }: Sheet, revision: Revision): Sheet {
  return { side: { ...side, file: `${side.file}@${shortCommit(revision)}` }, pdf };
}

function statusOf(hasPast: boolean, isSame: boolean): Status {
  if (!hasPast) return "new";
  return isSame ? "unchanged" : "changed";
}

async function buildDraft(world: World, path: string, day: Day, report: Report): Promise<Built> {
  const composed = await composeTariff(world, path, day, { draft: true }, report);
  return { composed, side: sideOfSheet(composed), pdf: await render(world, composed, "pdf") };
}

async function openPublished({ files }: World, path: string, notes: Report): Promise<Sheet> {
  const pdf = readFile(files, path, MAX_PDF_BYTES);
  const side = await sideOfPdf(pdf, path);
  if (side.kind !== "text" && side.document.draft)
    notes.add(warning(problems.publishedIsDraft(nameOf(path)), { file: path }));
  return { side, pdf };
}

/** A scanned PDF in the archive cannot be compared. That is only a warning, because the tariff itself is sound. */
async function leniently(notes: Report, work: () => Promise<Comparison>): Promise<Comparison | undefined> {
  const faults = new Report();
  const comparison = await work().catch(faults.absorb);
  if (faults.diagnostics.some(({ code }) => code === "cannot-write")) faults.throwIfErrors();
  notes.add(...faults.diagnostics.map((each) => ({ ...each, severity: "warning" as const })));
  return comparison;
}
