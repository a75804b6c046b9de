/** What every document must say, whatever its template leaves out. */
import { amountLinesOf, type Calculation } from "../engine/calculation.ts";
import { inputsBehind, samplesOf } from "../engine/trace.ts";
import { periodInWords } from "../values/calendar-words.ts";
import { vatChangeBlocks } from "./blocks/vat.ts";
import type { Block } from "./document.ts";
import type { Output } from "./template/output.ts";
import { bold, derived, listed, paragraph, remark, t } from "./text.ts";

export function openingNotices(calculation: Calculation): Block[] {
  if (!amountLinesOf(calculation.lines).some(({ trace }) => trace.provisional)) return [];
  const why =
    "Einige Werte sind noch nicht veröffentlicht; an ihrer Stelle steht der letzte bekannte Wert. Alle Zahlen, die davon abhängen, sind als vorläufig gekennzeichnet.";
  return [{ kind: "box", blocks: [paragraph(bold("Vorläufige Preise. "), why)] }];
}

export function closingNotices(calculation: Calculation, { slots }: Output): Block[] {
  const hasVatNotice = slots.some(({ value }) => value.kind === "blocks" && value.isVatNotice);
  return [...(hasVatNotice ? [] : vatChangeBlocks(calculation)), ...flaggedValues(calculation)];
}

function flaggedValues(calculation: Calculation): Block[] {
  const inputs = amountLinesOf(calculation.lines).flatMap(({ trace }) => inputsBehind(trace.evaluation, trace.charged));
  const flagged = inputs.flatMap(({ origin, name, variable }) =>
    samplesOf(origin).flatMap(({ observation }) =>
      observation.provisional ? `${variable?.label ?? name} für ${periodInWords(observation.period)}` : [],
    ),
  );
  return flagged.length > 0
    ? [remark(t`Vom Herausgeber als vorläufig gekennzeichnet: ${listed([...new Set(flagged)].map(derived))}.`)]
    : [];
}
