/** A tariff file to a checked `Tariff`. */
import { canonicalName } from "../formula/names.ts";
import { error, isError, Report } from "../values/diagnostic.ts";
import { type Files, folderOf, isSafeInFileName, nameOf } from "../values/files.ts";
import { undated } from "./dated.ts";
import { Fields } from "./fields.ts";
import { readWithIncludes } from "./include.ts";
import { checkPrice, checkVariable, isFaulty, type Parts } from "./links.ts";
import { childOf, type Node } from "./node.ts";
import { Numbers } from "./numbers.ts";
import { idleOverrides } from "./overrides.ts";
import * as problems from "./problems.ts";
import { formulasOfRow, referencesBehind } from "./scope.ts";
import { foreignOffer, isHeat, profileOf, SECTOR_DATA, standardCustomers, unknownVat } from "./sector.ts";
import { type Price, type Row, type Tariff, TARIFF_KEYS } from "./tariff.ts";
import { describedBy } from "./variable.ts";
import { repeatedKey } from "./yaml-problems.ts";

/** Throws an `InputError` with every fault found. Warnings go to `report`. */
export function readTariff(files: Files, path: string, report: Report): Tariff {
  const tariff = readSoundPart(files, path, report);
  report.throwIfErrors();
  return tariff;
}

/**
 * Leaves out each price that has a fault or rests on one, and notes the faults in `report`. The rest is good only for
 * finding more faults, such as a missing month, in the same run.
 */
export function readSoundPart(files: Files, path: string, report: Report): Tariff {
  const { tariff: whole, fields, root } = readKeys(files, path, report);
  const [variableNames, priceIds] = ["variables", "prices"].map((key) => namesIn(childOf(root, key)));
  if (!fields.has("prices")) fields.miss("prices");
  if (priceIds?.length === 0) fields.refuse(problems.NO_ROWS, "prices");
  // What the file names and the tariff lacks could not be read.
  const faulty = new Set([
    ...(variableNames ?? []).filter((name) => !whole.variables.has(name)),
    ...(priceIds ?? []).filter((id) => !whole.prices.some((price) => price.id === id)).map(canonicalName),
  ]);
  const prices = soundPrices({ ...whole, faulty }, report);
  const tariff = { ...whole, prices, rows: rowsById(prices, report) };
  if (tariff.files.length > 1 && !report.hasErrors) report.add(...idleOverrides(tariff, path));
  if (!isSafeInFileName(tariff.id)) fields.refuse(problems.badTariffId(tariff.id), "id");
  const isMisspelt =
    (fields.has("vat") && !(tariff.vat ?? tariff.sectorVat)) || (fields.has("sector") && !tariff.sector);
  if (!isMisspelt) report.add(...unknownVat(tariff, (key) => fields.spanOf(key)));
  const misfit = !isMisspelt && foreignOffer(tariff);
  if (misfit) fields.refuse(misfit, "offer");
  return tariff;
}

/**
 * Reads a record's tariff, without the checks that look for an author's typos across all dates. A record lacks on
 * purpose what was never computed, and must keep opening when a later release checks more.
 */
export function readRecordedTariff(files: Files, path: string): Tariff {
  const report = new Report();
  const { tariff } = readKeys(files, path, report);
  report.throwIfErrors();
  return { ...tariff, files: [] };
}

function readKeys(files: Files, path: string, report: Report) {
  const reading = { files, numbers: new Numbers(report), report };
  const { root, paths } = readWithIncludes(files, path, reading.numbers, report);
  const fields = new Fields(TARIFF_KEYS, root, reading);
  const values = fields.values();
  const sectorClass = values.sector && SECTOR_DATA[values.sector].vat;
  // The rows carry the class into a PDF's record. A row without one is taxed as heat, as in every released record.
  const sectorVat = sectorClass && sectorClass !== "heat" ? undated(sectorClass, fields.spanOf("sector")) : undefined;
  const completed = (row: Row): Row => ({
    ...row,
    vat: row.vat ?? values.vat ?? sectorVat,
    own: describedBy(values.variables, row.own),
  });
  const prices = values.prices.map((price) => ({ ...price, rows: price.rows.map(completed) }));
  const id = values.id ?? defaultId(files, path);
  // A record has no sector either, so it must hold any standard customers but those of heat.
  const customers =
    values.customers.length > 0 || isHeat(values) ? values.customers : standardCustomers(profileOf(values));
  const rows = rowsById(prices, report);
  const tariff: Tariff = { ...values, file: path, files: paths, id, sectorVat, prices, customers, rows };
  return { tariff, fields, root };
}

const namesIn = (node: Node | undefined): string[] | undefined =>
  node?.kind === "mapping" ? [...node.entries.keys()] : undefined;

function soundPrices(parts: Parts, report: Report): Price[] {
  const faulty = new Set(parts.faulty);
  for (const variable of parts.variables.values()) report.add(...checkVariable(parts, variable));
  for (const price of parts.prices) {
    const found = checkPrice(parts, price);
    report.add(...found);
    if (found.some(isError)) faulty.add(canonicalName(price.id));
  }
  const isSound = ({ id }: Price): boolean => !faulty.has(canonicalName(id));
  const restsOnFault = (row: Row): boolean =>
    referencesBehind(parts, row, formulasOfRow(row)).some(({ name }) => isFaulty({ ...parts, faulty }, name));
  for (let known = 0; known < faulty.size;) {
    known = faulty.size;
    for (const price of parts.prices.filter(isSound))
      if (price.rows.some(restsOnFault)) faulty.add(canonicalName(price.id));
  }
  return parts.prices.filter(isSound);
}

function rowsById(prices: readonly Price[], report: Report): Map<string, Row> {
  const rows = new Map<string, Row>();
  for (const row of prices.flatMap((price) => price.rows)) {
    const id = canonicalName(row.id);
    const earlier = rows.get(id);
    if (earlier) report.add(error(repeatedKey(id), row.span, earlier.span));
    rows.set(id, row);
  }
  return rows;
}

function defaultId(files: Files, path: string): string {
  const stem = nameOf(path).replace(/\.[^.]*$/, "");
  return (stem === "tariff" && nameOf(files.locate(folderOf(path)))) || stem;
}
