/** What the reader must know to trust a comparison. */
import { amountLinesOf } from "../engine/calculation.ts";
import { assumedInWords } from "../engine/what-if.ts";
import type { Localized } from "../values/diagnostic.ts";
import { nameOf } from "../values/files.ts";
import { computedRows, type Side } from "./side.ts";
import type { OtherText } from "./wording/side.ts";

export interface Notice {
  readonly code:
    "assumed" | "from-text" | "not-reproduced" | "provisional" | "published-differs" | "other-figures" | "comments";
  readonly message: Localized;
}

export function noticesOn(old: Side, now: Side, otherText: OtherText | undefined): Notice[] {
  const all = [...about(old), ...about(now), ...(otherText ? [otherFigures(otherText)] : [])];
  return [...new Map(all.map((notice) => [notice.message.en, notice])).values()];
}

function otherFigures([old, now]: OtherText): Notice {
  const de = `Abgedruckte Zahlen oder Daten weichen ab, ohne dass sich ein Preis ändert. Zuerst: „${now}“ statt „${old}“.`;
  const en = `Printed figures or dates differ, though no price does. The first is "${now}" in place of "${old}".`;
  return { code: "other-figures", message: { de, en } };
}

function about(side: Side): Notice[] {
  const file = nameOf(side.file);
  if (side.kind === "text") {
    const de = `${file} enthält keine Berechnungsdaten. Preise und Wortlaut sind aus dem Text gelesen; prüfen Sie sie am Original.`;
    const en = `${file} has no record. Its prices and wording were read from its text; check them against the original.`;
    return [{ code: "from-text", message: { de, en } }];
  }
  const computed = computedRows(side);
  const notice = (code: Notice["code"], items: readonly string[], de: string, en: string): Notice[] =>
    items.length > 0
      ? [{ code, message: { de: `${de}: ${items.join("; ")}.`, en: `${en}: ${items.join("; ")}.` } }]
      : [];
  const otherwisePublished = amountLinesOf(side.calculation?.lines ?? []).flatMap(({ row, trace, net }) => {
    const published = row.published.get(trace.adjustedOn)?.net;
    return published && !published.value.equals(net.amount.value)
      ? `${row.id} ${published.toGerman()} ${row.unit}`
      : [];
  });
  const assumed = side.calculation?.engine.assumed ?? [];
  return [
    ...(assumed.length > 0 ? [{ code: "assumed" as const, message: assumedInWords(assumed) }] : []),
    ...notice(
      "not-reproduced",
      side.prices.filter(({ id, net }) => net !== null && !computed.has(id)).map(({ label }) => label),
      `Diese Preise aus ${file} ließen sich nicht nachrechnen, daher fehlen ihre Ursachen und der Vergleich ihrer Klausel`,
      `These prices of ${file} could not be computed again, so their causes and clauses are not compared`,
    ),
    ...notice(
      "published-differs",
      side.kind === "tariff" ? otherwisePublished : [],
      "Verglichen ist der heute berechnete Preis; laut Tarif wurde ein anderer veröffentlicht",
      "The price computed today is compared; the tariff says that another was published",
    ),
    ...(side.prices.some(({ provisional }) => provisional) ? [PROVISIONAL] : []),
  ];
}

const PROVISIONAL: Notice = {
  code: "provisional",
  message: {
    de: "Entwurf: Einige Indexwerte sind noch nicht veröffentlicht. Was von ihnen abhängt, ist vorläufig.",
    en: "A draft: some index values are not out yet. All that depends on them is provisional.",
  },
};
