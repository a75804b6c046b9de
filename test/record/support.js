import { attachmentsOf } from "../../src/app/record.ts";
import { verifyPdf } from "../../src/app/verify.ts";
import { packageAssets } from "../../src/host/disk.ts";
import { Font } from "../../src/fonts/font.ts";
import { PdfWriter } from "../../src/pdf/draw/writer.ts";
import { TaggedRenderer } from "../../src/pdf/draw/renderer.ts";
import { Structure } from "../../src/pdf/draw/structure.ts";
import { layOut } from "../../src/pdf/layout/document.ts";
import { renderPdf } from "../../src/pdf/render.ts";
import { composed } from "../support/tariff.js";

export const DAY = "2026-01-01";

export const TARIFF = `
variables:
  G: { label: Erdgas, role: fuel, series: Gas, window: 10/x-1 .. 12/x-1 }
  G0: 90,0
prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, adjust: yearly, formula: "10,00 * (0,4 + 0,6 * G/G0)" }
  fee: { label: Mahnung, unit: €, net: "2,50", vat: none }
`;
export const FILES = { "gas.csv": "Zeitraum;Gas\n2025-10;100,0\n2025-11;101,0\n2025-12;103,0\n" };

/** Two pages. AP is 10,76 netto and 12,80 brutto. */
export const TEMPLATE = `# Preise

{{priceTable}}

Die Zahlung ist in zwei Wochen fällig.

{{pageBreak}}

{{example "AP"}}

{{indexTable}}
`;

export const sheet = (options) => composed(TARIFF, DAY, { files: FILES, text: TEMPLATE, ...options });

export const recordText = (of) => Buffer.from(attachmentsOf(of)[0].bytes).toString();

/** The sheet's PDF, with its own record unless another text or value is given. */
export function pdfOf(of, record = recordText(of)) {
  const bytes = Buffer.from(typeof record === "string" ? record : JSON.stringify(record));
  const attachments = [{ ...attachmentsOf(of)[0], bytes }];
  return renderPdf(of.document, { style: of.style, assets: packageAssets, attachments });
}

/** The sheet's PDF with its true record, after `edit` has changed the pages. */
export function editedPdf(of, edit) {
  const { pages, root } = layOut(of.document, of.style, packageAssets);
  const pdf = new PdfWriter(of.document);
  new TaggedRenderer(pdf, new Structure(pdf, root), Font.of(of.style.body.regular)).draw(edit(pages));
  pdf.attach(attachmentsOf(of)[0]);
  return pdf.finish();
}

/** An edit that puts other marks for each one whose text is `text`. */
export const replacing = (text, by) => (pages) =>
  pages.map((page) => {
    const replaced = (marks) => marks.flatMap((mark) => (mark.text?.trim() === text ? by(mark, page) : mark));
    return { ...page, marks: replaced(page.marks), after: replaced(page.after) };
  });

export async function mismatchesOf(pdf) {
  const { mismatches } = await verifyPdf(await pdf, "sheet.pdf");
  return mismatches.map((each) => ({ ...each, message: each.message.en }));
}
