import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Amount } from "../../src/values/amount.ts";
import { BEST, FIRST_BLOCK, GROUPS, MINIMUM, NETWORK } from "../cost/tariffs.js";
import { accessibilityViolations, launchBrowser, NARROW, WIDE } from "../support/browser.js";
import { folderWith, preisblatt, ROOT } from "../support/cli.js";
import { HEAD } from "../support/tariff.js";

const DATE = ["--date", "2026-01-01"];
const german = (amount) => Amount.of(amount).toGerman();

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function open(body, settings) {
  const folder = folderWith({ "t.yaml": HEAD.replace("indices: [.]\n", "") + body });
  expect(await preisblatt(folder, ["build", "t.yaml", ...DATE, "--format", "html"])).toMatchObject({ exit: 0 });
  const page = await browser.newPage({ viewport: WIDE, ...settings });
  const address = pathToFileURL(join(folder, "out/t-2026-01-01.html")).href;
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => request.url() === address || complaints.push(request.url()));
  await page.goto(address);
  const status = async () => (await page.getByRole("status").textContent()).replaceAll("\u00a0", " ");
  return { folder, page, complaints, status };
}

const LABELS = {
  kw: "leistung in kW",
  kwh: "Jahresverbrauch in kWh",
  "kwh-ht": "Jahresverbrauch HT",
  "kwh-st": "Jahresverbrauch ST",
  "kwh-nt": "Jahresverbrauch NT",
  m2: "Fläche",
  m3: "Wassermenge",
  flats: "Zahl der Wohnungen",
  "meter-size": "Zählergröße",
};

test.each([
  { body: FIRST_BLOCK, typed: { kw: "10,01", kwh: "12345" } },
  { body: MINIMUM, typed: { kw: "9,99", kwh: "1.080.000", "meter-size": "2,5" } },
  { body: GROUPS, typed: { group: "Einfamilienhaus", kwh: "6001" } },
  { body: GROUPS, typed: { group: "Mehrfamilienhaus", kwh: "51234", m2: "455,5", m3: "99,9", flats: "7" } },
  { body: BEST, typed: { kwh: "60000" } },
  { body: NETWORK, typed: { group: "Modul 3", "kwh-ht": "10", "kwh-st": "200", "kwh-nt": "300" } },
  { body: NETWORK, typed: { group: "Mittelspannung", kw: "100", kwh: "250000" } },
])("the calculator gives the figures of cost for $typed", async ({ body, typed }) => {
  const { folder, page, complaints, status } = await open(body);
  for (const [option, value] of Object.entries(typed)) {
    if (option === "group") await page.getByLabel("Kundengruppe").selectOption(value);
    else await page.getByLabel(LABELS[option]).fill(value);
  }
  await page.keyboard.press("Enter");
  const options = Object.entries(typed).flatMap(([option, value]) => [`--${option}`, value]);
  const cost = JSON.parse((await preisblatt(folder, ["cost", "t.yaml", ...DATE, ...options, "--json"])).stdout);
  const amounts = [...cost.lines.map(({ net }) => net), cost.net, ...cost.taxes.map(({ tax }) => tax), cost.gross];
  expect(await page.locator("#widget td").allTextContents()).toEqual(amounts.map((each) => `${german(each)}\u00a0€`));
  expect(await status()).toContain(`${german(cost.gross_ct_per_kwh)} ct/kWh`);
  expect(await page.locator("#widget input:visible").count()).toBe(
    Object.keys(typed).filter((key) => key !== "group").length,
  );
  expect(complaints).toEqual([]);
});

test("where there is no cost, the calculator says why and shows no stale figure", async () => {
  const { page, status } = await open(FIRST_BLOCK);
  expect(await status()).toContain("4.345,11 €");
  const load = page.getByLabel(LABELS.kw);
  for (const [typed, says] of [
    ["", "Für die Jahreskosten fehlt: Anschlussleistung."],
    ["201", "kein fester Preis: nach Vereinbarung"],
    ["viel", "Bitte prüfen Sie die markierte Angabe."],
  ]) {
    await load.fill(typed);
    expect(await status()).toContain(says);
    expect(await page.locator("#widget table").count()).toBe(0);
  }
  expect(await load.getAttribute("aria-invalid")).toBe("true");
  expect(await page.locator("#widget").innerText()).toContain("Schreiben Sie nur die Zahl");
  expect(await accessibilityViolations(page)).toEqual([]);
});

test("14,000 is asked about, while 14.000 is fourteen thousand", async () => {
  const { page, status } = await open(FIRST_BLOCK);
  const statusFor = async (typed) => {
    await page.getByLabel(LABELS.kwh).fill(typed);
    return status();
  };
  expect(await statusFor("14.000")).toBe(await statusFor("14000"));
  expect(await statusFor("14000,000")).toBe(await statusFor("14000"));
  expect(await statusFor("14,000")).toBe("Bitte prüfen Sie die markierte Angabe.");
  expect(await page.locator("#widget").innerText()).toContain("Schreiben Sie 14000 ohne Tausenderzeichen");
});

test.each([WIDE, NARROW])("at $width px the calculator is accessible and fits", async (viewport) => {
  const { page } = await open(GROUPS, { viewport });
  await page.getByLabel("Kundengruppe").selectOption("Mehrfamilienhaus");
  for (const option of ["kwh", "m2", "m3", "flats"]) await page.getByLabel(LABELS[option]).fill("123456");
  expect(await page.locator("#widget table").count()).toBe(1);
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(viewport.width);
});

test("an electricity tariff asks for the year's peak load", async () => {
  const { page, status } = await open(NETWORK);
  await page.getByLabel("Kundengruppe").selectOption("Mittelspannung");
  await page.getByLabel("Jahreshöchstleistung in kW").fill("");
  expect(await status()).toBe("Für die Jahreskosten fehlt: Jahreshöchstleistung.");
});

test("labels and groups stay text", async () => {
  const marked = `Haus <b>"A"</b> & </script>`;
  const body = GROUPS.replaceAll("Einfamilienhaus", `'${marked}'`).replace("label: Haus,", `label: '${marked}',`);
  const { page, complaints } = await open(body);
  expect(await page.getByLabel("Kundengruppe").inputValue()).toBe(marked);
  expect(await page.locator("#widget tbody th").first().textContent()).toContain(marked);
  expect([await page.locator("b").count(), complaints]).toEqual([0, []]);
});

test("the page holds only the day's prices, and is whole without scripts", async () => {
  const body = FIRST_BLOCK.replace('"110,05"', '"110,05", 01.01.2027: "987,65"');
  const { page } = await open(body, { javaScriptEnabled: false });
  expect(await page.locator("#widget").isVisible()).toBe(false);
  expect(await page.locator("main").innerText()).toContain("110,05");
  expect(await page.content()).not.toMatch(/987[.,]65/);
});

test.each([
  { example: "talblick", date: "2026-01-01" },
  { example: "lindenhof", date: "2026-01-01" },
  { example: "erlengrund", date: "2025-01-01" },
  { example: "hafenstadt", date: "2022-01-01" },
])("PDF, HTML and calc carry the same figures: $example", async ({ example, date }) => {
  const [folder, tariff] = [folderWith(), join(ROOT, "examples", example, "tariff.yaml")];
  const built = await preisblatt(folder, [
    "build",
    tariff,
    "--date",
    date,
    "--template",
    "sheet",
    "--format",
    "pdf,html",
  ]);
  expect(built.exit).toBe(0);
  const { id, prices } = JSON.parse((await preisblatt(folder, ["calc", tariff, "--date", date, "--json"])).stdout);
  const stem = join(folder, "out", `${id}-sheet-${date}`);
  const page = await browser.newPage();
  await page.goto(pathToFileURL(`${stem}.html`).href);
  const onPage = await page.$$eval("[data-figure]", (all) =>
    all.map((each) => [each.dataset.figure, each.textContent]),
  );
  const inPdf = execFileSync("pdftotext", ["-layout", `${stem}.pdf`, "-"], { encoding: "utf8" });

  const amounts = prices.filter(({ net }) => net !== null);
  expect(amounts.length).toBeGreaterThan(1);
  for (const { id: row, net, gross } of amounts) {
    expect(onPage).toContainEqual([`price:${row}@${date}#net`, german(net)]);
    expect(onPage).toContainEqual([`price:${row}@${date}#gross`, german(gross)]);
    expect(inPdf).toMatch(new RegExp(String.raw`\s${german(net)}\s+(mind\.\s)?${german(gross)}\s`));
  }
  const numbersInPdf = new Set(inPdf.match(/−?\d+(?:[.,]\d+)*/g));
  expect(onPage.filter(([, digits]) => !numbersInPdf.has(digits))).toEqual([]);
});
