/**
 * Four eyes. Beside a day's sheet the archive notes who asked for its approval, and who gave it or sent it back.
 * Each step is a file of its own, which is never changed, and names the bytes that it is about.
 */
import * as z from "zod/mini";
import { cached } from "../../values/cache.ts";
import { sha256Of } from "../../values/checksum.ts";
import { fail, Report } from "../../values/diagnostic.ts";
import { fileKey, type Files, folderOf } from "../../values/files.ts";
import { internalPath } from "../archive.ts";
import { jsonAt } from "../json-file.ts";
import type { PlannedSheet } from "./plan.ts";
import { DAMAGED_APPROVAL, FOUR_EYES_FILE } from "./problems.ts";

const StepShape = z.object({
  /** Publishing uses an approval up, so that it cannot bring a withdrawn sheet back. */
  act: z.enum(["requested", "approved", "returned", "published"]),
  by: z.string(),
  remark: z.nullable(z.string()),
  /** The reason, if the sheet is a correction. */
  correction: z.nullable(z.string()),
  sha256: z.string(),
  fingerprint: z.string(),
  user: z.nullable(z.string()),
  time: z.string(),
});
export type ApprovalStep = z.infer<typeof StepShape>;

export const stepPath = (pdf: string, count: number): string => internalPath(pdf, `.approval-${count}.json`);

/** The oldest first. */
export function stepsOf(files: Files, pdf: string): ApprovalStep[] {
  const steps: ApprovalStep[] = [];
  for (let file; files.read((file = stepPath(pdf, steps.length + 1)));)
    steps.push(jsonAt(files, file, StepShape) ?? fail(DAMAGED_APPROVAL, { file }));
  return steps;
}

/** The PDF, the record with the prices that it does not print, and the sheets that it was compared with. */
export const fingerprintOf = ({ sha256, internal, archiveState }: PlannedSheet): string =>
  sha256Of(Buffer.from([sha256, sha256Of(internal.record), archiveState].join()));

export interface Approval extends Pick<ApprovalStep, "by" | "remark" | "time"> {
  /** `lapsed`: the last step was about other bytes. */
  readonly state: "requested" | "approved" | "returned" | "lapsed";
  readonly requestedBy: string;
}

/** `undefined` if nobody has asked for one. */
export function approvalOf(files: Files, sheet: PlannedSheet): Approval | undefined {
  const steps = stepsOf(files, sheet.path);
  const [last, request] = [steps.at(-1), steps.findLast(({ act }) => act === "requested")];
  if (!last || !request || last.act === "published") return undefined;
  const { act, by, remark, time, fingerprint } = last;
  return { state: fingerprint === fingerprintOf(sheet) ? act : "lapsed", by, remark, time, requestedBy: request.by };
}

/** Müller, Mueller and Muller give one word, and a title gives none. */
function wordsOf(name: string): string[] {
  const plain = fileKey(name)
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .replace(/(?<=[aou])e/g, "");
  return plain.match(/\p{L}+/gu)?.filter((word) => !["frau", "herr", "fr", "hr", "dr", "prof"].includes(word)) ?? [];
}

const isWithin = (one: string[], other: string[]): boolean =>
  one.every((word) => other.some((each) => each === word || (each[0] === word && !one.includes(each))));

/** "Muster, E." and "Dr. Erika Muster" are one person: all words or initials of the one name are in the other. */
export function isSamePerson(...names: [string, string]): boolean {
  const [one, other] = [wordsOf(names[0]), wordsOf(names[1])];
  return (
    isWithin(one, other) || isWithin(other, one) || wordsOf(one.join("")).join() === wordsOf(other.join("")).join()
  );
}

/** The approval, if it lets the sheet go out. The rule may have come after it was given. */
export function inForce(approval: Approval | undefined, isFourEyes: boolean): Approval | undefined {
  const holds = approval?.state === "approved" && !(isFourEyes && isSamePerson(approval.by, approval.requestedBy));
  return holds ? approval : undefined;
}

/** Tells whether a sheet's tariff or its archive lies in a folder that requires two people, at any depth. */
export function fourEyesRule(files: Files): (sheet: { tariff: { file: string }; path: string }) => boolean {
  const known = new Map<string, boolean>();
  const holdsIn = (folder: string): boolean =>
    cached(known, folder, () => {
      const names = new Report().attempt(() => files.list(folder)) ?? [];
      // Windows hides endings, so people end up with `.txt.txt`.
      const isHere = names.some((name) => name.toLowerCase().startsWith(FOUR_EYES_FILE));
      return isHere || (folderOf(folder) !== folder && holdsIn(folderOf(folder)));
    });
  return ({ tariff, path }) => [tariff.file, path].some((each) => holdsIn(files.locate(folderOf(each))));
}
