/** A calculation and a template to a Document. */
import type { Calculation } from "../engine/calculation.ts";
import type { Engine } from "../engine/engine.ts";
import type { Day } from "../values/day.ts";
import { InputError, Report } from "../values/diagnostic.ts";
import type { Document, Run, Text } from "./document.ts";
import { finish, pendingReference } from "./finish.ts";
import { HELPERS } from "./helpers/all.ts";
import { misplacedLabelFigures } from "./label-figures.ts";
import { readBody } from "./markdown/blocks.ts";
import { type Reference, unknownReferences } from "./markdown/references.ts";
import { slipsIn } from "./markdown/slips.ts";
import { closingNotices, openingNotices } from "./notices.ts";
import { inventedValuesOf, SAMPLE_NOTICE } from "./sample.ts";
import { type ContractFields, templateData } from "./template-data.ts";
import { expand, MOST_TEMPLATE_FAULTS } from "./template/expand.ts";
import type { Sheet } from "./template/helper.ts";
import type { Partials } from "./template/partials.ts";
import type { Template } from "./template/syntax.ts";
import type { Container } from "./template/value.ts";
import { dayText, joined, plainText, t, textOf } from "./text.ts";

export interface Composition {
  readonly template: Template;
  readonly partials: Partials;
  readonly contract?: ContractFields | undefined;
}

/** Throws an `InputError` with the template's faults. */
export function compose(calculation: Calculation, { template, partials, contract }: Composition): Document {
  const { tariff, day, engine } = calculation;
  const report = new Report();
  const { sheet, notes, references } = emptySheet(calculation);
  report.add(...misplacedLabelFigures(calculation));
  const data = templateData(calculation, contract);
  const output = expand(template, data, {
    sheet: { ...sheet, consumption: contract?.consumption },
    helpers: HELPERS,
    partials,
    report,
  });
  const names = new Set([...HELPERS.keys(), ...data.names, "if", "unless", "each", "else"]);
  report.add(...slipsIn(output, names).slice(0, MOST_TEMPLATE_FAULTS));
  const body = readBody(output, (anchor, span) => references.push({ anchor, span }), report);
  report.add(...unknownReferences(references, [...body.anchors.keys()], output).slice(0, MOST_TEMPLATE_FAULTS));
  const closing = report.attempt(() => closingNotices(calculation, output)) ?? [];
  if (report.hasErrors) throw new InputError(report.diagnostics.slice(0, MOST_TEMPLATE_FAULTS));

  const [title, ...subtitles] = body.lifted.get("documentTitle") ?? [
    textOf(tariff.title),
    textOf(tariff.subtitle),
    t`gültig ab ${dayText(day)}`,
  ];
  const linesIn = (container: Container): Text => joined(body.lifted.get(container) ?? [], "\n");
  const [recipient, dateline] = [linesIn("recipient"), linesIn("dateline")];
  const isSample = inventedValuesOf(calculation).length > 0;
  const document = {
    title: plainText(title ?? []).replace(/\s+/g, " ") || tariff.title,
    subtitles: subtitles.filter((text) => text.length > 0),
    supplier: tariff.supplier.name,
    date: day,
    draft: engine.draft,
    ...(isSample && { sample: true as const }),
    ...(recipient.length > 0 && { recipient }),
    ...(dateline.length > 0 && { dateline }),
    blocks: [...(isSample ? [SAMPLE_NOTICE] : []), ...openingNotices(calculation), ...body.blocks, ...closing],
  };
  return finish(document, new Map([...notes, ...body.footnotes]), body.anchors);
}

/** For a day whose prices cannot be computed: finds the misspelt names, which needs no figure. */
export function checkNames(
  engine: Engine,
  day: Day,
  { template, partials, contract }: Composition,
  report: Report,
): void {
  const calculation = { engine, tariff: engine.tariff, day, lines: [], nextAdjustment: undefined };
  const surroundings = { sheet: emptySheet(calculation).sheet, helpers: HELPERS, partials, report };
  const output = expand(template, templateData(calculation, contract), surroundings, false);
  report.add(...unknownReferences([], [], output).slice(0, MOST_TEMPLATE_FAULTS));
}

/** The words that a template prints within sentences, before any Markdown is read. */
export function wordsOf(calculation: Calculation, { template, partials }: Composition, report: Report): string {
  const surroundings = { sheet: emptySheet(calculation).sheet, helpers: HELPERS, partials, report };
  const { slots } = expand(template, templateData(calculation, undefined), surroundings);
  return plainText(slots.flatMap(({ value }) => (value.kind === "text" ? value.text : [])));
}

function emptySheet(calculation: Calculation): { sheet: Sheet; notes: Map<string, Text>; references: Reference[] } {
  const notes = new Map<string, Text>();
  const references: Reference[] = [];
  const sheet: Sheet = {
    calculation,
    footnote: (text): Run => {
      const id = `placed:${plainText(text)}`;
      notes.set(id, text);
      return { text: "", note: id };
    },
    reference: (anchor, span, form): Run => {
      references.push({ anchor, span });
      return pendingReference(anchor, form);
    },
  };
  return { sheet, notes, references };
}
