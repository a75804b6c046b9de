/**
 * A formula as MathML that wraps on a phone. Its parts are grouped into steps, terms and factors, so that a browser
 * breaks before `=` first, then before `+`, then before `·`. These groups are HTML, since Firefox lays out no MathML
 * element by CSS. The classes get their meaning in `html/formula-css.ts`.
 */
import { splitRuns } from "../values/group.ts";
import { element } from "../values/markup.ts";
import { joined, partsOf } from "./mathml-parts.ts";
import type { Part } from "./mathml-signs.ts";
import { parseTex } from "./parse.ts";

export interface MathmlOptions {
  /** Read out in its place. */
  readonly label: string;
  /** The id of the figure with these digits, if they are one. Asked once for each number, in reading order. */
  readonly figure?: (digits: string) => string | undefined;
}

export function mathmlOf(tex: string, { label, figure = () => undefined }: MathmlOptions): string {
  const [left = [], ...steps] = splitBefore(partsOf(parseTex(tex), { wrap, figure }), "relation");
  const right = steps.length > 0 ? element("span", { class: "wrap rest" }, ...steps.map(wrap)) : "";
  return element("span", { class: "math", role: "math", "aria-label": label || undefined }, wrap(left), right);
}

/** Without any HTML, for programs other than browsers. */
export const plainMathmlOf = (tex: string): string => math(partsOf(parseTex(tex), { figure: () => undefined }));

const math = (parts: readonly Part[]): string => element("math", {}, joined(parts));

function wrap(parts: readonly Part[]): string {
  // What follows a brace is a term of its own. Beside a brace that wraps, it would seem to end its first line.
  const terms = splitRuns(parts, (before, part) => part.role !== "sum" && before.role !== "brace").map((term) => {
    const factors = splitBefore(term, "product");
    const isSimple = factors.length <= 2 && term.every(({ role }) => role !== "brace" && role !== "open");
    return isSimple ? math(term) : element("span", { class: "wrap" }, ...factors.flatMap(withBracesApart));
  });
  return element("span", { class: "wrap" }, ...terms);
}

/** A brace wraps what it holds, so it must not be inside a row that cannot. */
function withBracesApart(parts: readonly Part[]): string[] {
  const groups = splitRuns(parts, (before, part) => part.role !== "brace" && before.role !== "separator");
  return groups.map((group) => group[0]?.html ?? math(group));
}

const splitBefore = (parts: readonly Part[], role: Part["role"]): Part[][] =>
  splitRuns(parts, (_, part) => part.role !== role);
