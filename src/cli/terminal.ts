/** What a command may do to the terminal it runs in. */
import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { diskProblem, systemCodeOf } from "../host/disk-problem.ts";
import { type Diagnostic, error, type Language, type Localized } from "../values/diagnostic.ts";
import { digestOf } from "../values/digest.ts";
import { githubAnnotation } from "./github-annotation.ts";
import { renderDiagnostic } from "./render-diagnostic.ts";

export class Terminal {
  /** Diagnostics come as annotations for GitHub Actions. */
  annotates = false;
  readonly hasColors = process.stdout.isTTY && process.stdout.hasColors();

  constructor(readonly language: Language) {
    process.stdout.on("error", (thrown) => this.exitOnLostOutput(thrown));
  }

  /** The text in the user's language. */
  say(text: Localized): string {
    return text[this.language];
  }

  /** A result, to standard output. */
  print(text: string): void {
    this.write(`${text}\n`);
  }

  write(text: string): void {
    try {
      // Node's stream does not notice when a file takes only a part of the text, as on a disk that is nearly full.
      if (process.stdout instanceof Socket) process.stdout.write(text);
      else writeFileSync(1, text);
    } catch (thrown) {
      this.exitOnLostOutput(thrown);
    }
  }

  printJson(value: unknown): void {
    this.print(JSON.stringify(value, undefined, 2));
  }

  /** To standard error, so that a result can be piped. */
  diagnose(diagnostics: readonly Diagnostic[]): void {
    for (const each of digestOf(diagnostics)) {
      const text = this.annotates
        ? githubAnnotation(each, this.language)
        : `${renderDiagnostic(each, this.language)}\n`;
      process.stderr.write(`${text}\n`);
    }
  }

  private exitOnLostOutput(thrown: unknown): never {
    const code = systemCodeOf(thrown) ?? "?";
    // A reader that stops early, such as `head`, is no fault.
    if (code === "EPIPE") process.exit();
    this.diagnose([error(diskProblem("write", "stdout", code))]);
    process.exit(2);
  }
}
