/** Limits far above what GENESIS hands out, so that a wrong or hostile file is refused before it fills the memory. */
import type { Problem } from "../values/diagnostic.ts";

export const MAX_FILE_BYTES = 128 * 2 ** 20;
/** For all that is unpacked from one zip or workbook. */
export const MAX_UNPACKED_BYTES = 128 * 2 ** 20;
/** The cells of a table or workbook. A flat file in CSV is read row by row, so only its values count. */
export const MAX_CELLS = 2_000_000;
/** Only notes are longer. They are cut, because searching them takes time by the square of their length. */
export const LONGEST_CELL = 1000;

const MAKE_SMALLER = {
  de: "Laden Sie nur die Reihen und Jahre herunter, die der Tarif braucht, oder teilen Sie die Datei.",
  en: "Download only the series and years that the tariff needs, or split the file.",
};

export const TOO_MANY_CELLS: Problem = {
  code: "too-many-cells",
  message: {
    de: `Die Datei hat mehr als ${MAX_CELLS / 1e6} Millionen Zellen.`,
    en: `The file has more than ${MAX_CELLS / 1e6} million cells.`,
  },
  hint: MAKE_SMALLER,
};

export const TOO_LARGE_UNPACKED: Problem = {
  code: "file-too-large",
  message: {
    de: `Entpackt ist die Datei größer als ${MAX_UNPACKED_BYTES / 2 ** 20} MB.`,
    en: `Unpacked, the file is larger than ${MAX_UNPACKED_BYTES / 2 ** 20} MB.`,
  },
  hint: MAKE_SMALLER,
};
