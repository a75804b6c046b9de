/** Step 6: the final PDF goes to the archive, if nothing stands against it. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Archived } from "../../app/archive.ts";
import { longDay } from "../../values/calendar-words.ts";
import { nameOf } from "../../values/files.ts";
import { useAnswer, useTask } from "../answers.ts";
import { archiveAddress, call } from "../api.ts";
import type { Buffers } from "../buffers.ts";
import { Dialog } from "../parts/dialog.tsx";
import { Empty, Faults, Findings, Loading, Notice } from "../parts/findings.tsx";
import { Pages } from "../parts/pages.tsx";
import { addressOf, type Sheet } from "../route.ts";

export function PublishStep({ sheet, buffers: { edits } }: { sheet: Sheet; buffers: Buffers }): JSX.Element {
  const { answer, faults, isStale } = useAnswer("readiness", sheet);
  const edited = useAnswer("preview", { ...sheet, edits });
  const task = useTask();
  const [toReplace, setToReplace] = useState<{ pdf: string; replaces: string }>();
  const [keptAs, setKeptAs] = useState<string>();
  if (!answer || !edited.answer) {
    const refusal = answer ? edited.faults : faults;
    return refusal.length > 0 ? <Faults faults={refusal} sheet={sheet} /> : <Loading />;
  }

  const { pdf, obstacles, warnings, target, archive } = answer;
  const hasUnsaved = edits.length > 0 && edited.answer.pdf?.id !== pdf?.id;
  const isPublished = pdf !== undefined && target?.version === pdf.id;
  const isBlocked = obstacles.length > 0 || hasUnsaved;
  const publish = (request: { pdf: string; replaces?: string }): void => {
    setToReplace(undefined);
    task.run(async () => setKeptAs((await call("publish", { ...sheet, ...request })).keptAs));
  };
  const start = (): void => {
    if (!pdf || isBlocked) return;
    if (target?.version) setToReplace({ pdf: pdf.id, replaces: target.version });
    else publish({ pdf: pdf.id });
  };
  return (
    <div class="split" aria-busy={isStale}>
      <aside class="stack" aria-label="Freigabe und Archiv">
        <section class="card stack">
          <h2>Preisblatt zum {longDay(sheet.date)}</h2>
          {hasUnsaved && (
            <Notice tone="warning">
              <p>Veröffentlicht wird nur, was gespeichert ist. Speichern oder verwerfen Sie zuerst Ihre Änderungen.</p>
              <a href={addressOf("bearbeiten", sheet, edits[0] && { file: edits[0].path })}>Zum Editor</a>
            </Notice>
          )}
          {isPublished ? (
            <>
              <Notice tone="good">
                <p>
                  <strong>Veröffentlicht</strong> als {target.path}
                </p>
                {keptAs && <p>Die ersetzte Fassung liegt in {keptAs}.</p>}
              </Notice>
              <a class="button primary" href={archiveAddress(target.path)} download={nameOf(target.path)}>
                PDF herunterladen
              </a>
            </>
          ) : (
            <>
              {obstacles.length > 0 ? (
                <>
                  <p>
                    <strong>Noch nicht bereit:</strong> Fehler und vorläufige Werte verhindern die Veröffentlichung.{" "}
                    <a href={addressOf("werte", sheet)}>Indexwerte ansehen</a>
                  </p>
                  <Findings faults={obstacles} sheet={sheet} />
                </>
              ) : target?.version ? (
                <Notice tone="warning">
                  <p>Für diesen Tag ist schon eine andere Fassung veröffentlicht.</p>
                  <a href={addressOf("vergleich", sheet)}>Unterschiede ansehen</a>
                </Notice>
              ) : (
                !hasUnsaved && (
                  <Notice tone="good">
                    <p>
                      <strong>Bereit:</strong> keine Fehler, keine vorläufigen Werte.
                    </p>
                    <p>Das PDF kommt als {target?.path} in Ihren Ordner.</p>
                  </Notice>
                )
              )}
              <Faults faults={task.faults} sheet={sheet} />
              <button class="primary" aria-disabled={isBlocked || task.isBusy} onClick={start}>
                {target?.version ? "Veröffentlichte Fassung ersetzen …" : "Veröffentlichen"}
              </button>
            </>
          )}
        </section>
        {warnings.length > 0 && (
          <section class="card stack">
            <h2>Hinweise, die nicht sperren</h2>
            <Findings faults={warnings} sheet={sheet} />
          </section>
        )}
        {archive.length > 0 && <Archive archive={archive} />}
      </aside>
      {pdf ? (
        <Pages pdf={pdf} title="Gespeicherter Stand" name={nameOf(target?.path ?? "preisblatt.pdf")} />
      ) : (
        <Empty title="Aus den gespeicherten Dateien entsteht noch kein Preisblatt" />
      )}
      {toReplace && (
        <Dialog
          title="Veröffentlichte Fassung ersetzen?"
          onClose={() => setToReplace(undefined)}
          actions={
            <button class="danger" onClick={() => publish(toReplace)}>
              Ersetzen
            </button>
          }
        >
          <p>
            Kunden haben {target?.path} vielleicht schon erhalten. Die bisherige Datei bleibt im Ordner archive/replaced
            erhalten.
          </p>
        </Dialog>
      )}
    </div>
  );
}

function Archive({ archive }: { archive: readonly Archived[] }): JSX.Element {
  return (
    <section class="card">
      <h2>Archiv</h2>
      <ul class="archive">
        {archive.map(({ path, date }) => (
          <li key={path}>
            <a href={archiveAddress(path)} download={nameOf(path)}>
              Preisblatt zum {longDay(date)}
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
