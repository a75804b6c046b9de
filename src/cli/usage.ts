/** Commander speaks English only. This command gives its help and its complaints in German. */
import { Command, type ErrorOptions, Help, type Option } from "commander";
import { nearest } from "../values/nearest.ts";

const TITLES: Readonly<Record<string, string>> = {
  "Usage:": "Aufruf:",
  "Arguments:": "Argumente:",
  "Options:": "Optionen:",
  "Global Options:": "Allgemeine Optionen:",
  "Commands:": "Befehle:",
};

class GermanHelp extends Help {
  override styleTitle(title: string): string {
    return TITLES[title] ?? title;
  }

  override styleDescriptionText(text: string): string {
    return text.replace("choices:", "zur Wahl:").replace("default:", "Vorgabe:");
  }
}

export class GermanCommand extends Command {
  override createCommand(name?: string): Command {
    return new GermanCommand(name);
  }

  override createHelp(): Help {
    return Object.assign(new GermanHelp(), this.configureHelp());
  }

  /** Of the English message it takes only the names in quotes. */
  override error(message: string, details: ErrorOptions = {}): never {
    const [name = "", other = ""] = Array.from(message.matchAll(/'(.*?)'(?!\w)/gs), (found) => found[1]);
    const options: Option[] = [...this.options, ...(this.parent?.options ?? [])];
    const option = options.find(({ flags }) => flags === name);
    const [value, target] = option ? [other, name] : [name, other];
    const choices = (option ?? this.registeredArguments.find((each) => each.name() === target))?.argChoices ?? [];
    const complaints: Readonly<Record<string, string>> = {
      "commander.unknownOption": `unbekannte Option '${name}'${meant(name, ["--help", ...options.flatMap(({ long }) => long ?? [])])}`,
      "commander.unknownCommand": `unbekannter Befehl '${name}'${meant(
        name,
        this.commands.map((each) => each.name()),
      )}`,
      "commander.missingArgument": `das Argument '${name}' fehlt`,
      "commander.missingMandatoryOptionValue": `die Option '${name}' fehlt`,
      "commander.optionMissingArgument": `der Option '${name}' fehlt ihr Wert`,
      "commander.invalidArgument": `'${value}' passt nicht zu '${target}'. Zur Wahl stehen ${choices.join(", ")}.`,
      "commander.conflictingOption": `die Option '${name}' verträgt sich nicht mit '${other}'`,
      "commander.excessArguments": `zu viele Argumente: ${this.args.length} statt ${this.registeredArguments.length}.`,
    };
    return super.error(`Fehler: ${complaints[details.code ?? ""] ?? message}`, details);
  }
}

function meant(typed: string, known: readonly string[]): string {
  const word = nearest(typed, known);
  return word === undefined ? "" : `\n(Meinten Sie ${word}?)`;
}
