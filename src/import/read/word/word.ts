/** A Word file: its text by way of mammoth, with tracked changes as accepted, and its head, foot, logo and colour. */
import { zipSync } from "fflate";
import mammoth from "mammoth";
import { Allowance, membersOf, orDamaged, DAMAGED, unpack } from "../../../series/grid/zip.ts";
import { fail } from "../../../values/diagnostic.ts";
import { decodeText } from "../../../values/source.ts";
import type { OldLogo, Passage } from "../../old-sheet.ts";
import { accentAmong, type Layout } from "../layout.ts";
import { lettersOf, passageOf } from "../letters.ts";
import * as problems from "../problems.ts";
import { PAGE_NUMBER } from "../signs.ts";
import { bodyOf, type WordDocument } from "./body.ts";
import { prepared } from "./prepare.ts";
import { allOf, byAttribute, inherited, parseXml, settingOf, withStyles } from "./xml.ts";

type Members = ReadonlyMap<string, Uint8Array>;

const BODY = /^word\/document\d?\.xml$/;
const TEXT = /^word\/(document\d?|footnotes|endnotes)\.xml$/;
const XML = /^(?!customXml|word\/glossary).*\.(xml|rels)$/;

/** The XML parts of a file that is within the limits, and the name of the one with its text. */
export function openWord(bytes: Uint8Array, file: string): { members: Members; body: string } {
  const body =
    [...membersOf(file, bytes)].find((name) => BODY.test(name)) ?? fail(problems.unknownFormat(file), { file });
  const allowance = new Allowance(problems.MAX_WORD_XML_BYTES, problems.tooLong(file));
  const members = unpack(file, bytes, (name) => XML.test(name), allowance);
  const xml = [...members].flatMap(([name, part]) => (/^word\/\w+\.xml$/.test(name) ? decodeText(part) : [])).join("");
  if (
    xml.split("</w:p>").length > problems.MAX_SHEET_PARAGRAPHS ||
    xml.replace(/<[^<>]*>\s*/g, "").length > problems.MAX_SHEET_CHARACTERS
  )
    fail(problems.tooLong(file), { file });
  return { members, body };
}

export async function readWord(bytes: Uint8Array, file: string): Promise<Layout> {
  const { members, body } = openWord(bytes, file);
  const { buffer, ...furniture } = orDamaged(file, () => {
    const [styles, numbering] = [parseXml(members.get("word/styles.xml")), parseXml(members.get("word/numbering.xml"))];
    const parts = [...members].map(
      ([name, part]) => [name, Buffer.from(TEXT.test(name) ? prepared(part, { styles, numbering }) : part)] as const,
    );
    return {
      buffer: Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 })),
      letterhead: linesIn(members, /^word\/header\d*\.xml$/),
      footer: linesIn(members, /^word\/footer\d*\.xml$/),
      ...accentAmong(coloursIn(parseXml(members.get(body)), styles)),
    };
  });

  const { parts, footnotes } = bodyOf(await treeOf(buffer).catch(() => fail(DAMAGED, { file })));
  const opensWithPicture = parts.slice(0, 2).find(({ kind }) => kind === "picture");
  const heads = [...members.keys()].filter((name) => name.startsWith("word/header"));
  const [inHead, inBody] = orDamaged(file, () => [
    heads.flatMap((name) => picturesIn(members, name)),
    opensWithPicture ? picturesIn(members, body) : [],
  ]);
  const logo = logoOf(bytes, file, inHead[0] ?? inBody[0]);
  const isLogo = (part: unknown): boolean => part === opensWithPicture && logo !== undefined && !inHead[0];
  return { parts: parts.filter((part) => !isLogo(part)), footnotes, ...furniture, ...(logo && { logo }) };
}

/** Mammoth shows its reading of a file only to a transform, which here leaves it nothing to turn into HTML. */
function treeOf(buffer: Buffer): Promise<WordDocument> {
  return new Promise((resolve, reject) => {
    const transformDocument = (read: WordDocument): WordDocument => {
      resolve(read);
      return { ...read, children: [] };
    };
    mammoth.convertToHtml({ buffer }, { transformDocument, includeEmbeddedStyleMap: false }).catch(reject);
  });
}

/** One passage for each cell of a table or each tab stop, with a line for each paragraph. */
function linesIn(members: Members, name: RegExp): Passage[] {
  const columns = [...members]
    .filter(([each]) => name.test(each))
    .flatMap(([, bytes]) => {
      const lines = new Map<unknown, string[]>();
      const document = parseXml(bytes);
      for (const twin of allOf(document, "mc:Choice")) twin.parentNode?.removeChild(twin);
      for (const paragraph of allOf(document, "w:p").filter((each) => allOf(each, "w:p").length === 0)) {
        const signs: Record<string, string> = { "w:tab": "\t", "w:ptab": "\t", "w:br": "\n" };
        const inRuns = allOf(paragraph, "*").filter((each) => each.parentNode?.nodeName === "w:r");
        const text = inRuns
          .map((each) => (each.nodeName === "w:t" ? each.textContent : (signs[each.nodeName] ?? "")))
          .join("");
        for (const line of text.split("\n"))
          line
            .trim()
            .split(/\t+/)
            .forEach((piece, stop) => {
              const column = stop > 0 ? stop : paragraph.parentNode;
              lines.set(column, [...(lines.get(column) ?? []), piece.replace(PAGE_NUMBER, "")]);
            });
      }
      return [...lines.values()].map((column) => column.join("\n").trim());
    });
  return [...new Set(columns)]
    .filter((text) => /[\p{L}\d]/u.test(text))
    .map((text) => passageOf(lettersOf(text), { page: 1 }));
}

/** The paths of the pictures in a part, in the order in which it shows them. */
function picturesIn(members: Members, part: string): string[] {
  const targets = byAttribute(
    allOf(parseXml(members.get(part.replace(/[^/]+$/, "_rels/$&.rels"))), "Relationship"),
    "Id",
  );
  const document = parseXml(members.get(part));
  const ids = [
    ...allOf(document, "a:blip").map((each) => each.getAttribute("r:embed")),
    ...allOf(document, "v:imagedata").map((each) => each.getAttribute("r:id")),
  ];
  return ids.flatMap(
    (id) =>
      targets
        .get(id)
        ?.getAttribute("Target")
        ?.replace(/^(\/word\/)?/, "word/") ?? [],
  );
}

function logoOf(bytes: Uint8Array, file: string, path = ""): OldLogo | undefined {
  const extension = /\.png$/i.test(path) ? "png" : /\.jpe?g$/i.test(path) ? "jpg" : undefined;
  const picture =
    extension &&
    unpack(file, bytes, (name) => name === path, new Allowance(problems.MAX_SHEET_BYTES, problems.tooLong(file))).get(
      path,
    );
  return picture && { bytes: picture, extension };
}

/** Each use of a colour for text or shading. */
function coloursIn(document: Document, styles: Document): string[] {
  const byId = byAttribute(allOf(styles, "w:style"), "w:styleId");
  return [
    ...allOf(document, "w:p").map((paragraph) => inherited(withStyles(paragraph, byId), "w:rPr", "w:color")),
    ...allOf(document, "w:color").map((colour) => settingOf(colour)),
    ...allOf(document, "w:shd").map((shading) => shading.getAttribute("w:fill")),
  ].flatMap((colour) => (/^[\da-f]{6}$/i.test(colour ?? "") ? `#${colour}` : []));
}
