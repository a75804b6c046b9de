/** Takes a font file apart into its tables (OpenType specification, "Table Directory"). */

export type Tables = Map<string, Buffer>;

export const DIRECTORY = { header: 12, entry: 16 };
export const SIGNATURES = { trueType: "\0\x01\0\0", apple: "true", postScript: "OTTO" };

/** `undefined` unless it is a single TrueType or OpenType font, and whole. */
export function tablesOf(bytes: Uint8Array): Tables | undefined {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.length < DIRECTORY.header || !Object.values(SIGNATURES).includes(file.toString("latin1", 0, 4)))
    return undefined;
  const end = DIRECTORY.header + DIRECTORY.entry * file.readUInt16BE(4);
  if (end > file.length) return undefined;
  const tables: Tables = new Map();
  for (let entry = DIRECTORY.header; entry < end; entry += DIRECTORY.entry) {
    const [start, length] = [file.readUInt32BE(entry + 8), file.readUInt32BE(entry + 12)];
    if (start + length > file.length) return undefined;
    tables.set(file.toString("latin1", entry, entry + 4), file.subarray(start, start + length));
  }
  return tables;
}
