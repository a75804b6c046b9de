/** Sends the form's changes one after the other, each on the text that the last one left, and asks what the server asks. */
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Answers, Change, Question } from "../../app/form/change.ts";
import type { FormRequest } from "../../app/form/draft.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { call } from "../api.ts";
import type { Buffers } from "../buffers.ts";
import { Ask } from "../parts/ask.tsx";
import { Option, Typed } from "../parts/inputs.tsx";
import type { Sheet } from "../route.ts";
import { counted } from "../words.ts";

type Sent = Change & Pick<FormRequest, "part">;

export interface Changes {
  /** False if the user has thought better of it. */
  readonly send: (change: Sent) => Promise<boolean>;
  /** The texts once the field in focus, and all that was typed before, is in them. */
  readonly settled: () => Promise<Buffers>;
  readonly dialog: JSX.Element | undefined;
}

const MOST_NAMED = 3;
export const alsoFor = (sharing: readonly string[]): string =>
  sharing
    .slice(0, MOST_NAMED)
    .map((each) => `„${each}“`)
    .join(", ") +
  (sharing.length > MOST_NAMED
    ? ` und ${counted(sharing.length - MOST_NAMED, "weiteren Tarif", "weitere Tarife")}`
    : "");

const drawnAnew = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export function useChanges(sheet: Sheet, buffers: Buffers): Changes {
  const [latest, queue] = [useRef(buffers), useRef<Promise<unknown>>(Promise.resolve())];
  latest.current = buffers;
  const [dialog, setDialog] = useState<JSX.Element>();
  const apply = async (change: Sent, answers?: Answers): Promise<boolean> => {
    const outcome = await call("change", { ...sheet, ...change, edits: latest.current.edits, answers });
    if (Array.isArray(outcome)) {
      for (const { base, text } of outcome) {
        latest.current.open(base);
        latest.current.type(base.path, text);
      }
      return true;
    }
    let isDone = false;
    const onSubmit = async ({ scope, how, from, since }: Partial<Record<string, string>>): Promise<boolean> =>
      (isDone = await apply(change, { isOwn: scope === "own", from: how === "dated" ? from : undefined, since }));
    await new Promise<void>((onClose) =>
      setDialog(
        <Ask
          title={outcome.dating ? "Ab wann gilt die Änderung?" : "Für wen gilt die Änderung?"}
          {...{ onSubmit, onClose }}
        >
          <Questions {...outcome} sheet={sheet} isRemoval={!change.text} />
        </Ask>,
      ),
    );
    setDialog(undefined);
    return isDone;
  };
  return {
    dialog,
    send(change) {
      const sent = queue.current.then(() => apply(change));
      queue.current = sent.then(drawnAnew, drawnAnew);
      return sent;
    },
    async settled() {
      const field = document.querySelector<HTMLElement>(".form :focus");
      field?.blur();
      field?.focus();
      await queue.current;
      return latest.current;
    },
  };
}

function Questions({ dating, shared, sheet, isRemoval }: Question & { sheet: Sheet; isRemoval: boolean }): JSX.Element {
  const { published, since } = dating ?? {};
  const old = since !== undefined && (
    <Typed label="Das Bisherige galt seit (leer, wenn unbekannt)" name="since" defaultValue={since} />
  );
  return (
    <>
      {!published && old}
      {published && (
        <fieldset class="stack">
          <legend>Diese Angabe wurde mit dem Preisblatt vom {shortDay(published)} veröffentlicht.</legend>
          <Option name="how" value="dated" label="Sie ändert sich ab einem Tag." defaultChecked />
          <div class="pair">
            <Typed label="Gilt ab" name="from" defaultValue={sheet.date > published ? shortDay(sheet.date) : ""} />
            {old}
          </div>
          <Option name="how" value="corrected" label="Sie war falsch. Ich berichtige danach das Blatt." />
        </fieldset>
      )}
      {shared && (
        <fieldset class="stack">
          <legend>{`Die Datei ${shared.file} gilt auch für ${alsoFor(shared.sharing)}.`}</legend>
          {!isRemoval && <Option name="scope" value="own" label="Nur für diesen Tarif ändern" defaultChecked />}
          <Option name="scope" value="all" label="Für alle ändern" defaultChecked={isRemoval} />
        </fieldset>
      )}
    </>
  );
}
