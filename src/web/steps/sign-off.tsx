/** What a person must see and say before a sheet goes out. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Outcome, Plan } from "../../server/publishing.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { nameOf } from "../../values/files.ts";
import { useTask } from "../answers.ts";
import { call, pdfAddress } from "../api.ts";
import { ChangeSummary } from "../parts/change-summary.tsx";
import { FigureTable } from "../parts/figure-table.tsx";
import { Faults, Notice, PlaceLink } from "../parts/findings.tsx";
import { TextField } from "../parts/text-field.tsx";
import { addressOf, type Sheet } from "../route.ts";
import { german } from "../words.ts";

interface Props {
  readonly sheet: Sheet;
  readonly plan: Plan;
  readonly correct: string | undefined;
  /** What is shown may not be what is saved. */
  readonly isHeld: boolean;
  readonly onPublished: (outcome: Outcome) => void;
}

export function SignOff({ sheet, plan, correct, isHeld, onPublished }: Props): JSX.Element {
  const { id, path, changes, overview, stayed, approval, questions } = plan;
  const task = useTask();
  const [name, setName] = useState("");
  const submit = (event: Event): void => {
    event.preventDefault();
    if (isHeld) return;
    // The browser submits the form only once each question is ticked.
    const answers = Object.fromEntries(questions.map(({ answer }) => [answer, true]));
    const request = { ...sheet, ...answers, correct, plan: id, approvedBy: approval && name };
    task.run(async () => onPublished(await call("publish", request)));
  };
  return (
    <form class="stack" onSubmit={submit}>
      <p>
        <strong>Bereit:</strong> keine Fehler, keine vorläufigen Werte. Das PDF kommt nach {path}.
      </p>
      {changes && (
        <>
          <h3>Gegenüber {nameOf(changes.old.file)}</h3>
          <ChangeSummary changes={changes} />
        </>
      )}
      {overview && (
        <a href={pdfAddress(overview.id, `aenderungen-${sheet.date}.pdf`)} target="_blank">
          Änderungsübersicht öffnen
        </a>
      )}
      {stayed.length > 0 && <Stayed sheet={sheet} stayed={stayed} />}
      {questions.map(({ answer, message }) => (
        // A tick holds for the plan that it was given for.
        <Notice key={`${id} ${answer}`} tone="warning">
          <p>{message.de}</p>
          <label class="inline">
            <input type="checkbox" required />
            {answer === "unchanged" ? "Dennoch veröffentlichen" : "Dennoch nachtragen"}
          </label>
        </Notice>
      ))}
      {approval && (
        <>
          <h3>Freigabe</h3>
          <p>{[approval.reason, ...approval.points.map((point) => `${point}.`)].join(" ")}</p>
          <TextField label="Freigegeben von" value={name} onInput={setName} />
        </>
      )}
      <Faults faults={task.faults} sheet={sheet} />
      <button class="primary" aria-disabled={isHeld || task.isBusy}>
        {correct === undefined ? "Veröffentlichen" : "Berichtigung veröffentlichen"}
      </button>
    </form>
  );
}

function Stayed({ sheet, stayed }: { sheet: Sheet; stayed: Plan["stayed"] }): JSX.Element {
  return (
    <section>
      <h3>Stimmen diese Werte noch?</h3>
      <p class="quiet">
        Sie gelten nur weiter, weil kein neuer <a href={addressOf("werte", sheet)}>eingetragen</a> ist.
      </p>
      <FigureTable heads={["Größe", "Wert", "seit"]}>
        {stayed.map(({ label, value, unit, since, span }) => (
          <tr>
            <th scope="row">
              {label} <small>{unit}</small>
              <br />
              <PlaceLink place={span} sheet={sheet} />
            </th>
            <td class="figure">{german(value)}</td>
            <td class="figure">{since ? shortDay(since) : "ohne Datum"}</td>
          </tr>
        ))}
      </FigureTable>
    </section>
  );
}
