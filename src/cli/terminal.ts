/** What a command may do to the terminal it runs in. */
import type { Diagnostic, Language, Localized } from "../values/diagnostic.ts";
import { githubAnnotation } from "./github-annotation.ts";
import { renderDiagnostic } from "./render-diagnostic.ts";
import { writeOutput } from "./standard-output.ts";

export class Terminal {
  /** Diagnostics come as annotations for GitHub Actions. */
  annotates = false;

  constructor(readonly language: Language) {}

  /** The text in the user's language. */
  say(text: Localized): string {
    return text[this.language];
  }

  /** A result, to standard output. */
  print(text: string): void {
    writeOutput(`${text}\n`);
  }

  printJson(value: unknown): void {
    this.print(JSON.stringify(value, undefined, 2));
  }

  /** To standard error, so that a result can be piped. */
  diagnose(diagnostics: readonly Diagnostic[]): void {
    for (const each of diagnostics) {
      const text = this.annotates
        ? githubAnnotation(each, this.language)
        : `${renderDiagnostic(each, this.language)}\n`;
      process.stderr.write(`${text}\n`);
    }
  }
}
