/** What someone decided and must therefore be approved, the gravest first. */
import type { Piece } from "../../sheet/text.ts";
import { isHeat } from "../../tariff/sector.ts";
import type { Changes } from "../changes.ts";
import { ASPECTS } from "../clause/aspects.ts";
import type { RowChange } from "../prices.ts";
import { markedTerms } from "./clauses.ts";
import { componentPoints } from "./components.ts";
import { amountText, counted, rowNames, type Say } from "./parts.ts";
import { hasFormula, hasWaiver, MOST_QUOTED, type Point, quoted, some, touches } from "./points.ts";
import { sectionName } from "./wording.ts";

export function pointsToApprove(changes: Changes, say: Say): Point[] {
  const figures = changes.copy?.figures.map(({ old, new: now }) => `${old || "–"} ${say("auf", "to")} ${now || "–"}`);
  return [
    ...(figures?.length ? [[say("Zahl geändert", "Figure changed"), some(figures, say)] as const] : []),
    ...(figures ? [] : clausePoints(changes, say)),
    ...pricePoints(changes, say),
    ...componentPoints(changes, say),
    ...wordingPoints(changes, say),
  ];
}

function clausePoints(changes: Changes, say: Say): Point[] {
  const items = changes.clauses.map(({ aspect, variable, prices, old, new: now }) => {
    const names = rowNames(changes, prices).map((name) => say(`„${name}“`, `"${name}"`));
    const subject = variable?.name ?? names.join(", ");
    const name = `${say(ASPECTS[aspect].de, ASPECTS[aspect].en)} ${subject}`;
    if (!old || !now) return name;
    const isShort = !now.formula && old.words.length + now.words.length <= MOST_QUOTED;
    return [
      name,
      isShort
        ? say(` von ${old.words} auf ${now.words}`, ` from ${old.words} to ${now.words}`)
        : quoted([markedTerms(old, now)]),
    ];
  });
  const law = isAboutHeat(changes) && [" ", noOneSidedChange(say)];
  return [
    ...(items.length > 0 ? [[say("Klausel geändert", "Clause changed"), [some(items, say), law]] as const] : []),
    ...unchecked(changes, say),
  ];
}

/** What goes with a list of the changed clauses. */
export const clauseCautions = (changes: Changes, say: Say): Point[] => [
  ...(changes.clauses.length > 0 && isAboutHeat(changes) ? [["", noOneSidedChange(say)] as const] : []),
  ...unchecked(changes, say),
];

const isAboutHeat = ({ old, new: now }: Changes): boolean =>
  [old, now].every((side) => side.kind === "text" || isHeat(side.calculation?.tariff ?? {}));

const noOneSidedChange = (say: Say): string =>
  say(
    "Eine Klausel darf nicht einseitig durch öffentliche Bekanntgabe geändert werden (§ 24 Abs. 4 Satz 4 AVBFernwärmeV).",
    "A clause may not be changed one-sidedly by public notice (§ 24 Abs. 4 Satz 4 AVBFernwärmeV).",
  );

function unchecked({ areClausesCompared }: Changes, say: Say): Point[] {
  const byHand = say(
    "Formeln, Basiswerte und Zeiträume sind von Hand zu vergleichen.",
    "Formulas, base values and windows must be compared by hand.",
  );
  return areClausesCompared ? [] : [[say("Klausel nicht geprüft", "Clause not checked"), byHand]];
}

function stepOf({ entry, old, new: now }: RowChange, say: Say): Piece {
  const shown = (side: typeof old): Piece => side?.text ?? amountText(side?.net, side?.unit);
  return [
    entry.label,
    say(" von ", " from "),
    shown(old),
    say(" auf ", " to "),
    shown(now),
    now?.text === null && say(" netto", " net"),
  ];
}

export function pricePoints({ prices, text }: Changes, say: Say): Point[] {
  const point = (name: string, rows: readonly RowChange[], write: (row: RowChange) => Piece): Point[] =>
    rows.length > 0 ? [[name, some(rows.map(write), say)]] : [];
  const withStatus = (status: RowChange["status"]): RowChange[] => prices.filter((row) => row.status === status);
  const label = ({ entry }: RowChange): Piece => entry.label;
  const priced = ({ entry }: RowChange): Piece => [
    `${entry.label}, `,
    entry.text ?? [amountText(entry.net, entry.unit), say(" netto", " net")],
  ];
  const waiver = ({ entry }: RowChange): Piece => [
    `${entry.label}, `,
    entry.regular_net === null
      ? say("entfällt", "ends")
      : [amountText(entry.net), say(" statt ", " in place of "), amountText(entry.regular_net, entry.unit)],
  ];
  const set = prices.filter((row) => touches(row, "net", "text") && !hasFormula(row));
  const isTraced = set.every((row) => row.computed ?? row.old?.text ?? row.new?.text) && !text;
  const unmatched = text && [
    counted(text.unmatchedPrices.length, say("Preis", "price"), say("Preise", "prices")),
    say(" dieses Preisblatts und ", " of this sheet and "),
    counted(text.unmatchedLines.length, say("Zeile", "line"), say("Zeilen", "lines")),
    say(" des gelesenen Texts.", " of the text that was read."),
  ];
  const hasUnmatched = text && text.unmatchedPrices.length + text.unmatchedLines.length > 0;
  return [
    ...point(
      isTraced ? say("Ohne Formel geändert", "Changed without a formula") : say("Preis geändert", "Price changed"),
      set,
      (row) => stepOf(row, say),
    ),
    ...point(say("Neuer Preis", "New price"), text ? [] : withStatus("added"), priced),
    ...point(say("Entfallener Preis", "Removed price"), text ? [] : withStatus("removed"), label),
    ...(hasUnmatched ? [[say("Nicht zugeordnet", "Not matched"), unmatched] as const] : []),
    ...point(
      say("Einheit geändert", "Unit changed"),
      prices.filter((row) => touches(row, "unit")),
      (row) => stepOf(row, say),
    ),
    ...point(
      say("Bezeichnung geändert", "Label changed"),
      prices.filter((row) => touches(row, "label")),
      (row) =>
        say(`„${row.old?.label}“ heißt nun „${row.entry.label}“`, `"${row.old?.label}" is now "${row.entry.label}"`),
    ),
    ...point(
      say("Verzicht oder Obergrenze", "Waiver or cap"),
      prices.filter((row) => hasWaiver(row) && touches(row, "net", "regular_net")),
      waiver,
    ),
  ];
}

function wordingPoints({ wording }: Changes, say: Say): Point[] {
  const names = wording.map((section) => [
    sectionName(section, say),
    section.status === "changed" && quoted(section.edits.map(({ text }) => text)),
  ]);
  return names.length > 0 ? [[say("Wortlaut geändert", "Wording changed"), some(names, say)]] : [];
}
