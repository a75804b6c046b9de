/** What can be wrong with the text of a formula. */
import type { Localized, Problem } from "../values/diagnostic.ts";
import { nearest } from "../values/nearest.ts";
import { MAX_PLACES } from "../values/rounding.ts";
import { FUNCTIONS } from "./names.ts";
import type { Token } from "./tokens.ts";

const syntax = (message: Localized, hint: Localized): Problem => ({ code: "formula-syntax", message, hint });

const ALLOWED: Localized = {
  de: "Erlaubt sind Zahlen, Namen, + - * /, Klammern, % und min, max, round, trunc, previous.",
  en: "A formula has numbers, names, + - * /, brackets, % and min, max, round, trunc, previous.",
};

const SPLIT_IT: Localized = {
  de: "Lagern Sie Teile in Variablen mit eigener „formula“ aus.",
  en: 'Move parts into variables with a "formula" of their own.',
};

export function expectedOperand({ kind, text }: Token): Problem {
  return syntax(
    kind === "end"
      ? {
          de: "Am Ende der Formel fehlt eine Zahl oder ein Name.",
          en: "The formula ends where a number or name must follow.",
        }
      : {
          de: `Statt „${text}“ muss hier eine Zahl oder ein Name stehen.`,
          en: `A number or name must stand here, not "${text}".`,
        },
    ALLOWED,
  );
}

export function expectedOperator({ kind, text }: Token): Problem {
  if (text === ")" || text === "]") {
    return syntax(
      { de: `Die Klammer „${text}“ wurde nie geöffnet.`, en: `The bracket "${text}" was never opened.` },
      { de: "Entfernen Sie sie, oder ergänzen Sie die öffnende.", en: "Remove it, or add the opening one." },
    );
  }
  if (kind !== "sign" || text === "(" || text === "[") {
    return syntax(
      { de: `Vor „${text}“ fehlt ein Rechenzeichen.`, en: `An operator is missing before "${text}".` },
      {
        de: "Schreiben Sie * für jede Multiplikation. Einheiten und Leerzeichen in Zahlen gehören nicht in die Formel.",
        en: "Write * for each multiplication. Units, and spaces within numbers, do not belong in a formula.",
      },
    );
  }
  const semicolon = { de: "Trennen Sie Argumente mit „;“: min(A; B).", en: 'Separate arguments with ";": min(A; B).' };
  return syntax(
    { de: `„${text}“ passt hier nicht in die Formel.`, en: `"${text}" does not fit here in the formula.` },
    text === "," ? semicolon : ALLOWED,
  );
}

export function unclosed(opening: string, closing: string): Problem {
  return syntax(
    { de: `Die Klammer „${opening}“ wird nicht geschlossen.`, en: `The bracket "${opening}" is never closed.` },
    { de: `Ergänzen Sie „${closing}“.`, en: `Add "${closing}".` },
  );
}

export function unknownFunction(name: string): Problem {
  const similar = name.length > 2 ? nearest(name, FUNCTIONS) : undefined;
  return syntax(
    { de: `„${name}“ ist keine Funktion.`, en: `"${name}" is not a function.` },
    similar
      ? { de: `Meinten Sie „${similar}“ oder „${name} * (…)“?`, en: `Did you mean "${similar}", or "${name} * (…)"?` }
      : {
          de: `Eine Multiplikation heißt „${name} * (…)“. ${ALLOWED.de}`,
          en: `To multiply, write "${name} * (…)". ${ALLOWED.en}`,
        },
  );
}

export function needsChoices(name: string): Problem {
  return syntax(
    { de: `${name} braucht mindestens zwei Werte.`, en: `${name} needs two or more values.` },
    { de: `Trennen Sie sie mit „;“: ${name}(A; B).`, en: `Separate them with ";": ${name}(A; B).` },
  );
}

export function needsPlaces(name: string): Problem {
  return syntax(
    {
      de: `${name} braucht einen Wert und die Zahl der Nachkommastellen (0 bis ${MAX_PLACES}).`,
      en: `${name} needs a value and a number of places (0 to ${MAX_PLACES}).`,
    },
    { de: `Trennen Sie beide mit „;“: ${name}(I/I0; 4).`, en: `Separate the two with ";": ${name}(I/I0; 4).` },
  );
}

export const NEEDS_NAME: Problem = syntax(
  { de: "previous braucht genau einen Namen.", en: "previous takes exactly one name." },
  { de: "Schreiben Sie etwa previous(I) / previous(I0).", en: "Write, for example, previous(I) / previous(I0)." },
);

export function tooLong(limit: number): Problem {
  return syntax(
    { de: `Die Formel hat mehr als ${limit} Zeichen.`, en: `The formula has more than ${limit} characters.` },
    SPLIT_IT,
  );
}

export function tooDeep(limit: number): Problem {
  return syntax(
    { de: `Die Formel hat mehr als ${limit} Klammerebenen.`, en: `The formula nests more than ${limit} brackets.` },
    SPLIT_IT,
  );
}
