import { packageAssets } from "../../src/host/disk.ts";
import { InputError } from "../../src/values/diagnostic.ts";
import { joinPath } from "../../src/values/files.ts";

/** The `Files` seam over `{ path: text or bytes }`. */
export function memoryFiles(contents) {
  const locate = (path) => joinPath("/project", path);
  const stored = new Map(
    Object.entries(contents).map(([path, content]) => [
      locate(path),
      typeof content === "string" ? Buffer.from(content) : content,
    ]),
  );
  const list = (path) => {
    const prefix = `${locate(path).replace(/\/$/, "")}/`;
    const names = [...stored.keys()]
      .filter((file) => file.startsWith(prefix))
      .map((file) => file.slice(prefix.length).split("/")[0]);
    return names.length > 0 ? [...new Set(names)].sort() : undefined;
  };
  return { read: (path) => stored.get(locate(path)), list, locate };
}

export const memoryWorld = (contents) => ({ files: memoryFiles(contents), assets: packageAssets });

/** The diagnostics with which `work` refuses its input. Fails if it does not refuse. */
export async function refusal(work) {
  try {
    await work();
  } catch (thrown) {
    if (thrown instanceof InputError) return thrown.diagnostics;
    throw thrown;
  }
  throw new Error("The input was accepted.");
}
