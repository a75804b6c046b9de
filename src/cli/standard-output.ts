/** Standard output without `process.stdout`, whose first use loads Node's stream and socket code and slows `calc` by a tenth. */
import { writeSync } from "node:fs";
import { systemCodeOf } from "../host/disk-problem.ts";

let stream: NodeJS.WriteStream | undefined;

export function writeOutput(text: string): void {
  let rest = Buffer.from(text);
  // A Windows console shows UTF-8 rightly only through the stream. Once that is in use, it keeps the order.
  if (process.platform !== "win32" && !stream) {
    try {
      while (rest.length > 0) rest = rest.subarray(writeSync(1, rest));
      return;
    } catch (thrown) {
      // Such as a full pipe that does not block: the stream knows what to do.
      if (systemCodeOf(thrown) === undefined) throw thrown;
    }
  }
  // A reader that stops early, such as `head`, is no fault.
  stream ??= process.stdout.on("error", () => process.exit());
  stream.write(rest);
}
