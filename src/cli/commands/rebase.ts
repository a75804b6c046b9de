import type { RebaseOptions } from "../../app/rebase.ts";
import { diskWorld } from "../../host/disk.ts";
import { parseAbsolutePeriod, type Window } from "../../tariff/window.ts";
import type { Amount } from "../../values/amount.ts";
import type { Day } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { readFactor } from "../../values/numerals.ts";
import { MAX_PLACES } from "../../values/rounding.ts";
import type { Subcommand } from "../command.ts";
import { AS_JSON, collect, INDICES, refuseValue, REQUIRED_DATE, TARIFF, wholeNumber } from "../options.ts";
import { rebaseText } from "../rebase-text.ts";

interface Options extends Omit<RebaseOptions, "variable" | "day" | "way" | "write"> {
  readonly date: Day;
  readonly window?: Window;
  readonly overlap?: Window;
  readonly factor?: Amount;
  readonly write?: boolean;
  readonly json?: boolean;
}

export const rebaseCommand: Subcommand = {
  name: "rebase",
  de: "einen Index auf eine neue Reihe oder ein neues Basisjahr umstellen",
  en: "move an index to a new series or base year",
  inputs: [
    TARIFF,
    { flags: "<variable>", de: "der Index, etwa I", en: "the index, such as I" },
    { ...REQUIRED_DATE, de: "Tag, ab dem die neue Reihe gilt", en: "the day from which the new series counts" },
    {
      flags: "--series <name>",
      read: collect,
      de: "die neue Reihe; mehrfach möglich",
      en: "the new series; may be repeated",
    },
    { flags: "--index-base <year>", read: readYear, de: "das neue Basisjahr", en: "the new base year" },
    {
      flags: "--window <period>",
      read: (text) => readPeriod("--window", text),
      conflicts: ["factor", "overlap"],
      de: "Zeitraum des Basiswerts",
      en: "the base value's period",
    },
    {
      flags: "--factor <number>",
      read: readFactor,
      conflicts: ["overlap"],
      de: "Verkettungsfaktor: neu geteilt durch bisher",
      en: "the linking factor: new over old",
    },
    {
      flags: "--overlap <period>",
      read: (text) => readPeriod("--overlap", text),
      de: "Zeitraum, aus dem der Faktor berechnet wird",
      en: "the period from which the factor is derived",
    },
    {
      flags: "--places <count>",
      read: wholeNumber("--places", 0, MAX_PLACES),
      de: "Nachkommastellen des neuen Basiswerts",
      en: "decimal places of the new base value",
    },
    { flags: "--source <text>", de: "Quelle der neuen Reihe", en: "the source of the new series" },
    { flags: "--write", de: "die Änderung in den Tarif schreiben", en: "write the change into the tariff" },
    INDICES,
    AS_JSON,
  ],
  async run(terminal, path: string, variable: string, options: Options) {
    const { rebase } = await import("../../app/rebase.ts");
    const { replacing } = await import("../../host/folder.ts");
    const [report, write] = [new Report(), options.write ? replacing(path) : undefined];
    const request = { ...options, variable, day: options.date, way: wayOf(options), write };
    const rebased = await rebase(diskWorld, path, request, report);
    terminal.diagnose(report.diagnostics);
    if (options.json) terminal.printJson(rebased);
    else terminal.print(rebaseText(rebased, terminal, options.write ? path : undefined));
  },
};

function wayOf({ window, overlap, factor }: Options): RebaseOptions["way"] {
  if (factor) return { kind: "factor", factor };
  return overlap ? { kind: "overlap", window: overlap } : window && { kind: "window", window };
}

function readYear(text: string): string {
  const hint = { de: "Nennen Sie ein Jahr wie 2021.", en: "Give a year such as 2021." };
  return /^(\d{4})(\s*=\s*100)?$/.exec(text)?.[1] ?? refuseValue("--index-base", text, hint);
}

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
