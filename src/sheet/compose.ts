/** A calculation and a template to a Document. */
import type { Calculation } from "../engine/calculation.ts";
import { error, Report, type Span } from "../values/diagnostic.ts";
import type { Document, Run, Text } from "./document.ts";
import { finish } from "./finish.ts";
import { HELPERS } from "./helpers/all.ts";
import { readBody } from "./markdown/blocks.ts";
import { unknownAnchor } from "./markdown/problems.ts";
import { closingNotices, openingNotices } from "./notices.ts";
import { type ContractFields, templateData } from "./template-data.ts";
import { expand } from "./template/expand.ts";
import type { Sheet } from "./template/helper.ts";
import type { Partials } from "./template/partials.ts";
import type { Template } from "./template/syntax.ts";
import { dayText, joined, plainText, t, textOf } from "./text.ts";

export interface Composition {
  readonly template: Template;
  readonly partials: Partials;
  readonly contract?: ContractFields | undefined;
}

/** Throws an `InputError` with all of the template's faults. */
export function compose(calculation: Calculation, { template, partials, contract }: Composition): Document {
  const { tariff, day, engine } = calculation;
  const report = new Report();
  const references: { readonly anchor: string; readonly span: Span }[] = [];
  const noteAnchor = (anchor: string, span: Span): void => void references.push({ anchor, span });
  const notes = new Map<string, Text>();
  const sheet: Sheet = {
    calculation,
    placed: new Set(),
    footnote: (text): Run => {
      const id = `placed:${plainText(text)}`;
      notes.set(id, text);
      return { text: "", note: id };
    },
    reference: (anchor, span): Run => {
      noteAnchor(anchor, span);
      return { text: "", link: `#${anchor}`, derived: true };
    },
  };

  const output = expand(template, templateData(calculation, contract), { sheet, helpers: HELPERS, partials, report });
  const body = readBody(output, noteAnchor, report);
  for (const { anchor, span } of references) {
    if (!body.anchors.has(anchor)) report.add(error(unknownAnchor(anchor, [...body.anchors.keys()]), span));
  }
  const closing = report.attempt(() => closingNotices(sheet)) ?? [];
  report.throwIfErrors();

  const [title, ...subtitles] = body.lifted.get("documentTitle") ?? [
    textOf(tariff.title),
    textOf(tariff.subtitle),
    t`gültig ab ${dayText(day)}`,
  ];
  const recipient = joined(body.lifted.get("recipient") ?? [], "\n");
  const document = {
    title: plainText(title ?? []).replace(/\s+/g, " ") || tariff.title,
    subtitles: subtitles.filter((text) => text.length > 0),
    supplier: tariff.supplier.name,
    date: day,
    draft: engine.draft,
    ...(recipient.length > 0 && { recipient }),
    blocks: [...openingNotices(sheet), ...body.blocks, ...closing],
  };
  return finish(document, new Map([...notes, ...body.footnotes]), (anchor) => body.anchors.get(anchor)?.shown ?? "");
}
