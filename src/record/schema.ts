/** The one place that reads a record. It checks it, passes over keys of a later release, and migrates an older format. */
import * as z from "zod/mini";
import type { Block, Document, Head } from "../sheet/document.ts";
import { SECTORS } from "../tariff/sector.ts";
import { type Day, parseDay } from "../values/day.ts";
import { fail } from "../values/diagnostic.ts";
import { parsePlainPeriod, type Period } from "../values/period.ts";
import { fromFormat1 } from "./migrate.ts";
import { damagedRecord, newerRecord } from "./problems.ts";
import { RECORD_FORMAT, type RecordedSheet, type SheetRecord } from "./record.ts";

const string = z.string();
const maybeString = z.optional(string);
const flag = z.optional(z.literal(true));
const day = z.custom<Day>((value) => typeof value === "string" && parseDay(value) === value);
const period = z.custom<Period>((value) => typeof value === "string" && parsePlainPeriod(value) !== undefined);
const amount = string.check(z.regex(/^-?\d{1,1000}(\.\d{1,1000})?$/));
const change = z.optional(z.enum(["inserted", "deleted"]));

const text = z.array(
  z.object({
    text: string,
    bold: flag,
    italic: flag,
    script: z.optional(z.enum(["sub", "super"])),
    small: flag,
    link: z.optional(string.check(z.regex(/^(#|https?:|mailto:|tel:)/i))),
    figure: maybeString,
    derived: flag,
    contract: flag,
    passing: flag,
    note: maybeString,
    change,
  }),
);

const cell = { text, span: z.optional(z.int().check(z.positive())) };
const heads: z.ZodMiniType<readonly Head[]> = z.lazy(() => z.array(z.object({ ...cell, parts: z.optional(heads) })));
/** No page is wide enough for more. */
const MOST_FOLDS = 12;
const folds = z.object({ count: z.int().check(z.positive(), z.lte(MOST_FOLDS)), rows: z.int().check(z.positive()) });
const column = z.object({
  align: z.enum(["left", "center", "right", "decimal"]),
  width: z.enum(["fit", "grow"]),
  highlight: flag,
});
const row = z.object({
  role: z.optional(z.enum(["group", "member", "total"])),
  price: maybeString,
  cells: z.array(z.object(cell)),
});
const numbered = { number: maybeString, anchor: maybeString, text };

/** No template nests its blocks deeper. */
const MAX_INDENT = 500;

/** Fails to compile while the schema lacks a kind of block. */
type WithEveryKind<Schema> = Block["kind"] extends z.infer<Schema>["kind" & keyof z.infer<Schema>] ? Schema : never;

const indent = z.optional(z.int().check(z.positive(), z.lte(MAX_INDENT)));
const blocks: z.ZodMiniType<readonly Block[]> = z.lazy(() =>
  z.array(z.intersection(block satisfies WithEveryKind<typeof block>, z.object({ indent }))),
);
const block = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("heading"), level: z.int(), ...numbered }),
  z.object({ kind: z.literal("paragraph"), role: z.optional(z.enum(["caption", "remark"])), ...numbered }),
  z.object({ kind: z.literal("list"), start: z.optional(z.int()), items: z.array(blocks) }),
  z.object({
    kind: z.literal("table"),
    role: z.optional(z.literal("legend")),
    columns: z.array(column),
    head: heads,
    rows: z.array(row),
    folds: z.optional(folds),
  }),
  z.object({ kind: z.literal("formula"), tex: string, spoken: string, text, change }),
  z.object({
    kind: z.literal("chart"),
    shape: z.enum(["bars", "steps"]),
    spoken: string,
    zero: z.number(),
    points: z.array(z.object({ label: text, value: text, position: z.number() })),
  }),
  z.object({ kind: z.literal("box"), blocks }),
  z.object({ kind: z.literal("pageBreak") }),
]);

const document: z.ZodMiniType<Document> = z.object({
  title: string,
  subtitles: z.array(text),
  supplier: string,
  date: day,
  draft: z.boolean(),
  sample: z.optional(z.literal(true)),
  recipient: z.optional(text),
  dateline: z.optional(text),
  blocks,
  footnotes: z.array(z.object({ id: string, mark: string, text })),
});

const price = z.object({
  id: string,
  label: string,
  unit: string,
  net: z.nullable(amount),
  gross: z.nullable(amount),
  vat: z.nullable(amount),
  text: z.nullable(string),
  adjusted_on: z.nullable(day),
  regular_net: z.nullable(amount),
  provisional: z.boolean(),
  variables: z.record(string, amount),
  contains: z.optional(
    z.object({ components: z.array(z.object({ name: string, label: string, amount })), sum: amount, rest: amount }),
  ),
});

const series = z.object({
  query: z.object({ names: z.array(string), measure: maybeString, indexBase: maybeString }),
  name: string,
  base: maybeString,
  values: z.array(
    z.object({
      period,
      value: amount,
      hours: z.optional(z.literal([23, 24, 25])),
      provisional: z.optional(z.boolean()),
      datedAt: z.optional(day),
    }),
  ),
});

const past: z.ZodMiniType<readonly RecordedSheet[] | undefined> = z.lazy(() => z.optional(z.array(earlierSheet)));
const sources = { tariff: string, series: z.array(series), past };
const earlierSheet = z.object({
  date: day,
  answers: z.record(string, day),
  prices: z.array(price),
  sources: z.optional(z.object(sources)),
});

const record = z.object({
  format: z.literal([1, RECORD_FORMAT]),
  prices: z.object({ id: string, title: string, date: day, next_adjustment: z.nullable(day), prices: z.array(price) }),
  ...sources,
  document,
  margins: z.array(string),
  sector: z.optional(z.enum(SECTORS)),
  accent: z.optional(string.check(z.regex(/^#[\da-f]{6}$/i))),
  stated: z.optional(z.object({ prices: z.array(string), figures: z.array(string) })),
});

const newer = z.object({ format: z.int().check(z.gt(RECORD_FORMAT)) });

/** Lists and boxes nest in a few levels each. Far deeper JSON would exhaust the call stack. */
const MAX_DEPTH = 200;

export function parseRecord(bytes: Uint8Array, file: string): SheetRecord {
  const json = parseJson(bytes);
  const version = newer.safeParse(json);
  if (version.success) fail(newerRecord(file, version.data.format), { file });
  if (!isShallow(json, MAX_DEPTH)) fail(damagedRecord(file, "JSON"), { file });
  const { data, error } = record.safeParse(json);
  if (!data) return fail(damagedRecord(file, error.issues[0]?.path.join(".") || "JSON"), { file });
  return { ...data, format: RECORD_FORMAT, ...(data.format === 1 && fromFormat1(data)) };
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

function isShallow(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return true;
  return depth > 0 && Object.values(value).every((each) => isShallow(each, depth - 1));
}
