import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useListener } from "../listen.ts";

interface Props {
  readonly title: string;
  readonly hint: string;
  readonly accept: string;
  readonly takesSeveral?: boolean;
  readonly onFile: (file: File, ...more: File[]) => void;
}

/** Takes files, chosen here or dropped anywhere on the page: beside its target, the browser would open it instead. */
export function FileDrop({ title, hint, accept, takesSeveral = false, onFile }: Props): JSX.Element {
  const [isOver, setOver] = useState(false);
  const [wereSeveral, setSeveral] = useState(false);
  const take = (files: FileList | null | undefined): void => {
    const [file, ...more] = files ?? [];
    const isTaken = takesSeveral || more.length === 0;
    setSeveral(!isTaken);
    if (file && isTaken) onFile(file, ...more);
  };
  useListener(["dragover", "dragleave", "drop"], (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") take(event.dataTransfer.files);
  });
  return (
    <label class={isOver ? "drop over" : "drop"}>
      <strong>{title}</strong>
      <span class="quiet">{wereSeveral ? "Bitte eine Datei nach der anderen." : hint}</span>
      <span class="button">{takesSeveral ? "Dateien" : "Datei"} auswählen</span>
      <input
        class="unseen"
        type="file"
        accept={accept}
        multiple={takesSeveral}
        onChange={({ currentTarget }) => {
          take(currentTarget.files);
          currentTarget.value = "";
        }}
      />
    </label>
  );
}
