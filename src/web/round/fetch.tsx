/** Gets new values from GENESIS-Online. The token is sent with this one request, and stored nowhere. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useTask } from "../answers.ts";
import { Faults } from "../parts/findings.tsx";

export function FetchForm({ onFetch }: { onFetch: (token: string) => Promise<void> }): JSX.Element {
  const task = useTask();
  const [token, setToken] = useState("");
  const submit = (event: Event): void => {
    event.preventDefault();
    task.run(() => onFetch(token));
  };
  return (
    <form class="card stack" onSubmit={submit}>
      <label>
        Ihr API-Token von GENESIS-Online, falls noch keines eingerichtet ist
        <input
          type="password"
          autocomplete="off"
          value={token}
          onInput={({ currentTarget }) => setToken(currentTarget.value)}
        />
      </label>
      <button aria-disabled={task.isBusy}>Werte von GENESIS-Online abrufen</button>
      {task.isBusy && <progress aria-label="Wird abgerufen" />}
      <Faults faults={task.faults} />
    </form>
  );
}
