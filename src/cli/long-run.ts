import { setFlagsFromString } from "node:v8";

/** Fewer sheets are done before V8 has optimised much. */
const MANY_SHEETS = 24;

/**
 * A sheet runs through thousands of functions, and few of them often. Node 20 optimises them all in each worker, which
 * takes a quarter of a batch's time, so it is told to pick fewer. Later versions have a cheaper compiler for such code.
 * The flags hold for the whole process, which is why the library never sets them.
 */
export function prepareFor(sheets: number): void {
  if (sheets >= MANY_SHEETS && process.versions.node.startsWith("20."))
    setFlagsFromString("--no-turbo-inlining --interrupt-budget=1000000");
}
