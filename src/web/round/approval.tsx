/** Four eyes: where the approval of each sheet stands, and the buttons that ask for it, give it or send it back. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Approval } from "../../app/publish/approvals.ts";
import type { Plan } from "../../app/round/readiness.ts";
import type { Act } from "../../host/publish.ts";
import { groupBy } from "../../values/group.ts";
import { call } from "../api.ts";
import { useKept } from "../kept.ts";
import { Ask } from "../parts/ask.tsx";
import { Notice } from "../parts/findings.tsx";
import { Stated } from "../parts/inputs.tsx";
import { counted, moment } from "../words.ts";
import { Concerns } from "./parts.tsx";
import type { Scope } from "./scope.ts";

export const NO_LOGIN =
  "Eine Freigabe ist ein Vermerk, keine Anmeldung: Preisblatt hält den eingegebenen Namen und das Benutzerkonto fest, prüft aber nicht, wer am Rechner sitzt.";

export const STEP_WORDS = { requested: "Freigabe erbeten", approved: "Freigegeben", returned: "Zurückgegeben" };

export function Approvals({ plan, scope }: { plan: Plan; scope: Scope }): JSX.Element {
  const noted = plan.sheets.flatMap(({ tariff, approval }) => (approval ? { tariff, ...approval } : []));
  return (
    <>
      {groupBy(noted, ({ state, by, time }) => [state, by, time].join()).map((same) => {
        const { state, by, time, remark } = same[0];
        return (
          <Notice tone={state === "approved" ? "good" : state === "requested" ? "plain" : "warning"}>
            <p>
              <strong>{state === "lapsed" ? "Neue Freigabe nötig" : `${STEP_WORDS[state]} von ${by}`}</strong>
              {state === "lapsed"
                ? `: Seit dem Vermerk von ${by} am ${moment(time)} hat sich das Blatt geändert, oder Sie nutzen eine andere Version von Preisblatt.`
                : ` am ${moment(time)}`}
            </p>
            {remark && <p>Anmerkung: „{remark}“</p>}
            <Concerns tariffs={same.map(({ tariff }) => tariff)} scope={scope} step="veroeffentlichen" />
          </Notice>
        );
      })}
    </>
  );
}

const ACTS: Readonly<Record<Act, { label: string; after: readonly (Approval["state"] | undefined)[]; help: string }>> =
  {
    requested: {
      label: "Um Freigabe bitten",
      after: [undefined, "returned", "lapsed"],
      help: "Wer diesen Ordner mit Preisblatt öffnet, sieht Ihre Bitte. Sagen Sie der Person selbst Bescheid; es wird keine Nachricht verschickt.",
    },
    approved: {
      label: "Freigeben",
      after: ["requested"],
      help: "Die Freigabe gilt für genau diesen Stand und verfällt mit jeder Änderung. Veröffentlicht wird noch nichts.",
    },
    returned: {
      label: "Zurückgeben",
      after: ["requested", "approved"],
      help: "Schreiben Sie dazu, was zu ändern ist. Ein einzelnes Blatt geben Sie auf seiner eigenen Seite zurück.",
    },
  };

interface Props {
  readonly scope: Scope;
  readonly plan: Plan;
  readonly correct?: string | undefined;
  readonly isHeld: boolean;
}

export function ApprovalButtons({ scope: { tariffs, date }, plan, correct, isHeld }: Props): JSX.Element {
  // It keeps the plan that was shown when the dialog opened, so that a later one is not approved unseen.
  const [asked, setAsked] = useState<{ act: Act; plan: string; only: string[] }>();
  const [by, setBy] = useKept("name", "");
  const [remark, setRemark] = useState("");

  return (
    <div class="buttons">
      {(Object.keys(ACTS) as Act[]).map((act) => {
        const only = plan.sheets.flatMap(({ tariff, approval }) =>
          ACTS[act].after.includes(approval?.state) ? tariff : [],
        );
        const isNext = act === "approved" || (act === "requested" && plan.isFourEyes);
        return (
          only.length > 0 && (
            <button
              key={act}
              class={isNext ? "primary" : ""}
              aria-disabled={isHeld}
              onClick={() => isHeld || setAsked({ act, plan: plan.id, only })}
            >
              {ACTS[act].label} {only.length < plan.sheets.length && `(${only.length}) `}…
            </button>
          )
        );
      })}
      {asked && (
        <Ask
          title={`${ACTS[asked.act].label}: ${counted(asked.only.length, "Preisblatt", "Preisblätter")}`}
          onClose={() => setAsked(undefined)}
          action={ACTS[asked.act].label}
          onSubmit={() =>
            call("noteApproval", { tariffs, date, correct, ...asked, by, remark }).then(() => setRemark(""))
          }
        >
          <p>{ACTS[asked.act].help}</p>
          <Stated label="Ihr Vor- und Nachname" value={by} set={setBy} />
          <Stated label="Anmerkung" value={remark} set={setRemark} isOptional={asked.act !== "returned"} />
          <p class="quiet">{NO_LOGIN}</p>
        </Ask>
      )}
    </div>
  );
}
