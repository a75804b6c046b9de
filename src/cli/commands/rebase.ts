import { type Command, Option } from "commander";
import type { RebaseOptions } from "../../app/rebase.ts";
import { parseAbsolutePeriod, type Window } from "../../tariff/window.ts";
import type { Amount } from "../../values/amount.ts";
import type { Day } from "../../values/day.ts";
import { fail, Report } from "../../values/diagnostic.ts";
import { decimalSignOf, notANumber, readNumeral } from "../../values/numerals.ts";
import { MAX_PLACES } from "../../values/rounding.ts";
import { collect, dateOption, indicesOption, jsonOption, refuseValue, tariffArgument } from "../options.ts";
import { rebaseText } from "../rebase-text.ts";
import type { Terminal } from "../terminal.ts";

interface Options extends Omit<RebaseOptions, "variable" | "day" | "way" | "write"> {
  readonly date: Day;
  readonly window?: Window;
  readonly overlap?: Window;
  readonly factor?: Amount;
  readonly write?: boolean;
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
        .argParser((text) => readPeriod("--window", text))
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
      ).argParser((text) => readPeriod("--overlap", text)),
    )
    .addOption(
      option(
        "--places <count>",
        "Nachkommastellen des neuen Basiswerts",
        "decimal places of the new base value",
      ).argParser(readPlaces),
    )
    .addOption(option("--source <text>", "Quelle der neuen Reihe", "the source of the new series"))
    .addOption(option("--write", "die Änderung in den Tarif schreiben", "write the change into the tariff"))
    .addOption(indicesOption(terminal))
    .addOption(jsonOption(terminal))
    .action(async (path: string, variable: string, options: Options) => {
      const [{ rebase }, { diskWorld }, { replacing }] = await Promise.all([
        import("../../app/rebase.ts"),
        import("../../host/disk.ts"),
        import("../../host/replace.ts"),
      ]);
      const report = new Report();
      const rebased = await rebase(
        diskWorld,
        path,
        {
          ...options,
          variable,
          day: options.date,
          way: wayOf(options),
          write: options.write ? replacing(path) : undefined,
        },
        report,
      );
      terminal.diagnose(report.diagnostics);
      if (options.json) terminal.printJson(rebased);
      else terminal.print(rebaseText(rebased, terminal, options.write ? path : undefined));
    });
}

function wayOf({ window, overlap, factor }: Options): RebaseOptions["way"] {
  if (factor) return { kind: "factor", factor };
  return overlap ? { kind: "overlap", window: overlap } : window && { kind: "window", window };
}

const readYear = (text: string): string =>
  /^(\d{4})(\s*=\s*100)?$/.exec(text)?.[1] ??
  refuseValue("--index-base", text, { de: "Nennen Sie ein Jahr wie 2021.", en: "Give a year such as 2021." });

const readPlaces = (text: string): number =>
  /^\d+$/.test(text) && Number(text) <= MAX_PLACES
    ? Number(text)
    : refuseValue("--places", text, {
        de: `Nennen Sie eine Zahl von 0 bis ${MAX_PLACES}.`,
        en: `Give a number from 0 to ${MAX_PLACES}.`,
      });

function readPeriod(option: string, text: string): Window {
  const parts = text.split("..").map((part) => parseAbsolutePeriod(part.trim()));
  const [first, last] = [parts[0], parts.at(-1)];
  if (first && last && parts.length <= 2)
    return { first: { kind: "absolute", period: first }, last: { kind: "absolute", period: last } };
  return refuseValue(option, text, {
    de: "Nennen Sie einen festen Zeitraum wie 2023 oder 10/2019..09/2020.",
    en: "Give a fixed period such as 2023 or 10/2019..09/2020.",
  });
}

/** No factor is in the thousands, so either sign is a decimal one. */
function readFactor(text: string): Amount {
  const numeral = readNumeral(text, decimalSignOf(text) ?? (text.includes(",") ? "comma" : "point"));
  return numeral.kind === "amount" ? numeral.amount : fail(notANumber(text));
}
