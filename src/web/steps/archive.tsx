/** Step 7: every version of a tariff's sheets, with who approved it. The one in force can be corrected or withdrawn. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ArchivedDay, Version } from "../../app/round/versions.ts";
import type { Outcome } from "../../server/publishing.ts";
import { longDay } from "../../values/calendar-words.ts";
import { nameOf } from "../../values/files.ts";
import { useAnswer, useTask } from "../answers.ts";
import { archiveAddress, call } from "../api.ts";
import { Empty, Faults, Findings, Pending } from "../parts/findings.tsx";
import { NO_LOGIN, STEP_WORDS } from "../round/approval.tsx";
import { ALPHABET, type Scope } from "../round/scope.ts";
import { addressOf, type Sheet } from "../route.ts";
import { moment } from "../words.ts";
import { Amend, useCorrection } from "./published.tsx";

const STATES = { published: "Veröffentlicht", replaced: "Ersetzt", withdrawn: "Zurückgezogen" };

export function ArchiveStep({ scope, all }: { scope: Scope; all: readonly string[] }): JSX.Element {
  const [{ date }, [tariff = ""]] = [scope, [...scope.tariffs, ...all]];
  const { answer, faults, isStale } = useAnswer("archive", { tariff });
  const [outcome, setOutcome] = useState<Outcome>();
  const named = all.toSorted((one, other) => ALPHABET.compare(scope.nameOf(one), scope.nameOf(other)));
  return (
    <>
      <div class="sheet-bar joint">
        <h1 class="titles">Archiv</h1>
        <label class="inline">
          Tarif
          <select
            value={tariff}
            onChange={({ currentTarget }) =>
              location.replace(addressOf("archiv", { tariff: currentTarget.value, date }))
            }
          >
            {named.map((path) => (
              <option value={path}>{scope.nameOf(path)}</option>
            ))}
          </select>
        </label>
      </div>
      {outcome && outcome.warnings.length > 0 && <Findings faults={outcome.warnings} />}
      {answer?.tariff !== tariff ? (
        <Pending faults={faults} sheet={{ tariff, date }} />
      ) : (
        <div class="stack joint" aria-busy={isStale}>
          {answer.days.length === 0 && <Empty title="Von diesem Tarif ist noch nichts veröffentlicht" />}
          {answer.days.map((day) => (
            <DayCard key={day.date} day={day} sheet={{ tariff, date: day.date }} onWithdrawn={setOutcome} />
          ))}
          <Rule isFourEyes={answer.isFourEyes} />
        </div>
      )}
    </>
  );
}

function DayCard({
  day,
  sheet,
  onWithdrawn,
}: {
  day: ArchivedDay;
  sheet: Sheet;
  onWithdrawn: (outcome: Outcome) => void;
}): JSX.Element {
  const [{ versions, steps }, address] = [day, addressOf("veroeffentlichen", sheet)];
  const [, setCorrect] = useCorrection(sheet);
  const title = `Preisblatt zum ${longDay(day.date)}`;
  const notes = steps.flatMap(({ act, ...step }) => (act === "published" ? [] : { act, ...step }));
  const isOpen = steps.length > 0 && steps.at(-1)?.act !== "published";
  const correct = (reason: string): void => {
    setCorrect(reason);
    location.assign(address);
  };
  return (
    <section class="card stack" aria-label={title}>
      <h2>
        <a href={address}>{title}</a> {isOpen && <span class="badge warning">In der Freigabe</span>}
      </h2>
      {versions.map((version) => (
        <div class="version" key={version.path}>
          <span class={`badge ${version.state === "published" ? "good" : ""}`}>{STATES[version.state]}</span>
          <Facts version={version} sheet={sheet} />
          {version.state === "published" && (
            <Amend {...{ sheet, onWithdrawn }} pdf={version.sha256} onCorrect={correct} />
          )}
        </div>
      ))}
      {notes.length > 0 && (
        <details open={isOpen}>
          <summary>Verlauf der Freigabe</summary>
          {notes.map(({ act, by, user, time, remark, correction }) => (
            <p>
              <span class="quiet">{moment(time)}</span> {correction && "Berichtigung: "}
              {STEP_WORDS[act]} von {by} {user && <small>(Konto {user})</small>} {remark && `„${remark}“`}
            </p>
          ))}
        </details>
      )}
    </section>
  );
}

function Facts({
  version: { path, sha256, overview, log, withdrawal },
  sheet,
}: {
  version: Version;
  sheet: Sheet;
}): JSX.Element {
  const link = (file: string, text: string): JSX.Element => (
    <a href={archiveAddress(sheet, file)} download={nameOf(file)}>
      {text}
    </a>
  );
  return (
    <div>
      <p>
        {log ? `Veröffentlicht am ${moment(log.time)}` : "Ohne Vermerk ins Archiv gelegt"}
        {log?.user && <small> (Konto {log.user})</small>}
        {log?.requested_by && `, vorgelegt von ${log.requested_by}`}
        {log?.approved_by && `, freigegeben von ${log.approved_by}`}
      </p>
      {log?.correction && <p>Berichtigte Fassung: „{log.correction}“</p>}
      {withdrawal && (
        <p>{`Zurückgezogen am ${moment(withdrawal.time)} von ${[withdrawal.requested_by, withdrawal.approved_by].filter(Boolean).join(" und ")}: „${withdrawal.reason}“`}</p>
      )}
      {log && log.sha256 !== sha256 && <p class="badge error">Die Datei wurde seither verändert</p>}
      <p class="buttons">
        {link(path, "PDF")} {overview && link(overview, "Änderungsübersicht")}
      </p>
    </div>
  );
}

function Rule({ isFourEyes }: { isFourEyes: boolean }): JSX.Element {
  const task = useTask();
  const submit = (event: Event): void => {
    event.preventDefault();
    task.run(() => call("requireFourEyes", {}));
  };
  return (
    <form class="card stack" onSubmit={submit}>
      <h2>Das Vier-Augen-Prinzip {isFourEyes ? "gilt" : "ist nicht eingeschaltet"}</h2>
      <p>Mit ihm braucht jedes Preisblatt zwei Personen: Eine bittet um die Freigabe, die andere erteilt sie.</p>
      <p class="quiet">{NO_LOGIN}</p>
      {!isFourEyes && (
        <p class="buttons">
          <label class="inline">
            <input type="checkbox" required />
            Es soll für alle in diesem Ordner gelten. Auf dieser Seite lässt es sich nicht wieder abschalten.
          </label>
          <button>Einschalten</button>
        </p>
      )}
      <Faults faults={task.faults} />
    </form>
  );
}
