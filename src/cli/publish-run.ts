/** `publish` on the terminal: it shows the round, asks what is open, and then writes. */
import { createInterface } from "node:readline/promises";
import { changesAsDocument } from "../app/diff.ts";
import { type Consent, refusalsOf } from "../app/publish/consent.ts";
import { roundAsJson } from "../app/publish/json.ts";
import { type PlannedSheet, planRound, type Round, type RoundRequest } from "../app/publish/plan.ts";
import { APPROVAL_REASONS } from "../app/publish/problems.ts";
import { diskWorld } from "../host/disk.ts";
import { publishRound, recoverArchives } from "../host/publish.ts";
import { shortDay } from "../values/calendar-words.ts";
import { InputError, type Localized, placeOf, Report, warning } from "../values/diagnostic.ts";
import { diffText } from "./diff-text.ts";
import type { Terminal } from "./terminal.ts";
import { textTable } from "./text-table.ts";

export interface PublishOptions extends Omit<RoundRequest, "paths">, Consent {
  readonly dryRun?: boolean;
  readonly json?: boolean;
}

export async function publish(paths: readonly string[], options: PublishOptions, terminal: Terminal): Promise<void> {
  const { dryRun, json } = options;
  if (!dryRun) await recoverArchives(diskWorld.files, paths);
  const round = await planRound(diskWorld, { ...options, paths });
  const isSound = round.obstacles.length === 0;
  if (!json && isSound)
    for (const sheet of round.sheets) if (sheet.action !== "keep") terminal.print(reviewOf(sheet, terminal));
  terminal.diagnose(round.warnings);

  const report = new Report();
  let kept: Map<string, string> | undefined;
  if (!isSound) report.add(...round.obstacles);
  else if (dryRun)
    terminal.diagnose(refusalsOf(diskWorld.files, round, options).map((each) => warning(each, each.span)));
  else {
    const consent =
      !json && process.stdin.isTTY && process.stdout.isTTY ? await ask(round, options, terminal) : options;
    kept = await publishRound(diskWorld.files, round, consent).catch(report.absorb);
  }
  if (json) terminal.printJson(roundAsJson(round, kept, terminal.language));
  else if (report.hasErrors)
    terminal.print(terminal.say({ de: "Nichts wurde veröffentlicht.", en: "Nothing was published." }));
  else for (const sheet of round.sheets) terminal.print(terminal.say(outcomeOf(sheet, kept)));
  if (report.hasErrors) throw new InputError(report.diagnostics);
}

function reviewOf({ tariff, changes, stayed, approval }: PlannedSheet, terminal: Terminal): string {
  const { language } = terminal;
  const rows = stayed.map(({ name, label, value, unit, since, span }) => [
    `  ${label === name ? name : `${label} (${name})`}`,
    `${value.toGerman()} ${unit}`.trim(),
    terminal.say(since ? { de: `seit ${shortDay(since)}`, en: `since ${since}` } : { de: "ohne Datum", en: "undated" }),
    placeOf(span),
  ]);
  const stillRight = {
    de: "Diese Werte gelten nur weiter, weil kein neuer eingetragen ist. Stimmen sie noch?",
    en: "These values have merely stayed in force, since no new one was entered. Are they still right?",
  };
  const parts = [
    `## ${tariff.file}`,
    changes && diffText(changesAsDocument(changes, language), terminal.hasColors),
    rows.length > 0 && `${terminal.say(stillRight)}\n${textTable(rows, "lrll")}`,
    approval &&
      `${terminal.say({ de: "Freigabe nötig.", en: "Needs approval." })} ${terminal.say(APPROVAL_REASONS[approval])}`,
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** An answer counts only if it is yes for each sheet. */
async function ask({ sheets }: Round, given: Consent, terminal: Terminal): Promise<Consent> {
  const open = sheets.flatMap(({ questions }) => questions).filter(({ answer }) => !given[answer]);
  if (open.length === 0) return given;
  const prompt = terminal.say({ de: "Dennoch veröffentlichen? [j/N] ", en: "Publish all the same? [y/N] " });
  const lines = createInterface({ input: process.stdin, output: process.stdout });
  try {
    for (const { message } of open) {
      const reply = await lines.question(`${terminal.say(message)}\n${prompt}`).catch(() => "");
      if (!/^(j|ja|y|yes)$/i.test(reply.trim())) return given;
    }
    return { ...given, ...Object.fromEntries(open.map(({ answer }) => [answer, true])) };
  } finally {
    lines.close();
  }
}

function outcomeOf({ path, action }: PlannedSheet, kept: ReadonlyMap<string, string> | undefined): Localized {
  if (action === "keep")
    return {
      de: `Schon genau so veröffentlicht, bleibt unverändert: ${path}`,
      en: `This very sheet is already published: ${path}`,
    };
  if (!kept) return { de: `Probelauf, nicht geschrieben: ${path}`, en: `Dry run, not written: ${path}` };
  const old = kept.get(path);
  return old
    ? {
        de: `Veröffentlicht: ${path}; die bisherige Fassung liegt in ${old}`,
        en: `Published: ${path}; the former file is kept as ${old}`,
      }
    : { de: `Veröffentlicht: ${path}`, en: `Published: ${path}` };
}
