/**
 * A sheet runs through thousands of functions, and few of them often. Node 20 would optimise them all, in each worker
 * anew, which takes a quarter of a batch's time. Later versions do better unasked, and no longer know these flags.
 * Flags hold for the whole process, so the library never sets them.
 */
import { setFlagsFromString } from "node:v8";

const OPTIMISE_LESS = "--no-turbo-inlining --interrupt-budget=200000 --max-bytecode-size-for-early-opt=0";
/** The interpreter is the quicker choice only for code that runs once. */
const SKIP_INTERPRETER = "--always-sparkplug";

export function tuneV8For(work: "one sheet" | "many sheets"): void {
  if (!process.versions.node.startsWith("20.")) return;
  setFlagsFromString(OPTIMISE_LESS);
  if (work === "many sheets") setFlagsFromString(SKIP_INTERPRETER);
}
