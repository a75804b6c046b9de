import { useState } from "preact/hooks";

/** Like `useState`, but the value outlasts a change of step and a reload. It ends with the browser's tab. */
export function useKept<T>(key: string, initial: T): [T, (value: T) => void] {
  const [value, setValue] = useState(() => (JSON.parse(sessionStorage.getItem(key) ?? "null") as T | null) ?? initial);
  const keep = (next: T): void => {
    setValue(next);
    sessionStorage.setItem(key, JSON.stringify(next ?? null));
  };
  return [value, keep];
}
