/** How a level's numbers are written, as told by its first one: "1.", "§ 1", "1.1", "(1)", "a)" or "I.". */
import { NO_BREAK } from "../text.ts";

const COUNTER = /(?<![\p{L}\d])([1aAiI])(?![\p{L}\d])/u;
const ROMAN = Object.entries({ C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 });
const LONGEST_STYLE = 20;

function roman(count: number): string {
  const [sign, worth] = ROMAN.find(([, each]) => each <= count) ?? [];
  return sign && worth ? sign + roman(count - worth) : "";
}

/** After z comes aa, as in statutes. */
const letter = (count: number): string => String.fromCharCode(97 + ((count - 1) % 26)).repeat(Math.ceil(count / 26));

export function spelt(count: number, first: string): string {
  if (first === "1") return String(count);
  const signs = /a/i.test(first) ? letter(count) : roman(count);
  return first === first.toUpperCase() ? signs.toUpperCase() : signs.toLowerCase();
}

export class NumberStyle {
  /** How many levels a number shows, its own included. */
  readonly depth: number;
  /** Fixed text and counters in turn. */
  private readonly parts: readonly string[];

  constructor(first: string) {
    this.parts = first.trim().replace(/\s+/g, NO_BREAK).split(COUNTER);
    this.depth = (this.parts.length - 1) / 2;
  }

  /** `level` counts from 1. Another digit, as in "§ 2", would stand before every clause. */
  fits(level: number): boolean {
    const whole = this.parts.join("");
    return this.depth >= 1 && this.depth <= level && whole.length <= LONGEST_STYLE && !/[02-9]|11/.test(whole);
  }

  write(counts: readonly number[]): string {
    const own = counts.slice(-this.depth);
    return this.parts.map((part, at) => (at % 2 === 0 ? part : spelt(own[(at - 1) / 2] ?? 0, part))).join("");
  }

  /** The last counter without the signs around it. */
  bare(counts: readonly number[]): string {
    return spelt(counts.at(-1) ?? 0, this.parts.at(-2) ?? "1");
  }

  /** The number in this style that a pasted text starts with. Without a sign of its own it could be any word. */
  typedIn(text: string): string | undefined {
    if (this.parts.join("").length === 1) return undefined;
    const counters: Record<string, string> = { 1: String.raw`\d\d?`, a: "[a-z]", A: "[A-Z]", i: "[ivx]+", I: "[IVX]+" };
    const literal = (part: string): string => part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replace(/\s/g, "\\s*");
    const pattern = this.parts.map((part, at) => (at % 2 === 0 ? literal(part) : counters[part])).join("");
    return new RegExp(String.raw`^${pattern}(?=\s)`, "u").exec(text)?.[0];
  }
}
