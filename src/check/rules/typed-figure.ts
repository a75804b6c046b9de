/** A figure that is typed into a text stays when the price moves on, and a typed clause number when the clauses do. */
import { amountLinesOf, type Calculation } from "../../engine/calculation.ts";
import { lastSetOn, pastPrice } from "../../engine/history.ts";
import { type AmountLine, priceLine } from "../../engine/price-line.ts";
import { operandsBehind } from "../../engine/working.ts";
import { textsHolding } from "../../tariff/key.ts";
import type { Node } from "../../tariff/node.ts";
import { isInForce, tariffFile } from "../../tariff/tariff.ts";
import { oncePer } from "../../values/cache.ts";
import { addDays } from "../../values/day.ts";
import { type Localized, Report } from "../../values/diagnostic.ts";
import type { Exact } from "../../values/exact.ts";
import { readNumeral } from "../../values/numerals.ts";
import type { Source } from "../../values/source.ts";
import { allowing, type Flaw, spareEngine, type Subject } from "../rule.ts";
import { typedText } from "../template-text.ts";
import { type TypedNumber, typedNumbers } from "../typed-numbers.ts";

/** A batch asks about the same files for each sheet. */
const inTemplate = oncePer((source: Source) =>
  typedNumbers(typedText(source)).map((each) => ({ ...each, span: source.spanAt(each.offset, each.text.length) })),
);
const inTariff = oncePer((root: Node) =>
  textsHolding(["wording"], root, tariffFile).flatMap(({ text, locate }) =>
    typedNumbers(text).map((each) => ({ ...each, span: locate(each.offset, each.text.length) })),
  ),
);

/** A typed figure that has been overtaken is an error. Any other may be right for good, such as a limit from the law. */
export function typedFigure({ calculation, templates, tariffFiles }: Subject): Flaw[] {
  const typed = [
    ...templates.flatMap(inTemplate).map((found) => ({ found, hints: HINTS.template })),
    ...tariffFiles.flatMap(({ root }) => inTariff(root)).map((found) => ({ found, hints: HINTS.tariff })),
  ];
  return typed.map(({ found, hints }) => {
    const isOld = isOvertaken(calculation, found);
    return {
      ...(!isOld && { severity: "warning" }),
      span: found.span,
      message: describe(found, isOld),
      hint: hints[found.kind === "reference" ? "reference" : "figure"],
    };
  });
}

/** A VAT rate that no price bears, or a figure of the prices before that is none of today's. */
function isOvertaken(calculation: Calculation, { kind, text }: TypedNumber): boolean {
  const numeral = kind === "reference" ? undefined : readNumeral(text.replace(/,[-–—]+$/, ""), "comma");
  if (numeral?.kind !== "amount") return false;
  const isTyped = (value: Exact): boolean => value.equals(numeral.amount.value);
  const lines = amountLinesOf(calculation.lines);
  if (kind === "vat") return !lines.some(({ vat }) => isTyped(vat.amount.value));
  return figuresBefore(calculation).some(isTyped) && !lines.flatMap(figuresOf).some(isTyped);
}

const figuresBefore = oncePer((calculation: Calculation): Exact[] => {
  const engine = spareEngine(calculation);
  return amountLinesOf(calculation.lines).flatMap(({ row }) => {
    const setOn = new Report().attempt(() => lastSetOn(engine, row, calculation.day));
    const day = setOn && addDays(setOn, -1);
    if (!day || !isInForce(row, day)) return [];
    const [past, line] = [pastPrice(engine, row, day), new Report().attempt(() => priceLine(engine, row, day))];
    const prices = [past?.net, past?.gross].flatMap((figure) => figure?.amount.value ?? []);
    return line?.kind === "amount" ? [...prices, ...figuresOf(line)] : prices;
  });
});

function figuresOf({ net, gross, converted, working }: AmountLine): Exact[] {
  const operands = operandsBehind(working).map(({ figure }) => figure);
  return [net, gross, converted?.net, converted?.gross, ...operands].flatMap((figure) => figure?.amount.value ?? []);
}

function describe({ kind, text }: TypedNumber, isOld: boolean): Localized {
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
  if (isOld)
    return {
      de: `${de} ist in den Text getippt und gilt auf diesem Blatt nicht mehr.`,
      en: `${en} is typed into the text, and no longer holds on this sheet.`,
    };
  return {
    de: `${de} ist in den Text getippt und bleibt stehen, wenn sich die Zahlen ändern.`,
    en: `${en} is typed into the text, and will stay when the figures change.`,
  };
}

const HINTS = {
  template: {
    figure: allowing({
      lead: 'Setzen Sie die Zahl mit {{net "…"}}, {{gross "…"}}, {{vat "…"}} oder {{value "…"}} ein. Ändert sie sich nie',
      comment: "{{!-- allow typed-figure: Grund --}} davor",
      en: 'Place the figure with {{net "…"}}, {{gross "…"}}, {{vat "…"}} or {{value "…"}}. If it never changes, write {{!-- allow typed-figure: reason --}} before it.',
    }),
    reference: {
      de: 'Geben Sie dem Ziel mit {#name} einen Namen, und schreiben Sie Ziffer {{ref "name"}}.',
      en: 'Name the target with {#name}, and write Ziffer {{ref "name"}}.',
    },
  },
  tariff: {
    figure: allowing({
      lead: "In Bezeichnung und Fußnote einer Zeile setzen {net}, {gross} und {vat} deren Zahlen ein. Ändert sich die Zahl nie",
      comment: "„# allow typed-figure: Grund“ darüber",
      en: 'In a row\'s label and note, {net}, {gross} and {vat} place its figures. If the figure never changes, write "# allow typed-figure: reason" above it.',
    }),
    reference: {
      de: 'Nennen Sie den Abschnitt beim Namen, oder verweisen Sie in der Vorlage mit {{ref "name"}}.',
      en: 'Call the section by its title, or refer to it in the template with {{ref "name"}}.',
    },
  },
} as const;
