/** The types that only a house style's keys have. */
import * as z from "zod/mini";
import type { Readable } from "../tariff/key.ts";
import { mapSchema, readPath, SCALAR, scalar } from "../tariff/key-types.ts";
import { entriesOf, giveUp, itemsOf, type Node, textOf } from "../tariff/node.ts";
import { fail, type Problem, type Span } from "../values/diagnostic.ts";
import { readFile } from "../values/files.ts";

const MAX_RESOURCE_BYTES = 20 * 2 ** 20;
const MOST_FOOTER_COLUMNS = 5;

/** A font or picture, with the place that names it for messages about its content. */
export interface Resource {
  readonly bytes: Uint8Array;
  readonly span: Span;
}

export const resource: Readable<Resource> = {
  control: "file",
  ...scalar((node, { files }) => ({
    bytes: readFile(files, readPath(node).path, MAX_RESOURCE_BYTES, node.span),
    span: node.span,
  })),
};

/** A length on the page, which is no amount. */
export const length = (least: number, most: number, unit: "mm" | "pt"): Readable<number> =>
  scalar(({ text, span }) => {
    const [, digits = "", typedUnit = unit] = /^(\d+(?:[.,]\d+)?)\s*(\w+)?$/.exec(text) ?? [];
    const value = Number(digits.replace(",", "."));
    return typedUnit === unit && value >= least && value <= most
      ? value
      : fail(outOfRange(least, `${most} ${unit}`), span);
  });

/** It is read as `#rrggbb`. */
export const color: Readable<string> = {
  control: "color",
  ...scalar(({ text, span }) => {
    const digits = /^#?([\da-f]{6}|[\da-f]{3})$/.exec(text.toLowerCase())?.[1] ?? fail(NOT_A_COLOR, span);
    return `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`;
  }),
};

const LINE = z.union([SCALAR, mapSchema(z.nullable(SCALAR))]);

export const lines: Readable<readonly string[]> = {
  schema: z.union([LINE, z.array(LINE)]),
  control: "lines",
  read: readLines,
};

export const columns: Readable<readonly (readonly string[])[]> = {
  schema: z.array(lines.schema),
  control: "columns",
  read: (node) =>
    itemsOf(node).length <= MOST_FOOTER_COLUMNS
      ? itemsOf(node).map(readLines)
      : fail(outOfRange(1, MOST_FOOTER_COLUMNS), node.span),
};

/** Puts together again what YAML has parted at a colon, as in "IBAN: DE00". */
function readLines(node: Node): string[] {
  const lines = itemsOf(node).flatMap((item) =>
    item.kind === "mapping"
      ? entriesOf(item).map(({ key, node: rest }) => `${key}: ${rest.kind === "scalar" ? rest.text : giveUp()}`.trim())
      : textOf(item),
  );
  return lines.flatMap((line) => line.split("\n"));
}

export const NOT_A_COLOR: Problem = {
  code: "not-a-color",
  message: { de: "Das ist keine Farbe.", en: "This is not a colour." },
  hint: { de: 'Schreiben Sie sie in Anführungszeichen, etwa "#14507a".', en: 'Write it in quotes, such as "#14507a".' },
};

function outOfRange(least: number, most: number | string): Problem {
  return {
    code: "out-of-range",
    message: { de: "Dieser Wert ist hier nicht möglich.", en: "This value is not possible here." },
    hint: { de: `Möglich sind ${least} bis ${most}.`, en: `It can be from ${least} to ${most}.` },
  };
}
