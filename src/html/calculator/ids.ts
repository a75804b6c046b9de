/** How the script finds the parts of the form. */
export const IDS = {
  form: "calculator_form",
  summary: "calculator_summary",
  lines: "calculator_lines",
  field: (name: string): string => `calculator_${name}`,
  fault: (name: string): string => `calculator_${name}_fault`,
} as const;
