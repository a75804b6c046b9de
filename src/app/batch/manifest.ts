/** The list of a batch's files, prices and checksums, piece by piece, so that it never has to be in memory as a whole. */
import type { PriceEntry } from "../../engine/price-list.ts";
import { amountCell, csvLine, csvOpening, textCell } from "../../values/csv-cells.ts";
import { isError, placeOf } from "../../values/diagnostic.ts";
import { DRAFT_SUFFIX } from "../build.ts";
import type { SheetResult } from "./job.ts";
import type { Shard } from "./plan.ts";

export interface ManifestFormat {
  readonly ending: string;
  readonly opening: string;
  entry(sheet: SheetResult, isFirst: boolean): string;
  readonly closing: string;
}

export function manifestStem(shard: Shard | undefined, isDraft: boolean): string {
  return (shard ? `manifest-${shard.index}-of-${shard.count}` : "manifest") + (isDraft ? DRAFT_SUFFIX : "");
}

const statusOf = ({ isBuilt, isDraft }: SheetResult): string => (isBuilt ? (isDraft ? "draft" : "built") : "failed");

const errorsOf = ({ diagnostics }: SheetResult) => diagnostics.filter(isError);

const JSON_FORMAT: ManifestFormat = {
  ending: "json",
  opening: '{"format":1,"sheets":[',
  entry: (sheet, isFirst) =>
    (isFirst ? "\n" : ",\n") +
    JSON.stringify({
      source: sheet.subject.path,
      tariff: sheet.subject.id ?? null,
      contract: sheet.subject.contractId ?? null,
      date: sheet.subject.day ?? null,
      status: statusOf(sheet),
      files: sheet.files,
      prices: sheet.prices,
      errors: errorsOf(sheet).map(({ code, span, message }) => ({ code, place: span ? placeOf(span) : null, message })),
    }),
  closing: "\n]}\n",
};

const HEADINGS = "Tarif;Vertrag;Datum;Status;Datei;SHA-256;Preis;Bezeichnung;Einheit;Netto;Brutto;USt in %;Text";

/** A line for each price in each file. */
const CSV_FORMAT: ManifestFormat = {
  ending: "csv",
  opening: csvOpening(HEADINGS.split(";")),
  entry(sheet) {
    const { path, id = path, contractId = "", day = "" } = sheet.subject;
    const start = [id, contractId, day, statusOf(sheet)].map(textCell);
    const reasons = errorsOf(sheet).map(({ message }) => message.de);
    const lines = sheet.isBuilt
      ? sheet.files.flatMap(({ name, sha256 }) =>
          sheet.prices.map((price) => [textCell(name), sha256, ...cellsOf(price)]),
        )
      : [[...Array<string>(8).fill(""), textCell(reasons.join(" "))]];
    return lines.map((cells) => csvLine([...start, ...cells])).join("");
  },
  closing: "",
};

function cellsOf({ id, label, unit, net, gross, vat, text }: PriceEntry): string[] {
  return [...[id, label, unit].map(textCell), ...[net, gross, vat].map(amountCell), textCell(text ?? "")];
}

export const MANIFEST_FORMATS: readonly ManifestFormat[] = [JSON_FORMAT, CSV_FORMAT];
