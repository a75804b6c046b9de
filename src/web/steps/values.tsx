/** Step 2: new values, from files, from GENESIS or typed. Each way leads to a review, and only that saves. */
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Stock } from "../../app/entry/stock.ts";
import type { Saved } from "../../server/entry.ts";
import { longDay } from "../../values/calendar-words.ts";
import { isError } from "../../values/diagnostic.ts";
import { inRuns } from "../../values/period-runs.ts";
import { useAnswer, useTask } from "../answers.ts";
import { call, upload } from "../api.ts";
import { useKept } from "../kept.ts";
import { FileDrop } from "../parts/file-drop.tsx";
import { Faults, Notice, Pending, PlaceLink } from "../parts/findings.tsx";
import { FetchForm } from "../round/fetch.tsx";
import { Concerns, ProgressBar, SharedFindings } from "../round/parts.tsx";
import { type Scope, WITHIN_MS } from "../round/scope.ts";
import { addressOf } from "../route.ts";
import { counted } from "../words.ts";
import { type Input, type Reviewed, ReviewDialog } from "./review.tsx";
import { type Drafts, ValueForm } from "./value-form.tsx";

const MOST_FILES_NAMED = 5;

export function ValuesStep({ scope }: { scope: Scope }): JSX.Element {
  const { tariffs, date, sheet } = scope;
  const { answer, faults } = useAnswer("stock", { tariffs, date, withinMs: WITHIN_MS });
  // The form stays while the tariffs are gone through anew.
  const whole = useRef<Stock>(undefined);
  if (!answer || answer.progress.done === answer.progress.total) whole.current = answer;
  const [stock, progress] = [whole.current, answer && <ProgressBar what="Geprüft" {...answer.progress} />];
  const [shown, setShown] = useState<Reviewed & { left?: Drafts | undefined }>();
  const [drafts, setDrafts] = useKept<Drafts>(`drafts ${sheet?.tariff}`, {});
  const [saved, setSaved] = useKept<(Saved & { isUndone?: boolean }) | undefined>(`saved ${sheet?.tariff}`, undefined);
  const [typing, dropping, undoing] = [useTask(), useTask(), useTask()];
  if (!stock) return progress ?? <Pending faults={faults} sheet={sheet} />;

  const review = async (input: Input, left?: Drafts): Promise<void> =>
    setShown({ review: await call("review", { tariffs, date, input }), input, left });
  const takeFiles = (...files: File[]): void =>
    dropping.run(async () => review({ dropped: await Promise.all(files.map(upload)) }));
  const undo = (proposal: string, isUndone: boolean): void =>
    undoing.run(async () => setSaved({ ...(await call("accept", { proposal })), isUndone }));
  return (
    <div class="split">
      <aside class="stack" aria-label="Stand und Datei">
        {saved && (
          <Notice tone="good">
            <p>
              {saved.isUndone ? "Rückgängig gemacht" : "Gespeichert"}:{" "}
              {saved.paths.length > MOST_FILES_NAMED ? `${saved.paths.length} Dateien` : saved.paths.join(", ")}
            </p>
            <button aria-disabled={undoing.isBusy} onClick={() => undo(saved.undo, !saved.isUndone)}>
              {saved.isUndone ? "Wiederherstellen" : "Rückgängig machen"}
            </button>
          </Notice>
        )}
        <Faults faults={undoing.faults} />
        {stock === answer ? <State stock={stock} scope={scope} /> : progress}
        <FileDrop
          title={dropping.isBusy ? "Wird gelesen …" : "Downloads oder Arbeitsmappen hierher ziehen"}
          hint="Aus GENESIS-Online oder Excel: CSV, XLSX oder ZIP, auch mehrere auf einmal. Sie sehen erst, was sich ändern würde."
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.zip"
          takesSeveral
          onFile={takeFiles}
        />
        <Faults faults={dropping.faults} sheet={sheet} />
        {stock.canFetch && <FetchForm onFetch={(token) => review({ token })} />}
      </aside>
      <ValueForm
        slots={stock.slots.toSorted((one, other) => Math.sign(other.missing.length) - Math.sign(one.missing.length))}
        scope={scope}
        drafts={drafts}
        onDrafts={setDrafts}
        task={typing}
        onSubmit={(typed, left) => typing.run(() => review({ typed }, left))}
      />
      {shown && (
        <ReviewDialog
          {...shown}
          scope={scope}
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

function State({ stock: { slots, otherGaps, findings }, scope }: { stock: Stock; scope: Scope }): JSX.Element {
  const { sheet, date } = scope;
  const gaps = [...slots.flatMap(({ missing }) => missing), ...otherGaps.flatMap(({ periods }) => periods)].length;
  const hasErrors = findings.some(isError);
  const outliers = findings.filter((each) => "confirmation" in each).length;
  return (
    <>
      {!(hasErrors && sheet) && (
        <Notice tone={gaps + outliers > 0 || hasErrors ? "warning" : "good"}>
          <p>
            <strong>
              Für den {longDay(date)}{" "}
              {gaps === 0
                ? `liegen ${hasErrors ? "die Werte der fehlerfreien Tarife" : "alle Werte"} vor`
                : `${gaps === 1 ? "fehlt" : "fehlen"} ${counted(gaps, "Wert", "Werte")}`}
              .
            </strong>
          </p>
          {outliers > 0 && <p>Berichtigen oder bestätigen Sie, was unten auffällt. Sonst entsteht kein Preisblatt.</p>}
          {otherGaps.map(({ name, label, periods, file, line, tariffs }) => (
            <div>
              {label ?? name}: {inRuns(periods)}{" "}
              {file && <PlaceLink place={{ file, ...(line && { line }) }} sheet={{ tariff: tariffs[0] ?? "", date }} />}
              <Concerns {...{ tariffs, scope }} />
            </div>
          ))}
          {sheet ? (
            <a href={addressOf("vorschau", sheet)}>{gaps > 0 ? "Entwurf trotzdem ansehen" : "Weiter zur Vorschau"}</a>
          ) : (
            gaps === 0 && <a href={addressOf("veroeffentlichen", scope)}>Weiter zum Prüfen und Veröffentlichen</a>
          )}
        </Notice>
      )}
      <SharedFindings faults={findings} scope={scope} />
    </>
  );
}
