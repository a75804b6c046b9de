/** What the index page, the summary and the terminal all say, in plain text. */
import { shortDay } from "../values/calendar-words.ts";
import type { Localized } from "../values/diagnostic.ts";
import { groupBy } from "../values/group.ts";
import { hasErrors, needsAttention, type Preview, type Revision, shortCommit } from "./model.ts";
import type { SheetDay, Status, TariffPreview, TouchedFile } from "./model.ts";

/** The gravest first. */
const STATUSES: Readonly<Record<Status, Localized>> = {
  failed: { de: "nicht erstellt", en: "not built" },
  changed: { de: "geändert", en: "changed" },
  new: { de: "neu", en: "new" },
  deleted: { de: "gelöscht", en: "deleted" },
  unchanged: { de: "unverändert", en: "unchanged" },
};

export const SEVERITIES = { error: { de: "Fehler", en: "Error" }, warning: { de: "Warnung", en: "Warning" } } as const;

export const FILE_CHANGES: Readonly<Record<TouchedFile["change"], Localized>> = {
  changed: STATUSES.changed,
  added: STATUSES.new,
  removed: STATUSES.deleted,
};

export const NO_EFFECT: Localized = { de: "keinen; die Entwürfe bleiben gleich", en: "none; the drafts stay the same" };

export function statusInWords(tariff: TariffPreview): Localized {
  const { de, en } = STATUSES[tariff.status];
  return tariff.status !== "failed" && hasErrors(tariff)
    ? { de: `${de}, mit Fehlern`, en: `${en}, with errors` }
    : { de, en };
}

/** The tariffs that a reviewer must see, those with errors first. */
export function inOrderOfAttention({ tariffs }: Preview): TariffPreview[] {
  const rank = (tariff: TariffPreview): number =>
    hasErrors(tariff) ? -1 : Object.keys(STATUSES).indexOf(tariff.status);
  return tariffs.filter(needsAttention).sort((a, b) => rank(a) - rank(b));
}

/** `4 Tarife: 1 geändert, 3 unverändert.` */
export function tally({ tariffs }: Preview): Localized {
  const counts = Object.entries(STATUSES)
    .map(([status, words]) => ({ words, count: tariffs.filter((each) => each.status === status).length }))
    .filter(({ count }) => count > 0);
  const faulty = tariffs.filter((each) => each.status !== "failed" && hasErrors(each)).length;
  const list = (language: keyof Localized): string =>
    counts.map(({ words, count }) => `${count} ${words[language]}`).join(", ");
  const isOne = tariffs.length === 1;
  return {
    de: `${tariffs.length} ${isOne ? "Tarif" : "Tarife"}: ${list("de")}${faulty > 0 ? `; ${faulty} mit Fehlern` : ""}.`,
    en: `${tariffs.length} ${isOne ? "tariff" : "tariffs"}: ${list("en")}${faulty > 0 ? `; ${faulty} with errors` : ""}.`,
  };
}

export function dayInWords({ day, reason }: SheetDay): Localized {
  const why = {
    given: { de: "", en: "" },
    "next-adjustment": { de: " (nächste Anpassung)", en: " (next adjustment)" },
    "no-adjustment": { de: " (keine Anpassung steht bevor)", en: " (no adjustment is ahead)" },
  }[reason];
  return { de: `Entwurf zum ${shortDay(day)}${why.de}`, en: `Draft for ${day}${why.en}` };
}

/** `main (1a2b3c4)` */
export function revisionInWords(revision: Revision): string {
  const { name, commit } = revision;
  const short = shortCommit(revision);
  return commit.startsWith(name) ? short : `${name} (${short})`;
}

export interface Reach extends TouchedFile {
  /** The names of the tariffs that are built from it and have changed or failed. */
  readonly affected: readonly string[];
}

/** Each changed file with the tariffs that it reaches, the widest first. */
export function reachOfFiles({ tariffs }: Preview): Reach[] {
  const uses = tariffs.flatMap((tariff) => tariff.touched.map((file) => ({ file, tariff })));
  return groupBy(uses, ({ file }) => file.path)
    .map((group) => ({
      ...group[0].file,
      affected: group.flatMap(({ tariff }) => (tariff.status === "unchanged" ? [] : tariff.name)),
    }))
    .sort((a, b) => b.affected.length - a.affected.length);
}
