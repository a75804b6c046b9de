/** Readers for the small values of a tariff. */
import { canonicalName } from "../formula/names.ts";
import { type Day, notADay, parseDay } from "../values/day.ts";
import { fail, mapAll, type Problem } from "../values/diagnostic.ts";
import { besideFile } from "../values/files.ts";
import { MAX_PLACES, type Rounding, type RoundingMode } from "../values/rounding.ts";
import { itemsOf, type Node, scalarOf, textOf } from "./node.ts";
import type { NamedPath, TexSymbol } from "./tariff.ts";

export const readDay = (node: Node): Day => parseDay(textOf(node)) ?? fail(notADay(textOf(node)), node.span);

export const readName = (node: Node): string => canonicalName(textOf(node));

export const readSymbol = (node: Node): TexSymbol => ({ tex: textOf(node), span: node.span });

export const readPath = (node: Node): NamedPath => ({
  path: besideFile(node.span.file, textOf(node)),
  namedAt: node.span,
});

export const readPaths = (node: Node): NamedPath[] => mapAll(itemsOf(node), readPath);

export function readWholeNumber(node: Node, least: number, most: number): number {
  const { text, span } = scalarOf(node);
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  return fail(
    {
      code: "out-of-range",
      message: { de: `„${text}“ ist hier nicht möglich.`, en: `"${text}" is not possible here.` },
      hint: {
        de: `Schreiben Sie eine ganze Zahl von ${least} bis ${most}.`,
        en: `Write a whole number from ${least} to ${most}.`,
      },
    },
    span,
  );
}

export function readRounding(node: Node): Rounding {
  const steps = mapAll(itemsOf(node), (item) => {
    const { text, span } = scalarOf(item);
    const [, mode = "half", places] = /^(?:(down|up|even)\s*)?(\d+)$/.exec(text) ?? [];
    return places && Number(places) <= MAX_PLACES
      ? { mode: mode as RoundingMode, places: Number(places) }
      : fail(notARounding(text), span);
  });
  return steps.length > 0 ? steps : fail(notARounding("[]"), node.span);
}

function notARounding(text: string): Problem {
  return {
    code: "not-a-rounding",
    message: { de: `„${text}“ ist keine Rundungsregel.`, en: `"${text}" is not a rounding rule.` },
    hint: {
      de: `Nennen Sie 0 bis ${MAX_PLACES} Nachkommastellen: 2 (kaufmännisch), down 2, up 2, even 2 oder eine Liste wie [down 3, 2].`,
      en: `Name 0 to ${MAX_PLACES} places: 2 (half away from zero), down 2, up 2, even 2, or a list such as [down 3, 2].`,
    },
  };
}
