/** What the screens of a round share. */
import type { JSX } from "preact";
import type { SharedFinding } from "../../app/steps/shared.ts";
import type { Progress } from "../../app/steps/survey.ts";
import { groupBy } from "../../values/group.ts";
import { Findings } from "../parts/findings.tsx";
import { addressOf, type Step } from "../route.ts";
import type { Scope } from "./scope.ts";

const NAMED_UP_TO = 3;

/** The tariffs that something holds for, each with a link to `step`. A single sheet need not be told its own name. */
export function Concerns({
  tariffs,
  scope,
  step = "vorschau",
}: {
  tariffs: readonly string[];
  scope: Scope;
  step?: Step;
}): JSX.Element | null {
  const distinct = [...new Set(tariffs)];
  if (distinct.every((each) => each === scope.sheet?.tariff)) return null;
  const links = distinct.map((tariff, at) => (
    <>
      {at > 0 && ", "}
      <a href={addressOf(step, { tariff, date: scope.date })}>{scope.nameOf(tariff)}</a>
    </>
  ));
  return distinct.length <= NAMED_UP_TO ? (
    <p class="concerns">Betrifft {links}</p>
  ) : (
    <details class="concerns">
      <summary>Betrifft {distinct.length} Tarife</summary>
      {links}
    </details>
  );
}

/** Findings on values that are not saved yet have no buttons and no links. */
export function SharedFindings({
  faults,
  scope,
  isSaved = true,
}: {
  faults: readonly SharedFinding[];
  scope: Scope;
  isSaved?: boolean;
}): JSX.Element {
  return (
    <>
      {groupBy(faults, ({ tariffs }) => tariffs.join()).map((same) => {
        const { tariffs } = same[0];
        return (
          <div key={tariffs.join()}>
            <Concerns {...{ tariffs, scope }} />
            <Findings faults={same} sheet={isSaved ? { tariff: tariffs[0] ?? "", date: scope.date } : undefined} />
          </div>
        );
      })}
    </>
  );
}

export function ProgressBar({ done, total, what }: Progress & { what: string }): JSX.Element | null {
  return done >= total ? null : (
    <label class="progress">
      {what}: {done} von {total}
      <progress value={done} max={total} />
    </label>
  );
}
