/** What a rule looks at, and what it gives back. */
import type { Calculation } from "../engine/calculation.ts";
import { Engine } from "../engine/engine.ts";
import type { Document } from "../sheet/document.ts";
import type { Diagnostic, Hint, Localized, Span } from "../values/diagnostic.ts";
import type { Source } from "../values/source.ts";
import type { TariffFile } from "./tariff-file.ts";

export interface Subject {
  readonly calculation: Calculation;
  readonly document: Document;
  /** The tariff and all that it includes. */
  readonly tariffFiles: readonly TariffFile[];
  /** The user's own template and text blocks. */
  readonly templates: readonly Source[];
  readonly styleFile: Source | undefined;
  /** What the house style prints on the pages. */
  readonly margins: readonly string[];
  /** The cells of the contract that the sheet is for. */
  readonly cells: readonly string[];
}

export interface Flaw {
  readonly span: Span;
  readonly related?: readonly Span[];
  readonly message: Localized;
  readonly hint: RuleHint;
  /** For a mere doubt within a rule whose findings are errors. */
  readonly severity?: "warning";
}

/** How to allow a finding. `verb` stands before the comment in place of "schreiben Sie". */
type WayOut = Readonly<{ verb?: string; inTariff?: true; comment: string }>;

export type RuleHint = Hint & { readonly wayOut?: WayOut };

/** The German `lead` ends in a condition, such as "Stimmt der Wert". Terminal and page each finish that sentence. */
export function allowing({ lead, en, ...wayOut }: WayOut & { lead: string; en: string }): RuleHint {
  const { inTariff, verb = inTariff ? "schreiben Sie im Tarif" : "schreiben Sie", comment } = wayOut;
  return { de: `${lead}, ${verb} ${comment}.`, en, onPage: lead, wayOut };
}

export interface Rule {
  /** An error stops a final sheet. A warning is for what cannot make a figure wrong. */
  readonly severity: Diagnostic["severity"];
  /** The legal provision behind the rule, if it is the same in every sector. Otherwise the sector's data names it. */
  readonly provision?: string;
  /** It runs only for a sector or an offer that lists it. */
  readonly isSectoral?: true;
  /** No `allow` switches it off. */
  readonly isBinding?: true;
  /** It is no fault of a draft, which is made before the values are in. There `check` only warns. */
  readonly isExpectedInDraft?: true;
  readonly find: (subject: Subject, name: string) => readonly Flaw[];
}

/** Its `code` is the rule's name. */
export interface Finding extends Diagnostic {
  readonly hint: RuleHint;
  /** Such as `§ 24 Abs. 4 Satz 1 AVBFernwärmeV`. */
  readonly provision?: string;
}

/** For a display that knows only diagnostics: the provision becomes part of the message. */
export function withProvision({ provision, ...diagnostic }: Finding): Diagnostic {
  if (provision === undefined) return diagnostic;
  const { de, en } = diagnostic.message;
  const cite = (message: string): string => message.replace(/\.?$/, ` (${provision}).`);
  return { ...diagnostic, message: { de: cite(de), en: cite(en) } };
}

/** An engine for trying things out, whose warnings are not the sheet's. Unless told so, it carries no value forward. */
export function spareEngine({ engine }: Calculation, options: { readonly draft?: boolean } = {}): Engine {
  return new Engine(engine.tariff, engine.series, { past: engine.past, ...options });
}
