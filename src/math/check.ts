import { type Problem, Report } from "../values/diagnostic.ts";
import { parseTex } from "./parse.ts";

/** What is wrong with this TeX, if anything. Whether the fonts have its characters shows only when it is laid out. */
export function checkTex(tex: string): Problem | undefined {
  const report = new Report();
  report.attempt(() => parseTex(tex));
  const [fault] = report.diagnostics;
  return fault && { code: fault.code, message: fault.message, hint: fault.hint };
}
