/** What can be wrong in a template's Handlebars. */
import type { Localized, Problem } from "../../values/diagnostic.ts";
import { suggest } from "../../values/nearest.ts";

const syntax = (message: Localized, hint: Localized): Problem => ({ code: "template-syntax", message, hint });

export const SYNTAX: Problem = syntax(
  { de: "Dieser Platzhalter ist nicht lesbar.", en: "This placeholder cannot be read." },
  { de: 'Prüfen Sie Klammern und Anführungszeichen: {{net "AP"}}.', en: 'Check its braces and quotes: {{net "AP"}}.' },
);

export const OPEN_QUOTE: Problem = syntax(
  { de: "In diesem Platzhalter fehlt ein Anführungszeichen.", en: "This placeholder lacks a quotation mark." },
  { de: 'Setzen Sie eines davor und eines dahinter: {{net "AP"}}.', en: 'Put one before and one after: {{net "AP"}}.' },
);

export const UNSUPPORTED: Problem = syntax(
  { de: "Diesen Teil von Handlebars gibt es in Vorlagen nicht.", en: "Templates do not have this part of Handlebars." },
  { de: "Binden Sie einen Textbaustein mit {{> name}} ein.", en: "Bring in a text block with {{> name}}." },
);

export const PRIVATE_CHARACTER: Problem = syntax(
  {
    de: "Hier steht ein Zeichen aus einer Symbolschrift, etwa ein Aufzählungspunkt aus Word.",
    en: "Here is a character of a symbol font, such as one of Word's bullets.",
  },
  { de: "Ersetzen Sie es; ein Listenpunkt beginnt mit „- “.", en: 'Replace it; a list item starts with "- ".' },
);

export const OPEN_COMMENT: Problem = syntax(
  { de: "Dieser Kommentar wird nicht geschlossen.", en: "This comment is never closed." },
  { de: "{{!-- endet mit --}}, und <!-- mit -->.", en: "{{!-- ends with --}}, and <!-- with -->." },
);

export function neverClosed(name: string): Problem {
  return syntax(
    { de: `{{#${name}}} wird nicht geschlossen.`, en: `{{#${name}}} is never closed.` },
    { de: `Ergänzen Sie {{/${name}}}.`, en: `Add {{/${name}}}.` },
  );
}

export function neverOpened(name: string): Problem {
  return syntax(
    { de: `{{/${name}}} schließt nichts.`, en: `{{/${name}}} closes nothing.` },
    { de: `Entfernen Sie es, oder ergänzen Sie {{#${name}}}.`, en: `Remove it, or add {{#${name}}}.` },
  );
}

export function tooDeep(limit: number): Problem {
  return syntax(
    {
      de: `Die Vorlage ist hier mehr als ${limit} Ebenen tief verschachtelt.`,
      en: `The template nests more than ${limit} levels here.`,
    },
    { de: "Vereinfachen Sie ihren Aufbau.", en: "Simplify its structure." },
  );
}

export const TOO_LONG: Problem = {
  code: "template-too-long",
  message: {
    de: "Die Vorlage erzeugt mehr Text, als ein Preisblatt haben kann.",
    en: "The template gives more text than a price sheet can have.",
  },
  hint: { de: "Prüfen Sie verschachtelte Schleifen und Textbausteine.", en: "Check nested loops and text blocks." },
};

export function notATemplate(path: string): Problem {
  return {
    code: "not-a-template",
    message: { de: `${path} ist keine Vorlage.`, en: `${path} is not a template.` },
    hint: {
      de: "Nennen Sie eine Datei auf .md.hbs (bei --template gibt es auch die eingebauten Vorlagen sheet, notice und letter).",
      en: "Name a file that ends in .md.hbs. With --template, there are also the built-in sheet, notice and letter.",
    },
  };
}

export function unknownField(path: string, name: string, known: readonly string[]): Problem {
  if (known.includes(name)) return argumentCount(name, ["name"]);
  return {
    code: "unknown-field",
    message: { de: `Das Feld „${path}“ gibt es nicht.`, en: `There is no field "${path}".` },
    hint: suggest(name, known),
  };
}

export function emptyField(path: string): Problem {
  return {
    code: "empty-field",
    message: { de: `„${path}“ ist hier nicht ausgefüllt.`, en: `"${path}" is not filled in here.` },
    hint: {
      de: `Füllen Sie es aus, oder setzen Sie den Text in {{#if ${path}}}…{{/if}}.`,
      en: `Fill it in, or put the text within {{#if ${path}}}…{{/if}}.`,
    },
  };
}

export function notPrintable(path: string): Problem {
  return {
    code: "not-printable",
    message: { de: `„${path}“ ist kein Text.`, en: `"${path}" is not a text.` },
    hint: {
      de: "Nennen Sie eines seiner Felder (supplier.name), oder verwenden Sie es in #if oder #each.",
      en: "Name one of its fields (supplier.name), or use it in #if or #each.",
    },
  };
}

export const NOT_A_LIST: Problem = {
  code: "not-a-list",
  message: { de: "#each braucht eine Liste.", en: "#each needs a list." },
  hint: {
    de: "Listen sind prices, clauses und die rows eines Preises.",
    en: "The lists are prices, clauses, and a price's rows.",
  },
};

export const NOT_A_WORD: Problem = {
  code: "bad-argument",
  message: {
    de: "Dieses Argument ist kein Text oder ist nicht ausgefüllt.",
    en: "This argument is not a text, or is not filled in.",
  },
  hint: {
    de: 'Schreiben Sie eine Kennung in Anführungszeichen: "AP.small".',
    en: 'Write an id in quotes: "AP.small".',
  },
};

export function unknownHelper(name: string, known: readonly string[]): Problem {
  return {
    code: "unknown-helper",
    message: { de: `Den Befehl „${name}“ gibt es nicht.`, en: `There is no helper "${name}".` },
    hint: suggest(name, known),
  };
}

export function argumentCount(name: string, parameters: readonly string[]): Problem {
  const shown = parameters.map((each) =>
    each === "field"
      ? each
      : each
          .replace(/^(\w+)\?$/, '["$1"]')
          .replace(/^(\w+)\*$/, '["$1" …]')
          .replace(/^\w+$/, '"$&"'),
  );
  const usage = `{{${[name, ...shown].join(" ")}}}`;
  return {
    code: "bad-argument",
    message: {
      de: `„${name}“ hat hier nicht die Argumente, die es braucht.`,
      en: `"${name}" does not have the arguments that it takes.`,
    },
    hint: { de: `Schreiben Sie ${usage}.`, en: `Write ${usage}.` },
  };
}

export function unknownId(kind: string, typed: string, known: readonly string[]): Problem {
  const what =
    kind === "price"
      ? ["keinen Preis", "price"]
      : kind === "variable"
        ? ["keine Variable", "variable"]
        : ["keinen Preis und keine Variable", "price or variable"];
  return {
    code: "unknown-name",
    message: { de: `Der Tarif hat ${what[0]} „${typed}“.`, en: `The tariff has no ${what[1]} "${typed}".` },
    hint: suggest(typed, known),
  };
}

export function otherKind(wanted: string, typed: string): Problem {
  const [de, en, helper] =
    wanted === "price"
      ? ["eine Variable, kein Preis", "a variable, not a price", `{{value "${typed}"}}`]
      : ["ein Preis, keine Variable", "a price, not a variable", `{{net "${typed}"}}`];
  return {
    code: "unknown-name",
    message: { de: `„${typed}“ ist ${de}.`, en: `"${typed}" is ${en}.` },
    hint: { de: `Die Zahl dazu druckt ${helper}.`, en: `${helper} prints its figure.` },
  };
}

export function unknownOption(helper: string, key: string, known: readonly string[]): Problem {
  return {
    code: "unknown-option",
    message: { de: `„${helper}“ hat keine Option „${key}“.`, en: `"${helper}" has no option "${key}".` },
    hint: known.length > 0 ? suggest(key, known) : { de: "Entfernen Sie sie.", en: "Remove it." },
  };
}

export function badOption(key: string, kind: string | readonly string[]): Problem {
  const choices = (
    kind === "flag" ? ["true", "false"] : typeof kind === "string" ? ['"…"'] : kind.map((each) => `"${each}"`)
  ).map((each) => `${key}=${each}`);
  return {
    code: "bad-argument",
    message: { de: `Dieser Wert passt nicht zur Option „${key}“.`, en: `This value does not fit the option "${key}".` },
    hint: { de: `Schreiben Sie ${choices.join(" oder ")}.`, en: `Write ${choices.join(" or ")}.` },
  };
}

export function badPartialName(name: string): Problem {
  return {
    code: "bad-partial",
    message: {
      de: `„${name}“ ist kein Textbaustein in einem der Ordner für Textbausteine.`,
      en: `"${name}" is not a text block within one of the folders for text blocks.`,
    },
    hint: {
      de: "Nennen Sie ihn ohne Endung und ohne „..“. Weitere Ordner nennt der Tarif unter „partials“.",
      en: 'Name it without its ending and without "..". The tariff names further folders under "partials".',
    },
  };
}

export function unknownPartial(name: string, known: readonly string[], folders: readonly string[]): Problem {
  const where = folders.join(", ");
  return {
    code: "unknown-partial",
    message: {
      de: `Den Textbaustein „${name}“ (${name}.md.hbs) gibt es nicht in: ${where}.`,
      en: `There is no text block "${name}" (${name}.md.hbs) in: ${where}.`,
    },
    hint: suggest(name, known),
  };
}

export function partialCycle(name: string): Problem {
  return {
    code: "bad-partial",
    message: {
      de: `Der Textbaustein „${name}“ bindet sich am Ende selbst ein.`,
      en: `The text block "${name}" ends up bringing in itself.`,
    },
    hint: { de: "Entfernen Sie diese Zeile.", en: "Remove this line." },
  };
}

export const QUOTED_FIELD: Problem = syntax(
  { de: "Hier muss ein Feld oder ein Befehl stehen.", en: "A field or a helper must stand here." },
  {
    de: 'Felder haben keine Anführungszeichen: {{#if supplier.phone}}. Nach einem Preis fragt {{#if (inForce "AP")}}.',
    en: 'A field has no quotes: {{#if supplier.phone}}. To ask for a price, write {{#if (inForce "AP")}}.',
  },
);

export function unquotedId(id: string): Problem {
  return {
    code: "bad-argument",
    message: { de: `Um ${id} fehlen die Anführungszeichen.`, en: `The quotes around ${id} are missing.` },
    hint: { de: `Schreiben Sie "${id}".`, en: `Write "${id}".` },
  };
}

export const NOTHING_ASSUMED: Problem = {
  code: "bad-assumption",
  message: { de: "Dem Beispiel fehlen Werte oder ein Tag.", en: "The example has neither values nor a day." },
  hint: {
    de: 'Ergänzen Sie values="G = 71,4; G0 = 81,3" oder on="01.01.2025".',
    en: 'Add values="G = 71,4; G0 = 81,3" or on="01.01.2025".',
  },
};

export function unusedAssumption(name: string, prices: string): Problem {
  return {
    code: "bad-assumption",
    message: { de: `„${name}“ geht nicht in „${prices}“ ein.`, en: `"${name}" does not enter "${prices}".` },
    hint: {
      de: "Schreiben Sie den Namen wie in der Formel, oder entfernen Sie den Wert.",
      en: "Write the name as the formula does, or remove the value.",
    },
  };
}

export function notInExample(name: string): Problem {
  return {
    code: "misplaced",
    message: { de: `„${name}“ gehört nicht zu diesem Beispiel.`, en: `"${name}" is no part of this example.` },
    hint: {
      de: "Setzen Sie den Befehl hinter {{/assuming}}. Ein Preis, der zum Beispiel gehört, wird bei {{#assuming}} genannt.",
      en: "Put the helper after {{/assuming}}. A price that is part of the example is named at {{#assuming}}.",
    },
  };
}
