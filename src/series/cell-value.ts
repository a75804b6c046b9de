/** Takes a value's cell apart: `11,38 ct/kWh`, `171,1 p`, `171,1*`. */
import { LETTERS } from "../values/letters.ts";
import { PLACEHOLDER, PROVISIONAL, UNIT, withoutFootnote } from "./words.ts";

const MEANT_AS_VALUE = new RegExp(
  String.raw`^(?:[-+−–(]?[\d.,]*\d[^${LETTERS}=]*[${LETTERS}]?[^${LETTERS}=]*|#[A-Z\d][^ ]*|=.*)$`,
);

export interface CellValue {
  readonly digits: string;
  readonly unit?: string | undefined;
  readonly provisional?: boolean;
}

const PARTS = new RegExp(
  String.raw`^(?:(€|eur|\$) ?)?([-+−–]? ?\d(?:[\d.,'’ ]*\d)?)(?:,[-–]+)? ?(${UNIT})? ?(\(?(?:[eprsv]|vorl\.|vorläufig)\)?)?$`,
  "i",
);
/** Between them they settle most cells, so that `PARTS` is seldom compiled. */
const MAY_BE_VALUE = /^(?:[€$]|[eE][uU][rR])? ?[-+−–]? ?\d/;
const BARE_NUMBER = /^\d+(?:[.,]\d+)*$/;
const LONGEST_VALUE = 120;

/** `undefined` if more than a unit, a flag and a footnote mark stand beside the digits. */
export function splitValue(cell: string): CellValue | undefined {
  if (cell.length > LONGEST_VALUE || !MAY_BE_VALUE.test(cell)) return undefined;
  if (BARE_NUMBER.test(cell)) return { digits: cell, unit: undefined, provisional: false };
  const [, before, digits, after, flag = ""] = PARTS.exec(withoutFootnote(cell)) ?? [];
  return digits === undefined ? undefined : { digits, unit: after ?? before, provisional: PROVISIONAL.test(flag) };
}

/** Generous, so that a typo or a spreadsheet's error code counts as a faulty value and not as a note. */
export function looksLikeValue(cell: string): boolean {
  return MEANT_AS_VALUE.test(cell.slice(0, LONGEST_VALUE)) || PLACEHOLDER.test(cell) || splitValue(cell) !== undefined;
}
