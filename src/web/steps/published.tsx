/** A sheet that is out. It can be fetched, corrected or withdrawn. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SheetFiles } from "../../app/round/sheet-files.ts";
import type { Outcome } from "../../server/publishing.ts";
import { nameOf } from "../../values/files.ts";
import { useAnswer } from "../answers.ts";
import { archiveAddress, call } from "../api.ts";
import { useKept } from "../kept.ts";
import { Ask } from "../parts/ask.tsx";
import { Findings, Notice } from "../parts/findings.tsx";
import { Stated } from "../parts/inputs.tsx";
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
  // It keeps the file that was shown when the dialog opened, so that a later one is not withdrawn unseen.
  const [asked, setAsked] = useState<{ to: "correct" | "withdraw"; pdf: string }>();
  const [reason, setReason] = useState("");
  const [approvedBy, setApprovedBy] = useState("");
  const [requestedBy, setRequestedBy] = useState<string>();
  const isWithdrawal = asked?.to === "withdraw";
  const isFourEyes = useAnswer("archive", isWithdrawal ? { tariff: sheet.tariff } : undefined).answer?.isFourEyes;
  const submit = async (): Promise<void> =>
    isWithdrawal
      ? onWithdrawn(await call("withdraw", { ...sheet, reason, approvedBy, requestedBy, pdf: asked.pdf }))
      : onCorrect(reason);
  return (
    <>
      <div class="buttons">
        <button onClick={() => setAsked({ to: "correct", pdf })}>Berichtigen …</button>
        <button onClick={() => setAsked({ to: "withdraw", pdf })}>Zurückziehen …</button>
      </div>
      {asked && (
        <Ask
          title={isWithdrawal ? "Preisblatt zurückziehen?" : "Preisblatt berichtigen"}
          onClose={() => setAsked(undefined)}
          action={isWithdrawal ? "Zurückziehen" : "Berichtigung ansehen"}
          isDanger={isWithdrawal}
          onSubmit={submit}
        >
          <p>
            {isWithdrawal
              ? "Das Blatt gilt dann nicht mehr als veröffentlicht. Die Datei bleibt mit dem Grund im Archiv erhalten. Von Ihrer Website nehmen Sie es selbst."
              : "Das Blatt wird aus den heutigen Dateien neu berechnet und nennt sich „Berichtigte Fassung“. Der Grund steht darauf; Ihre Kunden lesen ihn. Die bisherige Datei bleibt erhalten."}
          </p>
          <Stated label="Grund" value={reason} set={setReason} />
          {isFourEyes && <Stated label="Beantragt von" value={requestedBy ?? ""} set={setRequestedBy} />}
          {isWithdrawal && <Stated label="Freigegeben von" value={approvedBy} set={setApprovedBy} />}
        </Ask>
      )}
    </>
  );
}
