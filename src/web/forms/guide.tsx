/** The frame of a guided step: its questions, the prices before and after as one types, and the button that saves. */
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { inFormWords } from "../../app/form/findings.ts";
import type { Move } from "../../app/form/guides.ts";
import type { Step } from "../../server/forms.ts";
import { useAnswer, useTask } from "../answers.ts";
import { call } from "../api.ts";
import { Dialog } from "../parts/dialog.tsx";
import { FigureTable, PriceRow } from "../parts/figure-table.tsx";
import { Findings } from "../parts/findings.tsx";
import type { Saves } from "../saves.ts";
import { german, signed } from "../words.ts";
import type { Form } from "./context.ts";

export interface GuideProps {
  readonly title: string;
  readonly form: Form;
  readonly saves: Saves;
  readonly onClose: () => void;
}

interface Props extends GuideProps {
  /** `undefined` while an answer is missing. */
  readonly step: Step | undefined;
  /** It has nothing to save. */
  readonly isTrial?: boolean;
  readonly children: ComponentChildren;
}

const PAUSE_MS = 400;

export function Guide({ title, form, saves, step, isTrial, children, onClose }: Props): JSX.Element {
  const { answer, faults, isStale } = useAnswer("guide", step && { ...form.request, step }, PAUSE_MS);
  const [task, body] = [useTask(), useRef<HTMLDivElement>(null)];
  const proposal = step && !isStale ? answer?.proposal : undefined;
  const save = async (): Promise<void> => {
    if (!proposal) return;
    saves.add((await call("accept", { proposal })).undo);
    body.current?.closest("dialog")?.close();
  };
  const findings = [...(answer?.findings ?? faults), ...task.faults].map((each) => inFormWords(form.page, each));
  const button = (
    <button class="primary" aria-disabled={!proposal} onClick={() => task.run(save)}>
      Speichern
    </button>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={!isTrial && button}>
      <div class="stack guide" ref={body}>
        {children}
      </div>
      <div class="stack outcome" role="status" aria-busy={step && isStale}>
        {step && findings.length > 0 && <Findings faults={findings} />}
        {step && answer && answer.moves.length > 0 && <Moves moves={answer.moves} />}
        {step && answer?.notes.map((note) => <p>{note}</p>)}
      </div>
    </Dialog>
  );
}

function Moves({ moves }: { moves: readonly Move[] }): JSX.Element {
  const further = moves.some(({ gross }) => gross) ? ["Dann brutto"] : [];
  return (
    <FigureTable heads={["Nettopreis", "Ohne Änderung", "Mit Änderung", "Unterschied", ...further]}>
      {moves.map(({ label, unit, before, after, change, gross }) => (
        <PriceRow
          {...{ label, unit }}
          figures={[german(before), german(after), signed(change), ...(gross ? [german(gross)] : [])]}
        />
      ))}
    </FigureTable>
  );
}
