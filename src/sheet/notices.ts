/** What every document must say, whatever its template leaves out. */
import { amountLinesOf, type Calculation } from "../engine/calculation.ts";
import type { Figure } from "../engine/figure.ts";
import { inputsBehind, samplesOf } from "../engine/trace.ts";
import { vatChanges } from "../engine/vat-change.ts";
import { assumedInWords } from "../engine/what-if.ts";
import { isProvisional } from "../tariff/tariff.ts";
import { periodInWords } from "../values/calendar-words.ts";
import { vatChangeBlocks } from "./blocks/vat.ts";
import type { Block, Document, Paragraph } from "./document.ts";
import type { Output } from "./template/output.ts";
import { bold, box, derived, listed, paragraph, passing, remark, t } from "./text.ts";
import { textsIn } from "./walk.ts";

export function openingNotices(calculation: Calculation): Block[] {
  const { assumed } = calculation.engine;
  const whatIf: Block[] = assumed.length > 0 ? [box(paragraph(passing(bold(assumedInWords(assumed).de))))] : [];
  const provisional = isProvisional(calculation.tariff, calculation.day) ? [PROVISIONAL_NOTICE] : [];
  return [...whatIf, ...provisional, ...doubtedValues(calculation), ...carriedValues(calculation)];
}

const PROVISIONAL_ANCHOR = "vorlaeufige-fassung";
const RESERVATION = "Diese Preise können sich noch ändern. Verbindlich ist erst die endgültige Fassung.";
const PROVISIONAL_NOTICE: Block = box({
  ...paragraph(passing(bold("Vorläufige Fassung. "), RESERVATION)),
  anchor: PROVISIONAL_ANCHOR,
});

export const saysProvisional = ({ blocks }: Document): boolean =>
  blocks.some((block) => boxedAs(PROVISIONAL_ANCHOR, block));

function boxedAs(anchor: string, block: Block): Paragraph | undefined {
  const [first] = block.kind === "box" ? block.blocks : [];
  return first?.kind === "paragraph" && first.anchor === anchor ? first : undefined;
}

function doubtedValues({ lines }: Calculation): Block[] {
  const inputs = amountLinesOf(lines).flatMap(({ trace }) => inputsBehind(trace.evaluation, trace.charged));
  const doubted = inputs.flatMap(({ name, variable, doubted: periods = [] }) =>
    periods.map((period) => `${variable?.label ?? name} (${periodInWords(period)})`),
  );
  if (doubted.length === 0) return [];
  const which = t`Dieser Entwurf rechnet mit Werten, die noch zu prüfen sind: ${listed([...new Set(doubted)].map(derived))}.`;
  return [box(paragraph(bold("Zweifelhafte Werte. "), which))];
}

function carriedValues(calculation: Calculation): Block[] {
  if (!amountLinesOf(calculation.lines).some(({ trace }) => trace.provisional)) return [];
  const why =
    "Einige Werte sind noch nicht veröffentlicht; an ihrer Stelle steht der letzte bekannte Wert. Alle Zahlen, die davon abhängen, sind als vorläufig gekennzeichnet.";
  return [box(paragraph(passing(bold("Vorläufige Preise. "), why)))];
}

const CORRECTION_ANCHOR = "berichtigte-fassung";

export function correctionNotice(reason: string): Block {
  const opening = [bold("Berichtigte Fassung. "), "Sie ersetzt die zuvor veröffentlichte. Grund: "];
  return box({ ...paragraph(passing(opening, reason)), anchor: CORRECTION_ANCHOR });
}

/** The reason, if the block is a notice of correction. */
export function reasonIn(block: Block): string | undefined {
  return boxedAs(CORRECTION_ANCHOR, block)?.text.at(-1)?.text;
}

export const correctionOf = ({ blocks }: Document): string | undefined => blocks.map(reasonIn).find(Boolean);

export function closingNotices(calculation: Calculation, output: Output): Block[] {
  return [...unsaidVatChanges(calculation, output), ...flaggedValues(calculation)];
}

/** Only for the prices that the template prints: a tariff may hold others, such as those of a special contract. */
function unsaidVatChanges(calculation: Calculation, { slots }: Output): Block[] {
  const changed = vatChanges(calculation).flatMap(({ lines }) => lines);
  if (changed.length === 0) return [];
  const texts = slots.flatMap(({ value }) =>
    value.kind === "text" ? [value.text] : value.kind === "blocks" ? textsIn(value.blocks) : [],
  );
  const printed = new Set(texts.flat().map(({ figure }) => figure));
  const isPrinted = (figure: Figure | undefined): boolean => figure !== undefined && printed.has(figure.id);
  const said = new Set(changed.filter(({ gross }) => isPrinted(gross)).map(({ row }) => row));
  const shown = amountLinesOf(calculation.lines).filter(({ net, gross, converted }) =>
    [net, gross, converted?.net, converted?.gross].some(isPrinted),
  );
  return vatChangeBlocks({ ...calculation, lines: shown.filter(({ row }) => !said.has(row)) });
}

function flaggedValues(calculation: Calculation): Block[] {
  const inputs = amountLinesOf(calculation.lines).flatMap(({ trace }) => inputsBehind(trace.evaluation, trace.charged));
  const flagged = inputs.flatMap(({ origin, name, variable }) =>
    samplesOf(origin).flatMap(({ observation }) =>
      observation.provisional ? `${variable?.label ?? name} für ${periodInWords(observation.period)}` : [],
    ),
  );
  return flagged.length > 0
    ? [remark(passing(t`Vom Herausgeber als vorläufig gekennzeichnet: ${listed([...new Set(flagged)])}.`))]
    : [];
}
