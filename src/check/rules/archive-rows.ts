/** The archive knows a price by its id. Under another id it would lose its past, and its terms could change unseen. */
import { entryOf, rowIn } from "../../engine/past.ts";
import { isInForce } from "../../tariff/tariff.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { IS_PUBLISHED } from "../published-rows.ts";
import type { Flaw, Subject } from "../rule.ts";

export function archiveRows({ calculation: { engine, tariff, lines, day } }: Pick<Subject, "calculation">): Flaw[] {
  const [sheet] = engine.past.sheetsUntil(day);
  if (!sheet) return [];
  const added = lines.filter(
    ({ kind, row }) => kind === "amount" && isInForce(row, sheet.date) && !entryOf(sheet, row),
  );
  const gone = sheet.prices.filter((entry) => entry.net !== null && !rowIn(engine, entry));
  return gone.flatMap(({ id, unit }): Flaw | [] => {
    const successor = added.find(({ row }) => row.unit === unit && row.definition.kind === "formula")?.row;
    if (!successor && sheet.date !== day) return [];
    const [de, en] = successor ? [`; dafür hat er ${successor.id}`, `; it has ${successor.id} instead`] : ["", ""];
    return {
      span: successor?.span ?? { file: tariff.file, line: 1 },
      message: {
        de: `${sheet.file} hat den Preis ${id}, der Tarif nicht mehr${de}.`,
        en: `${sheet.file} has the price ${id}, and the tariff no longer does${en}.`,
      },
      hint: successor
        ? {
            de: `Ist es derselbe Preis, nennen Sie ihn wieder ${id}; gedruckt wird nur „label“. Ist es ein neuer, geben Sie ihm mit „since“ seinen ersten Tag, nach dem ${shortDay(sheet.date)}.`,
            en: `If it is the same price, call it ${id} again; only "label" is printed. If it is a new one, give its first day under "since", after ${sheet.date}.`,
          }
        : IS_PUBLISHED,
    };
  });
}
