/** Step 1: all tariffs, the one that is due next first. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Overview, TariffSummary } from "../../app/steps/overview.ts";
import { longDay, shortDay } from "../../values/calendar-words.ts";
import { type Day, daysBetween } from "../../values/day.ts";
import { inRuns } from "../../values/period-runs.ts";
import type { Followed } from "../answers.ts";
import { Empty, Faults, Findings, Loading } from "../parts/findings.tsx";
import { addressOf } from "../route.ts";
import { counted } from "../words.ts";

const SEARCH_FROM = 8;

export function OverviewStep({ answer, faults }: Followed<Overview>): JSX.Element {
  const [search, setSearch] = useState("");
  const dayOf = ({ due }: TariffSummary): string => due ?? "none";
  const found = answer?.tariffs
    .filter(({ title, subtitle, supplier, path }) =>
      [title, subtitle, supplier, path].join(" ").toLowerCase().includes(search.trim().toLowerCase()),
    )
    .sort((one, other) => dayOf(one).localeCompare(dayOf(other)));
  return (
    <>
      <div class="sheet-bar">
        <div class="titles">
          <h1>Ihre Tarife</h1>
          <p class="quiet">{answer && `Ordner ${answer.folder}`}</p>
        </div>
        {answer && answer.tariffs.length >= SEARCH_FROM && (
          <label class="inline">
            Suchen
            <input type="search" value={search} onInput={({ currentTarget }) => setSearch(currentTarget.value)} />
          </label>
        )}
      </div>
      <Faults faults={faults} />
      {!answer && faults.length === 0 && <Loading />}
      {answer?.tariffs.length === 0 ? (
        <Empty title="In diesem Ordner liegt noch kein Tarif">
          <p>
            Legen Sie eine Tarifdatei (.yaml) hinein, oder lassen Sie mit <code>preisblatt init</code> eine anlegen. Sie
            erscheint dann von selbst hier.
          </p>
        </Empty>
      ) : (
        found?.length === 0 && <Empty title="Kein Tarif passt zu dieser Suche" />
      )}
      <div class="stack">
        {answer && found?.map((tariff) => <TariffCard key={tariff.path} tariff={tariff} today={answer.today} />)}
      </div>
    </>
  );
}

function TariffCard({ tariff, today }: { tariff: TariffSummary; today: Day }): JSX.Element {
  const { path, title, subtitle, supplier, due, missing, errors, lastPublished } = tariff;
  const sheet = { tariff: path, date: due ?? today };
  const gaps = missing.flatMap(({ periods }) => periods).length;
  const [step, action] =
    errors.length > 0
      ? (["bearbeiten", "Fehler beheben"] as const)
      : gaps > 0
        ? (["werte", "Werte ergänzen"] as const)
        : (["vorschau", "Vorschau öffnen"] as const);
  return (
    <article class="card tariff">
      <div>
        <h2>{title}</h2>
        <p>{[subtitle, supplier].filter(Boolean).join(" · ")}</p>
        <p class="place">{path}</p>
      </div>
      <dl>
        <dt>Nächstes Preisblatt</dt>
        <dd>
          {due ? longDay(due) : errors.length > 0 ? "unbekannt" : "keines vorgesehen"}
          {due && <DueIn days={daysBetween(today, due)} />}
        </dd>
        <dt>Zuletzt veröffentlicht</dt>
        <dd>
          {lastPublished ? (
            <a href={addressOf("veroeffentlichen", { tariff: path, date: lastPublished.date })}>
              Preisblatt zum {shortDay(lastPublished.date)}
            </a>
          ) : (
            "noch nichts"
          )}
        </dd>
      </dl>
      <div class="state">
        {errors.length > 0 ? (
          <Findings faults={errors.slice(0, 1)} sheet={sheet} />
        ) : gaps > 0 ? (
          <>
            <span class="badge warning">{counted(gaps, "Wert fehlt", "Werte fehlen")}</span>
            <ul>
              {missing.map(({ name, label, periods }) => (
                <li>
                  {label ?? name}: <span class="quiet">{inRuns(periods)}</span>
                </li>
              ))}
            </ul>
          </>
        ) : (
          <span class="badge good">Alle Werte liegen vor</span>
        )}
      </div>
      <a class="button" href={addressOf(step, sheet)}>
        {action}
        <span class="unseen">: {subtitle ?? title}</span>
      </a>
    </article>
  );
}

function DueIn({ days }: { days: number }): JSX.Element {
  const span = counted(Math.abs(days), "Tag", "Tagen");
  return (
    <div>
      {days > 0 ? (
        <span class="quiet">fällig in {span}</span>
      ) : (
        <span class="badge error">{days === 0 ? "heute fällig" : `überfällig seit ${span}`}</span>
      )}
    </div>
  );
}
