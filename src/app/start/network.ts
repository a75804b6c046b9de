/** A further network, made from a tariff that is there. It takes over the terms, and nothing of the other's past. */
import { posix } from "node:path";
import { type Edit, ownTree, type Value } from "../../tariff/edit.ts";
import { conventionIn } from "../../tariff/include.ts";
import { keyIn, keysWhere, namesOf, type Shape, shapeUnder } from "../../tariff/key.ts";
import { childOf, itemsOf, textOf } from "../../tariff/node.ts";
import { readTariff } from "../../tariff/read.ts";
import { type Tariff, TARIFF_KEYS, tariffFile } from "../../tariff/tariff.ts";
import { MAX_YAML_BYTES } from "../../tariff/yaml.ts";
import { Report } from "../../values/diagnostic.ts";
import { besideFile, type Files, folderOf, joinPath, nameOf, readFile } from "../../values/files.ts";
import { Plan } from "../entry/plan.ts";
import { everyEntry, type Path } from "../form/draft.ts";
import { freePath } from "../free-path.ts";

const OF_EACH_FILE = ["format", "decimal"];
const PATH_KEYS = namesOf(keysWhere(TARIFF_KEYS, ({ type }) => type.holds === "paths"));

const bytesOf = (files: Files, path: string): Uint8Array => readFile(files, path, MAX_YAML_BYTES);
const removing = (paths: readonly Path[]): Edit[] => paths.map((path) => ({ path, value: undefined }));
const startsWith = (path: Path, start: Path): boolean => start.every((step, index) => path[index] === step);
const pathsIn = (files: Files, file: string): Path[] =>
  everyEntry(ownTree(files, file), tariffFile).map(({ path }) => path);

function isOwn(path: Path): boolean {
  const owner = path.slice(0, -1).reduce<Shape | undefined>(shapeUnder, tariffFile);
  return keyIn(owner, path.at(-1) ?? "")?.perNetwork === true;
}

export interface NewNetwork {
  readonly tariff: string;
  readonly name: string;
  readonly shares: boolean;
}

export function planNetwork(files: Files, id: string, { tariff, name, shares }: NewNetwork): Plan {
  const [source, file] = [readTariff(files, tariff, new Report()), joinPath(id, "tariff.yaml")];
  const isSharing = source.files.some((each) => each !== tariff && childOf(ownTree(files, each), "prices"));
  let plan = new Plan(files, file);
  if (shares && !isSharing) plan = withCommonFile(plan, source);

  const [own, fromHere] = [ownTree(plan.files, tariff), (path: string) => posix.relative(id, path) || "."];
  const keys = new Map<string, Value>();
  for (const key of PATH_KEYS) {
    const node = childOf(own, key);
    const paths = node ? itemsOf(node).map((each) => fromHere(besideFile(tariff, textOf(each)))) : [];
    if (paths[0]) keys.set(key, node?.kind === "sequence" ? paths : paths[0]);
  }
  if (!shares && source.template && keys.has("template")) {
    const { path } = source.template;
    plan = plan.withFile(joinPath(id, nameOf(path)), bytesOf(files, path), "neu");
    // A template finds the text blocks that lie beside it.
    const blocks = [folderOf(path), besideFile(path, "partials")].filter((folder) =>
      files.list(folder)?.some((each) => /\.(hbs|md)$/i.test(each) && each !== nameOf(path)),
    );
    keys.set("template", nameOf(path));
    if (blocks.length > 0) keys.set("partials", [...blocks.map(fromHere), keys.get("partials") ?? []].flat());
  }
  const question = `Preise, Basiswerte und Wortlaut stammen aus „${source.subtitle ?? source.title}“. Prüfen Sie, was davon für „${name}“ gilt, auch den „title“.`;
  const open = source.questions.flatMap(({ text, span }) => (span.file === tariff ? text : []));
  keys
    .set("id", id)
    .set("subtitle", name)
    .set("questions", [...open, question]);
  const dropped = pathsIn(plan.files, tariff).filter((path) => isOwn(path) && !keys.has(path.join()));
  return plan
    .withFile(file, bytesOf(plan.files, tariff), "neu")
    .withEdits(file, [...signOf(source, files), ...removing(dropped)])
    .withEdits(
      file,
      Array.from(keys, ([key, value]) => ({ path: [key], value })),
    );
}

/** The numbers that tell how a file's 3.600 is read may end up in another file. */
function signOf({ file }: Tariff, files: Files): Edit[] {
  const value = conventionIn(files, file);
  return value === "comma" || value === "point" ? [{ path: ["decimal"], value }] : [];
}

/** Moves all that is not the tariff's own into a file beside it, with its comments. */
function withCommonFile(plan: Plan, source: Tariff): Plan {
  const [{ files }, { file }] = [plan, source];
  const [common, all] = [freePath(files, besideFile(file, "gemeinsam"), ".yaml"), pathsIn(files, file)];
  const own = all.filter(isOwn);
  const kept = [...own, ...OF_EACH_FILE.map((key) => [key])];
  const stays = (path: Path): boolean => kept.some((each) => startsWith(each, path) || startsWith(path, each));
  const moved = all.filter((path) => !stays(path) && stays(path.slice(0, -1)));
  return plan
    .withFile(common, bytesOf(files, file), "neu")
    .withEdits(common, [...signOf(source, files), ...removing(own)])
    .withEdits(file, [...signOf(source, files), ...removing(moved), { path: ["include"], value: [nameOf(common)] }]);
}
