/** The library. Whatever is exported here is a promise: it keeps working in every later release. */
export {
  billing,
  build,
  buildAll,
  calc,
  check,
  cost,
  diff,
  explain,
  forecast,
  importSheet,
  printLetters,
  publish,
  series,
  site,
  verify,
  withdraw,
} from "./library/functions.ts";
export type * from "./library/types.ts";
export { type Diagnostic, InputError, type Span } from "./values/diagnostic.ts";
