/** A bar on the last line of a terminal. A log or a pipe gets nothing. */
const WIDTH = 30;
const CLEAR_LINE = "\r\u001b[K";

export class Progress {
  private isShown = false;

  constructor(private readonly stream: Pick<NodeJS.WriteStream, "isTTY" | "write"> = process.stderr) {}

  show(done: number, total: number): void {
    if (!this.stream.isTTY || process.env.TERM === "dumb" || total < 2) return;
    const filled = Math.floor((WIDTH * done) / total);
    this.stream.write(`${CLEAR_LINE}${"█".repeat(filled)}${"░".repeat(WIDTH - filled)} ${done}/${total}`);
    this.isShown = true;
  }

  /** Call it before anything else is printed. */
  clear(): void {
    if (this.isShown) this.stream.write(CLEAR_LINE);
    this.isShown = false;
  }
}
