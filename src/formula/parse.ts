/** Text to expression tree, by recursive descent. A formula is data: nothing in it is ever run as code. */
import type { Amount } from "../values/amount.ts";
import { fail, type Problem, type Span } from "../values/diagnostic.ts";
import { MAX_PLACES } from "../values/rounding.ts";
import type { Expression, Operator } from "./expression.ts";
import { canonicalName } from "./names.ts";
import * as problems from "./problems.ts";
import { type Token, tokenize } from "./tokens.ts";

export const MAX_FORMULA_LENGTH = 2000;
export const MAX_BRACKET_DEPTH = 30;

/** What only the file around a formula knows. */
export interface FormulaContext {
  locate(offset: number, length: number): Span;
  readAmount(text: string, span: Span): Amount;
}

export function parseFormula(text: string, context: FormulaContext): Expression {
  if (text.length > MAX_FORMULA_LENGTH) fail(problems.tooLong(MAX_FORMULA_LENGTH), context.locate(0, 1));
  return new Parser(text, context).formula();
}

class Parser {
  private readonly tokens: readonly Token[];
  private readonly end: Token;
  private position = 0;
  private depth = 0;

  constructor(
    text: string,
    private readonly context: FormulaContext,
  ) {
    this.tokens = tokenize(text);
    this.end = { kind: "end", text: "", offset: Math.max(0, text.trimEnd().length - 1) };
  }

  formula(): Expression {
    const namesItsResult = this.next.kind === "name" && this.tokens[1]?.text === "=";
    if (namesItsResult) this.position = 2;
    else this.skip("=");
    const expression = this.sum();
    return this.next.kind === "end" ? expression : this.refuse(problems.expectedOperator(this.next));
  }

  private sum(): Expression {
    return this.chain(["+", "-"], () => this.chain(["*", "/"], () => this.signed()));
  }

  private chain(operators: readonly Operator[], operand: () => Expression): Expression {
    let left = operand();
    for (;;) {
      const sign = this.isLetterForTimes() ? "*" : this.next.text;
      const operator = operators.find((each) => each === sign);
      if (!operator) return left;
      const span = this.spanOf(this.take());
      left = { kind: "operation", operator, left, right: operand(), span };
    }
  }

  /** Between two operands no name can stand, so a variable called `x` is never taken for the sign. */
  private isLetterForTimes(): boolean {
    const after = this.tokens[this.position + 1];
    return /^x$/i.test(this.next.text) && after !== undefined && (after.kind !== "sign" || "([".includes(after.text));
  }

  private signed(): Expression {
    if (this.skip("-")) return { kind: "negated", inner: this.primary() };
    this.skip("+");
    return this.primary();
  }

  private primary(): Expression {
    const token = this.take();
    if (token.kind === "number") {
      const amount = this.context.readAmount(token.text, this.spanOf(token));
      return { kind: "number", amount, percent: this.skip("%") };
    }
    if (token.kind === "name") return this.next.text === "(" ? this.call(token) : this.reference(token, false);
    if (token.text !== "(" && token.text !== "[") return this.refuse(problems.expectedOperand(token), token);
    return { kind: "group", bracket: token.text, inner: this.within(token, () => this.sum()) };
  }

  private reference(token: Token, previous: boolean): Expression {
    return { kind: "reference", name: canonicalName(token.text), previous, span: this.spanOf(token) };
  }

  private call(name: Token): Expression {
    const which = name.text.toLowerCase();
    switch (which) {
      case "min":
      case "max": {
        const choices = this.arguments();
        return choices.length >= 2
          ? { kind: "extreme", which, choices }
          : this.refuse(problems.needsChoices(which), name);
      }
      case "round":
      case "trunc": {
        const [inner, places, ...surplus] = this.arguments();
        const digits = places?.kind === "number" && !places.percent ? places.amount.toString() : "";
        if (!inner || surplus.length > 0 || !/^\d+$/.test(digits) || Number(digits) > MAX_PLACES) {
          return this.refuse(problems.needsPlaces(which), name);
        }
        return { kind: "rounded", inner, step: { mode: which === "round" ? "half" : "down", places: Number(digits) } };
      }
      case "previous": {
        const [inner, ...surplus] = this.arguments();
        const isName = inner?.kind === "reference" && !inner.previous && surplus.length === 0;
        return isName ? { ...inner, previous: true } : this.refuse(problems.NEEDS_NAME, name);
      }
      default:
        return this.refuse(problems.unknownFunction(name.text), name);
    }
  }

  private arguments(): Expression[] {
    return this.within(this.take(), () => {
      const found = [this.sum()];
      while (this.skip(";")) found.push(this.sum());
      return found;
    });
  }

  /** Reads up to the bracket that closes `opening`. */
  private within<T>(opening: Token, content: () => T): T {
    if (++this.depth > MAX_BRACKET_DEPTH) this.refuse(problems.tooDeep(MAX_BRACKET_DEPTH), opening);
    const inner = content();
    this.depth--;
    const closing = opening.text === "(" ? ")" : "]";
    if (this.skip(closing)) return inner;
    const isUnclosed = ["", ")", "]"].includes(this.next.text);
    return isUnclosed
      ? this.refuse(problems.unclosed(opening.text, closing), opening)
      : this.refuse(problems.expectedOperator(this.next));
  }

  private get next(): Token {
    return this.tokens[this.position] ?? this.end;
  }

  private take(): Token {
    return this.tokens[this.position++] ?? this.end;
  }

  private skip(sign: string): boolean {
    const found = this.next.text === sign;
    if (found) this.position++;
    return found;
  }

  private spanOf(token: Token): Span {
    return this.context.locate(token.offset, token.text.length);
  }

  private refuse(problem: Problem, token = this.next): never {
    return fail(problem, this.spanOf(token));
  }
}
