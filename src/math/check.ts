import { InputError, type Problem } from "../values/diagnostic.ts";
import { parseTex } from "./parse.ts";

/** What is wrong with this TeX, if anything. Whether the fonts have its characters shows only when it is laid out. */
export function checkTex(tex: string): Problem | undefined {
  try {
    parseTex(tex);
    return undefined;
  } catch (thrown) {
    const fault = thrown instanceof InputError ? thrown.diagnostics[0] : undefined;
    if (!fault) throw thrown;
    return { code: fault.code, message: fault.message, hint: fault.hint };
  }
}
