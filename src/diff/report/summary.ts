/** The box on page one. It answers what must be approved, the gravest first, and says so where nothing changed. */
import type { Block, Run } from "../../sheet/document.ts";
import { bold, joined, paragraph, type Piece, textOf } from "../../sheet/text.ts";
import { groupBy } from "../../values/group.ts";
import type { Changes } from "../changes.ts";
import { ASPECTS } from "../clause/aspects.ts";
import type { RowChange } from "../prices.ts";
import { amountText, counted, rowNames, type Say, signed } from "./parts.ts";
import { sectionName } from "./wording.ts";

/** The box must fit on the first page, however much changed. */
const MOST_NAMED = 5;

export function summaryBlocks(changes: Changes, say: Say): Block[] {
  const notices = changes.notices.map(({ message }) => paragraph(say(message.de, message.en)));
  if (!changes.differs) {
    const same = say("Preise, Klauseln und Wortlaut sind gleich.", "Prices, clauses and wording are the same.");
    const text = changes.areClausesCompared && same;
    return [{ kind: "box", blocks: [paragraph(bold(say("Keine Änderungen. ", "No changes. ")), text), ...notices] }];
  }
  const point = (name: string, ...pieces: Piece[]): Run[] => textOf(bold(`${name}: `), pieces);
  const toApprove = [...clausePoints(changes, say), ...decisions(changes, say), ...wordingPoints(changes, say)];
  const toNote = consequences(changes, say);
  const list = (title: string, points: readonly Point[]): Block[] => [
    { ...paragraph(bold(title)), role: "caption" },
    { kind: "list", items: points.map(([name, text]) => [paragraph(point(name, text))]) },
  ];
  const nothing = say(
    "Keine Klausel, kein fester Preis und kein Wort hat sich geändert.",
    "No clause, no fixed price and no word has changed.",
  );
  const blocks = [
    ...(toApprove.length > 0
      ? list(say("Freizugeben", "To approve"), toApprove)
      : [paragraph(point(say("Freizugeben sind nur die Zahlen", "Only the figures are to approve"), nothing))]),
    ...(toNote.length > 0 ? list(say("Zur Kenntnis", "To note"), toNote) : []),
    ...notices,
  ];
  return [{ kind: "box", blocks }];
}

type Point = readonly [name: string, text: Piece];

function some(items: readonly Piece[], say: Say): Run[] {
  const more = items.length - MOST_NAMED;
  const rest = more > 1 && say(`und ${more} weitere`, `and ${more} more`);
  return textOf(joined(rest ? [...items.slice(0, MOST_NAMED), rest] : items, "; "), ".");
}

function clausePoints(changes: Changes, say: Say): Point[] {
  const { clauses, areClausesCompared } = changes;
  const items = clauses.map(({ aspect, variable, prices, old, new: now }) => {
    const subject = variable?.name ?? `„${rowNames(changes, prices).join("“, „")}“`;
    const isShort = old && now && old.words.length + now.words.length <= 40;
    const values = isShort ? say(` von ${old.words} auf ${now.words}`, ` from ${old.words} to ${now.words}`) : "";
    return `${say(ASPECTS[aspect].de, ASPECTS[aspect].en)} ${subject}${values}`;
  });
  const law = say(
    " Eine Klausel darf nicht einseitig durch öffentliche Bekanntgabe geändert werden (§ 24 Abs. 4 Satz 4 AVBFernwärmeV).",
    " A clause may not be changed one-sidedly by public notice (§ 24 Abs. 4 Satz 4 AVBFernwärmeV).",
  );
  const byHand = say(
    "Formeln, Basiswerte und Zeiträume sind von Hand zu vergleichen.",
    "Formulas, base values and windows must be compared by hand.",
  );
  return [
    ...(items.length > 0 ? [[say("Klausel geändert", "Clause changed"), [some(items, say), law]] as const] : []),
    ...(areClausesCompared ? [] : [[say("Klausel nicht geprüft", "Clause not checked"), byHand] as const]),
  ];
}

const hasFormula = ({ computed }: RowChange): boolean => computed?.new.line.row.definition.kind === "formula";
const touches = ({ differences }: RowChange, ...fields: RowChange["differences"]): boolean =>
  fields.some((field) => differences.includes(field));
const hasWaiver = (row: RowChange): boolean => Boolean(row.old?.regular_net ?? row.new?.regular_net);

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

/** What someone decided, as opposed to what a formula gave. */
function decisions({ prices, text }: Changes, say: Say): Point[] {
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
  const names = wording.map((section) => sectionName(section, say));
  return names.length > 0 ? [[say("Wortlaut geändert", "Wording changed"), some(names, say)]] : [];
}

function consequences(changes: Changes, say: Say): Point[] {
  const { prices, costs, clauses, values, wording, areClausesCompared } = changes;
  const moved = prices.filter((row) => hasFormula(row) && touches(row, "net"));
  const byPrice = groupBy(moved, ({ computed }) => computed?.new.line.row.priceId).map((rows) => {
    const percents = rows.flatMap(({ net }) => net?.percent ?? []).sort((a, b) => a.value.compare(b.value));
    const range = groupBy([percents[0], percents.at(-1)], String).map(([each]) => signed(each, "%"));
    const ids = rows.map(({ entry }) => entry.id);
    return [rowNames(changes, ids).join(", "), " ", joined(range, say(" bis ", " to "))];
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
    [say("Kosten im Jahr, brutto", "Cost a year, gross"), yearly],
    [say("Neue Indexwerte", "New index values"), indices],
    [say("Unverändert", "Unchanged"), same],
  ];
  return points.flatMap(([name, items]) => (items.length > 0 ? [[name, some(items, say)] as const] : []));
}
