/** Tells customers what the supplier has decided, which a table of old and new prices would hide. */
import type { Calculation } from "../../engine/calculation.ts";
import { titleParts } from "../../engine/labels.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { type Revision, revisionsOf } from "../../engine/revisions.ts";
import { groupBy } from "../../values/group.ts";
import type { Block, Run } from "../document.ts";
import { figureText, labelText, listed, paragraph, passing, t } from "../text.ts";

const REVISIONS: readonly (readonly [Revision, string])[] = [
  ["formula", "gilt eine andere Preisformel als bisher"],
  ["base", "rechnet die Preisformel mit anderen Basiswerten als bisher"],
  ["index", "rechnet die Preisformel mit einer anderen Indexreihe oder einem anderen Zeitraum als bisher"],
  [
    "waiverEnded",
    "gilt wieder der volle Preis; bisher lag er wegen eines Verzichts oder einer Preisobergrenze darunter",
  ],
];

export function changeNotes(calculation: Calculation, lines: readonly AmountLine[]): Block[] {
  const { tariff } = calculation;
  const nameOf = (line: AmountLine): Run[] => t`„${labelText(titleParts(tariff, line))}“`;
  const revisions = new Map(lines.map((line) => [line, revisionsOf(calculation, line)]));
  const revised = REVISIONS.flatMap(([revision, words]) => {
    const touched = lines.filter((line) => revisions.get(line)?.includes(revision));
    const names = groupBy(touched, ({ row }) => row.priceId).flatMap((own) => {
      const price = tariff.prices.find(({ id }) => id === own[0].row.priceId);
      return own.length > 1 && own.length === price?.rows.length ? [t`„${price.label}“`] : own.map(nameOf);
    });
    return names.length > 0 ? [t`Für ${listed(names)} ${words}.`] : [];
  });
  const waived = lines.flatMap((line) =>
    line.waiver
      ? [t`für ${nameOf(line)} netto ${line.net} statt ${figureText(line.waiver.regular, line.row.unit)}`]
      : [],
  );
  const waivers =
    waived.length > 0 ? [t`Wegen eines Verzichts oder einer Preisobergrenze zahlen Sie ${listed(waived)}.`] : [];
  return [...revised, ...waivers].map((text) => paragraph(passing(text)));
}
