/** Tells the page when the folder has changed, whoever changed it, so that it asks again. */
import { createContext } from "preact";
import { useEffect, useState } from "preact/hooks";
import { currentRevision } from "./api.ts";

/** Asking in turns, unlike a stream, holds none of the six connections that all tabs share. */
const ASK_EVERY_MS = 700;

export interface Revision {
  /** `undefined` until the first answer. */
  readonly id: string | undefined;
  readonly isOffline: boolean;
  /** After a change of our own, which need not wait for the next turn. */
  readonly check: () => Promise<void>;
}

export const RevisionContext = createContext<Revision>({ id: undefined, isOffline: false, check: async () => {} });

export function useRevision(): Revision {
  const [id, setId] = useState<string>();
  const [isOffline, setOffline] = useState(false);
  const check = async (): Promise<void> => {
    const now = await currentRevision().catch(() => undefined);
    setOffline(now === undefined);
    if (now !== undefined) setId(now);
  };
  useEffect(() => {
    let timer = 0;
    const ask = (): void => void check().then(() => (timer = window.setTimeout(ask, ASK_EVERY_MS)));
    ask();
    return () => clearTimeout(timer);
  }, []);
  return { id, isOffline, check };
}
