import type { ListedSeries } from "../../app/series.ts";
import { diskFiles } from "../../host/disk.ts";
import { InputError, isError } from "../../values/diagnostic.ts";
import type { SeriesSelection } from "../../values/results.ts";
import type { Subcommand } from "../command.ts";
import { AS_JSON, collect } from "../options.ts";
import type { Terminal } from "../terminal.ts";
import { textTable } from "../text-table.ts";

const MOST_GAPS_SHOWN = 3;

export const seriesCommand: Subcommand = {
  name: "series",
  de: "zeigt die Reihen in Indexdateien",
  en: "list the series in index files",
  inputs: [
    { flags: "<files...>", de: "Indexdateien oder Ordner", en: "index files or folders" },
    {
      flags: "--select <name>",
      read: collect,
      de: "nur Reihen mit diesem Code oder Namen; mehrfach möglich, dann müssen alle passen",
      en: "only series with this code or name; if repeated, all must fit",
    },
    { flags: "--measure <name>", de: "nur diese Messgröße", en: "only this measure" },
    AS_JSON,
  ],
  async run(terminal, paths: string[], options: SeriesSelection & { readonly json?: boolean }) {
    const { listSeries, seriesEntry } = await import("../../app/series.ts");
    const { series, diagnostics } = await listSeries(diskFiles, paths, options);
    const hasErrors = diagnostics.some(isError);
    if (options.json && !hasErrors) terminal.printJson({ series: series.map(seriesEntry) });
    if (!options.json && series.length > 0) terminal.print(listing(series, terminal));
    if (hasErrors) throw new InputError(diagnostics);
    terminal.diagnose(diagnostics);
  },
};

function listing(all: readonly ListedSeries[], terminal: Terminal): string {
  const headings = terminal.say({
    de: "Reihe;Bezeichnung;Basis;von;bis;Werte;Lücken",
    en: "series;label;base;first;last;values;gaps",
  });
  const rows = all.map(({ query, label, base, unit, observations, gaps }) => [
    query.names.join(", "),
    [label, query.measure].filter(Boolean).join(" · "),
    base ?? unit ?? "",
    observations[0]?.period ?? "",
    observations.at(-1)?.period ?? "",
    String(observations.length),
    gaps
      .slice(0, MOST_GAPS_SHOWN)
      .map(({ from, to }) => (from === to ? from : `${from} .. ${to}`))
      .join(", ") + (gaps.length > MOST_GAPS_SHOWN ? ", …" : ""),
  ]);
  const [only] = all.length === 1 ? all : [];
  return [
    textTable([headings.split(";"), ...rows], "lllllrl"),
    ...(only ? [valueTable(only, terminal)] : []),
    terminal.say({ de: "So nennt ein Tarif eine Reihe:", en: "This is how a tariff names a series:" }),
    ...all.slice(0, 1).map(usage),
  ].join("\n\n");
}

/** The latest values, to hold against the publication. */
function valueTable({ observations }: ListedSeries, terminal: Terminal): string {
  const mark = terminal.say({ de: "vorläufig", en: "provisional" });
  const rows = observations
    .slice(-12)
    .map(({ period, amount, provisional }) => [period, amount.toGerman(), provisional ? mark : ""]);
  return textTable(rows, "lrl");
}

function usage({ query: { names, measure, indexBase } }: ListedSeries): string {
  const quoted = (name: string): string => (/^[\p{L}\d][\p{L}\d ./=-]*$/u.test(name) ? name : JSON.stringify(name));
  return [
    "  variables:",
    "    X:",
    `      series: ${names.length > 1 ? `[${names.map(quoted).join(", ")}]` : names.map(quoted).join()}`,
    ...(measure ? [`      measure: ${quoted(measure)}`] : []),
    ...(indexBase ? [`      index_base: ${indexBase}`] : []),
    "      window: x-1",
  ].join("\n");
}
