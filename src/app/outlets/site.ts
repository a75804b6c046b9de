/** The files of the website, all for one folder. They show what the archived PDFs themselves carry, and no more. */
import { zipSync } from "fflate";
import { networkFact } from "../../engine/heat-network.ts";
import { renderHtml } from "../../html/render.ts";
import type { SheetRecord } from "../../record/record.ts";
import { heatNetworkTable } from "../../sheet/blocks/heat-network.ts";
import { defaultStyle } from "../../sheet/default-style.ts";
import type { Block, Document } from "../../sheet/document.ts";
import { type HouseStyle, STYLE_KEYS } from "../../sheet/house-style.ts";
import { textOf } from "../../sheet/text.ts";
import { defaultsOf } from "../../tariff/key.ts";
import { SECTOR_DATA, standardCustomers } from "../../tariff/sector.ts";
import { longDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import { Report, warning } from "../../values/diagnostic.ts";
import { nameOf } from "../../values/files.ts";
import type { BuiltFile } from "../build.ts";
import { htmlOf } from "../html.ts";
import { jsonOf } from "../json-file.ts";
import type { World } from "../world.ts";
import * as problems from "./problems.ts";
import { type Publication, publishedTariffs } from "./published-tariffs.ts";
import * as pages from "./site-pages.ts";

/** `today` decides which sheet is in force. What the user should mend goes to `report`, and never onto a page. */
export async function siteFiles(world: World, folder: string, today: Day, report: Report): Promise<BuiltFile[]> {
  const found = (await publishedTariffs(world.files, folder, report)).map((each) => pages.networkOn(each, today));
  const networks = found.map((each) =>
    found.some((other) => other !== each && other.name === each.name)
      ? { ...each, name: `${each.name} (${each.id})` }
      : each,
  );
  const files: BuiltFile[] = [];
  const add = (name: string, text: string): unknown => files.push({ name, bytes: Buffer.from(text) });
  const page = (title: string, blocks: Block[], shown: readonly pages.Network[]): Promise<string> => {
    const records = shown.flatMap(({ sheets }) => sheets.findLast(({ content }) => content)?.content?.record ?? []);
    const suppliers = [...new Set(records.map(({ document }) => document.supplier))];
    const [supplier, subtitles] = [suppliers.join(" · ") || title, [textOf(`Stand: ${longDay(today)}`)]];
    const document: Document = { title, subtitles, supplier, date: today, draft: false, blocks, footnotes: [] };
    return renderHtml(document, { style: styleOf(world, suppliers.length === 1 ? records[0] : undefined) });
  };
  for (const network of networks) {
    const { id, name, sheets, expiredOn, inForce, histories } = network;
    if (expiredOn) report.add(warning(problems.overdue(id, expiredOn), inForce && { file: inForce.path }));
    for (const sheet of sheets) {
      files.push({ name: nameOf(sheet.path), bytes: sheet.bytes });
      const html = await sheetHtml(world, network, sheet);
      if (html) add(pages.sheetPage(sheet), html);
    }
    const blocks = pages.networkBlocks(network, networkFacts(network, report));
    add(pages.networkFile(network, "html"), await page(name, blocks, [network]));
    const prices = { format: 1, id, title: name, prices: histories.flat() };
    files.push({ name: pages.networkFile(network, "json"), bytes: jsonOf(prices) });
  }
  add(pages.INDEX_PAGE, await page("Preise und Preisblätter", pages.indexBlocks(networks), networks));
  return files;
}

export async function siteZip(world: World, folder: string, today: Day, report: Report): Promise<BuiltFile> {
  const files = await siteFiles(world, folder, today, report);
  const entries = Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]));
  return { name: "website.zip", bytes: zipSync(entries, { mtime: `${today}T12:00` }) };
}

/** A record has the colour and the words of the house style, but neither its logo nor its fonts. */
function styleOf({ assets }: World, record: SheetRecord | undefined): HouseStyle {
  const keys = defaultsOf(STYLE_KEYS);
  const lines = [...new Set(record?.margins)];
  const colors = { ...keys.colors, ...(record?.accent && { accent: record.accent }) };
  return defaultStyle(assets, { ...keys, colors, footer: { columns: [], line: lines.join(" · ") || undefined } });
}

async function sheetHtml(world: World, network: pages.Network, sheet: Publication): Promise<string | undefined> {
  if (!sheet.content) return undefined;
  const { record, calculation } = sheet.content;
  const document = { ...record.document, blocks: [...pages.sheetOpening(network, sheet), ...record.document.blocks] };
  const { sector = "heat" } = record;
  const { customers: printed } = calculation.tariff;
  const customers = printed.length > 0 ? printed : standardCustomers(SECTOR_DATA[sector]);
  const tariff = { ...calculation.tariff, sector, customers };
  const style = styleOf(world, record);
  // Release 1.0 let billing rules pass that a calculator must refuse.
  const html = await htmlOf(world, { calculation: { ...calculation, tariff }, document, style, templates: [] }).catch(
    new Report().absorb,
  );
  return html ?? renderHtml(document, { style });
}

const STATUTORY = ["losses", "primary_energy_factor", "renewable_share"] as const;

/** From the sheet in force, unless another states more of them: an announced one may be the first that does. */
function networkFacts({ inForce, sheets, current }: pages.Network, report: Report): Block[] {
  const stated = [...(inForce ? [inForce] : []), ...sheets.toReversed()].flatMap(({ path, content }) => {
    if (!content || (content.record.sector ?? current?.sector ?? "heat") !== "heat") return [];
    const { calculation } = content;
    const missing = STATUTORY.filter((key) => !networkFact(calculation.engine, key, calculation.day));
    return { path, calculation, missing };
  });
  const [best] = stated.sort((one, other) => one.missing.length - other.missing.length);
  if (best?.missing.length) report.add(warning(problems.noNetworkFacts(best.missing.join(", ")), { file: best.path }));
  return best ? heatNetworkTable(best.calculation) : [];
}
