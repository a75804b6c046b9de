/** A published term changes only from a day on, as `check/rules/archive-terms.ts` demands. */
import type { PublishedSheet } from "../../engine/past.ts";
import { BILLING_KEYS } from "../../tariff/billing.ts";
import { holdsVariables } from "../../tariff/edit-tree.ts";
import { readSoundPart } from "../../tariff/read.ts";
import { allVariables } from "../../tariff/scope.ts";
import { parseAbsolutePeriod } from "../../tariff/window.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { type Day, notADay, parseDay } from "../../values/day.ts";
import { fail, type Problem, Report } from "../../values/diagnostic.ts";
import { archivedSheets } from "../archive.ts";
import type { Draft, Path } from "./draft.ts";
import { fieldAt } from "./page.ts";

export interface Dating {
  /** The last sheet's day. Absent where the clerk has named a date already. */
  readonly published: Day | undefined;
  /** Where the old value has no date yet: a proposal for its first day, empty if the archive gives none. */
  readonly since: string | undefined;
  /** A key without dates changes together with its formula or window, which gets the date. */
  readonly clause?: { readonly path: Path; readonly text: string };
}

export async function datingOf(
  draft: Draft,
  { path, key, text }: { path: Path; key?: string | undefined; text: string },
): Promise<Dating | undefined> {
  const [declared, name = "", owner] = [draft.keyAt(path), path.at(-1), path.slice(0, -1)];
  const isTerm = (declared?.kind === "term" || declared?.type.isDated) && !(name in BILLING_KEYS) && name !== "role";
  const candidates = declared?.type.isDated ? [name] : isTerm ? ["formula", "window"] : [];
  const dated = candidates
    .map((each) => fieldAt(draft, [...owner, each]))
    .find((field) => declared?.type.isDated || field?.entries[0]?.text);
  if (!dated || (!text && declared?.type.isDated)) return undefined;
  const sheets = await sheetsWith(draft, owner);
  const [last, first] = [sheets[0]?.date, sheets.at(-1)];
  const proposal = ["net", "gross"].includes(name) ? first?.date : undefined;
  const current = dated.entries.at(-1);
  const since = current?.text && !current.key ? (proposal ? shortDay(proposal) : "") : undefined;
  if (declared?.type.isDated && key && !dated.entries.some((each) => each.key === key))
    return since === undefined ? undefined : { published: undefined, since };
  const entry = declared?.type.isDated ? key : current?.key;
  if (!isTerm || !last || (entry && !((parseDay(entry) ?? "9") <= last))) return undefined;
  return {
    published: last,
    since,
    ...(!declared.type.isDated && { clause: { path: dated.path, text: current?.text ?? "" } }),
  };
}

/** The newest and the oldest published sheet, if the newest has this price, row or variable. */
async function sheetsWith({ files, request }: Draft, owner: Path): Promise<PublishedSheet[]> {
  const report = new Report();
  const { readArchive } = await import("../read-archive.ts");
  const archive = await readArchive(files, archivedSheets(files, readSoundPart(files, request.tariff, report)), report);
  const [last, first] = [archive.find((each) => each.read())?.read(), archive.findLast((each) => each.read())?.read()];
  const id = owner[0] === "prices" ? `${owner[1]}.${owner[2] === "rows" ? `${owner[3]}.` : ""}` : "";
  const entries = last?.prices.filter((each) => `${each.id}.`.startsWith(id)) ?? [];
  const tariff = holdsVariables(owner.at(-2)) ? last?.open()?.tariff : undefined;
  const isThere = !tariff || allVariables(tariff).some(({ name }) => name === owner.at(-1));
  return last && first && entries.length > 0 && isThere ? [last, first] : [];
}

export function checkDating({ published, since: proposal }: Dating, from: string | undefined, since = ""): void {
  if (published && from === undefined) return;
  const day = published && (parseDay(from ?? "") ?? fail(notADay(from ?? "")));
  if (day && day <= published) fail(outOfOrder("Die Änderung", "The change", "nach", "after", published));
  if (proposal === undefined) return;
  const first = (day ? parseDay(since) : parseAbsolutePeriod(since)) ?? fail(notADay(since));
  if (day && first > published)
    fail(outOfOrder("Der bisherige Wert", "The old value", "spätestens mit", "no later than", published));
}

const outOfOrder = (de: string, en: string, wann: string, when: string, published: Day): Problem => ({
  code: "dates-out-of-order",
  message: {
    de: `${de} muss ${wann} dem Preisblatt vom ${shortDay(published)} beginnen.`,
    en: `${en} must begin ${when} the sheet of ${published}.`,
  },
  hint: { de: "Wählen Sie einen anderen Tag.", en: "Choose another day." },
});
