/** Writes one series in the layout of a GENESIS flat file, sorted, so that version control shows what a download changed. */
import type { RawSeries } from "./raw-series.ts";
import type { Observation } from "./series.ts";

/** Text that a spreadsheet would run as a formula gets the apostrophe that forces text. Reading drops it again. */
function cell(text = ""): string {
  const safe = text.replace(/^[=+\-@]/, "'$&");
  return /[;"]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

export function flatFileOf(
  statistic: string,
  { facets, base, unit }: RawSeries,
  observations: readonly Observation[],
): string {
  const variables = facets.filter(({ isMeasure }) => !isMeasure);
  const measure = facets.find(({ isMeasure }) => isMeasure);
  const header = [
    "statistics_code;time",
    ...variables.map((_, index) => `${index + 1}_variable_attribute_code;${index + 1}_variable_attribute_label`),
    "value;value_unit;value_variable_code;value_variable_label;value_q",
  ];
  const rows = observations.map(({ period, datedAt, amount, provisional }) => [
    cell(statistic),
    datedAt ?? period,
    ...variables.flatMap(({ code, label }) => [cell(code), cell(label)]),
    amount.toString().replace(".", ","),
    ...[base ?? unit, measure?.code, measure?.label].map((text) => cell(text)),
    provisional ? "p" : "",
  ]);
  return `\uFEFF${[header, ...rows].map((cells) => `${cells.join(";")}\n`).join("")}`;
}
