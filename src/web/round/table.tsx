/** Each tariff in a row: whether it is in the round, where its sheet stands, and how its prices move. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { TariffSummary } from "../../app/round/overview.ts";
import type { Move, Standing, State } from "../../app/round/standing.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { type Day, daysBetween } from "../../values/day.ts";
import { inRuns } from "../../values/period-runs.ts";
import { PlaceLink } from "../parts/findings.tsx";
import { addressOf, type Step } from "../route.ts";
import { counted, signed } from "../words.ts";
import { ALPHABET, type Round } from "./scope.ts";

/** In the order of the work. `step` is where it goes on. */
export const STATES: Readonly<Record<State, { name: string; tone: string; step: Step }>> = {
  faulty: { name: "Gesperrt", tone: "error", step: "veroeffentlichen" },
  missing: { name: "Werte fehlen", tone: "warning", step: "werte" },
  doubtful: { name: "Wert zweifelhaft", tone: "warning", step: "werte" },
  returned: { name: "Zurückgegeben", tone: "warning", step: "veroeffentlichen" },
  "to-approve": { name: "Freizugeben", tone: "", step: "veroeffentlichen" },
  requested: { name: "Freigabe erbeten", tone: "", step: "veroeffentlichen" },
  approved: { name: "Freigegeben", tone: "good", step: "veroeffentlichen" },
  ready: { name: "Bereit", tone: "good", step: "veroeffentlichen" },
  published: { name: "Veröffentlicht", tone: "good", step: "veroeffentlichen" },
};

export interface Row extends TariffSummary {
  readonly name: string;
  readonly isChosen: boolean;
  /** Absent outside the round, and until it is worked out. */
  readonly standing: Standing | undefined;
}

const MOST_MOVES_SHOWN = 2;

/** Only for putting in order. */
const sizeOf = ({ percent }: Move): number => Math.abs(Number(percent ?? 0));
const largestMoveOf = ({ standing }: Row): number => Math.max(-1, ...(standing?.moves ?? []).map(sizeOf));
const rankOf = ({ standing }: Row): number => [...Object.keys(STATES), undefined].indexOf(standing?.state);

const ORDERS = {
  Tarif: (one, other) => ALPHABET.compare(one.name, other.name),
  Stand: (one, other) => rankOf(one) - rankOf(other),
  Nettopreise: (one, other) => largestMoveOf(other) - largestMoveOf(one),
  "Nächstes Preisblatt": (one, other) => (one.due ?? "none").localeCompare(other.due ?? "none"),
} satisfies Record<string, (one: Row, other: Row) => number>;
type Column = keyof typeof ORDERS;

export function RoundTable({ rows, round, today }: { rows: readonly Row[]; round: Round; today: Day }): JSX.Element {
  const [[column, direction], setOrder] = useState<[Column, number]>(["Tarif", 1]);
  const sorted = rows.toSorted((one, other) => direction * ORDERS[column](one, other) || ORDERS.Tarif(one, other));
  const tick = (label: string, some: readonly Row[]): JSX.Element => (
    <input
      type="checkbox"
      aria-label={label}
      checked={some.every(({ isChosen }) => isChosen)}
      onChange={({ currentTarget }) =>
        round.choose(
          some.map(({ path }) => path),
          currentTarget.checked,
        )
      }
    />
  );
  return (
    <table class="round">
      <thead>
        <tr>
          <td>{tick("Alle gezeigten Tarife in der Runde", rows)}</td>
          {(Object.keys(ORDERS) as Column[]).map((each) => (
            <th aria-sort={each === column ? (direction > 0 ? "ascending" : "descending") : undefined}>
              <button class="link" onClick={() => setOrder([each, each === column ? -direction : 1])}>
                {each}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sorted.map((row) => (
          <tr key={row.path}>
            <td>{tick(`${row.name} in der Runde`, [row])}</td>
            <th scope="row">
              <a href={addressOf("vorschau", { tariff: row.path, date: round.date })}>{row.name}</a>
              <p class="place">{[row.subtitle && row.title, row.supplier].filter(Boolean).join(" · ")}</p>
            </th>
            <td>
              <Stand row={row} date={round.date} />
            </td>
            <td>{row.standing?.moves && <Moves moves={row.standing.moves} />}</td>
            <td>
              <Due row={row} today={today} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Stand({ row: { path, name, isChosen, standing }, date }: { row: Row; date: Day }): JSX.Element {
  if (!standing) return <span class="quiet">{isChosen ? "wird geprüft …" : "nicht in der Runde"}</span>;
  const { state, missing, obstacles } = standing;
  const [sheet, { tone, step }] = [{ tariff: path, date }, STATES[state]];
  const gaps = missing.flatMap(({ periods }) => periods).length;
  const [obstacle] = state === "missing" ? [] : obstacles;
  return (
    <>
      <a class={`badge ${tone}`} href={addressOf(step, sheet)}>
        {state === "missing" ? counted(gaps, "Wert fehlt", "Werte fehlen") : STATES[state].name}
        <span class="unseen">: {name}</span>
      </a>
      {missing.map(({ name: id, label, periods }) => (
        <p class="place">
          {label ?? id}: {inRuns(periods)}
        </p>
      ))}
      {obstacle && (
        <p class="place">
          {obstacle.message.de} {obstacle.span && <PlaceLink place={obstacle.span} sheet={sheet} />}
        </p>
      )}
    </>
  );
}

function Moves({ moves }: { moves: readonly Move[] }): JSX.Element {
  const largest = moves.toSorted((one, other) => sizeOf(other) - sizeOf(one)).slice(0, MOST_MOVES_SHOWN);
  const more = moves.length - largest.length;
  return (
    <>
      {largest.map(({ label, old, new: now, percent }) => (
        <p class="move">
          {label}{" "}
          <strong class="figure">
            {percent ? `${signed(percent)} %` : old && now ? "geändert" : now ? "neu" : "entfällt"}
          </strong>
        </p>
      ))}
      <p class="place">
        {moves.length === 0 ? "unverändert" : more > 0 && `und ${counted(more, "weiterer", "weitere")}`}
      </p>
    </>
  );
}

function Due({ row: { path, due, lastPublished, errors }, today }: { row: Row; today: Day }): JSX.Element {
  const days = due ? daysBetween(today, due) : 1;
  return (
    <>
      {due ? (
        <a href={addressOf("tarife", { date: due })}>{shortDay(due)}</a>
      ) : errors.length > 0 ? (
        "unbekannt"
      ) : (
        "keines vorgesehen"
      )}{" "}
      {days <= 0 && (
        <span class="badge error">
          {days === 0 ? "heute fällig" : `überfällig seit ${counted(-days, "Tag", "Tagen")}`}
        </span>
      )}
      {lastPublished && (
        <p>
          <a class="place" href={addressOf("archiv", { tariff: path, date: lastPublished.date })}>
            zuletzt {shortDay(lastPublished.date)}
          </a>
        </p>
      )}
    </>
  );
}
