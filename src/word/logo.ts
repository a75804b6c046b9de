/** The logo as the PDF draws it. As pixels every Word shows it, and nothing else that its file holds goes along. */
import { ImageRun } from "docx";
import { pictureOf } from "../pdf/logo.ts";
import { renderPdf } from "../pdf/render.ts";
import { drawPage } from "../record/pdfium/draw.ts";
import { mapPages, withPdf } from "../record/pdfium/file.ts";
import { pngOf } from "../record/pictures.ts";
import { defaultStyle } from "../sheet/default-style.ts";
import type { Logo } from "../sheet/house-style.ts";
import type { Day } from "../values/day.ts";
import type { Assets } from "../values/files.ts";

const [MOST_HEIGHT_MM, PAGE_WIDTH_MM, PIXELS_PER_MM] = [30, 210, 96 / 25.4];

export async function logoOf(logo: Logo, date: Day, assets: Assets): Promise<ImageRun> {
  const { aspect } = await pictureOf(logo);
  const widthMm = Math.min(logo.widthMm, MOST_HEIGHT_MM * aspect);
  const corner = {
    logo: { ...logo, widthMm, align: "left" },
    marginsMm: { top: 0, right: 0, bottom: 9, left: 0 },
  } as const;
  const empty = { title: "", subtitles: [], supplier: "", date, draft: false, blocks: [], footnotes: [] };
  const pdf = await renderPdf(empty, { style: { ...defaultStyle(assets), ...corner }, assets });
  const pages = await withPdf(pdf, logo.span.file, (file) => mapPages(file, (page) => drawPage(page, 300, "clear")));
  const [data = new Uint8Array()] = pages.map(({ rgba, width: whole }) => {
    const [width = 1, height = 1] = [1, aspect].map((each) => Math.ceil((whole * widthMm) / PAGE_WIDTH_MM / each));
    const rows = Array.from({ length: height }, (_, y) => rgba.subarray(4 * y * whole, 4 * (y * whole + width)));
    return pngOf({ width, height, rgba: Buffer.concat(rows) });
  });
  const transformation = { width: widthMm * PIXELS_PER_MM, height: (widthMm * PIXELS_PER_MM) / aspect };
  return new ImageRun({ type: "png", data, transformation, altText: { id: "1", name: "Logo", description: logo.alt } });
}
