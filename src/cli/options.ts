/** The options that several commands share. */
import type { TypedValues } from "../engine/what-if.ts";
import { setTwice } from "../engine/what-if-problems.ts";
import { type Day, readDay } from "../values/day.ts";
import { fail, type Localized } from "../values/diagnostic.ts";
import type { Input } from "./command.ts";

export interface SheetOptions {
  readonly date: Day;
  readonly indices?: string[];
  readonly draft?: boolean;
  readonly set?: TypedValues;
  readonly json?: boolean;
}

/** For an option that may be given several times. Commander's `<x...>` would swallow the arguments after it. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function refuseValue(option: string, text: string, hint: Localized): never {
  const message = { de: `„${text}“ ist kein Wert für ${option}.`, en: `"${text}" is not a value for ${option}.` };
  return fail({ code: "bad-option", message, hint });
}

export const wholeNumber =
  (option: string, least: number, most: number) =>
  (text: string): number =>
    /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most
      ? Number(text)
      : refuseValue(option, text, {
          de: `Nennen Sie eine Zahl von ${least} bis ${most}.`,
          en: `Give a number from ${least} to ${most}.`,
        });

export const DATE: Input = {
  flags: "--date <day>",
  read: readDay,
  once: true,
  de: "Tag, für den die Preise gelten, etwa 01.01.2026",
  en: "the day of the prices, such as 2026-01-01",
};
export const REQUIRED_DATE: Input = { ...DATE, required: true };

export const INDICES: Input = {
  flags: "--indices <path>",
  read: collect,
  de: "Indexdatei oder Ordner anstelle derer des Tarifs; mehrfach möglich",
  en: "an index file or folder in place of the tariff's; may be repeated",
};

export const DRAFT: Input = {
  flags: "--draft",
  de: "Entwurf: noch fehlende Werte werden fortgeschrieben und als vorläufig markiert",
  en: "a draft: values that are not out yet are carried forward and marked as provisional",
};

export const SET: Input = {
  flags: "--set <name=value>",
  read(text: string, earlier: TypedValues = {}): TypedValues {
    const hint = { de: "Schreiben Sie etwa G=150,0 oder G=+10%.", en: "Write, say, G=150,0 or G=+10%." };
    const [, name = "", value = ""] = /^([^=]+)=([^=]+)$/.exec(text) ?? refuseValue("--set", text, hint);
    return Object.hasOwn(earlier, name) ? fail(setTwice(name)) : { ...earlier, [name]: value };
  },
  de: "Was wäre, wenn: ein Wert wie G=150,0 oder G=+10%; mehrfach möglich",
  en: "what if: a value such as G=150,0 or G=+10%; may be repeated",
};

export const AS_JSON: Input = { flags: "--json", de: "Ausgabe als JSON", en: "print JSON" };
export const TARIFF: Input = { flags: "<tariff>", de: "die Tarifdatei", en: "the tariff file" };
export const FOLDER: Input = {
  flags: "[folder]",
  default: ".",
  de: "der Ordner mit den Tarifen",
  en: "the folder with the tariffs",
};
export const TARIFFS: Input = { flags: "<tariff...>", de: "die Tarifdateien", en: "the tariff files" };
export const TARIFFS_OR_FOLDERS: Input = {
  ...TARIFFS,
  de: "Tarifdateien oder Ordner mit Tarifen",
  en: "tariff files, or folders of them",
};
