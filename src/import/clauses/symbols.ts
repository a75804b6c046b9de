/** One symbol has many spellings: `L`, `L1` and `L neu` are the current value, `L0`, `L_0` and `Lo` its base. */

const CURRENT_MARK = /(?<=.)(?:(?:FW)?[nN]eu|NEU|[aA]ktuell|akt|20\d\d)$|^Neue[rs]?(?=\p{Lu})/u;
const BASE_MARK = /(?<=.)(?:0|[aA]lt|[bB]asis)$|^Basis(?=.)/;

/** Without the spaces and signs that set a subscript apart. */
export const bare = (spelt: string): string => spelt.replace(/[\s_.,()-]/g, "");
export const withoutMark = (spelt: string): string => bare(spelt).replace(CURRENT_MARK, "");
export const looksLikeBase = (name: string): boolean => BASE_MARK.test(withoutMark(name));

/** What a base value's name is made from, if the name can be one. */
export function stemOfBase(name: string): string | undefined {
  const stem = bare(name).replace(looksLikeBase(name) ? BASE_MARK : /(?<=.)[oO]$/, "");
  return stem === bare(name) ? undefined : stem;
}

export function isBaseOf(base: string, name: string): boolean {
  const stem = stemOfBase(base)?.toLowerCase();
  const current = withoutMark(name).toLowerCase();
  const stems = [current, current.replace(/(?<=.)[1tnix]$/, ""), `${current}s`];
  return stem !== undefined && base !== name && stems.includes(stem);
}

export const IS_A_WORD: RegExp = /^(?:So|Wo|Do|CO)$|\p{Ll}{2}o$/u;
const WORD = /\p{L}[\p{L}\d_]*(?:-\p{L}{4,}\d?|,0(?![\d,])| (?:[0o]|neu)(?![\p{L}\d]|[.,]\d))?/gu;

export interface Mention {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** The names that a sheet's clauses use, to be found again in its text. */
export class Symbols {
  private readonly names = new Map<string, string>();
  /** From a current value or a price to its base. */
  readonly bases: Map<string, string> = new Map();
  readonly prices: Set<string> = new Set();

  add(name: string, spelt: string = name): void {
    this.names.set(withoutMark(spelt), name);
  }

  pair(name: string, base: string): void {
    const stem = stemOfBase(base) ?? name;
    this.bases.set(name, base);
    const spellings = [
      ...["", "1"].map((mark) => [stem + mark, name] as const),
      ...["0", "o", "O"].map((mark) => [stem + mark, base] as const),
    ];
    for (const [spelt, meant] of spellings)
      if (!this.names.has(spelt) && !IS_A_WORD.test(spelt)) this.names.set(spelt, meant);
  }

  find(spelt: string): string | undefined {
    return this.names.get(withoutMark(spelt));
  }

  /** The current value or price whose base it is. */
  ownerOf(base: string): string | undefined {
    return [...this.bases].find(([, each]) => each === base)?.[0];
  }

  isBasePrice(name: string): boolean {
    return this.prices.has(this.ownerOf(name) ?? "");
  }

  mentionsIn(text: string): Mention[] {
    return Array.from(text.matchAll(WORD)).flatMap(({ 0: word, index: start }) => {
      const name = this.find(word);
      return name === undefined ? [] : [{ name, start, end: start + word.length }];
    });
  }
}
