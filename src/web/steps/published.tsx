/** A sheet that is out. It can be fetched, corrected or withdrawn. */
import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { SheetFiles } from "../../app/round/sheet-files.ts";
import type { Outcome } from "../../server/publishing.ts";
import { nameOf } from "../../values/files.ts";
import { useTask } from "../answers.ts";
import { archiveAddress, call } from "../api.ts";
import { useKept } from "../kept.ts";
import { Dialog } from "../parts/dialog.tsx";
import { Faults, Findings, Notice } from "../parts/findings.tsx";
import { TextField } from "../parts/text-field.tsx";
import { STEP_WORDS } from "../round/approval.tsx";
import type { Sheet } from "../route.ts";

interface Props {
  readonly sheet: Sheet;
  readonly onCorrect: (reason: string) => void;
  readonly onWithdrawn: (outcome: Outcome) => void;
}

/** The reason for the correction that is being prepared. It outlasts the trip to the editor. */
export const useCorrection = ({ tariff, date }: Sheet): ReturnType<typeof useKept<string | undefined>> =>
  useKept<string | undefined>(`correct ${date} ${tariff}`, undefined);

type Shown = Pick<SheetFiles, "pending"> & { readonly published: NonNullable<SheetFiles["published"]> };

export function PublishedCard({ published: { path, obstacles, pdf }, pending, ...props }: Props & Shown): JSX.Element {
  const { sheet, onCorrect } = props;
  const faults = obstacles.filter(({ code }) => !["already-published", "needs-sector"].includes(code));
  return (
    <>
      <Notice tone="good">
        <p>
          <strong>Veröffentlicht</strong> als {path}
        </p>
      </Notice>
      <a class="button primary" href={archiveAddress(sheet, path)} download={nameOf(path)}>
        PDF herunterladen
      </a>
      {obstacles.some(({ code }) => code === "already-published") && (
        <Notice tone="warning">
          <p>Ihre heutigen Dateien ergäben ein anderes Blatt. Das veröffentlichte gilt, bis Sie es berichtigen.</p>
          <p>„Berichtigen“ zeigt Ihnen zuerst die Unterschiede.</p>
        </Notice>
      )}
      {faults.length > 0 && <Findings faults={faults} sheet={sheet} />}
      {pending && pending.act !== "published" && (
        <Notice tone="warning">
          <p>
            Berichtigung „{pending.correction}“: {STEP_WORDS[pending.act]} von {pending.by}
          </p>
          <button onClick={() => onCorrect(pending.correction ?? "")}>Diese Berichtigung ansehen</button>
        </Notice>
      )}
      <Amend {...props} pdf={pdf.id} />
    </>
  );
}

/** `pdf` is the SHA-256 of the published file. */
export function Amend({ sheet, pdf, onCorrect, onWithdrawn }: Props & { pdf: string }): JSX.Element {
  const task = useTask();
  const form = useId();
  // With the file that was shown when the dialog opened.
  const [asked, setAsked] = useState<{ to: "correct" | "withdraw"; pdf: string }>();
  const [reason, setReason] = useState("");
  const [approvedBy, setApprovedBy] = useState("");
  const isWithdrawal = asked?.to === "withdraw";
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!isWithdrawal) return onCorrect(reason);
    task.run(async () => onWithdrawn(await call("withdraw", { ...sheet, reason, approvedBy, pdf: asked.pdf })));
  };
  return (
    <>
      <div class="buttons">
        <button onClick={() => setAsked({ to: "correct", pdf })}>Berichtigen …</button>
        <button onClick={() => setAsked({ to: "withdraw", pdf })}>Zurückziehen …</button>
      </div>
      {asked && (
        <Dialog
          title={isWithdrawal ? "Preisblatt zurückziehen?" : "Preisblatt berichtigen"}
          onClose={() => setAsked(undefined)}
          actions={
            <button form={form} class={isWithdrawal ? "danger" : "primary"}>
              {isWithdrawal ? "Zurückziehen" : "Berichtigung ansehen"}
            </button>
          }
        >
          <form id={form} class="stack" onSubmit={submit}>
            <p>
              {isWithdrawal
                ? "Das Blatt gilt dann nicht mehr als veröffentlicht. Die Datei bleibt mit dem Grund im Archiv erhalten. Von Ihrer Website nehmen Sie es selbst."
                : "Das Blatt wird aus den heutigen Dateien neu berechnet und nennt sich „Berichtigte Fassung“. Der Grund steht darauf; Ihre Kunden lesen ihn. Die bisherige Datei bleibt erhalten."}
            </p>
            <TextField label="Grund" value={reason} onInput={setReason} />
            {isWithdrawal && <TextField label="Freigegeben von" value={approvedBy} onInput={setApprovedBy} />}
            <Faults faults={task.faults} />
          </form>
        </Dialog>
      )}
    </>
  );
}
