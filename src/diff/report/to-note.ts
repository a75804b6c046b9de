/** What follows from the formulas and the law, and what stayed as it was. */
import { joined, type Piece } from "../../sheet/text.ts";
import { textsOf } from "../../sheet/walk.ts";
import { longDay } from "../../values/calendar-words.ts";
import { type Day, parseDay } from "../../values/day.ts";
import { groupBy } from "../../values/group.ts";
import type { Changes } from "../changes.ts";
import type { Side } from "../side.ts";
import { amountText, rowNames, type Say, signed } from "./parts.ts";
import { hasFormula, hasWaiver, type Point, some, touches } from "./points.ts";

export function pointsToNote(changes: Changes, say: Say): Point[] {
  const { prices, costs, clauses, values, wording, areClausesCompared } = changes;
  const moved = prices.filter((row) => hasFormula(row) && !hasWaiver(row) && touches(row, "net"));
  const byPrice = groupBy(moved, ({ computed }) => computed?.new.line.row.priceId).map((rows) => {
    const percents = rows.flatMap(({ net }) => net?.percent ?? []).sort((a, b) => a.value.compare(b.value));
    const range = groupBy([percents[0], percents.at(-1)], String).map(([each]) => signed(each, "%"));
    const ids = rows.map(({ entry }) => entry.id);
    const hasNewClause = clauses.some((clause) => clause.prices.some((id) => ids.includes(id)));
    const caveat = hasNewClause && say(" (mit geänderter Klausel)", " (with a changed clause)");
    return [rowNames(changes, ids).join(", "), " ", joined(range, say(" bis ", " to ")), caveat];
  });
  const rates = groupBy(
    prices.filter((row) => touches(row, "vat") && row.old?.vat && row.new?.vat),
    (row) => `${row.old?.vat} ${row.new?.vat}`,
  ).map(([row]) => [
    say("von ", "from "),
    amountText(row.old?.vat, "%"),
    say(" auf ", " to "),
    amountText(row.new?.vat, "%"),
  ]);
  const announced = announcedVatDays(changes.new).map((day) =>
    say(`Zum ${longDay(day)} ändert sich der Umsatzsteuersatz`, `The VAT rate changes on ${day}`),
  );
  const yearly = costs.flatMap(({ customer, change }) =>
    change && !change.gross.amount.value.isZero()
      ? [
          [
            `${customer.label} `,
            signed(change.gross.amount, "€"),
            change.percent && [" (", signed(change.percent.amount, "%"), ")"],
          ],
        ]
      : [],
  );
  const indices = [...new Set(values.map(({ variable }) => variable.label ?? variable.name))];
  const same = [
    ...(areClausesCompared && clauses.length === 0 ? [say("alle Klauseln", "all clauses")] : []),
    ...(wording.length === 0 ? [say("der Wortlaut", "the wording")] : []),
    ...(prices.length > 0 && prices.every(({ status }) => status === "unchanged")
      ? [say("alle Preise", "all prices")]
      : []),
  ];
  const points: [string, readonly Piece[]][] = [
    [say("Nach Formel geändert, netto", "Changed by formula, net"), byPrice],
    [say("Umsatzsteuer", "VAT"), rates],
    [say("Angekündigt", "Announced"), announced],
    [say("Kosten im Jahr, brutto", "Cost a year, gross"), yearly],
    [say("Neue Indexwerte", "New index values"), indices],
    [say("Unverändert", "Unchanged"), same],
  ];
  return points.flatMap(([name, items]) => (items.length > 0 ? [[name, some(items, say)] as const] : []));
}

/** A gross price under a later rate has an id such as `vat:AP@2024-01-01@2024-04-01#gross`. */
function announcedVatDays(side: Side): Day[] {
  const runs = side.kind === "text" ? [] : textsOf(side.document).flat();
  return [...new Set(runs.flatMap(({ figure = "" }) => parseDay(/^vat:.*@(.*)#/.exec(figure)?.[1] ?? "") ?? []))];
}
