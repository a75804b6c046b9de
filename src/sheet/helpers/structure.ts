/** Helpers for a document's structure: clauses, references, conditions, the contact box. */
import { notADay, parseDay } from "../../values/day.ts";
import { fail, warning } from "../../values/diagnostic.ts";
import type { Run } from "../document.ts";
import { NumberStyle } from "../markdown/number-style.ts";
import { isNear, lateNotice, unknownExtent } from "../notice-date.ts";
import { block, condition, type Helpers, inline, lead } from "../template/helper.ts";
import { bold, box, dayText, joined, paragraph, t } from "../text.ts";
import { blocks, words } from "./call.ts";
import { BAD_CLAUSE_NAME, badNumberStyle, staleLetterDate } from "./problems.ts";
import { isInForce } from "./select.ts";

export const STRUCTURE_HELPERS: Helpers = {
  clause: lead("Ziffer", {
    de: "Ein nummerierter Absatz unter der letzten Überschrift. Mit einem Namen lässt sich auf ihn verweisen.",
    en: "A numbered clause, one level below the last numbered heading. A name lets `ref` refer to it.",
    parameters: ["text?"],
    options: { level: ["1", "2", "3", "4", "5"] },
    run: ({ args: [anchor], options }) => {
      if (anchor !== undefined && !/^[\p{L}\d_-]+$/u.test(anchor)) fail(BAD_CLAUSE_NAME);
      return { kind: "clause", anchor, level: options.has("level") ? Number(options.get("level")) : undefined };
    },
  }),
  numbering: block("Art der Nummern", {
    de: "Zählt von hier an neu. Geben Sie die erste Nummer jeder Ebene an, etwa § 1 und (1).",
    en: 'Starts the count anew, with the first number of each level, such as "§ 1" "(1)".',
    parameters: ["text*"],
    run: ({ args: firsts }) => {
      const bad = firsts.find((first, at) => !new NumberStyle(first).fits(at + 1));
      return bad === undefined ? { kind: "numbering", firsts } : fail(badNumberStyle(bad));
    },
  }),
  ref: inline("Verweis", {
    de: "Die Nummer einer Überschrift oder Ziffer. Sie stimmt auch nach dem Umstellen.",
    en: "The number of the heading or clause with this name, as a link.",
    parameters: ["text"],
    options: { short: "flag" },
    run: ({ sheet, args: [anchor = ""], options, span }) =>
      words(sheet.reference(anchor.replace(/^#/, ""), span, options.get("short") ? "short" : "full")),
  }),
  inForce: condition("der Preis gilt", {
    de: "Ob er am Tag des Preisblatts gilt.",
    en: "Whether the price is in force on the sheet's day.",
    parameters: ["price"],
    run: ({ sheet, args: [id = ""] }) => isInForce(sheet.calculation, id),
  }),
  pageBreak: block("Seitenumbruch", {
    de: "Beginnt eine neue Seite.",
    en: "A new page.",
    parameters: [],
    run: () => blocks([{ kind: "pageBreak" }]),
  }),
  letterDate: inline("Briefdatum", {
    de: "Das Briefdatum aus dem Tarif, sonst außerhalb der Grundversorgung der Tag der Preise.",
    en: "`letter_date` from the tariff's `fields`, or else, outside basic supply, the day of the prices.",
    parameters: [],
    run: ({ sheet: { calculation } }) => {
      const { tariff, day } = calculation;
      const typed = tariff.fields.get("letter_date");
      const late = lateNotice(tariff, day);
      for (const problem of [late, unknownExtent(calculation)])
        if (problem) calculation.engine.report.add(warning(problem, { file: tariff.file }));
      // Dated on the day of the prices, the letter would say that it came too late.
      if (late && typed === undefined) return words([]);
      const written = typed === undefined ? day : (parseDay(typed) ?? fail(notADay(typed)));
      return isNear(written, day) ? words(dayText(written)) : fail(staleLetterDate(written, day));
    },
  }),
  contactBox: block("Kontaktkasten", {
    de: "Anschrift, Telefon, E-Mail und Website des Versorgers.",
    en: "The supplier's address, telephone, e-mail and website.",
    parameters: [],
    options: { title: "text" },
    run: (call) => {
      const { name, address, phone, email, website } = call.sheet.calculation.tariff.supplier;
      const link = (text: string | undefined, scheme: string): Run | undefined =>
        text ? { text, link: /^https?:/i.test(text) ? text : scheme + text } : undefined;
      const ways = joined([phone && t`Telefon ${phone}`, link(email, "mailto:"), link(website, "https://")], " · ");
      if (!address && ways.length === 0) return blocks();
      const lines = [
        bold(call.texts.get("title") ?? "Sie haben Fragen?"),
        joined([name, address?.replaceAll("\n", ", ")], ", "),
        ways,
      ];
      return blocks([box(paragraph(joined(lines, "\n")))]);
    },
  }),
};
