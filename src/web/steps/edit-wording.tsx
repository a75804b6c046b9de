/** The sheet's own sentences. */
import type { JSX } from "preact";
import { useTask } from "../answers.ts";
import { call } from "../api.ts";
import { Faults, Notice } from "../parts/findings.tsx";
import { FileEditor } from "./edit-files.tsx";
import type { PartProps } from "./edit-part.ts";

export function WordingPart(props: PartProps): JSX.Element {
  const task = useTask();
  const template = props.sources.files.find(({ role }) => role === "Text");
  if (template) return <FileEditor {...props} path={template.path} />;
  return (
    <>
      {props.sources.usesBuiltIn && (
        <Notice tone="plain">
          <p>Der Text kommt aus der eingebauten Vorlage. Um ihn zu ändern, braucht der Tarif eine eigene Kopie.</p>
          <button onClick={() => task.run(() => call("adoptTemplate", props.sheet))}>Eigene Vorlage anlegen</button>
        </Notice>
      )}
      <Faults faults={task.faults} />
    </>
  );
}
