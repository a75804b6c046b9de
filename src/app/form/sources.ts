/** The files that make a sheet, and the two changes to them that the page offers with one click. */
import { readSoundPart, readTariff } from "../../tariff/read.ts";
import type { Sector } from "../../tariff/sector.ts";
import { fail, type Problem, Report } from "../../values/diagnostic.ts";
import { besideFile, type Files, nameOf } from "../../values/files.ts";
import { builtInPath } from "../built-in.ts";
import { compositionFor } from "../compose.ts";
import { Plan } from "../entry/plan.ts";
import { freePath } from "../free-path.ts";
import { composeOrDraft } from "../steps/preview.ts";
import type { SheetRequest } from "../steps/session.ts";
import { type Vocabulary, vocabularyOf } from "../steps/vocabulary.ts";
import type { World } from "../world.ts";

/** As the page calls it. */
export type FileRole = "Text" | "Tarif" | "Tarifteil" | "Baustein" | "Hausstil" | "Datei";

export interface Sources {
  readonly files: readonly { readonly path: string; readonly role: FileRole }[];
  /** The tariff reads, and names no template of its own. */
  readonly usesBuiltIn: boolean;
  /** No fault hides a file or an id. */
  readonly isWhole: boolean;
  readonly vocabulary: Vocabulary;
}

export async function sourcesOf(
  world: World,
  request: SheetRequest,
  isEditable: (path: string) => boolean,
): Promise<Sources> {
  const report = new Report();
  const tariff = report.attempt(() => readSoundPart(world.files, request.tariff, report));
  const composed = await composeOrDraft(world, request).catch(report.absorb);
  const byRole: [FileRole, readonly (string | undefined)[]][] = [
    ["Text", [tariff?.template?.path]],
    ["Tarif", [request.tariff]],
    ["Tarifteil", tariff?.files ?? []],
    ["Baustein", composed?.templates.map(({ source }) => source.file) ?? []],
    ["Hausstil", [tariff?.style?.path]],
    // Where a fault hides the rest, its own file must still be at hand.
    ["Datei", report.diagnostics.map(({ span }) => span?.file)],
  ];
  const canOpen = (path: string): unknown => new Report().attempt(() => isEditable(path) && world.files.read(path));
  const files = byRole
    .flatMap(([role, paths]) => paths.flatMap((path) => (path && canOpen(path) ? { path, role } : [])))
    .filter(({ path }, index, all) => all.findIndex((each) => each.path === path) === index);
  const blocks = tariff && new Report().attempt(() => compositionFor(world, tariff, {}).partials.names);
  const isOther = (name: string): boolean => !nameOf(tariff?.template?.path ?? "").startsWith(`${name}.`);
  return {
    files,
    usesBuiltIn: tariff !== undefined && !tariff.template,
    isWhole: composed !== undefined,
    vocabulary: vocabularyOf(tariff, blocks?.filter(isOther)),
  };
}

/** Gives the tariff a copy of the built-in template, which leaves its sheet as it is. */
export function withOwnTemplate({ files, assets }: World, tariff: string): { plan: Plan; path: string } {
  const read = readTariff(files, tariff, new Report());
  if (read.template) fail(HAS_TEMPLATE);
  const stem = nameOf(tariff).replace(/\.[^.]*$/, "");
  const path = freePath(files, besideFile(tariff, stem === "tariff" ? "sheet" : stem), ".md.hbs");
  const plan = new Plan(files, tariff)
    .withFile(path, assets(builtInPath("sheet", read)), "neu")
    .withEdits(tariff, [{ path: ["template"], value: nameOf(path) }]);
  return { plan, path };
}

/** Adds one line to a tariff that does not say what it sells. */
export function withSector(files: Files, tariff: string, sector: Sector): Plan {
  if (readSoundPart(files, tariff, new Report()).sector) fail(HAS_SECTOR, { file: tariff });
  return new Plan(files, tariff).withEdits(tariff, [{ path: ["sector"], value: sector }]);
}

export const RELOAD = { de: "Laden Sie die Seite neu.", en: "Reload the page." };

const HAS_TEMPLATE: Problem = {
  code: "has-template",
  message: { de: "Der Tarif hat schon eine eigene Vorlage.", en: "The tariff has its own template already." },
  hint: RELOAD,
};

const HAS_SECTOR: Problem = {
  code: "cannot-add-sector",
  message: { de: "Der Tarif nennt seine Sparte schon.", en: "The tariff names its sector already." },
  hint: RELOAD,
};
