/** Step 4: the text or the tariff on one side, and the pages that follow it on the other. */
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Sources } from "../../server/editing.ts";
import type { KeptPdf } from "../../app/steps/session.ts";
import { nameOf } from "../../values/files.ts";
import { useAnswer, useTask } from "../answers.ts";
import { call } from "../api.ts";
import { isEdited, type StepProps } from "../buffers.ts";
import { Editor } from "../editor/editor.tsx";
import { useListener } from "../listen.ts";
import { Empty, Faults, Findings, Loading, Notice, Pending } from "../parts/findings.tsx";
import { Pages } from "../parts/pages.tsx";
import { addressOf } from "../route.ts";
import { Conflict } from "./conflict.tsx";

/** A pause in typing, after which the preview is made. The list of files and ids can wait longer. */
const PREVIEW_PAUSE_MS = 50;
const SOURCES_PAUSE_MS = 1000;

export function EditStep({ sheet, buffers, place }: StepProps): JSX.Element {
  const request = { ...sheet, edits: buffers.edits };
  const sources = useSteadySources(useAnswer("sources", request, SOURCES_PAUSE_MS).answer);
  const preview = useAnswer("preview", request, PREVIEW_PAUSE_MS);
  const lastPdf = useRef<KeptPdf>(undefined);
  lastPdf.current = preview.answer?.pdf ?? lastPdf.current;
  const findings = preview.answer?.findings ?? preview.faults;

  const first = useRef<string>(undefined);
  first.current ??= sources && (sources.files[0]?.path ?? sheet.tariff);
  const path = place?.file ?? first.current;
  const buffer = path === undefined ? undefined : buffers.get(path);
  const task = useTask();
  const opened = useAnswer("readText", { path: path ?? sheet.tariff });
  useLayoutEffect(() => {
    if (opened.answer && !opened.isStale) buffers.open(opened.answer);
  }, [opened.answer]);
  const save = (): void => {
    if (buffer && isEdited(buffer)) task.run(() => buffers.save(buffer));
  };
  useSaveKey(save);
  const adopt = (): void =>
    task.run(async () => {
      location.hash = addressOf("bearbeiten", sheet, { file: (await call("adoptTemplate", sheet)).path });
    });

  if (!sources) return <Pending faults={preview.faults} />;
  const isListed = path === undefined || sources.files.some((file) => file.path === path);
  const canSave = buffer !== undefined && isEdited(buffer);
  return (
    <div class="split even">
      <section class="card editing" aria-label="Editor">
        <nav class="tabs" aria-label="Dateien">
          {[...sources.files, ...(isListed ? [] : [{ path, role: "Datei" }])].map((file) => (
            <a
              key={file.path}
              href={addressOf("bearbeiten", sheet, { file: file.path })}
              aria-current={file.path === path ? "page" : undefined}
              title={file.path}
            >
              {file.role}{" "}
              {buffers.edits.some((edit) => edit.path === file.path) && (
                <span role="img" aria-label="geändert">
                  •
                </span>
              )}
              <small>{nameOf(file.path)}</small>
            </a>
          ))}
        </nav>
        {!buffer?.theirs && sources.usesBuiltIn && !sources.files.some(({ role }) => role === "Text") && (
          <Notice tone="plain">
            <p>Der Text kommt aus der eingebauten Vorlage. Um ihn zu ändern, braucht der Tarif eine eigene Kopie.</p>
            <button onClick={adopt}>Eigene Vorlage anlegen</button>
          </Notice>
        )}
        {buffer?.theirs && <Conflict buffer={buffer} theirs={buffer.theirs} buffers={buffers} />}
        <Faults faults={[...opened.faults, ...task.faults.filter(({ code }) => code !== "changed-meanwhile")]} />
        {buffer && (
          <Editor
            key={buffer.base.path}
            path={buffer.base.path}
            version={buffer.base.version}
            text={buffer.text}
            place={place}
            vocabulary={sources.vocabulary}
            findings={preview.isStale ? undefined : findings}
            onType={(text) => buffers.type(buffer.base.path, text)}
          />
        )}
        {findings.length > 0 && (
          <div class="editor-findings" tabIndex={0} role="group" aria-label="Prüfung">
            <Findings faults={findings} sheet={sheet} />
          </div>
        )}
        <div class="actions">
          <span class="quiet" role="status">
            {canSave ? "Nicht gespeichert" : "Gespeichert"}
            <span class="keys"> · Strg+Leertaste macht Vorschläge</span>
          </span>
          <button aria-disabled={!canSave} onClick={() => buffer && buffers.rebase(buffer.theirs ?? buffer.base)}>
            Verwerfen
          </button>
          <button class="primary" aria-disabled={!canSave || task.isBusy} onClick={save}>
            Speichern
          </button>
        </div>
      </section>
      {lastPdf.current ? (
        <Pages
          pdf={lastPdf.current}
          title="Vorschau"
          name="vorschau.pdf"
          outdated={preview.answer?.pdf ? undefined : "Stand vor dem Fehler"}
        />
      ) : findings.length > 0 ? (
        <Empty title="Noch keine Vorschau">
          <p>Sie erscheint, sobald die Fehler unter dem Editor behoben sind.</p>
        </Empty>
      ) : (
        <Loading />
      )}
    </div>
  );
}

/** Wherever the focus is, since the browser would offer to save the web page instead. */
function useSaveKey(save: () => void): void {
  useListener(["keydown"], (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key !== "s") return;
    event.preventDefault();
    save();
  });
}

/** A slip in the tariff hides its files and ids from the server for a moment. They should not flicker away. */
function useSteadySources(answer: Sources | undefined): Sources | undefined {
  const steady = useRef(answer);
  if (answer && (answer.isWhole || !steady.current?.isWhole)) steady.current = answer;
  else if (answer && steady.current) {
    const { files } = steady.current;
    const more = answer.files.filter(({ path }) => !files.some((file) => file.path === path));
    steady.current = { ...steady.current, files: [...files, ...more] };
  }
  return steady.current;
}
