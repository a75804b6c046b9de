/** Takes a font file apart into its tables, and packs tables as a WOFF 1.0 file. */
import { zlibSync } from "fflate";

export type Tables = Map<string, Buffer>;

const SFNT_HEADER = 12;
const SFNT_ENTRY = 16;
const WOFF_HEADER = 44;
const WOFF_ENTRY = 20;
const TRUETYPE = "\0\x01\0\0";
const CFF = "OTTO";

/** `undefined` unless it is a single TrueType or OpenType font. */
export function tablesOf(bytes: Uint8Array): Tables | undefined {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (![TRUETYPE, CFF, "true"].includes(file.toString("latin1", 0, 4))) return undefined;
  const tables: Tables = new Map();
  for (let index = 0; index < file.readUInt16BE(4); index++) {
    const entry = SFNT_HEADER + index * SFNT_ENTRY;
    const start = file.readUInt32BE(entry + 8);
    tables.set(file.toString("latin1", entry, entry + 4), file.subarray(start, start + file.readUInt32BE(entry + 12)));
  }
  return tables;
}

export const padded = (data: Uint8Array): Buffer => Buffer.concat([data], Math.ceil(data.length / 4) * 4);

export function woffOf(tables: Tables): Buffer {
  const sorted = [...tables].toSorted(([first], [second]) => (first < second ? -1 : 1));
  const head = Buffer.alloc(WOFF_HEADER + sorted.length * WOFF_ENTRY);
  let length = head.length;
  let unpackedLength = SFNT_HEADER + sorted.length * SFNT_ENTRY;
  const bodies = sorted.map(([tag, table], index) => {
    const compressed = zlibSync(table);
    const stored = compressed.length < table.length ? compressed : table;
    const entry = WOFF_HEADER + index * WOFF_ENTRY;
    head.write(tag, entry, "latin1");
    [length, stored.length, table.length, checksum(table)].forEach((value, field) =>
      head.writeUInt32BE(value, entry + 4 + 4 * field),
    );
    const body = padded(stored);
    length += body.length;
    unpackedLength += padded(table).length;
    return body;
  });
  head.write(`wOFF${tables.has("glyf") ? TRUETYPE : CFF}`, "latin1");
  head.writeUInt32BE(length, 8);
  head.writeUInt16BE(sorted.length, 12);
  head.writeUInt32BE(unpackedLength, 16);
  return Buffer.concat([head, ...bodies]);
}

function checksum(table: Buffer): number {
  const words = padded(table);
  let sum = 0;
  for (let at = 0; at < words.length; at += 4) sum = (sum + words.readUInt32BE(at)) >>> 0;
  return sum;
}
