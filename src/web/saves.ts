/** A tariff's saves in step 4, so that they can be taken back one by one, and made again. */
import { call } from "./api.ts";
import { useKept } from "./kept.ts";

export interface Saves {
  readonly add: (undo: string) => void;
  /** `undefined` if there is nothing to take back. */
  readonly undo: (() => Promise<void>) | undefined;
  readonly redo: (() => Promise<void>) | undefined;
}

export function useSaves(tariff: string): Saves {
  const [[done, undone], keep] = useKept<[string[], string[]]>(`saves ${tariff}`, [[], []]);
  const back = async (proposal: string): Promise<string> => (await call("accept", { proposal })).undo;
  const [[last, ...earlier], [next, ...later]] = [done, undone];
  return {
    add: (undo) => keep([[undo, ...done], []]),
    undo: last ? async () => keep([earlier, [await back(last), ...undone]]) : undefined,
    redo: next ? async () => keep([[await back(next), ...done], later]) : undefined,
  };
}
