import type { ComponentChildren, JSX, TargetedSubmitEvent } from "preact";
import { useId } from "preact/hooks";
import { useTask } from "../answers.ts";
import { Dialog } from "./dialog.tsx";
import { Faults } from "./findings.tsx";

interface Props {
  readonly title: string;
  /** The words on the button. */
  readonly action?: string;
  readonly isDanger?: boolean;
  /** Gets the value of each control by its name. The dialog stays open if it fails. */
  readonly onSubmit: (values: Partial<Record<string, string>>) => Promise<unknown>;
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

/** A few questions in a dialog. */
export function Ask({ title, action = "Übernehmen", isDanger, onSubmit, onClose, children }: Props): JSX.Element {
  const [id, task] = [useId(), useTask()];
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = event.currentTarget;
    const values = Object.fromEntries(new FormData(form)) as Record<string, string>;
    task.run(() => onSubmit(values).then(() => form.closest("dialog")?.close()));
  };
  return (
    <Dialog
      title={title}
      onClose={onClose}
      actions={
        <button class={isDanger ? "danger" : "primary"} form={id} aria-disabled={task.isBusy}>
          {action}
        </button>
      }
    >
      <form id={id} class="stack ask" autocomplete="off" onSubmit={submit}>
        {children}
      </form>
      <Faults faults={task.faults} />
    </Dialog>
  );
}
