import type { Imported } from "../../app/import.ts";
import { shortDay } from "../../values/calendar-words.ts";
import type { Localized } from "../../values/diagnostic.ts";
import type { Subcommand } from "../command.ts";
import { AS_JSON } from "../options.ts";

export const importCommand: Subcommand = {
  name: "import",
  de: "aus einem bisherigen Preisblatt einen Tarif machen",
  en: "make a tariff from an existing price sheet",
  inputs: [
    { flags: "<file>", de: "das Preisblatt als DOCX, PDF oder Text", en: "the sheet as DOCX, PDF or text" },
    {
      flags: "--out <folder>",
      required: true,
      once: true,
      de: "der Ordner für die neuen Dateien",
      en: "the folder for the new files",
    },
    AS_JSON,
  ],
  async run(terminal, file: string, { out, json }: { readonly out: string; readonly json?: boolean }) {
    const { importIntoFolder } = await import("../../host/import.ts");
    const { importEntry, whereOf } = await import("../../app/import.ts");
    const { imported, paths } = await importIntoFolder(file, out);
    terminal.diagnose(imported.obstacles);
    if (json) return terminal.printJson(importEntry(imported, paths, terminal.language));
    const questions = imported.questions.flatMap((question, index) => {
      const lines = [
        whereOf(question, terminal.language),
        terminal.say(question.message),
        `→ ${terminal.say(question.hint)}`,
      ];
      return ["", ...lines.filter(Boolean).map((line, at) => (at === 0 ? `${index + 1}.` : "").padEnd(4) + line)];
    });
    const lines = [
      ...paths,
      "",
      ...summaryOf(imported).map((line) => terminal.say(line)),
      ...questions,
      "",
      terminal.say(nextStep(imported)),
    ];
    // Control characters from a user's file must not steer the terminal.
    for (const line of lines) terminal.print(line.replace(/\p{Cc}/gu, " "));
  },
};

function summaryOf({
  supplier,
  day,
  rows,
  clauses,
  proof: { checked, agreeing, computed },
  questions,
}: Imported): Localized[] {
  return [
    {
      de: `${supplier}, gültig ab ${shortDay(day)}. Preise: ${rows}, Klauseln: ${clauses}.`,
      en: `${supplier}, valid from ${day}. Prices: ${rows}, clauses: ${clauses}.`,
    },
    {
      de: `${agreeing} von ${checked} gedruckten Zahlen stimmen mit dem Entwurf überein: ${computed} nachgerechnet, ${agreeing - computed} übernommen.`,
      en: `${agreeing} of ${checked} printed figures agree with the draft: ${computed} computed, ${agreeing - computed} copied.`,
    },
    questions.length === 0
      ? { de: "Keine Frage ist offen.", en: "No question is open." }
      : {
          de: `Offene Fragen: ${questions.length}. Sie stehen im Tarif unter „questions“ und halten ein endgültiges Blatt auf.`,
          en: `Open questions: ${questions.length}. They stand in the tariff under "questions", and stop a final sheet.`,
        },
  ];
}

function nextStep({ tariff, day }: Imported): Localized {
  const command = `preisblatt build ${tariff.includes(" ") ? `"${tariff}"` : tariff} --date ${day} --draft`;
  return { de: `Weiter mit: ${command}`, en: `Next: ${command}` };
}
