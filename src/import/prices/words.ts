/** What the words around an amount say: its unit, whether it is netto or brutto, and what it is called. */
import { parseUnit } from "../../engine/units.ts";

export type Side = "net" | "gross" | "tax";

const VAT = String.raw`(?:(?:der|gesetzl\p{L}*\.?|[\d,]+ ?%) )*(?:USt|MwSt|MWSt|Umsatzsteuer|Mehrwertsteuer)\.?`;
const SIDE = new RegExp(
  String.raw`(?<net>netto(?:preis|betrag|entgelt)?e?|(?:ohne|zzgl\.?|zuzüglich|exkl\.?|vor) ${VAT})|` +
    String.raw`(?<gross>brutto(?:preis|betrag|entgelt)?e?|(?:mit|in[ck]l(?:\.|usive)?|einschl(?:\.|ießlich)) ${VAT})|${VAT}`,
  "giu",
);

/** In the order of the text. A bare "Umsatzsteuer" counts only where neither netto nor brutto is named. */
export function sidesIn(text: string): Side[] {
  const found = Array.from(text.matchAll(SIDE), ({ groups }) =>
    groups?.net ? "net" : groups?.gross ? "gross" : "tax",
  );
  const named = found.filter((side) => side !== "tax");
  return [...new Set<Side>(named.length > 0 ? named : found)];
}

export function sideOf(text: string): Side | undefined {
  const [side, other] = sidesIn(text);
  return other ? undefined : side;
}

const SIDE_AFTER = new RegExp(String.raw`^ ?(?:\((?:${SIDE.source})\)|(?:netto|brutto)\b)`, "iu");
const SIDE_BEFORE = /(?:netto|brutto)\p{L}*:? (?:(?:€|EUR) ?)?$/iu;
export const sideAfter = (text: string): Side | undefined =>
  sideOf(SIDE_AFTER.exec(text)?.[0] ?? /^ (?:zzgl|zuzüglich|in[ck]l|ohne|einschl).{0,40}/.exec(text)?.[0] ?? "");
export const sideBefore = (text: string): Side | undefined => sideOf(SIDE_BEFORE.exec(text)?.[0] ?? "");

const CURRENCY = String.raw`(?:€|(?<!\p{L})(?:EUR|Euro|Cent|ct\.?)(?![\p{L}-]))`;
const MEASURE = String.raw`(?:[kM]Wh?|kVA(?:rh)?|Kilowatt(?:stunde)?|Megawattstunde|m[³3]/h|l/h|m[²³23]?|qm|cbm|(?:Kubik|Quadrat)?meter|(?:Kalender|Abrechnungs)?(?:jahr|monat)|a|Mon\.|Tag|Std\.|Stunde|h|t|Zähler|Stück|Wohnung|Wohneinheit|WE)(?![\p{L}\d])`;
const PER = String.raw`(?: ?[/*·] ?\(?| ?(?<!\p{L})(?:je|pro|im|und) (?:\p{L}+e[mnrs]? )?)(${MEASURE})`;
const UNIT = String.raw`${CURRENCY}(?:${PER}\)?)*(?: p\. ?a\.)?`;
const [ANY_UNIT, EACH_PER] = [new RegExp(UNIT, "giu"), new RegExp(PER, "giu")];
const UNIT_AFTER = new RegExp(String.raw`^ ?(?:in )?${UNIT}`, "iu");
const SPELT_OUT: Readonly<Record<string, string>> = {
  year: "Jahr",
  month: "Monat",
  day: "Tag",
  kilowattstunde: "kWh",
  megawattstunde: "MWh",
  kilowatt: "kW",
  kubikmeter: "m³",
  quadratmeter: "m²",
  meter: "m",
};

/** The unit that follows an amount directly, as printed. */
export const unitAfter = (text: string): string => UNIT_AFTER.exec(text)?.[0] ?? "";
export const unitIn = (text: string): string => text.match(ANY_UNIT)?.[0] ?? "";

/** One spelling, such as `€/kW/Jahr`. Labels add what the unit leaves out, as "je kW" and "monatlich" do. */
export function wholeUnit(printed: string, labels: readonly string[]): string {
  if (!printed) return "";
  let parts = perOf(printed);
  for (const label of labels) {
    const stated = perOf(label.replace(/\d ?\p{L}+[²³]? ?(?:\/|pro |im |je )\p{L}+|\p{L}{5}\/\p{L}+/gu, ""));
    if (parts.every(isTime)) parts = [...stated.filter((part) => !isTime(part)).slice(0, 1), ...parts];
    if (!parts.some((part) => isTime(part) || /Wh$|^m³$/.test(part))) parts.push(...stated.filter(isTime).slice(0, 1));
  }
  return [/€|eur/i.test(printed) ? "€" : "ct", ...parts].join("/");
}

/** In "monatlich 7,67 € (brutto 9,13 €) je m³/h" each amount has a part of the unit. */
export function joinUnits(one: string, other: string): string {
  const parts = [...new Set([one, other].flatMap(partsOf))];
  return [...parts.filter((part) => !isTime(part)), ...parts.filter(isTime).slice(0, 1)].join("/");
}

export const partsOf = (unit: string): string[] => unit.match(/\(.*?\)|[^/]+/g) ?? [];
const isTime = (part: string): boolean => ["Jahr", "Monat", "Tag"].includes(part);

function perOf(text: string): string[] {
  const parts = Array.from(text.matchAll(EACH_PER), ([, typed = ""]) => {
    const part = typed.includes("/") ? `(${typed})` : (parseUnit(`€/${typed}`).per[0] ?? typed);
    return SPELT_OUT[part.toLowerCase()] ?? part;
  });
  if (/(?<!\p{L})(?:monatlich|mtl\.|Monats\p{L}*preis)/iu.test(text)) parts.push("Monat");
  else if (/(?<!\p{L})(?:jährlich|p\. ?a\.|Jahres\p{L}*(?:preis|gebühr))/iu.test(text)) parts.push("Jahr");
  return parts;
}

/** Without amounts, units, netto and brutto, and the punctuation that they leave behind. */
export function bareLabel(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(new RegExp(String.raw`(?:[\d.]+(?:,[\d-]+)? ?|\bin )?${UNIT}(?: ?[\d.]+,\d+)?`, "giu"), "")
    .replace(
      new RegExp(String.raw`(?<!\p{L})(?:[\d,]+ ?% )?(?:${SIDE.source})(?:-|(?!\p{L}))(?: \(?[\d,]+ ?%\)?)?`, "giu"),
      "",
    )
    .replace(/[([][\s,/]*[)\]]|[{}]|#\p{Lu}+!|[⁰¹²³⁴-⁹]+⁾/gu, "")
    .replace(/ +/g, " ")
    .replace(/^(?:[\s,:;/*•)=–-]|und |bzw\. )+|[\s,:;/*(=–-]+$|(?<=\p{Ll}{5}|\))\.$/gu, "");
}

const NOUN =
  /(?<!\p{L})(?:\p{Lu}[\p{L}\d₂]*-(?: und |\/)?)?(?=\p{Lu})[\p{L}\d₂]*?(?:[pP]reis|[eE]ntgelt|[gG]ebühr|[pP]auschale|[bB]eitr[aä]g|[zZ]uschuss|[zZ]uschlag|[kK]osten|[uU]mlage|[mM]iete)(?=(?:e?[ns]?)(?!\p{L}))/gu;

/** The word that says what kind of price it is, in the singular: Grundpreis, Mahngebühr. "Preise" says nothing. */
export function nounIn(text: string): string | undefined {
  const nouns = text.match(NOUN) ?? [];
  const telling = nouns.find(
    (noun) => !/^(?:Netto|Brutto|End|Gesamt|Einzel)?-?(?:preis|entgelt|kosten|gebühr)$/i.test(noun),
  );
  return telling?.replace(/äg$/, "ag");
}

/** Suppliers use the words and symbols of one line for the same kind of price. */
const KINDS = [
  /emission|co[2₂]|^EP/i,
  /arbeits|mengen|verbrauchs|^W?AP/i,
  /mess|verrechnung|zähler|^[MV]P/i,
  /grund|leistungs|bereitstellung|^W?[GLB]P/i,
];
export const kindOf = (text: string): number => KINDS.findIndex((kind) => kind.test(text));

/** Where a sentence ends, but not an abbreviation or an ordinal. */
export const SENTENCE_END: RegExp = /(?<=\p{Ll}{4}|\d{4}|,\d+|[)“€]|Wh)(?<!Ziff|inkl|zzgl|einschl)\. (?=\p{Lu})/u;

const VERB =
  / (?:betr(?:ägt|agen)|w(?:ird|erden)|(?:be|ver)rechne[nt]|erheb(?:t|en)|koste[nt]|ist|sind|gilt|gelten|zahl(?:t|en)|erfolgt|ergibt|f(?:ällt|allen)|liegt|beläuft)(?!\p{L})/u;

/** What a sentence calls the amount at its end: "Für jede Mahnung berechnen wir" gives "Mahnung". */
export function subjectOf(sentence: string): string {
  const [subject = "", ...rest] = bareLabel(sentence).split(VERB);
  const noun = nounIn(subject) ? undefined : nounIn(rest.join(" "));
  const behind = rest.join(" ").split(noun ?? "");
  const purpose = /^(?:Für|Bei|Je|Pro) .*/.exec(subject) ?? /für \p{Lu}\p{L}+/u.exec(behind.at(-1) ?? "");
  const words = noun ? `${noun} ${purpose?.[0].replace(/^./, (letter) => letter.toLowerCase()) ?? ""}` : subject;
  return words
    .replace(/^(?:(?:Für|Bei) )?(?:d(?:er|ie|as|en)|eine?[nr]?|jede[nrs]?) | (?:von|in Höhe von)$/giu, "")
    .trim();
}

/** The words that tell one label from another, in lower case and without their endings. */
export const stemsOf = (text: string): string[] =>
  Array.from(text.toLowerCase().matchAll(/\p{L}{4,}|[\d.,]*\d|\b[hn]t\b/gu), ([word]) =>
    word.replace(/e?[mnrs]?$/, ""),
  );
