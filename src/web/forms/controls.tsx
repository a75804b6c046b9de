/** The controls for one value. A text counts once its field is left, or with Enter. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Field, Page } from "../../app/form/page.ts";
import { useAnswer, useTask } from "../answers.ts";
import { call, upload } from "../api.ts";
import { Faults } from "../parts/findings.tsx";
import { DrawnFormula, SeriesChart, seriesTitle } from "./aids.tsx";
import type { Form } from "./context.ts";
import { WindowPicker } from "./window.tsx";

interface Props {
  readonly field: Field;
  readonly form: Form;
  readonly text: string;
  readonly aria: { "aria-label": string; "aria-describedby": string; "aria-invalid": boolean };
  readonly onCommit: (text: string) => Promise<boolean>;
}

export function Control(props: Props): JSX.Element {
  const { field, form, text, aria, onCommit } = props;
  // What was sent stays in view until the page has come anew.
  const [sent, setSent] = useState<{ text: string; page: Page }>();
  const commit = async (typed: string): Promise<boolean> => {
    setSent({ text: typed, page: form.page });
    const isDone = await onCommit(typed);
    if (!isDone) setSent(undefined);
    return isDone;
  };
  const own = { ...props, text: sent?.page === form.page ? sent.text : text, onCommit: commit };
  if (field.control === "window") return <WindowPicker {...own} date={form.request.date} label={field.label} />;
  if (field.control === "file") return <FileChoice {...own} />;
  if (field.control === "series") return <SeriesChoice {...own} />;
  if (field.control !== "color")
    return field.choices.length > 0 ? (
      <Choice {...own} options={field.choices.map((each) => [each, each])} />
    ) : (
      <Text {...own} />
    );
  const color = (own.text || field.fallback || "#ffffff").replace(/^#?/, "#");
  return (
    <div class="beside">
      <input
        type="color"
        aria-label={`${aria["aria-label"]} wählen`}
        value={color}
        onChange={({ currentTarget }) => void commit(currentTarget.value)}
      />
      <Text {...own} />
    </div>
  );
}

function Text({ field, form, text, aria, onCommit }: Props): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    if (typed !== undefined && typed !== text) void onCommit(typed);
    setTyped(undefined);
  };
  const value = typed ?? text;
  return (
    <>
      <textarea
        {...aria}
        rows={value.split("\n").length}
        value={value}
        placeholder={field.fallback}
        spellcheck={field.control === "wording"}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || field.isList) return;
          event.preventDefault();
          commit();
        }}
      />
      {field.control === "formulas" && value.trim() && (
        <DrawnFormula {...{ form, field }} text={value} isTyping={typed !== undefined} />
      )}
    </>
  );
}

const OTHER = "\t";

function Choice(props: Props & { options: readonly (readonly [string, string])[] }): JSX.Element {
  const { field, text, aria, options, onCommit } = props;
  const [wantsOther, setOther] = useState(false);
  const isOther = wantsOther || (text !== "" && !options.some(([value]) => value === text));
  const pick = (value: string): void => {
    setOther(value === OTHER);
    if (value !== OTHER) void onCommit(value);
  };
  return (
    <>
      <select {...aria} value={isOther ? OTHER : text} onChange={({ currentTarget }) => pick(currentTarget.value)}>
        <option value="">{field.fallback ? `Vorgabe: ${field.fallback}` : "–"}</option>
        {options.map(([value, label]) => (
          <option value={value}>{label}</option>
        ))}
        {(isOther || !field.isClosed) && <option value={OTHER}>Anderes …</option>}
      </select>
      {isOther && <Text {...props} aria={{ ...aria, "aria-label": `${aria["aria-label"]}: anderes` }} />}
    </>
  );
}

const SERIES_PAUSE_MS = 1000;

function SeriesChoice(props: Props): JSX.Element {
  const { tariff, edits } = props.form.request;
  const { answer: all = [] } = useAnswer("series", { tariff, edits }, SERIES_PAUSE_MS);
  const chosen = all.findLast(({ select, name, label }) => [select.join("\n"), name, label].includes(props.text));
  const options = [
    ...new Map(all.map((each) => [each === chosen ? props.text : each.select.join("\n"), seriesTitle(each)])),
  ];
  return (
    <>
      <Choice {...props} options={options} />
      {chosen && <SeriesChart series={chosen} />}
    </>
  );
}

function FileChoice({ form, text, aria, onCommit }: Props): JSX.Element {
  const task = useTask();
  const store = (file: File | undefined): void =>
    file && task.run(async () => onCommit(await call("storeResource", { ...form.request, ...(await upload(file)) })));
  return (
    <>
      <div class="beside">
        <label class="button">
          Datei auswählen
          <input
            {...aria}
            class="unseen"
            type="file"
            accept=".svg,.png,.jpg,.jpeg,.ttf,.otf"
            onChange={({ currentTarget }) => {
              store(currentTarget.files?.[0]);
              currentTarget.value = "";
            }}
          />
        </label>
        <span>{text}</span>
        {text && (
          <button class="link" onClick={() => void onCommit("")}>
            Entfernen
          </button>
        )}
      </div>
      <Faults faults={task.faults} />
    </>
  );
}
