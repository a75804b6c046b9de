import { PNG } from "pngjs";
import { describe, expect, test, vi } from "vitest";
import { verifyPdf } from "../../src/app/verify.ts";
import { pricesOf } from "../../src/engine/price-list.ts";
import { readPdfLines } from "../../src/record/pdf-text.ts";
import { pngOf } from "../../src/record/pictures.ts";
import { renderPages } from "../support/pages.js";
import { readPublished } from "../../src/record/read.ts";
import { render } from "../pdf/support.js";
import { fullSheet, withoutOrigins } from "../support/documents.js";
import { refusal } from "../support/memory.js";
import { pdfOf, recordText, sheet, TEMPLATE } from "./support.js";

const sound = await sheet();
const pdf = await pdfOf(sound);
const record = JSON.parse(recordText(sound));

/** One page of 200 by 100 points in Helvetica. PDFium rebuilds the missing cross-reference table. */
const handMade = (content, pageKeys = "") =>
  Buffer.from(
    `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]/Contents 4 0 R${pageKeys}
/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj
4 0 obj <</Length ${content.length}>> stream\n${content}\nendstream endobj
trailer <</Root 1 0 R>>`,
    "latin1",
  );
const at = (x, y, text, size = 10) => `BT /F ${size} Tf ${x} ${y} Td (${text}) Tj ET\n`;
const cellsOf = (lines) => lines.map(({ cells }) => cells.map(({ text }) => text));

describe("the record", () => {
  test("comes back as it was published", async () => {
    const { prices, document, calculation } = await readPublished(pdf, "a.pdf");
    expect(document).toEqual(withoutOrigins(sound.document));
    expect(prices).toEqual(pricesOf(sound.calculation));
    expect(pricesOf(calculation)).toEqual(prices);
  });

  test("tells nothing of the template's file or lines", async () => {
    const moved = await sheet({ text: `{{!-- intern --}}\n\n${TEMPLATE}` });
    expect(moved.document).not.toEqual(sound.document);
    expect(recordText(moved)).toBe(recordText(sound));
    expect(recordText(sound)).not.toMatch(/\.hbs|\{\{/);
  });

  test("keeps its figures where its sources no longer compute", async () => {
    const published = await readPublished(await pdfOf(sound, { ...record, series: [] }), "a.pdf");
    expect(published.calculation).toBeUndefined();
    expect(published.prices.prices[0].net).toBe("10.76");
  });

  test("may have keys of a later release", async () => {
    const later = { ...record, more: 1, document: { ...record.document, more: 1 } };
    expect((await readPublished(await pdfOf(sound, later), "a.pdf")).document).toEqual(withoutOrigins(sound.document));
  });

  test("is absent from other PDFs", async () => {
    expect(await readPublished(await render(fullSheet), "a.pdf")).toBeUndefined();
  });

  test("cannot lead to another file", async () => {
    const including = { ...record, tariff: `include: /etc/other.yaml\n${record.tariff}` };
    const { mismatches } = await verifyPdf(await pdfOf(sound, including), "a.pdf");
    expect(mismatches).toMatchObject([{ kind: "sources", message: { en: expect.stringContaining("does not exist") } }]);
  });
});

test.each([
  { code: "not-a-pdf", why: "text", bytes: () => Buffer.from("hello\n") },
  { code: "not-a-pdf", why: "an empty file", bytes: () => new Uint8Array() },
  { code: "broken-pdf", why: "half a download", bytes: () => pdf.subarray(0, pdf.length / 2) },
  {
    code: "broken-pdf",
    why: "a file with its trailer in front, cut off within a page",
    bytes: () =>
      Buffer.from(`%PDF-1.4\ntrailer <</Root 1 0 R>>\n${String(handMade(at(9, 9, "Preis")))}`.split("Tj")[0]),
  },
  { code: "damaged-record", why: "no JSON", bytes: () => pdfOf(sound, "{") },
  { code: "damaged-record", why: "no price list", bytes: () => pdfOf(sound, { ...record, prices: 1 }) },
  {
    code: "damaged-record",
    why: "an amount that is none",
    bytes: () => pdfOf(sound, recordText(sound).replace('"103.0"', '"1e3"')),
  },
  {
    code: "damaged-record",
    why: "endless nesting",
    bytes: () => {
      const boxes = '{"kind":"box","blocks":['.repeat(9000) + "]}".repeat(9000);
      return pdfOf(sound, recordText(sound).replace('"blocks":[', `"blocks":[${boxes},`));
    },
  },
  {
    code: "damaged-record",
    why: "endless folds",
    bytes: () => pdfOf(sound, recordText(sound).replace('"head":', '"folds":{"count":999999999,"rows":1},"head":')),
  },
  { code: "newer-record", why: "format 3", bytes: () => pdfOf(sound, { format: 3 }) },
])("$why: $code, naming the file and printing nothing", async ({ code, bytes }) => {
  const spies = ["log", "warn", "error"].map((method) => vi.spyOn(console, method));
  const [diagnostic] = await refusal(async () => readPublished(await bytes(), "old.pdf"));
  expect(diagnostic).toMatchObject({ code, span: { file: "old.pdf" } });
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

describe("lines", () => {
  test("of our own sheet have pages, sizes and cells", async () => {
    const lines = await readPdfLines(pdf, "a.pdf");
    expect(cellsOf(lines)).toContainEqual(["Arbeitspreis", "ct/kWh", "10,76", "12,80", "19 %"]);
    expect(lines.find(({ text }) => text.startsWith("Die Zahlung"))).toMatchObject({ page: 1, size: 10, bold: false });
    expect(lines.find(({ text }) => text === "1 Preise")).toMatchObject({ bold: true });
    expect(lines.at(-1)).toMatchObject({ page: 2, text: "Seite 2 von 2" });
  });

  test("follow the places of the text, not the order of drawing", async () => {
    const content = at(120, 40, "2,50") + at(10, 70, "Kopf") + at(10, 40, "Zweite Mahnung");
    const lines = await readPdfLines(handMade(content), "a.pdf");
    expect(cellsOf(lines)).toEqual([["Kopf"], ["Zweite Mahnung", "2,50"]]);
    expect(lines[1].y).toBeCloseTo(60);
    expect(lines[1].cells[1].x).toBeCloseTo(120);
  });

  test("keep a subscript with its name, and a footnote's mark apart from a price", async () => {
    const content = at(10, 70, "CO") + at(25, 68, "2", 6) + at(100, 70, "2,50") + at(119.5, 73.5, "1", 6);
    expect(cellsOf(await readPdfLines(handMade(content), "a.pdf"))).toEqual([["CO2", "2,50 1"]]);
  });

  test("are read on a turned page as a viewer shows it, without text that runs up the margin", async () => {
    const content = `${at(10, 10, "Vordruck 7")} q 0 1 -1 0 50 0 cm ${at(10, 0, "Preis") + at(10, -20, "2,50")} Q`;
    expect(cellsOf(await readPdfLines(handMade(content, "/Rotate 90"), "a.pdf"))).toEqual([["Preis"], ["2,50"]]);
  });

  test("of a scan are refused", async () => {
    const [diagnostic] = await refusal(() => readPdfLines(handMade("10 10 50 50 re f"), "scan.pdf"));
    expect(diagnostic).toMatchObject({ code: "pdf-without-text", span: { file: "scan.pdf" } });
  });
});

describe("pictures", () => {
  test("have the resolution asked for, and survive as PNG", async () => {
    const [picture] = await renderPages(handMade("1 0 0 rg 0 50 100 50 re f"), { dpi: 144 });
    const { width, height, data } = PNG.sync.read(Buffer.from(pngOf(picture)));
    expect({ width, height }).toEqual({ width: 400, height: 200 });
    expect([...data.subarray(0, 4), ...data.subarray(-4)]).toEqual([255, 0, 0, 255, 255, 255, 255, 255]);
  });

  test("come one for each page", async () => {
    expect(await renderPages(pdf, { dpi: 36 })).toMatchObject(Array(2).fill({ width: 298, height: 421 }));
  });
});
