/** JavaScript has no compiler to refuse `indexes` for `indices`, which would silently compute with other values. */
import * as z from "zod/mini";
import { QUANTITIES } from "../tariff/billing-quantities.ts";
import { FORMATS } from "../values/formats.ts";

const text = z.string();
const texts = z.array(text);
const strictWith = (shape: z.core.$ZodShape) => z.partial(z.strictObject(shape));

/** Every function takes these, so that a caller can keep one object for them. */
const OPTIONS = {
  indices: texts,
  draft: z.boolean(),
  set: z.record(text, text),
  language: z.enum(["de", "en"]),
  template: text,
  formats: z.array(z.enum(FORMATS)).check(z.minLength(1)),
  out: text,
  jobs: z.int().check(z.minimum(1)),
  manifest: z.boolean(),
};

const SHAPES = {
  tariff: text,
  tariffs: texts,
  date: text,
  dates: texts,
  id: text,
  sides: texts,
  pdf: z.union([text, z.instanceof(Uint8Array)]),
  paths: texts,
  out: text.check(z.minLength(1)),
  options: strictWith(OPTIONS),
  // Any other function would pass over the contracts, and give the tariff's prices in their place.
  batchOptions: strictWith({ ...OPTIONS, contracts: text }),
  printOptions: z.extend(z.omit(strictWith({ ...OPTIONS, sort: text }), { formats: true }), {
    contracts: text,
    out: text.check(z.regex(/\.pdf$/i)),
  }),
  // A draft or another template is never published, so these two take only their own options.
  publishOptions: strictWith({
    indices: texts,
    language: OPTIONS.language,
    approvedBy: text,
    correct: text,
    unchanged: z.boolean(),
    backdate: z.boolean(),
    dryRun: z.boolean(),
  }),
  forecastOptions: strictWith({ indices: texts, language: OPTIONS.language, spread: text }),
  file: text,
  folder: text,
  billingOptions: strictWith({ date: text }),
  siteOptions: strictWith({ date: text, out: text.check(z.minLength(1)) }),
  importOptions: strictWith({ out: text, language: OPTIONS.language }),
  withdrawal: z.strictObject({ reason: text, approvedBy: text, requestedBy: z.optional(text) }),
  customer: strictWith(Object.fromEntries([...QUANTITIES, "group"].map((key) => [key, text]))),
  selection: strictWith({ select: texts, measure: text }),
};

export type Arguments = Partial<Record<keyof typeof SHAPES, unknown>>;

/** Throws a `TypeError`, since such a fault is the calling program's and not in the user's files. */
export function checkArguments(given: Arguments): void {
  for (const [name, value] of Object.entries(given)) {
    const [issue] = SHAPES[name as keyof typeof SHAPES].safeParse(value).error?.issues ?? [];
    if (!issue) continue;
    const place = [name, ...issue.path].join(".");
    if (issue.code === "unrecognized_keys") throw new TypeError(`${place} has no key "${issue.keys.join('", "')}"`);
    throw new TypeError(
      issue.code === "invalid_type" ? `${place} must be of type ${issue.expected}` : `${place} cannot have this value`,
    );
  }
}
