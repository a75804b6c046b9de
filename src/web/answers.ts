/** The two ways in which the page talks to the server: following an answer, and running a task on a click. */
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Progress } from "../app/steps/survey.ts";
import { type Diagnostic, warning } from "../values/diagnostic.ts";
import { type ActionName, type AnswerOf, call, faultsOf, isCutOff, type RequestOf } from "./api.ts";
import { ASK_EVERY_MS, RevisionContext } from "./revision.ts";

export interface Followed<Answer> {
  readonly answer: Answer | undefined;
  readonly faults: readonly Diagnostic[];
  /** The answer, if any, is for an earlier request or an earlier state of the folder. */
  readonly isStale: boolean;
}

/**
 * Asks again whenever the folder changes, or the request has changed and then rested for `pauseMs`. A request that is
 * overtaken is called off, so an old answer never replaces a new one. One that does not get through is repeated,
 * and so is one whose answer is only a part.
 */
export function useAnswer<Name extends ActionName>(
  name: Name,
  request: RequestOf<Name> | undefined,
  pauseMs = 0,
): Followed<AnswerOf<Name>> {
  const { id: revision } = useContext(RevisionContext);
  const key = JSON.stringify([name, request, revision]);
  const [last, setLast] = useState<{ key: string; answer?: AnswerOf<Name>; faults: readonly Diagnostic[] }>();
  const seen = useRef<string>(undefined);
  useLayoutEffect(() => {
    const pause = seen.current === revision ? pauseMs : 0;
    seen.current = revision;
    const asking = new AbortController();
    const ask = async (): Promise<void> => {
      if (!request) return setLast({ key, faults: [] });
      const result = await call(name, request, asking.signal).then(
        (answer) => ({ answer, faults: [] }),
        (thrown: unknown) => ({ faults: faultsOf(thrown) }),
      );
      if (asking.signal.aborted) return;
      if (isCutOff(result.faults)) return void (timer = setTimeout(() => void ask(), ASK_EVERY_MS));
      setLast({ key, ...result });
      const { progress } = ("answer" in result ? result.answer : {}) as { progress?: Progress };
      if (progress && progress.done < progress.total) await ask();
    };
    let timer = revision === undefined ? undefined : setTimeout(() => void ask(), pause);
    return () => {
      asking.abort();
      clearTimeout(timer);
    };
  }, [key]);
  return { answer: last?.answer, faults: last?.faults ?? [], isStale: last?.key !== key };
}

export interface Task {
  readonly isBusy: boolean;
  readonly faults: readonly Diagnostic[];
  /** Does nothing while the last one is still running, so a double click counts once. */
  readonly run: (work: () => Promise<unknown>) => void;
}

const UNANSWERED = warning({
  code: "unanswered",
  message: {
    de: "Beim letzten Schritt war die Verbindung unterbrochen.",
    en: "The connection was down at the last step.",
  },
  hint: { de: "Wiederholen Sie ihn, falls er nicht ausgeführt wurde.", en: "Repeat it if it was not carried out." },
});

export function useTask(): Task {
  const { check } = useContext(RevisionContext);
  const [state, setState] = useState<Omit<Task, "run">>({ isBusy: false, faults: [] });
  const run = async (work: () => Promise<unknown>): Promise<void> => {
    if (state.isBusy) return;
    setState({ isBusy: true, faults: [] });
    const faults = await work().then(() => [], faultsOf);
    await check();
    setState({ isBusy: false, faults: isCutOff(faults) ? [UNANSWERED] : faults });
  };
  return { ...state, run: (work) => void run(work) };
}
