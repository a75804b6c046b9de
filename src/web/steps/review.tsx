/** What was recognised and what would change, before anything is saved. */
import type { JSX } from "preact";
import type { Assignment } from "../../app/entry/intake.ts";
import type { Effect, RecognisedSeries } from "../../app/entry/review.ts";
import type { PriceEntry } from "../../engine/price-list.ts";
import type { Saved } from "../../server/entry.ts";
import { longDay, periodInWords } from "../../values/calendar-words.ts";
import { inRuns } from "../../values/period-runs.ts";
import { useTask } from "../answers.ts";
import { type AnswerOf, call, type RequestOf } from "../api.ts";
import { Dialog } from "../parts/dialog.tsx";
import { FigureTable, PriceRow } from "../parts/figure-table.tsx";
import { Faults, Notice } from "../parts/findings.tsx";
import { Concerns, SharedFindings } from "../round/parts.tsx";
import type { Scope } from "../round/scope.ts";
import { counted, german } from "../words.ts";

const UNFOLDED_UP_TO = 14;

export type Input = RequestOf<"review">["input"];

export interface Reviewed {
  readonly input: Input;
  readonly review: AnswerOf<"review">;
}

interface Props extends Reviewed {
  readonly scope: Scope;
  /** Asks for another review, after the user has said which series is which. */
  readonly onInput: (input: Input) => Promise<void>;
  readonly onClose: () => void;
  readonly onSaved: (saved: Saved) => void;
}

export function ReviewDialog({ review, input, scope, onInput, onClose, onSaved }: Props): JSX.Element {
  const { proposal, series, seriesLeftOut, assignments, files, effects, stillMissing, findings } = review;
  const dropped = "dropped" in input ? input.dropped : [];
  const what = "typed" in input ? "Eingaben" : dropped.map(({ name }) => name).join(", ") || "Abruf";
  const task = useTask();
  const save = (id: string): void =>
    task.run(async () => {
      onSaved(await call("accept", { proposal: id }));
      onClose();
    });
  const action = proposal && (
    <button class="primary" aria-disabled={task.isBusy} onClick={() => save(proposal)}>
      Werte speichern
    </button>
  );
  return (
    <Dialog title={`${what} prüfen`} onClose={onClose} actions={action}>
      <Faults faults={task.faults} />
      <SharedFindings faults={findings} scope={scope} isSaved={false} />
      {files.length === 0 && findings.length === 0 && (
        <Notice tone="plain">Alle diese Werte liegen schon vor. Es gibt nichts zu speichern.</Notice>
      )}
      {series.length > 0 && series.every(({ isUsed }) => !isUsed) && (
        <Notice tone="warning">
          Keine dieser Reihen wird beim Namen gelesen.{" "}
          {assignments.some(({ slots }) => slots.length > 0)
            ? "Wählen Sie, welche Reihe welcher Index ist."
            : "Ist es die richtige Datei?"}
        </Notice>
      )}
      {assignments.map(
        (assignment, at) =>
          assignment.slots.length > 0 && (
            <Choices
              {...assignment}
              file={dropped[at]?.name ?? ""}
              isBusy={task.isBusy}
              onChoice={(key, position) =>
                task.run(() =>
                  onInput({
                    dropped: dropped.map((file, each) =>
                      each === at ? { ...file, chosen: { ...file.chosen, [key]: position } } : file,
                    ),
                  }),
                )
              }
            />
          ),
      )}
      {series.length > 0 && (
        <section>
          <h3>Erkannt</h3>
          {series.map((each) => (
            <Series series={each} />
          ))}
          {seriesLeftOut > 0 && (
            <p class="quiet">Dazu {counted(seriesLeftOut, "Reihe", "Reihen")}, die kein Tarif liest.</p>
          )}
        </section>
      )}
      {proposal && (
        <>
          <section>
            <h3>Nettopreise zum {longDay(scope.date)}</h3>
            {effects.map((effect) => (
              <Prices effect={effect} scope={scope} />
            ))}
            {effects.length === 0 && stillMissing.length === 0 && <p>Kein Preis ändert sich.</p>}
            {stillMissing.map(({ name: id, label, periods, tariffs }) => (
              <div class="quiet">
                Danach fehlt noch: {label ?? id}, {inRuns(periods)}
                <Concerns {...{ tariffs, scope }} />
              </div>
            ))}
          </section>
          <section>
            <h3>Dateien</h3>
            {files.map(({ path, note }) => (
              <p>
                {path} <span class="quiet">– {note}</span>
              </p>
            ))}
          </section>
        </>
      )}
    </Dialog>
  );
}

type ChoicesProps = Assignment & {
  file: string;
  isBusy: boolean;
  onChoice: (key: string, position: number | null) => void;
};

function Choices({ slots, offered, file, isBusy, onChoice }: ChoicesProps): JSX.Element {
  return (
    <section class="assignment" aria-busy={isBusy}>
      <h3>Welche Reihe in {file} ist welcher Index?</h3>
      {slots.map(({ key, label, chosen }) => (
        <label key={key}>
          {label}
          <select
            value={chosen ?? ""}
            onChange={({ currentTarget: { value } }) => onChoice(key, value === "" ? null : Number(value))}
          >
            <option value="">keine</option>
            {offered.map(({ position, label: name }) => (
              <option value={position}>{name}</option>
            ))}
          </select>
        </label>
      ))}
    </section>
  );
}

function Series({ series: { label, isUsed, values } }: { series: RecognisedSeries }): JSX.Element {
  const revised = values.filter(({ before }) => before !== undefined).length;
  const removed = values.filter(({ after }) => after === undefined).length;
  const counts = [
    values.length > revised && `${values.length - revised} neu`,
    revised > removed && `${revised - removed} geändert`,
    removed > 0 && `${removed} entfernt`,
    values.length === 0 && "nichts Neues",
    !isUsed && "nicht gelesen",
  ];
  const head = (
    <>
      {label} <span class={revised > 0 ? "badge warning" : "badge"}>{counts.filter(Boolean).join(", ")}</span>
    </>
  );
  if (values.length === 0) return <p>{head}</p>;
  return (
    <details open={isUsed && (values.length <= UNFOLDED_UP_TO || revised > 0)}>
      <summary>{head}</summary>
      <dl class="recognised">
        {values.map(({ period, before, after, provisional }) => (
          <div>
            <dt>{periodInWords(period)}</dt>
            <dd>
              <strong>{after === undefined ? "entfernt" : german(after)}</strong>
              {before !== undefined && `${after === undefined ? ", war" : " statt"} ${german(before)}`}
              {provisional && " (vorläufig)"}
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

function Prices({ effect, scope: { tariffs, nameOf } }: { effect: Effect; scope: Scope }): JSX.Element {
  const caption = `${tariffs.includes(effect.path) ? "" : "Auch betroffen: "}${nameOf(effect.path)}`;
  const cell = (price: PriceEntry | undefined): JSX.Element => (
    <>
      {price?.provisional && <small>vorläufig </small>}
      {german(price?.net)}
    </>
  );
  return (
    <FigureTable heads={["Preis", "jetzt", "danach"]} caption={caption}>
      {effect.prices.map(({ before, after }) => (
        <PriceRow label={after.label} unit={after.unit} figures={[before, after].map(cell)} />
      ))}
    </FigureTable>
  );
}
