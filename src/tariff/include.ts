/** Reads a tariff with all that it includes into one tree. The including file wins; two included files must agree. */
import { error, fail, mapAll, type Problem, Report, type Span } from "../values/diagnostic.ts";
import type { Files } from "../values/files.ts";
import type { Convention } from "../values/numerals.ts";
import { keyIn } from "./key.ts";
import { readPath } from "./key-types.ts";
import { merge } from "./merge.ts";
import { childOf, entriesOf, itemsOf, type Mapping, mappingOf, textOf } from "./node.ts";
import { normalizeVariables } from "./normalize.ts";
import { Numbers } from "./numbers.ts";
import { checkShape, missingKey } from "./shape.ts";
import { FORMAT_VERSION, tariffFile } from "./tariff.ts";
import { readYaml } from "./yaml.ts";

export const MAX_INCLUDED_FILES = 100;

export function readWithIncludes(
  files: Files,
  path: string,
  numbers: Numbers,
  report: Report,
): { root: Mapping; paths: string[] } {
  const paths: string[] = [];
  const read = (file: string, includers: readonly string[], namedAt?: Span): Mapping => {
    const located = files.locate(file);
    if (includers.includes(located)) fail(includesItself(file), namedAt);
    if (paths.push(file) > MAX_INCLUDED_FILES) fail(TOO_MANY, namedAt);
    const typed = readYaml(files, file, report, namedAt);
    checkFormat(typed, includers.length === 0, report);
    const own = normalizeVariables(typed, report);
    report.add(...checkShape(tariffFile, own));
    numbers.learn(file, own);
    const include = childOf(own, "include");
    const included = mapAll(include ? mapAll(itemsOf(include), readPath) : [], (each) => {
      const whole = read(each.path, [...includers, located], each.namedAt);
      return mappingOf(
        entriesOf(whole).filter(({ key }) => keyIn(tariffFile, key)?.inherited !== false),
        whole.span,
      );
    });
    const shared = included.reduce(
      (earlier, later) => merge(earlier, later, "must agree", numbers, report),
      mappingOf([], own.span),
    );
    return merge(shared, own, "later wins", numbers, report);
  };
  return { root: read(path, []), paths: [...new Set(paths)] };
}

/** The decimal sign of one of a sound tariff's files. */
export function conventionIn(files: Files, path: string): Convention {
  const report = new Report();
  const numbers = new Numbers(report);
  readWithIncludes(files, path, numbers, report);
  return numbers.conventionIn(path);
}

/** Comes first: the keys of a newer format would only give a flood of misleading errors. */
export function checkFormat(root: Mapping, isRequired: boolean, report: Report): void {
  const format = childOf(root, "format");
  if (!format && isRequired) report.add(error({ ...missingKey("format"), hint: WRITE_FORMAT }, root.span));
  if (format?.kind !== "scalar" || format.text === "" || format.text === String(FORMAT_VERSION)) return;
  const message = {
    de: `Diese Version von Preisblatt kennt das Format „${textOf(format)}“ nicht.`,
    en: `This release of Preisblatt does not know format "${textOf(format)}".`,
  };
  const update = { de: "Aktualisieren Sie Preisblatt.", en: "Update Preisblatt." };
  fail(
    { code: "unknown-format", message, hint: Number(format.text) > FORMAT_VERSION ? update : WRITE_FORMAT },
    format.span,
  );
}

const WRITE_FORMAT = {
  de: `Ein Tarif beginnt mit der Zeile „format: ${FORMAT_VERSION}“.`,
  en: `A tariff starts with the line "format: ${FORMAT_VERSION}".`,
};

const includesItself = (file: string): Problem => ({
  code: "include-cycle",
  message: { de: `${file} bindet sich am Ende selbst ein.`, en: `${file} ends up including itself.` },
  hint: { de: "Entfernen Sie diesen Eintrag aus „include“.", en: 'Remove this entry from "include".' },
});

const TOO_MANY: Problem = {
  code: "too-many-includes",
  message: {
    de: `Der Tarif bindet mehr als ${MAX_INCLUDED_FILES} Dateien ein.`,
    en: `The tariff includes more than ${MAX_INCLUDED_FILES} files.`,
  },
  hint: { de: "Fassen Sie Dateien zusammen.", en: "Put some of the files together." },
};
