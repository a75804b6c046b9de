/** The linter's own rules must be able to fail, also after an upgrade of oxlint. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, ROOT } from "../support/cli.js";

function complaintsAbout(sources) {
  const settings = [".oxlintrc.json", ".ci/layers.js"].map((path) => [path, readFileSync(join(ROOT, path))]);
  const cwd = folderWith({ ...Object.fromEntries(settings), "package.json": '{"type":"module"}', ...sources });
  const words = [join(ROOT, "node_modules/oxlint/bin/oxlint"), "--format", "json", "src"];
  const { diagnostics } = JSON.parse(spawnSync(process.execPath, words, { cwd, encoding: "utf8" }).stdout);
  return diagnostics.map(({ message }) => message).sort((one, other) => (one < other ? -1 : 1));
}

test("an import against the direction, of another folder's library, or in a circle of types or folders is refused", () => {
  expect(
    complaintsAbout({
      "src/engine/a.ts": 'export type { A } from "../sheet/a.ts";',
      "src/sheet/deep/a.ts": 'void import("../../pdf/a.ts");',
      "src/app/a.ts": 'import "node:fs/promises";',
      "src/new/a.ts": 'import "../values/a.ts";',
      "src/pdf/draw/a.ts": 'import "../text/a.ts";',
      "src/pdf/text/b.ts": 'import "../draw/b.ts";',
      "src/check/a.ts": 'import type { B } from "./b.ts";\nexport type A = B[];',
      "src/check/b.ts": 'import type { A } from "./a.ts";\nexport type B = { a: A };',
      "src/host/sound.ts": 'import "node:fs";\nimport "../values/a.ts";',
    }),
  ).toEqual([
    "Dependency cycle detected",
    "Dependency cycle detected",
    "Give new/ its place in .ci/layers.js.",
    "Only host/, server/, cli/, library/ may import node:fs/promises.",
    "engine/ does not build on sheet/.",
    expect.stringMatching(/^pdf\/\w+\/ and pdf\/\w+\/ import each other in a circle/),
    "sheet/ does not build on pdf/.",
  ]);
});
