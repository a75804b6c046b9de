/** What is downloaded once a round is published. Nothing is written to the folder. */
import { zipSync } from "fflate";
import { MAX_PDF_BYTES } from "../../record/limits.ts";
import { readSoundPart } from "../../tariff/read.ts";
import type { Day } from "../../values/day.ts";
import { fail, Report } from "../../values/diagnostic.ts";
import { nameOf, readFile } from "../../values/files.ts";
import { archivedSheets } from "../archive.ts";
import { type BuildOptions, buildSheet, type BuiltFile } from "../build.ts";
import { notPublished } from "../publish/problems.ts";
import type { Session, SheetsRequest } from "../steps/session.ts";
import { type SharedFinding, sharedFindings } from "../steps/shared.ts";
import type { Progress } from "../steps/survey.ts";
import type { World } from "../world.ts";

export const BUNDLES = ["preisblaetter", "bekanntgaben", "rechenmappen", "abrechnungsliste", "website"] as const;
export type BundleName = (typeof BUNDLES)[number];

export interface Bundle {
  readonly progress: Progress;
  /** Absent until all is made, and after an error: a ZIP file that lacks one network would go unnoticed. */
  readonly file: BuiltFile | undefined;
  readonly findings: readonly SharedFinding[];
}

const BUILT: Partial<Record<BundleName, BuildOptions>> = {
  bekanntgaben: { template: "notice" },
  rechenmappen: { formats: ["xlsx"] },
};

export async function bundle(
  session: Session,
  request: SheetsRequest & { readonly name: BundleName },
): Promise<Bundle> {
  const { name, date } = request;
  if (name === "website" || name === "abrechnungsliste") {
    const [world, report] = [session.survey().world, new Report()];
    const file = await (name === "website"
      ? (await import("../outlets/site.ts")).siteZip(world, ".", session.today(), report)
      : (await import("../outlets/billing-list.ts"))
          .billingList(world.files, ".", report, date)
          .then(({ csv }) => csv));
    report.throwIfErrors();
    return {
      progress: { done: 1, total: 1 },
      file,
      findings: report.diagnostics.map((each) => ({ ...each, tariffs: [] })),
    };
  }
  const { results, progress } = await session.survey().recallEach(fileOf, request, date, BUILT[name]);
  const files = results.flatMap(({ file }) => file ?? []);
  const zip = (): BuiltFile => ({
    name: `${name}-${date}.zip`,
    bytes: zipSync(Object.fromEntries(files.map((each) => [each.name, each.bytes])), { level: 0 }),
  });
  const file = files.length < progress.total ? undefined : files.length === 1 ? files[0] : zip();
  return { progress, file, findings: sharedFindings(results, ({ findings }) => findings) };
}

/** Gives the archived PDF, or with `options` a file that is built for the published day. */
async function fileOf(world: World, path: string, date: Day, options: BuildOptions | undefined) {
  const report = new Report();
  const make = async (): Promise<BuiltFile | undefined> => {
    const tariff = readSoundPart(world.files, path, new Report());
    const sheet = archivedSheets(world.files, tariff).find((each) => each.date === date);
    if (!sheet) return fail(notPublished(tariff.id, date), { file: path });
    if (options) return (await buildSheet(world, path, date, options, report)).files[0];
    return { name: nameOf(sheet.path), bytes: readFile(world.files, sheet.path, MAX_PDF_BYTES) };
  };
  return { path, file: await make().catch(report.absorb), findings: report.diagnostics };
}
