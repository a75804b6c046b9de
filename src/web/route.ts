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
  archiv: "Archiv",
} as const;
/** Screens on the way to a tariff, which the bar of steps does not list. */
export const SCREENS = { ...STEPS, neu: "Neuer Tarif", fragen: "Offene Fragen" } as const;
export type Step = keyof typeof SCREENS;

const ROUND_STEPS = ["werte", "veroeffentlichen", "archiv"] as const;

/** It works on all tariffs of a round, or on one. */
export const isRoundStep = (step: string): step is (typeof ROUND_STEPS)[number] =>
  ROUND_STEPS.some((each) => each === step);

/** The sheet that is being worked on. */
export interface Sheet {
  readonly tariff: string;
  readonly date: Day;
}

export type Place = Pick<Span, "file" | "line">;

export interface Route {
  readonly step: Step;
  /** Without one, the step is about the whole round. */
  readonly sheet: Sheet | undefined;
  readonly date: Day | undefined;
  /** What the editor is to show. */
  readonly place: Place | undefined;
}

export function addressOf(step: Step, sheet?: Partial<Sheet>, place?: Place): string {
  const query = new URLSearchParams({
    ...(sheet?.tariff && { tarif: sheet.tariff }),
    ...(sheet?.date && { datum: sheet.date }),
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
    step: (sheet ? Object.hasOwn(SCREENS, name) : name === "neu" || (date && isRoundStep(name)))
      ? (name as Step)
      : "tarife",
    sheet,
    date,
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
  location.replace(addressOf(step, { ...sheet, date }, place && { file: place.file }));
}

/** Also to where the user is already, so that a finding's link works a second time. */
export function revisit(address: string): void {
  if (location.hash === address) dispatchEvent(new HashChangeEvent("hashchange"));
}
