/** The forms and the guided steps in real Chromium, with no click of the mouse. */
import { expect, test } from "vitest";
import { pageOpener } from "../support/page.js";
import { COMPLETE, INDICES, publish, serve, TARIFF } from "../support/served.js";

const YAML = COMPLETE.tariff;
const WHOLE = TARIFF.replace("# Korridor", "# Korridor\n      2027: 65");
const VALUES = `${INDICES}2026-08;176,0\n2026-09;177,0\n`;
const open = pageOpener();
const eventually = (look) => expect.poll(look, { timeout: 30_000 });

async function forms(contents = {}, step = "bearbeiten") {
  const served = await serve({ [YAML]: WHOLE, "nord/indices.csv": VALUES, ...contents });
  const opened = await open(served, `#/${step}?tarif=${YAML}&datum=2027-01-01`);
  const { page } = opened;
  const field = (name) => page.getByRole("textbox", { name, exact: true });
  return {
    ...opened,
    served,
    field,
    dialog: page.getByRole("dialog"),
    enter: (name) => page.getByRole("button", { name }).press("Enter"),
    pick: (name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label }),
    type: async (name, text) => {
      await field(name).fill(text);
      await field(name).press("Enter");
    },
    focused: () => page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.textContent"),
  };
}

test("a clause gets a new index, and each save can be taken back", async () => {
  const lohn = "Zeitraum;Lohn\n2025;100,0\n2026;110,0\n";
  const start = WHOLE.replace("[indices.csv]", "[indices.csv, lohn.csv]");
  const { served, page, see, press, enter, pick, type, field, focused, inspect, dialog, complaints } = await forms({
    [YAML]: start,
    "nord/lohn.csv": lohn,
  });
  await field("Untertitel").fill("Netz Mitte");
  await page.keyboard.press("Control+s");
  const first = start.replace("Netz Nord", "Netz Mitte");
  await eventually(() => served.read(YAML)).toBe(first);
  await inspect("forms-tariff");

  await enter(/^AP Arbeitspreis/);
  await field("Formel").fill("AP0 * (0,5 * ME/ME0 + 0,4 * CO2/CO20)");
  await see("Die Gewichte ergeben 90 %");
  await type("Formel", "AP0 * (0,5 * ME/ME0 + 0,4 * CO2/CO20 + 0,1 * L/100)");
  await press("L als Variable anlegen");
  await type("Bezeichnung, wie gedruckt", "Lohnindex");
  await eventually(focused).toBe("Lohnindex");
  await pick("Reihe", "Lohn");
  await see("2026: 110,0");
  await press("Zeitraum wählen");
  for (const end of ["Von", "Bis"]) {
    await pick(end, "das ganze Jahr");
    await pick(`${end}: wann`, "des letzten Jahres");
  }
  await see("01.01.2027: 2026", dialog);
  await inspect("forms-window");
  await press("Übernehmen");
  await dialog.waitFor({ state: "detached" });
  await inspect("forms-variable");
  await press("Speichern");
  await eventually(() => served.read(YAML)).toContain(
    "  L:\n    label: Lohnindex\n    series: Lohn\n    window: x-1\n",
  );
  expect((await served.call("preview", { tariff: YAML, date: "2027-01-01" })).prices[0].net).toBe("11.80");

  await press("Rückgängig machen");
  await eventually(() => served.read(YAML)).toBe(first);
  await page.getByRole("button", { name: "Wiederherstellen" }).waitFor();
  await press("Rückgängig machen");
  await eventually(() => served.read(YAML)).toBe(start);
  await page.getByRole("button", { name: "Verwerfen" }).waitFor();
  await press("Wiederherstellen");
  await eventually(() => served.read(YAML)).toBe(first);
  expect(complaints).toEqual([]);
});

test("a published term of a shared file asks from when, and for whom", async () => {
  const basis = WHOLE.replace("subtitle: Netz Nord\n", "").replace("[indices.csv]", "[nord/indices.csv]");
  const own = "format: 1\ninclude: ../basis.yaml\n";
  const { served, see, press, enter, type, inspect, dialog } = await forms({
    "basis.yaml": basis,
    [YAML]: own,
    "sued/tariff.yaml": `${own}subtitle: Netz Süd\n`,
  });
  await publish(served, COMPLETE);
  await enter(/^AP0/);
  await see("Aus basis.yaml; gilt auch für „Preisblatt Fernwärme, Netz Süd“");
  await type("Wert", "11,00");
  await see("vom 01.01.2026 veröffentlicht", dialog);
  await inspect("forms-dating");
  await press("Übernehmen");
  await see("ab 01.01.2027");
  await press("Speichern");
  await eventually(() => served.read(YAML)).toMatch(/01.01.1900: 10,00\n +01.01.2027: 11,00/);
  expect(served.read("basis.yaml")).toBe(basis);
});

test("a finding leads to its field, and the look gets a logo", async () => {
  const { served, page, see, press, type, focused, inspect } = await forms(
    { [YAML]: WHOLE.replace("ME0: 160,0", "ME0: 16o,0") },
    "vorschau",
  );
  await page
    .getByRole("link", { name: /tariff.yaml, Zeile/ })
    .first()
    .press("Enter");
  await eventually(focused).toBe("Wert");
  await inspect("forms-finding");
  await type("Wert", "160,0");
  await press("Aussehen");
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 1"><rect width="4" height="1"/></svg>';
  await page
    .getByLabel("Bild")
    .setInputFiles({ name: "Logo.svg", mimeType: "image/svg+xml", buffer: Buffer.from(svg) });
  await see("Logo.svg");
  await inspect("forms-style");
  await press("Speichern");
  await eventually(() => served.read(YAML)).toBe(WHOLE.replace("title:", "style: style.yaml\ntitle:"));
  expect(served.read("nord/style.yaml")).toContain("Logo.svg");
});

test("what-if, rebasing and waiver show the prices before and after", async () => {
  const { served, page, see, press, pick, field, inspect, dialog } = await forms();
  const row = (name) => dialog.getByRole("row", { name }).waitFor();
  await press("Was wäre, wenn");
  await field("ME · Wärmepreisindex").fill("+10 %");
  await row(/12,00 12,55 \+0,55/);
  await page.keyboard.press("Escape");

  await press("Index umstellen");
  const buffer = Buffer.from("Zeitraum;Neu\n2026-07;87,5\n2026-08;88,0\n2026-09;88,5\n");
  await dialog.locator("[type=file]").setInputFiles({ name: "neu.csv", mimeType: "text/csv", buffer });
  await pick("Index", "ME · Wärmepreisindex");
  await pick("Neue Reihe", "Neu");
  await see("verketten Sie die Reihen.", dialog);
  await pick("Neuer Basiswert", "Mit einem Verkettungsfaktor umrechnen");
  await dialog.getByLabel(/^Faktor/).fill("0,5");
  await row(/01.01.2027.* 12,00 12,00/);
  await inspect("forms-rebasing");
  const save = async () => {
    await dialog.getByRole("button", { name: "Speichern", disabled: false }).press("Enter");
    await dialog.waitFor({ state: "detached" });
  };
  await save();
  expect(served.read(YAML)).toContain("01.01.2027: Neu");

  await press("Auf Erhöhung verzichten");
  await field("Verlangt, netto in ct/kWh (bisher 10,75)").fill("11,00");
  await row(/12,00 11,00/);
  await inspect("forms-waiver");
  await save();
  expect(served.read(YAML)).toContain("01.01.2027: 11,00");
});

test("a slip that no field can mend opens the file at its line", async () => {
  const { page, see } = await forms({ [YAML]: WHOLE.replace("label: Arbeitspreis", 'label: "Arbeitspreis') });
  await page
    .getByRole("link", { name: /tariff.yaml, Zeile/ })
    .first()
    .press("Enter");
  await see("Arbeitspreis", page.locator(".cm-activeLine"));
  expect(await page.locator(".form").count()).toBe(0);
});

test("a finding is allowed with a reason, in either step, and taken back like any save", async () => {
  const uneven = WHOLE.replace("(0,5", "(0,4");
  const { served, page, see, press, type, step, inspect, complaints } = await forms({ [YAML]: uneven }, "vorschau");
  for (const name of ["Vorschau", "Bearbeiten"]) {
    await step(name);
    await see("Steht es dort so, lassen Sie eine Ausnahme zu.");
    await inspect(`allow-1-${name}`);
    const button = page.locator(".findings .error").getByRole("button", { name: "Ausnahme zulassen …" });
    await button.press("Enter");
    await inspect(`allow-2-${name}`);
    await type("Warum ist das so richtig?", "So im Vertrag");
    await eventually(() => served.read(YAML)).toContain("    # allow weights: So im Vertrag\n    formula:");
    await button.waitFor({ state: "detached" });
    await step("Bearbeiten");
    await press("Rückgängig machen");
    await eventually(() => served.read(YAML)).toBe(uneven);
  }
  expect(complaints).toEqual([]);
});

test("the networks that share a clause are rebased together", async () => {
  const own = (name) => `format: 1\ninclude: ../basis.yaml\nsubtitle: Netz ${name}\n`;
  const { served, page, see, press, pick, field, inspect, dialog } = await forms({
    "basis.yaml": WHOLE.replace("[indices.csv]", "[nord/indices.csv, neu.csv]"),
    "neu.csv": "Zeitraum;Neu\n2025-07;83,5\n2025-08;84,0\n2025-09;84,5\n2026-07;87,5\n2026-08;88,0\n2026-09;88,5\n",
    [YAML]: own("Nord"),
    "sued/tariff.yaml": `${own("Süd")}variables:\n  ME0: 110,0\n`,
  });
  await press("Index umstellen");
  await pick("Index", "ME · Wärmepreisindex");
  const series = page.getByRole("combobox", { name: "Neue Reihe" });
  await series.selectOption({ label: await series.getByRole("option", { name: /Neu/ }).textContent() });
  await pick("Neuer Basiswert", "Mit einem Verkettungsfaktor umrechnen");
  await field("Faktor: neuer Stand durch bisherigen").fill("0,5");
  await see("Netz Süd: Arbeitspreis am 01.01.2027", dialog);
  await dialog.getByText("Umgestellt: 2 von 2").scrollIntoViewIfNeeded();
  await inspect("forms-rebasing-shared");
  await dialog.getByRole("button", { name: "Speichern" }).press("Enter");
  await eventually(() => served.read("sued/tariff.yaml")).toContain("110,0 * 0,5");
});
