/** Step 2: new values, from a file or typed. Both ways lead to a review, and only that saves. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Review } from "../../server/values/review.ts";
import type { Stock } from "../../server/values/slots.ts";
import { longDay } from "../../values/calendar-words.ts";
import { inRuns } from "../../values/period-runs.ts";
import { useAnswer, useTask } from "../answers.ts";
import { call, upload } from "../api.ts";
import { FileDrop } from "../parts/file-drop.tsx";
import { Faults, Findings, Loading, Notice, PlaceLink } from "../parts/findings.tsx";
import { addressOf, type Sheet } from "../route.ts";
import { counted } from "../words.ts";
import { ReviewDialog } from "./review.tsx";
import { ValueForm } from "./value-form.tsx";

export function ValuesStep({ sheet }: { sheet: Sheet }): JSX.Element {
  const { answer: stock, faults } = useAnswer("stock", sheet);
  const [review, setReview] = useState<Review & { name?: string }>();
  const [saved, setSaved] = useState<readonly string[]>();
  const [round, setRound] = useState(0);
  const [typing, dropping] = [useTask(), useTask()];
  if (!stock) return faults.length > 0 ? <Faults faults={faults} sheet={sheet} /> : <Loading />;

  const takeFile = (file: File): void =>
    dropping.run(async () => {
      setReview({ ...(await call("review", { ...sheet, input: await upload(file) })), name: file.name });
    });
  return (
    <div class="split">
      <aside class="stack" aria-label="Stand und Datei">
        {saved && <Notice tone="good">Gespeichert: {saved.join(", ")}</Notice>}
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
        key={round}
        task={typing}
        onSubmit={(typed) => typing.run(async () => setReview(await call("review", { ...sheet, input: { typed } })))}
      />
      {review && (
        <ReviewDialog
          review={review}
          name={review.name}
          sheet={sheet}
          onClose={() => setReview(undefined)}
          onSaved={(paths) => {
            setSaved(paths);
            if (review.name === undefined) setRound(round + 1);
          }}
        />
      )}
    </div>
  );
}

function State({ stock: { slots, otherGaps, findings }, sheet }: { stock: Stock; sheet: Sheet }): JSX.Element {
  const gaps = [...slots.flatMap(({ missing }) => missing), ...otherGaps.flatMap(({ periods }) => periods)].length;
  const hasErrors = findings.some(({ severity }) => severity === "error");
  return (
    <>
      {!hasErrors && (
        <Notice tone={gaps > 0 ? "warning" : "good"}>
          <p>
            <strong>
              Für den {longDay(sheet.date)}{" "}
              {gaps === 0
                ? "liegen alle Werte vor"
                : `${gaps === 1 ? "fehlt" : "fehlen"} ${counted(gaps, "Wert", "Werte")}`}
              .
            </strong>
          </p>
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
