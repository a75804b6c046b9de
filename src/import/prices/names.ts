/** Groups the rows into prices, and gives each an id and a label that tell it from its neighbours. */
import { canonicalName } from "../../formula/names.ts";
import { groupBy } from "../../values/group.ts";
import type { Entry, Part, Prices } from "./entries.ts";
import type { Spot } from "./spot.ts";
import { bareLabel } from "./words.ts";

export interface NamedPrice {
  readonly id: string;
  readonly label: string;
  readonly rows: readonly NamedRow[];
}

export interface NamedRow {
  readonly entry: Entry;
  /** Empty where the price is its own single row. */
  readonly key: string;
  readonly label: string;
}

export interface Names {
  readonly prices: readonly NamedPrice[];
  /** As a template and a formula spell it. */
  readonly idOf: (subject: Entry | Part) => string;
}

/** What a clause calls the rows that it gives. */
type Clause = { readonly symbol: string; readonly label?: string };
type Ties = ReadonlyMap<Clause, readonly { readonly entry: Entry }[]>;

const LONGEST_LABEL = 100;
const FILLER =
  /^(?:der|die|das|des|den|dem|eine?[mnrs]?|für|und|oder|je|pro|bei|von|im|in|am|an|zu[mr]?|nach|auf|gem|inkl|qn)$/;
const SPELLINGS: Readonly<Record<string, string>> = {
  ä: "ae",
  ö: "oe",
  ü: "ue",
  ß: "ss",
  "≥": " ab ",
  ">": " ueber ",
  "<": " unter ",
  "≤": " bis ",
};

/** `reserved` are the names of the clauses' variables. */
export function nameAll({ entries, parts }: Prices, ties: Ties, reserved: readonly string[]): Names {
  const unique = uniqueAmong(reserved);
  const clauseWith = (fits: (tied: Entry) => unknown): Clause | undefined =>
    [...ties].find(([, rows]) => rows.some(({ entry }) => fits(entry)))?.[0];
  const familyOf = (entry: Entry): Clause | undefined =>
    clauseWith((tied) => tied === entry) ??
    clauseWith(({ noun }) => noun && noun === entry.noun && entry.spot.table && typeof entry.given !== "object");
  const keyOf = (entry: Entry): unknown =>
    familyOf(entry) ??
    (typeof entry.given === "object" ? `${entry.noun}/${entry.unit}` : (entry.noun ?? entry.spot.table ?? entry));
  const ids = new Map<Entry | Part, string>();
  const prices = groupBy(entries, keyOf).map((group): NamedPrice => {
    const [first] = group;
    const family = familyOf(first);
    const name =
      family?.label ??
      first.noun ??
      shortened((group.length > 1 && titleOf(first)) || first.spot.label || first.spot.head || "Preis");
    const inUnit = typeof first.given === "object" && first.given.step ? ` ${first.unit.split("/").at(-1)}` : "";
    const id = unique(family?.symbol ?? nameFrom(wordsOf(name + inUnit)));
    const rows = rowsOf(group, name);
    for (const { entry, key } of rows) ids.set(entry, key ? `${id}.${key}` : id);
    return { id, label: rows.length > 1 ? name : (rows[0]?.label ?? name), rows };
  });
  for (const same of groupBy(parts, ({ spot }) => nameFrom(wordsOf(nameOfPart(spot))))) {
    const rest = telling(same.map(({ spot }) => wordsOf(`${spot.label} ${spot.head} ${spot.unit.split("/").at(-1)}`)));
    for (const [at, part] of same.entries())
      ids.set(part, unique([nameFrom(wordsOf(nameOfPart(part.spot))), ...(rest[at] ?? []).slice(0, 1)].join("_")));
  }
  return { prices, idOf: (subject) => ids.get(subject) ?? "" };
}

const nameOfPart = ({ side, label }: Spot): string => (side === "tax" ? `Umsatzsteuer ${label}` : label);

const titleOf = ({ spot }: Entry): string =>
  [spot.group, ...spot.above]
    .map(bareLabel)
    .find((text) => text && text.length < LONGEST_LABEL / 2 && !/\d{4}/.test(text)) ?? "Preise";

function rowsOf(group: readonly Entry[], name: string): NamedRow[] {
  const titles = telling(
    group.map(({ spot }) => spot.above.filter((text) => text.length < LONGEST_LABEL / 2).map(bareLabel)),
  );
  const levels = group.map(({ spot, unit }, at) => {
    const [near, far] = titles[at] ?? [];
    return [spot.label, spot.head, spot.group, near, far, unit];
  });
  // The wider surroundings are named only as far as it takes to tell the rows apart.
  let labels = group.map((): string[] => []);
  for (let level = 0; level < 6 && (level < 3 || new Set(labels.map(String)).size < labels.length); level++) {
    const texts = levels.map((each) => each[level] ?? "");
    if (new Set(texts).size > 1) labels = labels.map((label, at) => [...label, texts[at] ?? ""].filter(Boolean));
  }
  const isShared = (label: readonly string[]): boolean => labels.filter(([first]) => first === label[0]).length > 1;
  const words = labels.map((label) => wordsOf(isShared(label) ? label.join(" ") : (label[0] ?? "")));
  const keys = telling(words, /^\d/).map((key, at) => (/^(?:\d\d?|i+)$/.test(key.join()) ? words[at]?.slice(-2) : key));
  const unique = uniqueAmong([]);
  const keyAt = (at: number): string => (keys[at] ?? []).slice(0, 4).join("_");
  return group.map((entry, at) => ({
    entry,
    key: group.length > 1 ? unique(keyAt(at).replace(/_(?:bis|ab|ueber)$/, "") || "allgemein") : "",
    label: shortened([...new Set(labels[at])].join(", ") || entry.spot.label || name),
  }));
}

/** Of each list, the words that not all share, and those that are `kept`. */
const telling = (lists: readonly string[][], kept?: RegExp): string[][] =>
  lists.map((words) =>
    [...new Set(words)].filter((word) => kept?.test(word) || !lists.every((other) => other.includes(word))),
  );

function wordsOf(text: string): string[] {
  const words = text
    .toLowerCase()
    .replace(/(?<=\d)\.(?=\d)/g, "")
    .replace(/(?<=\d),(?=\d)/g, "_")
    .split(/[^\p{L}\p{N}_≥≤<>]+/u);
  const spelt = words
    .filter((word) => !FILLER.test(word))
    .join(" ")
    .replace(/[äöüß≥≤<>]/g, (letter) => SPELLINGS[letter] ?? "");
  return spelt
    .normalize("NFKD")
    .replace(/[^\w ]/g, "")
    .split(" ")
    .filter(Boolean);
}

const nameFrom = (words: readonly string[]): string =>
  words
    .slice(0, 2)
    .join("_")
    .replace(/^(?![a-z])_?/, "betrag_")
    .replace(/_$/, "");

export const shortened = (text: string): string =>
  text.length > LONGEST_LABEL
    ? `${text.slice(0, LONGEST_LABEL).replace(/(?<=\p{Ll}{4})\. .*|[\s,(]*\S*$/u, "")}`
    : text;

function uniqueAmong(reserved: readonly string[]): (name: string) => string {
  const taken = new Set(["min", "max", "round", "trunc", "previous", ...reserved].map(canonicalName));
  return (name) => {
    let free = name;
    for (let count = 2; taken.has(canonicalName(free)); count++) free = `${name}_${count}`;
    taken.add(canonicalName(free));
    return free;
  };
}
