import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { changesAsJson, compareFiles } from "../../src/app/diff.ts";
import { sideOfWord } from "../../src/app/diff-word.ts";
import { renderWord } from "../../src/word/render.ts";
import { plainStyle } from "../support/documents.js";
import { memoryWorld } from "../support/memory.js";

const world = memoryWorld({});

export const wordOf = (document, style = plainStyle) => renderWord(document, style, world.assets);
export const partOf = (bytes, name = "document") => strFromU8(unzipSync(bytes)[`word/${name}.xml`]);

/** The file with its first `old` in one part replaced. */
export function edited(bytes, old, now, name = "document") {
  const xml = partOf(bytes, name);
  if (xml.replace(old, now) === xml) throw new Error(`${name} has no ${old}`);
  return zipSync({ ...unzipSync(bytes), [`word/${name}.xml`]: strToU8(xml.replace(old, now)) }, { level: 0 });
}

const BY = 'w:id="900" w:author="Recht" w:date="2026-01-05T10:00:00Z"';
export const deleted = (markup) => `<w:del ${BY}>${markup}</w:del>`;
export const inserted = (markup) => `<w:ins ${BY}>${markup}</w:ins>`;
/** Ends the run that it is put into, and opens another. */
export const between = (markup) => `</w:t></w:r>${markup}<w:r><w:t xml:space="preserve">`;
export const tracked = (old, now) =>
  between(deleted(`<w:r><w:delText>${old}</w:delText></w:r>`) + inserted(`<w:r><w:t>${now}</w:t></w:r>`));

export function commented(bytes, words, comment) {
  const range = `<w:commentRangeStart w:id="7"/><w:r><w:t>${words}</w:t></w:r><w:commentRangeEnd w:id="7"/>`;
  const marked = edited(bytes, words, between(`${range}<w:r><w:commentReference w:id="7"/></w:r>`));
  const body = `<w:comment w:id="7" w:author="Recht"><w:p><w:r><w:t>${comment}</w:t></w:r></w:p></w:comment>`;
  const xml = `<w:comments xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">${body}</w:comments>`;
  const parts = { ...unzipSync(marked), "word/comments.xml": strToU8(xml) };
  const add = (name, end, entry) => (parts[name] = strToU8(strFromU8(parts[name]).replace(end, entry + end)));
  const type = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml";
  add("[Content_Types].xml", "</Types>", `<Override PartName="/word/comments.xml" ContentType="${type}"/>`);
  const kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/comments";
  add(
    "word/_rels/document.xml.rels",
    "</Relationships>",
    `<Relationship Id="c" Type="${kind}" Target="comments.xml"/>`,
  );
  return zipSync(parts, { level: 0 });
}

export async function changesOf(old, now) {
  const sides = [await sideOfWord(old, "old.docx"), await sideOfWord(now, "new.docx")];
  return changesAsJson(await compareFiles(world, sides));
}

export const figuresOf = ({ word_copy }) => word_copy.figures.map((each) => `${each.old} > ${each.new}`);
export const editsOf = ({ wording }) =>
  wording.flatMap(({ edits }) => edits.map((each) => `${each.deleted.join()} > ${each.inserted.join()}`));
