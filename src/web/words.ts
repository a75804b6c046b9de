/** German spellings. Amounts arrive as digits from the engine, and are only respelt here. */
import { Amount } from "../values/amount.ts";

export const german = (amount: string | null | undefined): string => (amount ? Amount.of(amount).toGerman() : "–");

export const signed = (amount: string | null | undefined): string =>
  (/^[\d.]*[1-9]/.test(amount ?? "") ? "+" : "") + german(amount);

export const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

/** A time in UTC, as the user's own clock showed it. */
export const moment = (time: string): string =>
  new Date(time).toLocaleString("de-DE", { dateStyle: "medium", timeStyle: "short" });
