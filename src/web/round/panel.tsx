/** The sheets that would go out together: what holds some of them back, what changes on the others, and the sign-off. */
import type { ComponentChildren, JSX } from "preact";
import type { Readiness } from "../../app/round/readiness.ts";
import type { Outcome } from "../../server/publishing.ts";
import { SECTOR_DATA, SECTORS } from "../../tariff/sector.ts";
import { useTask } from "../answers.ts";
import { call } from "../api.ts";
import { Faults } from "../parts/findings.tsx";
import { addressOf, type Sheet } from "../route.ts";
import { counted } from "../words.ts";
import { Approvals } from "./approval.tsx";
import { Changes } from "./changes.tsx";
import { ProgressBar, SharedFindings } from "./parts.tsx";
import type { Scope } from "./scope.ts";
import { SignOff } from "./sign-off.tsx";

interface Props {
  readonly scope: Scope;
  readonly readiness: Readiness;
  readonly correct?: string | undefined;
  readonly isHeld: boolean;
  readonly onPublished?: (outcome: Outcome) => void;
  /** Stands below the changes. */
  readonly children?: ComponentChildren;
}

export function Panel({ readiness, children, ...signOff }: Props): JSX.Element {
  const [{ scope }, { progress, obstacles, warnings, plan }] = [signOff, readiness];
  const { sheet } = scope;
  if (progress.done < progress.total) return <ProgressBar what="Preisblätter erstellt" {...progress} />;
  const held = new Set(obstacles.flatMap(({ tariffs }) => tariffs)).size;
  const others = obstacles.filter(({ code }) => !sheet || code !== "needs-sector");
  return (
    <>
      {held > 0 && (
        <p>
          <strong>Noch nicht bereit:</strong>{" "}
          {sheet
            ? "Das steht der Veröffentlichung im Weg."
            : `${counted(held, "Tarif bleibt", "Tarife bleiben")} zurück.`}{" "}
          {others.length > 0 && <a href={addressOf("werte", sheet ?? scope)}>Indexwerte ansehen</a>}
        </p>
      )}
      {sheet && obstacles.some(({ code }) => code === "needs-sector" || code === "sector-unclear") && (
        <SectorChoice sheet={sheet} />
      )}
      <SharedFindings faults={others} scope={scope} />
      {plan && (
        <>
          <p>
            <strong>{plan.isFourEyes ? "Erstellt" : "Bereit"}:</strong>{" "}
            {counted(plan.sheets.length, "Preisblatt", "Preisblätter")} ohne Fehler und ohne vorläufige Werte.{" "}
            {sheet
              ? `Das PDF kommt nach ${plan.sheets[0]?.path}.`
              : !plan.isFourEyes && "Sie kommen alle zusammen ins Archiv, oder keines."}
          </p>
          <Approvals plan={plan} scope={scope} />
          <Changes plan={plan} scope={scope} />
          {children}
        </>
      )}
      {warnings.length > 0 && <h3>Hinweise, die nicht sperren</h3>}
      <SharedFindings faults={warnings} scope={scope} />
      {plan ? (
        <SignOff plan={plan} {...signOff} />
      ) : (
        held > 0 && (
          <button class="primary" aria-disabled="true">
            Veröffentlichen
          </button>
        )
      )}
    </>
  );
}

function SectorChoice({ sheet }: { sheet: Sheet }): JSX.Element {
  const task = useTask();
  return (
    <fieldset class="stack">
      <legend>Was wird nach diesem Tarif geliefert?</legend>
      <p class="quiet">Davon hängt die Umsatzsteuer ab. Ihre Wahl wird als eine Zeile im Tarif gespeichert.</p>
      <div class="buttons">
        {SECTORS.map((sector) => (
          <button key={sector} onClick={() => task.run(() => call("setSector", { tariff: sheet.tariff, sector }))}>
            {SECTOR_DATA[sector].name}
          </button>
        ))}
      </div>
      <Faults faults={task.faults} sheet={sheet} />
    </fieldset>
  );
}
