/** Turns a workbook's stored number into what its cell means: a date, a percentage, or digits without binary noise. */
import { Amount } from "../../values/amount.ts";
import { Exact } from "../../values/exact.ts";
import { roundHalf } from "../../values/rounding.ts";
import { dayOfSerial } from "../time.ts";
import type { StoredNumber } from "./grid.ts";
import { walkXml } from "./xml.ts";

export type NumberFormat =
  | { readonly kind: "date"; readonly length: number }
  | (StoredNumber & { readonly kind: "number" | "percent"; readonly wholeDigits: number });

export const GENERAL: NumberFormat = { kind: "number", places: undefined, wholeDigits: 1 };

/** Excel keeps 15 digits; what it writes beyond them comes from binary storage. */
const SIGNIFICANT_DIGITS = 15;
const DAYS_FROM_1900_TO_1904 = 1462;

/** The formats that a workbook need not spell out (ECMA-376, part 1, 18.8.30), cut down to what matters here. */
const BUILT_IN = {
  "0": [1, 3, 5, 6, 37, 38],
  "0.00": [2, 4, 7, 8, 39, 40, 43, 44],
  "0%": [9],
  "0.00%": [10],
  dmy: [14, 15, 16, 22],
  my: [17],
};

/** The format of each cell style, in the order by which cells refer to them. */
export function readFormats(styles: Uint8Array | undefined): NumberFormat[] {
  const codes = new Map(Object.entries(BUILT_IN).flatMap(([code, ids]) => ids.map((id) => [String(id), code])));
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  walkXml(styles, {
    open(name, { numFmtId = "", formatCode = "" }) {
      if (name === "numFmt") codes.set(numFmtId, formatCode);
      if (name === "cellXfs") inCellStyles = true;
      if (name === "xf" && inCellStyles) formats.push(formatOf(codes.get(numFmtId) ?? ""));
    },
    close: (name) => (inCellStyles &&= name !== "cellXfs"),
  });
  return formats;
}

function formatOf(code: string): NumberFormat {
  const [bare = ""] = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "").split(";");
  if (/[dy]|mmm/i.test(bare)) return { kind: "date", length: /d/i.test(bare) ? 10 : /m/i.test(bare) ? 7 : 4 };
  const places = /0/.test(bare) && !/\.0*#|e/i.test(bare) ? (/\.(0+)/.exec(bare)?.[1]?.length ?? 0) : undefined;
  const wholeDigits = bare.replace(/[.e].*/i, "").replace(/[^0]/g, "").length;
  return { kind: bare.includes("%") ? "percent" : "number", places, wholeDigits };
}

/** A date is cut to what its format shows, so a cell that reads `Okt 24` is a month. Other text stays as it is. */
export function spellStored(stored: string, format: NumberFormat, countsFrom1904: boolean): string {
  if (format.kind === "date") {
    const day = dayOfSerial(Math.floor(Number(stored)) + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0));
    // A number in a date's format is most often a value that the spreadsheet mistook, so it must not pass as one.
    return day?.slice(0, format.length) ?? `#${stored}`;
  }
  if (format.kind === "number" && stored.length <= SIGNIFICANT_DIGITS && !/e/i.test(stored)) return stored;
  const [, digits, exponent = "0"] = /^(-?\d{1,40}(?:\.\d{1,40})?)(?:e([-+]?0?\d{1,2}))?$/i.exec(stored) ?? [];
  if (digits === undefined) return stored;
  const whole = Exact.of(digits).shifted(Number(exponent) + (format.kind === "percent" ? 2 : 0));
  const { places } = Amount.inFull(whole);
  const noise = whole.toString().replace(/\D/g, "").replace(/^0+/, "").length - SIGNIFICANT_DIGITS;
  const clean = noise > 0 ? roundHalf(whole, Math.max(0, places - noise)).value : whole;
  return clean.toString() + (format.kind === "percent" ? " %" : "");
}

/** What `spellStored` gave, for print: in German spelling, and with the zeros of its format. No digit is rounded away. */
export function showSpelt(spelt: string, format: NumberFormat): string {
  if (format.kind === "date") return spelt.startsWith("#") ? spelt : spelt.split("-").reverse().join(".");
  return spelt.replace(/^(-?)(\d+)(?:\.(\d+))?/, (_, sign: string, whole: string, fraction: string = "") => {
    const places = fraction.padEnd(format.places ?? 0, "0");
    return sign + whole.padStart(format.wholeDigits, "0") + (places && `,${places}`);
  });
}
