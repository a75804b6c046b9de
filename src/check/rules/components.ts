/** The components that the law wants shown for basic supply. They are recognised by their names and labels. */
import { breakdownOf, breakdownSince } from "../../engine/breakdown.ts";
import { amountLinesOf, type Calculation } from "../../engine/calculation.ts";
import type { Figure } from "../../engine/figure.ts";
import { lastSetOn } from "../../engine/history.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import type { Breakdown } from "../../engine/published-sheet.ts";
import { isPerEnergy } from "../../engine/units.ts";
import { profileOf } from "../../tariff/sector.ts";
import type { RequiredComponent } from "../../tariff/sectors/profile.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { addDays } from "../../values/day.ts";
import { Exact } from "../../values/exact.ts";
import { allowing, type Flaw, type Subject } from "../rule.ts";
import { Shown } from "../shown.ts";

interface Named {
  readonly name: string;
  readonly label?: string | undefined;
}

function requiredOn({ tariff, day }: Calculation): RequiredComponent[] {
  return (profileOf(tariff).components ?? []).filter(({ until }) => !until || day <= until);
}

const kindOf = (required: readonly RequiredComponent[], { name, label = "" }: Named): RequiredComponent | undefined =>
  required.find(({ words }) => words.test(`${name} ${label}`.toLowerCase()));

/** A levy that is printed as a price of its own, a discount and a price that nobody is billed contain nothing. */
function workPrices({ lines }: Calculation, required: readonly RequiredComponent[]): AmountLine[] {
  return amountLinesOf(lines).filter(
    ({ row, net }) =>
      isPerEnergy(row.unit) &&
      net.amount.value.compare(Exact.ZERO) > 0 &&
      (row.contains || (row.billing && !row.kind && !kindOf(required, { name: row.id, label: row.label }))),
  );
}

export const component = (subject: Subject): Flaw[] => [...inWorkPrices(subject), ...inBasePrices(subject)];

/** Either charge can be zero or be billed by the network itself, so this is only a doubt. */
function inBasePrices({ calculation: { tariff, lines } }: Subject): Flaw[] {
  const fixed = amountLinesOf(lines).filter(({ row }) => row.billing && !isPerEnergy(row.unit));
  const [first] = fixed;
  if (!first || !profileOf(tariff).hasOwnShare || fixed.some(({ row }) => row.contains)) return [];
  const { priceId, span } = first.row;
  return [{ span, severity: "warning", ...notContained(priceId, "Netzentgelt, Messstellenbetrieb") }];
}

function inWorkPrices({ calculation, document }: Subject): Flaw[] {
  const { tariff, engine } = calculation;
  const [required, shown] = [requiredOn(calculation), new Shown(document)];
  const defined = [...tariff.variables.values()].map((variable) => kindOf(required, variable));
  return workPrices(calculation, required).flatMap((line): Flaw[] => {
    const { id, contains, span } = line.row;
    const breakdown = breakdownOf(engine, line);
    const isPrinted = shown.figure(breakdown?.sum);
    const lacking = required.filter((each) => !breakdown?.components.some((one) => kindOf(required, one) === each));
    if (lacking.length === 0) return isPrinted ? [] : [{ span, severity: "warning", ...notPrinted(id) }];
    // A printed sum is wrong without the component. Where only the title says basic supply, that is a mere doubt.
    const isWrong = isPrinted && (tariff.offer !== undefined || lacking.some((each) => defined.includes(each)));
    const names = lacking.map(({ name }) => name).join(", ");
    return [{ span: contains?.span ?? span, ...(!isWrong && { severity: "warning" }), ...notContained(id, names) }];
  });
}

/** The price is held against the day before, the day on which it was set, and the last published sheet. */
export function levyFell({ calculation }: Subject): Flaw[] {
  const { engine, day } = calculation;
  const required = requiredOn(calculation);
  const leviesIn = ({ components }: Breakdown<Figure>): Exact =>
    Exact.sum(components.flatMap((each) => (kindOf(required, each)?.isLevy ? each.amount.amount.value : [])));
  const [published] = engine.past.sheetsUntil(addDays(day, -1));
  return workPrices(calculation, required).flatMap((line) => {
    const { id, span } = line.row;
    const setOn = lastSetOn(engine, line.row, day);
    const days = [addDays(day, -1), setOn ?? published?.date].flatMap((each) => each ?? []);
    const earlier = days.find((each) => {
      const since = breakdownSince(engine, line, each);
      const hasFallen = since && line.net.amount.value.compare(since.line.net.amount.value) < 0;
      return since && !hasFallen && leviesIn(since.change).isNegative();
    });
    if (!earlier) return [];
    return {
      span,
      message: {
        de: `Steuern, Abgaben und Umlagen in ${id} sind zusammen niedriger als am ${shortDay(earlier)}, der Preis aber nicht.`,
        en: `The taxes and levies in ${id} add up to less than on ${earlier}, but the price has not fallen.`,
      },
      hint: allowing({
        lead: "Ermitteln Sie den Preis neu. Ist das geschehen",
        comment: "„# allow levy-fell: Grund“ dazu",
        en: 'Work out the price anew. If that is done, write "# allow levy-fell: reason" beside it.',
      }),
    };
  });
}

const notContained = (id: string, names: string): Pick<Flaw, "message" | "hint"> => ({
  message: {
    de: `Unter den Bestandteilen von ${id} fehlt: ${names}.`,
    en: `The components of ${id} lack: ${names}.`,
  },
  hint: {
    de: "Nennen Sie unter „contains“ je eine Variable mit diesem „label“.",
    en: 'Name a variable with each such "label" under "contains".',
  },
});

const notPrinted = (id: string): Pick<Flaw, "message" | "hint"> => ({
  message: {
    de: `Die Bestandteile von ${id} stehen nicht auf dem Blatt.`,
    en: `The components of ${id} are not on the sheet.`,
  },
  hint: { de: "Ergänzen Sie {{breakdown}} in der Vorlage.", en: "Add {{breakdown}} to the template." },
});
