/** Packs a font's tables as a WOFF 1.0 file. */
import { zlibSync } from "fflate";
import { DIRECTORY, SIGNATURES, type Tables } from "../math/font-tables.ts";

const WOFF_HEADER = 44;
const WOFF_ENTRY = 20;

export const padded = (data: Uint8Array): Buffer => Buffer.concat([data], Math.ceil(data.length / 4) * 4);

export function woffOf(tables: Tables): Buffer {
  const sorted = [...tables].toSorted(([first], [second]) => (first < second ? -1 : 1));
  const head = Buffer.alloc(WOFF_HEADER + sorted.length * WOFF_ENTRY);
  let length = head.length;
  let unpackedLength = DIRECTORY.header + sorted.length * DIRECTORY.entry;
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
  head.write(`wOFF${tables.has("glyf") ? SIGNATURES.trueType : SIGNATURES.postScript}`, "latin1");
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
