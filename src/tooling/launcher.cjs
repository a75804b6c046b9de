#!/usr/bin/env node
/**
 * Becomes `dist/cli.js`. It starts the bundled program, and keeps what V8 compiled for the next run in `dist/cache/`.
 * The cache only saves time: if it is missing, made by another Node or cannot be written, the source is compiled.
 */
"use strict";
const { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { Script } = require("node:vm");

/** Each command runs other functions, so each has its own cache. A worker thread gets no words, and builds. */
const COMMAND = process.argv.slice(2).find((word) => /^[a-z]{3,}$/.test(word)) ?? "build";
const CACHE = path.join(__dirname, "cache", [COMMAND, process.version, process.platform, process.arch].join("-"));

const cachedCode = readCache();
const parts = new Map();

/** The parts' own `require`. A part's name has a hash of its content, so its cache cannot be stale. */
function load(name) {
  if (!name.startsWith("./")) return require(name);
  if (!parts.has(name)) {
    const filename = path.join(__dirname, "parts", name);
    const source = `(function (module, require, __filename) {${readFileSync(filename, "utf8")}\n})`;
    const script = new Script(source, { filename, cachedData: cachedCode.get(name) });
    const module = { exports: {} };
    parts.set(name, { script, module });
    script.runInThisContext()(module, load, filename);
  }
  return parts.get(name).module.exports;
}

/** The file has one line of JSON with the name and size of each part, and then their code. */
function readCache() {
  try {
    const file = readFileSync(CACHE);
    let end = file.indexOf("\n") + 1;
    const sizes = JSON.parse(file.toString("latin1", 0, end));
    const code = new Map(sizes.map(([name, size]) => [name, file.subarray(end, (end += size))]));
    return end === file.length ? code : new Map();
  } catch {
    return new Map();
  }
}

/** V8 compiles a function when it is first called, so only the end of a run that did its work is worth keeping. */
function saveCache(exitCode) {
  if (exitCode > 1 || [...parts.values()].every(({ script }) => script.cachedDataRejected === false)) return;
  // The parts that only an earlier run needed stay.
  for (const [name, { script }] of parts) cachedCode.set(name, script.createCachedData());
  const sizes = Array.from(cachedCode, ([name, code]) => [name, code.length]);
  // Another run may be reading, so the file appears whole or not at all.
  const pending = `${CACHE}-${process.pid}-${Math.random()}.tmp`;
  try {
    mkdirSync(path.dirname(CACHE), { recursive: true });
    try {
      writeFileSync(pending, Buffer.concat([Buffer.from(`${JSON.stringify(sizes)}\n`), ...cachedCode.values()]));
      renameSync(pending, CACHE);
    } finally {
      rmSync(pending, { force: true });
    }
  } catch {
    // A read-only folder or a full disk.
  }
}

process.on("exit", saveCache);
load("./PROGRAM_PART");
