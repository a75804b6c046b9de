/** Last year's sheet as LibreOffice and Chromium make it. Needs both, and qpdf, on the PATH. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { changesAsJson, compare, sideOfPdf } from "../../src/app/diff.ts";
import { editsOf, side } from "../diff/support.js";
import { launchBrowser } from "../support/browser.js";
import { folderWith } from "../support/cli.js";
import { refusal } from "../support/memory.js";

const BODY = `
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    rows:
      small: { label: bis 6.000 kWh, net: "13,49" }
      large: { label: über 6.000 kWh, net: "12,89" }
  MP:
    label: Messpreis
    unit: €/Jahr
    rows:
      small: { label: bis 6.000 kWh, net: "48,00" }
  station: { label: Übergabestation mit Regelung und Speicher für Häuser mit Fußbodenheizung, unit: €, net: "3.600,00" }
  visit: { label: Anfahrt, unit: €, net: "45,00" }
`;

/** Enough clauses for three pages. */
const TERMS = Array.from(
  { length: 36 },
  (_, index) =>
    `Die Wärmeversorgungsbedingungen gelten im Bauabschnitt ${index + 1} für alle Anschlussnehmer, deren Übergabestation der Versorger betreibt. Mess- und Verrechnungspreise für Abschnitt ${index + 1} sind auch ohne Wärmebezug zu zahlen.`,
);

const TEMPLATE = `# Preise

{{priceTable vatNote=false}}

# Zahlung

{{clause}} Rechnungen sind 7 Tage nach Zugang fällig. Eine Anfahrt kostet {{gross "visit"}} mit Steuer.

# Bedingungen

${TERMS.map((term) => `{{clause}} ${term}`).join("\n\n")}
`;

const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
const OLD_SHEET = `<!doctype html><html lang="de"><meta charset="utf-8"><body style="font: 11pt sans-serif">
<div title="header"><p>Wärme Beispielstadt GmbH · Tarifblatt</p></div>
<h1>Preisblatt</h1><p>gültig ab 1. Januar 2025</p>
<h2>1. Preise</h2>
<table width="100%" cellpadding="4"><col width="45%">
${row("", "", "<b>Brutto</b>", "<b>Netto</b>")}
${row("<b>Arbeitspreise</b>", "", "", "")}
${row("bis 6.000 kWh", "Ct/kWh", "15,47", "13,00")}
${row("über 6.000 kWh", "Ct/kWh", "14,28", "12,00")}
${row("<b>Messpreis</b>", "", "", "")}
${row("bis 6.000 kWh", "EUR/Jahr", "57,12", "48,00")}
${row("Übergabestation mit Regelung und Speicher<br>für Häuser mit Fußbodenheizung", "€", "4.165,00", "3.500,00")}
${row("Sperrung", "€", "59,50", "50,00")}
</table>
<h2>2. Bedingungen</h2>
${TERMS.map((term, index) => `<p align="justify">2.${index + 1} ${term.replace("Anschlussnehmer", "An&shy;schluss&shy;neh&shy;mer")}</p>`).join("")}
<h2>3. Zahlung</h2>
<p>3.1 Rechnungen sind 14 Tage nach Zugang fällig. Eine Anfahrt kostet 47,60 € mit Steuer.</p>`;

async function byChromium(html) {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.setContent(html.replace(/<div title="header">.*<\/div>/, ""));
    const small = (text) => `<p style="font-size: 8pt; margin: 0 2cm">${text}</p>`;
    return await page.pdf({
      format: "A4",
      margin: { top: "25mm", right: "20mm", bottom: "25mm", left: "20mm" },
      displayHeaderFooter: true,
      headerTemplate: small("Wärme Beispielstadt GmbH · Tarifblatt"),
      footerTemplate: small('Seite <span class="pageNumber"></span> von <span class="totalPages"></span>'),
    });
  } finally {
    await browser.close();
  }
}

function byLibreOffice(html) {
  const folder = folderWith({ "old.html": html });
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile")).href}`;
  const asWriter = ["--infilter=HTML (StarWriter)", "--convert-to", "pdf:writer_pdf_Export"];
  execFileSync("soffice", [profile, "--headless", ...asWriter, "old.html"], { cwd: folder, stdio: "pipe" });
  return readFileSync(join(folder, "old.pdf"));
}

test.each([
  ["LibreOffice", byLibreOffice],
  ["Chromium", byChromium],
])("reads a sheet from %s", async (_, print) => {
  const old = await sideOfPdf(await print(OLD_SHEET), "old.pdf");
  expect(old.lines.at(-1).page).toBeGreaterThan(1);
  const changes = compare(old, await side({ body: BODY, text: TEMPLATE }));
  const { prices, from_text } = changesAsJson(changes);
  expect(prices.map(({ id, change }) => `${id} ${change}`)).toEqual([
    "AP.small 0.49",
    "AP.large 0.89",
    "MP.small 0.00",
    "station 100.00",
    "visit null",
  ]);
  expect(from_text.unmatched_lines).toEqual([{ page: 1, line: "Sperrung € 59,50 50,00" }]);
  expect(editsOf(changes)).toEqual(["Rechnungen sind [-14-] {+7+} Tage nach Zugang fällig."]);
});

test("a scan, a locked file and a broken one each get their own message", async () => {
  const picture = await byChromium('<svg width="200" height="200"><circle cx="99" cy="99" r="50"/></svg>');
  const folder = folderWith({ "sound.pdf": picture });
  execFileSync("qpdf", ["--encrypt", "secret", "secret", "256", "--", "sound.pdf", "locked.pdf"], { cwd: folder });
  const scan = byLibreOffice("<body><hr></body>");
  const files = [scan, readFileSync(join(folder, "locked.pdf")), picture.subarray(0, 200)];
  const diagnostics = [];
  for (const bytes of files) diagnostics.push(...(await refusal(() => sideOfPdf(bytes, "old.pdf"))));
  expect(diagnostics.map(({ span }) => span.file)).toEqual(["old.pdf", "old.pdf", "old.pdf"]);
  expect(new Set(diagnostics.map(({ code }) => code)).size).toBe(3);
});
