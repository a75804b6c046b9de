import { strToU8, zipSync } from "fflate";
import { loadSeries } from "../../src/series/load.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { memoryFiles, refusal } from "../support/memory.js";

export const NAMED_AT = { file: "tariff.yaml", line: 7 };

/** Finds a series in `{ path: content }`, or in one file's content. */
export async function find(contents, query, report = new Report()) {
  const files = typeof contents === "string" || ArrayBuffer.isView(contents) ? { "values.csv": contents } : contents;
  const paths = Object.keys(files).map((path) => ({ path }));
  const source = await loadSeries(memoryFiles(files), paths, report);
  return source.find(typeof query === "string" ? { names: [query] } : query, NAMED_AT);
}

/** `2024-10=171.1 2024-11=169.9p` */
export function spelt({ observations }) {
  return observations
    .map(({ period, amount, provisional }) => `${period}=${amount.toString()}${provisional ? "p" : ""}`)
    .join(" ");
}

export const valuesOf = async (contents, query) => spelt(await find(contents, query));
export const firstFault = async (contents, query) => (await refusal(() => find(contents, query)))[0];

export const zipOf = (members) =>
  zipSync(
    Object.fromEntries(
      Object.entries(members).map(([name, content]) => [
        name,
        typeof content === "string" ? strToU8(content) : content,
      ]),
    ),
  );

export { flatFile } from "./flat-file.js";

const FORMATS = ["General", "dd\\.mm\\.yyyy", "mmm\\ yy", "0.0", "#,##0.00\\ &quot;€&quot;", "0.0%", "00000"];
/** A number's cell; `format` is one of `general`, `date`, `month`, `tenths`, `euro`, `percent` and `postcode`. */
export const stored = (digits, format = "general") => ({
  xml: `s="${["general", "date", "month", "tenths", "euro", "percent", "postcode"].indexOf(format)}"><v>${digits}</v>`,
});

/** `{ sheet name: rows }`, where a cell is text, `stored(…)` or `{ xml }`. */
export function workbook(sheets, { merged = [], properties = "", hidden = [], calculation = "" } = {}) {
  const cellXml = (cell, column, row) => {
    const body = cell.xml ?? `t="inlineStr"><is><t>${cell}</t></is>`;
    return cell === "" ? "" : `<c r="${String.fromCharCode(65 + column)}${row + 1}" ${body}</c>`;
  };
  const sheetXml = (rows) =>
    `<worksheet><sheetData>${rows.map((cells, row) => `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, column, row)).join("")}</row>`).join("")}</sheetData>` +
    `<mergeCells>${merged.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells></worksheet>`;
  const names = Object.keys(sheets);
  return zipOf({
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets>${names.map((name, index) => `<sheet name="${name}" state="${hidden.includes(name) ? "hidden" : "visible"}" r:id="r${index}"/>`).join("")}</sheets><calcPr ${calculation}/></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, index) => `<Relationship Id="r${index}" Target="worksheets/sheet${index}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml":
      `<styleSheet><numFmts>${FORMATS.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${code}"/>`).join("")}</numFmts>` +
      `<cellXfs>${FORMATS.map((_, index) => `<xf numFmtId="${164 + index}"/>`).join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(names.map((name, index) => [`xl/worksheets/sheet${index}.xml`, sheetXml(sheets[name])])),
  });
}
