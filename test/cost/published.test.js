/** The billing keys on their way through a PDF, the archive and `diff`. */
import { expect, test } from "vitest";
import { composeTariff } from "../../src/app/build.ts";
import { modelCosts } from "../../src/app/cost.ts";
import { compare, sideOfPdf } from "../../src/app/diff.ts";
import { verifyPdf } from "../../src/app/verify.ts";
import { changesAsJson } from "../../src/diff/json.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { Office } from "../archive/office.js";
import { jsonOf } from "../diff/support.js";
import { pdfOf, recordText } from "../record/support.js";
import { composed, HEAD } from "../support/tariff.js";
import { DAY } from "./support.js";
import { BEST, NETWORK } from "./tariffs.js";

test.each([
  { body: BEST, costs: ["729.34", "1668.19", "6283.20"] },
  { body: NETWORK, costs: ["332.40", "16.16", "180.38", "276.38", "20853.06"] },
])("a PDF verifies, and gives its model customers' costs $costs", async ({ body, costs }) => {
  const bytes = await pdfOf(await composed(body, DAY));
  expect(await verifyPdf(bytes, "t.pdf")).toMatchObject({ mismatches: [], stated: 0 });
  const side = await sideOfPdf(bytes, "t.pdf");
  expect(changesAsJson(compare(side, side)).costs.map((each) => each.new)).toEqual(costs);
});

test.each([
  [NETWORK, ["below: 2500 }", "below: 2000 }"], "unter 2.000 Benutzungsstunden"],
  [NETWORK, ["credit_for: [GP, AP]", "credit_for: AP"], "credit_for"],
  [NETWORK, ['"148,10"', '"148,10", quantity_above: 30'], "quantity_above"],
  [BEST.replaceAll("best", "bands"), [/bands/g, "best"], "Bestabrechnung"],
])("diff reports a changed billing rule: %#", async (body, [from, to], says) => {
  const { clauses } = await jsonOf({ body }, { body: body.replace(from, to) });
  expect(JSON.stringify(clauses)).toContain(says);
});

test("a published sheet that billed HT and NT twice keeps its prices, and today's rules bill them", async () => {
  const head = `${HEAD.replace("indices: [.]\n", "")}prices:\n`;
  const prices = (ht, nt) =>
    `  A: { label: ${ht}, unit: ct/kWh, net: 30, billed: kWh }\n  B: { label: ${nt}, unit: ct/kWh, net: 20, billed: kWh }\n`;
  const office = new Office({ "netz.yaml": head + prices("Tag", "Nacht") });
  // Release 1.0 made such sheets. Today one can only be made by renaming the rows after the pages are composed.
  const sheet = await composeTariff(office.world, "netz.yaml", DAY, {}, new Report());
  const record = recordText(sheet).replace("label: Tag", "label: HT").replace("label: Nacht", "label: NT");
  office.files[`archive/netz-${DAY}.pdf`] = await pdfOf(sheet, record);
  const mended = prices("HT", "NT").replace("kWh }", "kWh_HT }").replace("kWh }", "kWh_NT }");
  office.files["netz.yaml"] = `${head}${mended}customers: { a: { label: Haus, kWh_HT: 100, kWh_NT: 100 } }\n`;
  const { customers } = await modelCosts(office.world, "netz.yaml", DAY, {}, new Report());
  expect(customers[0].cost.net).toBe("50.00");
});
