/** A tariff file to a checked `Tariff`. */
import { canonicalName } from "../formula/names.ts";
import { error, type Report } from "../values/diagnostic.ts";
import { type Files, folderOf, isSafeInFileName, nameOf } from "../values/files.ts";
import { readCustomer } from "./billing.ts";
import { readDated, undated } from "./dated.ts";
import { Fields } from "./fields.ts";
import { readWithIncludes } from "./include.ts";
import { checkPrice, checkVariable, isFaulty, type Parts } from "./links.ts";
import { childOf, type Entry, entriesOf, type Node, textOf } from "./node.ts";
import { Numbers } from "./numbers.ts";
import { idleOverrides } from "./overrides.ts";
import * as problems from "./problems.ts";
import { readPrice } from "./read-price.ts";
import { readVariable } from "./read-variable.ts";
import { readPath, readPaths } from "./scalars.ts";
import type { TariffKey } from "./schema.ts";
import { formulasOfRow, referencesBehind } from "./scope.ts";
import { SECTOR_DATA, SECTORS, unknownVat } from "./sector.ts";
import { type Price, type Row, type Supplier, SUPPLIER_KEYS, type Tariff } from "./tariff.ts";
import { readVat } from "./vat.ts";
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
  const numbers = new Numbers(report);
  const { root, paths } = readWithIncludes(files, path, numbers, report);
  const fields = new Fields<TariffKey>(root, report);
  for (const key of ["title", "supplier", "prices"] as const) if (!fields.has(key)) fields.miss(key);
  if (fields.read("prices", entriesOf)?.length === 0) fields.refuse(problems.NO_ROWS, "prices");

  const faulty = new Set<string>();
  const readEach = <T>(key: TariffKey, read: (entry: Entry) => T): T[] =>
    (fields.read(key, entriesOf) ?? []).flatMap((entry) => {
      const value = report.attempt(() => read(entry));
      if (value === undefined) faulty.add(canonicalName(entry.key));
      return value ?? [];
    });
  const variables = new Map(
    readEach("variables", (entry) => readVariable(entry, numbers, report)).map((each) => [each.name, each]),
  );
  const sector = fields.choice("sector", SECTORS);
  const sectorClass = sector && SECTOR_DATA[sector].vat;
  // The rows carry the class into a PDF's record. A row without one is taxed as heat, as in every released record.
  const sectorVat = sectorClass && sectorClass !== "heat" ? undated(sectorClass, fields.spanOf("sector")) : undefined;
  const vat = fields.read("vat", (node) => readDated(node, (each) => readVat(each, numbers))) ?? sectorVat;
  const allPrices = readEach("prices", (entry) => readPrice(entry, { numbers, report, variables, vat }));
  const prices = soundPrices({ variables, prices: allPrices, rows: rowsById(allPrices, report), faulty }, report);
  const rows = rowsById(prices, report);
  if (paths.length > 1 && !report.hasErrors) report.add(...idleOverrides({ variables, rows }, path));

  const id = fields.text("id") ?? defaultId(files, path);
  if (!isSafeInFileName(id)) fields.refuse(problems.badTariffId(id), "id");
  const tariff: Tariff = {
    file: path,
    files: paths,
    id,
    title: fields.text("title") ?? "",
    subtitle: fields.text("subtitle"),
    supplier: fields.read("supplier", (node) => readSupplier(node, report)) ?? { name: "" },
    fields: new Map(
      readEach("fields", ({ key, node }) => ({ key, text: textOf(node) })).map(({ key, text }) => [key, text]),
    ),
    audience: fields.choice("audience", ["consumer", "business"]) ?? "consumer",
    sector,
    ...(sectorVat && { sectorVat }),
    archive: fields.read("archive", readPath),
    indices: fields.read("indices", readPaths) ?? [],
    template: fields.read("template", readPath),
    partials: fields.read("partials", readPaths) ?? [],
    style: fields.read("style", readPath),
    variables,
    prices,
    rows,
    customers: readEach("customers", (entry) => readCustomer(entry, numbers, report)),
  };
  const isMisspelt = (fields.has("vat") && !vat) || (fields.has("sector") && !sector);
  if (!isMisspelt) report.add(...unknownVat(tariff, (key) => fields.spanOf(key)));
  return tariff;
}

function soundPrices(parts: Parts, report: Report): Price[] {
  const faulty = new Set(parts.faulty);
  for (const variable of parts.variables.values()) report.add(...checkVariable(parts, variable));
  for (const price of parts.prices) {
    const found = checkPrice(parts, price);
    report.add(...found);
    if (found.some(({ severity }) => severity === "error")) faulty.add(canonicalName(price.id));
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

function readSupplier(node: Node, report: Report): Supplier {
  const fields = new Fields<"name">(node, report);
  if (!fields.has("name")) fields.miss("name");
  const given = SUPPLIER_KEYS.flatMap((key) => {
    const value = childOf(node, key);
    return value ? [[key, textOf(value)] as const] : [];
  });
  return { name: "", ...Object.fromEntries(given) };
}

function defaultId(files: Files, path: string): string {
  const stem = nameOf(path).replace(/\.[^.]*$/, "");
  return (stem === "tariff" && nameOf(files.locate(folderOf(path)))) || stem;
}
