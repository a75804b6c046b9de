import type { Helpers } from "../template/helper.ts";

export const REBASING_HELPERS: Helpers = {};
