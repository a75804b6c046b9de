/**
 * What was published must open in every later release. The PDFs in `published/` stand for it, and are never built anew.
 * Where a record gains something new, use it in `all-keys/` and add that sheet's PDF under the new release's name.
 * If earlier releases cannot pass over it, as with a tariff key, a kind of block or of figure, raise `RECORD_FORMAT` too.
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { composeTariff } from "../../src/app/build.ts";
import { changesAsJson, compare, sideOfPdf } from "../../src/app/diff.ts";
import { internalRecordOf } from "../../src/app/record.ts";
import { verifyPdf } from "../../src/app/verify.ts";
import { statutoryRate, vatDays } from "../../src/engine/vat.ts";
import { diskWorld } from "../../src/host/disk.ts";
import { attachmentsNamed, withPdf } from "../../src/record/pdfium/file.ts";
import { recordIn } from "../../src/record/read.ts";
import { figureIdsOf } from "../../src/record/shown-rows.ts";
import { folded } from "../../src/sheet/table.ts";
import { mapBlocks, textsOf, withTexts } from "../../src/sheet/walk.ts";
import { keysAt } from "../../src/tariff/key.ts";
import { tariffFile } from "../../src/tariff/tariff.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { ROOT } from "../support/cli.js";
import { EXAMPLES } from "../support/examples.js";

const FOLDER = join(ROOT, "test/record/published");
const FIGURES = { "release-1.0-all-keys.pdf": 367, "release-1.0.pdf": 82 };

const published = [];
for (const file of readdirSync(FOLDER)) {
  const bytes = readFileSync(join(FOLDER, file));
  const [json] = await withPdf(bytes, file, (pdf) => attachmentsNamed(pdf, "preisblatt.json", Infinity));
  published.push({ file, bytes, record: JSON.parse(Buffer.from(json).toString()) });
}

/** Tables as they are printed, and each character with its look. Only what format 2 tells apart is left out. */
function asFormat1(document) {
  const blocks = mapBlocks(document.blocks, (block) => (block.kind === "table" ? folded(block) : block));
  return withTexts({ ...document, blocks }, (text) =>
    text.flatMap((run) =>
      run.text.split("").map((each) => ({ ...run, text: each, derived: undefined, passing: undefined })),
    ),
  );
}

describe.each(published)("$file", ({ file, bytes, record }) => {
  test("verifies", async () => {
    expect(await verifyPdf(bytes, file)).toMatchObject({ mismatches: [], figures: FIGURES[file] });
  });

  test("is read with every key that it has", async () => {
    const { document, ...rest } = await withPdf(bytes, file, recordIn);
    const tariff = `${record.tariff}${record.format === 1 ? "negative_prices: uncapped\n" : ""}`;
    expect({ ...rest, document: record.document }).toEqual({ ...record, format: 2, tariff });
    expect(asFormat1(document)).toEqual(asFormat1(record.document));
    const placedIn = (each) =>
      textsOf(each)
        .flat()
        .filter((run) => run.derived ?? run.passing)
        .map((run) => run.text)
        .join("");
    for (const { text } of textsOf(record.document)
      .flat()
      .filter((run) => run.derived))
      expect(placedIn(document)).toContain(text);
  });

  test("can be compared, with its clauses and costs", async () => {
    const changes = changesAsJson(compare(await sideOfPdf(bytes, file), await sideOfPdf(bytes, file)));
    expect(changes).toMatchObject({ differs: false, clauses_compared: true, notices: [] });
    expect(changes.prices.map((price) => price.old)).toEqual(record.prices.prices);
    expect(changes.costs).not.toEqual([]);
  });
});

const keysIn = (value) =>
  value instanceof Object
    ? Object.entries(value).flatMap(([key, each]) => [...(Array.isArray(value) ? [] : [key]), ...keysIn(each)])
    : [];

const TARIFF_KEYS = ["variables", "prices", "customers"].flatMap((section) => keysAt(tariffFile, [section, "id"]));
const tariffKeysOf = (record) => keysIn(parse(record.tariff, { schema: "failsafe" }));

/** The keys and kinds of a record's JSON, and the program's own words in the ids of its figures. */
function vocabularyOf(record) {
  const names = tariffKeysOf(record).filter((key) => !TARIFF_KEYS.includes(key));
  const isUsers = (word) => /^\d/.test(word) || names.includes(word.split(".")[0]);
  const inFigures = [...figureIdsOf(record.document)].flatMap((id) => {
    const [, subject, path] = /^((?:\w+:)+).*#(.*)$/.exec(id);
    const words = path.replace(/previous\((.*?)\)/g, "previous/$1").split("/");
    return words.filter((word) => !isUsers(word)).map((word) => subject + word.replace(/\d/, ""));
  });
  const json = JSON.stringify(record, (key, value) => (key === "variables" ? {} : value));
  return [...keysIn(JSON.parse(json)), ...json.match(/"(kind|role|align|width|script|shape)":"\w+"/g), ...inFigures];
}

/** No PDF of a release has these yet. */
const NEW_IN_FORMAT_2 = [
  "passing",
  "sector",
  "accent",
  "folds",
  "count",
  "indent",
  '"role":"legend"',
  "assumed:net",
  "cost:kWh_HT",
  "cost:kWh_ST",
  "cost:kWh_NT",
  ...["size", "other", "clause", "clauseLast", "published", "start", "waiver"].map((word) => `change:fuel:${word}`),
  "parts",
  "contains",
  "components",
  "amount",
  "sum",
  "rest",
  "contains:(sum)",
  "contains:(rest)",
  "network:value",
  ...["total", "per:month", "per:day", "carbon"].flatMap((subject) => [`${subject}:net`, `${subject}:gross`]),
];

const KEYS_NEW_IN_FORMAT_2 = [
  ...keysAt(tariffFile, ["heat_network"]),
  "heat_network",
  "below",
  "credit_for",
  "quantity_above",
  "kWh_HT",
  "kWh_ST",
  "kWh_NT",
  "contains",
];

const ALL_KEYS = ["tariff", "billing", "components", "heat-network"].map((name) => ({
  tariff: join(ROOT, `test/record/all-keys/${name}.yaml`),
  date: "2024-01-01",
}));

test("the published PDFs have all that today's records have", async () => {
  const known = new Set([...published.flatMap(({ record }) => vocabularyOf(record)), ...NEW_IN_FORMAT_2]);
  const sheets = [...EXAMPLES, ...ALL_KEYS];
  for (const { tariff, date } of sheets) {
    const record = JSON.parse(
      Buffer.from(internalRecordOf(await composeTariff(diskWorld, tariff, date, {}, new Report()))),
    );
    expect
      .soft(
        [...new Set(vocabularyOf(record))].filter((word) => !known.has(word)),
        tariff,
      )
      .toEqual([]);
  }
});

test("they have every key of a tariff that a record can hold", () => {
  const known = new Set([...published.flatMap(({ record }) => tariffKeysOf(record)), ...KEYS_NEW_IN_FORMAT_2]);
  expect(TARIFF_KEYS.filter((key) => !known.has(key))).toEqual([
    "confirmed",
    "genesis",
    "note",
    "section",
    "times",
    "quarters",
    "also_per",
    "billing_key",
  ]);
});

test("the sheets in all-keys have each key that no published PDF has yet", async () => {
  const keys = [];
  for (const { tariff, date } of ALL_KEYS) {
    const record = internalRecordOf(await composeTariff(diskWorld, tariff, date, {}, new Report()));
    keys.push(...tariffKeysOf(JSON.parse(Buffer.from(record))));
  }
  expect(keys).toEqual(expect.arrayContaining(KEYS_NEW_IN_FORMAT_2));
});

// A record names a VAT class, not its rate, and a law can apply to days whose sheets are out already.
test("records of format 1 are computed with these VAT rates, whatever later laws say", () => {
  const ratesOn = (day) => ["standard", "heat", "reduced"].map((each) => statutoryRate(each, day)).join(" ");
  expect(Object.fromEntries(vatDays({}).map((day) => [day, ratesOn(day)]))).toEqual({
    "1998-04-01": "16 16 7",
    "2007-01-01": "19 19 7",
    "2020-07-01": "16 16 5",
    "2021-01-01": "19 19 7",
    "2022-10-01": "19 7 7",
    "2024-04-01": "19 19 7",
  });
});
