import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  /** Buttons beside the one that closes it. */
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** The browser's own modal dialog, which keeps the focus inside, closes on Escape, and gives the focus back. */
export function Dialog({ title, onClose, actions, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <h2 id={id} tabIndex={-1} autofocus>
        {title}
      </h2>
      <div class="dialog-body stack" tabIndex={0}>
        {children}
      </div>
      <div class="actions">
        <button onClick={() => dialog.current?.close()}>{actions ? "Abbrechen" : "Schließen"}</button>
        {actions}
      </div>
    </dialog>
  );
}
