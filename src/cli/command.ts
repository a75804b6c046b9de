/** A command is declared once, as data. Its help in both languages and the reading of its inputs follow from that. */
import { Argument, type Command, Option } from "commander";
import { fail, type Localized } from "../values/diagnostic.ts";
import type { Terminal } from "./terminal.ts";

/** An argument or an option. `de` and `en` are its help. */
export interface Input extends Localized {
  /** As Commander spells it: `<tariff...>`, `[folder]` or `--out <folder>`. */
  readonly flags: string;
  /** `earlier` is what the same option gave before. */
  read?(this: void, text: string, earlier: unknown): unknown;
  readonly default?: unknown;
  readonly choices?: readonly string[];
  readonly required?: true;
  /** Refuses a second value. Commander would silently keep the last one. */
  readonly once?: true;
  readonly conflicts?: string[];
}

export interface Subcommand extends Localized {
  readonly name: string;
  readonly inputs: readonly Input[];
  /** Gets the arguments in their order, and then the options as one object. */
  run(this: void, terminal: Terminal, ...given: unknown[]): void | Promise<void>;
}

export function addInputs(command: Command, inputs: readonly Input[], terminal: Terminal): Command {
  for (const input of inputs) {
    const { flags, read, once, choices, required = false, conflicts = [] } = input;
    const added = new (flags.startsWith("-") ? Option : Argument)(flags, terminal.say(input));
    added.default(input.default);
    if (choices) added.choices(choices);
    const parse = once ? readOnce(input) : read;
    if (parse) added.argParser(parse);
    if (added instanceof Argument) command.addArgument(added);
    else command.addOption(added.makeOptionMandatory(required).conflicts(conflicts));
  }
  return command;
}

function readOnce({ flags, read = String }: Input): NonNullable<Input["read"]> {
  const [option] = flags.split(" ");
  const hint = { de: "Geben Sie die Option nur einmal an.", en: "Give the option only once." };
  const message = { de: `${option} steht zweimal da.`, en: `${option} is given twice.` };
  return (text, earlier) => (earlier === undefined ? read(text, earlier) : fail({ code: "bad-option", message, hint }));
}
