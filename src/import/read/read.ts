/** The bytes of a Word file, a PDF or plain text to an `OldSheet`. The content tells the format, not the name. */
import { fail } from "../../values/diagnostic.ts";
import { fileTooLarge } from "../../values/files.ts";
import { Source } from "../../values/source.ts";
import { allPassages, type OldSheet, passagesOf } from "../old-sheet.ts";
import { blocksOf } from "./blocks.ts";
import { withFootnotes } from "./footnotes.ts";
import type { Layout } from "./layout.ts";
import { acrossPages } from "./page-breaks.ts";
import * as problems from "./problems.ts";
import { isContact } from "./signs.ts";
import { readText } from "./text.ts";

export { MAX_SHEET_BYTES } from "./problems.ts";

export async function readOldSheet(bytes: Uint8Array, file: string): Promise<OldSheet> {
  if (bytes.length > problems.MAX_SHEET_BYTES) fail(fileTooLarge(file, problems.MAX_SHEET_BYTES), { file });
  const { parts: read, footnotes: tied = [], ...furniture } = await layoutOf(bytes, file);
  const { parts, footnotes } = withFootnotes(read);
  const blocks = blocksOf(acrossPages(parts));
  const title = blocks.findIndex((block) => block.kind === "heading" && block.depth === 0);
  const aboveTitle = blocks.slice(0, Math.max(0, title));
  const sender = aboveTitle.filter((block) => "passage" in block && isSender(block.passage.text));
  const sheet: OldSheet = {
    ...furniture,
    file,
    blocks: blocks.filter((block) => !sender.includes(block)),
    footnotes: [...tied, ...footnotes],
    letterhead: [...furniture.letterhead, ...sender.flatMap(passagesOf)],
  };
  const hasWords = allPassages({ ...sheet, letterhead: [], footer: [] }).some(({ text }) => /\p{L}{4}/u.test(text));
  return hasWords ? sheet : fail(problems.withoutText(file), { file });
}

const isSender = (line: string): boolean =>
  line.length < 100 && (isContact(line) || /\b(?:GmbH|AG|KG|AöR|eG)$|^\p{Lu}\p{Ll}+(?:werke|verband) \S+$/u.test(line));

async function layoutOf(bytes: Uint8Array, file: string): Promise<Layout> {
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = content.toString("latin1", 0, 1024);
  // Word keeps an encrypted document in the container of its old format.
  if (start.startsWith("\xd0\xcf\x11\xe0") && content.includes("EncryptedPackage", 0, "utf16le"))
    fail(problems.protectedWord(file), { file });
  if (start.startsWith("\xd0\xcf\x11\xe0") || start.startsWith("{\\rtf")) fail(problems.oldWord(file), { file });
  if (start.startsWith("PK\x03\x04")) return (await import("./word/word.ts")).readWord(bytes, file);
  if (start.includes("%PDF-")) return (await import("./pdf/pdf.ts")).readPdf(bytes, file);
  const { text } = Source.decode(file, bytes);
  if (text.includes("\0") || /^\s*<(?:[!?]|html)/i.test(text)) fail(problems.unknownFormat(file), { file });
  const isTooLong =
    text.length > problems.MAX_SHEET_CHARACTERS || text.split("\n").length > problems.MAX_SHEET_PARAGRAPHS;
  return isTooLong ? fail(problems.tooLong(file), { file }) : readText(text);
}
