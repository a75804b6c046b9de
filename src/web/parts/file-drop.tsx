import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useListener } from "../listen.ts";

interface Props {
  readonly title: string;
  readonly hint: string;
  readonly accept: string;
  readonly onFile: (file: File) => void;
}

/** Takes one file, chosen here or dropped anywhere on the page: beside its target, the browser would open it instead. */
export function FileDrop({ title, hint, accept, onFile }: Props): JSX.Element {
  const [isOver, setOver] = useState(false);
  const [wereSeveral, setSeveral] = useState(false);
  const take = (files: FileList | null | undefined): void => {
    const [file, ...more] = files ?? [];
    setSeveral(more.length > 0);
    if (file && more.length === 0) onFile(file);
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
      <span class="button">Datei auswählen</span>
      <input
        class="unseen"
        type="file"
        accept={accept}
        onChange={({ currentTarget }) => {
          take(currentTarget.files);
          currentTarget.value = "";
        }}
      />
    </label>
  );
}
