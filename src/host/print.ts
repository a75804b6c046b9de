/** Writes a print file to the disk as it grows. It takes its place only if every letter is in it. */
import { type Printed, type Printer, printLetters, type PrintRequest } from "../app/batch/print.ts";
import type { Report } from "../values/diagnostic.ts";
import { diskWorld } from "./disk.ts";
import { PendingFile } from "./write.ts";

export async function printToFile(
  path: string,
  request: PrintRequest,
  report: Report,
  onLetter?: Printer["onLetter"],
): Promise<Printed> {
  let file: PendingFile | undefined;
  const discard = (): void => file?.discard();
  process.on("exit", discard);
  try {
    const write = (bytes: Uint8Array): void => (file ??= new PendingFile(path, "")).append(bytes);
    const printed = await printLetters(diskWorld, request, { write, ...(onLetter && { onLetter }) }, report);
    file?.commit();
    return printed;
  } finally {
    discard();
    process.off("exit", discard);
  }
}
