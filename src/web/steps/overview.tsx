/** Step 1: all tariffs, and how far the round of a day is. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Overview } from "../../app/round/overview.ts";
import { longDay } from "../../values/calendar-words.ts";
import { useAnswer } from "../answers.ts";
import { DateField } from "../parts/date-field.tsx";
import { Faults } from "../parts/findings.tsx";
import { ProgressBar } from "../round/parts.tsx";
import { type Round, WITHIN_MS } from "../round/scope.ts";
import { RoundTable, type Row, STATES } from "../round/table.tsx";
import { addressOf, changeDate } from "../route.ts";
import { Ways } from "../start/ways.tsx";
import { counted } from "../words.ts";

export function OverviewStep(props: { overview: Overview; round: Round; isStarting: boolean }): JSX.Element {
  const { overview, round, isStarting } = props;
  const [search, setSearch] = useState("");
  const { tariffs, date } = round;
  const { answer, faults, isStale } = useAnswer("standings", { tariffs, date, withinMs: WITHIN_MS });
  const standings = new Map(answer?.date === date ? answer.standings.map((each) => [each.path, each]) : []);
  const rows = (isStarting ? [] : overview.tariffs).map((summary): Row => {
    const { path } = summary;
    const isChosen = tariffs.includes(path);
    return { ...summary, name: round.nameOf(path), isChosen, standing: isChosen ? standings.get(path) : undefined };
  });
  const found = rows.filter(({ title, subtitle, supplier, path, standing }) =>
    [title, subtitle, supplier, path, standing && STATES[standing.state].name]
      .join(" ")
      .toLowerCase()
      .includes(search.trim().toLowerCase()),
  );
  return (
    <>
      <div class="sheet-bar">
        <div class="titles">
          <h1>{rows.length > 0 ? "Ihre Tarife" : "Wie möchten Sie beginnen?"}</h1>
          <p class="quiet">Ordner {overview.folder}</p>
        </div>
        {rows.length > 1 && (
          <label class="inline">
            Suchen
            <input type="search" value={search} onInput={({ currentTarget }) => setSearch(currentTarget.value)} />
          </label>
        )}
        {rows.length > 0 && <DateField label="Preise gültig ab" date={date} onPick={changeDate} />}
        {rows.length > 0 && (
          <a class="button" href={addressOf("neu", { date })}>
            Neuer Tarif
          </a>
        )}
      </div>
      <Faults faults={faults} />
      {rows.length === 0 ? (
        <Ways tariffs={overview.tariffs} round={round} />
      ) : (
        <section class="card stack" aria-busy={isStale}>
          <Summary rows={rows} round={round} />
          {answer && <ProgressBar what="Geprüft" {...answer.progress} />}
          {found.length > 0 ? (
            <RoundTable rows={found} round={round} today={overview.today} />
          ) : (
            <p>Kein Tarif passt zu dieser Suche.</p>
          )}
        </section>
      )}
    </>
  );
}

function Summary({ rows, round }: { rows: readonly Row[]; round: Round }): JSX.Element {
  const counts = Object.entries(STATES)
    .map(([state, shown]) => ({
      ...shown,
      state,
      count: rows.filter(({ standing }) => standing?.state === state).length,
    }))
    .filter(({ count }) => count > 0);
  const [step, action] = counts.some((each) => each.step === "werte")
    ? (["werte", "Werte ergänzen"] as const)
    : ([
        "veroeffentlichen",
        counts.every(({ state }) => state === "published") ? "Dateien herunterladen" : "Prüfen und veröffentlichen",
      ] as const);
  return (
    <div class="sheet-bar">
      <div class="titles">
        <h2>
          Runde zum {longDay(round.date)}: {counted(round.tariffs.length, "Tarif", "Tarife")}
        </h2>
        <p class="buttons" role="status">
          {counts.map(({ name, tone, count }) => (
            <span class={`badge ${tone}`}>
              {name}: {count}
            </span>
          ))}
          {round.tariffs.length === 0 && "Wählen Sie einen anderen Tag, oder haken Sie Tarife an."}
        </p>
      </div>
      {counts.length > 0 && (
        <a class="button primary" href={addressOf(step, round.sheet ?? round)}>
          {action}
        </a>
      )}
    </div>
  );
}
