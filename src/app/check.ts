/** The findings on a tariff and its sheet, as plain data. */
import { check } from "../check/check.ts";
import type { Finding, Subject } from "../check/rule.ts";
import { readTariffFile } from "../check/tariff-file.ts";
import { marginsOf } from "../record/record.ts";
import type { Day } from "../values/day.ts";
import { type Language, Report } from "../values/diagnostic.ts";
import type { FindingEntry } from "../values/results.ts";
import { type Composed, composeSheet } from "./compose.ts";
import { calculateTariff, type OpenOptions } from "./open.ts";
import type { World } from "./world.ts";

export { type Finding, withProvision } from "../check/rule.ts";

/** Throws an `InputError` if the tariff gives no sheet at all. */
export async function checkTariff(world: World, path: string, day: Day, options: OpenOptions = {}): Promise<Finding[]> {
  const report = new Report();
  return checkSheet(world, composeSheet(world, await calculateTariff(world, path, day, options, report), {}, report));
}

/** The findings include the warnings that came up while the sheet was made. The sheet and its record stay as they are. */
export function checkSheet(world: World, composed: Composed): Finding[] {
  return check(subjectOf(world, composed));
}

export function subjectOf({ files }: World, { calculation, document, templates, style, contract }: Composed): Subject {
  const styleFile = calculation.tariff.style?.path;
  return {
    calculation,
    document,
    tariffFiles: calculation.tariff.files.map((path) => readTariffFile(files, path)),
    // A built-in template goes by a name such as `<sheet>`.
    templates: templates.map(({ source }) => source).filter(({ file }) => !file.startsWith("<")),
    styleFile: styleFile === undefined ? undefined : readTariffFile(files, styleFile).source,
    margins: marginsOf(style),
    cells: contract?.names.flatMap((name) => contract.get(name) ?? []) ?? [],
  };
}

export function findingEntry(
  { code, severity, span, message, hint, provision }: Finding,
  language: Language,
): FindingEntry {
  return {
    rule: code,
    severity,
    file: span?.file ?? null,
    line: span?.line ?? null,
    column: span?.column ?? null,
    message: message[language],
    hint: hint[language],
    provision: provision ?? null,
  };
}
