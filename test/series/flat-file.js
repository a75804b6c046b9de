const variableHeadings = (number) =>
  ["code", "label", "attribute_code", "attribute_label"].map((part) => `${number}_variable_${part}`);

/** A flat file in the layout used since late 2024, with made-up values. */
export function flatFile(rows) {
  const header = [
    "statistics_code;statistics_label;time_code;time_label;time",
    ...[1, 2, 3].flatMap(variableHeadings),
    "value;value_unit;value_variable_code;value_variable_label;value_q",
  ];
  const lines = rows.map(
    ({
      period,
      value,
      code = "CC13-77",
      label = "Wärmepreisindex",
      unit = "2020=100",
      measure = "PREIS1;Verbraucherpreisindex",
      flag = "e",
    }) => {
      const [year, part] = period.split("-");
      const time = part.startsWith("Q")
        ? `QUARTG;Quartale;QUART${part[1]};${part[1]}. Quartal`
        : `MONAT;Monate;MONAT${part};Monat`;
      return `61111;Preise;JAHR;Jahr;${year};${time};DINSG;Deutschland insgesamt;DG;Deutschland;CC13B1;Positionen;${code};${label};${value};${unit};${measure};${flag}`;
    },
  );
  return `\uFEFF${[header.join(";"), ...lines].join("\n")}\n`;
}
