import type { Subcommand } from "../command.ts";
import { AS_JSON, INDICES, REQUIRED_DATE, TARIFFS_OR_FOLDERS } from "../options.ts";
import type { PublishOptions } from "../publish-run.ts";

export const publishCommand: Subcommand = {
  name: "publish",
  de: "Preisblätter ins Archiv legen: alle oder keines",
  en: "put sheets into the archive: all or none",
  inputs: [
    TARIFFS_OR_FOLDERS,
    REQUIRED_DATE,
    { flags: "--approved-by <name>", once: true, de: "wer die Blätter freigegeben hat", en: "who approved the sheets" },
    {
      flags: "--correct <reason>",
      once: true,
      de: "das Blatt dieses Tages berichtigen; der Grund wird abgedruckt",
      en: "replace that day's sheet; the reason is printed on it",
    },
    { flags: "--unchanged", de: "auch wenn sich nichts ändert", en: "even if nothing changes" },
    {
      flags: "--backdate",
      de: "auch wenn schon ein späterer Tag veröffentlicht ist",
      en: "even if a later day is published",
    },
    { flags: "--dry-run", de: "nur zeigen, nichts schreiben", en: "only show, and write nothing" },
    INDICES,
    AS_JSON,
  ],
  async run(terminal, paths: string[], options: PublishOptions) {
    const { publish } = await import("../publish-run.ts");
    await publish(paths, options, terminal);
  },
};
