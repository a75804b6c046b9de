import type { Sources } from "../../app/form/sources.ts";
import type { Diagnostic } from "../../values/diagnostic.ts";
import type { StepProps } from "../buffers.ts";
import type { Changes } from "../forms/changes.tsx";
import type { Saves } from "../saves.ts";

/** What step 4 hands to each of its parts. A part changes `buffers`; the step previews and saves them. */
export interface PartProps extends StepProps {
  readonly sources: Sources;
  readonly changes: Changes;
  readonly saves: Saves;
  /** For a place that the part cannot show. */
  readonly showFile: () => void;
  /** `undefined` while they are for an earlier text. */
  readonly findings: readonly Diagnostic[] | undefined;
}
