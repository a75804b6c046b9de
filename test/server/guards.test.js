import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startServer } from "../../src/server/start.ts";
import { refusal } from "../support/memory.js";
import { codesOf, COMPLETE, INDICES, publish, serve, TARIFF } from "../support/served.js";

/** `fetch` would not let a test set Host. The request itself always goes to our own server. */
function ask({ url }, method, path, headers) {
  return new Promise((resolve, reject) => {
    const sent = request(new URL(path, url), { method, headers, agent: false }, (response) =>
      resolve(response.resume()),
    );
    sent.on("error", reject).end(method === "POST" ? "{}" : undefined);
  });
}

test.each([
  { status: 200, why: "our own page", headers: (own) => ({ origin: own, "sec-fetch-site": "same-origin" }) },
  { status: 200, why: "localhost", headers: () => ({ host: "localhost:1", origin: "http://localhost:1" }) },
  { status: 403, why: "no origin", headers: () => ({}) },
  { status: 403, why: "a foreign page", headers: () => ({ origin: "https://fremd.example" }) },
  { status: 403, why: "a sandboxed page", headers: () => ({ origin: "null" }) },
  { status: 403, why: "a page on another port", headers: () => ({ origin: "http://127.0.0.1:1" }) },
  {
    status: 403,
    why: "a foreign name",
    headers: () => ({ host: "localhost.example", origin: "http://localhost.example" }),
  },
])("a call from $why gets $status", async ({ status, headers }) => {
  const served = await serve();
  expect((await ask(served, "POST", "api/overview", headers(new URL(served.url).origin))).statusCode).toBe(status);
});

test("without the secret in the address, nothing is read or written", async () => {
  const [served, other] = [await serve(), await serve()];
  const { origin, pathname } = new URL(served.url);
  const { pdf } = await served.call("preview", COMPLETE);
  const body = JSON.stringify({ files: [{ path: "neu.yaml", text: "a: 1", version: null }] });
  const paths = ["", "page.js", "api/revision", `api/pdf/${pdf.id}/a.pdf`, `api/pages/${pdf.id}/1/900`];
  for (const base of ["/", `${pathname.slice(0, -2)}/`, `/api${pathname}`, new URL(other.url).pathname]) {
    const answers = await Promise.all([
      ...paths.map((path) => fetch(origin + base + path)),
      fetch(`${origin}${base}api/saveTexts`, { method: "POST", headers: { origin }, body }),
    ]);
    for (const answer of answers) expect([answer.status, codesOf(await answer.json())]).toEqual([403, ["no-secret"]]);
  }
  expect(existsSync(join(served.folder, "neu.yaml"))).toBe(false);
  for (const path of paths) {
    const { status, headers } = await fetch(served.url + path);
    expect([status, headers.get("set-cookie"), headers.get("referrer-policy")]).toEqual([200, null, "same-origin"]);
  }
});

test("an address that is cut short gets a German sentence, and a lost closing slash is forgiven", async () => {
  const { url } = await serve();
  const bare = await fetch(new URL(url).origin, { headers: { accept: "text/html" } });
  expect(await bare.text()).toMatch(/^Diese Adresse gilt nicht\./);
  expect((await fetch(url.slice(0, -1))).url).toBe(url);
});

test("a foreign page may link to ours, and embed nothing of it", async () => {
  const served = await serve();
  const page = await ask(served, "GET", "", { "sec-fetch-site": "cross-site" });
  expect(page.statusCode).toBe(200);
  expect(page.headers["content-security-policy"]).toMatch(
    /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
  );
  expect(page.headers["content-security-policy"]).not.toContain("unsafe");
  expect((await ask(served, "GET", "api/revision", { "sec-fetch-site": "cross-site" })).statusCode).toBe(403);
  expect((await ask(served, "GET", "", { host: "fremd.example" })).statusCode).toBe(403);
});

test.each([
  { path: "api/upload", megabytes: 65 },
  { path: "api/saveTexts", megabytes: 9 },
])("$path refuses $megabytes MB without reading them", async ({ path, megabytes }) => {
  const served = await serve();
  const headers = { origin: new URL(served.url).origin, "content-length": megabytes * 2 ** 20 };
  expect((await ask(served, "POST", path, headers)).statusCode).toBe(413);
});

test("a malformed call gets a message", async () => {
  const { call } = await serve();
  expect(codesOf(await call("preview", { tariff: 1 }))).toEqual(["bad-request"]);
  expect(codesOf(await call("constructor"))).toEqual(["bad-request"]);
  expect(codesOf(await call("preview", { ...COMPLETE, date: "31.02.2026" }))).toEqual(["not-a-day"]);
});

/** Beside the served folder, with a name that starts like it, and linked into it. */
function outside({ folder }) {
  const path = `${folder}-privat`;
  mkdirSync(path);
  for (const [name, text] of Object.entries({ "a.yaml": "title: Geheim\n", "a.md.hbs": "Geheim", "a.csv": INDICES }))
    writeFileSync(join(path, name), text);
  symlinkSync(path, join(folder, "link"), "junction");
  return path;
}

test("the editor neither reads nor writes outside the folder", async () => {
  const served = await serve();
  const path = outside(served);
  for (const each of ["../tarife-privat/a.yaml", join(path, "a.yaml"), "link/a.yaml", "link/neu/b.yaml"]) {
    expect(codesOf(await served.call("readText", { path: each })), each).toEqual(["outside-folder"]);
    expect(codesOf(await served.call("saveTexts", { files: [{ path: each, text: "", version: null }] }))).toEqual([
      "outside-folder",
    ]);
  }
  expect(readdirSync(path)).toEqual(["a.csv", "a.md.hbs", "a.yaml"]);
  expect(readFileSync(join(path, "a.yaml"), "utf8")).toBe("title: Geheim\n");
});

test.each([".github/workflows/ci.yml", "start.js", "archive/nord-2026-01-01.pdf"])(
  "the editor does not write %s",
  async (path) => {
    const { call, folder } = await serve();
    expect(codesOf(await call("saveTexts", { files: [{ path, text: "", version: null }] }))).toEqual(["not-editable"]);
    expect(existsSync(join(folder, path))).toBe(false);
  },
);

test.each(["../link", "../../tarife-privat"])("a tariff that needs files in %s is told so", async (folder) => {
  const served = await serve({ "nord/own.md.hbs": "{{> a}}" });
  outside(served);
  const texts = [
    `${TARIFF}include: [${folder}/a.yaml]`,
    `${TARIFF}style: ${folder}/a.yaml`,
    `${TARIFF}template: ${folder}/a.md.hbs`,
    `${TARIFF}template: own.md.hbs\npartials: [${folder}]`,
    TARIFF.replace("indices.csv", `${folder}/a.csv`),
  ];
  for (const text of texts) {
    const answer = await served.call("preview", { ...COMPLETE, edits: [{ path: COMPLETE.tariff, text }] });
    expect(
      answer.findings.map(({ code }) => code),
      text.slice(-40),
    ).toContain("outside-folder");
    expect(answer.pdf).toBeUndefined();
  }
});

test("an archive that is a link to elsewhere takes no PDF", async () => {
  const served = await serve();
  const path = outside(served);
  symlinkSync(path, join(served.folder, "archive"), "junction");
  expect(codesOf(await publish(served, COMPLETE))).toEqual(["outside-folder"]);
  expect(readdirSync(path)).toHaveLength(3);
  expect((await served.call("overview")).tariffs.map(({ path: each }) => each)).toEqual([COMPLETE.tariff]);
});

test("a port in use and a missing folder are named", async () => {
  const { url, folder } = await serve();
  const port = Number(new URL(url).port);
  const [inUse] = await refusal(() => startServer({ folder, port }));
  expect(inUse.message.en).toBe(`Port ${port} is already in use.`);
  const [absent] = await refusal(() => startServer({ folder: join(folder, "fehlt"), port: 0 }));
  expect(absent.code).toBe("not-a-folder");
});
