/** Finds the tariffs in folders. One with broken YAML is found too: otherwise its sheet would be missing, and nobody told. */
import { isMap, isScalar, isSeq } from "yaml";
import { readSoundPart } from "../tariff/read.ts";
import type { Tariff } from "../tariff/tariff.ts";
import { MAX_YAML_BYTES, parseYaml } from "../tariff/yaml.ts";
import { type Problem, Report } from "../values/diagnostic.ts";
import { besideFile, type Files, joinPath, nameOf } from "../values/files.ts";
import { Source } from "../values/source.ts";

interface YamlFile {
  readonly path: string;
  readonly located: string;
  readonly looksLikeTariff: boolean;
  /** Its name or its `id` makes it a tariff, even if another one builds on it. */
  readonly standsAlone: boolean;
  readonly includes: readonly string[];
}

/**
 * A path that is no folder is taken as given. Of a folder come, at any depth and in the order of their names, the
 * tariffs: no house styles, no other programs' files and no parts that a tariff includes. Each file comes once.
 */
export function findTariffs(files: Files, paths: readonly string[]): string[] {
  const visited = new Set<string>();
  const inFolders = paths.map((path) =>
    files.list(path) ? yamlPathsIn(files, path, visited).map((each) => inspect(files, each)) : undefined,
  );
  const given = paths.filter((_, index) => !inFolders[index]);
  const seen = inFolders.flatMap((found) => found ?? []);
  const parts = partsAmong(seen.length > 0 ? [...seen, ...given.map((path) => inspect(files, path))] : []);
  const isTariff = (file: YamlFile): boolean => file.looksLikeTariff && (file.standsAlone || !parts.has(file.located));

  const tariffs = new Map<string, string>();
  paths.forEach((path, index) => {
    for (const each of inFolders[index]?.filter(isTariff) ?? [{ path, located: files.locate(path) }])
      if (!tariffs.has(each.located)) tariffs.set(each.located, each.path);
  });
  return [...tariffs.values()];
}

export interface Found {
  readonly path: string;
  /** Absent if it cannot be read. Building it tells why. */
  readonly tariff: Tariff | undefined;
}

/** The tariffs in a folder, each as far as it reads. None if there is no such folder. */
export function tariffsIn(files: Files, folder: string): Found[] {
  const exists = files.list(folder) ?? files.read(folder);
  return findTariffs(files, exists ? [folder] : []).map((path) => foundAt(files, path));
}

export function foundAt(files: Files, path: string): Found {
  const faults = new Report();
  return { path, tariff: faults.attempt(() => readSoundPart(files, path, faults)) };
}

function yamlPathsIn(files: Files, folder: string, visited: Set<string>): string[] {
  // A link may lead back to a folder above it.
  const located = files.locate(folder);
  if (visited.has(located)) return [];
  visited.add(located);
  return (files.list(folder) ?? []).flatMap((name) => {
    // An archive holds thousands of files, and asking each whether it is a folder takes long.
    if (/^\.|^node_modules$|\.(pdf|json)$/.test(name)) return [];
    const path = joinPath(folder, name);
    if (new Report().attempt(() => files.list(path))) return yamlPathsIn(files, path, visited);
    return /\.ya?ml$/i.test(name) ? [path] : [];
  });
}

function inspect(files: Files, path: string): YamlFile {
  const unreadable = new Report();
  const bytes = unreadable.attempt(() => files.read(path)) ?? new Uint8Array();
  const { text } = Source.decode(path, bytes.subarray(0, MAX_YAML_BYTES));
  const isNamedTariff = /^tariff\.ya?ml$/i.test(nameOf(path));
  // Parsing takes milliseconds, and a batch can have thousands of files whose name says all.
  const { contents, errors } = parseYaml(isNamedTariff && !text.includes("include") ? "" : text);
  const root = isMap(contents) ? contents : undefined;
  // Where the YAML is broken, any word may have been meant as a key.
  const keys = root && errors.length === 0 ? root.items.map(({ key }) => String(key)) : text.split(/\W+/);
  const has = (...wanted: string[]): boolean => keys.some((key) => wanted.includes(key.toLowerCase()));
  const hasTariffKeys = has("title") ? has("format", "supplier", "prices") : has("format") && has("prices", "include");
  const include: unknown = root?.get("include", true);
  return {
    path,
    located: unreadable.attempt(() => files.locate(path)) ?? path,
    looksLikeTariff: isNamedTariff || hasTariffKeys || unreadable.hasErrors,
    standsAlone: isNamedTariff || (root?.has("id") ?? false),
    includes: (isSeq(include) ? include.items : [include])
      .filter(isScalar)
      .flatMap((each) => new Report().attempt(() => files.locate(besideFile(path, String(each)))) ?? []),
  };
}

/** Starts from the files that nothing includes, so that tariffs which include each other are not lost but reported. */
function partsAmong(all: readonly YamlFile[]): Set<string> {
  const includesOf = new Map(all.map(({ located, includes }) => [located, includes]));
  const named = new Set(all.flatMap(({ includes }) => includes));
  const outermost = all.filter((file) => file.looksLikeTariff && (file.standsAlone || !named.has(file.located)));
  const parts = new Set(outermost.flatMap(({ includes }) => includes));
  for (const part of parts) for (const inner of includesOf.get(part) ?? []) parts.add(inner);
  return parts;
}

export const noTariffs = (folder: string): Problem => ({
  code: "no-tariffs",
  message: { de: `Im Ordner ${folder} liegt kein Tarif.`, en: `There is no tariff in the folder ${folder}.` },
  hint: {
    de: "Ein Tarif ist eine YAML-Datei mit „format“, „title“ und „prices“. Prüfen Sie den Pfad.",
    en: 'A tariff is a YAML file with "format", "title" and "prices". Check the path.',
  },
});
