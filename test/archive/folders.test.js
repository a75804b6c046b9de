import { expect, test } from "vitest";
import { archiveFolders } from "../../src/app/archive.ts";

test.each([
  ["C:/Preise/Nord/tariff.yaml", ["C:/Preise/Nord/archive", "C:/Preise/archive", "C:/archive"]],
  ["/preise/tariff.yaml", ["/preise/archive", "/archive"]],
])("the search for archives above %s ends at its root", (file, folders) => {
  const files = { read: () => undefined, list: () => ["archive"], locate: (path) => path };
  expect(archiveFolders(files, { file })).toEqual(folders);
});
