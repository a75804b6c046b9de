/** Warns where a tariff's own value was probably meant to replace an included one, and the included one still counts. */
import { type Diagnostic, type Problem, warning } from "../values/diagnostic.ts";
import { nearest } from "../values/nearest.ts";
import { referencesOfRow, type Scope, variableNamed } from "./scope.ts";

/** `file` is the including one. */
export function idleOverrides(scope: Scope, file: string): Diagnostic[] {
  const used = new Set(
    [...scope.rows.values()].flatMap((row) =>
      referencesOfRow(scope, row).flatMap(({ name }) => variableNamed(scope, row, name) ?? []),
    ),
  );
  const included = new Map([...used].filter(({ span }) => span.file !== file).map((each) => [each.name, each]));
  return [...scope.variables.values()].flatMap((variable) => {
    // A variable with a label may well be there for the template alone.
    if (variable.span.file !== file || !variable.value || variable.label || used.has(variable)) return [];
    const winner = included.get(variable.name) ?? included.get(nearest(variable.name, included.keys()) ?? "");
    return winner ? warning(idleOverride(variable.name, winner.name), variable.span, winner.span) : [];
  });
}

const idleOverride = (name: string, winner: string): Problem => ({
  code: "idle-override",
  message: {
    de: `Dieser Wert für „${name}“ geht in keine Formel ein; es gilt „${winner}“ aus der eingebundenen Datei.`,
    en: `This value of "${name}" enters no formula; "${winner}" from the included file counts.`,
  },
  hint: {
    de: "Um einen eingebundenen Wert zu ersetzen, nennen Sie denselben Namen an derselben Stelle, etwa unter „with“ seines Preises.",
    en: 'To replace an included value, give the same name in the same place, such as under its price\'s "with".',
  },
});
