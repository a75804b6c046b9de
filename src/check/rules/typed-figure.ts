/** A figure that is typed into a text stays when the price moves on, and a typed clause number when the clauses do. */
import type { Node, Scalar } from "../../tariff/node.ts";
import type { Localized, Span } from "../../values/diagnostic.ts";
import type { Flaw, Subject } from "../rule.ts";
import { typedText } from "../template-text.ts";
import { type TypedNumber, typedNumbers } from "../typed-numbers.ts";

/** `source` is left out: it cites other people's tables and clauses. */
const PRINTED_KEYS = ["title", "subtitle", "label", "note", "heading", "text", "prefix"];

export function typedFigure({ templates, tariffFiles }: Subject): Flaw[] {
  const flaw = (found: TypedNumber, span: Span, place: keyof typeof HINTS): Flaw => ({
    span,
    message: describe(found),
    hint: HINTS[place][found.kind === "reference" ? "reference" : "figure"],
  });
  return [
    ...templates.flatMap((source) =>
      typedNumbers(typedText(source)).map((each) =>
        flaw(each, source.spanAt(each.offset, each.text.length), "template"),
      ),
    ),
    ...tariffFiles
      .flatMap(({ root }) => printedTexts(root, []))
      .flatMap(({ text, locate }) =>
        typedNumbers(text).map((each) => flaw(each, locate(each.offset, each.text.length), "tariff")),
      ),
  ];
}

function printedTexts(node: Node, path: readonly string[]): Scalar[] {
  if (node.kind === "mapping")
    return [...node.entries].flatMap(([key, entry]) => printedTexts(entry.node, [...path, key]));
  const isPrinted = path[0] === "fields" || PRINTED_KEYS.includes(path.at(-1) ?? "");
  return node.kind === "scalar" && isPrinted ? [node] : [];
}

function describe({ kind, text }: TypedNumber): Localized {
  if (kind === "reference") {
    return {
      de: `Der Verweis „${text}“ ist getippt und stimmt nicht mehr, sobald sich die Nummerierung ändert.`,
      en: `The reference "${text}" is typed, and will be wrong once the numbering changes.`,
    };
  }
  const { de, en } = {
    amount: { de: `Der Betrag ${text}`, en: `The amount ${text}` },
    vat: { de: `Der Steuersatz ${text} %`, en: `The VAT rate ${text} %` },
    change: { de: `Die Änderung ${text} %`, en: `The change ${text} %` },
    value: { de: `Der Wert ${text}`, en: `The value ${text}` },
  }[kind];
  return {
    de: `${de} ist in den Text getippt und bleibt stehen, wenn sich die Zahlen ändern.`,
    en: `${en} is typed into the text, and will stay when the figures change.`,
  };
}

const HINTS = {
  template: {
    figure: {
      de: 'Setzen Sie die Zahl mit {{net "…"}}, {{gross "…"}}, {{vat "…"}} oder {{value "…"}} ein. Ändert sie sich nie, schreiben Sie {{!-- allow typed-figure: Grund --}} davor.',
      en: 'Place the figure with {{net "…"}}, {{gross "…"}}, {{vat "…"}} or {{value "…"}}. If it never changes, write {{!-- allow typed-figure: reason --}} before it.',
    },
    reference: {
      de: 'Geben Sie dem Ziel mit {#name} einen Namen, und schreiben Sie Ziffer {{ref "name"}}.',
      en: 'Name the target with {#name}, and write Ziffer {{ref "name"}}.',
    },
  },
  tariff: {
    figure: {
      de: "In Bezeichnung und Fußnote einer Zeile setzen {net}, {gross} und {vat} deren Zahlen ein. Ändert sich die Zahl nie, schreiben Sie „# allow typed-figure: Grund“ darüber.",
      en: 'In a row\'s label and note, {net}, {gross} and {vat} place its figures. If the figure never changes, write "# allow typed-figure: reason" above it.',
    },
    reference: {
      de: 'Nennen Sie den Abschnitt beim Namen, oder verweisen Sie in der Vorlage mit {{ref "name"}}.',
      en: 'Call the section by its title, or refer to it in the template with {{ref "name"}}.',
    },
  },
} as const;
