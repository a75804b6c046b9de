/** Gets one series from the service, in several pieces if the table is too large for one. */
import { findSeries } from "../series/load.ts";
import type { RawSeries, Table } from "../series/raw-series.ts";
import { tablesIn } from "../series/read-file.ts";
import { select } from "../series/select.ts";
import type { Series } from "../series/series.ts";
import { fail, type Problem, type Report } from "../values/diagnostic.ts";
import type { Wanted } from "./fetch-plan.ts";

export interface TableRequest {
  readonly table: string;
  /** Narrows the table to one code of one classifying variable. Without `code`, it only picks the variable. */
  readonly variable: string | undefined;
  readonly code: string | undefined;
  readonly firstYear: number;
  readonly lastYear: number;
}

/** Answers with a flat file, zipped or not. Throws an `InputError` for every other failure. */
export type GenesisService = (request: TableRequest) => Promise<Uint8Array | "too-large" | "nothing-found">;

export interface Download {
  readonly series: Series;
  /** Its codes and labels. */
  readonly raw: RawSeries;
}

export async function download(
  service: GenesisService,
  wanted: Wanted,
  years: Pick<TableRequest, "firstYear" | "lastYear">,
  report: Report,
): Promise<Download> {
  const { table, variable, query, span } = wanted;
  const code = variable && query.names.slice(0, 1).find((name) => /^[A-Z\d][A-Z\d.-]*$/.test(name));
  const piecesOf = async (firstYear: number, lastYear: number): Promise<Table[]> => {
    const reply = await service({ table, variable, code, firstYear, lastYear });
    if (reply === "nothing-found") return [];
    if (reply !== "too-large") {
      const tables = await tablesIn(`GENESIS ${table}`, reply);
      return tables.length > 0 && tables.every(({ isFlat }) => isFlat) ? tables : fail(NOT_A_FLAT_FILE, span);
    }
    if (firstYear >= lastYear) fail(tooLarge(table), span);
    const middle = Math.floor((firstYear + lastYear) / 2);
    return [...(await piecesOf(firstYear, middle)), ...(await piecesOf(middle + 1, lastYear))];
  };
  const tables = await piecesOf(years.firstYear, years.lastYear);
  if (tables.length === 0) fail(nothingFound(wanted), span);
  const series = findSeries(tables, query, report, span);
  return series.observations.length > 0 ? { series, raw: select(tables, query)[0] } : fail(nothingFound(wanted), span);
}

const NOT_A_FLAT_FILE: Problem = {
  code: "genesis-reply",
  message: { de: "Die Antwort von GENESIS ist keine Tabelle.", en: "The reply from GENESIS is not a table." },
  hint: { de: "Versuchen Sie es später noch einmal.", en: "Try again later." },
};

const tooLarge = (table: string): Problem => ({
  code: "genesis-too-large",
  message: {
    de: `Die Tabelle ${table} ist selbst für ein einzelnes Jahr zu groß für den Abruf.`,
    en: `Table ${table} is too large to fetch, even for a single year.`,
  },
  hint: {
    de: "Nennen Sie unter „genesis“ auch „variable“, dann wird nur Ihre Reihe abgerufen.",
    en: 'Give "variable" under "genesis" too, so that only your series is fetched.',
  },
});

const nothingFound = ({ table, query }: Wanted): Problem => ({
  code: "genesis-nothing-found",
  message: {
    de: `GENESIS findet in der Tabelle ${table} keine Werte für ${query.names.join(", ")}.`,
    en: `GENESIS finds no values for ${query.names.join(", ")} in table ${table}.`,
  },
  hint: {
    de: "Prüfen Sie in GENESIS-Online die Nummer der Tabelle, das Merkmal („variable“) und den Code.",
    en: 'Check the number of the table, the "variable" and the code in GENESIS-Online.',
  },
});
