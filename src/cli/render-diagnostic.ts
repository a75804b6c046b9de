import { type Diagnostic, type Language, placeOf, type Span } from "../values/diagnostic.ts";

const SEVERITIES = { error: { de: "Fehler", en: "error" }, warning: { de: "Warnung", en: "warning" } };
const SEE_ALSO = { de: "siehe auch", en: "see also" };
const EXCERPT_WIDTH = 160;

/** Starts with `file:line`, which terminals and editors turn into a link. */
export function renderDiagnostic(diagnostic: Diagnostic, language: Language): string {
  const { severity, code, span, related = [], message, hint } = diagnostic;
  const lines = [
    `${span ? placeOf(span) : "preisblatt"}: ${SEVERITIES[severity][language]}: ${message[language]} [${code}]`,
    ...(span ? excerptOf(span) : []),
    ...related.flatMap((other) => [`  ${SEE_ALSO[language]} ${placeOf(other)}`, ...excerptOf(other)]),
    `  → ${hint[language]}`,
  ];
  // Control characters from a user's file must not steer the terminal.
  return lines.join("\n").replace(/[^\P{Cc}\n]/gu, " ");
}

function excerptOf({ line, column, length = 1, excerpt }: Span): string[] {
  if (excerpt === undefined || line === undefined) return [];
  const skipped = excerpt.length > EXCERPT_WIDTH ? Math.max(0, (column ?? 1) - EXCERPT_WIDTH / 2) : 0;
  const shown = excerpt.slice(skipped, skipped + EXCERPT_WIDTH);
  const quoted = `  ${line} | ${shown}${skipped + shown.length < excerpt.length ? "…" : ""}`;
  if (column === undefined) return [quoted];
  const indent = column - 1 - skipped;
  const marks = "^".repeat(Math.max(1, Math.min(length, shown.length - indent)));
  return [quoted, `  ${" ".repeat(String(line).length)} | ${" ".repeat(indent)}${marks}`];
}
