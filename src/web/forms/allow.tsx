/** Asks why a finding is to be allowed, and saves that as a comment. */
import type { JSX } from "preact";
import { call } from "../api.ts";
import type { Buffers } from "../buffers.ts";
import { Dialog } from "../parts/dialog.tsx";
import type { Allowable } from "../parts/findings.tsx";
import { useSaves } from "../saves.ts";
import { Ask } from "../parts/ask.tsx";
import { Typed } from "../parts/inputs.tsx";

type Props = Allowable & Pick<Buffers, "edits"> & { readonly onClose: () => void };

export function Allow({ code, message, at, tariff, edits, onClose }: Props): JSX.Element {
  const [saves, frame] = [useSaves(tariff), { title: "Ausnahme zulassen", onClose }];
  if (edits.some(({ path }) => path === at.file))
    return <Dialog {...frame}>Speichern oder verwerfen Sie zuerst Ihre Änderungen.</Dialog>;
  return (
    <Ask {...frame} onSubmit={async ({ reason = "" }) => saves.add((await call("allow", { code, at, reason })).undo)}>
      <p>{message.de}</p>
      <Typed label="Warum ist das so richtig?" name="reason" required />
      <p class="quiet">
        Der Grund wird in {at.file} vermerkt und nicht gedruckt. Die Ausnahme gilt auch künftig, für jeden Tarif mit
        dieser Datei. Unter „Bearbeiten“ können Sie sie rückgängig machen.
      </p>
    </Ask>
  );
}
