/** What can be wrong with a batch as a whole, or with its contracts. */
import type { Amount } from "../../values/amount.ts";
import type { Problem } from "../../values/diagnostic.ts";
import { nearest } from "../../values/nearest.ts";

export const sameFile = (name: string): Problem => ({
  code: "same-file",
  message: {
    de: `Zwei Preisblätter bekämen denselben Dateinamen ${name}; keines wird erstellt.`,
    en: `Two sheets would get the same file name ${name}; neither is built.`,
  },
  hint: {
    de: "Geben Sie jedem Tarif eine eigene „id“. Groß- und Kleinschreibung unterscheidet Dateinamen nicht überall.",
    en: 'Give each tariff an "id" of its own. Upper and lower case do not tell file names apart everywhere.',
  },
});

export const NO_ID_COLUMN: Problem = {
  code: "no-id-column",
  message: { de: "Die Vertragsdatei hat keine Spalte „id“.", en: 'The contracts file has no column "id".' },
  hint: {
    de: "Überschreiben Sie die Spalte mit den Vertragsnummern mit „id“.",
    en: 'Give the column with the contract numbers the heading "id".',
  },
};

export const SEVERAL_TABLES: Problem = {
  code: "several-contract-tables",
  message: {
    de: "Mehrere Tabellen der Datei haben eine Spalte „id“.",
    en: 'Several tables in the file have a column "id".',
  },
  hint: { de: "Stellen Sie alle Verträge in eine Tabelle.", en: "Put all contracts into one table." },
};

export const NO_CONTRACTS: Problem = {
  code: "no-contracts",
  message: { de: "Unter den Überschriften steht kein Vertrag.", en: "There is no contract below the headings." },
  hint: { de: "Tragen Sie je Vertrag eine Zeile ein.", en: "Add a line for each contract." },
};

export const tooManyContracts = (limit: number): Problem => ({
  code: "too-many-contracts",
  message: { de: `Die Datei hat mehr als ${limit} Verträge.`, en: `The file has more than ${limit} contracts.` },
  hint: { de: "Teilen Sie die Datei.", en: "Split the file." },
});

export const repeatedColumn = (name: string): Problem => ({
  code: "repeated-column",
  message: { de: `Die Spalte „${name}“ kommt zweimal vor.`, en: `The column "${name}" is there twice.` },
  hint: { de: "Entfernen Sie eine, oder benennen Sie sie um.", en: "Remove or rename one of them." },
});

export const cellWithoutHeading = (text: string): Problem => ({
  code: "cell-without-heading",
  message: {
    de: `„${text}“ steht in einer Spalte ohne Überschrift.`,
    en: `"${text}" is in a column without a heading.`,
  },
  hint: {
    de: "Ergänzen Sie die Überschrift. Enthält eine Zelle das Trennzeichen, setzen Sie sie in Anführungszeichen.",
    en: "Add the heading. If a cell has the separator in it, put it in quotation marks.",
  },
});

export const splitNumber = (text: string): Problem => ({
  code: "split-number",
  message: {
    de: `Die Zeile hat mehr Zellen als Überschriften; das Komma in „${text}“ trennt hier zwei Zellen.`,
    en: `The line has more cells than headings; here the comma in "${text}" parts two cells.`,
  },
  hint: {
    de: "Trennen Sie die Zellen mit Semikolons, oder setzen Sie Zahlen mit Komma in Anführungszeichen.",
    en: "Part the cells with semicolons, or put numbers with a comma in quotation marks.",
  },
});

export const OTHER_SEPARATOR: Problem = {
  code: "other-separator",
  message: {
    de: "Diese Zeile trennt ihre Zellen anders als die Überschriften.",
    en: "This line parts its cells in another way than the headings.",
  },
  hint: {
    de: "Nehmen Sie das Trennzeichen der Überschriften. Gehört alles zur id, setzen Sie sie in Anführungszeichen.",
    en: "Use the headings' separator. If all of it is the id, put that in quotation marks.",
  },
};

export const maybeShifted = (text: string, name: string, usual: Amount): Problem => ({
  code: "maybe-shifted",
  message: {
    de: `„${text}“ liegt weit von ${name} im Tarif (${usual.toGerman()}) und steht vielleicht in der falschen Spalte.`,
    en: `"${text}" is far from the tariff's ${name} (${usual.toString()}), and may stand in the wrong column.`,
  },
  hint: {
    de: "Setzen Sie auch für jede leere Zelle ein Trennzeichen, und Zahlen mit Komma zwischen Kommas in Anführungszeichen.",
    en: "Write a separator for each empty cell too. Between commas, put a number with a comma in quotation marks.",
  },
});

export const SWALLOWED_LINES: Problem = {
  code: "broken-csv",
  message: {
    de: "Ein Anführungszeichen macht die folgenden Verträge zu einem Teil dieser Zelle.",
    en: "A quotation mark makes the contracts below part of this cell.",
  },
  hint: {
    de: "Schließen oder entfernen Sie es. Gehören die Zeilen in die Zelle, entfernen Sie deren Semikolons.",
    en: "Close it, or remove it. If the lines do belong in the cell, remove their semicolons.",
  },
};

export const takenForNote = (text: string): Problem => ({
  code: "taken-for-note",
  message: {
    de: `„${text}“ gilt als Anmerkung, nicht als Vertrag.`,
    en: `"${text}" is taken for a note, not a contract.`,
  },
  hint: {
    de: "Ist es ein Vertrag, entfernen Sie die Leerzeile darüber.",
    en: "If it is a contract, remove the empty line above it.",
  },
});

export const NO_ID: Problem = {
  code: "bad-contract-id",
  message: { de: "Diese Zeile hat keine „id“.", en: 'This line has no "id".' },
  hint: {
    de: "Tragen Sie die Vertragsnummer ein, oder entfernen Sie die Zeile.",
    en: "Fill it in, or remove the line.",
  },
};

export const unsafeId = (id: string): Problem => ({
  code: "bad-contract-id",
  message: {
    de: `Die id „${id}“ taugt nicht für einen Dateinamen.`,
    en: `The id "${id}" cannot be part of a file name.`,
  },
  hint: {
    de: 'Erlaubt sind bis zu 100 Zeichen, ohne / \\ : * ? " < > | und ohne Punkt am Anfang.',
    en: 'Use up to 100 characters, without / \\ : * ? " < > | and without a dot at the start.',
  },
});

export const shortenedId = (id: string): Problem => ({
  code: "bad-contract-id",
  message: {
    de: `Die Tabellenkalkulation hat die id zu „${id}“ gekürzt.`,
    en: `A spreadsheet has cut the id to "${id}".`,
  },
  hint: {
    de: "Formatieren Sie die Spalte als Text, und tragen Sie die Nummern neu ein.",
    en: "Format the column as text, and enter the numbers again.",
  },
});

export const repeatedId = (id: string): Problem => ({
  code: "repeated-contract",
  message: {
    de: `Die id „${id}“ kommt mehrmals vor; keiner dieser Verträge wird erstellt.`,
    en: `The id "${id}" is there more than once; none of these contracts is built.`,
  },
  hint: {
    de: "Geben Sie jedem Vertrag eine eigene. Groß- und Kleinschreibung unterscheidet Dateinamen nicht überall.",
    en: "Give each contract its own. Upper and lower case do not tell file names apart everywhere.",
  },
});

export function unusedColumn(name: string, tariff: string, variables: readonly string[]): Problem {
  const similar = nearest(name.replace(/\s*[([].*| in .*/, ""), variables);
  const field = `{{contract.[${name}]}}`;
  return {
    code: "unused-column",
    message: {
      de: `Die Spalte „${name}“ geht in keine Formel von ${tariff} ein und wird nicht gedruckt.`,
      en: `The column "${name}" is neither used by a formula of ${tariff} nor printed.`,
    },
    hint: similar
      ? {
          de: `Meinten Sie „${similar}“? Sonst drucken Sie sie mit ${field}, oder entfernen Sie sie.`,
          en: `Did you mean "${similar}"? If not, print it with ${field}, or remove it.`,
        }
      : {
          de: `Benennen Sie sie nach einer Variablen, drucken Sie sie mit ${field}, oder entfernen Sie sie.`,
          en: `Name it after a variable, print it with ${field}, or remove it.`,
        },
  };
}

export const hiddenColumn = (name: string, row: string): Problem => ({
  code: "hidden-column",
  message: {
    de: `Die Spalte „${name}“ bliebe für ${row} ohne Wirkung, weil „with“ dort einen eigenen Wert setzt.`,
    en: `The column "${name}" would have no effect on ${row}, because "with" gives it a value of its own.`,
  },
  hint: {
    de: "Legen Sie unter „variables“ eine Variable an, die „with“ nicht setzt, und benennen Sie die Spalte nach ihr.",
    en: 'Define a variable under "variables" that "with" does not set, and name the column after it.',
  },
});

export const otherUnit = (text: string, name: string, unit: string | undefined): Problem => ({
  code: "other-unit",
  message: {
    de: `Die Einheit in „${text}“ ist nicht die von ${name} (${unit ?? "ohne Einheit"}).`,
    en: `The unit in "${text}" is not that of ${name} (${unit ?? "no unit"}).`,
  },
  hint: {
    de: "Schreiben Sie nur die Zahl, so wie sie im Tarif stünde.",
    en: "Write just the number, as it would stand in the tariff.",
  },
});

export const emptyCell = (name: string): Problem => ({
  code: "no-value",
  message: {
    de: `Diesem Vertrag fehlt ein Wert für ${name}, und der Tarif nennt keinen.`,
    en: `This contract lacks a value for ${name}, and the tariff states none.`,
  },
  hint: { de: "Tragen Sie den Wert des Vertrags ein.", en: "Fill in the contract's value." },
});

export const farFromTariff = (text: string, name: string, usual: Amount): Problem => ({
  code: "far-from-tariff",
  message: {
    de: `„${text}“ lässt sich auf zwei Arten lesen, und die der Datei liegt weit von ${name} im Tarif (${usual.toGerman()}).`,
    en: `"${text}" can be read two ways, and the file's way is far from the tariff's ${name} (${usual.toString()}).`,
  },
  hint: {
    de: "Prüfen Sie den Wert. Eindeutig ist er ohne Tausenderzeichen oder mit einer weiteren Nachkommastelle.",
    en: "Check the value. It is clear without a thousands separator, or with one more decimal place.",
  },
});

export function farValue(name: string, value: Amount, usual: Amount | undefined): Problem {
  const [own, general] = [value.toGerman(), usual ? ` (${usual.toGerman()})` : ""];
  return {
    code: "far-value",
    message: {
      de: `${name} ist hier ${own}. Das passt nicht zum Tarif${general} und zu den übrigen Verträgen.`,
      en: `${name} is ${own} here, which does not fit the tariff${general} and the other contracts.`,
    },
    hint: {
      de: "Prüfen Sie Komma und Spalte. Stimmt der Wert, wiederholen Sie ihn in dieser Zeile in einer Spalte „bestätigt“.",
      en: 'Check the comma and the column. If the value is true, repeat it on this line in a column "confirmed".',
    },
  };
}

export const sumRow = (id: string): Problem => ({
  code: "sum-row",
  message: {
    de: `Die Zeile „${id}“ sieht aus wie eine Summe, nicht wie ein Vertrag.`,
    en: `The line "${id}" looks like a sum, not a contract.`,
  },
  hint: {
    de: "Entfernen Sie die Zeile. Ist es ein Vertrag, geben Sie ihm eine id mit einer Ziffer.",
    en: "Remove the line. If it is a contract, give it an id with a digit.",
  },
});

export const garbled = (text: string): Problem => ({
  code: "garbled-text",
  message: {
    de: `In „${text}“ sind Umlaute oder Sonderzeichen verstümmelt.`,
    en: `Umlauts or other letters are garbled in "${text}".`,
  },
  hint: {
    de: "Berichtigen Sie die Zelle, oder exportieren Sie die Datei neu, als UTF-8 oder als Arbeitsmappe.",
    en: "Correct the cell, or export the file again, as UTF-8 or as a workbook.",
  },
});

export const replacesDated = (name: string): Problem => ({
  code: "replaces-dated-value",
  message: {
    de: `${name} ändert sich im Tarif mit dem Datum; der Wert eines Vertrags gilt dagegen an allen Tagen.`,
    en: `In the tariff, ${name} changes with the date, but a contract's value holds on all days.`,
  },
  hint: {
    de: "Prüfen Sie, ob die Werte zum Datum des Preisblatts passen, etwa nach einer Umbasierung.",
    en: "Check that the values fit the date of the sheet, as after a rebasing.",
  },
});
