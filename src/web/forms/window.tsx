/** A window in words. Each of its two ends is a part of the year, and which year or how far back. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { windowRule } from "../../sheet/wording/periods.ts";
import { readWindow, resolveWindow, spellRelativePeriod, type Window } from "../../tariff/window.ts";
import { monthName, periodInWords, shortDay } from "../../values/calendar-words.ts";
import { type Day, yearOf } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { Ask } from "../parts/ask.tsx";
import { type Asked, Picked } from "../parts/inputs.tsx";

const NOWHERE = { file: "" };
const count = (length: number): number[] => Array.from({ length }, (_, index) => index);
const windowOf = (text: string): Window | undefined =>
  new Report().attempt(() => readWindow({ kind: "scalar", text, span: NOWHERE, locate: () => NOWHERE }));

const PARTS = [
  ...count(12).map((month) => [`${String(month + 1).padStart(2, "0")}/`, monthName(month + 1)]),
  ...count(4).map((quarter) => [`Q${quarter + 1}/`, `${quarter + 1}. Quartal`]),
  ["", "das ganze Jahr"],
  ["m", "Monate zurückzählen"],
  ["q", "Quartale zurückzählen"],
];

function timesFor(part: string, date: Day): string[][] {
  if (/^[mq]$/.test(part))
    return count(25).map((back) =>
      back
        ? [`-${back}`, `${back}. ${part === "m" ? "Monat" : "Quartal"} vor der Anpassung`]
        : ["", `${part === "m" ? "Monat" : "Quartal"} der Anpassung`],
    );
  const names = ["des Jahres der Anpassung", "des letzten Jahres", "des vorletzten Jahres", "des drittletzten Jahres"];
  return [
    ...names.map((words, back) => [back ? `x-${back}` : "x", words]),
    ...count(40)
      .map((back) => String(yearOf(date) - back))
      .map((year) => [year, year]),
  ];
}

interface Props {
  readonly label: string;
  readonly text: string;
  readonly date: Day;
  readonly onCommit: (text: string) => Promise<boolean>;
}

export function WindowPicker({ label, text, date, onCommit }: Props): JSX.Element {
  const [ends, setEnds] = useState<string[]>();
  const stated = windowOf(text);
  const open = (): void =>
    setEnds(
      stated
        ? [stated.first, stated.last].map((end) => spellRelativePeriod(end).replace(/^(\d{4})-(Q?\d+)$/, "$2/$1"))
        : ["10/x-2", "09/x-1"],
    );
  const picked = [...new Set(ends)].join(" .. ");
  const window = windowOf(picked);
  const stretch = window && new Report().attempt(() => resolveWindow(window, date, NOWHERE));
  return (
    <div class="beside">
      <span>{stated ? windowRule(stated, false) : text || "Noch keiner gewählt"}</span>
      <button aria-label={`${label} wählen`} onClick={open}>
        Wählen
      </button>
      {text && (
        <button class="link" onClick={() => void onCommit("")}>
          Entfernen
        </button>
      )}
      {ends && (
        <Ask title={`${label} wählen`} onClose={() => setEnds(undefined)} onSubmit={() => onCommit(picked)}>
          {ends.map((end, index) => (
            <End
              label={index ? "Bis" : "Von"}
              value={end}
              date={date}
              set={(fresh) => setEnds(ends.with(index, fresh))}
            />
          ))}
          <p class={stretch ? "notice" : "notice warning"} role="status">
            {stretch
              ? `Für eine Anpassung am ${shortDay(date)}: ${periodInWords(stretch.first)} bis ${periodInWords(stretch.last)}.`
              : "Der Zeitraum endet, bevor er beginnt."}
          </p>
        </Ask>
      )}
    </div>
  );
}

function End({ label, value, set, date }: Asked & { date: Day }): JSX.Element {
  const [, part = "", time = ""] = /^(.*\/|[mq]|)(.*)$/.exec(value) ?? [];
  const fitting = (fresh: string): string =>
    timesFor(fresh, date).some(([each]) => each === time) ? time : (timesFor(fresh, date)[1]?.[0] ?? "");
  return (
    <div class="pair">
      <Picked label={label} value={part} options={PARTS} set={(fresh) => set(fresh + fitting(fresh))} />
      <Picked label={`${label}: wann`} value={time} options={timesFor(part, date)} set={(fresh) => set(part + fresh)} />
    </div>
  );
}
