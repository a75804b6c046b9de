/** Helpers for a document's structure: clauses, references, conditions, the contact box. */
import { notADay, parseDay } from "../../values/day.ts";
import { fail, warning } from "../../values/diagnostic.ts";
import type { Run } from "../document.ts";
import { NumberStyle } from "../markdown/number-style.ts";
import { isNear, lateNotice, unknownExtent } from "../notice-date.ts";
import type { Helpers } from "../template/helper.ts";
import { bold, dayText, joined, paragraph, t } from "../text.ts";
import { blocks, words } from "./call.ts";
import { BAD_CLAUSE_NAME, badNumberStyle, staleLetterDate } from "./problems.ts";
import { isInForce } from "./select.ts";

export const STRUCTURE_HELPERS: Helpers = {
  clause: {
    parameters: ["text?"],
    options: { level: ["1", "2", "3", "4", "5"] },
    run: ({ args: [anchor], options }) => {
      if (anchor !== undefined && !/^[\p{L}\d_-]+$/u.test(anchor)) fail(BAD_CLAUSE_NAME);
      return { kind: "clause", anchor, level: options.has("level") ? Number(options.get("level")) : undefined };
    },
  },
  numbering: {
    parameters: ["text*"],
    run: ({ args: firsts }) => {
      const bad = firsts.find((first, at) => !new NumberStyle(first).fits(at + 1));
      return bad === undefined ? { kind: "numbering", firsts } : fail(badNumberStyle(bad));
    },
  },
  ref: {
    parameters: ["text"],
    options: { short: "flag" },
    run: ({ sheet, args: [anchor = ""], options, span }) =>
      words(sheet.reference(anchor.replace(/^#/, ""), span, options.get("short") ? "short" : "full")),
  },
  inForce: { parameters: ["price"], run: ({ sheet, args: [id = ""] }) => isInForce(sheet.calculation, id) },
  pageBreak: { parameters: [], run: () => blocks([{ kind: "pageBreak" }]) },
  letterDate: {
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
  },
  contactBox: {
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
      return blocks([{ kind: "box", blocks: [paragraph(joined(lines, "\n"))] }]);
    },
  },
};
