/** What can be wrong with the way a tariff names a series. Each message lists what it could say instead. */
import { distance } from "fastest-levenshtein";
import type { Problem } from "../values/diagnostic.ts";
import { fold, spellingsOf } from "./names.ts";
import { isRate, mainFacetOf, queryFor } from "./naming.ts";
import type { RawSeries, Table } from "./raw-series.ts";
import type { SeriesQuery } from "./series.ts";

const MOST_LISTED = 8;

const spell = ({ names, measure }: SeriesQuery): string => [...names, ...(measure ? [measure] : [])].join(", ");

function listed(candidates: readonly RawSeries[]): string {
  const lines = new Set<string>();
  for (const series of candidates) {
    if (lines.size === MOST_LISTED) return `${[...lines].join("; ")}; …`;
    const [{ names, measure }, { label }] = [queryFor(series), mainFacetOf(series)];
    const name = names.length > 1 ? `[${names.join(", ")}]` : names.join();
    const remarks = [label && !name.includes(label) && label, measure && `measure: ${measure}`].filter(Boolean);
    lines.add(remarks.length > 0 ? `${name} (${remarks.join(", ")})` : name);
  }
  return [...lines].join("; ");
}

/** A name that contains what was typed is as near as one slip. */
function remoteness({ names, measure }: SeriesQuery, { facets }: RawSeries): number {
  const spellings = facets.flatMap(spellingsOf);
  const edits = (typed: string): number[] =>
    spellings.map((name) => (name !== typed && name.includes(typed) ? 1 : distance(typed, name)));
  return [...names, ...(measure ? [measure] : [])].reduce((sum, name) => sum + Math.min(...edits(fold(name))), 0);
}

export function unknownSeries(query: SeriesQuery, tables: readonly Table[]): Problem {
  const ranked = tables
    .flatMap(({ series }) => series)
    .map((series) => ({ series, edits: remoteness(query, series) + (isRate(series) ? 0.5 : 0) }))
    .sort((one, other) => one.edits - other.edits);
  const choice = listed(ranked.map(({ series }) => series));
  return {
    code: "unknown-series",
    message: {
      de: `Die Reihe „${spell(query)}“ steht in keiner Indexdatei.`,
      en: `No index file has the series "${spell(query)}".`,
    },
    hint: choice
      ? {
          de: `Am nächsten kommen: ${choice} („preisblatt series DATEI“ zeigt alle).`,
          en: `The nearest are: ${choice}. "preisblatt series FILE" lists them all.`,
        }
      : {
          de: "Legen Sie eine Datei mit ihren Werten dorthin, wohin „indices“ zeigt.",
          en: 'Put a file with its values where "indices" points.',
        },
  };
}

export const noIndices = (query: SeriesQuery): Problem => ({
  code: "no-indices",
  message: {
    de: `Für die Reihe „${spell(query)}“ braucht der Tarif Indexdateien, er nennt aber keine.`,
    en: `The tariff needs index files for the series "${spell(query)}", but names none.`,
  },
  hint: {
    de: "Ergänzen Sie die Indexwerte (mit --indices oder einer Zeile wie „indices: [indices.csv]“).",
    en: 'Add a line such as "indices: [indices.csv]", or pass --indices.',
  },
});

export const severalFit = (query: SeriesQuery, candidates: readonly RawSeries[]): Problem => ({
  code: "ambiguous-series",
  message: {
    de: `Auf „${spell(query)}“ passen mehrere Reihen.`,
    en: `Several series fit "${spell(query)}".`,
  },
  hint: {
    de: `Wählen Sie mit „series“ und „measure“ eine davon: ${listed(candidates)}.`,
    en: `Pick one with "series" and "measure": ${listed(candidates)}.`,
  },
});

export const wrongBase = (query: SeriesQuery, stated: readonly string[]): Problem => ({
  code: "wrong-base-year",
  message: {
    de: `Der Tarif verlangt „${spell(query)}“ auf Basis ${query.indexBase}, die Daten stehen aber auf ${stated.join(" und ")}.`,
    en: `The tariff demands "${spell(query)}" on base ${query.indexBase}, but the data is on ${stated.join(" and ")}.`,
  },
  hint: {
    de: "Verwenden Sie Daten auf der Basis des Tarifs, oder stellen Sie den Basiswert und „index_base“ gemeinsam um.",
    en: 'Use data on the base of the tariff, or move the base value and "index_base" to the new base together.',
  },
});

export const notAnIndex = (query: SeriesQuery): Problem => ({
  code: "wrong-base-year",
  message: {
    de: `Der Tarif verlangt „${spell(query)}“ auf Basis ${query.indexBase}, die Daten sind aber Prozentwerte.`,
    en: `The tariff demands "${spell(query)}" on base ${query.indexBase}, but the data is in percent.`,
  },
  hint: {
    de: "Verwenden Sie den Index selbst, nicht seine Veränderungsraten.",
    en: "Use the index itself, not its rates of change.",
  },
});

export const severalBases = (query: SeriesQuery, stated: readonly string[]): Problem => ({
  code: "mixed-base-years",
  message: {
    de: `Die Reihe „${spell(query)}“ liegt auf mehreren Basisjahren vor: ${stated.join(" und ")}.`,
    en: `The series "${spell(query)}" is there on several base years: ${stated.join(" and ")}.`,
  },
  hint: {
    de: "Nennen Sie mit „index_base“ das Basisjahr, auf dem der Basiswert des Tarifs steht.",
    en: 'State with "index_base" the base year that the base value of the tariff is on.',
  },
});

export const unstatedBase = (query: SeriesQuery, stated: readonly string[]): Problem => ({
  ...severalBases(query, stated),
  hint: {
    de: `Eine Datei nennt kein Basisjahr. Schreiben Sie es in die Überschrift der Spalte: „${query.names[0]} (${stated.at(-1)})“.`,
    en: `One file states no base year. Write it into the heading of the column: "${query.names[0]} (${stated.at(-1)})".`,
  },
});
