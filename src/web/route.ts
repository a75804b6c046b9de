/** Where the user is. It stands in the address, so that reloading, going back and bookmarks work. */
import { useState } from "preact/hooks";
import { type Day, parseDay } from "../values/day.ts";
import type { Span } from "../values/diagnostic.ts";
import { useListener } from "./listen.ts";

export const STEPS = {
  tarife: "Tarife",
  werte: "Indexwerte",
  vorschau: "Vorschau",
  bearbeiten: "Bearbeiten",
  vergleich: "Vergleich",
  veroeffentlichen: "Veröffentlichen",
} as const;
export type Step = keyof typeof STEPS;

/** The sheet that is being worked on. */
export interface Sheet {
  readonly tariff: string;
  readonly date: Day;
}

export type Place = Pick<Span, "file" | "line">;

export interface Route {
  readonly step: Step;
  readonly sheet: Sheet | undefined;
  /** What the editor is to show. */
  readonly place: Place | undefined;
}

export function addressOf(step: Step, sheet?: Sheet, place?: Place): string {
  const query = new URLSearchParams({
    ...(sheet && { tarif: sheet.tariff, datum: sheet.date }),
    ...(place && { datei: place.file }),
    ...(place?.line && { zeile: String(place.line) }),
  }).toString();
  return `#/${step}${query && "?"}${query}`;
}

function routeOf(hash: string): Route {
  const [name = "", search] = hash.slice(2).split("?");
  const query = new URLSearchParams(search);
  const [tariff, date, file] = [query.get("tarif"), parseDay(query.get("datum") ?? ""), query.get("datei")];
  const sheet = tariff && date ? { tariff, date } : undefined;
  const line = Number(query.get("zeile"));
  return {
    step: sheet && Object.hasOwn(STEPS, name) ? (name as Step) : "tarife",
    sheet,
    place: file ? { file, ...(line > 0 && { line }) } : undefined,
  };
}

export function useRoute(): Route {
  const [route, setRoute] = useState(() => routeOf(location.hash));
  useListener(["hashchange"], () => setRoute(routeOf(location.hash)));
  return route;
}

/** Starts from the address, which is ahead of what is drawn for a moment after each click. */
export function changeDate(date: Day): void {
  const { step, sheet, place } = routeOf(location.hash);
  location.replace(addressOf(step, sheet && { ...sheet, date }, place && { file: place.file }));
}

/** Also to where the user is already, so that a finding's link works a second time. */
export function revisit(address: string): void {
  if (location.hash === address) dispatchEvent(new HashChangeEvent("hashchange"));
}
