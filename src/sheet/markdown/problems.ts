/** What can be wrong in a template's Markdown. */
import type { Localized, Problem } from "../../values/diagnostic.ts";
import { suggest } from "../../values/nearest.ts";

const misplaced = (message: Localized, hint: Localized): Problem => ({ code: "misplaced", message, hint });

export const BLOCK_IN_SENTENCE: Problem = misplaced(
  {
    de: "Eine Tabelle oder Formel kann nicht in einem Satz stehen.",
    en: "A table or formula cannot stand within a sentence.",
  },
  { de: "Setzen Sie den Befehl allein auf eine Zeile.", en: "Put the helper on a line of its own." },
);

export const CLAUSE_MISPLACED: Problem = misplaced(
  {
    de: "{{clause}} steht nicht am Anfang eines Absatzes.",
    en: "{{clause}} does not stand at the start of a paragraph.",
  },
  {
    de: 'Beginnen Sie die Zeile damit. Auf eine Ziffer verweist {{ref "name"}}.',
    en: 'Start the line with it. To refer to a clause, use {{ref "name"}}.',
  },
);

export const TERM_MISPLACED: Problem = misplaced(
  { de: "{{term}} steht nicht am Anfang einer Zeile.", en: "{{term}} does not stand at the start of a line." },
  {
    de: 'Beginnen Sie die Zeile damit. Im Satz setzt {{symbol "…"}} ein Zeichen ein.',
    en: 'Start the line with it. Within a sentence, {{symbol "…"}} places a symbol.',
  },
);

export const CONTAINER_IN_LIST: Problem = misplaced(
  {
    de: "Anfang und Ende dieses Blocks stehen nicht auf derselben Ebene.",
    en: "This block does not start and end on the same level.",
  },
  {
    de: "Setzen Sie beide ohne Einrückung auf eigene Zeilen.",
    en: "Put both on lines of their own, without indentation.",
  },
);

export const ONLY_PARAGRAPHS: Problem = misplaced(
  {
    de: "In Titel, Anschrift und Fußnoten kann nur Text stehen.",
    en: "A title, a recipient and a footnote can hold only text.",
  },
  { de: "Nehmen Sie Überschriften, Listen und Tabellen heraus.", en: "Take headings, lists and tables out of it." },
);

export const NO_IMAGES: Problem = {
  code: "no-images",
  message: { de: "Eine Vorlage kann keine Bilder einbinden.", en: "A template cannot bring in pictures." },
  hint: { de: "Ein Logo gehört in die Stildatei („style“).", en: 'A logo belongs in the house style ("style").' },
};

export const BAD_ANCHOR: Problem = {
  code: "bad-anchor",
  message: { de: "Das ist kein Name einer Überschrift.", en: "This is not the name of a heading." },
  hint: {
    de: "Schreiben Sie ihn ans Ende einer Überschrift, nur mit Buchstaben, Ziffern, _ und -: {#arbeitspreis}.",
    en: "Write it at the end of a heading, with only letters, digits, _ and -: {#work}.",
  },
};

export function repeatedAnchor(anchor: string): Problem {
  return {
    code: "repeated-anchor",
    message: { de: `Der Name „${anchor}“ ist zweimal vergeben.`, en: `The name "${anchor}" is given twice.` },
    hint: { de: "Benennen Sie eine der beiden Stellen um.", en: "Rename one of the two places." },
  };
}

export function unknownAnchor(anchor: string, known: readonly string[]): Problem {
  return {
    code: "unknown-reference",
    message: {
      de: `Keine Überschrift und keine Ziffer des Dokuments heißt „${anchor}“.`,
      en: `No heading or clause in the document is named "${anchor}".`,
    },
    hint:
      known.length > 0
        ? suggest(anchor, known)
        : { de: `Schreiben Sie {#${anchor}} hinter die Überschrift.`, en: `Write {#${anchor}} after the heading.` },
  };
}

export function undefinedFootnote(label: string): Problem {
  return {
    code: "unknown-footnote",
    message: { de: `Die Fußnote [^${label}] hat keinen Text.`, en: `The footnote [^${label}] has no text.` },
    hint: { de: `Ergänzen Sie einen Absatz „[^${label}]: …“.`, en: `Add a paragraph "[^${label}]: …".` },
  };
}

export function badLink(address: string): Problem {
  return {
    code: "bad-link",
    message: {
      de: `„${address}“ ist keine Adresse, auf die ein Preisblatt verweisen kann.`,
      en: `"${address}" is not an address that a price sheet can link to.`,
    },
    hint: {
      de: "Beginnen Sie mit https://, mailto:, tel: oder #name.",
      en: "Start it with https://, mailto:, tel: or #name.",
    },
  };
}

export function unmarkedFootnote(label: string): Problem {
  return {
    code: "unknown-footnote",
    message: {
      de: `Auf die Fußnote [^${label}] verweist nichts; ihr Text würde fehlen.`,
      en: `Nothing marks the footnote [^${label}], so its text would be missing.`,
    },
    hint: { de: `Setzen Sie [^${label}] in den Text.`, en: `Put [^${label}] into the text.` },
  };
}

export function repeatedFootnote(label: string): Problem {
  return {
    code: "repeated-footnote",
    message: { de: `Die Fußnote [^${label}] hat zwei Texte.`, en: `The footnote [^${label}] has two texts.` },
    hint: { de: "Benennen Sie eine der beiden um.", en: "Rename one of the two." },
  };
}

export const UNEVEN_TABLE: Problem = {
  code: "uneven-table",
  message: {
    de: "Diese Zeile hat nicht so viele Spalten wie der Kopf der Tabelle.",
    en: "This line does not have as many columns as the table's head.",
  },
  hint: {
    de: "Zählen Sie die Striche „|“. Im Text einer Zelle schreiben Sie \\|.",
    en: 'Count the bars "|". Within the text of a cell, write \\|.',
  },
};

export const SINGLE_BRACES: Problem = {
  code: "template-syntax",
  message: {
    de: "Hier passen die geschweiften Klammern nicht; sie stünden so auf dem Blatt.",
    en: "These braces do not match, and would be on the sheet as they are.",
  },
  hint: {
    de: 'Ein Befehl hat auf jeder Seite zwei: {{net "AP"}}. Eine Klammer als Text schreiben Sie \\{.',
    en: 'A helper has two on each side: {{net "AP"}}. For a brace as text, write \\{.',
  },
};

export const EMPTY_HEADING: Problem = {
  code: "empty-heading",
  message: { de: "Diese Überschrift hat keinen Text.", en: "This heading has no text." },
  hint: { de: "Ergänzen Sie ihn, oder entfernen Sie die Zeile.", en: "Add it, or remove the line." },
};

export function typedNumber(typed: string, own: string, kind: "heading" | "clause"): Problem {
  const isHeading = kind === "heading";
  return {
    code: "typed-number",
    message: {
      de: `Diese ${isHeading ? "Überschrift" : "Ziffer"} bekommt die Nummer ${own}, getippt ist aber ${typed}.`,
      en: `This ${kind} gets the number ${own}, but what is typed is ${typed}.`,
    },
    hint: isHeading
      ? {
          de: "Entfernen Sie die getippte Nummer, oder schalten Sie die eigene mit {-} am Zeilenende ab.",
          en: "Remove the typed number, or turn off its own with {-} at the end of the line.",
        }
      : { de: "Entfernen Sie die getippte Nummer oder {{clause}}.", en: "Remove the typed number, or {{clause}}." },
  };
}

export const TYPED_TEX: Problem = {
  code: "unsupported-markdown",
  message: { de: "Eine Vorlage setzt kein TeX zwischen $$.", en: "A template does not typeset TeX between $$." },
  hint: {
    de: 'Schreiben Sie {{formula "AP"}}: So steht auf dem Blatt die Formel, mit der gerechnet wird.',
    en: 'Write {{formula "AP"}}, so that the sheet shows the formula that is computed.',
  },
};

export const STRUCK_TEXT: Problem = {
  code: "unsupported-markdown",
  message: {
    de: "Eine Vorlage kann Text nicht mit ~~ durchstreichen.",
    en: "A template cannot strike text through with ~~.",
  },
  hint: {
    de: "Löschen Sie den Text, oder machen Sie ihn zum Kommentar: {{!-- … --}}.",
    en: "Delete the text, or make it a comment: {{!-- … --}}.",
  },
};

export function repeatedContainer(name: string): Problem {
  return misplaced(
    { de: `{{#${name}}} steht zweimal im Dokument.`, en: `{{#${name}}} is in the document twice.` },
    { de: "Entfernen Sie eines davon.", en: "Remove one of them." },
  );
}

export const MARK_IN_TITLE: Problem = misplaced(
  {
    de: "Im Titel kann keine Fußnote und kein Verweis stehen.",
    en: "The title cannot hold a footnote or a reference.",
  },
  { de: "Setzen Sie das in eine Zeile unter dem Titel.", en: "Put it into a line below the title." },
);
