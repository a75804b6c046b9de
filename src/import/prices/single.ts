/** What the words say about an amount that has no partner: whether it is a price at all, and whether VAT is in it. */
import { allPassages, type OldSheet } from "../old-sheet.ts";
import type { Mention } from "./spot.ts";
import { nounIn, SENTENCE_END, type Side, sideOf } from "./words.ts";

export type Single =
  { readonly kind: "part" | "unread" } | { readonly kind: "net" | "gross" | "free of VAT"; readonly isSure: boolean };

const CONTAINED = /flie(?:ß|ss)en ein|einfließ|enthalten(?:e\p{L}*|:|$)|versorgeranteil|davon|darin/iu;
/** A sheet without gross prices also says this of its prices. */
const COMPONENT = /bestandteil|zusammensetzung/i;
const BASE_VALUE = /basis-?\p{L}*(?:preis|wert)|ausgangs|beispiel|muster/iu;
const COMPARISON = /^(?:bisher|alt\b|Vorjahr|(?:Ver)?änderung|Differenz)/iu;
const PUBLIC_CHARGE = /^\S*(?:steuer|umlage|abgabe)\b|^(?:summe|saldo)|^am \p{L}*(?: \p{L}+)?preis|Konzessionsabgabe/iu;
const TAX = "(?:(?:Umsatz|Mehrwert)steuer|USt|MwSt)";
const NO_VAT = new RegExp(
  `(?:keiner?|nicht der) ${TAX}|(?<!nicht \\p{L}*)(?:steuer|USt\\.?|MwSt\\.?)-? ?(?:frei|befreit)|nicht \\p{L}*steuer(?:pflichtig|bar)`,
  "iu",
);
const LACKS_VAT = new RegExp(
  `enth[aä]lt(?:en)? (?:noch )?(?:keine|nicht)[^.,]{0,40}${TAX}|(?:zzgl\\.|zuzüglich)[^,]{0,40}?${TAX}|${TAX}[^.]{0,60}(?:hinzu|nicht enthalten)`,
  "gi",
);
const HOLDS_VAT = new RegExp(`(?:enth[aä]lt|in[ck]l\\.?|einschl\\.?)[^.,]{0,40}${TAX}`, "gi");

/** "Enthält keine Umsatzsteuer" speaks of a net price, and not of one that is free of VAT. */
const plainly = (text: string): string => text.replace(LACKS_VAT, " netto ").replace(HOLDS_VAT, " brutto ");
const isFree = (text: string): boolean => NO_VAT.test(plainly(text));

/** What the sentences on all prices say, if they agree. Beside pairs, one without "alle" may mean only those. */
function generalSide(texts: readonly string[], hasPairs: boolean): Side | undefined {
  const about = hasPairs
    ? /(?:alle|sämtliche) (?:\p{L}+ )?(?:Preise|Entgelte|Beträge|Gebühren)/iu
    : /preise|entgelte|beträge|gebühren/i;
  const sentences = texts.flatMap((text) => text.split(SENTENCE_END)).filter((each) => about.test(each));
  return sideOf(sentences.map(plainly).join(" "));
}

export function singleReader(sheet: OldSheet, hasPairs: boolean): (single: Mention) => Single {
  const texts = allPassages(sheet).map(({ text }) => text);
  const general = generalSide(texts, hasPairs);
  const isStarFree = texts.some((text) => text.includes("*") && isFree(text));
  return (single) => {
    const { unit, side, table, text, above } = single;
    const captions = above.slice(0, 2).filter((each) => each.endsWith(":") || (table && each.length < 200));
    const said = [text, ...notesOn(single), ...(side ? [] : [...captions, remarkBelow(sheet, single)])];
    if (!unit && !side) return { kind: "unread" };
    if (side === "tax") return { kind: "part" };
    const exemption = said.find(isFree);
    // Words that exempt one amount and add VAT to another leave open which this one is.
    if (exemption ?? (isStarFree && text.includes("*")))
      return {
        kind: "free of VAT",
        isSure:
          !/zzgl|zuzüglich|in[ck]l|übrig|außer|Ausnahme|gekennzeichnet/.test(exemption ?? "") || text.includes("*"),
      };
    if (isPart(single, captions, hasPairs)) return { kind: "part" };
    const own = [side, ...captions.map(plainly).map(sideOf), general].find(
      (each) => each === "net" || each === "gross",
    );
    return { kind: own ?? "net", isSure: own !== undefined };
  };
}

function isPart({ label, head, group, table, text }: Mention, captions: readonly string[], hasPairs: boolean): boolean {
  const around = [label, head, group, ...captions];
  if (around.some((each) => CONTAINED.test(each) || (hasPairs && (COMPONENT.test(each) || PUBLIC_CHARGE.test(each)))))
    return true;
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
