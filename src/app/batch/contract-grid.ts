/** Opens a contracts file with the reader for index files, which knows all that people save but expects no prose. */
import type { Grid } from "../../series/grid/grid.ts";
import { openGrids } from "../../series/grid/open.ts";
import { error, InputError } from "../../values/diagnostic.ts";
import { Source } from "../../values/source.ts";

/** The reader puts each cell on one line, so the breaks in an address pass through it as this sign. */
const BREAK = "␊";
const QUOTED_CELL = /(?<=^|[;,\t|]) *"[^"]*(?:""[^"]*)*"/gm;
const SEPARATOR_BESIDE_ID = /^ *"?id"? *([;,\t|])|([;,\t|]) *"?id"? *(?:\2|$)/im;

export async function contractGrids(file: string, bytes: Uint8Array): Promise<Grid[]> {
  const grids = await openGrids(file, bytes);
  const isPacked = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
  if (isPacked) return grids;
  const text = Source.decode(file, bytes).text.replace(QUOTED_CELL, (cell) => cell.replaceAll("\n", `${BREAK}\n`));
  // Names and addresses are full of commas, so only the headings tell the separator.
  const [, after, before] = SEPARATOR_BESIDE_ID.exec(text) ?? [];
  const stated = `sep=${after ?? before ?? ";"}\n${text}`;
  return (await openGrids(file, Buffer.from(stated))).map(withoutFirstLine);
}

function withoutFirstLine(grid: Grid): Grid {
  const withBreaks = (cell: string): string =>
    cell.includes(BREAK) ? cell.replace(new RegExp(`( ?${BREAK} ?)+`, "g"), "\n").trim() : cell;
  return {
    ...grid,
    spanOf: (line, column) => ({ ...grid.spanOf(line + 1, column), line }),
    eachRow(visit) {
      try {
        grid.eachRow((row) => visit({ ...row, line: row.line - 1, cells: row.cells.map(withBreaks) }));
      } catch (thrown) {
        if (!(thrown instanceof InputError)) throw thrown;
        throw new InputError(
          thrown.diagnostics.map(({ span, ...rest }) =>
            error(rest, span?.line ? { ...span, line: span.line - 1 } : span),
          ),
        );
      }
    },
  };
}
