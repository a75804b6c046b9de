/** What `start` remembers for this user: the folders that it opened, the last one first, each with its page's address. */
import { once } from "node:events";
import { chmodSync, mkdirSync } from "node:fs";
import { createServer } from "node:net";
import { homedir } from "node:os";
import { join } from "node:path";
import * as z from "zod/mini";
import { jsonAt } from "../app/json-file.ts";
import { Report } from "../values/diagnostic.ts";
import { systemCodeOf, writing } from "./disk-problem.ts";
import { diskFiles } from "./disk.ts";
import { writeWhole } from "./write.ts";

const FOLDER = join(homedir(), ".preisblatt");
const FILE = join(FOLDER, "started.json");

const Starts = z.array(
  z.object({ folder: z.string(), pid: z.int(), url: z.string().check(z.startsWith("http://127.0.0.1:")) }),
);
export type Start = z.infer<typeof Starts>[number];

/** A damaged list costs no more than one question. */
export const earlierStarts = (): Start[] => new Report().attempt(() => jsonAt(diskFiles, FILE, Starts)) ?? [];

export function rememberStart(start: Start): void {
  // An address holds the page's secret, so no other account may read it.
  writing(FOLDER, () => {
    mkdirSync(FOLDER, { recursive: true });
    chmodSync(FOLDER, 0o700);
  });
  writeWhole(FILE, JSON.stringify([start, ...earlierStarts().filter(({ folder }) => folder !== start.folder)]));
}

/** A process id and a port are both given out again, so both must still be taken. */
export async function isRunning({ url, pid }: Start): Promise<boolean> {
  const { hostname, port } = new URL(url);
  const probe = createServer();
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(pid, 0);
    await once(probe.listen(Number(port), hostname), "listening");
    probe.close();
    return false;
  } catch (thrown) {
    return systemCodeOf(thrown) === "EADDRINUSE";
  }
}
