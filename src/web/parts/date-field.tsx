import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { shortDay } from "../../values/calendar-words.ts";
import { type Day, notADay, parseDay } from "../../values/day.ts";

interface Props {
  readonly label: string;
  readonly date: Day;
  readonly onPick: (date: Day) => void;
}

/** A text field, since the browser's own date field shows 1 April as 04/01 wherever the browser is American. */
export function DateField({ label, date, onPick }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const calendar = useRef<HTMLInputElement>(null);
  // Not bound to `date` on every render, which would undo what is half typed.
  const show = (): void => {
    if (field.current) field.current.value = shortDay(date);
  };
  useLayoutEffect(() => {
    if (parseDay(field.current?.value ?? "") !== date) show();
  }, [date]);
  const pick = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    currentTarget.setCustomValidity("");
    const picked = parseDay(currentTarget.value);
    if (picked) onPick(picked);
  };
  const complain = (input: HTMLInputElement): void => {
    const { message, hint } = notADay(input.value);
    input.setCustomValidity(parseDay(input.value) ? "" : `${message.de} ${hint.de}`);
    input.reportValidity();
  };
  return (
    <div class="date-field">
      <label class="inline">
        {label}
        <input
          ref={field}
          placeholder="TT.MM.JJJJ"
          autocomplete="off"
          onInput={pick}
          onBlur={show}
          onKeyDown={({ key, currentTarget }) => key === "Enter" && complain(currentTarget)}
        />
      </label>
      <button aria-label="Kalender öffnen" onClick={() => calendar.current?.showPicker()}>
        <svg viewBox="0 0 18 18" width="18" height="18" aria-hidden="true">
          <path d="M2.5 4h13v11.5h-13zM2.5 8h13M6 1.5v4M12 1.5v4" />
        </svg>
      </button>
      <input ref={calendar} class="unseen" type="date" value={date} tabIndex={-1} aria-hidden="true" onChange={pick} />
    </div>
  );
}
