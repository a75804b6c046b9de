/** The changes as plain data: what `diff --json` prints. Amounts are strings with a decimal point. */
import { mapBreakdown } from "../engine/breakdown.ts";
import type { CostChange, YearlyCost } from "../engine/yearly-cost.ts";
import type { Language } from "../values/diagnostic.ts";
import type { PriceChange, WordChanges } from "../values/results.ts";
import type { Changes } from "./changes.ts";
import type { Aspect } from "./clause/aspects.ts";
import type { Notice } from "./notices.ts";
import type { RowChange } from "./prices.ts";
import type { Side } from "./side.ts";
import type { SectionChange } from "./wording/redline.ts";

type Optional = string | null;

export interface PriceJson extends PriceChange {
  readonly differences: RowChange["differences"];
}

export interface ChangesJson {
  readonly old: SideJson;
  readonly new: SideJson;
  readonly differs: boolean;
  readonly clauses_compared: boolean;
  readonly clauses: readonly (OldAndNew & { aspect: Aspect; variable: Optional; prices: readonly string[] })[];
  readonly prices: readonly PriceJson[];
  readonly values: readonly (OldAndNew & { name: string; label: Optional })[];
  /** Gross, in euros a year. */
  readonly costs: readonly (OldAndNew & { id: string; label: string; change: Optional; percent: Optional })[];
  readonly wording: readonly {
    section: string;
    number: Optional;
    status: SectionChange["status"];
    edits: readonly (OldAndNew & { place: Optional; moved: boolean; deleted: string[]; inserted: string[] })[];
  }[];
  readonly from_text: {
    file: string;
    matched: readonly { id: string; page: number; line: string }[];
    unmatched_prices: readonly string[];
    unmatched_lines: readonly { page: number; line: string }[];
  } | null;
  readonly word_copy?: WordChanges;
  readonly notices: readonly { code: Notice["code"]; message: string }[];
}

interface OldAndNew {
  readonly old: Optional;
  readonly new: Optional;
}

interface SideJson {
  readonly file: string;
  readonly kind: Side["kind"] | "word";
  readonly date: Optional;
}

const spelt = (amount: { toString(): string } | undefined): Optional => amount?.toString() ?? null;

export function changesAsJson(changes: Changes, language: Language = "en"): ChangesJson {
  const { text } = changes;
  return {
    old: sideJson(changes.old),
    new: sideJson(changes.new),
    differs: changes.differs,
    clauses_compared: changes.areClausesCompared,
    clauses: changes.clauses.map((each) => ({
      aspect: each.aspect,
      variable: each.variable?.name ?? null,
      prices: each.prices,
      old: each.old?.words ?? null,
      new: each.new?.words ?? null,
    })),
    prices: changes.prices.map(priceJson),
    values: changes.values.map((each) => ({
      name: each.variable.name,
      label: each.variable.label ?? null,
      old: spelt(each.old.amount),
      new: spelt(each.new.amount),
    })),
    costs: changes.costs.map(costJson),
    wording: changes.wording.map((section) => sectionJson(section, language)),
    from_text: text
      ? {
          file: text.file,
          matched: text.matched.map(({ entry, line }) => ({ id: entry.id, page: line.page, line: line.text })),
          unmatched_prices: text.unmatchedPrices.map(({ id }) => id),
          unmatched_lines: text.unmatchedLines.map((line) => ({ page: line.page, line: line.text })),
        }
      : null,
    ...(changes.copy && { word_copy: changes.copy }),
    notices: changes.notices.map(({ code, message }) => ({ code, message: message[language] })),
  };
}

function sideJson(side: Side): SideJson {
  if (side.kind === "text") return { file: side.file, kind: side.copy ? "word" : "text", date: null };
  return { file: side.file, kind: side.kind, date: side.document.date };
}

function priceJson(row: RowChange): PriceJson {
  const { entry, status, differences, net, gross, explained } = row;
  return {
    id: entry.id,
    label: entry.label,
    unit: entry.unit,
    status,
    differences,
    change: spelt(net?.change),
    percent: spelt(net?.percent),
    gross_change: spelt(gross?.change),
    gross_percent: spelt(gross?.percent),
    fuel_share: spelt(explained?.fuelShare),
    causes: Object.fromEntries(explained?.causes.map(({ name, amount }) => [name, amount.toString()]) ?? []),
    rounding: spelt(explained?.rounding),
    ...(row.contains && { contains: mapBreakdown(row.contains, String) }),
    old: row.old ?? null,
    new: row.new ?? null,
  };
}

function costJson({ customer: { id, label }, before, after, change }: CostChange): ChangesJson["costs"][number] {
  const gross = ({ result }: YearlyCost): Optional => (result.kind === "bill" ? spelt(result.gross) : null);
  return {
    id,
    label,
    old: gross(before),
    new: gross(after),
    change: spelt(change?.gross),
    percent: spelt(change?.percent),
  };
}

function sectionJson(
  { title, number, status, edits }: SectionChange,
  language: Language,
): ChangesJson["wording"][number] {
  return {
    section: title[language],
    number: number ?? null,
    status,
    edits: edits.map(({ place, moved, text, old, new: now }) => {
      const only = (kind: string): string[] => text.flatMap((run) => (run.change === kind ? run.text : []));
      const [deleted, inserted] = [only("deleted"), only("inserted")];
      return { place: place?.[language] ?? null, moved, old: old || null, new: now || null, deleted, inserted };
    }),
  };
}
