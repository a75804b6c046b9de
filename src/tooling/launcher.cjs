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
const PARTS = path.join(__dirname, "parts", path.sep);

const cached = readCache();
const parts = new Map();

/** The parts' own `require`. A part's name has a hash of its content, so its cache cannot be stale. */
function load(name) {
  if (!name.startsWith("./")) return require(name);
  if (!parts.has(name)) {
    const filename = PARTS + name.slice(2);
    const [source, cachedData] = cached.get(name) ?? [readFileSync(filename)];
    const script = new Script(source.toString("latin1"), { filename, cachedData });
    const module = { exports: {} };
    parts.set(name, { source, script, module });
    script.runInThisContext()(module, load, filename);
  }
  return parts.get(name).module.exports;
}

/** One file is read sooner than dozens. It has a line of JSON with names and sizes, then each part's source and code. */
function readCache() {
  try {
    const file = readFileSync(CACHE);
    let end = file.indexOf("\n") + 1;
    const index = JSON.parse(file.toString("latin1", 0, end));
    const entries = index.map(([name, sizes]) => [name, sizes.map((size) => file.subarray(end, (end += size)))]);
    return new Map(end === file.length ? entries : []);
  } catch {
    return new Map();
  }
}

/** V8 compiles a function when it is first called, so only the end of a run that did its work is worth keeping. */
function saveCache(exitCode) {
  if (exitCode > 1 || [...parts.values()].every(({ script }) => script.cachedDataRejected === false)) return;
  // The parts that only an earlier run needed stay.
  for (const [name, { source, script }] of parts) cached.set(name, [source, script.createCachedData()]);
  const index = Array.from(cached, ([name, pieces]) => [name, pieces.map(({ length }) => length)]);
  const content = Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...[...cached.values()].flat()]);
  // V8 crashes on damaged code, so the file appears whole or not at all: to another run, and after a power cut.
  const pending = `${CACHE}-${process.pid}-${Math.random()}.tmp`;
  try {
    mkdirSync(path.dirname(CACHE), { recursive: true });
    try {
      writeFileSync(pending, content, { flush: true });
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
