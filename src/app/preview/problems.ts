import type { Diagnostic, Problem } from "../../values/diagnostic.ts";

export const noArchive = (folder: string): Problem => ({
  code: "no-archive",
  message: { de: `Den Ordner ${folder} gibt es nicht.`, en: `The folder ${folder} does not exist.` },
  hint: {
    de: "Nennen Sie mit --archive den Ordner mit den veröffentlichten PDFs.",
    en: "With --archive, name the folder with the published PDFs.",
  },
});

export const baseDoesNotBuild = (revision: string, cause: Diagnostic | undefined): Problem => ({
  code: "base-does-not-build",
  message: {
    de: `Im Stand ${revision} lässt sich dieser Tarif nicht erstellen, daher fehlt der Vergleich. ${cause?.message.de ?? ""}`,
    en: `This tariff does not build at ${revision}, so the two are not compared. ${cause?.message.en ?? ""}`,
  },
  hint: { de: "Lesen Sie den ganzen Entwurf.", en: "Read the whole draft." },
});

export const publishedIsDraft = (file: string): Problem => ({
  code: "published-is-draft",
  message: { de: `${file} ist ein Entwurf.`, en: `${file} is a draft.` },
  hint: {
    de: "Legen Sie das PDF ins Archiv, das Sie veröffentlicht haben.",
    en: "Put the PDF that you published into the archive.",
  },
});
