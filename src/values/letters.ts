/**
 * Latin, Greek and Cyrillic letters, for a character class. Each `\p{L}` in a pattern takes about a millisecond to
 * compile, so the patterns that every run meets use these instead.
 */
export const LETTERS = "A-Za-zµÀ-ÖØ-öø-ɏΑ-ϵЀ-ӿḀ-ỿ";
export const SMALL_LETTERS = "a-zß-öø-ÿ";
