import type { Helpers } from "../template/helper.ts";

export const CHANGE_HELPERS: Helpers = {};
