/** One open question at a time, with the fields that answer it, above the old sheet and the new one. */
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { useAnswer, useTask } from "../answers.ts";
import { call } from "../api.ts";
import type { StepProps } from "../buffers.ts";
import { useChanges } from "../forms/changes.tsx";
import { fieldsOf, type Form } from "../forms/context.ts";
import { FieldView } from "../forms/field.tsx";
import { Faults, Pending } from "../parts/findings.tsx";
import { Pages } from "../parts/pages.tsx";
import { addressOf } from "../route.ts";
import { OldSheet } from "./old-sheet.tsx";

const NONE = "Lesen Sie das neue Blatt einmal gegen das bisherige, denn feste Beträge lassen sich nicht nachrechnen.";

export function QuestionsStep({ sheet, buffers }: StepProps): JSX.Element {
  const request = { ...sheet, edits: buffers.edits, part: "tariff", path: [] } as const;
  const { answer, faults } = useAnswer("questions", request);
  const [old, preview] = [useAnswer("oldSheet", { tariff: sheet.tariff }), useAnswer("preview", request)];
  const [task, changes, heading] = [useTask(), useChanges(sheet, buffers), useRef<HTMLHeadingElement>(null)];
  const [skipped, setSkipped] = useState(0);
  if (!answer) return <Pending faults={faults} sheet={sheet} />;
  const { questions, files } = answer;
  const position = skipped % Math.max(questions.length, 1);
  const [question, editing] = [questions[position], addressOf("bearbeiten", sheet)];
  const settle = async (text: string): Promise<void> => {
    const all = await changes.settled();
    const edited = all.edits.flatMap(({ path }) => (files.includes(path) && all.get(path)) || []);
    if (edited.length > 0) await all.save(edited);
    await call("settle", { ...request, edits: [], text });
    setSkipped(position);
    heading.current?.focus();
  };
  const go = (): void => location.assign(editing);
  const send: Form["send"] = (change) => changes.send({ ...change, part: "tariff" });
  const formOf = (page: Form["page"]): Form => ({ request, page, findings: [], go, add: go, send });
  return (
    <>
      <section class="card question" aria-label="Frage">
        <div class="stack">
          <h2 ref={heading} tabIndex={-1} aria-live="polite">
            {question ? `Frage ${position + 1} von ${questions.length}` : "Keine Frage ist offen"}
          </h2>
          {/* An equation is quoted as TeX, and drawn in the old sheet. */}
          {question?.quote?.includes("\\") === false && <q class="notice warning">{question.quote}</q>}
          <p>{question?.asked ?? NONE}</p>
          <Faults faults={[...task.faults, ...old.faults]} />
        </div>
        <div class="form stack" key={question?.text} tabIndex={-1}>
          {question?.pages.map((page) => (
            <fieldset class="stack">
              <legend>{page.trail.map(({ label }) => label).join(": ") || "Tarif"}</legend>
              {fieldsOf(page.items).map((field) => (
                <FieldView key={field.path.join()} field={field} form={formOf(page)} />
              ))}
            </fieldset>
          ))}
        </div>
        <div class="buttons">
          {question && (
            <button class="primary" aria-disabled={task.isBusy} onClick={() => task.run(() => settle(question.text))}>
              {buffers.edits.length > 0 ? "Speichern, ist geklärt" : "Ist geklärt"}
            </button>
          )}
          {questions.length > 1 && <button onClick={() => setSkipped(position + 1)}>Später</button>}
          <a class={question ? "button" : "button primary"} href={question ? editing : addressOf("tarife")}>
            {question ? "Tarif oder Wortlaut bearbeiten" : "Weiter zum fälligen Preisblatt"}
          </a>
        </div>
      </section>
      <div class="split even">
        {(old.answer?.pdf ?? old.answer?.text) && <OldSheet {...old.answer} question={question} />}
        {preview.answer?.pdf ? (
          <Pages pdf={preview.answer.pdf} title="Neues Preisblatt" name="vorschau.pdf" />
        ) : (
          <Pending faults={preview.answer?.findings ?? preview.faults} sheet={sheet} />
        )}
      </div>
      {changes.dialog}
    </>
  );
}
