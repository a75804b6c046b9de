/** Gives the same bytes object each time a file is read. Parsed templates, index files and fonts are kept by that identity. */
import { BoundedCache } from "../values/cache.ts";
import type { Files } from "../values/files.ts";

const MOST_BYTES = 256 * 2 ** 20;
/** What is parsed from a file is larger than the file, and lives as long as its bytes do. */
const MOST_FILES = 128;

/** For one run: it does not notice changes. */
export function cachedFiles(files: Files): Files {
  const lists = new BoundedCache<ReturnType<Files["list"]>>(MOST_FILES);
  const places = new BoundedCache<string>(MOST_FILES);
  return {
    read: cachedReading(files),
    list: (path) => lists.get(path, () => files.list(path)),
    locate: (path) => places.get(path, () => files.locate(path)),
  };
}

/** What was used longest ago is dropped first. */
export function cachedReading(files: Files): Files["read"] {
  const kept = new Map<string, Uint8Array>();
  let size = 0;
  return (path) => {
    const bytes = kept.get(path) ?? files.read(path);
    if (!bytes) return undefined;
    if (!kept.delete(path)) size += bytes.length;
    kept.set(path, bytes);
    for (const [oldest, { length }] of kept) {
      if (size <= MOST_BYTES && kept.size <= MOST_FILES) break;
      kept.delete(oldest);
      size -= length;
    }
    return bytes;
  };
}
