import type { Attachment } from "../pdf/render.ts";
import type { Composed } from "./compose.ts";

export function attachmentsOf(_composed: Composed): Attachment[] {
  return [];
}
