/** States the share of fuel in a price change (§ 24 Abs. 4 Satz 3 AVBFernwärmeV), with the figures that give it. */
import type { Figure } from "../../engine/figure.ts";
import type { FuelShare, FuelStatement } from "../../engine/fuel-share.ts";
import { titleParts } from "../../engine/labels.ts";
import type { Cause, Part } from "../../engine/price-change.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { isHeat } from "../../tariff/sector.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { groupBy } from "../../values/group.ts";
import type { Block, Run, Table } from "../document.ts";
import { FIGURES, LABELS, rowOf, table, UNITS } from "../table.ts";
import {
  bold,
  caption,
  cell,
  dayText,
  figureText,
  joined,
  labelText,
  paragraph,
  passing,
  type Piece,
  remark,
  small,
  t,
  textOf,
  wideCell,
} from "../text.ts";
import { mapTexts } from "../walk.ts";
import { signed } from "./change-table.ts";

export interface StatedLine extends FuelStatement {
  readonly line: AmountLine;
  /** The price is no longer that of `changedOn`, as after a waiver that began later. */
  readonly hasMovedSince: boolean;
}

const TITLE = "Anteil der Brennstoffkosten an der Preisänderung";
const PROVISION = " (§\u00a024 Abs.\u00a04 Satz\u00a03 AVBFernwärmeV)";

export function fuelShareBlocks(tariff: Tariff, stated: readonly StatedLine[], withCaption: boolean): Block[] {
  const groups = groupBy(stated, ({ changedOn, against, share }) => [changedOn, against, !share].join());
  const blocks = groups.flatMap((group): Block[] => {
    const [first] = group;
    const { share, line } = first;
    const rowName = ({ line: each }: StatedLine): Run[] => t`„${labelText(titleParts(tariff, each))}“`;
    if (!share) return [paragraph(groups.length > 1 && t`${joined(group.map(rowName), ", ")}: `, unknown(first))];
    const isOneOfSeveral = line.row.id !== line.row.priceId && (stated.length > 1 || hasOtherRows(tariff, line));
    const isSameForAll = groups.length === 1 && groupBy(group, (each) => outcomeOf(each.share)).length === 1;
    const sentences = [
      ...statement(first, share, isOneOfSeveral && t` für ${rowName(first)}`),
      group.length > 1 &&
        isSameForAll &&
        (statedShare(share)
          ? "Der Anteil ist in allen Zeilen mit Brennstoffkosten derselbe."
          : "Auch für die übrigen Zeilen gibt es keinen Anteil."),
    ];
    return [
      paragraph(joined(sentences, " ")),
      ...(share.causes.length > 0 ? [causeTable(first, share), remark(method(share))] : []),
      ...(group.length > 1 && !isSameForAll ? [rowTable(tariff, group)] : []),
    ];
  });
  return [
    ...(withCaption && blocks.length > 0 ? [caption(isHeat(tariff) ? TITLE + PROVISION : TITLE)] : []),
    ...mapTexts(blocks, passing),
  ];
}

const hasOtherRows = ({ prices }: Tariff, { row }: AmountLine): boolean =>
  prices.some(({ id, rows }) => id === row.priceId && rows.length > 1);

const statedShare = (share: FuelShare | undefined): Figure | undefined =>
  share?.hasChanged ? share.fuelShare : undefined;
const outcomeOf = (share: FuelShare | undefined): string => [share?.hasChanged, statedShare(share)?.toString()].join();

function unknown({ changedOn }: FuelStatement): Run[] {
  return changedOn
    ? t`Für den Preis vor dem ${dayText(changedOn)} liegen die Werte nicht vor; der Anteil der Brennstoffkosten lässt sich deshalb nicht angeben.`
    : t`Es gibt keinen früheren Preis und daher keinen Anteil der Brennstoffkosten an einer Änderung.`;
}

function statement({ against, changedOn, line, hasMovedSince }: StatedLine, share: FuelShare, forRow: Piece): Piece[] {
  const { unit } = line.row;
  const now = figureText(line.net, unit);
  const percent = statedShare(share);
  const isPast = against === "previous" && changedOn !== undefined && changedOn < line.trace.day;
  const when = hasMovedSince ? "Gegenüber dem Stand vor dem" : isPast ? "Bei der letzten Anpassung zum" : "Zum";
  const change =
    against === "previous" && changedOn
      ? share.hasChanged
        ? t`${when} ${dayText(changedOn)} ${isPast ? "änderte" : "ändert"} sich der Nettopreis${forRow} von ${share.from} auf ${now}.`
        : t`${when} ${dayText(changedOn)} ${isPast ? "blieb" : "bleibt"} der Nettopreis${forRow} bei ${now}.`
      : t`${changedOn ? "Für die vorherige Anpassung liegen die Werte nicht vor" : "Es gibt keinen früheren Preis"}; verglichen wird deshalb mit dem Basispreis. Mit den Basiswerten ergibt sich${forRow} ein Nettopreis von ${share.from}, mit den aktuellen Werten von ${now}.`;
  const isOdd = needsAmounts(share);
  const figure = percent && figureText(percent, "%");
  return [
    change,
    isOdd && amounts(share.parts, unit, isPast),
    !percent
      ? share.hasChanged
        ? "Ein Anteil der Brennstoffkosten lässt sich für diese Änderung nicht bestimmen."
        : "Ohne Preisänderung gibt es keinen Anteil der Brennstoffkosten daran."
      : isOdd
        ? t`Rechnerisch haben die Brennstoffkosten an der gesamten Änderung einen Anteil von ${figure}${oddity(share, percent)}.`
        : t`Die Brennstoffkosten haben an dieser Änderung einen Anteil von ${bold(figure)}.`,
  ];
}

/** A percentage explains nothing where causes work against each other, or where more than indices has moved. */
function needsAmounts({ parts, method }: FuelShare): boolean {
  const isOdd = ({ topic, isRise }: Part): boolean =>
    isRise !== parts[0]?.isRise || (topic !== "fuel" && topic !== "other");
  return method !== "none" && parts.some(isOdd);
}

const TOPICS: Readonly<Record<Part["topic"], string>> = {
  fuel: "die Brennstoffkosten",
  other: "andere Werte der Formel",
  clause: "die geänderte Preisformel",
  waiver: "einen Verzicht oder eine Preisobergrenze",
  step: "die Formel selbst, auch ohne neue Indexwerte,",
  start: "den Übergang vom Anfangspreis zur Formel",
  published: "den Übergang vom früher veröffentlichten Preis zur Formel",
  vat: "den neuen Umsatzsteuersatz",
};

function amounts(parts: readonly Part[], unit: string, isPast: boolean): Run[] {
  const [rises, falls] = isPast ? ["stieg", "sank"] : ["steigt", "sinkt"];
  const clauses = parts.map(({ topic, size, isRise }, at) => {
    const cause = topic === "waiver" && isRise ? "einen kleineren oder beendeten Verzicht" : TOPICS[topic];
    const amount = figureText(size, unit);
    return t`${at === 0 ? "Durch" : "durch"} ${cause} ${isRise ? rises : falls} er um ${topic === "fuel" ? bold(amount) : amount}`;
  });
  return t`${joined(clauses, ", ", clauses.length > 2 ? ", und " : ", ")}.`;
}

function oddity({ fuel, unrounded }: FuelShare, percent: Figure): Piece {
  if (percent.amount.value.isNegative()) return ". Der Anteil ist negativ, weil sie in die Gegenrichtung wirken";
  const isMoreThanAll = fuel.amount.value.abs().compare(unrounded.amount.value.abs()) > 0;
  return isMoreThanAll && ". Der Anteil ist so hoch, weil andere Ursachen in die Gegenrichtung wirken";
}

function causeTable({ against, line }: StatedLine, { causes, unrounded }: FuelShare): Table {
  const causeRow = ({ label, role, before, after, isFromBase, amount }: Cause) => {
    const isRebased =
      against === "previous" &&
      before?.base &&
      after?.base &&
      !before.base.amount.value.equals(after.base.amount.value);
    const note = isRebased
      ? t`\nBasiswert bisher ${before.base}, jetzt ${after.base}`
      : against === "previous" && isFromBase && "\nverglichen mit dem Basiswert";
    return rowOf([label, role === "fuel" && " (Brennstoff)", small(note)], before?.index, after?.index, signed(amount));
  };
  const head = ["Ursache", against === "base" ? "Basiswert" : "bisher", "jetzt", `Beitrag in ${line.row.unit}`];
  return table([LABELS, FIGURES, FIGURES, FIGURES], head, [
    ...causes.map(causeRow),
    { role: "total", cells: [wideCell(3, "Änderung vor der Rundung des Preises"), cell(signed(unrounded))] },
  ]);
}

function method(share: FuelShare): Run[] {
  const orders =
    share.method === "two-orders"
      ? "aus der Reihenfolge der Formel und der umgekehrten"
      : "aus allen möglichen Reihenfolgen";
  return textOf(
    statedShare(share) &&
      t`Der Anteil ist der Beitrag der Brennstoffkosten (${share.fuel}), geteilt durch die Änderung (${share.unrounded}). `,
    share.isAveraged
      ? `Hier wirken Werte aufeinander: Wie viel einer ausmacht, hängt davon ab, welchen man zuerst austauscht. Sein Beitrag ist deshalb der Durchschnitt ${orders}.`
      : "Der Beitrag eines Werts zeigt, um wie viel sich der Preis ändert, wenn man nur diesen Wert austauscht.",
    share.causes.some(({ topic }) => topic === "clause") &&
      " Dabei gilt die bisherige Formel. Der Beitrag der geänderten Formel ist der Unterschied zwischen beiden Formeln bei den jetzigen Werten.",
  );
}

function rowTable(tariff: Tariff, group: readonly StatedLine[]): Table {
  const rows = group.map(({ line, share }) => {
    const percent = statedShare(share);
    const amounts = [share?.unrounded, share?.fuel].map((each) => each && signed(each));
    const name = labelText(titleParts(tariff, line));
    return rowOf(name, line.row.unit, ...amounts, percent ? figureText(percent, "%") : "entfällt");
  });
  const head = ["Preis", "Einheit", "Änderung", "davon Brennstoff", "Anteil"];
  return table([LABELS, UNITS, FIGURES, FIGURES, FIGURES], head, rows);
}
