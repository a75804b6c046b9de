/** Step 4: forms, wording or files on one side, and the pages that follow them on the other. */
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { FileRole, Sources } from "../../app/form/sources.ts";
import type { KeptPdf } from "../../app/steps/session.ts";
import { useAnswer, useTask } from "../answers.ts";
import type { Buffer, Buffers, StepProps } from "../buffers.ts";
import { useChanges } from "../forms/changes.tsx";
import { FormPart } from "../forms/form.tsx";
import { useKept } from "../kept.ts";
import { useListener } from "../listen.ts";
import { Empty, Faults, Findings, Loading, Pending } from "../parts/findings.tsx";
import { HelpLink } from "../parts/help.tsx";
import { Pages } from "../parts/pages.tsx";
import { addressOf } from "../route.ts";
import { useSaves } from "../saves.ts";
import { Conflict } from "./conflict.tsx";
import { FilesPart } from "./edit-files.tsx";
import type { PartProps } from "./edit-part.ts";
import { goToText, isWording, WordingPart } from "./edit-wording.tsx";

/** A pause in typing, after which the preview is made. The list of files and ids can wait longer. */
const PREVIEW_PAUSE_MS = 50;
const SOURCES_PAUSE_MS = 1000;

const PARTS = {
  Tarif: (props: PartProps) => <FormPart {...props} part="tariff" />,
  Wortlaut: WordingPart,
  Aussehen: (props: PartProps) => <FormPart {...props} part="style" />,
  Dateien: FilesPart,
};
type PartName = keyof typeof PARTS;
const FORM_OF: Partial<Record<FileRole, PartName>> = {
  Tarif: "Tarif",
  Tarifteil: "Tarif",
  Hausstil: "Aussehen",
  Text: "Wortlaut",
  Baustein: "Wortlaut",
};

export function EditStep({ sheet, buffers, place }: StepProps): JSX.Element {
  const request = { ...sheet, edits: buffers.edits };
  const sources = useSteadySources(useAnswer("sources", request, SOURCES_PAUSE_MS).answer);
  const preview = useAnswer("preview", request, PREVIEW_PAUSE_MS);
  const lastPdf = useRef<KeptPdf>(undefined);
  lastPdf.current = preview.answer?.pdf ?? lastPdf.current;
  const findings = preview.answer?.findings ?? preview.faults;

  const [part, setPart] = useKept<PartName>("part", "Tarif");
  // A finding's link leads to its field, unless the user works in the files anyway.
  const role = sources?.files.find(({ path }) => path === place?.file)?.role;
  const form = place?.line && part !== "Dateien" ? FORM_OF[role ?? "Datei"] : undefined;
  const fitting = place && sources && (part === "Wortlaut" && isWording(place) ? part : (form ?? "Dateien"));
  useLayoutEffect(() => (fitting === part ? undefined : fitting && setPart(fitting)), [place, !sources]);
  const choose = (name: PartName): void => {
    setPart(name);
    location.hash = addressOf("bearbeiten", sheet);
  };

  const [task, undoing, saves] = [useTask(), useTask(), useSaves(sheet.tariff)];
  const paths = new Set([...(sources?.files ?? []).map(({ path }) => path), place?.file]);
  // Other tariffs' unsaved texts stay as they are. A new file may not be among the sources yet.
  const editedIn = (all: Buffers): Buffer[] =>
    all.edits.flatMap(({ path }) => all.get(path) ?? []).filter(({ base }) => paths.has(base.path) || !base.version);
  const [edited, changes] = [editedIn(buffers), useChanges(sheet, buffers)];
  const save = (): void =>
    task.run(async () => {
      const texts = editedIn(await changes.settled());
      if (texts.length > 0) saves.add(await buffers.save(texts));
    });
  useSaveKey(save);
  const discard = (): void =>
    void changes.settled().then((all) => editedIn(all).forEach(({ base, theirs }) => all.rebase(theirs ?? base)));

  if (!sources) return <Pending faults={preview.faults} />;
  const Part = PARTS[part];
  return (
    <div class="split even">
      <section class="card editing" aria-label="Editor">
        <nav class="tabs" aria-label="Teile">
          {(Object.keys(PARTS) as PartName[]).map((name) => (
            <button aria-current={name === part ? "page" : undefined} onClick={() => choose(name)}>
              {name}
            </button>
          ))}
          {(part === "Wortlaut" || part === "Aussehen") && <HelpLink topic="wortlaut">Anleitung</HelpLink>}
        </nav>
        {edited.map((each) => each.theirs && <Conflict buffer={each} theirs={each.theirs} buffers={buffers} />)}
        <Faults faults={task.faults.filter(({ code }) => code !== "changed-meanwhile")} />
        <Faults faults={undoing.faults} />
        <Part
          {...{ sheet, buffers, place, sources, changes, saves }}
          showFile={() => setPart("Dateien")}
          findings={preview.isStale ? undefined : findings}
        />
        {changes.dialog}
        {findings.length > 0 && part !== "Tarif" && part !== "Aussehen" && (
          <div class="editor-findings" tabIndex={0} role="group" aria-label="Prüfung">
            <Findings faults={findings} sheet={sheet} />
          </div>
        )}
        <div class="actions">
          <span class="quiet" role="status">
            {edited.length > 0 ? "Nicht gespeichert" : "Gespeichert"}
            {part === "Dateien" && <span class="keys"> · Strg+Leertaste macht Vorschläge</span>}
          </span>
          {edited.length === 0 && saves.redo && (
            <button onClick={() => saves.redo && undoing.run(saves.redo)}>Wiederherstellen</button>
          )}
          {edited.length === 0 && saves.undo ? (
            <button key="undo" onClick={() => saves.undo && undoing.run(saves.undo)}>
              Rückgängig machen
            </button>
          ) : (
            <button key="discard" aria-disabled={edited.length === 0} onClick={discard}>
              Verwerfen
            </button>
          )}
          <button class="primary" aria-disabled={edited.length === 0 || task.isBusy} onClick={save}>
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
          onPoint={
            part === "Wortlaut" || part === "Dateien" ? (page, down) => goToText(request, page, down) : undefined
          }
        />
      ) : findings.length > 0 ? (
        <Empty title="Noch keine Vorschau">
          <p>Sie erscheint, sobald die Fehler behoben sind. Vielleicht fehlen nur Werte.</p>
          <a class="button" href={addressOf("werte", sheet)}>
            Indexwerte ansehen
          </a>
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
