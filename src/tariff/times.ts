/** The times of day at which a rate holds, as in Modul 3 of § 14a EnWG. */
import { fail, type Problem, type Span } from "../values/diagnostic.ts";
import * as is from "./key-types.ts";

/** Times are spelt `07:30`, so they compare with `<`. A window that ends before it begins runs past midnight. */
export interface TimeWindow {
  readonly from: string;
  /** Excluded. */
  readonly to: string;
  readonly span: Span;
}

const TIME = String.raw`((?:[01]?\d|2[0-3])(?:[:.][0-5]\d)?|24(?:[:.]00)?)(?:\s*Uhr)?`;
const WINDOW = new RegExp(String.raw`^${TIME}\s*(?:[-–—]|bis)\s*${TIME}$`);

export const timeWindow = is.scalar(({ text, span }): TimeWindow => {
  const [, first, last] = (WINDOW.exec(text) ?? []).map((time) =>
    (time.length > 2 ? time.replace(".", ":") : `${time}:00`).padStart(5, "0"),
  );
  const [from, to] = [first === "24:00" ? "00:00" : first, last === "00:00" ? "24:00" : last];
  return from && to && from !== to ? { from, to, span } : fail(notATimeWindow(text), span);
});

export const quarter = is.scalar(({ text, span }) =>
  Number(/^Q?([1-4])\.?$/i.exec(text)?.[1] ?? fail(notAQuarter(text), span)),
);

const holdsAt = ({ from, to }: TimeWindow, time: string): boolean =>
  from < to ? from <= time && time < to : from <= time || time < to;

export const overlap = (one: TimeWindow, other: TimeWindow): boolean =>
  holdsAt(one, other.from) || holdsAt(other, one.from);

const notAQuarter = (text: string): Problem => ({
  code: "not-a-quarter",
  message: { de: `„${text}“ ist kein Quartal.`, en: `"${text}" is not a quarter.` },
  hint: {
    de: "Schreiben Sie eine Zahl von 1 bis 4, und mehrere als Liste: [1, 4].",
    en: "Write a number from 1 to 4, and several as a list: [1, 4].",
  },
});

const notATimeWindow = (text: string): Problem => ({
  code: "not-a-time-window",
  message: { de: `„${text}“ ist kein Zeitfenster.`, en: `"${text}" is not a time window.` },
  hint: {
    de: "Schreiben Sie etwa 17:00-19:45, und mehrere Fenster als Liste: [11:00-13:00, 17:00-19:45].",
    en: "Write, for example, 17:00-19:45, and several windows as a list: [11:00-13:00, 17:00-19:45].",
  },
});
