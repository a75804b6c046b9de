/** Step 6: what would go out, what stands against it, and what is out already. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Archived } from "../../app/archive.ts";
import type { Outcome, Readiness } from "../../server/publishing.ts";
import { SECTOR_DATA, SECTORS } from "../../tariff/sector.ts";
import { longDay } from "../../values/calendar-words.ts";
import type { Diagnostic } from "../../values/diagnostic.ts";
import { nameOf } from "../../values/files.ts";
import { useAnswer, useTask } from "../answers.ts";
import { archiveAddress, call } from "../api.ts";
import type { StepProps } from "../buffers.ts";
import { Empty, Faults, Findings, Loading, Notice, Pending } from "../parts/findings.tsx";
import { Pages } from "../parts/pages.tsx";
import { addressOf, type Sheet } from "../route.ts";
import { PublishedCard } from "./published.tsx";
import { SignOff } from "./sign-off.tsx";

export function PublishStep({ sheet, buffers: { edits } }: StepProps): JSX.Element {
  const [correct, setCorrect] = useState<string>();
  const [outcome, setOutcome] = useState<Outcome>();
  const { answer, faults, isStale } = useAnswer("readiness", { ...sheet, correct });
  const unsaved = useAnswer("unsaved", { ...sheet, edits });
  if (!answer || !unsaved.answer) return <Pending faults={answer ? unsaved.faults : faults} sheet={sheet} />;

  const { obstacles, warnings, plan, archive } = answer;
  const published = correct === undefined ? answer.published : undefined;
  const pdf = published?.pdf ?? answer.pdf;
  const [file] = unsaved.answer;
  const done = (result: Outcome): void => {
    setCorrect(undefined);
    setOutcome(result);
  };
  return (
    <div class="split" aria-busy={isStale}>
      <aside class="stack" aria-label="Freigabe und Archiv">
        <section class="card stack">
          <h2>
            {correct === undefined ? "Preisblatt" : "Berichtigung"} zum {longDay(sheet.date)}
          </h2>
          {file && (
            <Notice tone="warning">
              <p>Veröffentlicht wird nur, was gespeichert ist. Speichern oder verwerfen Sie zuerst Ihre Änderungen.</p>
              <a href={addressOf("bearbeiten", sheet, { file })}>Zum Editor</a>
            </Notice>
          )}
          {outcome?.keptAs && correct === undefined && (
            <Notice tone="plain">Die bisherige Fassung liegt in {outcome.keptAs}.</Notice>
          )}
          {outcome && outcome.warnings.length > 0 && <Findings faults={outcome.warnings} />}
          {published ? (
            <PublishedCard {...{ sheet, published, obstacles }} onCorrect={setCorrect} onWithdrawn={done} />
          ) : plan ? (
            <SignOff {...{ sheet, plan, correct }} isHeld={isStale || file !== undefined} onPublished={done} />
          ) : obstacles.length > 0 ? (
            <Blocked sheet={sheet} obstacles={obstacles} />
          ) : (
            <Loading />
          )}
          {correct !== undefined && <button onClick={() => setCorrect(undefined)}>Berichtigung abbrechen</button>}
        </section>
        {warnings.length > 0 && (
          <section class="card stack">
            <h2>Hinweise, die nicht sperren</h2>
            <Findings faults={warnings} sheet={sheet} />
          </section>
        )}
        {archive.length > 0 && <ArchiveCard sheet={sheet} archive={archive} />}
      </aside>
      {pdf ? (
        <Pages pdf={pdf} title={titleOf(published, plan)} name={nameOf(published?.path ?? "vorschau.pdf")} />
      ) : (
        <Empty title="Aus den gespeicherten Dateien entsteht noch kein Preisblatt" />
      )}
    </div>
  );
}

const titleOf = (published: Readiness["published"], plan: Readiness["plan"]): string =>
  published ? "Veröffentlichte Fassung" : plan ? "So wird es veröffentlicht" : "Gespeicherter Stand";

function Blocked({ sheet, obstacles }: { sheet: Sheet; obstacles: readonly Diagnostic[] }): JSX.Element {
  const task = useTask();
  const others = obstacles.filter(({ code }) => code !== "needs-sector");
  return (
    <>
      <p>
        <strong>Noch nicht bereit:</strong> Das steht der Veröffentlichung im Weg.{" "}
        {others.length > 0 && <a href={addressOf("werte", sheet)}>Indexwerte ansehen</a>}
      </p>
      {obstacles.some(({ code }) => code === "needs-sector" || code === "sector-unclear") && (
        <fieldset class="stack">
          <legend>Was wird nach diesem Tarif geliefert?</legend>
          <p class="quiet">Davon hängt die Umsatzsteuer ab. Ihre Wahl wird als eine Zeile im Tarif gespeichert.</p>
          <div class="buttons">
            {SECTORS.map((sector) => (
              <button key={sector} onClick={() => task.run(() => call("setSector", { tariff: sheet.tariff, sector }))}>
                {SECTOR_DATA[sector].name}
              </button>
            ))}
          </div>
          <Faults faults={task.faults} sheet={sheet} />
        </fieldset>
      )}
      {others.length > 0 && <Findings faults={others} sheet={sheet} />}
      <button class="primary" aria-disabled="true">
        Veröffentlichen
      </button>
    </>
  );
}

function ArchiveCard({ sheet, archive }: { sheet: Sheet; archive: readonly Archived[] }): JSX.Element {
  return (
    <section class="card">
      <h2>Archiv</h2>
      <ul class="archive">
        {archive.map(({ path, date }) => (
          <li key={path}>
            <a href={addressOf("veroeffentlichen", { ...sheet, date })}>Preisblatt zum {longDay(date)}</a>
            {" · "}
            <a href={archiveAddress({ ...sheet, date }, path)} download={nameOf(path)}>
              PDF<span class="unseen"> zum {longDay(date)}</span>
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
