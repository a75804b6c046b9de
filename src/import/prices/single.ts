/** What the words say about an amount that has no partner: whether it is a price at all, and whether VAT is in it. */
import { allPassages, type OldSheet } from "../old-sheet.ts";
import type { Mention } from "./spot.ts";
import { nounIn, sideOf } from "./words.ts";

export type Single =
  { readonly kind: "part" | "unread" | "free of VAT" } | { readonly kind: "net" | "gross"; readonly isSure: boolean };

const CONTAINED =
  /flie(?:ß|ss)en ein|einfließ|enthalten(?:e\p{L}*|:|$)|bestandteil|zusammensetzung|versorgeranteil|davon|darin/iu;
const BASE_VALUE = /basis-?\p{L}*(?:preis|wert)|ausgangs|beispiel|muster/iu;
const COMPARISON = /^(?:bisher|alt\b|Vorjahr|(?:Ver)?änderung|Differenz)/iu;
const PUBLIC_CHARGE = /^\S*(?:steuer|umlage|abgabe)\b|^(?:summe|saldo)|^am \p{L}*(?: \p{L}+)?preis|Konzessionsabgabe/iu;
const TAX = "(?:Umsatz|Mehrwert)steuer";
const NO_VAT = new RegExp(
  `(?:keiner?|nicht der) ${TAX}|(?:steuer|USt\\.?|MwSt\\.?)-? ?(?:frei|befreit)|nicht \\p{L}*steuer(?:pflichtig|bar)`,
  "iu",
);
const PRICES = String.raw`(?<all>(?:Alle|Sämtliche) (?:\p{L}+ )?)?(?:Preise|Entgelte|Beträge|Gebühren)[^.\n]{0,60}?`;
const ABOUT_ALL = new RegExp(
  String.raw`${PRICES}(?:zzgl|zuzüglich|netto|(?<gross>in[ck]l|einschl|brutto|enthalten[^.\n]{0,40}${TAX}))|Nettopreise|${TAX}[^.\n]{0,60}hinzu`,
  "iu",
);

export function singleReader(sheet: OldSheet, hasPairs: boolean): (single: Mention) => Single {
  const texts = allPassages(sheet).map(({ text }) => text);
  const general = ABOUT_ALL.exec(texts.join("\n"));
  const isStarFree = texts.some((text) => text.includes("*") && NO_VAT.test(text));
  return (single) => {
    const { unit, side, table, text, above } = single;
    const captions = above.slice(0, 2).filter((each) => each.endsWith(":") || (table && each.length < 200));
    const said = [text, ...notesOn(single), ...(side ? [] : [...captions, remarkBelow(sheet, single)])];
    if (!unit && !side) return { kind: "unread" };
    if (side === "tax") return { kind: "part" };
    if (said.some((each) => NO_VAT.test(each)) || (isStarFree && text.includes("*"))) return { kind: "free of VAT" };
    if (isPart(single, captions, hasPairs)) return { kind: "part" };
    const own = [side, ...captions.map(sideOf)].find((each) => each === "net" || each === "gross");
    // Beside pairs, a sentence on netto or brutto may mean only those.
    const isSure = own !== undefined || (general !== null && (!hasPairs || general.groups?.all !== undefined));
    return { kind: own ?? (isSure && general?.groups?.gross ? "gross" : "net"), isSure };
  };
}

function isPart({ label, head, group, table, text }: Mention, captions: readonly string[], hasPairs: boolean): boolean {
  const around = [label, head, group, ...captions];
  if (around.some((each) => CONTAINED.test(each) || (hasPairs && PUBLIC_CHARGE.test(each)))) return true;
  if (COMPARISON.test(head)) return true;
  if (hasPairs && [...around, text].some((each) => BASE_VALUE.test(each))) return true;
  // In running text, an amount is a price only if it is called one, or is said to be charged.
  const isProse = !table && /[.;]$/.test(text);
  return isProse && (/enthalt/.test(text) || !(nounIn(label) ?? /berechne|erh[eo]b|koste[nt]/.test(text)));
}

/** A sentence right below its table that speaks of all of it, as "Auf diese Beträge fällt …" does. */
function remarkBelow({ blocks }: OldSheet, { table }: Mention): string {
  const below = table && blocks[blocks.indexOf(table) + 1];
  const text = below?.kind === "paragraph" ? below.passage.text : "";
  return /^(?:Auf |Für )?diese (?:Beträge|Preise|Gebühren|Entgelte|Pauschalen)[^.]*/iu.exec(text)?.[0] ?? "";
}

/** The footnotes on its sentence, or on any cell of its row. */
function notesOn({ passage, table }: Mention): string[] {
  const row = table?.rows.find((cells) => cells.some((cell) => cell.passage === passage));
  const spans = (row?.map((cell) => cell.passage) ?? [passage]).flatMap((each) => each.spans);
  return spans.flatMap((span) => (span.kind === "note" ? [span.note.passage.text] : []));
}
