/** What a build tells the terminal: each file, each fault once, and at the end which sheets are missing. */
import type { SheetResult, Subject } from "../app/batch/job.ts";
import type { BatchObserver } from "../host/batch.ts";
import type { Diagnostic, Localized } from "../values/diagnostic.ts";
import { Digest } from "../values/digest.ts";
import { joinPath } from "../values/files.ts";
import { Progress } from "./progress.ts";
import type { Terminal } from "./terminal.ts";

/** The manifest names all sheets that are missing. */
const MOST_NAMED = 20;

export class BuildOutput implements BatchObserver {
  private readonly progress = new Progress();
  private readonly digest = new Digest();
  private readonly missing: Subject[] = [];
  private size = 0;
  private done = 0;
  private built = 0;

  constructor(
    private readonly terminal: Terminal,
    private readonly folder: string,
  ) {}

  get isComplete(): boolean {
    return this.built === this.size;
  }

  onPlan(size: number, warnings: readonly Diagnostic[]): void {
    this.size = size;
    this.diagnose(warnings);
    this.progress.show(0, size);
  }

  onSheet({ subject, isBuilt, files, diagnostics }: SheetResult): void {
    this.diagnose(diagnostics);
    for (const { name } of files) this.terminal.print(joinPath(this.folder, name));
    if (isBuilt) this.built++;
    else if (this.missing.length < MOST_NAMED) this.missing.push(subject);
    this.progress.show(++this.done, this.size);
  }

  diagnose(diagnostics: readonly Diagnostic[]): void {
    this.progress.clear();
    this.terminal.diagnose(this.digest.admit(diagnostics));
  }

  sumUp(): void {
    const { size, done, built, missing } = this;
    this.progress.clear();
    this.terminal.diagnose(this.digest.rest());
    if (size < 2) return;
    for (const { path, contractId, day } of missing) {
      const name = [path, contractId, day].filter(Boolean).join(", ");
      this.tell({ de: `Nicht erstellt: ${name}`, en: `Not built: ${name}` });
    }
    const more = done - built - missing.length;
    if (more > 0) this.tell({ de: `… und ${more} weitere`, en: `… and ${more} more` });
    if (done < size) this.tell({ de: "Der Lauf wurde abgebrochen.", en: "The run was stopped." });
    this.tell({ de: `${built} von ${size} erstellt.`, en: `Built ${built} of ${size}.` });
  }

  /** To standard error, so that standard output has paths alone. */
  tell(text: Localized): void {
    this.progress.clear();
    process.stderr.write(`${this.terminal.say(text).replace(/\p{Cc}/gu, " ")}\n`);
  }
}
