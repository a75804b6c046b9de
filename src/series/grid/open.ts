/** Tells from a file's first bytes what it is, since endings lie, and opens it as grids. */
import { fail, type Problem } from "../../values/diagnostic.ts";
import { nameOf } from "../../values/files.ts";
import { decodeText } from "../../values/source.ts";
import { csvGrid, type SeparatorGuess } from "./csv.ts";
import type { Grid } from "./grid.ts";
import type { Allowance } from "./zip.ts";

const DATA_ENDINGS = /\.(csv|tsv|tab|txt|zip|xls[xmb]?|ods)$/i;

/** Whether a file in a folder or zip is meant as data. Hidden files and Excel's lock files are not. */
export function isDataFile(path: string): boolean {
  return DATA_ENDINGS.test(path) && !/^(\.|~\$)/.test(nameOf(path));
}

export async function openGrids(file: string, bytes: Uint8Array, guess?: SeparatorGuess): Promise<Grid[]> {
  if (!isZip(bytes)) return [textGrid(file, file, bytes, guess)];
  const [{ Allowance, membersOf, unpack }, { workbookGrids }] = await Promise.all([
    import("./zip.ts"),
    import("./workbook.ts"),
  ]);
  const asWorkbook = (content: Uint8Array, allowance: Allowance): Grid[] | undefined => {
    const members = membersOf(file, content);
    if (members.has("mimetype")) fail(otherFormat("OpenDocument (.ods)"), { file });
    if (members.has("xl/workbook.xml")) return workbookGrids(file, content, allowance);
    return members.has("[Content_Types].xml") ? fail(otherFormat("Office (.xlsb, .docx)"), { file }) : undefined;
  };
  const allowance = new Allowance();
  return (
    asWorkbook(bytes, allowance) ??
    [...unpack(file, bytes, isDataFile, allowance)].flatMap(([name, content], _, all) => {
      if (!isZip(content)) return textGrid(all.length > 1 ? `${file}/${name}` : file, name, content, guess);
      return asWorkbook(content, allowance) ?? fail(otherFormat("zip in zip"), { file });
    })
  );
}

const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;

function textGrid(file: string, name: string, bytes: Uint8Array, guess: SeparatorGuess | undefined): Grid {
  const format = foreignFormatOf(bytes);
  return format ? fail(otherFormat(format), { file }) : csvGrid(file, nameOf(name).replace(/\.\w+$/, ""), bytes, guess);
}

function foreignFormatOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) return "Excel 97–2003 (.xls)";
  const start = decodeText(bytes.subarray(0, 512));
  if (start.startsWith("%PDF")) return "PDF";
  if (/^\W*<[!?a-z]/i.test(start)) return "HTML/XML";
  if (/^\s*(\{\s*"|\[\s*\{)/.test(start)) return "JSON";
  return start.includes("\0") ? "binary" : undefined;
}

const otherFormat = (format: string): Problem => ({
  code: "unsupported-format",
  message: {
    de: `Das Format der Datei wird nicht gelesen: ${format}.`,
    en: `The file is in a format that is not read: ${format}.`,
  },
  hint: {
    de: "Speichern Sie die Tabelle als XLSX ohne Kennwort oder als CSV, oder laden Sie sie so herunter.",
    en: "Save or download the table as XLSX without a password, or as CSV.",
  },
});
