import type { Fetched, FetchedRevision } from "../../app/fetch.ts";
import { diskFiles } from "../../host/disk.ts";
import { GENESIS_ADDRESS, readAddress } from "../../host/genesis-address.ts";
import { today } from "../../host/today.ts";
import { writeWhole } from "../../host/write.ts";
import { yearOf } from "../../values/day.ts";
import { type Localized, placeOf, Report } from "../../values/diagnostic.ts";
import type { Subcommand } from "../command.ts";
import { wholeNumber } from "../options.ts";
import type { Terminal } from "../terminal.ts";
import { textTable } from "../text-table.ts";

interface Options {
  readonly since?: number;
  readonly timeout?: number;
  readonly acceptRevisions?: boolean;
}

const FIRST_YEAR = 2000;
const TIMEOUT_SECONDS = 120;

export const fetchCommand: Subcommand = {
  name: "fetch",
  de: "holt neue Indexwerte von GENESIS-Online; das Token steht in GENESIS_TOKEN",
  en: "get new index values from GENESIS-Online; the token is in GENESIS_TOKEN",
  inputs: [
    { flags: "<tariffs...>", de: "Tarifdateien", en: "tariff files" },
    {
      flags: "--since <year>",
      read: wholeNumber("--since", 1900, yearOf(today())),
      de: `erstes Jahr (sonst ${FIRST_YEAR})`,
      en: `the first year (default ${FIRST_YEAR})`,
    },
    { flags: "--accept-revisions", de: "revidierte Werte übernehmen", en: "take over revised values" },
    {
      flags: "--timeout <seconds>",
      read: wholeNumber("--timeout", 1, 3600),
      de: `Wartezeit je Anfrage (sonst ${TIMEOUT_SECONDS})`,
      en: `how long to wait for a reply (default ${TIMEOUT_SECONDS})`,
    },
  ],
  run: fetchAll,
};

async function fetchAll(terminal: Terminal, tariffs: readonly string[], options: Options): Promise<void> {
  const { fetchSeries } = await import("../../app/fetch.ts");
  const { genesisService } = await import("../../host/genesis.ts");
  const { since: firstYear = FIRST_YEAR, timeout: timeoutSeconds = TIMEOUT_SECONDS, acceptRevisions = false } = options;
  const address = readAddress(process.env.GENESIS_URL || GENESIS_ADDRESS);
  const service = genesisService({ address, token: process.env.GENESIS_TOKEN, timeoutSeconds });
  const outside = { files: diskFiles, service, write: writeWhole };
  const settings = { firstYear, lastYear: yearOf(today()), acceptRevisions };
  const report = new Report();
  const shown = new Set<string>();
  for (const tariff of tariffs) {
    const results = await fetchSeries(outside, tariff, settings, report).catch(report.absorb);
    for (const result of results ?? []) {
      const isOpen = result.revisions.some(({ outcome }) => outcome !== "accepted");
      if (!shown.has(result.path) || isOpen) terminal.print(summary(result, terminal));
      shown.add(result.path);
      if (isOpen) process.exitCode = 1;
    }
  }
  report.throwIfErrors();
  terminal.diagnose(report.diagnostics);
}

function summary({ series, path, added, revisions }: Fetched, terminal: Terminal): string {
  const [name, latest] = [[series.name, series.base].filter(Boolean).join(" "), series.observations.at(-1)?.period];
  const range = [...new Set([added[0]?.period, added.at(-1)?.period])].join(" .. ");
  const news =
    added.length > 0
      ? { de: `${added.length} neu (${range})`, en: `${added.length} new (${range})` }
      : { de: `nichts Neues, zuletzt ${latest}`, en: `nothing new, the latest is ${latest}` };
  const rows = revisions.map((revision) => [
    `  ${revision.after.period}`,
    revision.before.amount.toGerman(),
    "→",
    revision.after.amount.toGerman(),
    terminal.say(outcomeOf(revision)),
  ]);
  return [textTable([[`${name}: ${terminal.say(news)}`, path]], "ll"), textTable(rows, "lrlrl")].join("\n").trimEnd();
}

function outcomeOf({ outcome, before }: FetchedRevision): Localized {
  switch (outcome) {
    case "accepted":
      return { de: "revidiert, übernommen", en: "revised, taken over" };
    case "kept":
      return {
        de: "revidiert; der alte Wert bleibt, bis Sie --accept-revisions angeben",
        en: "revised; the old value stays until you pass --accept-revisions",
      };
    case "foreign":
      return {
        de: `weicht von Ihrer Datei ab; der alte Wert bleibt, bis Sie ${placeOf(before.span)} ändern`,
        en: `differs from your file; the old value stays until you change ${placeOf(before.span)}`,
      };
  }
}
