import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codesOf, COMPLETE, download, INCOMPLETE, serve, TARIFF } from "../support/served.js";

const PUBLISHED = "archive/nord-2026-01-01.pdf";
const provisional = download({ "2025-07": "167,0", "2025-08": "168,0", "2025-09": "169,0 p" });

async function publish({ call }, sheet, more) {
  return call("publish", { ...sheet, pdf: (await call("preview", sheet)).pdf?.id ?? "", ...more });
}

test.each([
  { code: "carried-forward", sheet: INCOMPLETE, contents: {} },
  { code: "provisional-value", sheet: COMPLETE, contents: { "nord/indices.csv": provisional } },
  { code: "weights", sheet: COMPLETE, contents: { "nord/tariff.yaml": TARIFF.replace("0,5 * ME", "0,6 * ME") } },
  { code: "id-taken", sheet: COMPLETE, contents: { "alt/Nord/tariff.yaml": TARIFF } },
  { code: "unknown-key", sheet: COMPLETE, contents: { "nord/tariff.yaml": `${TARIFF}titel: x` } },
])("$code blocks publishing", async ({ code, sheet, contents }) => {
  const served = await serve(contents);
  expect(codesOf(await publish(served, sheet))).toContain(code);
  expect(existsSync(join(served.folder, "archive"))).toBe(false);
});

test("the overview names both of two tariffs that would share their PDFs", async () => {
  const { call } = await serve({ "kopie.yaml": `${TARIFF}id: nord\n` });
  const { tariffs } = await call("overview");
  expect(tariffs.map(({ errors }) => errors[0].code)).toEqual(["id-taken", "id-taken"]);
});

test("only the saved files are published, and only as they were shown", async () => {
  const served = await serve();
  const text = TARIFF.replace("10,00", "20,00");
  const edited = { ...COMPLETE, edits: [{ path: COMPLETE.tariff, text }] };
  expect(codesOf(await publish(served, edited))).toEqual(["changed-meanwhile"]);

  const { pdf } = await served.call("readiness", COMPLETE);
  served.write(COMPLETE.tariff, text);
  expect(codesOf(await served.call("publish", { ...COMPLETE, pdf: pdf.id }))).toEqual(["changed-meanwhile"]);
  expect(existsSync(join(served.folder, "archive"))).toBe(false);
});

test("a published file is replaced only by naming it, and is kept", async () => {
  const served = await serve({ [PUBLISHED]: "die erste Fassung" });
  expect(codesOf(await publish(served, COMPLETE))).toEqual(["already-published"]);
  expect(codesOf(await publish(served, COMPLETE, { replaces: "another" }))).toEqual(["already-published"]);
  expect(served.read(PUBLISHED)).toBe("die erste Fassung");

  const { target } = await served.call("readiness", COMPLETE);
  const { keptAs } = await publish(served, COMPLETE, { replaces: target.version });
  expect(served.read(keptAs)).toBe("die erste Fassung");
  expect(served.read(PUBLISHED)).toMatch(/^%PDF-/);
  expect(await publish(served, COMPLETE)).toEqual({});
});

test("the comparison takes this tariff's last sheet, not that of one with a longer id or a later date", async () => {
  const served = await serve({ "archive/nord-ost-2026-06-01.pdf": "x", "archive/nord-2028-01-01.pdf": "x" });
  await publish(served, COMPLETE);
  const { against, changes } = await served.call("comparison", INCOMPLETE);
  expect(against.path).toBe(PUBLISHED);
  expect(changes.prices[0].old.net).toBe("10.75");
});

test("a sheet that someone else puts into the archive shows without a restart", async () => {
  const { call, url, write } = await serve({ "archive/nord-2025-01-01.pdf": "%PDF-" });
  const revision = async () => (await fetch(`${url}api/revision`)).json();
  const lastPublished = async () => (await call("overview")).tariffs[0].lastPublished.date;
  expect(await lastPublished()).toBe("2025-01-01");
  const before = await revision();
  write(PUBLISHED, "%PDF-");
  expect(await revision()).not.toBe(before);
  expect(await lastPublished()).toBe("2026-01-01");
});

test("a published sheet opens in the browser's viewer, and no other file comes that way", async () => {
  const { url } = await serve({ [PUBLISHED]: "%PDF-", "intern.pdf": "%PDF-" });
  const { headers } = await fetch(`${url}api/${PUBLISHED}`);
  const names = ["content-type", "x-content-type-options", "content-security-policy"];
  expect(names.map((name) => headers.get(name))).toEqual(["application/pdf", "nosniff", null]);
  expect(codesOf(await (await fetch(`${url}api/archive/..%2Fintern.pdf`)).json())).toEqual(["file-not-found"]);
});
