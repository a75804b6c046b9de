import { type Command, Option } from "commander";
import type { RebaseOptions, Rebased } from "../../app/rebase.ts";
import { parseAbsolutePeriod, type Window } from "../../tariff/window.ts";
import { Amount } from "../../values/amount.ts";
import { shortDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import { fail, type Localized, Report } from "../../values/diagnostic.ts";
import { decimalSignOf, notANumber, readNumeral } from "../../values/numerals.ts";
import { MAX_PLACES } from "../../values/rounding.ts";
import { collect, dateOption, indicesOption, jsonOption, tariffArgument } from "../options.ts";
import type { Terminal } from "../terminal.ts";
import { textTable } from "../text-table.ts";

interface Options extends Omit<RebaseOptions, "variable" | "day" | "way"> {
  readonly date: Day;
  readonly window?: Window;
  readonly overlap?: Window;
  readonly factor?: Amount;
  readonly json?: boolean;
}

export function defineRebase(program: Command, terminal: Terminal): void {
  const option = (flags: string, de: string, en: string): Option => new Option(flags, terminal.say({ de, en }));
  const date = dateOption(terminal).makeOptionMandatory();
  date.description = terminal.say({
    de: "Tag, ab dem die neue Reihe gilt",
    en: "the day from which the new series counts",
  });
  program
    .command("rebase")
    .description(
      terminal.say({
        de: "einen Index auf eine neue Reihe oder ein neues Basisjahr umstellen",
        en: "move an index to a new series or base year",
      }),
    )
    .addArgument(tariffArgument(terminal))
    .argument("<variable>", terminal.say({ de: "der Index, etwa I", en: "the index, such as I" }))
    .addOption(date)
    .addOption(
      option("--series <name>", "die neue Reihe; mehrfach möglich", "the new series; may be repeated").argParser<
        string[]
      >(collect),
    )
    .addOption(option("--index-base <year>", "das neue Basisjahr", "the new base year").argParser(readYear))
    .addOption(
      option("--window <period>", "Zeitraum des Basiswerts", "the base value's period")
        .argParser(readPeriod)
        .conflicts(["factor", "overlap"]),
    )
    .addOption(
      option("--factor <number>", "Verkettungsfaktor: neu geteilt durch bisher", "the linking factor: new over old")
        .argParser(readFactor)
        .conflicts("overlap"),
    )
    .addOption(
      option(
        "--overlap <period>",
        "Zeitraum, aus dem der Faktor berechnet wird",
        "the period from which the factor is derived",
      ).argParser(readPeriod),
    )
    .addOption(
      option(
        "--places <count>",
        "Nachkommastellen des neuen Basiswerts",
        "decimal places of the new base value",
      ).argParser(readPlaces),
    )
    .addOption(option("--source <text>", "Quelle der neuen Reihe", "the source of the new series"))
    .addOption(indicesOption(terminal))
    .addOption(jsonOption(terminal))
    .action(async (path: string, variable: string, options: Options) => {
      const [{ rebase }, { diskWorld }] = await Promise.all([
        import("../../app/rebase.ts"),
        import("../../host/disk.ts"),
      ]);
      const report = new Report();
      const rebased = await rebase(
        diskWorld,
        path,
        { ...options, variable, day: options.date, way: wayOf(options) },
        report,
      );
      terminal.diagnose(report.diagnostics);
      if (options.json) terminal.printJson(rebased);
      else terminal.print(describe(rebased, terminal));
    });
}

function wayOf({ window, overlap, factor }: Options): RebaseOptions["way"] {
  if (factor) return { kind: "factor", factor };
  return overlap ? { kind: "overlap", window: overlap } : window && { kind: "window", window };
}

const badValue = (text: string, hint: Localized): never =>
  fail({
    code: "bad-option",
    message: { de: `„${text}“ passt hier nicht.`, en: `"${text}" does not fit here.` },
    hint,
  });

const readYear = (text: string): string =>
  /^(\d{4})(\s*=\s*100)?$/.exec(text)?.[1] ??
  badValue(text, { de: "Nennen Sie ein Jahr wie 2021.", en: "Give a year such as 2021." });

const readPlaces = (text: string): number =>
  /^\d+$/.test(text) && Number(text) <= MAX_PLACES
    ? Number(text)
    : badValue(text, {
        de: `Nennen Sie eine Zahl von 0 bis ${MAX_PLACES}.`,
        en: `Give a number from 0 to ${MAX_PLACES}.`,
      });

function readPeriod(text: string): Window {
  const parts = text.split("..").map((part) => parseAbsolutePeriod(part.trim()));
  const [first, last] = [parts[0], parts.at(-1)];
  if (first && last && parts.length <= 2)
    return { first: { kind: "absolute", period: first }, last: { kind: "absolute", period: last } };
  return badValue(text, {
    de: "Nennen Sie einen festen Zeitraum wie 2023 oder 10/2019..09/2020.",
    en: "Give a fixed period such as 2023 or 10/2019..09/2020.",
  });
}

/** No factor is in the thousands, so either sign is a decimal one. */
function readFactor(text: string): Amount {
  const numeral = readNumeral(text, decimalSignOf(text) ?? (text.includes(",") ? "comma" : "point"));
  return numeral.kind === "amount" ? numeral.amount : fail(notANumber(text));
}

function describe(rebased: Rebased, terminal: Terminal): string {
  const { variable, date, window, factor, prices, yaml, remove } = rebased;
  const german = (amount: string | null): string => (amount === null ? "–" : Amount.of(amount).toGerman());
  const say = (de: string, en: string): string => terminal.say({ de, en });
  const sides = [rebased.old, rebased.new];
  const footings = [
    [say(`${variable} ab ${shortDay(date)}`, `${variable} from ${date}`), say("bisher", "old"), say("neu", "new")],
    [say("Reihe", "series"), ...sides.map(({ series }) => series.join(", "))],
    [say("Basisjahr", "base year"), ...sides.map(({ index_base }) => index_base ?? "–")],
    [say("Basiswert", "base value"), ...sides.map(({ base_value }) => german(base_value))],
    ...(window === null ? [] : [[say("Zeitraum", "period"), "", window]]),
    ...(factor === null ? [] : [[say("Verkettungsfaktor", "linking factor"), "", german(factor)]]),
  ];
  const head = say(
    "Preis|Anpassung|bisherige Reihe|neue Reihe|Unterschied|",
    "price|adjustment|old series|new series|difference|",
  );
  const rows = prices.map((each) => [
    each.id,
    shortDay(each.date),
    ...[each.old, each.new, each.change].map(german),
    each.unit,
  ]);
  return [
    textTable(footings, "lll"),
    textTable([head.split("|"), ...rows], "llrrrl"),
    say(
      "Ersetzen Sie im Tarif diese Schlüssel; die übrigen bleiben:",
      "Replace these keys in the tariff, and keep the others:",
    ),
    yaml,
    ...(remove.length > 0 ? [`${say("Entfernen Sie", "Remove")}: ${remove.join(", ")}`] : []),
  ].join("\n\n");
}
