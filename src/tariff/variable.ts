/** The keys of a variable. */
import * as z from "zod/mini";
import { isVariableName } from "../formula/names.ts";
import type { Amount } from "../values/amount.ts";
import { fail, mapAll, type Span, warning } from "../values/diagnostic.ts";
import type { Period } from "../values/period.ts";
import { notADateOrPeriod } from "./dated.ts";
import { Fields } from "./fields.ts";
import {
  internal,
  type Readable,
  type Reading,
  recorded,
  term,
  valueIn,
  type Values,
  valuesFrom,
  writeKeys,
} from "./key.ts";
import * as is from "./key-types.ts";
import { childOf, type Entry, entriesOf } from "./node.ts";
import * as problems from "./problems.ts";
import { weights } from "./weights.ts";
import { parseAbsolutePeriod, readRelativeDay, readWindow, spellRelativePeriod, spellWindow } from "./window.ts";

const baseYear = is.scalar(
  ({ text, span }) => /^(\d{4})(\s*=\s*100)?$/.exec(text)?.[1] ?? fail(problems.notABaseYear(text), span),
);

const relativeDay = is.scalar(
  (node) => ({ day: readRelativeDay(node), span: node.span }),
  ({ day }) => spellRelativePeriod(day),
);

const seriesNames = { ...is.mostlyOne(is.list(is.text, problems.NO_SERIES_NAME)), control: "series" } as const;

const amountsByPeriod: Readable<ReadonlyMap<Period, Amount>> = {
  schema: is.mapSchema(is.SCALAR),
  read: (node, { numbers }) =>
    new Map(
      mapAll(entriesOf(node), ({ key, keySpan, node: value }) => [
        parseAbsolutePeriod(key) ?? fail(notADateOrPeriod(key), keySpan),
        numbers.amount(value),
      ]),
    ),
};

const GENESIS_KEYS = {
  table: internal(is.text, {
    required: "in each file",
    label: "Tabelle",
    form: "first",
    de: "Die Nummer der Tabelle, etwa 61111-0006.",
    en: "The table's number, such as 61111-0006.",
  }),
  variable: internal(is.text, {
    label: "Merkmal",
    form: "first",
    de: "Das Merkmal, das den Code der Reihe enthält, etwa CC13B1.",
    en: "The classifying variable that holds the series' code, such as CC13B1.",
  }),
};

const genesis = is.converted(is.mapping(GENESIS_KEYS, "table"), ({ table, variable }, node) => ({
  table,
  variable,
  span: (childOf(node, "table") ?? node).span,
}));

/** These do not enter the value. A variable under `with` takes them from the one that it hides. */
export const DESCRIPTION_KEYS = {
  label: recorded("if printed", is.wording, {
    label: "Bezeichnung",
    form: "first",
    de: "Die Bedeutung, wie gedruckt.",
    en: "What the symbol means, as the sheet prints it.",
  }),
  unit: recorded("public", is.text, {
    label: "Einheit",
    form: "first",
    de: "Etwa ct/kWh. Ein Index hat keine.",
    en: "Such as ct/kWh. An index has none.",
  }),
  symbol: recorded("public", is.symbol, {
    label: "Formelzeichen",
    de: "TeX für einen Namen, der es braucht.",
    en: "TeX for a name that needs it, such as \\eta_{Netz}.",
  }),
  role: term("public", is.choice("market", "fuel", "cost"), {
    label: "Element",
    form: "first",
    words: { market: "Markt", fuel: "Brennstoffkosten", cost: "Sonstige Kosten" },
    de: "Das Element nach § 24 Abs. 4 AVBFernwärmeV: Markt, Brennstoff oder sonstige Kosten.",
    en: "The element of § 24 Abs. 4 AVBFernwärmeV that it belongs to. Fuel is a cost. It names the braces in the formula and gives the fuel share.",
  }),
  source: term("if printed", is.dated(is.text), {
    label: "Quelle",
    form: "first",
    de: "Wo Kunden den Wert finden.",
    en: "Where a customer can look the value up.",
  }),
};

/** These say how the value is read from a series. */
export const SERIES_KEYS = {
  series: term("public", is.dated(seriesNames), {
    displaces: ["formula", "value"],
    label: "Reihe",
    form: "first",
    de: "Eine Spaltenüberschrift oder ein GENESIS-Code; {x} und {q} sind Jahr und Quartal der Anpassung.",
    en: "A column heading or GENESIS code; in THE-Cal-{x}, {x} is the adjustment's year (also {x+1}), and {q} its quarter.",
  }),
  measure: term("public", is.text, {
    needs: "series",
    mayBeUnstated: true,
    label: "Wertspalte",
    de: "Wählt eine von mehreren Wertspalten eines Downloads.",
    en: "Picks among several value columns of a download.",
  }),
  index_base: term("public", is.dated(baseYear), {
    as: "indexBase",
    label: "Basisjahr",
    de: "Das Basisjahr, das die Daten haben müssen, etwa 2021.",
    en: "The base year that the data must be on, such as 2021.",
  }),
  window: term("public", is.dated({ ...is.scalar(readWindow, spellWindow), control: "window" }), {
    displaces: ["in_force"],
    label: "Zeitraum",
    form: "first",
    de: "Die Monate, Quartale oder Jahre, über die gemittelt wird.",
    en: 'The arithmetic mean from the start of one period to the end of another, such as "10/x-2 .. 09/x-1" or "m-6 .. m-4", or over one period.',
  }),
  in_force: term("public", relativeDay, {
    as: "inForce",
    excludes: ["window"],
    displaces: ["window", "weights", "min_days"],
    label: "Stichtag",
    words: { d: "Tag der Anpassung" },
    de: "Nimmt den Wert, der an diesem Tag gilt. 01.07.x-1 ist der 1. Juli des Vorjahres.",
    en: 'Takes the last value that starts on or before this day, such as "d" or "01.07.x-1", as for wage scales and list prices.',
  }),
  weights: term("public", weights, {
    needs: "window",
    label: "Gewichte",
    de: "Gewichte für das Mittel: nach Monaten, oder eines für jeden Zeitraum.",
    en: "Weights for the mean: by month (Jan: 170), or a list with one for each period.",
  }),
  min_days: term("public", is.wholeNumber(1, 31), {
    as: "minDays",
    needs: "window",
    mayBeUnstated: true,
    title: { de: "Mindestzahl der Tageswerte", en: "least number of days" },
    label: "Mindestzahl der Tageswerte",
    de: "Wie viele Tageswerte jeder Monat haben muss. Vorgabe: die Hälfte der üblichen.",
    en: "How many days of a daily series each month must have. Default: half as many as its other months.",
  }),
};

export const VARIABLE_KEYS = {
  ...DESCRIPTION_KEYS,
  base: recorded("public", is.name, {
    label: "Basiswert",
    de: "Der Name ihres Basiswerts. Vorgabe: der eigene Name und 0.",
    en: "The name of its base value. Default: its own name and 0.",
  }),
  value: term("public", is.dated(is.amount), {
    displaces: ["formula"],
    label: "Wert",
    form: "first",
    de: "Eine Zahl. Unter einem Datum gilt sie ab dann, unter einem Zeitraum nur für diesen.",
    en: "A number. Under a date it holds from then on, and under a period for that period only.",
  }),
  formula: term("public", is.dated(is.formula), {
    excludes: ["value", "series", "window", "in_force"],
    displaces: ["value", ...Object.keys(SERIES_KEYS)],
    label: "Formel",
    de: "Eine Formel aus anderen Variablen.",
    en: "A formula over other variables.",
  }),
  ...SERIES_KEYS,
  confirmed: internal(amountsByPeriod, {
    label: "Bestätigte Werte",
    de: "Auffällige Werte, die stimmen, je Zeitraum wiederholt, etwa 09/2025: 1010,5.",
    en: "Doubtful values that are true, repeated by period, such as 09/2025: 1010,5.",
  }),
  round: term("public", is.rounding, {
    as: "rounding",
    label: "Rundung",
    words: is.ROUNDING_WORDS,
    de: "Wie der Wert gerundet wird. Vorgabe: gar nicht.",
    en: `${is.ROUNDING_HELP} Default: not rounded.`,
  }),
  genesis: internal(genesis, {
    label: "GENESIS",
    de: "Die Tabelle, aus der die Reihe abgerufen wird.",
    en: 'The GENESIS table from which "fetch" gets the series.',
  }),
};

/** Its value is `value` if it has one, else `formula`, else `series` read by `window` or `inForce`. */
export interface Variable extends Values<typeof VARIABLE_KEYS> {
  readonly name: string;
  readonly span: Span;
  /** The name of its base value, which need not exist. */
  readonly base: string;
}

// A number, or a map from dates to numbers, is short for `value`.
const DATES = z.record(z.string().check(z.regex(/^(\d|Q\d\/)/)), is.SCALAR);

const schema = z.union([is.SCALAR, is.mapping(VARIABLE_KEYS).schema, DATES]);

/** By canonical name. */
export const variables = is.named({ keys: VARIABLE_KEYS, schema }, readVariable, writeVariable);

function readVariable({ key: name, keySpan, node }: Entry, reading: Reading): Variable {
  if (!isVariableName(name)) fail(problems.badVariableName(name), keySpan);
  const fields = new Fields(VARIABLE_KEYS, node, reading);
  const values = fields.values();
  const isRead = fields.has("window") || fields.has("in_force");
  if (fields.has("series") && !isRead) fields.miss("window", problems.SERIES_NEEDS_WINDOW);
  if (isRead && !fields.has("series") && !fields.has("value")) fields.miss("series");
  if (fields.has("round") && fields.has("value") && !fields.has("series"))
    reading.report.add(warning(problems.ROUND_WITHOUT_EFFECT, fields.spanOf("round")));
  return fields.finish({ ...values, name, span: keySpan, base: values.base ?? `${name}0` });
}

const statedBase = ({ name, base }: Variable): string | undefined => (base === `${name}0` ? undefined : base);

function writeVariable(variable: Variable): unknown {
  return writeKeys(VARIABLE_KEYS, { ...variable, base: statedBase(variable) });
}

/** `variable`, with the description and the base of the variable that it hides, unless it has its own. */
export function describedLike(hidden: Variable, variable: Variable): Variable {
  const description = valuesFrom(
    DESCRIPTION_KEYS,
    (key, name) => valueIn(variable, key, name) ?? valueIn(hidden, key, name),
  );
  return { ...variable, ...description, base: statedBase(variable) ?? hidden.base };
}

type Variables = ReadonlyMap<string, Variable>;

export const describedBy = (hidden: Variables, own: Variables): Variables =>
  new Map(Array.from(own, ([name, variable]) => [name, describedLike(hidden.get(name) ?? variable, variable)]));
