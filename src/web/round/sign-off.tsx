/** What a person must say before the sheets go out, and the button that publishes them all. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Plan } from "../../app/round/readiness.ts";
import type { Outcome } from "../../server/publishing.ts";
import { useTask } from "../answers.ts";
import { call } from "../api.ts";
import { Faults, Notice } from "../parts/findings.tsx";
import { Stated } from "../parts/inputs.tsx";
import { counted } from "../words.ts";
import { ApprovalButtons, STEP_WORDS } from "./approval.tsx";
import { Concerns } from "./parts.tsx";
import type { Scope } from "./scope.ts";

const QUESTIONS = {
  unchanged: ["Gegenüber dem letzten Preisblatt ändert sich nichts.", "Dennoch veröffentlichen"],
  backdate: ["Für einen späteren Tag ist schon ein Preisblatt veröffentlicht.", "Dennoch nachtragen"],
} as const;

interface Props {
  readonly scope: Scope;
  readonly plan: Plan;
  readonly correct?: string | undefined;
  /** What is shown may not be what is saved. */
  readonly isHeld: boolean;
  readonly onPublished?: (outcome: Outcome) => void;
}

export function SignOff({ scope, plan, correct, isHeld, onPublished }: Props): JSX.Element {
  const { id, sheets, isFourEyes } = plan;
  const only = sheets.flatMap(({ tariff, approval }) => (!isFourEyes || approval?.state === "approved" ? tariff : []));
  const questions = plan.questions.filter(({ tariffs }) => tariffs.some((each) => only.includes(each)));
  const approvals = isFourEyes ? [] : plan.approvals;
  const task = useTask();
  const [name, setName] = useState("");
  const submit = (event: Event): void => {
    event.preventDefault();
    if (isHeld) return;
    // The browser submits the form only once each question is ticked.
    const answers = Object.fromEntries(questions.map(({ answer }) => [answer, true]));
    const approvedBy = approvals.length > 0 ? name : undefined;
    const request = { tariffs: scope.tariffs, date: scope.date, ...answers, correct, plan: id, only, approvedBy };
    task.run(() => call("publish", request).then(onPublished));
  };
  const badges = Object.entries(STEP_WORDS).map(([state, words]) => {
    const { length } = sheets.filter(({ approval }) => approval?.state === state);
    return length > 0 && <span class="badge">{`${words}: ${length}`}</span>;
  });
  const some = only.length < sheets.length ? `${only.length} von ${sheets.length} Preisblättern` : undefined;
  const what = correct === undefined ? (some ?? counted(only.length, "Preisblatt", "Preisblätter")) : "Berichtigung";
  return (
    <>
      <h3 class="buttons">Freigabe {badges}</h3>
      {plan.approvals.map(({ reason, tariffs }) => (
        <div>
          <p>{reason}</p>
          <Concerns {...{ tariffs, scope }} step="veroeffentlichen" />
        </div>
      ))}
      {isFourEyes && (
        <p>Hier gilt das Vier-Augen-Prinzip: Eine Person bittet um die Freigabe, eine andere erteilt sie.</p>
      )}
      {!isFourEyes && approvals.length === 0 && <p>Es ist keine weitere Freigabe nötig.</p>}
      <ApprovalButtons {...{ scope, plan, correct, isHeld }} />
      <form class="stack" onSubmit={submit} hidden={only.length === 0}>
        {questions.map(({ answer, tariffs }) => (
          // A tick holds for the plan that it was given for.
          <Notice key={`${id} ${answer}`} tone="warning">
            <p>{QUESTIONS[answer][0]}</p>
            <Concerns {...{ tariffs, scope }} />
            <label class="inline">
              <input type="checkbox" required />
              {QUESTIONS[answer][1]}
            </label>
          </Notice>
        ))}
        {approvals.length > 0 && <p class="quiet">Liegt Ihnen die Freigabe schon vor, tragen Sie ein, von wem.</p>}
        {approvals.length > 0 && <Stated label="Freigegeben von" value={name} set={setName} />}
        <Faults faults={task.faults} sheet={scope.sheet} />
        <button class="primary" aria-disabled={isHeld || task.isBusy}>
          {scope.sheet && correct === undefined ? "Veröffentlichen" : `${what} veröffentlichen`}
        </button>
        {task.isBusy && <progress aria-label="Wird veröffentlicht" />}
      </form>
    </>
  );
}
