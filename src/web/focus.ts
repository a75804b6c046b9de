/**
 * A button often goes once it has done its job, as "Veröffentlichen" does. The browser then drops the focus, and a
 * screen reader loses its place; this hands it to the step instead.
 */
import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

export function useFocusRescue(step: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    let focused: EventTarget | null = null;
    const listening = new AbortController();
    addEventListener("focusin", ({ target }) => (focused = target), listening);
    const observer = new MutationObserver(() => {
      const isLost = focused instanceof Node && !focused.isConnected && document.activeElement === document.body;
      if (isLost) step.current?.focus({ preventScroll: true });
    });
    observer.observe(document.body, { childList: true, subtree: true });
    return () => {
      listening.abort();
      observer.disconnect();
    };
  }, []);
}
