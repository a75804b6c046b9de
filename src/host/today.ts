import { type Day, uncheckedDay } from "../values/day.ts";

/** In the user's time zone. It may choose a default, and never enters a document. */
export function today(): Day {
  const now = new Date();
  return uncheckedDay(now.getFullYear(), now.getMonth() + 1, now.getDate());
}
