/** What the form shows beside a field while someone types or picks. */
import { balanceOf } from "../../engine/balance.ts";
import { referencesOf } from "../../formula/expression.ts";
import { parseFormula } from "../../formula/parse.ts";
import { notationOf } from "../../sheet/wording/notation.ts";
import { symbolOf } from "../../sheet/wording/symbols.ts";
import { readSoundPart } from "../../tariff/read.ts";
import { lastAdjustment } from "../../tariff/schedule.ts";
import { Report } from "../../values/diagnostic.ts";
import type { Files } from "../../values/files.ts";
import { amountOrFail, decimalSignOf } from "../../values/numerals.ts";
import { openDespiteFaults } from "../open.ts";
import { listSeries, type SeriesEntry, seriesEntry } from "../series.ts";
import type { World } from "../world.ts";
import { Draft, type FormRequest } from "./draft.ts";
import { namesIn } from "./names.ts";

export interface Drawn {
  readonly mathml: string;
  /** With every index at its base value, in percent. Absent where the engine finds nothing to weigh. */
  readonly weights: string | undefined;
  readonly unknown: readonly string[];
}

export async function drawFormula(world: World, request: FormRequest & { readonly text: string }): Promise<Drawn> {
  const { tariff, date, path, text } = request;
  const formula = parseFormula(text, {
    locate: () => ({ file: tariff }),
    readAmount: (digits) => amountOrFail(digits, decimalSignOf(digits) ?? "comma"),
  });
  const engine = await openDespiteFaults(world, tariff, { draft: true, trusting: true }, new Report());
  const scope = engine?.tariff ?? { variables: new Map(), rows: new Map() };
  const rows = path[0] === "prices" ? (engine?.tariff.prices.find(({ id }) => id === path[1])?.rows ?? []) : [];
  const row = rows.find(({ id }) => id === `${path[1]}.${path[3]}`) ?? rows[0];
  const isClause = path.at(-1) === "formula" && !path.includes("with");
  const balance =
    engine && row && isClause ? balanceOf(engine, row, formula, lastAdjustment(row, date) ?? date) : undefined;
  const { tex, spoken } = notationOf(formula, { reference: (each) => symbolOf(scope, row, each) });
  const { mathmlOf } = await import("../../math/mathml.ts");
  const known = namesIn(new Draft(world.files, request));
  return {
    mathml: mathmlOf(tex, { label: spoken }),
    weights: balance === "sound" ? "100" : balance?.percent.toGerman(),
    unknown: [...new Set(referencesOf(formula).map(({ name }) => name))].filter(
      (name) => !name.includes(".") && !known.includes(name),
    ),
  };
}

export async function seriesOf(files: Files, tariff: string): Promise<SeriesEntry[]> {
  const paths = readSoundPart(files, tariff, new Report()).indices.map(({ path }) => path);
  return paths.length === 0 ? [] : (await listSeries(files, paths)).series.map(seriesEntry);
}
