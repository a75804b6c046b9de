import type { Assets, Files } from "../values/files.ts";

/** All that the core may know of the outside. It has no clock: every date comes from the caller. */
export interface World {
  readonly files: Files;
  readonly assets: Assets;
}
