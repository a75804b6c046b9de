/** Two versions of one file. Every way out keeps both: merged, or the user's as a download. */
import { diffLines } from "diff";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { TextFile } from "../../server/editing.ts";
import { nameOf } from "../../values/files.ts";
import { saveAs } from "../api.ts";
import type { Buffer, Buffers } from "../buffers.ts";
import { merge } from "../editor/merge.ts";

interface Props {
  readonly buffer: Buffer;
  readonly theirs: TextFile;
  readonly buffers: Buffers;
}

export function Conflict({ buffer: { base, text }, theirs, buffers }: Props): JSX.Element {
  const isGone = theirs.version === null;
  const merged = useMemo(() => (isGone ? text : merge(base.text, text, theirs.text)), [base, text, theirs.version]);
  const setAside = (): void => {
    const address = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    saveAs(address, `meine-fassung-${nameOf(base.path)}`);
    buffers.rebase(theirs);
  };
  return (
    <div class="notice warning" role="alert">
      <p>
        <strong>Diese Datei wurde inzwischen an anderer Stelle {isGone ? "gelöscht" : "geändert"}.</strong> Ihr Text ist
        noch hier, lässt sich aber nicht darüber speichern.
        {merged === undefined && " Beide Änderungen betreffen dieselbe Stelle."}
      </p>
      <details>
        <summary>Die andere Änderung ansehen</summary>
        <pre tabIndex={0}>
          {diffLines(base.text, theirs.text).map(({ added, removed, value }) =>
            added ? <ins>{value}</ins> : removed && <del>{value}</del>,
          )}
        </pre>
      </details>
      <div class="choices">
        {merged !== undefined && (
          <button onClick={() => buffers.rebase(theirs, merged)}>
            {isGone ? "Mit meinem Text weiterarbeiten" : "Beide Änderungen zusammenführen"}
          </button>
        )}
        <button onClick={setAside}>Meinen Text herunterladen, den anderen öffnen</button>
      </div>
    </div>
  );
}
