import { useLayoutEffect } from "preact/hooks";

/** Hears these events on the whole window, with the listener of the latest rendering. */
export function useListener<Type extends keyof WindowEventMap>(
  types: readonly Type[],
  listener: (event: WindowEventMap[Type]) => void,
): void {
  useLayoutEffect(() => {
    const listening = new AbortController();
    for (const type of types) addEventListener(type, listener, listening);
    return () => listening.abort();
  });
}
