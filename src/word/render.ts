/** Turns a Document into a Word file for others to mark up. It holds only what the pages show. */
import * as docx from "docx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { Font } from "../fonts/font.ts";
import { CHANGES, type TextStyle, Theme } from "../pdf/theme.ts";
import { type Document, stampOf, type Text } from "../sheet/document.ts";
import type { HouseStyle, Typeface } from "../sheet/house-style.ts";
import { cached } from "../values/cache.ts";
import type { Assets } from "../values/files.ts";
import { OWN_ZIP_TIME } from "../values/formats.ts";
import { WORKING_COPY } from "./read.ts";
import { writerOf } from "./writer.ts";

const twips = docx.convertMillimetersToTwip;
const FONT_KEY = "7B1E4C52-3A9D-4F60-8C27-D5E0916AB384";

export async function renderWord(document: Document, house: HouseStyle, assets: Assets): Promise<Uint8Array> {
  const { title, supplier, recipient, dateline } = document;
  const { marginsMm: mm, letterhead, footer, logo } = house;
  const [theme, width] = [new Theme(house), twips(210 - mm.left - mm.right)];
  const { lists, footnotes, paragraph, write } = writerOf(document, theme, width);
  const line = (style: string, text?: Text, alignment?: "left" | "right") =>
    text ? [paragraph(text, { style, alignment })] : [];
  const small = (text?: string, alignment?: "left" | "right") =>
    line("Margin", text ? [{ text }] : undefined, alignment);
  const beside = (...columns: docx.Paragraph[][]): docx.Table => {
    const cells = columns.map((children, at) => new docx.TableCell({ children, margins: { left: at && twips(2) } }));
    const rows = [new docx.TableRow({ children: cells })];
    const columnWidths = columns.map(() => Math.floor(width / columns.length));
    const unseen = { margins: { left: 0, right: 0 }, borders: docx.TableBorders.NONE };
    return new docx.Table({ rows, columnWidths, width: { size: width, type: "dxa" }, ...unseen });
  };
  const head = (...columns: docx.Paragraph[][]): docx.Header => {
    const mark = line("Mark", [{ text: [WORKING_COPY, stampOf(document)].filter(Boolean).join(" · ") }]);
    return new docx.Header({ children: [...mark, beside(...columns), ...line("BodyText", [])] });
  };
  const foot = (): docx.Footer => {
    const count = new docx.TextRun({
      children: ["Seite ", docx.PageNumber.CURRENT, " von ", docx.PageNumber.TOTAL_PAGES],
    });
    const columns = footer.columns.map((lines) => lines.flatMap((each) => small(each)));
    const last = [
      ...small(footer.line),
      new docx.Paragraph({ style: "Margin", alignment: "right", children: [count] }),
    ];
    return new docx.Footer({
      children: [...line("BodyText", []), ...(columns[0] ? [beside(...columns)] : []), ...last],
    });
  };
  const picture = logo ? [await (await import("./logo.ts")).logoOf(logo, document.date, assets)] : [];
  const shown = [new docx.Paragraph({ alignment: logo?.align, children: picture })];
  const isLeft = logo?.align === "left";
  const sender = (letterhead[0] === undefined ? [supplier] : letterhead).flatMap((each) =>
    small(each, isLeft ? "right" : "left"),
  );
  const first = isLeft ? head(shown, sender) : head(sender, shown);
  const headers = { first, default: head(small(supplier), small(title, "right")) };
  const children = [
    ...[line("BodyText", recipient), line("BodyText", dateline, "right"), line("Title", [{ text: title }])].flat(),
    ...document.subtitles.flatMap((text) => line("Subtitle", text)),
    ...document.blocks.flatMap((block) => write(block)),
  ];
  const sides = { left: twips(mm.left), right: twips(mm.right), top: twips(mm.top), bottom: twips(mm.bottom) };
  const properties = {
    titlePage: true,
    page: { margin: { ...sides, header: twips(mm.top - 4), footer: sides.bottom } },
  };
  const file = new docx.Document({
    title,
    creator: supplier,
    lastModifiedBy: supplier,
    footnotes,
    features: { trackRevisions: true },
    styles: stylesOf(theme),
    fonts: [...new Map([house.headings, house.body].map((each) => [familyOf(each), each]))].flatMap(embedded),
    numbering: { config: lists.map((levels, at) => ({ reference: `list${at}`, levels })) },
    sections: [{ properties, children, headers, footers: { first: foot(), default: foot() } }],
  });

  // Equal input must give equal bytes, but the library takes times from the clock, and ids and keys from chance.
  for (const font of file.FontTable.files) Object.assign(font, { fontKey: FONT_KEY });
  const [parts, ids] = [unzipSync(await docx.Packer.toBuffer(file)), new Map<string, number>()];
  for (const [name, bytes] of Object.entries(parts).filter(([each]) => /\.(xml|rels)$/.test(each))) {
    const xml = strFromU8(bytes).replace(/(?<=d="rId)[\w-]{21}(?=")/g, (id) => `x${cached(ids, id, () => ids.size)}`);
    parts[name] = strToU8(
      xml.replace(/(?<=fontKey="\{)[^}]+/g, FONT_KEY).replace(/(?<=W3CDTF">)[^<]+/g, `${document.date}T12:00:00Z`),
    );
  }
  return zipSync(parts, { mtime: OWN_ZIP_TIME, level: 4 });
}

const familyOf = ({ regular }: Typeface): string => Font.of(regular).file.familyName ?? "";

/** Word reads only TrueType outlines, and would lock a document whose font is licensed just for viewing. */
function embedded([name, { regular, bold }]: [string, Typeface]) {
  const files = [regular, bold].map((face) => Font.of(face).file);
  const isFit = files.every((file) => "glyf" in file.directory.tables && !file["OS/2"]?.fsType.viewOnly);
  return isFit ? [{ name, data: Buffer.from(regular.bytes), bold: Buffer.from(bold.bytes) }] : [];
}

function stylesOf(theme: Theme): docx.IStylesOptions {
  const look = ({ typeface, size, color, bold }: TextStyle, before = 0, after = 0, more = {}) => ({
    run: { font: familyOf(typeface), size: Math.round(2 * size), color, bold, language: { value: "de-DE" } },
    paragraph: { spacing: { before: 20 * before, after: 20 * after }, ...more },
  });
  const { body, title, subtitle, caption, remark, cell, margin, colors, house } = theme;
  const headings = [1, 2, 3, 4, 5, 6].map(
    (at) => [`heading${at}`, look(theme.heading(at), 12, 5, { keepNext: true, outlineLevel: at - 1 })] as const,
  );
  const builtIn = { document: look(body), title: look(title, 6, 4), caption: look(caption, 4, 4, { keepNext: true }) };
  const inText = { footnoteText: look(remark), hyperlink: { run: { color: colors.accent } } };
  const own = Object.entries({
    Subtitle: look(subtitle, 0, 5),
    Remark: look(remark, 0, 6),
    Cell: look(cell),
    Margin: look(margin),
    "Body Text": look(body, 0, 6, { alignment: house.justify ? "both" : "left" }),
    Mark: look({ ...caption, color: CHANGES.deleted.ink }, 0, 4, { alignment: "center" }),
    Gap: look({ ...body, size: 6 }),
  });
  return {
    default: { ...builtIn, ...inText, ...Object.fromEntries(headings) },
    paragraphStyles: own.map(([name, each]) => ({ id: name.replace(" ", ""), name, ...each })),
    characterStyles: [{ id: "Aside", name: "Aside", run: look(remark).run }],
  };
}
