/**
 * The preview as Markdown for a pull request. It always fits into a comment: detail goes first, then whole tariffs, and it
 * says what is left out. No text of a user can become markup, a link or a mention in it.
 */
import { asMarkdownText } from "../diff/report/markdown.ts";
import { isError, type Language, type Localized, placeOf } from "../values/diagnostic.ts";
import { type Finding, withProvision } from "../check/rule.ts";
import { type Comparison, needsAttention, type Preview, type TariffPreview } from "./model.ts";
import * as wording from "./wording.ts";

/** GitHub takes 65,536 characters in a comment. No character is less than a byte, and a bot may add a line. */
export const MAX_SUMMARY_BYTES = 60_000;
const MAX_LISTED = 15;
const MAX_TEXT_LENGTH = 500;

const DETAILS = ["everything", "what-to-approve", "names"] as const;
type Detail = (typeof DETAILS)[number];

export function summaryOf(preview: Preview, language: Language): string {
  const writer = new SummaryWriter(preview, language);
  const all = wording.inOrderOfAttention(preview);
  const fits = (text: string): boolean => Buffer.byteLength(text) <= MAX_SUMMARY_BYTES;
  for (const detail of DETAILS) {
    const text = writer.write(all, detail, 0);
    if (fits(text)) return text;
  }
  for (let count = all.length; ; count = Math.floor(count * 0.9)) {
    const text = writer.write(all.slice(0, count), "names", all.length - count);
    if (fits(text) || count === 0) return text;
  }
}

class SummaryWriter {
  constructor(
    private readonly preview: Preview,
    private readonly language: Language,
  ) {}

  write(tariffs: readonly TariffPreview[], detail: Detail, leftOut: number): string {
    const { base } = this.preview;
    const against = base
      ? this.say({ de: "Verglichen mit ", en: "Compared with " }) + code(wording.revisionInWords(base))
      : this.say({ de: "Verglichen mit dem Archiv", en: "Compared with the archive" });
    return `${paragraphs(
      this.say({ de: "## Vorschau der Preisblätter", en: "## Preview of the price sheets" }),
      `**${this.say(wording.tally(this.preview))}** ${against}.`,
      detail !== "names" && this.files(),
      ...tariffs.map((tariff) => this.tariff(tariff, detail)),
      this.closing(detail, leftOut),
    )}\n`;
  }

  private say(text: Localized): string {
    return text[this.language];
  }

  private files(): string {
    const none = this.say(wording.NO_EFFECT);
    const all = wording.reachOfFiles(this.preview);
    const rows = all.slice(0, MAX_LISTED).map(({ path, change, affected }) => {
      const file = code(path) + (change === "changed" ? "" : ` (${this.say(wording.FILE_CHANGES[change])})`);
      const names = this.some(affected.map(plain)).join(", ") || none;
      return `| ${file.replaceAll("|", "\\|")} | ${names} |`;
    });
    const head = this.say({
      de: "| Geänderte Datei | betrifft die Tarife |",
      en: "| Changed file | Tariffs affected |",
    });
    const more = all.length > MAX_LISTED ? [`| ${this.more(all.length - MAX_LISTED)} | |`] : [];
    return rows.length > 0 ? [head, "| --- | --- |", ...rows, ...more].join("\n") : "";
  }

  private tariff(tariff: TariffPreview, detail: Detail): string {
    const { name, path, draft, formerly, findings, againstBase, againstPublished } = tariff;
    const title = `${plain(name)}: ${this.say(wording.statusInWords(tariff))}`;
    const fault = findings.find(isError);
    if (detail === "names") return paragraphs(`**${title}**`, fault && `- ${this.finding(fault)}`);
    const facts = [
      code(path),
      formerly && `${this.say({ de: "bisher", en: "formerly" })} ${plain(formerly.name)}, ${code(formerly.path)}`,
      draft && this.say(wording.dayInWords(draft)),
    ];
    const lead = againstBase ?? (this.preview.base ? undefined : againstPublished);
    return paragraphs(
      `### ${title}`,
      facts.filter(Boolean).join(" · "),
      lead && this.comparison(lead, detail),
      this.some(findings.map((each) => this.finding(each)))
        .map((each) => `- ${each}`)
        .join("\n"),
      againstPublished && againstPublished !== lead && this.published(againstPublished),
    );
  }

  private comparison({ remark, markdown }: Comparison, detail: Detail): string {
    if (remark) return `> ${this.say(remark)}`;
    const [approve, ...rest] = markdown.split("\n\n");
    const title = this.say({ de: "Einzelheiten", en: "Details" });
    return paragraphs(
      approve,
      detail === "everything" && rest.length > 0 && folded(title, deeper(paragraphs(...rest))),
    );
  }

  private published({ markdown, against }: Comparison): string {
    const title = this.say({ de: "Gegenüber dem zuletzt veröffentlichten PDF", en: "Against the last published PDF" });
    return folded(title, paragraphs(code(against), markdown.split("\n\n")[0]));
  }

  private finding(finding: Finding): string {
    const { severity, span, message, hint } = withProvision(finding);
    const place = span ? ` ${code(placeOf(span))}` : "";
    const remedy = severity === "error" ? ` ${plain(this.say(hint))}` : "";
    return `**${this.say(wording.SEVERITIES[severity])}**${place}: ${plain(this.say(message))}${remedy}`;
  }

  private closing(detail: Detail, leftOut: number): string {
    const warnings = this.preview.tariffs.flatMap((each) => (needsAttention(each) ? [] : each.findings)).length;
    return [
      detail !== "everything" && { de: "Diese Übersicht ist gekürzt.", en: "This summary is shortened." },
      leftOut > 0 && { de: `Nicht aufgeführte Tarife: ${leftOut}.`, en: `Tariffs not listed: ${leftOut}.` },
      warnings > 0 && {
        de: `Warnungen zu unveränderten Tarifen: ${warnings}.`,
        en: `Warnings on unchanged tariffs: ${warnings}.`,
      },
      {
        de: "Alle Entwürfe, Befunde und markierten Seiten zeigt `index.html` in den Dateien dieses Laufs.",
        en: "All drafts, findings and marked pages are on `index.html` among this run's files.",
      },
    ]
      .flatMap((sentence) => (sentence ? this.say(sentence) : []))
      .join(" ");
  }

  private some(items: readonly string[]): readonly string[] {
    return items.length > MAX_LISTED ? [...items.slice(0, MAX_LISTED), this.more(items.length - MAX_LISTED)] : items;
  }

  private more(count: number): string {
    return this.say({ de: `und ${count} weitere`, en: `and ${count} more` });
  }
}

const paragraphs = (...parts: readonly (string | false | undefined)[]): string => parts.filter(Boolean).join("\n\n");

const folded = (title: string, markdown: string): string =>
  paragraphs(`<details><summary>${title}</summary>`, markdown, "</details>");

/** Puts a comparison's headings below the tariff's. */
const deeper = (markdown: string): string => markdown.replace(/^#{3,5} /gm, "#$&");

function oneLine(text: string): string {
  const line = text.replace(/[\p{Cc}\s]+/gu, " ").trim();
  return line.length > MAX_TEXT_LENGTH ? `${line.slice(0, MAX_TEXT_LENGTH)}…` : line;
}

const plain = (text: string): string => asMarkdownText(oneLine(text));

function code(text: string): string {
  const line = oneLine(text);
  const fence = "`".repeat(1 + Math.max(0, ...(line.match(/`+/g) ?? []).map(({ length }) => length)));
  return fence.length > 1 ? `${fence} ${line} ${fence}` : fence + line + fence;
}
