/** The page that a reviewer opens first. It has no script and loads nothing but the pictures beside it. */
import { TextWriter } from "../html/text.ts";
import type { Block } from "../sheet/document.ts";
import { placeOf } from "../values/diagnostic.ts";
import { element, escaped, startTag } from "../values/markup.ts";
import { type Finding, withProvision } from "../check/rule.ts";
import { INDEX_CSS } from "./index-css.ts";
import { MAX_PICTURED_PAGES } from "../diff/pages/marked-pages.ts";
import { type Comparison, hasErrors, needsAttention, type PagePair } from "./model.ts";
import type { PagePicture, Preview, TariffPreview } from "./model.ts";
import * as wording from "./wording.ts";

const TITLE = "Vorschau der Preisblätter";
const PUBLISHED = "Gegenüber dem zuletzt veröffentlichten PDF";
const POLICY = "default-src 'none'; img-src 'self' file:; style-src 'unsafe-inline'";

type Part = string | false | undefined;
const joined = (parts: readonly Part[]): string => parts.filter(Boolean).join("");
const tag = (name: string, ...parts: readonly Part[]): string => element(name, {}, joined(parts));
const code = (text: string): string => tag("code", escaped(text));
const link = (file: string, markup: string): string => element("a", { href: encodeURIComponent(file) }, markup);
const idOf = (preview: Preview, tariff: TariffPreview): string => `tarif-${preview.tariffs.indexOf(tariff) + 1}`;

export function indexPage(preview: Preview): string {
  const { base, tariffs } = preview;
  const against = base ? `dem Stand ${code(wording.revisionInWords(base))}` : "den zuletzt veröffentlichten PDFs";
  const listed = wording.inOrderOfAttention(preview);
  const quiet = tariffs.filter((each) => !needsAttention(each));
  const head = [
    startTag("meta", { charset: "utf-8" }),
    startTag("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    startTag("meta", { "http-equiv": "Content-Security-Policy", content: POLICY }),
    tag("title", TITLE),
    tag("style", INDEX_CSS),
  ];
  const main = tag(
    "main",
    tag("h1", TITLE),
    element("p", { class: "lead" }, tag("strong", wording.tally(preview).de), ` Verglichen mit ${against}.`),
    listed.length > 1 && contents(preview, listed),
    changedFiles(preview),
    ...listed.map((tariff) => section(preview, tariff)),
    quiet.length > 0 && tag("section", tag("h2", "Unveränderte Tarife"), ...quiet.map(quietTariff)),
  );
  return `<!doctype html>\n${element("html", { lang: "de" }, tag("head", ...head), tag("body", main))}\n`;
}

function badge(tariff: TariffPreview): string {
  const kind = hasErrors(tariff) ? "failed" : tariff.status;
  return element("span", { class: `badge ${kind}` }, wording.statusInWords(tariff).de);
}

function contents(preview: Preview, listed: readonly TariffPreview[]): string {
  const item = (tariff: TariffPreview): string =>
    tag("li", element("a", { href: `#${idOf(preview, tariff)}` }, escaped(tariff.name)), " ", badge(tariff));
  return element("nav", { "aria-label": "Tarife" }, tag("ul", ...listed.map(item)));
}

function changedFiles(preview: Preview): Part {
  const rows = wording.reachOfFiles(preview).map(({ path, change, affected }) => {
    const file = code(path) + (change === "changed" ? "" : ` (${wording.FILE_CHANGES[change].de})`);
    return tag("tr", tag("td", file), tag("td", escaped(affected.join(", ")) || wording.NO_EFFECT.de));
  });
  const head = ["Geänderte Datei", "betrifft die Tarife"].map((title) => element("th", { scope: "col" }, title));
  return rows.length > 0 && tag("table", tag("thead", tag("tr", ...head)), tag("tbody", ...rows));
}

function section(preview: Preview, tariff: TariffPreview): string {
  const { againstBase, againstPublished } = tariff;
  const published = againstPublished && comparison(againstPublished);
  const parts = [
    tag("h2", escaped(tariff.name), " ", badge(tariff)),
    about(tariff),
    findings(tariff.findings),
    againstBase && tag("h3", "Gegenüber dem bisherigen Stand") + comparison(againstBase),
    published &&
      (againstBase ? tag("details", tag("summary", PUBLISHED), published) : tag("h3", PUBLISHED) + published),
  ];
  return element("section", { id: idOf(preview, tariff) }, joined(parts));
}

function quietTariff(tariff: TariffPreview): string {
  const { name, againstPublished, findings: found } = tariff;
  const warnings = found.length > 0 && ` · ${found.length} ${found.length === 1 ? "Warnung" : "Warnungen"}`;
  return tag(
    "details",
    tag("summary", escaped(name), warnings && element("span", { class: "quiet" }, warnings)),
    about(tariff),
    findings(found),
    againstPublished && tag("h3", PUBLISHED) + comparison(againstPublished),
  );
}

function about({ path, draft, formerly, touched, status, againstPublished }: TariffPreview): string {
  const entry = (term: string, markup: Part): Part => markup && tag("dt", term) + tag("dd", markup);
  return tag(
    "dl",
    entry("Titel", draft && escaped(draft.title)),
    entry("Tarifdatei", code(path)),
    entry("Bisher", formerly && `${escaped(formerly.name)}, ${code(formerly.path)}`),
    entry("Geänderte Dateien", status !== "unchanged" && touched.map((file) => code(file.path)).join(", ")),
    entry("PDF", draft && link(draft.pdf, wording.dayInWords(draft).de)),
    entry("Archiv", draft && (againstPublished ? code(againstPublished.against) : "kein früheres PDF zum Vergleich")),
  );
}

function findings(found: readonly Finding[]): string {
  const item = ({ severity, span, message, hint }: Finding): string =>
    element(
      "li",
      { class: severity },
      tag("strong", wording.SEVERITIES[severity].de),
      span ? ` ${code(placeOf(span))}` : "",
      tag("p", escaped(message.de), " ", element("span", { class: "quiet" }, escaped(hint.de))),
    );
  return found.length > 0 ? element("ul", { class: "findings" }, ...found.map(withProvision).map(item)) : "";
}

function comparison({ against, remark, summary, overview, pages, isCut }: Comparison): string {
  const said = remark ? tag("p", remark.de) : summary.map(block).join("");
  return [
    element("div", { class: "approve" }, said),
    tag("p", link(overview, "Änderungsübersicht (PDF)"), ` zum Vergleich mit ${code(against)}`),
    ...pages.map(pagePair),
    isCut ? tag("p", `Abgebildet sind nur die ersten ${MAX_PICTURED_PAGES} Seiten.`) : "",
  ].join("");
}

/** The few kinds of block that the top of the Änderungsübersicht is made of. */
function block(content: Block): string {
  if (content.kind === "box") return content.blocks.map(block).join("");
  if (content.kind === "list") return tag("ul", ...content.items.map((item) => tag("li", ...item.map(block))));
  return "text" in content ? tag("p", new TextWriter().write(content.text)) : "";
}

function pagePair({ number, old, new: now }: PagePair): string {
  const figure = (picture: PagePicture | undefined, side: "bisher" | "neu", absent: string): string => {
    const caption = `Seite ${number}, ${side}`;
    if (!picture) return tag("figure", tag("figcaption", caption), element("p", { class: "absent" }, absent));
    const { file, width, height, marks } = picture;
    const marked = ["nichts markiert", "eine markierte Stelle"][marks] ?? `${marks} markierte Stellen`;
    const image = startTag("img", {
      src: encodeURIComponent(file),
      alt: `Bild der ${caption}`,
      width,
      height,
      loading: "lazy",
    });
    return tag(
      "figure",
      tag("figcaption", caption, element("span", { class: "quiet" }, ` · ${marked}`)),
      link(file, image),
    );
  };
  const sides = [figure(old, "bisher", "Diese Seite gab es nicht."), figure(now, "neu", "Diese Seite entfällt.")];
  return element("div", { class: "pair" }, ...sides);
}
