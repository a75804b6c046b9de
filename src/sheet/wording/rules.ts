/** Adjustment days, periods and rounding as German sentences, made from the tariff. What prices share is said once. */
import type { Calculation } from "../../engine/calculation.ts";
import { titleParts } from "../../engine/labels.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { type Operand, operandsBehind } from "../../engine/working.ts";
import { entryOn } from "../../tariff/dated.ts";
import { nextAdjustment } from "../../tariff/schedule.ts";
import { roundingOf, type Row, type Tariff, type Variable } from "../../tariff/tariff.ts";
import { isRelative } from "../../tariff/window.ts";
import type { Day } from "../../values/day.ts";
import { groupBy } from "../../values/group.ts";
import { variablesAhead } from "../clause.ts";
import type { Run, Text } from "../document.ts";
import { dayText, joined, labelText, listed, passing, type Piece, plainText, t, textOf } from "../text.ts";
import { inForceRule, scheduleInWords, windowRule } from "./periods.ts";
import { roundingInWords } from "./rounding.ts";
import { symbolOf } from "./symbols.ts";

const sentences = (all: readonly Piece[]): Run[] => joined(all, " ");

/** The prices or variables of which the same is true. */
interface Subjects {
  readonly names: Text;
  readonly isPlural: boolean;
  readonly words: Text;
}

const passive = ({ isPlural }: Subjects): string => (isPlural ? "werden" : "wird");

/** A label's gender is known only where it starts with a word such as "Arbeitspreis". */
const article = (form: string, name: Text): Piece =>
  /^„[\p{L}\d-]*preis(?!\p{L})/iu.test(plainText(name)) && `${form} `;

/** A price is named as a whole where all of its rows are meant. */
function namesOf(tariff: Tariff, some: readonly AmountLine[], all: readonly AmountLine[]): Text[] {
  return groupBy(some, ({ row }) => row.priceId).flatMap((lines) => {
    const price = tariff.prices.find(({ id, hasRows }) => hasRows && id === lines[0].row.priceId);
    const isWhole = price && all.filter(({ row }) => row.priceId === price.id).length === lines.length;
    return isWhole ? [t`„${price.label}“`] : lines.map((line) => t`„${labelText(titleParts(tariff, line))}“`);
  });
}

/** `names` is empty where the words are true of all these lines. */
function byPrice(tariff: Tariff, lines: readonly AmountLine[], wordsFor: (line: AmountLine) => Piece): Subjects[] {
  const groups = groupBy(lines, (line) => plainText(textOf(wordsFor(line))));
  return groups.map((group) => {
    const names = namesOf(tariff, group, lines);
    return {
      names: groups.length > 1 ? listed(names) : [],
      isPlural: names.length > 1,
      words: textOf(wordsFor(group[0])),
    };
  });
}

/** `operand` is absent while a starting price holds, unless another price computes with the variable. */
interface Use {
  readonly line: AmountLine;
  readonly variable: Variable;
  readonly day: Day;
  readonly operand?: Operand | undefined;
}

function usesOf({ tariff, day }: Calculation, line: AmountLine): Use[] {
  const computed = operandsBehind(line.working, line.waiver?.working).flatMap((operand) =>
    operand.input.variable ? [{ line, variable: operand.input.variable, day: operand.input.day, operand }] : [],
  );
  const ahead = variablesAhead(tariff, line, day).map((variable) => ({ line, variable, day }));
  return groupBy([...computed, ...ahead], ({ variable }) => variable.name).map(([first]) => first);
}

/** The uses of each name. */
function usesIn(calculation: Calculation, lines: readonly AmountLine[]): Use[][] {
  const uses = lines.flatMap((line) => usesOf(calculation, line));
  return groupBy(uses, ({ variable }) => variable.name).map((ofName) =>
    ofName.map((use) =>
      use.operand
        ? use
        : { ...use, operand: ofName.find(({ variable, operand }) => operand && variable === use.variable)?.operand },
    ),
  );
}

function byVariable(
  calculation: Calculation,
  lines: readonly AmountLine[],
  wordsFor: (use: Use) => string | undefined,
): Subjects[] {
  const { tariff } = calculation;
  const named = usesIn(calculation, lines).flatMap((ofName) => {
    const variants = groupBy(ofName, wordsFor);
    return variants.map((variant) => {
      const [first] = variant;
      const users = variant.map(({ line }) => line);
      const where = variants.length > 1 && t` (bei ${listed(namesOf(tariff, users, lines))})`;
      const symbol = symbolOf(tariff, first.line.row, { name: first.variable.name, previous: false });
      return { words: wordsFor(first), symbol: textOf(symbol.text, where) };
    });
  });
  return groupBy(named, ({ words }) => words)
    .filter(([{ words }]) => words !== undefined)
    .map((group) => ({
      names: listed(group.map(({ symbol }) => symbol)),
      isPlural: group.length > 1,
      words: textOf(group[0].words),
    }));
}

function periodRule({ variable, day, operand }: Use): string | undefined {
  const window = variable.window && entryOn(variable.window, day)?.value;
  if (window && (isRelative(window.first) || isRelative(window.last))) {
    const spansMonths = "unit" in window.first && ["quarter", "year"].includes(window.first.unit);
    const rule = windowRule(window, operand ? operand.derivation?.kind === "mean" : spansMonths);
    return variable.weights ? rule.replace("das Mittel", "das gewichtete Mittel") : rule;
  }
  return variable.inForce && isRelative(variable.inForce.day) ? inForceRule(variable.inForce.day) : undefined;
}

export function adjustmentRule(calculation: Calculation, lines: readonly AmountLine[]): Run[] {
  const { tariff, day } = calculation;
  const schedules = byPrice(tariff, lines, ({ row, adjustedOn, working }) => {
    if (!row.schedule) return "angepasst, sobald sich ein Wert in der Formel ändert.";
    const next = row.schedule !== "daily" && nextAdjustment(row, day);
    const since =
      working && adjustedOn && adjustedOn !== day && passing(t` Stand der Berechnung ist der ${dayText(adjustedOn)}.`);
    return t`${scheduleInWords(row.schedule)} angepasst${next && t`, das nächste Mal zum ${dayText(next)}`}.${since}`;
  });
  const subject = ({ names, isPlural }: Subjects): Piece =>
    names.length > 0 ? [!isPlural && article("Der", names), names] : isPlural ? "Die Preise" : "Der Preis";
  return sentences([
    ...schedules.map((each) => t`${subject(each)} ${passive(each)} ${each.words}`),
    ...byVariable(calculation, lines, periodRule).map(({ names, words }) => t`Für ${names} zählt ${words}.`),
  ]);
}

export function roundingRule(calculation: Calculation, lines: readonly AmountLine[]): Run[] {
  const { tariff } = calculation;
  const rounded = byVariable(calculation, lines, ({ variable, operand }) => {
    const rounding = operand?.input.rounding ?? (variable.value ? undefined : variable.rounding);
    return rounding?.length ? roundingInWords(rounding) : undefined;
  });
  const shortened = byVariable(calculation, lines, ({ operand }) => operand?.figure.shortened);
  const nameOf = (basis: Row["basis"]): string => (basis === "net" ? "Nettopreis" : "Bruttopreis");
  const ofPrices = (basis: Row["basis"], some: readonly AmountLine[], wordsFor: (line: AmountLine) => string): Text[] =>
    byPrice(tariff, some, wordsFor).map((each, _, groups) => {
      // Where other prices start from the other side, even a rule without exception must say whose it is.
      const isPart = groups.length === 1 && lines.some(({ row }) => row.basis !== some[0]?.row.basis);
      const names = isPart ? listed(namesOf(tariff, some, lines)) : each.names;
      // Fixed prices on the same sheet are not meant.
      const which = basis === some[0]?.row.basis ? "errechneten" : "zugehörigen";
      const subject = each.isPlural
        ? t`Die ${names.length === 0 && `${which} `}${nameOf(basis)}e`
        : `Der ${nameOf(basis)}`;
      return t`${subject}${names.length > 0 && t` für ${!each.isPlural && article("den", names)}${names}`} ${passive(each)} ${each.words}.`;
    });
  const fromOther = ({ row, vatStep }: AmountLine): string => {
    const own = roundingInWords(vatStep.steps.map(({ step }) => step));
    const from = `${row.basis === "net" && row.grossFrom === "exact" ? "ungerundeten" : "gerundeten"} ${nameOf(row.basis)}`;
    return `aus dem ${from} berechnet und ${own === roundingInWords(roundingOf(row)) ? "ebenso gerundet" : own}`;
  };
  return sentences([
    ...rounded.map((each) => t`${each.names} ${passive(each)} ${each.words}.`),
    ...shortened.map(({ names, isPlural }) =>
      passing(
        t`${names} ${isPlural ? "gehen" : "geht"} ungerundet ein; abgedruckt sind so viele Stellen, wie das Nachrechnen braucht.`,
      ),
    ),
    ...groupBy(lines, ({ row }) => row.basis).flatMap((some) => {
      const { basis } = some[0].row;
      // A waiver or starting price is net, also where the formula gives the gross price.
      const direction = basis === "net" ? "add" : "remove";
      const taxed = some.filter(({ isVatDue, vatStep }) => isVatDue && vatStep.direction === direction);
      return [
        ...ofPrices(basis, some, ({ row }) => roundingInWords(roundingOf(row))),
        ...ofPrices(basis === "net" ? "gross" : "net", taxed, fromOther),
      ];
    }),
  ]);
}
