/** "Ziffer 2.4" becomes a reference. One that leads nowhere, or evidently to the wrong clause, becomes a question. */
import type { Problem } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import type { OldBlock, Passage } from "../old-sheet.ts";
import { ask, type Question } from "../question.ts";
import { keyOf, type Section } from "./template-outline.ts";
import type { Insert } from "./template-text.ts";

const NUMBER = String.raw`(?:\d\d?(?:\.\d\d?)*|[IVX]+)(?![\d\p{L}]|[,.]\d)`;
const REFERENCE = new RegExp(
  String.raw`(?<!\p{L})(Ziffern?|Ziff\.|Abschnitte?n?|Punkte?n?|Nr\.|Nummern?|§§?) ?${NUMBER}(?:\.?(?:, | und | oder | bis | bzw\. | sowie | ?[-–] ?)${NUMBER})*`,
  "gu",
);
/** What follows a number that is another document's, such as "der Ergänzenden Bedingungen" or "Abs. 2 BEHG". */
const ELSEWHERE =
  /^\.?(?: (?:Abs\.|Absatz|Satz|Nr\.|lit\.) ?\w+\)?| \(\d+\))* (?:de[rs] (?!Preis(?:blatt|regelung))(?:\p{Ll}+ )?(?:\S*(?:edingungen|ertrag|erordnung|esetz|atzung|nlage)|\p{Lu}\S*\p{Lu}|Allgemein|Ergänzend|Technisch)|\p{Lu}\p{L}*(?:\p{Lu}|gesetz|verordnung))/u;
const SUBJECT = /\p{Lu}\p{Ll}+(?:preis|index)/gu;
const OPENING = 60;

export interface References {
  readonly inserts: ReadonlyMap<Passage, readonly Insert[]>;
  readonly anchors: ReadonlyMap<OldBlock, string>;
  readonly questions: readonly Question[];
}

/** Each passage comes with the section in which it stands. */
export function referencesIn(
  passages: readonly (readonly [Passage, Section | undefined])[],
  outline: readonly Section[],
): References {
  const anchors = new Map<OldBlock, string>();
  const questions: Question[] = [];
  const numbered = new Map(groupBy(outline, ({ number }) => number).map((group) => [group[0].number, group]));
  const anchorOf = ({ block, text }: Section): string => {
    const words = block.kind === "heading" ? block.passage.text : text.slice(1);
    const nouns = words.match(/\p{Lu}\p{L}{3,}/gu) ?? ["ziffer"];
    const name = (words.match(SUBJECT)?.[0] ?? nouns.slice(0, 2).join("-")).toLowerCase();
    let anchor = anchors.get(block) ?? name;
    for (let count = 2; !anchors.has(block) && [...anchors.values()].includes(anchor); count++)
      anchor = `${name}-${count}`;
    anchors.set(block, anchor);
    return anchor;
  };

  const insertsIn = (passage: Passage, home: Section | undefined): Insert[] =>
    [...passage.text.matchAll(REFERENCE)].flatMap(({ 0: whole, 1: word = "", index }) => {
      if (ELSEWHERE.test(passage.text.slice(index + whole.length))) return [];
      const numbers = [...whole.slice(word.length).matchAll(new RegExp(NUMBER, "gu"))];
      // These words also count laws, tables and statistics.
      const isSure = !/^(N|§)/.test(word);
      return numbers.flatMap(({ 0: digits, index: at }): Insert[] => {
        const isParagraph = word.startsWith("§");
        const range = {
          start: isParagraph ? index : index + word.length + at,
          end: index + word.length + at + digits.length,
        };
        if (isParagraph ? numbers.length > 1 : !isSure && !digits.includes(".")) return [];
        // An annex counts from 1 again, and means its own clauses.
        const cited = numbered.get(keyOf(isParagraph ? `§ ${digits}` : digits));
        const target = cited?.find(({ part }) => part === home?.part) ?? cited?.[0];
        if (!target && isSure && outline.length > 0) questions.push(ask(leadsNowhere(digits), passage, range));
        const meant = target && numbers.length === 1 && likelier(target, passage.text.slice(0, index), outline);
        if (meant) questions.push(ask(leadsAstray(digits, meant.section.number, meant.subject), passage, range));
        // A reference prints the levels above too, where its number does not show them.
        const isWhole = target?.isCounted && target.number.split(".").length === target.level;
        return isWhole ? [{ ...range, source: `{{ref "${anchorOf(target)}"}}` }] : [];
      });
    });
  return {
    inserts: new Map(passages.map(([passage, home]) => [passage, insertsIn(passage, home)])),
    anchors,
    questions,
  };
}

/** The sentence is about one price, the clause that it cites never names that, and just one beside it opens with it. */
function likelier(
  target: Section,
  before: string,
  outline: readonly Section[],
): { section: Section; subject: string } | undefined {
  const sentence = before.split(/(?<=\p{Ll}{4}\.) /u).at(-1);
  const [subject, other] = new Set(sentence?.match(SUBJECT));
  const parentOf = ({ number }: Section): string => number.replace(/\.?\d+$/, "");
  const within = outline.filter(({ number }) => `${number}.`.startsWith(`${target.number}.`));
  if (!subject || other || within.some(({ text }) => text.toLowerCase().includes(subject.toLowerCase())))
    return undefined;
  const isAboutAnother = target.text.slice(0, OPENING).search(SUBJECT) >= 0;
  const [section, second] = outline.filter(
    (each) =>
      parentOf(each) === parentOf(target) &&
      each.text.slice(0, OPENING).includes(subject) &&
      !each.text.startsWith(before),
  );
  return isAboutAnother && section && !second ? { section, subject } : undefined;
}

const MEND = {
  de: "Prüfen Sie, welche Ziffer gemeint ist, und berichtigen Sie den Verweis in der Vorlage.",
  en: "Check which clause is meant, and correct the reference in the template.",
};

const leadsNowhere = (number: string): Problem => ({
  code: "reference-to-nowhere",
  message: {
    de: `Der Text verweist auf Ziffer ${number}, die das Preisblatt nicht hat.`,
    en: `The text refers to clause ${number}, which the sheet does not have.`,
  },
  hint: MEND,
});

const leadsAstray = (number: string, meant: string, subject: string): Problem => ({
  code: "reference-to-wrong-clause",
  message: {
    de: `Der Text verweist für „${subject}“ auf Ziffer ${number}. Davon handelt aber Ziffer ${meant}.`,
    en: `For "${subject}" the text refers to clause ${number}, but it is clause ${meant} that deals with it.`,
  },
  hint: MEND,
});
