import { shortDay } from "../../values/calendar-words.ts";
import { addDays, type Day } from "../../values/day.ts";
import type { Problem } from "../../values/diagnostic.ts";

const PUBLISH = { de: "Veröffentlichen Sie zuerst ein Preisblatt.", en: 'Run "preisblatt publish" first.' };

export const NO_ARCHIVE: Problem = {
  code: "no-archive",
  message: { de: "Dazu gibt es kein Archiv veröffentlichter Preisblätter.", en: "This has no archive of sheets." },
  hint: { de: `Prüfen Sie den Pfad. ${PUBLISH.de}`, en: `Check the path. ${PUBLISH.en}` },
};

export const NOTHING_PUBLISHED: Problem = {
  code: "nothing-published",
  message: { de: "Im Archiv liegt kein veröffentlichtes Preisblatt.", en: "The archive has no published sheet." },
  hint: PUBLISH,
};

export const NOT_AS_PUBLISHED: Problem = {
  code: "archive-sheet-changed",
  message: {
    de: "Dieses Preisblatt fehlt im Archiv oder wurde seit der Veröffentlichung verändert.",
    en: "This sheet is missing from the archive, or has been changed since it was published.",
  },
  hint: { de: "Stellen Sie die Datei aus der Datensicherung wieder her.", en: "Restore the file from your backup." },
};

export const NO_SUCH_TARIFF: Problem = {
  code: "sheet-of-no-tariff",
  message: {
    de: "Dieses PDF gehört zu keinem Tarif und bleibt weg.",
    en: "This PDF is of no tariff, and is left out.",
  },
  hint: { de: "Ein Preisblatt heißt <id>-<Datum>.pdf.", en: "A sheet is named <id>-<date>.pdf." },
};

export const NO_RECORD: Problem = {
  code: "sheet-without-record",
  message: {
    de: "Dieses PDF stammt aus einem anderen Programm. Seine Preise fehlen in der Liste.",
    en: "This PDF comes from another program. The list lacks its prices.",
  },
  hint: { de: "Übernehmen Sie sie von Hand.", en: "Take them over by hand." },
};

export const noPrice = (id: string, from: Day, resumed: Day): Problem => ({
  code: "price-gap",
  message: {
    de: `Vom ${shortDay(from)} bis zum ${shortDay(addDays(resumed, -1))} ist für „${id}“ nicht jeder Preis veröffentlicht.`,
    en: `From ${from} to ${addDays(resumed, -1)}, not every price of "${id}" is published.`,
  },
  hint: {
    de: "Prüfen Sie, ob ein Preisblatt fehlt oder zurückgezogen wurde.",
    en: "Check whether a sheet is missing or was withdrawn.",
  },
});

export const overdue = (id: string, day: Day): Problem => ({
  code: "sheet-overdue",
  message: {
    de: `Preise von „${id}“ galten nur bis zum ${shortDay(day)}. Die Website nennt sie nicht als gültig.`,
    en: `Prices of "${id}" held only until ${day}. The site does not show them as in force.`,
  },
  hint: { de: "Veröffentlichen Sie das nächste Preisblatt.", en: "Publish the next sheet." },
});

export const noNetworkFacts = (keys: string): Problem => ({
  code: "network-facts-missing",
  message: {
    de: `Der Website fehlen Pflichtangaben zum Wärmenetz, weil dieses Preisblatt sie nicht nennt: ${keys}.`,
    en: `The site lacks statutory figures of the heat network, since this sheet does not state them: ${keys}.`,
  },
  hint: {
    de: "Tragen Sie sie im Tarif unter „heat_network“ ein, in eine eigene Vorlage auch {{heatNetwork}}. Sie erscheinen mit dem nächsten Blatt oder einer Berichtigung.",
    en: 'Enter them in the tariff under "heat_network", and {{heatNetwork}} in your own template. They appear with the next sheet or a correction.',
  },
});
