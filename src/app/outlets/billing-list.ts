/** For the billing system: each published price with its days, printed or not. Only the keys come from today's files. */
import { canonicalName } from "../../formula/names.ts";
import { calculationOf } from "../../record/sources.ts";
import { readTariff } from "../../tariff/read.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { amountCell, csvLine, csvOpening, textCell } from "../../values/csv-cells.ts";
import { addDays, type Day } from "../../values/day.ts";
import { type Report, warning } from "../../values/diagnostic.ts";
import type { Files } from "../../values/files.ts";
import type { BillingEntry } from "../../values/results.ts";
import type { BuiltFile } from "../build.ts";
import { jsonOf } from "../json-file.ts";
import { wholeRecord } from "../read-archive.ts";
import { findTariffs } from "../tariff-files.ts";
import * as problems from "./problems.ts";
import { type Publication, publishedTariffs } from "./published-tariffs.ts";
import { historiesOf, type Stretch } from "./timeline.ts";

export interface BillingList {
  readonly prices: readonly BillingEntry[];
  readonly csv: BuiltFile;
  readonly json: BuiltFile;
}

/** `folder` may be one tariff's file. With `from`, the prices that ended before that day are left out. */
export async function billingList(files: Files, folder: string, report: Report, from?: Day): Promise<BillingList> {
  const published = await publishedTariffs(files, folder, report);
  // A slip in a tariff could cost a price its key.
  for (const path of findTariffs(files, [folder])) readTariff(files, path, report);
  const prices = published.flatMap(({ id, current, sheets }) => {
    const histories = historiesOf(sheets.map((sheet) => inFull(files, sheet, report)));
    return histories.flatMap((history) => {
      const kept = history.filter(({ until }) => !from || !until || from <= until);
      return kept.map((price, at): Stretch & BillingEntry => {
        const gap = addDays(kept[at - 1]?.until ?? addDays(price.from, -1), 1);
        if (gap < price.from) report.add(warning(problems.noPrice(id, gap, price.from), { file: folder }));
        return { tariff: id, key: current?.rows.get(canonicalName(price.id))?.billingKey ?? null, ...price };
      });
    });
  });
  const lines = prices.map((price) => csvLine(Object.values(COLUMNS).map((cell) => cell(price))));
  return {
    prices,
    csv: { name: "abrechnungsliste.csv", bytes: Buffer.from(csvOpening(Object.keys(COLUMNS)) + lines.join("")) },
    json: { name: "abrechnungsliste.json", bytes: jsonOf({ format: 1, prices }) },
  };
}

function inFull(files: Files, sheet: Publication, report: Report): Publication {
  const { path, content } = sheet;
  if (!content) report.add(warning(problems.NO_RECORD, { file: path }));
  const record = content && wholeRecord(files, path, content.record);
  return record ? { ...sheet, content: { record, calculation: calculationOf(record, path) } } : sheet;
}

const COLUMNS: Record<string, (price: Stretch & BillingEntry) => string> = {
  Tarif: ({ tariff }) => textCell(tariff),
  Schlüssel: ({ key }) => textCell(key ?? ""),
  Preis: ({ id }) => textCell(id),
  Bezeichnung: ({ label }) => textCell(label),
  Einheit: ({ unit }) => textCell(unit),
  "Gültig ab": ({ from }) => shortDay(from),
  "Gültig bis": ({ until }) => (until ? shortDay(until) : ""),
  Netto: ({ net }) => amountCell(net),
  "USt in %": ({ vat }) => amountCell(vat),
  Brutto: ({ gross }) => amountCell(gross),
  Hinweis: ({ text, prefix, provisional }) =>
    textCell([text, prefix, provisional && "vorläufig"].filter(Boolean).join(", ")),
  Preisblatt: ({ sheet }) => textCell(sheet),
  Berichtigung: ({ correction }) => textCell(correction ?? ""),
};
