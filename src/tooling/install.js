/** Installs the dependencies if they are missing or out of date, so that `npm start` and `npm test` work on a fresh clone. */
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
const { dependencies, devDependencies } = readJson("package.json");

const isInstalled = ([name, version]) => {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === version;
};

if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  // An outer `npm install --global` or `npm pack --dry-run` hands its settings down, and owns standard output.
  execSync("npm ci --ignore-scripts --include=dev --no-global --no-dry-run", { stdio: ["ignore", 2, 2] });
}
