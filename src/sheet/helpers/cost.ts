import type { Helpers } from "../template/helper.ts";

export const COST_HELPERS: Helpers = {};
