import type { Calculation } from "../engine/calculation.ts";
import { hasBilling, modelCustomers, provisionalRows, rateCardOf } from "../engine/yearly-cost.ts";
import type { Widget } from "../html/render.ts";
import { shownRowsOf } from "../record/shown-rows.ts";
import type { Document } from "../sheet/document.ts";
import { SECTOR_DATA } from "../tariff/sector.ts";
import { decodeText } from "../values/source.ts";
import type { Composed } from "./compose.ts";
import type { World } from "./world.ts";

/** Among the package's assets; `npm run build` makes it. */
const CALCULATOR_SCRIPT = "dist/calculator.js";

export async function htmlOf(world: World, { calculation, document, style }: Composed): Promise<string> {
  const { renderHtml } = await import("../html/render.ts");
  const hasCalculator = hasBilling(calculation) && !document.recipient && showsAllBilled(document, calculation);
  return renderHtml(document, { style, ...(hasCalculator && { widget: await calculatorFor(world, calculation) }) });
}

/** The calculator holds every billed price, so it would publish one that the template leaves out. */
function showsAllBilled(document: Document, { lines }: Calculation): boolean {
  const shown = shownRowsOf(document);
  return lines.every(({ row }) => !row.billing || shown.has(row.id));
}

async function calculatorFor({ assets }: World, calculation: Calculation): Promise<Widget> {
  const { calculatorWidget } = await import("../html/calculator/widget.ts");
  return calculatorWidget({
    card: rateCardOf(calculation),
    day: calculation.day,
    customers: modelCustomers(calculation.tariff),
    names: SECTOR_DATA[calculation.tariff.sector ?? "heat"].quantityNames,
    provisional: provisionalRows(calculation).size > 0,
    script: decodeText(assets(CALCULATOR_SCRIPT)),
  });
}
