/** Builds each tariff of a folder as a draft, and shows how it differs from a git revision and from its last published PDF. */
import type { Day } from "../../values/day.ts";
import { type Diagnostic, fail, InputError, type Language } from "../../values/diagnostic.ts";
import { folderOf, joinPath } from "../../values/files.ts";
import { ARCHIVE, sharedId } from "../archive.ts";
import { type Found, noTariffs, tariffsIn } from "../tariff-files.ts";
import type { World } from "../world.ts";
import { indexPage } from "../../preview/index-page.ts";
import { formerTariffs } from "./former-tariffs.ts";
import type { Preview, Revision, TariffPreview, WriteFile } from "../../preview/model.ts";
import * as problems from "./problems.ts";
import { summaryOf } from "../../preview/summary.ts";
import { nameOfFound, previewTariff } from "./tariff.ts";

export interface PreviewOptions {
  /** Default: each tariff's next adjustment after `today`. */
  readonly date?: Day | undefined;
  readonly today: Day;
  readonly base?: Revision | undefined;
  /** Default: `archive` in the folder, if there is one. */
  readonly archive?: string | undefined;
  /** Of the summary. The index page is German, like the sheets. */
  readonly language: Language;
  /** Puts a fault of the program into words, so that it costs one tariff and not the run. */
  readonly crashed: (thrown: unknown, path: string) => Diagnostic;
}

/** Files go to `write` as they are made, so that a hundred tariffs need no more memory than one. */
export async function preview(
  world: World,
  folder: string,
  options: PreviewOptions,
  write: WriteFile,
): Promise<Preview> {
  const { files } = world;
  const { date, base, language } = options;
  if (options.archive !== undefined && !files.list(options.archive)) fail(problems.noArchive(options.archive));
  const archive = options.archive ?? joinPath(files.list(folder) ? folder : folderOf(folder), ARCHIVE);
  const now = tariffsIn(files, folder);
  const before = base ? tariffsIn(base.files, folder) : [];
  if (now.length + before.length === 0) fail(noTariffs(folder));

  const formers = formerTariffs(before, now);
  const run = { ...options, world, date, base, archive, write };
  const readable = now.flatMap(({ tariff }) => tariff ?? []);
  const tariffs: TariffPreview[] = [];
  for (const found of now) {
    const crashed = (thrown: unknown): TariffPreview => {
      if (thrown instanceof InputError) throw thrown;
      return failed(found, options.crashed(thrown, found.path));
    };
    const clash = found.tariff && sharedId(found.tariff, readable);
    tariffs.push(clash ? failed(found, clash) : await previewTariff(run, found, formers.get(found)).catch(crashed));
  }
  const kept = new Set(formers.values());
  for (const found of before.filter((each) => !kept.has(each)))
    tariffs.push({ status: "deleted", path: found.path, name: nameOfFound(found), touched: [], findings: [] });

  const result = { base, tariffs };
  write("index.html", indexPage(result));
  write("summary.md", summaryOf(result, language));
  return result;
}

function failed({ path }: Found, fault: Diagnostic): TariffPreview {
  return { status: "failed", path, name: path, touched: [], findings: [fault] };
}
