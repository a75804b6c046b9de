/** A diagnostic as a workflow command, which GitHub Actions shows at its line in a pull request. */
import { relative } from "node:path";
import { diskFiles } from "../host/disk.ts";
import { repositoryRootOf } from "../host/git-root.ts";
import { type Diagnostic, type Language, Report, type Span } from "../values/diagnostic.ts";
import { renderDiagnostic } from "./render-diagnostic.ts";

/** One line, whatever the user's files hold, so that no text of theirs can become a command of its own. */
export function githubAnnotation(diagnostic: Diagnostic, language: Language): string {
  const { severity, code, span } = diagnostic;
  const properties = Object.entries({ ...(span && propertiesOf(span)), title: `Preisblatt: ${code}` })
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${encoded(String(value), /[%\r\n:,]/g)}`))
    .join(",");
  // The job's log shows the message alone, so it names the place too.
  return `::${severity} ${properties}::${encoded(renderDiagnostic(diagnostic, language), /[%\r\n]/g)}`;
}

const encoded = (text: string, signs: RegExp): string => text.replace(signs, encodeURIComponent);

function propertiesOf({ file, line, column, length = 1 }: Span): Record<string, string | number | undefined> {
  // A built-in template goes by a name such as `<sheet>`.
  if (file.startsWith("<")) return {};
  return { file: pathInRepository(file), line, col: column, endColumn: column && column + Math.max(1, length) - 1 };
}

function pathInRepository(file: string): string {
  const located = new Report().attempt(() => diskFiles.locate(file)) ?? file;
  const root = repositoryRootOf(process.cwd()) ?? repositoryRootOf(located) ?? process.cwd();
  return relative(root, located).replaceAll("\\", "/") || ".";
}
