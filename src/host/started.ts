/** What `start` remembers for this user: the folders that it opened, the last one first, each with its page's address. */
import { chmodSync, mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import * as z from "zod/mini";
import { decodeText } from "../values/source.ts";
import { writing } from "./disk-problem.ts";
import { diskFiles } from "./disk.ts";
import { writeWhole } from "./write.ts";

const FOLDER = join(homedir(), ".preisblatt");
const FILE = join(FOLDER, "started.json");
const ANSWER_WITHIN_MS = 30_000;

const Starts = z.array(z.object({ folder: z.string(), url: z.string().check(z.startsWith("http://127.0.0.1:")) }));
export type Start = z.infer<typeof Starts>[number];

/** A damaged list costs no more than one question. */
export function earlierStarts(): Start[] {
  try {
    return Starts.parse(JSON.parse(decodeText(diskFiles.read(FILE) ?? new Uint8Array())));
  } catch {
    return [];
  }
}

export function rememberStart(start: Start): void {
  // An address holds the page's secret, so no other account may read it.
  writing(FOLDER, () => {
    mkdirSync(FOLDER, { recursive: true });
    chmodSync(FOLDER, 0o700);
  });
  writeWhole(FILE, JSON.stringify([start, ...earlierStarts().filter(({ folder }) => folder !== start.folder)]));
}

/** Another program may have the port by now, so the answer must be one of ours. */
export const isRunning = ({ url }: Start): Promise<boolean> =>
  fetch(`${url}api/revision`, { signal: AbortSignal.timeout(ANSWER_WITHIN_MS), redirect: "error" })
    .then(async (answer) => answer.ok && typeof (await answer.json()) === "string")
    .catch(() => false);
