/** The files that go with the published sheets of a round. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BundleName } from "../../app/round/bundles.ts";
import { useTask } from "../answers.ts";
import { type AnswerOf, call, saveOffered } from "../api.ts";
import { Faults } from "../parts/findings.tsx";
import { Letters } from "../parts/letters.tsx";
import { ProgressBar, SharedFindings } from "./parts.tsx";
import { type Scope, WITHIN_MS } from "./scope.ts";

const OFFERS: Readonly<Record<BundleName, readonly [label: string, help: string]>> = {
  preisblaetter: ["Preisblätter", "Die veröffentlichten PDFs, genau wie im Archiv"],
  bekanntgaben: ["Bekanntgaben", "PDF für Zeitung und Aushang"],
  rechenmappen: ["Rechenmappen", "Excel, zum Nachrechnen der Preise"],
  abrechnungsliste: ["Abrechnungsliste", "Die Preise aller Tarife ab diesem Tag, für das Abrechnungssystem"],
  website: ["Website", "Alles Veröffentlichte als fertige Seiten, für Ihren Webserver"],
};

export function RoundDownloads({ scope, tariffs }: { scope: Scope; tariffs: readonly string[] }): JSX.Element {
  const task = useTask();
  const [made, setMade] = useState<AnswerOf<"bundle">>();
  const [asked, setAsked] = useState<BundleName>();
  const save = async (name: BundleName): Promise<void> => {
    setMade(undefined);
    setAsked(name);
    let answer;
    do setMade((answer = await call("bundle", { name, tariffs, date: scope.date, withinMs: WITHIN_MS })));
    while (answer.progress.done < answer.progress.total);
    if (answer.file) saveOffered(answer.file);
  };
  const names = (Object.keys(OFFERS) as BundleName[]).filter((name) => !scope.sheet || name !== "preisblaetter");
  const bar = made ? <ProgressBar what="Erstellt" {...made.progress} /> : <progress aria-label="Wird erstellt" />;
  return (
    <section class="card stack joint" aria-label="Herunterladen">
      <h2>Herunterladen</h2>
      {names.map((name) => (
        <div class="offer" key={name}>
          <button aria-disabled={task.isBusy} onClick={() => task.run(() => save(name))}>
            {OFFERS[name][0]}
          </button>
          {name === asked && task.isBusy ? bar : <span class="quiet">{OFFERS[name][1]}</span>}
        </div>
      ))}
      <p role="status">{made?.file && `Heruntergeladen: ${made.file.name}`}</p>
      <Faults faults={task.faults} />
      {made && <SharedFindings faults={made.findings} scope={scope} />}
      <Letters isOpen tariffs={[...tariffs]} date={scope.date} />
    </section>
  );
}
