/** The JSON files that we write, and read back. */
import type * as z from "zod/mini";
import type { Files } from "../values/files.ts";
import { decodeText } from "../values/source.ts";

export const jsonOf = (value: object): Uint8Array => Buffer.from(`${JSON.stringify(value, undefined, 2)}\n`);

/** `undefined` if the file is missing or damaged. */
export function jsonAt<T>(files: Files, path: string, shape: z.ZodMiniType<T>): T | undefined {
  const bytes = files.read(path);
  try {
    return bytes && shape.parse(JSON.parse(decodeText(bytes)));
  } catch {
    return undefined;
  }
}
