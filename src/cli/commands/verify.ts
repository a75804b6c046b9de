import type { Mismatch, Verification } from "../../app/verify.ts";
import { diskWorld } from "../../host/disk.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { Report } from "../../values/diagnostic.ts";
import type { Subcommand } from "../command.ts";
import { AS_JSON } from "../options.ts";
import type { Terminal } from "../terminal.ts";

/** One changed index value moves hundreds of figures. The JSON has them all. */
const MOST_MISMATCHES_SHOWN = 12;

export const verifyCommand: Subcommand = {
  name: "verify",
  de: "ein PDF aus seinen eingebetteten Quellen nachrechnen",
  en: "compute a PDF again from its embedded sources",
  inputs: [{ flags: "<pdf...>", de: "PDFs oder Ordner mit PDFs", en: "PDFs, or folders of them" }, AS_JSON],
  async run(terminal, paths: string[], { json }: { readonly json?: boolean }) {
    const { pdfsAt, verifyFile } = await import("../../app/verify.ts");
    const report = new Report();
    const results: Verification[] = [];
    for (const path of paths.flatMap((each) => report.attempt(() => pdfsAt(diskWorld, each)) ?? [])) {
      const result = await verifyFile(diskWorld, path).catch(report.absorb);
      if (result) results.push(result);
      if (result && !json) terminal.print(summaryOf(result, terminal));
    }
    if (json && results.length > 0) {
      const worded = (each: Mismatch): object => ({ ...each, message: terminal.say(each.message) });
      terminal.printJson({
        ok: !report.hasErrors && results.every(({ ok }) => ok),
        files: results.map((result) => ({ ...result, mismatches: result.mismatches.map(worded) })),
      });
    }
    report.throwIfErrors();
    if (results.some(({ ok }) => !ok)) process.exitCode = 1;
  },
};

const NOT_AS_PUBLISHED = {
  de: "ABWEICHUNG. Die Datei ist nicht die veröffentlichte.",
  en: "MISMATCH. This is not the file that was published.",
};
const DISAGREES = {
  de: "ABWEICHUNG. Die Seiten und die eingebetteten Quellen passen nicht zusammen.",
  en: "MISMATCH. The pages and the embedded sources do not agree.",
};

function summaryOf(result: Verification, terminal: Terminal): string {
  const { file, ok, title, supplier, date, draft, pages, figures, stated, mismatches } = result;
  const compared = {
    de: stated > 0 ? ` Davon nur verglichen, weil die Seiten ihren Rechenweg nicht zeigen: ${stated}.` : "",
    en: stated > 0 ? ` Of these, only compared, since the pages do not show their working: ${stated}.` : "",
  };
  const agrees = {
    de: `in Ordnung. Die Seiten zeigen, was die eingebetteten Quellen ergeben (Seiten: ${pages}, Zahlen: ${figures}).${compared.de}`,
    en: `OK. The pages show what the embedded sources compute (pages: ${pages}, figures: ${figures}).${compared.en}`,
  };
  const verdict = ok ? agrees : mismatches.some(({ kind }) => kind === "archive") ? NOT_AS_PUBLISHED : DISAGREES;
  const asDraft = { de: "Dies ist ein Entwurf, kein gültiges Preisblatt.", en: "This is a draft, not a valid sheet." };
  const placed = ({ page, message }: Mismatch): string =>
    (page === undefined ? "" : terminal.say({ de: `Seite ${page}: `, en: `page ${page}: ` })) + terminal.say(message);
  // A page can print one figure many times.
  const distinct = [...new Set(mismatches.map(placed))];
  const more = distinct.length - MOST_MISMATCHES_SHOWN;
  const lines = [
    `${file}: ${terminal.say(verdict)}`,
    `${title}, ${supplier}, ${shortDay(date)}`,
    ...(draft ? [terminal.say(asDraft)] : []),
    ...distinct.slice(0, MOST_MISMATCHES_SHOWN).map((each) => `- ${each}`),
    ...(more > 0 ? [terminal.say({ de: `… und ${more} mehr (--json)`, en: `… and ${more} more (--json)` })] : []),
  ];
  // Control characters from a stranger's file must not steer the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n  ");
}
