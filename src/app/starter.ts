/** The files of a new project: a commented tariff, and for one with clauses made-up index values with which it builds at once. */
import { INVENTED_MONTHS, INVENTED_SERIES, inventedValue } from "../series/invented.ts";
import { type Choice, profileOf } from "../tariff/sector.ts";
import { type Day, uncheckedDay, yearOf } from "../values/day.ts";
import type { Assets } from "../values/files.ts";
import { periodsBetween } from "../values/period.ts";
import { decodeText } from "../values/source.ts";

export const CI_FILES = {
  github: ".github/workflows/preisblatt.yml",
  gitlab: ".gitlab-ci.yml",
  "github-site": ".github/workflows/preisblatt-site.yml",
  "gitlab-site": ".gitlab/preisblatt-site.yml",
} as const;
export type CiSystem = keyof typeof CI_FILES;

/** The statutory rates. A project has its own copy, so that an update of the program changes no figure. */
export const RATES = "rates.yaml";

const YEARS_BACK = INVENTED_MONTHS / 12;

/** By path within the project. The id is written down, so that it survives a checkout under another name. */
export function starterFiles(
  assets: Assets,
  today: Day,
  folderName: string,
  choice: Choice = {},
): Map<string, Uint8Array | string> {
  const tariff = withOffer(decodeText(assets(`templates/starter/${profileOf(choice).starter}.yaml`)), choice);
  const id = /^[\p{L}\d][\p{L}\d ._-]{0,99}$/u.test(folderName) ? folderName : undefined;
  return new Map<string, Uint8Array | string>([
    ["tariff.yaml", id ? tariff.replace(/^id: \S+/m, `id: ${id}`) : tariff],
    ...(/^indices:/m.test(tariff) ? [["indices/beispielwerte.csv", sampleIndices(yearOf(today))] as const] : []),
    ...(tariff.includes(RATES) ? [[RATES, assets(`templates/${RATES}`)] as const] : []),
    [".preisblatt/tariff.schema.json", assets("docs/tariff.schema.json")],
    [".preisblatt/style.schema.json", assets("docs/style.schema.json")],
  ]);
}

/** An offer without a starter of its own takes its sector's, whose title and VAT may be those of another offer. */
function withOffer(tariff: string, { offer, ...choice }: Choice): string {
  const line = /^(?:# )?offer: .*/m;
  if (!offer || !line.test(tariff) || tariff.includes(`\noffer: ${offer}`)) return tariff;
  return tariff
    .replace(line, `offer: ${offer}`)
    .replace(/^title: .*/m, `title: Preisblatt ${profileOf(choice).name}`)
    .replace(/^vat: none.*/m, "vat: standard");
}

export function ciFiles(assets: Assets, system: CiSystem): Map<string, Uint8Array> {
  return new Map([[CI_FILES[system], assets(`templates/ci/${system}.yml`)]]);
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
