import { setFlagsFromString } from "node:v8";

/**
 * A sheet runs through thousands of functions, and few of them often. Node 20 would optimise them all, in each worker
 * anew, which takes a quarter of a batch's time. These flags make it pick fewer; later versions no longer know the second.
 * They hold for the whole process, so the library never sets them.
 */
export function tuneV8(): void {
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--no-turbo-inlining --interrupt-budget=300000 --always-sparkplug");
}
