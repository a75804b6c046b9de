/** Step 6: what would go out, what stands against it, and what is out already. A single sheet shows its pages too. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { UnsavedText } from "../../app/steps/session.ts";
import type { Outcome } from "../../server/publishing.ts";
import { longDay } from "../../values/calendar-words.ts";
import { nameOf } from "../../values/files.ts";
import { useAnswer } from "../answers.ts";
import { pdfAddress } from "../api.ts";
import type { Buffers } from "../buffers.ts";
import { Empty, Findings, Notice, Pending } from "../parts/findings.tsx";
import { Pages } from "../parts/pages.tsx";
import { RoundDownloads } from "../round/downloads.tsx";
import { Panel } from "../round/panel.tsx";
import { type Scope, WITHIN_MS } from "../round/scope.ts";
import { addressOf, type Sheet } from "../route.ts";
import { counted } from "../words.ts";
import { PublishedCard, useCorrection } from "./published.tsx";

export function PublishStep({ scope, buffers: { edits } }: { scope: Scope; buffers: Buffers }): JSX.Element {
  return scope.sheet ? <OfSheet {...{ scope, edits }} sheet={scope.sheet} /> : <OfRound {...{ scope, edits }} />;
}

interface Props {
  readonly scope: Scope;
  readonly edits: readonly UnsavedText[];
}

function OfRound({ scope, edits: [unsaved] }: Props): JSX.Element {
  const { tariffs, date } = scope;
  const { answer, faults, isStale } = useAnswer("readiness", { tariffs, date, withinMs: WITHIN_MS });
  if (!answer) return <Pending faults={faults} />;
  const { published, progress } = answer;
  const isOut = published.length > 0 && progress.done === progress.total;
  return (
    <>
      <section class="card stack joint" aria-busy={isStale}>
        <h2>Preisblätter zum {longDay(date)}</h2>
        {unsaved && <Unsaved file={unsaved.path} sheet={{ tariff: tariffs[0] ?? "", date }} />}
        {isOut && (
          <Notice tone="good">
            <strong>{counted(published.length, "Preisblatt ist", "Preisblätter sind")} veröffentlicht.</strong>
          </Notice>
        )}
        <Panel scope={scope} readiness={answer} isHeld={isStale || unsaved !== undefined} />
      </section>
      {isOut && <RoundDownloads scope={scope} tariffs={published} />}
    </>
  );
}

function OfSheet({ scope, sheet, edits }: Props & { sheet: Sheet }): JSX.Element {
  const [correct, setCorrect] = useCorrection(sheet);
  const [outcome, setOutcome] = useState<Outcome>();
  const round = useAnswer("readiness", { tariffs: scope.tariffs, date: scope.date, correct });
  const files = useAnswer("sheetFiles", { ...sheet, correct });
  const unsaved = useAnswer("unsaved", { ...sheet, edits });
  if (!round.answer || !files.answer || !unsaved.answer)
    return <Pending faults={[...round.faults, ...files.faults, ...unsaved.faults]} sheet={sheet} />;

  const { overview, revised, pending } = files.answer;
  const published = correct === undefined ? files.answer.published : undefined;
  const [pdf, isStale] = [published?.pdf ?? files.answer.pdf, round.isStale || files.isStale];
  const title = published
    ? "Veröffentlichte Fassung"
    : round.answer.plan
      ? "So wird es veröffentlicht"
      : "Gespeicherter Stand";
  const [file] = unsaved.answer;
  const done = (result: Outcome): void => {
    setCorrect(undefined);
    setOutcome(result);
  };
  return (
    <div class="split" aria-busy={isStale}>
      <aside class="stack" aria-label="Freigabe und Dateien">
        <section class="card stack">
          <h2>
            {correct === undefined ? "Preisblatt" : "Berichtigung"} zum {longDay(sheet.date)}
          </h2>
          {file && <Unsaved file={file} sheet={sheet} />}
          {outcome?.keptAs && correct === undefined && (
            <Notice tone="plain">Die bisherige Fassung liegt in {outcome.keptAs}.</Notice>
          )}
          {outcome && outcome.warnings.length > 0 && <Findings faults={outcome.warnings} />}
          {published ? (
            <PublishedCard {...{ sheet, published, pending }} onCorrect={setCorrect} onWithdrawn={done} />
          ) : (
            <Panel
              {...{ scope, correct }}
              readiness={round.answer}
              isHeld={isStale || file !== undefined}
              onPublished={done}
            >
              {overview && (
                <a href={pdfAddress(overview.id, `aenderungen-${sheet.date}.pdf`)} target="_blank">
                  Änderungsübersicht öffnen
                </a>
              )}
            </Panel>
          )}
          {published && revised.length > 0 && <Findings faults={revised} sheet={sheet} />}
          {correct !== undefined && <button onClick={() => setCorrect(undefined)}>Berichtigung abbrechen</button>}
        </section>
        {published && <RoundDownloads scope={scope} tariffs={scope.tariffs} />}
      </aside>
      {pdf ? (
        <Pages pdf={pdf} title={title} name={nameOf(published?.path ?? "vorschau.pdf")} />
      ) : (
        <Empty title="Aus den gespeicherten Dateien entsteht noch kein Preisblatt" />
      )}
    </div>
  );
}

function Unsaved({ file, sheet }: { file: string; sheet: Sheet }): JSX.Element {
  return (
    <Notice tone="warning">
      <p>Veröffentlicht wird nur, was gespeichert ist. Speichern oder verwerfen Sie zuerst Ihre Änderungen.</p>
      <a href={addressOf("bearbeiten", sheet, { file })}>Zum Editor</a>
    </Notice>
  );
}
