/**
 * A sheet runs through thousands of functions, and few of them often. Node 20 would optimise them all, in each worker
 * anew, which takes a quarter of a batch's time. Later versions do better unasked, and do not know all of these flags.
 * Flags hold for the whole process, so the library never sets them.
 */
import { setFlagsFromString } from "node:v8";

const FOR_ANY_BUILD = [
  "--no-turbo-inlining",
  "--no-turbo-inline-array-builtins",
  "--interrupt-budget=130000",
  "--max-bytecode-size-for-early-opt=0",
];

const FOR_MANY_SHEETS = [
  // The interpreter is the quicker choice only for code that runs once.
  "--always-sparkplug",
  // Runs of text and marks come in more shapes than the four that V8 reads quickly unasked.
  "--max-valid-polymorphic-map-count=16",
  // A new worker keeps nearly all that it loads. V8 would collect in vain, and take later objects for long-lived too.
  "--initial-old-space-size=110",
  "--min-semi-space-size=32",
  "--no-allocation-site-pretenuring",
  // V8 calls its built-in functions in a quicker way if a heap may reach 2 GB. The second flag keeps the heap small.
  "--max-old-space-size=2048",
  "--heap-growing-percent=60",
];

export function tuneV8For(work: "one sheet" | "many sheets"): void {
  if (!process.versions.node.startsWith("20.")) return;
  setFlagsFromString([...FOR_ANY_BUILD, ...(work === "many sheets" ? FOR_MANY_SHEETS : [])].join(" "));
}
