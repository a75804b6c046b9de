/** Step 2: new values, from a file or typed. Both ways lead to a review, and only that saves. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Stock } from "../../app/entry/stock.ts";
import type { Saved } from "../../server/entry.ts";
import { longDay } from "../../values/calendar-words.ts";
import { inRuns } from "../../values/period-runs.ts";
import { useAnswer, useTask } from "../answers.ts";
import { call, upload } from "../api.ts";
import { useKept } from "../kept.ts";
import { FileDrop } from "../parts/file-drop.tsx";
import { Faults, Findings, Notice, Pending, PlaceLink } from "../parts/findings.tsx";
import { addressOf, type Sheet } from "../route.ts";
import { counted } from "../words.ts";
import { type Input, type Reviewed, ReviewDialog } from "./review.tsx";
import { type Drafts, ValueForm } from "./value-form.tsx";

export function ValuesStep({ sheet }: { sheet: Sheet }): JSX.Element {
  const { answer: stock, faults } = useAnswer("stock", sheet);
  const [shown, setShown] = useState<Reviewed & { left?: Drafts | undefined }>();
  const [drafts, setDrafts] = useKept<Drafts>(`drafts ${sheet.tariff}`, {});
  const [saved, setSaved] = useKept<(Saved & { isUndone?: boolean }) | undefined>(`saved ${sheet.tariff}`, undefined);
  const [typing, dropping, undoing] = [useTask(), useTask(), useTask()];
  if (!stock) return <Pending faults={faults} sheet={sheet} />;

  const review = async (input: Input, left?: Drafts): Promise<void> =>
    setShown({ review: await call("review", { ...sheet, input }), input, left });
  const takeFile = (file: File): void => dropping.run(async () => review(await upload(file)));
  const undo = (proposal: string, isUndone: boolean): void =>
    undoing.run(async () => setSaved({ ...(await call("accept", { proposal })), isUndone }));
  return (
    <div class="split">
      <aside class="stack" aria-label="Stand und Datei">
        {saved && (
          <Notice tone="good">
            <p>
              {saved.isUndone ? "Rückgängig gemacht" : "Gespeichert"}: {saved.paths.join(", ")}
            </p>
            <button aria-disabled={undoing.isBusy} onClick={() => undo(saved.undo, !saved.isUndone)}>
              {saved.isUndone ? "Wiederherstellen" : "Rückgängig machen"}
            </button>
          </Notice>
        )}
        <Faults faults={undoing.faults} />
        <State stock={stock} sheet={sheet} />
        <FileDrop
          title={dropping.isBusy ? "Die Datei wird gelesen …" : "Download oder Arbeitsmappe hierher ziehen"}
          hint="Aus GENESIS-Online oder Excel: CSV, XLSX oder ZIP. Sie sehen erst, was sich ändern würde."
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.zip"
          onFile={takeFile}
        />
        <Faults faults={dropping.faults} sheet={sheet} />
      </aside>
      <ValueForm
        slots={stock.slots.toSorted((one, other) => Math.sign(other.missing.length) - Math.sign(one.missing.length))}
        drafts={drafts}
        onDrafts={setDrafts}
        task={typing}
        onSubmit={(typed, left) => typing.run(() => review({ typed }, left))}
      />
      {shown && (
        <ReviewDialog
          {...shown}
          sheet={sheet}
          onInput={review}
          onClose={() => setShown(undefined)}
          onSaved={(outcome) => {
            setSaved(outcome);
            if (shown.left) setDrafts(shown.left);
          }}
        />
      )}
    </div>
  );
}

function State({ stock: { slots, otherGaps, findings }, sheet }: { stock: Stock; sheet: Sheet }): JSX.Element {
  const gaps = [...slots.flatMap(({ missing }) => missing), ...otherGaps.flatMap(({ periods }) => periods)].length;
  const hasErrors = findings.some(({ severity }) => severity === "error");
  const outliers = findings.filter((each) => "confirmation" in each).length;
  return (
    <>
      {!hasErrors && (
        <Notice tone={gaps + outliers > 0 ? "warning" : "good"}>
          <p>
            <strong>
              Für den {longDay(sheet.date)}{" "}
              {gaps === 0
                ? "liegen alle Werte vor"
                : `${gaps === 1 ? "fehlt" : "fehlen"} ${counted(gaps, "Wert", "Werte")}`}
              .
            </strong>
          </p>
          {outliers > 0 && <p>Berichtigen oder bestätigen Sie, was unten auffällt. Sonst entsteht kein Preisblatt.</p>}
          {otherGaps.map(({ name, label, periods, file, line }) => (
            <p>
              {label ?? name}: {inRuns(periods)}{" "}
              {file && <PlaceLink place={{ file, ...(line && { line }) }} sheet={sheet} />}
            </p>
          ))}
          <a href={addressOf("vorschau", sheet)}>{gaps > 0 ? "Entwurf trotzdem ansehen" : "Weiter zur Vorschau"}</a>
        </Notice>
      )}
      {findings.length > 0 && <Findings faults={findings} sheet={sheet} />}
    </>
  );
}
