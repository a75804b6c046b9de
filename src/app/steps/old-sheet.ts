/** The sheet that a tariff was imported from. It stays beside the tariff, so that anyone can hold the two together. */
import type { Passage } from "../../import/old-sheet.ts";
import { Report } from "../../values/diagnostic.ts";
import { besideFile, type Files } from "../../values/files.ts";
import type { KeptPdf, Session } from "./session.ts";

export const OLD_SHEET = "altes-blatt";

export const oldSheetOf = (files: Files, tariff: string): string | undefined =>
  [".pdf", ".docx", ".txt"].map((ending) => besideFile(tariff, OLD_SHEET + ending)).find((path) => files.read(path));

export type OldText =
  | { readonly rows: readonly (readonly string[])[] }
  | { readonly text: string; readonly isHeading?: boolean; readonly mathml?: string };

export async function oldSheet(
  session: Session,
  { tariff }: { tariff: string },
): Promise<{ pdf?: KeptPdf; text?: OldText[] }> {
  const { files } = session.world();
  const path = oldSheetOf(files, tariff);
  const bytes = path && files.read(path);
  if (!bytes) return {};
  if (Buffer.from(bytes.subarray(0, 1024)).includes("%PDF-")) return { pdf: await session.keepPdf(bytes) };
  const { readOldSheet } = await import("../../import/read/read.ts");
  const { mathmlOf } = await import("../../math/mathml.ts");
  const { letterhead, blocks, footnotes, footer } = await readOldSheet(bytes, path);
  const line = ({ text }: Passage, lead?: string) => ({ text: lead ? `${lead} ${text}` : text });
  const body = blocks.map((block): OldText => {
    if (block.kind === "table") return { rows: block.rows.map((row) => row.map(({ passage }) => passage.text)) };
    if (block.kind === "picture") return { text: "[Bild]" };
    if (block.kind === "item") return line(block.passage, block.marker ?? "•");
    if (block.kind !== "equation") return { ...line(block.passage, block.number), isHeading: block.kind === "heading" };
    const mathml = new Report().attempt(() => mathmlOf(block.passage.text, { label: "" }));
    return { ...line(block.passage), mathml };
  });
  const notes = footnotes.map(({ mark, passage }) => line(passage, mark));
  return { text: [...letterhead.map((each) => line(each)), ...body, ...notes, ...footer.map((each) => line(each))] };
}
