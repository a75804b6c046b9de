/**
 * Writes a question into a tariff, and reads it back: `Seite 2, „the old sheet's words“ – What is open. What to do.`
 * Users' tariffs hold questions in this form, so it must stay readable.
 */
import type { NameOf } from "../tariff/key.ts";
import type { ROW_KEYS } from "../tariff/row.ts";
import type { VARIABLE_KEYS } from "../tariff/variable.ts";
import { type Question, whereOf } from "./question.ts";

type KeyName = NameOf<typeof ROW_KEYS & typeof VARIABLE_KEYS>;

export function spellQuestion(question: Question): string {
  const where = whereOf(question, "de");
  return [where && `${where} –`, question.message.de, question.hint.de].filter(Boolean).join(" ");
}

const WHERE = /^(?:Seite (\d+)|Zeile \d+), „(.*?)“ – (?=\p{Lu})/su;

/** Any question may be about an amount, even if it names none of these keys. */
export const AMOUNT_KEYS: readonly string[] = ["net", "gross", "formula", "value"] satisfies KeyName[];

/** `words` are all that could be a key or an id. Questions name keys as the file does, except for „Steuersatz“. */
export function readQuestion(text: string): { page: number; quote?: string; asked: string; words: string[] } {
  const [where = "", page = "1", quote] = WHERE.exec(text) ?? [];
  const asked = text.slice(where.length);
  const words = asked.replace("Steuersatz", "vat" satisfies KeyName).match(/[\p{L}\d_]+(?:\.[\p{L}\d_]+)?/gu) ?? [];
  return { page: Number(page), quote, asked, words };
}
