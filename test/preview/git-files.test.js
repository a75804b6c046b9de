import { realpathSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { diskFiles } from "../../src/host/disk.ts";
import { openRevision } from "../../src/host/git-files.ts";
import { folderWith } from "../support/cli.js";
import { refusal } from "../support/memory.js";
import { commitAll, git, put, repositoryWith } from "./support.js";

const reader = (folder, files) => (path) => files.read(join(folder, path))?.toString();

test("gives the revision's files and folders, whatever is on the disk now", () => {
  const folder = repositoryWith({ "Netz Süd/größe.csv": "alt", "Netz Süd/-a b/c.txt": "c", "weg.txt": "weg" });
  put(folder, "Netz Süd/größe.csv", "neu");
  put(folder, "Netz Süd/neu.csv", "neu");
  rmSync(join(folder, "weg.txt"));
  const { files, commit } = openRevision(join(folder, "Netz Süd"), "main");
  const read = reader(folder, files);
  expect(commit).toBe(git(folder, "rev-parse", "HEAD"));
  expect(["Netz Süd/größe.csv", "Netz Süd/-a b/c.txt", "weg.txt"].map(read)).toEqual(["alt", "c", "weg"]);
  expect(read("Netz Süd/größe.csv".normalize("NFD"))).toBe("alt");
  expect(["Netz Süd/neu.csv", "Netz Süd", "weg.txt/x"].map(read)).toEqual([undefined, undefined, undefined]);
  expect(files.list(join(folder, "Netz Süd"))).toEqual(["-a b", "größe.csv"]);
  expect(files.list(join(folder, "weg.txt"))).toBeUndefined();
});

test("follows the links of the revision, and reads the disk outside the repository", async () => {
  const outside = folderWith({ "haus.txt": "außen" });
  const folder = repositoryWith({ "a/x.txt": "a", "b/x.txt": "b", "netz/leer": "" });
  symlinkSync("../a", join(folder, "netz/ordner"));
  symlinkSync("ordner/../b/x.txt", join(folder, "netz/datei"));
  symlinkSync(outside, join(folder, "außen"));
  symlinkSync("kreis", join(folder, "kreis"));
  commitAll(folder);
  rmSync(join(folder, "netz/ordner"));
  symlinkSync("../b", join(folder, "netz/ordner"));
  symlinkSync(folder, join(outside, "projekt"));

  const { files } = openRevision(join(outside, "projekt"), "HEAD");
  const read = reader(join(outside, "projekt"), files);
  expect(["netz/ordner/x.txt", "netz/datei", "außen/haus.txt"].map(read)).toEqual(["a", "b", "außen"]);
  expect(files.locate(join(folder, "netz/ordner/x.txt"))).toBe(diskFiles.locate(join(folder, "a/x.txt")));
  expect(await refusal(() => read("kreis"))).toMatchObject([{ code: "cannot-read" }]);
});

test("reads a submodule at the commit that the revision names", async () => {
  const shared = repositoryWith({ "text.md": "alt" });
  const folder = repositoryWith({});
  git(folder, "-c", "protocol.file.allow=always", "submodule", "add", shared, "gemeinsam");
  commitAll(folder);
  put(folder, "gemeinsam/text.md", "neu");
  commitAll(join(folder, "gemeinsam"));
  expect(reader(folder, openRevision(folder, "HEAD").files)("gemeinsam/text.md")).toBe("alt");

  rmSync(join(folder, "gemeinsam"), { recursive: true });
  const read = reader(folder, openRevision(folder, "HEAD").files);
  expect(await refusal(() => read("gemeinsam/text.md"))).toMatchObject([{ code: "submodule-missing" }]);
});

test("works in a linked working tree", () => {
  const second = join(realpathSync(folderWith()), "zweiter");
  git(repositoryWith({ "x.txt": "x" }), "worktree", "add", second);
  expect(reader(second, openRevision(second, "main").files)("x.txt")).toBe("x");
});

test.each(["mian", "", "--all", "HEAD~1", "main..HEAD", "0".repeat(40), "main:.gitignore"])(
  "refuses the revision %j",
  async (name) => {
    expect(await refusal(() => openRevision(repositoryWith({}), name))).toMatchObject([{ code: "unknown-revision" }]);
  },
);

test("says that a clone is shallow, and that a folder is in no repository", async () => {
  const origin = repositoryWith({});
  commitAll(origin);
  const clone = folderWith();
  git(clone, "clone", "--depth=1", pathToFileURL(origin).href, ".");
  expect(await refusal(() => openRevision(clone, "HEAD^"))).toMatchObject([{ code: "shallow-clone" }]);
  expect(await refusal(() => openRevision(folderWith(), "HEAD"))).toMatchObject([{ code: "not-a-repository" }]);
});
