/** The files of a new project: a commented tariff, and for one with clauses made-up index values with which it builds at once. */
import { INVENTED_MONTHS, INVENTED_SERIES, inventedValue } from "../series/invented.ts";
import { type Edit, editTariff, ownTree } from "../tariff/edit.ts";
import { childOf, type Mapping, textOf } from "../tariff/node.ts";
import { type Choice, profileOf, SECTOR_DATA } from "../tariff/sector.ts";
import { type Day, uncheckedDay, yearOf } from "../values/day.ts";
import type { Assets, Files } from "../values/files.ts";
import { periodsBetween } from "../values/period.ts";
import { decodeText } from "../values/source.ts";
import { RATES } from "./shipped-files.ts";

const YEARS_BACK = INVENTED_MONTHS / 12;

/** By path within the project. The id is written down, so that it survives a checkout under another name. */
export function starterFiles(
  assets: Assets,
  today: Day,
  folderName: string,
  choice: Choice = {},
): Map<string, Uint8Array | string> {
  const starter = `templates/starter/${profileOf(choice).starter}.yaml`;
  const files: Files = { read: assets, list: () => undefined, locate: (path) => path };
  const own = ownTree(files, starter);
  const id = /^[\p{L}\d][\p{L}\d ._-]{0,99}$/u.test(folderName) ? [{ path: ["id"], value: folderName }] : [];
  return new Map<string, Uint8Array | string>([
    ["tariff.yaml", decodeText(editTariff(files, starter, [...id, ...editsForOffer(own, choice)]))],
    ...(childOf(own, "indices") ? [["indices/beispielwerte.csv", sampleIndices(yearOf(today))] as const] : []),
    ...(childOf(own, "include") ? [[RATES, assets(`templates/${RATES}`)] as const] : []),
    [".preisblatt/tariff.schema.json", assets("docs/tariff.schema.json")],
    [".preisblatt/style.schema.json", assets("docs/style.schema.json")],
  ]);
}

/** An offer without a starter of its own takes its sector's, whose title and VAT may be those of another offer. */
function editsForOffer(starter: Mapping, { offer, sector = "heat" }: Choice): Edit[] {
  const states = (key: string, text: string): boolean => {
    const node = childOf(starter, key);
    return node !== undefined && textOf(node) === text;
  };
  if (!offer || !SECTOR_DATA[sector].offers || states("offer", offer)) return [];
  return [
    { path: ["offer"], value: offer },
    { path: ["title"], value: `Preisblatt ${SECTOR_DATA[sector].name}` },
    ...(states("vat", "none") ? [{ path: ["vat"], value: "standard" }] : []),
  ];
}

/** Enough for this year's sheet, next year's, and the years that they are compared with. */
function sampleIndices(year: number): string {
  const months = periodsBetween(uncheckedDay(year - YEARS_BACK, 10, 1), uncheckedDay(year, 9, 30), "month");
  const lines = months.map((month, index) =>
    [month, ...Object.values(INVENTED_SERIES).map((line) => inventedValue(line, index).replace(".", ","))].join(";"),
  );
  // Excel needs the byte order mark to read the umlauts.
  return [
    "\ufeffErfundene Beispielwerte – bitte durch amtliche Werte ersetzen",
    ["Zeitraum", ...Object.keys(INVENTED_SERIES)].join(";"),
    ...lines,
    "",
  ].join("\n");
}
