/** Faults in the user's input are data, in German and English side by side, so that one run can report them all. */

export type Language = "de" | "en";
export type Localized = Readonly<Record<Language, string>>;

/** A place in one of the user's files. */
export interface Span {
  readonly file: string;
  /** From 1. In a workbook it is the row. Absent where the file as a whole is meant. */
  readonly line?: number;
  /** From 1. */
  readonly column?: number;
  readonly length?: number;
  /** The line itself. */
  readonly excerpt?: string;
}

/** What is wrong and what to do about it, before it is tied to a place. */
export interface Problem {
  readonly code: string;
  readonly message: Localized;
  readonly hint: Localized;
}

/** A hint whose German says what to type into a file. The page has fields and buttons for that, and shows `onPage`. */
export interface Hint extends Localized {
  readonly onPage?: string;
}

/** Without `onPage`, a form gives no advice, because the field beside the message is all that the user needs. */
export const linesToType = (hint: Localized, onPage = ""): Hint => ({ ...hint, onPage });

export interface Diagnostic extends Problem {
  readonly severity: "error" | "warning";
  readonly span?: Span;
  /** Further places that take part, such as the other of two files that disagree. */
  readonly related?: readonly Span[];
  /** The line at which an `allow` comment would switch it off. */
  readonly allowAt?: Span;
}

export function error(problem: Problem, span?: Span, ...related: Span[]): Diagnostic {
  return { severity: "error", ...problem, ...(span && { span }), ...(related.length > 0 && { related }) };
}

export function warning(problem: Problem, span?: Span, ...related: Span[]): Diagnostic {
  return { ...error(problem, span, ...related), severity: "warning" };
}

export const isError = ({ severity }: Pick<Diagnostic, "severity">): boolean => severity === "error";

/** The input cannot be used. Every other exception is a fault of this program. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ span, message }) => (span ? `${placeOf(span)}: ` : "") + message.en).join("\n"));
  }
}

export function fail(problem: Problem, span?: Span, ...related: Span[]): never {
  throw new InputError([error(problem, span, ...related)]);
}

/** `tariff.yaml:12` */
export function placeOf({ file, line }: Span): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** Collects the diagnostics of one run, each once. */
export class Report {
  private readonly collected = new Map<string, Diagnostic>();

  get diagnostics(): Diagnostic[] {
    return [...this.collected.values()];
  }

  get errors(): Diagnostic[] {
    return this.diagnostics.filter(isError);
  }

  get warnings(): Diagnostic[] {
    return this.diagnostics.filter((each) => !isError(each));
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(isError);
  }

  add(...diagnostics: readonly Diagnostic[]): void {
    for (const each of diagnostics) {
      this.collected.set([each.span && placeOf(each.span), each.span?.column, each.message.en].join("\n"), each);
    }
  }

  /** Runs one part of the work. If its input is faulty, that is noted and the other parts can go on. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (thrown) {
      return this.absorb(thrown);
    }
  }

  /** Notes an `InputError`, and lets any other exception pass. Fits `Promise.catch`. */
  readonly absorb = (thrown: unknown): undefined => {
    if (!(thrown instanceof InputError)) throw thrown;
    for (const each of thrown.diagnostics) this.add(each);
    return undefined;
  };

  /** Ends the run with everything noted so far, if that includes an error. */
  throwIfErrors(): void {
    if (this.hasErrors) throw new InputError(this.diagnostics);
  }
}

/** Like `items.map(work)`, but a faulty item does not hide the faults of those after it. */
export function mapAll<Item, Result>(items: readonly Item[], work: (item: Item, index: number) => Result): Result[] {
  const report = new Report();
  const results: Result[] = [];
  items.forEach((item, index) => report.attempt(() => results.push(work(item, index))));
  // An item can fail without a diagnostic, where an earlier step has already reported its fault.
  if (results.length < items.length) throw new InputError(report.diagnostics);
  return results;
}
