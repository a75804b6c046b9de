import { useMemo, useState } from "preact/hooks";

/** Like `useState`, but the value outlasts a change of step and a reload. It ends with the browser's tab. */
export function useKept<T>(key: string, initial: T): [T, (value: T) => void] {
  const [stored, [, redraw]] = [sessionStorage.getItem(key), useState({})];
  const value = useMemo(() => (JSON.parse(stored ?? "null") as T | null) ?? initial, [stored]);
  const keep = (next: T): void => {
    sessionStorage.setItem(key, JSON.stringify(next ?? null));
    redraw({});
  };
  return [value, keep];
}
