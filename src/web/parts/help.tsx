/** The link into the handbook, which the program itself serves. */
import type { JSX } from "preact";
import type { Step } from "../route.ts";

export const HELP: Readonly<Record<Step, string>> = {
  tarife: "runde-1-tarife",
  neu: "runde-1-tarife",
  fragen: "runde-1-tarife",
  werte: "runde-2-indexwerte",
  vorschau: "runde-3-vorschau",
  bearbeiten: "runde-4-bearbeiten",
  vergleich: "runde-5-vergleich",
  veroeffentlichen: "runde-6-veröffentlichen",
  archiv: "runde-wenn-ein-veröffentlichtes-blatt-falsch-ist",
};

export function HelpLink({ step }: { step: Step }): JSX.Element {
  return (
    <a class="help-link" href={`handbuch#${HELP[step]}`} target="_blank">
      Hilfe
    </a>
  );
}
