import { spawnSync } from "node:child_process";
import { chmodSync, copyFileSync, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { commitAll, edit, git, PROJECT, repositoryWith, textOf } from "../preview/support.js";
import { folderWith, preisblatt, PROGRAM, ROOT } from "../support/cli.js";

const GITHUB = ".github/workflows/preisblatt.yml";

/** A project that depends on a stand-in package, which starts the built program. The branch `change` alters `nord`. */
async function project(system) {
  const folder = repositoryWith({
    ...PROJECT,
    "package.json": JSON.stringify({ private: true, devDependencies: { preisblatt: "file:tool" } }),
    "tool/package.json": JSON.stringify({ name: "preisblatt", version: "1.0.0", bin: "cli.mjs" }),
    "tool/cli.mjs": `#!/usr/bin/env node\nimport ${JSON.stringify(pathToFileURL(PROGRAM).href)};\n`,
  });
  chmodSync(join(folder, "tool/cli.mjs"), 0o755);
  expect((await preisblatt(folder, ["init", "--ci", system])).exit).toBe(0);
  shell(folder, "npm install --package-lock-only");
  commitAll(folder);
  git(folder, "switch", "--create", "change");
  edit(folder, "gemeinsam/steuern.md.hbs", "Steuern", "Abgaben");
  commitAll(folder);
  commitAll(folder);
  return folder;
}

function shell(cwd, script, variables) {
  const env = {
    ...process.env,
    npm_config_offline: "true",
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
    ...variables,
  };
  const { status, stdout, stderr } = spawnSync("bash", ["-e", "-c", script], { cwd, env, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  return stdout;
}

test("GitHub's workflow passes actionlint, and its steps run on a pull request's shallow merge", async () => {
  const origin = await project("github");
  expect(spawnSync("actionlint", [GITHUB], { cwd: origin, encoding: "utf8" })).toMatchObject({ status: 0, stdout: "" });
  const { on, permissions, jobs } = parse(textOf(origin, GITHUB));
  expect([Object.keys(on), permissions]).toEqual([["pull_request", "workflow_dispatch"], { contents: "read" }]);

  // The target branch has moved on, and its change to the other tariff is not the pull request's.
  git(origin, "switch", "main");
  edit(origin, "süd ost/tariff.yaml", "50,00", "51,00");
  commitAll(origin);
  git(origin, "merge", "--no-ff", "--no-edit", "change");
  const { steps } = jobs.preview;
  const [clone, temporary] = [folderWith(), folderWith()];
  git(clone, "clone", `--depth=${steps[0].with["fetch-depth"]}`, pathToFileURL(origin).href, ".");
  const [, BASE] = /&& '(.+?)'/.exec(steps.find(({ env }) => env).env.BASE);
  const variables = { BASE, RUNNER_TEMP: temporary, GITHUB_STEP_SUMMARY: join(temporary, "summary") };
  for (const { run } of steps.filter((step) => step.run)) shell(clone, run, variables);
  expect(textOf(temporary, "summary")).toMatch(/1 geändert, 1 unverändert[^]*### nord: geändert/);
  expect(existsSync(join(steps.at(-1).with.path.replace("${{ runner.temp }}", temporary), "index.html"))).toBe(true);
});

test("GitLab's script runs for a merge request, and when started by hand", async () => {
  const folder = await project("gitlab");
  const { script, after_script: after, artifacts } = parse(textOf(folder, ".gitlab-ci.yml")).preisblatt;
  const log = (base) => {
    shell(folder, script.join("\n"), { CI_MERGE_REQUEST_TARGET_BRANCH_SHA: "", CI_MERGE_REQUEST_DIFF_BASE_SHA: base });
    return shell(folder, after.join("\n"));
  };
  expect(log(git(folder, "rev-parse", "main"))).toMatch(/1 geändert, 1 unverändert[^]*### nord: geändert/);
  expect(existsSync(join(folder, artifacts.paths[0], "index.html"))).toBe(true);
  expect(log("")).toContain("Verglichen mit dem Archiv");
});

test("the workflows for the website build it where their upload looks for it", async () => {
  const folder = await project("github-site");
  const [github, gitlab] = [".github/workflows/preisblatt-site.yml", ".gitlab/preisblatt-site.yml"];
  expect(spawnSync("actionlint", [github], { cwd: folder, encoding: "utf8" })).toMatchObject({ status: 0, stdout: "" });
  expect((await preisblatt(folder, ["init", "--ci", "gitlab-site"])).exit).toBe(0);
  mkdirSync(join(folder, "archive"), { recursive: true });
  copyFileSync(join(ROOT, "test/record/published/release-1.0.pdf"), join(folder, "archive/alt-2024-01-01.pdf"));

  const [{ steps }, temporary] = [parse(textOf(folder, github)).jobs.site, folderWith()];
  for (const { run } of steps.filter((step) => step.run)) shell(folder, run, { RUNNER_TEMP: temporary });
  const { script, artifacts } = parse(textOf(folder, gitlab)).pages;
  shell(folder, script.join("\n"));
  for (const out of [steps.at(-2).with.path.replace("${{ runner.temp }}", temporary), join(folder, artifacts.paths[0])])
    expect(textOf(out, "index.html")).toContain("alt-2024-01-01.pdf");
});
