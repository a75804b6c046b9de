/** Units as people print them: `EUR/Jahr`, `€/a` and `Euro pro Jahr` are one. */

const PER = String.raw`(?:[kM]Wh?|m ?[²³23]|Jahr|Monat|Stück|Stunde|Std\.|a|h|l|t)(?![\p{L}\d])`;
export const UNIT: string = String.raw`(?:€|(?<!\p{L})(?:EUR|Euro|[Cc]t\.?|Cent)(?!\p{L}))(?:\s*(?:/|je|pro|und|[·*])\s*\(?${PER}\)?)*`;

const SAME: Readonly<Record<string, string>> = {
  "€": "eur",
  euro: "eur",
  cent: "ct",
  a: "jahr",
  std: "h",
  stunde: "h",
};

export function unitParts(unit: string): string[] {
  const compact = unit
    .normalize("NFKC")
    .replace(/m (?=[23])/g, "m")
    .toLowerCase();
  const parts = compact.match(/€|[\p{L}\d]+/gu) ?? [];
  return parts.filter((part) => !["je", "pro", "und"].includes(part)).map((part) => SAME[part] ?? part);
}
