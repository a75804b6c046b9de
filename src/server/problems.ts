/** What the server refuses, in words for people who never see a terminal. */
import { inPageWords } from "../app/form/findings.ts";
import { germanOf, withHelperLabels } from "../app/form/german.ts";
import { RELOAD } from "../app/form/sources.ts";
import type { Finding } from "../check/rule.ts";
import { RULES } from "../check/rules.ts";
import type { Problem, Span } from "../values/diagnostic.ts";

export function cannotListen(port: number, code: string): Problem {
  const message =
    code === "EADDRINUSE"
      ? { de: `Der Port ${port} ist schon belegt.`, en: `Port ${port} is already in use.` }
      : { de: `Der Port ${port} lässt sich nicht öffnen (${code}).`, en: `Cannot open port ${port} (${code}).` };
  const hint = {
    de: "Vielleicht läuft Preisblatt schon. Wählen Sie sonst einen anderen Port (--port 0 nimmt einen freien).",
    en: "Preisblatt may be running already. Otherwise choose another with --port; --port 0 takes a free one.",
  };
  return { code: "cannot-listen", message, hint };
}

export const NOT_OUR_PAGE: Problem = {
  code: "foreign-request",
  message: { de: "Diese Anfrage kommt nicht von der eigenen Seite.", en: "This request is not from our own page." },
  hint: {
    de: "Öffnen Sie die Adresse, die Preisblatt beim Start nennt.",
    en: 'Open the address that "preisblatt serve" prints.',
  },
};

export const NO_SECRET: Problem = {
  code: "no-secret",
  message: {
    de: "Diese Adresse gilt nicht. Preisblatt hat nach jedem Start eine neue, die nur Sie kennen.",
    en: "This address is not valid. After each start Preisblatt has a new one, which only you know.",
  },
  hint: {
    de: "Öffnen Sie in einem neuen Tab die ganze Adresse, die Preisblatt beim Start nennt. Schon offene Seiten arbeiten dann weiter.",
    en: 'Open the whole address that "preisblatt serve" prints in a new tab. Pages that are open then go on working.',
  },
};

export const BAD_REQUEST: Problem = {
  code: "bad-request",
  message: { de: "Diese Anfrage ist unbekannt oder unvollständig.", en: "This request is unknown or incomplete." },
  hint: RELOAD,
};

export function tooLarge(maxBytes: number): Problem {
  const limit = `${maxBytes / 2 ** 20} MB`;
  return {
    code: "file-too-large",
    message: { de: `Die Seite nimmt hier höchstens ${limit} an.`, en: `The page takes at most ${limit} here.` },
    hint: {
      de: "Prüfen Sie, ob es die richtige Datei ist. Laden Sie nur die Reihen und Jahre herunter, die der Tarif braucht.",
      en: "Check that it is the right file. Download only the series and years that the tariff needs.",
    },
  };
}

export const notEditable = (path: string): Problem => ({
  code: "not-editable",
  message: { de: `${path} lässt sich hier nicht bearbeiten.`, en: `${path} cannot be edited here.` },
  hint: {
    de: "Der Editor öffnet Tarife, Vorlagen und Hausstile (.yaml, .yml, .hbs, .md), aber keine versteckten Dateien.",
    en: "The editor opens tariffs, templates and house styles (.yaml, .yml, .hbs, .md), but no hidden files.",
  },
});

export const NOT_AS_SEEN: Problem = {
  code: "changed-meanwhile",
  message: {
    de: "Die gespeicherten Dateien oder das Archiv haben sich inzwischen geändert. Es wurde nichts geschrieben.",
    en: "The saved files or the archive have changed meanwhile. Nothing was written.",
  },
  hint: { de: "Prüfen Sie die Vorschau noch einmal.", en: "Check the preview again." },
};

export const NOT_A_LOGO_OR_FONT: Problem = {
  code: "not-a-logo-or-font",
  message: { de: "Diese Datei ist weder ein Logo noch eine Schrift.", en: "This file is neither a logo nor a font." },
  hint: {
    de: "Ein Logo ist SVG, PNG oder JPEG, eine Schrift TTF oder OTF.",
    en: "A logo is SVG, PNG or JPEG, and a font TTF or OTF.",
  },
};

/** A German message names a command, an option or an environment variable only in parentheses. */
const FOR_THE_TERMINAL = / \((?=[^()]*(?:preisblatt [a-z]|--[a-z]|GENESIS_|PREISBLATT_|NODE_|HTTPS_))[^()]*\)/g;

const GERMAN = germanOf();

/**
 * Users put a rule's finding right in the forms or the wording editor, so it names fields and blocks as the page does.
 * Other diagnostics, such as a misspelt key, are put right in the file's text, so they go on quoting its English keys.
 */
function inScreenWords(finding: Finding): object {
  const { hint, ...rest } = inPageWords(GERMAN, finding);
  const de = withHelperLabels(hint.de);
  if (!finding.hint.wayOut) return { ...rest, hint: { de, en: hint.en } };
  // Where the page has a button for the exception, it finishes `lead` itself. Elsewhere the user types the comment.
  const { verb = "schreiben Sie unter „Dateien“", comment } = finding.hint.wayOut;
  return { ...rest, hint: { de: `${de}, ${verb} ${comment}.`, en: hint.en, lead: { de } } };
}

const isFinding = (value: unknown): value is Finding =>
  value instanceof Object && "hint" in value && "code" in value && Object.hasOwn(RULES, String(value.code));

/**
 * Rewords findings for the page, and leaves out asides for the terminal and places in a built-in template, which
 * nobody can open. It is a replacer for `JSON.stringify`, because messages can stand at any depth of any answer.
 */
export function forPage(key: string, value: unknown): unknown {
  if (isFinding(value)) return inScreenWords(value);
  if (key === "de" && typeof value === "string") return value.replace(FOR_THE_TERMINAL, "");
  return key === "span" && (value as Span | undefined)?.file.startsWith("<") ? undefined : value;
}
