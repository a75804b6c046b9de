import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readXlsx } from "hucre/xlsx";
import { composeTariff } from "../../src/app/build.ts";
import { render } from "../../src/app/render.ts";
import { Report } from "../../src/values/diagnostic.ts";

/** The workbook of a tariff, whether or not the gate would let it through. */
export async function workbookOf(world, path, day, options = {}) {
  const composed = await composeTariff(world, path, day, options, new Report());
  return { calculation: composed.calculation, bytes: await render(world, composed, "xlsx") };
}

/** The rows of each worksheet, the verdict on top, and each named cell. */
export async function opened(bytes) {
  const { sheets, namedRanges } = await readXlsx(bytes);
  const named = namedRanges.flatMap(({ name, range }) => {
    const [, sheetName, row] = /^(\w+)!\$B\$(\d+)$/.exec(range) ?? [];
    const at = sheets.findIndex((sheet) => sheet.name === sheetName);
    if (at < 0) return [];
    const [label, value, , note] = sheets[at].rows[row - 1];
    const { formula } = sheets[at].cells?.get(`${row - 1},1`) ?? {};
    return [[name, { label, value, note, formula, part: `xl/worksheets/sheet${at + 1}.xml`, address: `B${row}` }]];
  });
  const cells = Object.fromEntries(named);
  return {
    rows: Object.fromEntries(sheets.map(({ name, rows }) => [name, rows])),
    verdict: sheets[0].rows[2][0].split(":")[0],
    cells,
    inputs: Object.fromEntries(named.flatMap(([name, { formula, value }]) => (formula ? [] : [[name, value]]))),
  };
}

/** The workbook with these inputs typed in (`null` empties one), and without any stored result. */
export async function retyped(bytes, inputs = {}) {
  const [{ cells }, parts] = [await opened(bytes), unzipSync(bytes)];
  const edit = (part, from, to) => (parts[part] = strToU8(strFromU8(parts[part]).replace(from, to)));
  for (const [name, value] of Object.entries(inputs)) {
    if (!cells[name] || cells[name].formula) throw new Error(`${name} is no input`);
    const { part, address } = cells[name];
    edit(part, new RegExp(`(<c r="${address}"[^>]*>)<v>[^<]*</v>`), value === null ? "$1" : `$1<v>${value}</v>`);
  }
  for (const part of Object.keys(parts)) edit(part, /<\/f><v>[^<]*<\/v>/g, "</f>");
  return zipSync(parts);
}
