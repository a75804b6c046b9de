/** YAML's complaints, rewritten for people who have never heard of YAML. */
import { CST, Lexer, type YAMLError } from "yaml";
import { type Diagnostic, error, type Localized, type Problem } from "../values/diagnostic.ts";
import type { Source } from "../values/source.ts";

const syntax = (message: Localized, hint: Localized): Problem => ({ code: "yaml-syntax", message, hint });

export const NEEDS_QUOTES: Problem = syntax(
  {
    de: "Dieser Wert enthält ein Zeichen, das YAML anders versteht.",
    en: "This value has a character that means something else to YAML.",
  },
  {
    de: "Setzen Sie ihn in einfache Anführungszeichen, wenn er „: “ enthält oder mit [ { % * & ! @ beginnt: label: 'Hinweis: Text'.",
    en: "Put it in single quotes if it holds \": \" or starts with [ { % * & ! @, as in label: 'Note: text'.",
  },
);

const TAB = syntax(
  { de: "Die Zeile ist mit einem Tabulator eingerückt.", en: "The line is indented with a tab." },
  { de: "Rücken Sie mit Leerzeichen ein, zwei je Ebene.", en: "Indent with spaces, two for each level." },
);

const NO_COLON = syntax(
  {
    de: "Nach dem Schlüssel fehlt der Doppelpunkt oder das Leerzeichen dahinter.",
    en: "The key lacks its colon, or the space after it.",
  },
  { de: "Schreiben Sie „schlüssel: wert“.", en: 'Write "key: value".' },
);

const INDENT = syntax(
  {
    de: "Die Einrückung dieser Zeile passt nicht zu den Zeilen davor.",
    en: "This line's indentation does not fit the lines before it.",
  },
  {
    de: "Schlüssel derselben Ebene müssen genau untereinander stehen.",
    en: "Keys of one level must start in the same column.",
  },
);

const SECOND_DOCUMENT = syntax(
  { de: "Mit „---“ beginnt in YAML ein zweites Dokument.", en: 'In YAML, "---" starts a second document.' },
  { de: "Entfernen Sie die Zeile, oder setzen Sie „#“ davor.", en: 'Remove the line, or put "#" before it.' },
);

const BACKSLASH = syntax(
  {
    de: "In doppelten Anführungszeichen hat „\\“ eine besondere Bedeutung.",
    en: 'Within double quotes, "\\" has a special meaning.',
  },
  { de: "Nehmen Sie einfache Anführungszeichen: 'Daten\\Index'.", en: "Use single quotes: 'data\\index'." },
);

const CLOSING: Readonly<Record<string, string>> = { "[": "]", "{": "}", '"': '"', "'": "'" };

function neverClosed(opening: string): Problem {
  return syntax(
    { de: `Das Zeichen ${opening} wird nicht geschlossen.`, en: `The character ${opening} is never closed.` },
    {
      de: `Ergänzen Sie ${CLOSING[opening]} am Ende des Werts. Geht er über mehrere Zeilen, rücken Sie die weiteren ein.`,
      en: `Add ${CLOSING[opening]} at the end of the value. If it takes several lines, indent the further ones.`,
    },
  );
}

export const NOT_A_MAPPING: Problem = syntax(
  {
    de: "Die Datei ist leer oder besteht nicht aus Zeilen der Form „schlüssel: wert“.",
    en: 'The file is empty, or is not made of "key: value" lines.',
  },
  {
    de: "Prüfen Sie, ob es die richtige Datei ist („preisblatt init“ legt einen Tarif an).",
    en: 'Check that it is the right file. "preisblatt init" starts a tariff.',
  },
);

export const HASH_CUTS_TEXT: Problem = {
  code: "comment-in-text",
  message: {
    de: "Ab „#“ gilt der Rest der Zeile als Kommentar.",
    en: 'From "#" on, the rest of the line is a comment.',
  },
  hint: {
    de: "Gehört er zum Text, setzen Sie den ganzen Text in Anführungszeichen.",
    en: "If it belongs to the text, put the whole text in quotes.",
  },
};

export function explainYamlError({ code, pos: [offset], message }: YAMLError, source: Source): Diagnostic {
  const span = source.spanAt(offset);
  const line = span.excerpt ?? "";
  if (code === "MULTIPLE_DOCS") return error(SECOND_DOCUMENT, span);
  if (/^ *\t/.test(line)) return error(TAB, span);
  const open = firstUnclosed(source.text);
  if (open !== undefined && open <= offset) return error(neverClosed(source.text.charAt(open)), source.spanAt(open));
  if (code === "BAD_DQ_ESCAPE") return error(BACKSLASH, span);
  if (/^\s*[\p{L}\d_₀-₉]+(:\S|\s*=|\s+[^:]*$|$)/u.test(line)) return error(NO_COLON, span);
  if (/:\s+([[{%*&!@`>|]|- |[^'"].*:(\s|$))/.test(line)) return error(NEEDS_QUOTES, span);
  // A line that is indented too far is taken for more of the value above it, and the complaint points there.
  if (code === "BLOCK_AS_IMPLICIT_KEY") return error(INDENT, source.spanOfLine((span.line ?? 0) + 1));
  if (code === "BAD_INDENT") return error(INDENT, span);
  const other = syntax(
    { de: "Die Datei ist hier kein gültiges YAML.", en: `The file is not valid YAML here (${message}).` },
    {
      de: "Prüfen Sie Einrückung, Doppelpunkte, Klammern und Anführungszeichen.",
      en: "Check indentation, colons, brackets and quotes.",
    },
  );
  return error(other, span);
}

/** The tokens of YAML's own lexer, each with its offset. Plain text has no type. */
export function* tokensOf(text: string): Generator<{ token: string; type: string | null; offset: number }> {
  let [offset, isText] = [0, false];
  for (const token of new Lexer().lex(text)) {
    const type: string | null = isText ? null : CST.tokenType(token);
    yield { token, type, offset };
    // The lexer's own marks are not part of the text. Its mark for a scalar says that the next token is plain text.
    if (type !== "scalar" && type !== "doc-mode" && type !== "flow-error-end") offset += token.length;
    isText = type === "scalar";
  }
}

/** The offset of a quote or bracket that stays open. YAML complains where it gives up, which can be many lines later. */
function firstUnclosed(text: string): number | undefined {
  const brackets: number[] = [];
  for (const { token, type, offset } of tokensOf(text)) {
    if (type?.endsWith("quoted-scalar") && !token.slice(1).endsWith(token.charAt(0))) return offset;
    if (type === "flow-seq-start" || type === "flow-map-start") brackets.push(offset);
    else if (type?.startsWith("flow-") && brackets.length > 0) {
      const opening = brackets.pop() ?? 0;
      if (token !== CLOSING[text.charAt(opening)]) return opening;
    }
  }
  return brackets.at(-1);
}

export const repeatedKey = (key: string): Problem => ({
  code: "repeated-key",
  message: { de: `„${key}“ steht hier zweimal.`, en: `"${key}" is given twice.` },
  hint: {
    de: "Entfernen Sie einen der beiden Einträge, oder benennen Sie ihn um.",
    en: "Remove one of the two entries, or rename it.",
  },
});

export function tooComplex(depth: number, nodes: number): Problem {
  return syntax(
    {
      de: `Die Datei hat mehr als ${depth} Ebenen oder ${nodes} Einträge, Wiederholungen durch Aliase eingerechnet.`,
      en: `The file has more than ${depth} levels or ${nodes} entries, counting what aliases repeat.`,
    },
    { de: "Prüfen Sie Aliase (*name) und Klammern.", en: "Check aliases (*name) and brackets." },
  );
}
