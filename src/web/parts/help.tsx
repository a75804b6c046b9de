/** The links into the handbook, which the program itself serves. */
import type { JSX } from "preact";
import type { Step } from "../route.ts";

export const HELP: Readonly<Record<Step | "wortlaut" | "pruefung", string>> = {
  tarife: "runde-sehen-was-ansteht",
  neu: "erstes-blatt",
  fragen: "erstes-blatt-aus-dem-bisherigen-blatt",
  werte: "runde-werte-eintragen",
  vorschau: "runde-ein-blatt-ansehen",
  bearbeiten: "klausel",
  vergleich: "runde-vergleichen",
  veroeffentlichen: "runde-prüfen-und-veröffentlichen",
  archiv: "berichtigen",
  wortlaut: "wortlaut",
  pruefung: "pruefung",
};

export function HelpLink({ topic, children }: { topic: keyof typeof HELP; children: string }): JSX.Element {
  return (
    <a class="help-link" href={`handbuch#${HELP[topic]}`} target="_blank">
      {children}
    </a>
  );
}

/** The browser looks for the rule's name in its row. Any other finding leads to the top of the chapter. */
export function FindingHelp({ code }: { code: string }): JSX.Element {
  return (
    <a class="place" href={`handbuch#${HELP.pruefung}:~:text=(${code.replaceAll("-", "%2D")})`} target="_blank">
      Im Handbuch nachlesen
    </a>
  );
}
