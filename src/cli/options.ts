/** The options that several commands share. */
import { Argument, Option } from "commander";
import { type Day, readDay } from "../values/day.ts";
import { fail, type Localized } from "../values/diagnostic.ts";
import type { Terminal } from "./terminal.ts";

export interface SheetOptions {
  readonly date: Day;
  readonly indices?: string[];
  readonly draft?: boolean;
  readonly json?: boolean;
}

/** For an option that may be given several times. Commander's `<x...>` would swallow the arguments after it. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Of an option that is given twice, Commander would silently keep the last value. */
export function once<T>(option: string, read: (text: string) => T): (text: string, earlier: T | undefined) => T {
  const hint = { de: "Geben Sie die Option nur einmal an.", en: "Give the option only once." };
  const message = { de: `${option} steht zweimal da.`, en: `${option} is given twice.` };
  return (text, earlier) => (earlier === undefined ? read(text) : fail({ code: "bad-option", message, hint }));
}

export function refuseValue(option: string, text: string, hint: Localized): never {
  const message = { de: `„${text}“ ist kein Wert für ${option}.`, en: `"${text}" is not a value for ${option}.` };
  return fail({ code: "bad-option", message, hint });
}

export function dateOption(terminal: Terminal): Option {
  const help = {
    de: "Tag, für den die Preise gelten, etwa 01.01.2026",
    en: "the day of the prices, such as 2026-01-01",
  };
  return new Option("--date <day>", terminal.say(help)).argParser(once("--date", readDay));
}

export function indicesOption(terminal: Terminal): Option {
  const help = {
    de: "Indexdatei oder Ordner anstelle derer des Tarifs; mehrfach möglich",
    en: "an index file or folder in place of the tariff's; may be repeated",
  };
  return new Option("--indices <path>", terminal.say(help)).argParser<string[]>(collect);
}

export function draftOption(terminal: Terminal): Option {
  const help = {
    de: "Entwurf: noch fehlende Werte werden fortgeschrieben und als vorläufig markiert",
    en: "a draft: values that are not out yet are carried forward and marked as provisional",
  };
  return new Option("--draft", terminal.say(help));
}

export function jsonOption(terminal: Terminal): Option {
  return new Option("--json", terminal.say({ de: "Ausgabe als JSON", en: "print JSON" }));
}

export function tariffArgument(terminal: Terminal): Argument {
  return new Argument("<tariff>", terminal.say({ de: "die Tarifdatei", en: "the tariff file" }));
}
