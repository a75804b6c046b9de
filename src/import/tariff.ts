/** Writes the tariff as a person would: what rows share stands once, and German comments say what to do next. */
import { Document, isMap, isScalar } from "yaml";
import { statutoryRate } from "../engine/vat.ts";
import { parseUnit } from "../engine/units.ts";
import type { BILLING_KEYS } from "../tariff/billing.ts";
import type { NameOf } from "../tariff/key.ts";
import type { ROW_KEYS } from "../tariff/row.ts";
import { SECTOR_DATA } from "../tariff/sector.ts";
import { FORMAT_VERSION } from "../tariff/tariff.ts";
import { shortDay } from "../values/calendar-words.ts";
import { type Day, monthOf, yearOf } from "../values/day.ts";
import { nameOf } from "../values/files.ts";
import { spellRoundingStep } from "../values/rounding.ts";
import type { Clause, Variable } from "./clauses/clause.ts";
import type { Model } from "./model.ts";
import { billingOf } from "./prices/billing.ts";
import type { Entry, Part } from "./prices/entries.ts";
import { type NamedPrice, shortened } from "./prices/names.ts";
import type { Question } from "./question.ts";
import { spellQuestion } from "./question-text.ts";
import { awaitingFormula, type TiedRow, variablesOf } from "./tie.ts";

type Keys = Record<string, unknown>;
type RowKey = NameOf<typeof ROW_KEYS & typeof BILLING_KEYS>;

/** `paths` are the keys that name the other files. */
export function tariffText(model: Model, questions: readonly Question[], paths: Keys): string {
  const { sheet, facts, names, ties, parts } = model;
  const billing = billingOf(names.prices, sheet);
  const awaiting = awaitingFormula(model.read.clauses).filter(
    ({ name }) => !names.prices.some(({ id }) => id === name),
  );
  const variables = new Map([
    ...[...awaiting, ...variablesOf(ties)].map((variable) => [variable.name, variableKeys(model, variable)] as const),
    ...parts.map((part) => [names.idOf(part), partKeys(model, part)] as const),
  ]);
  const keys = {
    format: String(FORMAT_VERSION),
    decimal: "comma",
    questions: questions.length > 0 ? questions.map(spellQuestion) : undefined,
    title: facts.title,
    sector: facts.sector,
    supplier: { name: facts.supplier },
    ...paths,
    variables: variables.size > 0 ? variables : undefined,
    prices: new Map(names.prices.map((price) => [price.id, priceKeys(model, price, billing)])),
  };
  const document = new Document(keys, { schema: "failsafe", aliasDuplicateObjects: false });
  document.commentBefore = ` Eingelesen aus ${nameOf(sheet.file).replace(/\p{Cc}/gu, " ")}, mit den Preisen vom ${shortDay(facts.day)}.\n Zeilen mit # sind Kommentare und erscheinen nie auf dem Blatt.`;
  const comments: Readonly<Record<string, string>> = {
    questions:
      "Solange unter „questions“ eine Frage steht, gibt es nur Entwürfe. Mit der letzten entfällt auch der Schlüssel.",
    title: "",
    variables:
      ties.size > 0
        ? "Ein Wert mit Jahr oder Monat gilt nur dafür. Tragen Sie den nächsten darunter ein."
        : "Beträge, die das Blatt nennt, die aber niemand einzeln zahlt.",
    prices:
      billing.size > 0
        ? "„billed“ sagt, womit ein Preis in die Jahreskosten eingeht."
        : "Für Jahreskosten ergänzen Sie „billed“: Das alte Blatt legt nicht eindeutig fest, wer was zahlt.",
  };
  for (const { key } of isMap(document.contents) ? document.contents.items : []) {
    const comment = isScalar(key) ? comments[String(key.value)] : undefined;
    if (isScalar(key) && comment !== undefined)
      Object.assign(key, { spaceBefore: true, commentBefore: comment && ` ${comment}` });
  }
  const bases = new Set(variablesOf(ties).flatMap(({ name, isFixed }) => (isFixed ? [name] : [])));
  for (const section of [document.get("prices"), document.get("variables")])
    for (const { key } of isMap(section) ? section.items.slice(1) : [])
      if (isScalar(key)) key.spaceBefore = !bases.has(String(key.value));
  return document.toString({ lineWidth: 120 });
}

/** These stay with each row, even where all rows of a price have the same value. */
const OWN_KEYS: readonly string[] = ["net", "gross", "start", "with", "up_to"] satisfies RowKey[];

function priceKeys(model: Model, { id, label, rows }: NamedPrice, billing: ReadonlyMap<Entry, Keys>): Keys {
  const written = rows.map(({ entry }): Keys => ({
    unit: entry.unit,
    ...amountKeys(model, entry, id),
    vat: vatOf(model, entry),
    ...billing.get(entry),
  }));
  if (rows.length === 1) return { label, ...written[0] };
  const priced = written.filter((keys) => keys.text === undefined);
  const isShared = ([key, value]: [string, unknown]): boolean =>
    !OWN_KEYS.includes(key) && priced.every((keys) => JSON.stringify(keys[key]) === JSON.stringify(value));
  const shared = Object.fromEntries(Object.entries(priced[0] ?? {}).filter(isShared));
  const own = (keys: Keys = {}): Keys =>
    Object.fromEntries(
      Object.entries(keys).filter(([key, value]) => JSON.stringify(shared[key]) !== JSON.stringify(value)),
    );
  return {
    label,
    ...shared,
    rows: new Map(rows.map((row, at) => [row.key, { label: row.label, ...own(written[at]) }])),
  };
}

function amountKeys(model: Model, entry: Entry, priceId: string): Keys {
  const { given, spot } = entry;
  if (given === "text") return { text: spot.passage.text.slice(spot.start, spot.end) };
  const [net, gross] = [entry.net[0]?.amount.padded(2), entry.gross[0]?.amount.padded(2)];
  const grossKeys = {
    gross_round:
      net && gross && entry.rate && given !== "gross" && gross.places !== net.places ? String(gross.places) : undefined,
    gross_from: entry.isGrossFromExact ? "exact" : undefined,
  };
  const places = (usual = 2): string | undefined => {
    const own = (net ?? gross)?.places;
    return own === undefined || own === usual ? undefined : String(own);
  };
  if (given === "net") return { net: net?.toGerman(), ...grossKeys };
  if (given === "gross") return { gross: gross?.toGerman(), round: places(gross?.places) };
  if (given !== "clause")
    return {
      formula: `${given.of.map(model.names.idOf).join(" + ")} ${given.step}`.trim(),
      round: places(),
      ...grossKeys,
    };
  const [keys] = [...model.ties].flatMap(([clause, rows]) =>
    rows.filter((row) => row.entry === entry).map((row) => clauseKeys(model, clause, row, priceId)),
  );
  return { ...keys, ...grossKeys };
}

function clauseKeys(
  { facts: { day }, names }: Model,
  clause: Clause,
  { entry, base, result, rounding }: TiedRow,
  priceId: string,
): Keys {
  const printed = entry.net[0]?.amount ?? (result ? undefined : base?.amount);
  const steps = rounding.map(spellRoundingStep);
  const baseValue = base?.amount.toGerman() ?? toBeEntered(`${clause.base} ${names.idOf(entry)}`, day);
  return {
    symbol: clause.tex ?? (priceId === clause.symbol ? undefined : clause.symbol),
    formula: clause.formula,
    base: clause.base === `${priceId}0` ? undefined : clause.base,
    adjust: adjustOf(clause, day),
    round: steps.join() === "2" ? undefined : oneOrAll(steps),
    // The printed price holds for its own day, wherever the formula cannot be shown to give it.
    ...(printed && !result?.value.equals(printed.value) && { since: shortDay(day), start: printed.toGerman() }),
    with: clause.base && { [clause.base]: baseValue },
  };
}

/** A tariff has no way to leave a value blank. As a series that nobody has filled, it stops the next adjustment. */
const toBeEntered = (series: string, day: Day): Keys => ({ series, in_force: shortDay(day) });

const oneOrAll = (steps: readonly string[] | undefined): unknown => (steps?.length === 1 ? steps[0] : steps);

const adjustOf = ({ adjust }: Clause, day: Day): string | readonly string[] =>
  adjust ?? (day.endsWith("01-01") ? "yearly" : [shortDay(day).slice(0, 6)]);

function variableKeys({ facts: { day }, read, series }: Model, variable: Variable): unknown {
  const { name, label, symbol, unit, role, source, base, value, formula, window, isFixed } = variable;
  const about = { label, symbol, unit, role, source, base: base === `${name}0` ? undefined : base };
  if (formula) return { ...about, formula, round: oneOrAll(variable.round) };
  const digits = value?.amount.toGerman();
  if (series.some((each) => each.variable === variable))
    return { ...about, series: name, window, round: String(value?.amount.places) };
  if (isFixed && digits && ![window, ...Object.values(about)].some(Boolean)) return digits;
  if (isFixed) return digits ? { ...about, value: digits, window } : { ...about, ...toBeEntered(name, day) };
  if (!digits)
    return { ...about, series: name, ...(window ? { window, round: oneOrAll(variable.round) } : { in_force: "d" }) };
  const schedules = read.clauses
    .filter(({ variables }) => variables.includes(variable))
    .map((clause) => adjustOf(clause, day));
  const periods = schedules.every((each) => each === "yearly")
    ? [String(yearOf(day))]
    : [...schedules, "monthly"].map((each) => lastAdjustedIn(each, day));
  return { ...about, value: new Map(periods.map((period) => [period, digits])), window };
}

const MONTHS_BETWEEN: Readonly<Record<string, number>> = { yearly: 12, "half-yearly": 6, quarterly: 3 };

/** The month of the last adjustment on or before `day`, such as `10/2025`. */
function lastAdjustedIn(adjust: string | readonly string[], day: Day): string {
  const now = monthOf(day);
  const months =
    typeof adjust === "string"
      ? [now - ((now - 1) % (MONTHS_BETWEEN[adjust] ?? 1))]
      : adjust.map((each) => Number(each.split(".")[1]));
  const past = months.filter((month) => month <= now);
  return `${String(Math.max(...(past.length > 0 ? past : months))).padStart(2, "0")}/${yearOf(day) - (past.length > 0 ? 0 : 1)}`;
}

function partKeys({ names }: Model, { spot, sumOf, restOf }: Part): Keys {
  const formula = sumOf?.map(names.idOf).join(" + ") ?? restOf?.map(names.idOf).join(" - ");
  const amount = formula ? { formula, round: String(spot.amount.places) } : { value: spot.amount.toGerman() };
  return { label: shortened(spot.label) || undefined, unit: spot.unit || undefined, ...amount };
}

/** Prefers a VAT class to a rate, because a class follows changes in the law. The sector's own class is left out. */
function vatOf({ facts: { sector, day } }: Model, { rate, unit, given, noun = "" }: Entry): string | undefined {
  if (given === "text") return undefined;
  if (!rate) return "none";
  const { vat: usual, per } = SECTOR_DATA[sector];
  const fitting = ([usual, "standard", "reduced"] as const).filter(
    (each) => each && each !== "none" && statutoryRate(each, day)?.value.equals(rate.value),
  );
  const isSupply =
    /mengenpreis|arbeitspreis/i.test(noun) ||
    parseUnit(unit).per.some((part) => [...per, "month", "year"].includes(part));
  if (!isSupply && fitting.includes("standard")) return usual === "standard" ? undefined : "standard";
  const isDefault =
    usual &&
    fitting[0] === usual &&
    (fitting.includes("standard") || parseUnit(unit).per.some((part) => per.includes(part)));
  return isDefault ? undefined : (fitting[0] ?? rate.toGerman());
}
