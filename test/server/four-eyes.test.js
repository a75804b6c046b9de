/** Two people, each with a server of their own on one folder, and the command line and the library beside them. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { isSamePerson } from "../../src/app/publish/approvals.ts";
import { publish as publishByLibrary, withdraw as withdrawByLibrary } from "../../src/index.ts";
import { startServer } from "../../src/server/start.ts";
import { APPROVED, refusalOf } from "../publish/support.js";
import { preisblatt } from "../support/cli.js";
import { codesOf, COMPLETE, publish, serve, TARIFF } from "../support/served.js";

const RULE = { "four-eyes.txt": "" };
const [PDF, LOG] = ["archive/nord-2026-01-01.pdf", "archive/internal/nord-2026-01-01.log.json"];

async function note({ call }, act, by, more = {}) {
  const sheet = { ...COMPLETE, ...more };
  return codesOf(
    (await call("noteApproval", { remark: "", plan: (await call("readiness", sheet)).plan.id, ...sheet, act, by })) ??
      {},
  );
}
async function approve(served, more) {
  expect(await note(served, "requested", "Max Markt", more)).toBeUndefined();
  expect(await note(served, "approved", "Jana Justiz", more)).toBeUndefined();
}
const byLibrary = ({ folder }, options) =>
  refusalOf(publishByLibrary([join(folder, COMPLETE.tariff)], COMPLETE.date, options));
const stateOf = async ({ call }) => (await call("standings", COMPLETE)).standings[0].state;

test("one asks, another approves from a server on another folder level, and the command line publishes", async () => {
  const served = await serve(RULE);
  const other = await startServer({ folder: dirname(served.folder), port: 0, today: () => "2026-11-16" });
  onTestFinished(() => other.close());
  const call = async (name, request) => {
    const [body, headers] = [
      JSON.stringify({ ...request, tariffs: [`tarife/${COMPLETE.tariff}`] }),
      { Origin: new URL(other.url).origin },
    ];
    return (await fetch(`${other.url}api/${name}`, { method: "POST", headers, body })).json();
  };
  const byCommand = (...words) =>
    preisblatt(join(served.folder, "nord"), ["publish", "tariff.yaml", "--date", COMPLETE.date, ...words]);

  expect(await note(served, "approved", "Jana Justiz")).toEqual(["not-requested"]);
  await note(served, "requested", "Max Markt");
  expect(await stateOf({ call })).toBe("requested");
  expect(await note(served, "approved", " markt, MAX")).toEqual(["same-person"]);
  expect(codesOf(await publish(served, COMPLETE))).toEqual(["needs-four-eyes"]);
  expect(await byLibrary(served, APPROVED)).toEqual(["needs-four-eyes"]);
  expect(await byCommand("--approved-by", "Jana")).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining("four-eyes.txt"),
  });
  expect(existsSync(join(served.folder, PDF))).toBe(false);

  expect(await note({ call }, "approved", "Jana Justiz")).toBeUndefined();
  await expect.poll(() => stateOf(served), { timeout: 10_000 }).toBe("approved");
  expect(await byCommand("--approved-by", "Jemand")).toMatchObject({ exit: 0 });
  expect(JSON.parse(served.read(LOG))).toMatchObject({ requested_by: "Max Markt", approved_by: "Jana Justiz" });
}, 60_000);

const WITH_TEMPLATE = `${TARIFF}  Intern: { label: Sonderpreis, unit: €, vat: none, net: "5,00" }\ntemplate: blatt.md.hbs\n`;

test.each([
  { what: "a word", from: "Netz Nord", to: "Netz Nordost" },
  { what: "a figure", from: "AP0: 10,00", to: "AP0: 10,10" },
  { what: "a price that no page prints", from: "5,00", to: "6,00" },
])("an approval lapses with $what, and not with a comment", async ({ from, to }) => {
  const served = await serve({
    ...RULE,
    [COMPLETE.tariff]: WITH_TEMPLATE,
    "nord/blatt.md.hbs": '{{priceTable "AP"}}\n',
  });
  await approve(served);
  served.write(COMPLETE.tariff, WITH_TEMPLATE.replace(from, to));
  expect(await byLibrary(served, APPROVED)).toEqual(["needs-four-eyes"]);
  const approvalOf = async () => (await served.call("readiness", COMPLETE)).plan.sheets[0].approval.state;
  await expect.poll(approvalOf, { timeout: 10_000 }).toBe("lapsed");
  expect(await note(served, "approved", "Jana Justiz")).toEqual(["not-requested"]);
  served.write(COMPLETE.tariff, `# Geprüft.\n${WITH_TEMPLATE}`);
  expect(await byLibrary(served)).toEqual([]);
});

test("a sheet that was sent back does not go out, and the remark is kept", async () => {
  const served = await serve(RULE);
  await approve(served);
  expect(await note(served, "returned", "Jana Justiz")).toEqual(["bad-reason"]);
  await note(served, "returned", "Jana Justiz", { remark: "Quelle fehlt" });
  expect([await stateOf(served), await byLibrary(served, APPROVED)]).toEqual(["returned", ["needs-four-eyes"]]);
  const [{ versions, steps }] = (await served.call("archive", COMPLETE)).days;
  expect([versions, steps.at(-1)]).toMatchObject([[], { act: "returned", remark: "Quelle fehlt" }]);
});

test("a correction needs its own approval, a withdrawn sheet a new one, and the archive lists each version", async () => {
  const served = await serve(RULE);
  await approve(served);
  await publish(served, COMPLETE, {});
  served.write(COMPLETE.tariff, TARIFF.replace("Netz Nord", "Netz Nordost"));
  const correct = "Name des Netzes";
  expect(await byLibrary(served, { ...APPROVED, correct })).toEqual(["needs-four-eyes"]);
  await expect
    .poll(async () => (await served.call("readiness", { ...COMPLETE, correct })).plan, { timeout: 10_000 })
    .toBeDefined();
  await approve(served, { correct });
  expect((await served.call("sheetFiles", COMPLETE)).pending).toMatchObject({ act: "approved", correction: correct });
  expect(await byLibrary(served, { correct: "Anderer Grund" })).toEqual(["needs-four-eyes"]);
  await publish(served, { ...COMPLETE, correct }, {});

  const versions = async () => (await served.call("archive", COMPLETE)).days[0].versions;
  const withdraw = async () =>
    served.call("withdraw", {
      ...COMPLETE,
      ...APPROVED,
      requestedBy: "Max Markt",
      reason: "Vertagt",
      pdf: (await versions())[0].sha256,
    });
  await withdraw();
  expect(await versions()).toMatchObject([
    { state: "withdrawn", log: { correction: correct }, withdrawal: { reason: "Vertagt" } },
    { state: "replaced", log: { approved_by: "Jana Justiz" } },
  ]);
  await approve(served);
  await publish(served, COMPLETE, {});
  await withdraw();
  expect(await byLibrary(served, APPROVED)).toEqual(["needs-four-eyes"]);
});

test("it takes two names to withdraw, on the page, the command line and in the library", async () => {
  const served = await serve({ "../four-eyes.txt": "" });
  await approve(served);
  await publish(served, COMPLETE, {});
  const [said, tariff] = [{ reason: "Vertagt", approvedBy: "Jana Justiz" }, join(served.folder, COMPLETE.tariff)];
  const { sha256: pdf } = (await served.call("archive", COMPLETE)).days[0].versions[0];
  for (const request of [said, { ...said, requestedBy: "justiz,  jana" }]) {
    expect(codesOf(await served.call("withdraw", { ...COMPLETE, ...request, pdf }))).toEqual(["needs-four-eyes"]);
    expect(await refusalOf(withdrawByLibrary(tariff, COMPLETE.date, request))).toEqual(["needs-four-eyes"]);
  }
  const words = ["withdraw", tariff, "--date", COMPLETE.date, "--reason", "Vertagt", "--approved-by", "Jana Justiz"];
  expect(await preisblatt(served.folder, words)).toMatchObject({ exit: 2 });
  expect(existsSync(join(served.folder, PDF))).toBe(true);
  expect(await preisblatt(served.folder, [...words, "--requested-by", "Max Markt"])).toMatchObject({ exit: 0 });
  const log = served.read("archive/withdrawn/internal/nord-2026-01-01-withdrawn.withdrawal.json");
  expect(JSON.parse(log)).toMatchObject({ requested_by: "Max Markt", approved_by: "Jana Justiz" });
});

test.each([
  ["nord/basis.yaml", "AP0: 10,00", "AP0: 10,10"],
  ["nord/indices.csv", "168,0", "168,1"],
  ["nord/stil.yaml", "#123456", "#123457"],
])("an approval lapses with a change of the shared %s", async (file, from, to) => {
  const served = await serve({
    ...RULE,
    [COMPLETE.tariff]: "format: 1\ninclude: basis.yaml\nstyle: stil.yaml\n",
    "nord/basis.yaml": TARIFF,
    "nord/stil.yaml": "format: 1\ncolors: { accent: '#123456' }\n",
  });
  await approve(served);
  const plan = (await served.call("readiness", COMPLETE)).plan.id;
  served.write(file, served.read(file).replace(from, to));
  expect(codesOf(await served.call("publish", { ...COMPLETE, plan }))).toHaveLength(1);
  expect(await byLibrary(served, APPROVED)).toEqual(["needs-four-eyes"]);
});

test("without the rule one may approve one's own request, which counts no longer once the rule is there", async () => {
  const served = await serve();
  await note(served, "requested", "Max Markt");
  expect(await note(served, "approved", "Max Markt")).toBeUndefined();
  expect(await stateOf(served)).toBe("approved");
  await served.call("requireFourEyes");
  expect([await stateOf(served), await byLibrary(served)]).toEqual(["to-approve", ["needs-four-eyes"]]);
});

test.each([
  { where: "above the served folder", files: { "../four-eyes.txt": "" } },
  { where: "with a doubled ending", files: { "nord/Four-Eyes.txt.txt": "" } },
  {
    where: "above another archive that the tariff names",
    files: {
      "../a/four-eyes.txt": "",
      "../a/b/blaetter/x": "",
      [COMPLETE.tariff]: `${TARIFF}archive: ../../a/b/blaetter\n`,
    },
  },
])("the rule holds from a file $where", async ({ files }) => {
  const served = await serve(files);
  expect(codesOf(await publish(served, COMPLETE))).toEqual(["needs-four-eyes"]);
  await approve(served);
  expect(codesOf(await publish(served, COMPLETE, {}))).toBeUndefined();
});

test("a damaged note stops the sheet", async () => {
  const served = await serve();
  await approve(served);
  served.write("archive/internal/nord-2026-01-01.approval-2.json", "{");
  expect(await byLibrary(served, APPROVED)).toEqual(["damaged-approval"]);
});

test.each([
  ["Erika Muster", "Dr. Erika Muster", true],
  ["Muster", "erika muster", true],
  ["Jörg Müller", "JOERG  MUELLER", true],
  ["René Groß", "Rene Gross", true],
  ["E. Muster", "Muster, Erika", true],
  ["Frau Muster", "Erika Muster", true],
  ["ErikaMuster", "Erika Muster", true],
  ["Jan Meier", "Jana Meier", false],
  ["E. Muster", "M. Muster", false],
  ["M. Muster", "Erika Muster", false],
  ["Erika Muster", "Max Muster", false],
])("%s and %s are one person: %s", (one, other, isSame) => {
  expect(isSamePerson(one, other)).toBe(isSame);
});
