/** A reference must have its target in the document. One in a branch that is not taken must have it in the template. */
import { type Diagnostic, error, type Span } from "../../values/diagnostic.ts";
import type { Output } from "../template/output.ts";
import { unknownAnchor } from "./problems.ts";

export interface Reference {
  readonly anchor: string;
  readonly span: Span;
}

export function unknownReferences(
  references: readonly Reference[],
  anchors: readonly string[],
  { untaken }: Output,
): Diagnostic[] {
  const namedBy = (name: string): Reference[] =>
    untaken.calls.flatMap(({ helper, args: [anchor], span }) =>
      helper === name && anchor ? [{ anchor: anchor.replace(/^#/, ""), span }] : [],
    );
  const headings = Array.from(untaken.text.matchAll(/\{[-\s]{0,9}#([\p{L}\d_-]+)/gu), ([, anchor = ""]) => anchor);
  const anywhere = [...anchors, ...headings, ...namedBy("clause").map(({ anchor }) => anchor)];
  return [...notAmong(anchors, references), ...notAmong(anywhere, namedBy("ref"))];
}

function notAmong(anchors: readonly string[], references: readonly Reference[]): Diagnostic[] {
  const known = new Set(anchors);
  return references
    .filter(({ anchor }) => !known.has(anchor))
    .map(({ anchor, span }) => error(unknownAnchor(anchor, anchors), span));
}
