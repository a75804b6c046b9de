/** Imports an old sheet from the disk into a folder: all files or none, and never over one that is there. */
import { type Imported, importSheet, MAX_SHEET_BYTES } from "../app/import.ts";
import { readFile } from "../values/files.ts";
import { createFiles } from "./create.ts";
import { diskWorld } from "./disk.ts";
import { today } from "./today.ts";

export async function importIntoFolder(file: string, folder: string): Promise<{ imported: Imported; paths: string[] }> {
  const bytes = readFile(diskWorld.files, file, MAX_SHEET_BYTES);
  const imported = await importSheet(diskWorld.assets, { file, bytes, folder, today: today() });
  return { imported, paths: createFiles(folder, imported.files) };
}
