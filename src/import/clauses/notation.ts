/** Arithmetic as suppliers print it, brought into the tariff's syntax. */
import { canonicalName } from "../../formula/names.ts";
import { type Token, tokenize } from "../../formula/tokens.ts";
import { unitIn } from "../prices/words.ts";
import { isBaseOf, looksLikeBase } from "./symbols.ts";

export interface Arithmetic {
  readonly tokens: readonly Token[];
  /** Where the text goes on. */
  readonly end: number;
  /** Whether a sign for times or plus, or a bar over a base value, was printed. Words of a legend have none. */
  readonly computes: boolean;
  /** Whether a fraction bar was supplied or words were joined to a name, which arithmetic then has to confirm. */
  readonly isMended: boolean;
}

const blank = (text: string): string => " ".repeat(text.length);

/** Each step keeps the length, so that a token's offset still points into the sheet. */
function tidy(text: string): string {
  return text
    .replace(/(?<=\d) ?(?:€|EUR|Euro|Cent|[cC]t|Punkte)(?:\/(?:\([^\d)]+\)|(?!\p{L}+0)\p{L}+[²³]?))*/gu, blank)
    .replace(/[([][^()[\]+]{1,20}[)\]]/g, (inner) => (unitIn(inner) ? blank(inner) : inner))
    .replace(/(?<=\p{L})(?:\([tnx] ?[-–] ?1\)|(?:[ _]?[tn]|_x)[-–]1(?![\d,]))/gu, (mark) => "alt".padEnd(mark.length))
    .replace(/(?<=\p{L})\((0|t|neu|alt)\)/gu, "$1  ")
    .replace(/(?<=\p{L}\d?),(?=0(?![\d,])|neu)/gu, "_")
    .replace(/(?<=([\p{L}\d]+))-(?!\1)(?=\p{L}\p{Ll}{3})(?<!(?<![\p{L}\d])[\d,]+-)/gu, "_")
    .replace(/(?<=[\d)\]])x(?=[\p{Lu}\d([ ])|(?<=\S\s+)[xX](?=\s+[\p{L}\d([]|[([])/gu, "*")
    .replace(/(?<=[\p{L}\d)] )\.(?= [\p{L}\d(])/gu, "*")
    .replace(/[⁄∕]| : (?=\p{L}+ ?[0o]\b)/gu, (bar) => "/".padEnd(bar.length))
    .replace(/[-–—_─]{2,}/g, blank)
    .replaceAll("{", "[")
    .replaceAll("}", "]");
}

const isOperator = (token: Token | undefined): boolean => token?.kind === "sign" && "+-*/".includes(token.text);
const opens = ({ text }: Token): boolean => text === "(" || text === "[";
const closes = ({ text }: Token): boolean => text === ")" || text === "]";
const endsOperand = (token: Token): boolean => token.kind !== "sign" || closes(token) || token.text === "%";
const isSubscript = ({ text }: Token): boolean => /^(?:[01o]|[nN]eu|alt|aktuell)$/.test(text);

/** Reads from `start` for as long as the text is arithmetic. */
export function readArithmetic(text: string, start: number): Arithmetic {
  const printed = withSubscripts(tokenize(blank(text.slice(0, start)) + tidy(text.slice(start))));
  const tokens: Token[] = [];
  let [depth, end, computes, isMended] = [0, start, false, false];
  for (const [index, token] of printed.entries()) {
    const [last, next] = [tokens.at(-1), printed[index + 1]];
    const sign = (text: string): Token => ({ kind: "sign", text, offset: token.offset });
    const isSign = token.kind === "sign" && !opens(token);
    if (isSign && !isOperator(token) && token.text !== "%" && !(depth > 0 && (closes(token) || token.text === ";")))
      break;
    if (isSign || !last || !endsOperand(last) || (/^(?:min|max)$/i.test(last.text) && opens(token))) {
      computes ||= /^[*+]$/.test(last?.text ?? "") || (last?.text === "/" && looksLikeBase(token.text));
      tokens.push(token);
    } else {
      // Two operands meet: a denominator has lost its bar, a name has two words, or the sign for times is left out.
      const above = tokens.findIndex((each, at) => isBaseOf(token.text, each.text) && tokens[at + 1]?.text !== "/");
      const goesOn = opens(token)
        ? /^.[^)\]]*[-+*×·•−–]/.test(text.slice(token.offset))
        : token.kind === "name" &&
          (isOperator(next) || (!next && last.kind === "number" && /^\p{Lu}/u.test(token.text)));
      const isOneName = last.kind === "name" && token.kind === "name";
      const endsBase = isOneName && tokens.some((each) => isBaseOf(last.text + token.text, each.text));
      if (above < 0 && depth === 0 && !goesOn && !endsBase) break;
      if (above >= 0) tokens.splice(above + 1, 0, sign("/"), token);
      else if (isOneName) tokens.splice(-1, 1, { ...last, text: last.text + token.text });
      else tokens.push(sign("*"), token);
      isMended ||= above >= 0 || isOneName;
      computes ||= above >= 0;
    }
    depth += opens(token) ? 1 : closes(token) ? -1 : 0;
    end = next?.offset ?? text.length;
  }
  return { tokens, end: text.slice(0, end).trimEnd().length, computes, isMended };
}

/** In text that has lost its subscripts, `L 0` and `L neu` are one name. So is `Basis Lohn`. */
function withSubscripts(printed: readonly Token[]): Token[] {
  const tokens: Token[] = [];
  for (const token of printed) {
    const last = tokens.at(-1);
    if (
      last?.kind === "name" &&
      (isSubscript(token) || (token.kind === "name" && /^(?:Basis|Neue[rs]?)$/.test(last.text)))
    )
      tokens.splice(-1, 1, { ...last, text: last.text + token.text });
    else tokens.push(token.kind === "name" ? { ...token, text: canonicalName(token.text) } : token);
  }
  return tokens;
}
