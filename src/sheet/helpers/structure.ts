/** Helpers for a document's structure: clauses, references, conditions, the contact box. */
import { fail } from "../../values/diagnostic.ts";
import type { Run } from "../document.ts";
import type { Helpers } from "../template/helper.ts";
import { bold, joined, paragraph, t } from "../text.ts";
import { blocks } from "./blocks.ts";
import { BAD_CLAUSE_NAME } from "./problems.ts";
import { linesOf } from "./select.ts";
import { words } from "./sentence.ts";

export const STRUCTURE_HELPERS: Helpers = {
  clause: {
    parameters: ["text?"],
    options: { level: ["1", "2", "3", "4", "5"] },
    run: ({ args: [anchor], options }) => {
      if (anchor !== undefined && !/^[\p{L}\d_-]+$/u.test(anchor)) fail(BAD_CLAUSE_NAME);
      return { kind: "clause", anchor, level: options.has("level") ? Number(options.get("level")) : undefined };
    },
  },
  ref: {
    parameters: ["text"],
    run: ({ sheet, args: [anchor = ""], span }) => words(sheet.reference(anchor.replace(/^#/, ""), span)),
  },
  inForce: { parameters: ["price"], run: ({ sheet, args }) => linesOf(sheet.calculation, args).length > 0 },
  pageBreak: { parameters: [], run: () => blocks([{ kind: "pageBreak" }]) },
  contactBox: {
    parameters: [],
    options: { title: "text" },
    run: ({ sheet, options }) => {
      const { name, address, phone, email, website } = sheet.calculation.tariff.supplier;
      const link = (text: string | undefined, scheme: string): Run | undefined =>
        text ? { text, link: /^https?:/i.test(text) ? text : scheme + text } : undefined;
      const ways = joined([phone && t`Telefon ${phone}`, link(email, "mailto:"), link(website, "https://")], " · ");
      if (!address && ways.length === 0) return blocks();
      const lines = [
        bold(String(options.get("title") ?? "Sie haben Fragen?")),
        joined([name, address?.replaceAll("\n", ", ")], ", "),
        ways,
      ];
      return blocks([{ kind: "box", blocks: [paragraph(joined(lines, "\n"))] }]);
    },
  },
};
