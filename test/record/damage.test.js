/** Whatever is done to a PDF or its record, the answer is a result or a message, never a crash. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { changesAsJson, changesAsMarkdown, compare, sideOfPdf, sideOfSheet } from "../../src/app/diff.ts";
import { verifyPdf } from "../../src/app/verify.ts";
import { InputError } from "../../src/values/diagnostic.ts";
import { pdfOf, recordText, sheet } from "./support.js";

const sound = await sheet();
const pdf = await pdfOf(sound);

const refused = (thrown) => {
  if (!(thrown instanceof InputError)) throw thrown;
  return "refused";
};

async function diffed(bytes) {
  const changes = compare(await sideOfPdf(bytes, "old.pdf"), sideOfSheet(sound));
  return [changesAsJson(changes), changesAsMarkdown(changes)];
}

async function outcomeOf(bytes) {
  await diffed(bytes).catch(refused);
  return verifyPdf(bytes, "old.pdf").then(({ ok }) => (ok ? "ok" : "mismatch"), refused);
}

async function outcomesOf(damages, damaged) {
  const outcomes = new Set();
  const property = fc.asyncProperty(damages, async (each) => void outcomes.add(await outcomeOf(await damaged(each))));
  await fc.assert(property, { seed: 7, numRuns: 30 });
  return outcomes;
}

test("other bytes", async () => {
  const damages = fc.array(fc.tuple(fc.noBias(fc.nat(pdf.length - 1)), fc.nat(255)), { minLength: 1, maxLength: 5 });
  const damaged = (edits) => Object.assign(Buffer.from(pdf), Object.fromEntries(edits));
  expect(await outcomesOf(damages, damaged)).toContain("mismatch");
}, 60_000);

test("other values in the record", async () => {
  const text = recordText(sound);
  const strings = [...text.matchAll(/(?<=:)"(?:[^"\\]|\\.)*"/g)];
  const values = [null, "", "0", "-1.5", "9999-12-31", "__proto__", "change:AP@0001-01-01@2026-01-01#net/change"];
  const damages = fc.tuple(fc.constantFrom(...strings), fc.constantFrom(...values));
  const damaged = ([{ 0: old, index }, value]) =>
    pdfOf(sound, text.slice(0, index) + JSON.stringify(value) + text.slice(index + old.length));
  expect([...(await outcomesOf(damages, damaged))]).toEqual(expect.arrayContaining(["mismatch", "refused"]));
}, 60_000);
