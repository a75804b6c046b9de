/** `npm run portable -- NODE_EXE` makes the zip for Windows: the program, that Node, the licences and the handbook. */
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { zipSync } from "fflate";
import { inPackage } from "./paths.js";

const ZIP = inPackage("out/preisblatt-windows.zip");
const LAUNCHERS = "templates/portable";

const [given] = process.argv.slice(2);
const nodeExe = resolve(process.env.INIT_CWD ?? ".", given ?? "");
const node = statSync(nodeExe, { throwIfNoEntry: false })?.isFile() ? readFileSync(nodeExe) : undefined;
if (node?.toString("latin1", 0, 2) !== "MZ") {
  console.error(`${given ? `${nodeExe} is no program for Windows.` : "The path of node.exe is missing."}`);
  console.error("Unzip Node's download for Windows, and run: npm run portable -- FOLDER/node.exe");
  process.exit(2);
}

const read = (path) => readFileSync(inPackage(path));
const forWindows = (path) => Buffer.from(read(path).toString().replace(/\r?\n/g, "\r\n"));

/** By their paths from the package's folder. */
const filesIn = (path) =>
  statSync(inPackage(path)).isDirectory()
    ? readdirSync(inPackage(path)).flatMap((name) => filesIn(`${path}/${name}`))
    : [path];

const libraries = Object.entries(JSON.parse(read("package-lock.json")).packages).flatMap(([path, { dev }]) =>
  path && !dev ? path : [],
);
const shipped = ["package.json", ...JSON.parse(read("package.json")).files, ...libraries].flatMap(filesIn);
const licences = shipped.filter((path) => /\/[^/]*(licen[cs]e|ofl|copying)[^/]*$/i.test(path));
// Node's own download has its licence beside node.exe. Other builds do not.
const nodeLicence = join(dirname(nodeExe), "LICENSE");
const NODE_NOTICE =
  "node.exe is Node.js, under the MIT licence and others: https://github.com/nodejs/node/blob/main/LICENSE";
if (!existsSync(nodeLicence)) console.error(`${nodeLicence} is missing, so the zip only links to Node's licence.`);

const entries = [
  ...readdirSync(inPackage(LAUNCHERS)).map((name) => [name, forWindows(`${LAUNCHERS}/${name}`)]),
  ["Handbuch.html", read("dist/web/handbuch.html")],
  ["programm/node.exe", node],
  ...shipped.filter((path) => !path.startsWith(LAUNCHERS)).map((path) => [`programm/${path}`, read(path)]),
  ["Lizenzen/Preisblatt-LICENSE.txt", read("LICENSE")],
  ["Lizenzen/Node-LICENSE.txt", existsSync(nodeLicence) ? readFileSync(nodeLicence) : Buffer.from(NODE_NOTICE)],
  ...licences.map((path) => [`Lizenzen/${path.replaceAll("node_modules/", "").replaceAll("/", "-")}`, read(path)]),
];

mkdirSync(dirname(ZIP), { recursive: true });
writeFileSync(ZIP, zipSync(Object.fromEntries(entries)));
console.log(ZIP);
