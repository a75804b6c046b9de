/** What can go wrong between us and the GENESIS service. */
import type { Problem } from "../values/diagnostic.ts";

const TRY_LATER = {
  de: "Versuchen Sie es später noch einmal, oder laden Sie die Tabelle in GENESIS-Online herunter.",
  en: "Try again later, or download the table from GENESIS-Online.",
};

const SET_TOKEN = {
  de: "Kopieren Sie das API-Token aus Ihrem kostenlosen Konto bei GENESIS-Online, und geben Sie es an (Umgebungsvariable GENESIS_TOKEN).",
  en: "Set the environment variable GENESIS_TOKEN to the API token of your free account at GENESIS-Online.",
};

export const NO_TOKEN: Problem = {
  code: "genesis-token",
  message: { de: "Für GENESIS fehlt ein gültiges Token.", en: "GENESIS needs a valid token." },
  hint: SET_TOKEN,
};

export const WRONG_TOKEN: Problem = {
  code: "genesis-token",
  message: { de: "GENESIS nimmt das Token nicht an.", en: "GENESIS does not accept the token." },
  hint: SET_TOKEN,
};

const UNKNOWN_ISSUER = /SELF_SIGNED_CERT|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_UNTRUSTED/;

const TRUST_CERTIFICATE = {
  de: "Vermutlich prüft Ihr Firmennetz verschlüsselte Verbindungen. Bitten Sie Ihre IT, dessen Stammzertifikat für Preisblatt einzurichten (als PEM-Datei, deren Pfad in NODE_EXTRA_CA_CERTS steht).",
  en: "Your company's network probably inspects encrypted connections. Ask your IT for its root certificate as a PEM file, and set the environment variable NODE_EXTRA_CA_CERTS to the file's path.",
};

const CHECK_PROXY = {
  de: `Verlangt Ihr Firmennetz einen Proxy, lassen Sie ihn für Preisblatt einrichten (HTTPS_PROXY in der Form http://name:kennwort@proxy:8080). ${TRY_LATER.de}`,
  en: `If your company's network needs a proxy, set HTTPS_PROXY in the form http://name:password@proxy:8080. ${TRY_LATER.en}`,
};

export const busy = (status: number, seconds: number): Problem => ({
  code: "genesis-busy",
  message: {
    de: `GENESIS ist überlastet oder in Wartung (HTTP ${status}). Ein neuer Versuch lohnt frühestens in ${seconds} s.`,
    en: `GENESIS is overloaded or under maintenance (HTTP ${status}). Wait at least ${seconds} s.`,
  },
  hint: TRY_LATER,
});

export const unreachable = (host: string, cause: string): Problem => ({
  code: "genesis-unreachable",
  message: {
    de: `Die Verbindung zu ${host} ist gescheitert (${cause}).`,
    en: `The connection to ${host} failed (${cause}).`,
  },
  hint: UNKNOWN_ISSUER.test(cause) ? TRUST_CERTIFICATE : CHECK_PROXY,
});

export const timedOut = (seconds: number): Problem => ({
  code: "genesis-timeout",
  message: {
    de: `GENESIS hat nicht binnen ${seconds} s geantwortet.`,
    en: `GENESIS did not answer within ${seconds} s.`,
  },
  hint: {
    de: "Versuchen Sie es später (oder warten Sie mit --timeout länger).",
    en: "Try again later, or wait longer with --timeout.",
  },
});

export const redirectRefused = (host: string): Problem => ({
  code: "genesis-redirect",
  message: {
    de: `Der Weiterleitung nach ${host} wird nicht gefolgt: Sie führt weg von Destatis oder im Kreis.`,
    en: `The redirect to ${host} is not followed: it leads away from Destatis or in a circle.`,
  },
  hint: {
    de: "Ist der Dienst umgezogen, aktualisieren Sie Preisblatt (oder setzen Sie GENESIS_URL auf seine neue Adresse).",
    en: "If the service has moved, set GENESIS_URL to its new address.",
  },
});

export const refused = (code: string, text: string): Problem => ({
  code: "genesis-refused",
  message: { de: `GENESIS meldet den Fehler ${code}: ${text}`, en: `GENESIS reports error ${code}: ${text}` },
  hint: TRY_LATER,
});

export const noTable = (status: number): Problem => ({
  code: "genesis-reply",
  message: {
    de: `GENESIS hat statt einer Tabelle etwas anderes geschickt (HTTP ${status}); der Dienst ist vielleicht überlastet oder in Wartung.`,
    en: `GENESIS sent something other than a table (HTTP ${status}); the service may be overloaded or under maintenance.`,
  },
  hint: TRY_LATER,
});
