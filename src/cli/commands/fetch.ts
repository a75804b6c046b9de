import type { Command } from "commander";
import type { Fetched, FetchedRevision } from "../../app/fetch.ts";
import { diskFiles } from "../../host/disk.ts";
import { today } from "../../host/today.ts";
import { writeWhole } from "../../host/write.ts";
import { yearOf } from "../../values/day.ts";
import { fail, type Localized, placeOf, Report } from "../../values/diagnostic.ts";
import type { Terminal } from "../terminal.ts";
import { textTable } from "../text-table.ts";

interface Options {
  readonly since?: number;
  readonly timeout?: number;
  readonly acceptRevisions?: boolean;
}

const FIRST_YEAR = 2000;
const TIMEOUT_SECONDS = 120;

export function defineFetch(program: Command, terminal: Terminal): void {
  const thisYear = yearOf(today());
  program
    .command("fetch")
    .description(
      terminal.say({
        de: "holt neue Indexwerte von GENESIS-Online; das Token steht in GENESIS_TOKEN",
        en: "get new index values from GENESIS-Online; the token is in GENESIS_TOKEN",
      }),
    )
    .argument("<tariffs...>", terminal.say({ de: "Tarifdateien", en: "tariff files" }))
    .option(
      "--since <year>",
      terminal.say({ de: `erstes Jahr (sonst ${FIRST_YEAR})`, en: `the first year (default ${FIRST_YEAR})` }),
      (text) => readWhole("--since", text, 1900, thisYear),
    )
    .option("--accept-revisions", terminal.say({ de: "revidierte Werte übernehmen", en: "take over revised values" }))
    .option(
      "--timeout <seconds>",
      terminal.say({
        de: `Wartezeit je Anfrage (sonst ${TIMEOUT_SECONDS})`,
        en: `how long to wait for a reply (default ${TIMEOUT_SECONDS})`,
      }),
      (text) => readWhole("--timeout", text, 1, 3600),
    )
    .action((tariffs: string[], options: Options) => fetchAll(tariffs, options, thisYear, terminal));
}

async function fetchAll(
  tariffs: readonly string[],
  options: Options,
  lastYear: number,
  terminal: Terminal,
): Promise<void> {
  const [{ fetchSeries }, { genesisService }, { GENESIS_ADDRESS, readAddress }] = await Promise.all([
    import("../../app/fetch.ts"),
    import("../../host/genesis.ts"),
    import("../../host/genesis-address.ts"),
  ]);
  const { since: firstYear = FIRST_YEAR, timeout: timeoutSeconds = TIMEOUT_SECONDS, acceptRevisions = false } = options;
  const address = readAddress(process.env.GENESIS_URL || GENESIS_ADDRESS);
  const service = genesisService({ address, token: process.env.GENESIS_TOKEN, timeoutSeconds });
  const outside = { files: diskFiles, service, write: writeWhole };
  const report = new Report();
  const shown = new Set<string>();
  for (const tariff of tariffs) {
    const results = await fetchSeries(outside, tariff, { firstYear, lastYear, acceptRevisions }, report).catch(
      report.absorb,
    );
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

function readWhole(option: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  return fail({
    code: "bad-option",
    message: { de: `„${text}“ passt nicht zu ${option}.`, en: `"${text}" does not fit ${option}.` },
    hint: {
      de: `Geben Sie eine ganze Zahl von ${least} bis ${most} an.`,
      en: `Give a whole number from ${least} to ${most}.`,
    },
  });
}
