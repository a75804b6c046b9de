/** Tells the page when the folder has changed, whoever changed it, so that it asks again. */
import { createContext } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Diagnostic } from "../values/diagnostic.ts";
import { currentRevision, faultsOf } from "./api.ts";

/** The page polls, because a stream would hold one of the six connections that all tabs share. */
export const ASK_EVERY_MS = 700;

export interface Revision {
  /** `undefined` until the first answer. */
  readonly id: string | undefined;
  /** Why the server cannot be asked right now. */
  readonly faults: readonly Diagnostic[];
  /** After a change of our own, which need not wait for the next turn. */
  readonly check: () => Promise<void>;
}

export const RevisionContext = createContext<Revision>({ id: undefined, faults: [], check: async () => {} });

export function useRevision(): Revision {
  const [id, setId] = useState<string>();
  const [faults, setFaults] = useState<readonly Diagnostic[]>([]);
  const check = async (): Promise<void> => {
    const now = await currentRevision()
      .then(setId)
      .then(() => [], faultsOf);
    setFaults((before) => (before[0]?.code === now[0]?.code ? before : now));
  };
  useEffect(() => {
    let timer = 0;
    const ask = (): void => void check().then(() => (timer = window.setTimeout(ask, ASK_EVERY_MS)));
    ask();
    return () => clearTimeout(timer);
  }, []);
  return { id, faults, check };
}
