/** What `import` could not read or prove stays in the tariff until a person has settled it. */
import type { Flaw, Subject } from "../rule.ts";

export function openQuestion({ calculation }: Subject): Flaw[] {
  return calculation.tariff.questions.map(({ text, span }) => ({
    span,
    message: { de: `Offene Frage: ${text}`, en: `Open question: ${text}` },
    hint: {
      de: "Klären Sie die Frage, und löschen Sie dann ihren Eintrag unter „questions“.",
      en: 'Settle the question, then delete its entry under "questions".',
    },
  }));
}
