import { shortDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import { fail, type Localized, type Problem } from "../../values/diagnostic.ts";

const MOST_CHARACTERS = 500;

/** As one line. It must say something: a dash or a space is no answer. */
function stated(text: string, problem: Problem): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return /\p{L}/u.test(line) && line.length <= MOST_CHARACTERS && !line.startsWith("--") ? line : fail(problem);
}

export const statedName = (text: string): string =>
  stated(text, {
    code: "bad-approver",
    message: { de: "Bei der Freigabe steht kein Name.", en: "--approved-by gives no name." },
    hint: { de: "Nennen Sie die Person oder Stelle, die freigibt.", en: "Name the person or office that approves." },
  });

export const statedReason = (text: string): string =>
  stated(text, {
    code: "bad-reason",
    message: { de: "Der Grund fehlt oder ist zu lang.", en: "The reason is missing or too long." },
    hint: {
      de: `Nennen Sie ihn in Worten, mit höchstens ${MOST_CHARACTERS} Zeichen.`,
      en: `State it in words, with at most ${MOST_CHARACTERS} characters.`,
    },
  });

export const APPROVAL_REASONS = {
  first: { de: "Es ist das erste Preisblatt dieses Tarifs.", en: "It is the first sheet of this tariff." },
  correction: { de: "Es ist eine Berichtigung.", en: "It is a correction." },
  final: { de: "Es ersetzt die vorläufige Fassung.", en: "It replaces the provisional sheet." },
  withdrawn: { de: "Das Preisblatt dieses Tages wurde zurückgezogen.", en: "That day's sheet was withdrawn." },
  "not-compared": {
    de: "Es lässt sich nicht mit dem letzten vergleichen.",
    en: "It cannot be compared with the last one.",
  },
  asked: {
    de: "Es wurde zur Freigabe vorgelegt, und so noch nicht freigegeben.",
    en: "It was submitted for approval, and is not approved as it stands.",
  },
  changes: { de: "Es ändern sich nicht nur Indexwerte.", en: "More than index values has changed." },
} as const satisfies Record<string, Localized>;

export type ApprovalReason = keyof typeof APPROVAL_REASONS;

export function needsApproval(reason: ApprovalReason): Problem {
  const { de, en } = APPROVAL_REASONS[reason];
  return {
    code: "needs-approval",
    message: { de: `Das Preisblatt braucht eine Freigabe. ${de}`, en: `The sheet needs an approval. ${en}` },
    hint: {
      de: "Lassen Sie es prüfen, und nennen Sie, wer es freigegeben hat (--approved-by).",
      en: "Have it checked, and say with --approved-by who approved it.",
    },
  };
}

/** Its mere presence makes the rule, for all in and below its folder. */
export const FOUR_EYES_FILE = "four-eyes.txt";

export const NEEDS_FOUR_EYES: Problem = {
  code: "needs-four-eyes",
  message: {
    de: "In diesem Ordner gilt das Vier-Augen-Prinzip, und für genau dieses Preisblatt fehlt die Freigabe einer zweiten Person.",
    en: `This folder requires four eyes (${FOUR_EYES_FILE}), and no second person has approved this very sheet.`,
  },
  hint: {
    de: "Bitten Sie im Browser unter „Veröffentlichen“ um die Freigabe, und lassen Sie eine andere Person dort freigeben.",
    en: 'Ask for approval on the browser page, under "Veröffentlichen", and have another person approve it there.',
  },
};

export const WITHDRAWAL_NEEDS_TWO: Problem = {
  code: "needs-four-eyes",
  message: {
    de: "In diesem Ordner gilt das Vier-Augen-Prinzip: Zum Zurückziehen gehören zwei verschiedene Personen.",
    en: `This folder requires four eyes (${FOUR_EYES_FILE}), so it takes two different people to withdraw a sheet.`,
  },
  hint: {
    de: "Nennen Sie mit vollem Namen, wer es beantragt (--requested-by) und wer es freigibt (--approved-by).",
    en: "Give the full names of who asks for it (--requested-by) and who approves it (--approved-by).",
  },
};

export const samePerson = (name: string): Problem => ({
  code: "same-person",
  message: { de: `${name} hat selbst um diese Freigabe gebeten.`, en: `${name} asked for this approval.` },
  hint: {
    de: "In diesem Ordner muss eine andere Person freigeben. Sind Sie das, geben Sie Ihren vollen Namen an.",
    en: "In this folder another person must approve. If you are one, give your full name.",
  },
});

export const NOT_REQUESTED: Problem = {
  code: "not-requested",
  message: {
    de: "Für genau dieses Preisblatt ist keine Bitte um Freigabe offen. Es wurde nichts vermerkt.",
    en: "No request for approval is open for this very sheet. Nothing was noted.",
  },
  hint: { de: "Sehen Sie sich den neuen Stand an.", en: "Look at the new state." },
};

export const DAMAGED_APPROVAL: Problem = {
  code: "damaged-approval",
  message: { de: "Dieser Vermerk zur Freigabe ist beschädigt.", en: "This note of an approval is damaged." },
  hint: {
    de: "Stellen Sie die Datei aus der Datensicherung wieder her. Sonst löschen Sie alle Vermerke dieses Tages, und lassen Sie neu freigeben.",
    en: "Restore the file from a backup. Otherwise delete all notes of that day, and have the sheet approved anew.",
  },
};

export const NEEDS_SECTOR: Problem = {
  code: "needs-sector",
  message: {
    de: "Der Tarif sagt nicht, was geliefert wird. Davon hängt die Umsatzsteuer ab.",
    en: "The tariff does not say what is supplied. The VAT depends on that.",
  },
  hint: {
    de: "Ergänzen Sie die Zeile „sector: heat“ (Wärme), oder gas, electricity, water oder wastewater.",
    en: 'Add the line "sector: heat", or gas, electricity, water or wastewater.',
  },
};

export const INVENTED_VALUES: Problem = {
  code: "invented-values",
  message: {
    de: "Die Preise beruhen auf den erfundenen Indexwerten des Musters und lassen sich nicht veröffentlichen.",
    en: "The prices rest on the starter's made-up index values, and cannot be published.",
  },
  hint: {
    de: "Ersetzen Sie diese Datei durch die echten Werte, etwa einen Download aus GENESIS-Online.",
    en: "Replace this file with the real values, such as a download from GENESIS-Online.",
  },
};

export const alreadyPublished = (path: string, day: Day, isProvisional = false): Problem => ({
  code: "already-published",
  message: {
    de: `Zum ${shortDay(day)} ist schon ein anderes Preisblatt veröffentlicht: ${path}.`,
    en: `Another sheet is already published for ${day}: ${path}.`,
  },
  hint: {
    de: `${isProvisional ? "Für das endgültige Blatt schreiben Sie „status: final“" : "Prüfen Sie das Datum"}. War das Blatt falsch, berichtigen Sie es im Archiv (--correct "Grund").`,
    en: `${isProvisional ? 'For the final sheet, write "status: final"' : "Check the date"}. If that sheet was wrong, replace it with --correct "reason".`,
  },
});

export const notPublished = (id: string, day: Day): Problem => ({
  code: "not-published",
  message: {
    de: `Für „${id}“ ist zum ${shortDay(day)} kein Preisblatt veröffentlicht.`,
    en: `No sheet of "${id}" is published for ${day}.`,
  },
  hint: {
    de: "Prüfen Sie das Datum. Berichtigen (--correct) und zurückziehen lässt sich nur, was im Archiv liegt.",
    en: "Check the date. Only what is in the archive can be corrected (--correct) or withdrawn.",
  },
});

export const keptTwice = (copy: string): Problem => ({
  code: "archived-twice",
  message: {
    de: `Dieses Preisblatt liegt auch als ${copy} in einem Archiv.`,
    en: `This sheet is also archived as ${copy}.`,
  },
  hint: {
    de: "Nehmen Sie die Kopie dort heraus, sonst bliebe sie veröffentlicht.",
    en: "Take the copy out of there, or it would stay published.",
  },
});

export const NOTHING_TO_CORRECT: Problem = {
  code: "nothing-to-correct",
  message: {
    de: "Die heutigen Dateien ergeben genau dieses Preisblatt; es gibt nichts zu berichtigen.",
    en: "Today's files give this very sheet; there is nothing to correct.",
  },
  hint: {
    de: "Beheben Sie zuerst den Fehler im Tarif, in der Vorlage oder in der Indexdatei, und speichern Sie.",
    en: "First mend the fault in the tariff, the template or the index file, and save it.",
  },
};

export const nothingChanges = (day: Day, last: string): Problem => ({
  code: "nothing-changes",
  message: {
    de: `Zum ${shortDay(day)} ändert sich nichts gegenüber ${last}.`,
    en: `Nothing changes on ${day} against ${last}.`,
  },
  hint: {
    de: "Prüfen Sie das Datum, und ob ein neuer Wert fehlt. Soll das Blatt dennoch erscheinen, bestätigen Sie das (--unchanged).",
    en: "Check the date, and whether a new value is missing. To publish the sheet all the same, add --unchanged.",
  },
});

export const beforeLater = (day: Day, later: readonly string[]): Problem => ({
  code: "before-later-sheet",
  message: {
    de: `Nach dem ${shortDay(day)} ist schon veröffentlicht: ${later.join(", ")}. Was dort über frühere Preise steht, kann diesem Blatt widersprechen.`,
    en: `Sheets after ${day} are already published: ${later.join(", ")}. What they say of earlier prices may contradict this one.`,
  },
  hint: {
    de: "Prüfen Sie das Datum. Soll das Blatt nachgetragen werden, bestätigen Sie das (--backdate).",
    en: "Check the date. To publish the sheet all the same, add --backdate.",
  },
});

export const stillOld = (day: Day): Problem => ({
  code: "later-sheet-outdated",
  message: {
    de: `Dieses spätere Preisblatt bleibt, wie es ist, und kann noch Zahlen der bisherigen Fassung vom ${shortDay(day)} enthalten.`,
    en: `This later sheet stays as it is, and may still carry figures of the former sheet of ${day}.`,
  },
  hint: {
    de: "Prüfen Sie es, und berichtigen Sie es im Archiv (--correct); bei mehreren das älteste zuerst.",
    en: "Check it, and replace it with --correct; of several, the oldest first.",
  },
});

export const ARCHIVE_CHANGED: Problem = {
  code: "archive-changed",
  message: {
    de: "Inzwischen wurde ein Preisblatt dieses Tarifs veröffentlicht oder zurückgezogen. Es wurde nichts geschrieben.",
    en: "A sheet of this tariff was published or withdrawn in the meantime. Nothing was written.",
  },
  hint: { de: "Versuchen Sie es noch einmal, um den neuen Stand zu sehen.", en: "Try again to see the new state." },
};
