import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseFormula } from "../../src/formula/parse.ts";
import { readClauses } from "../../src/import/clauses/clauses.ts";
import { readOldSheet } from "../../src/import/read/read.ts";
import { readNumeral } from "../../src/values/numerals.ts";

const read = async (...paragraphs) =>
  readClauses(await readOldSheet(Buffer.from(["Preisblatt Wärme Lindenau", ...paragraphs].join("\n\n")), "alt.txt"));
const codesOf = ({ questions }) => questions.map(({ code }) => code);
const valuesOf = ({ variables }) =>
  Object.fromEntries(variables.flatMap(({ name, value }) => (value ? [[name, String(value.amount)]] : [])));
const variable = ({ variables }, name) => variables.find((each) => each.name === name);

const AP = "AP = AP0 * (0,4 + 0,6 * G/G0)";
const GP = "GP = GP0 * (0,5 * L/L0 + 0,5 * I/I0)";

describe("a formula", () => {
  test.each([
    ["x", "GP = GP0 x (0,5 x L/L0 + 0,5 x I/I0)"],
    ["a glued x", "GP = GP0x(0,5xL/L0 + 0,5xI/I0)"],
    ["subscripts", "GP = GP₀ · (0,5 · L/L₀ + 0,5 · I/I₀)"],
    ["lost subscripts", "GP neu = GP 0 * (0,5 * L / L 0 + 0,5 * I / I 0)"],
    ["full stops", "GP = GP0 . (0,5 . L/L0 + 0,5 . I/I0)"],
    ["colons", "GP = GP0 × (0,5 × L : L0 + 0,5 × I : I0)"],
    ["italics without bars", "𝐺𝑃=𝐺𝑃0• (0,5• 𝐿 𝐿0 + 0,5 • 𝐼 𝐼0)"],
    ["a bracket before the last denominator", "GP=GP0• (0,5• 𝐿 𝐿0 + 0,5 • 𝐼) 𝐼0 Sie gilt für alle Kunden."],
    ["denominators below", "GP = GPo (0,5L + 0,5I)\n          Lo     Io"],
    ["three lines", "           L           I\nGP = GP0 * (0,5 * ---- + 0,5 * ----)\n           L0          I0"],
    ["a line for each part", "GP = GP0 x (\n0,5 x\nL / L0\n+ 0,5 x\nI / I0\n)"],
    ["a sentence around it", "Es gilt die Formel GP = GP0 * (0,5 * L/L0 + 0,5 * I/I0) für jeden Anschluss."],
    ["a unit behind it", "GP = GP0 * (0,5 * L/L0 + 0,5 * I/I0) [€/kW]"],
    ["TeX", String.raw`$$GP_{neu} = GP_0 \left(0{,}5 \cdot \frac{L}{L_0} + 0{,}5 \frac{\text{I}}{I_{0}}\right)$$`],
  ])("is read with %s", async (_, text) => {
    const found = await read("Der Grundpreis ändert sich so:", text);
    expect(found.clauses).toMatchObject([{ symbol: "GP", base: "GP0", label: "Grundpreis", formula: GP.slice(5) }]);
    expect(found.questions).toEqual([]);
  });

  test.each([
    ["APneu = AP0 x (0,7 x Holz1/Holz0 + 0,3 x Lneu/L0)", "AP0 * (0,7 * Holz1/Holz0 + 0,3 * Lneu/L0)"],
    ["AP = AP0 x (0,2 + 0,8 x HEL R / HEL R0)", "AP0 * (0,2 + 0,8 * HELR/HELR0)"],
    ["AP = 7,20 ct/kWh * (0,4 + 0,6 * G/101,5)", "7,20 * (0,4 + 0,6 * G/101,5)"],
    ["AP = AP0 + 1,3 * (G - G0)", "AP0 + 1,3 * (G - G0)"],
    ["EP = CO2-Faktor * CO2-Preis * (1 – z)", "CO2_Faktor * CO2_Preis * (1 - z)"],
    [String.raw`$$AP = AP_0 \cdot \frac{G + N}{G_0 + N_0}$$`, "AP0 * (G + N)/(G0 + N0)"],
  ])("%s keeps its own shape", async (text, formula) => {
    expect((await read(text)).clauses).toMatchObject([{ formula }]);
  });

  test.each([
    ["GP = GP0 (0,5L + 0,4I)\n          L0     I0", "formula-unread"],
    ["GP = GP0 (0,5L + 0,5I)\n          98,2   101,4", "formula-unread"],
    ["GP = GP0 * (0,5 * L/L0 + 0,5 * I/I0", "formula-unread"],
    ["GP = GP0 * (0,5 + 0,5 * L/L0) * 1,02^n", "formula-unread"],
    ["GP(t) = GP(t-1) * L(t)/L(t-1)", "formula-chained"],
    [String.raw`$$GP_n = GP_{n-1} \cdot \frac{L_n}{L_{n-1}}$$`, "formula-chained"],
  ])("%s is a question, and no guess", async (text, code) => {
    const found = await read(text);
    expect(found.clauses.map(({ formula }) => formula)).toEqual([undefined]);
    expect(found.questions).toMatchObject([{ code, place: { line: 3 } }]);
  });

  test("whose weights miss 1 is kept as printed, with a question", async () => {
    const found = await read("GP = GP0 * (0,5 * L/L0 + 0,4 * I/I0)");
    expect(found.clauses[0].formula).toBe("GP0 * (0,5 * L/L0 + 0,4 * I/I0)");
    expect(found.questions[0].message.en).toMatch(/add up to 0\.9,/);
  });

  test("of a factor defines a variable", async () => {
    const { clauses } = await read("GP = GP0 * f", "f = 0,3 + 0,7 * L/L0", "L0 = 101,2");
    expect(clauses).toHaveLength(1);
    expect(variable(clauses[0], "f").formula).toBe("0,3 + 0,7 * L/L0");
    expect(valuesOf(clauses[0])).toEqual({ L0: "101.2" });
  });

  test("that is a picture is a question, and its legend is still read", async () => {
    const found = await read("GP = neuer Grundpreis\nGP0 = 31,00 €/kW\nL = Lohnindex: 110,4\nL0 = Basiswert: 98,1");
    expect(codesOf(found)).toEqual(["formula-is-picture"]);
    expect(found.clauses[0].formula).toBeUndefined();
    expect(String(found.clauses[0].basePrices[0].amount)).toBe("31.00");
    expect(valuesOf(found.clauses[0])).toEqual({ L: "110.4", L0: "98.1" });
  });

  test.each(["Q = V x Hs x Z", "Bruttopreis = Nettopreis x 1,19"])("%s is no clause", async (text) => {
    expect(await read("So rechnen wir ab:", text)).toMatchObject({ clauses: [], questions: [] });
  });

  test("is not found in the words of a legend or a tier", async () => {
    expect((await read("Lohn = Grundlohn + Zulagen eines Monteurs", "Qn = bis 2,5 m³/h")).clauses).toEqual([]);
  });
});

describe("values", () => {
  test.each([
    ["a legend", "G = Gasindex (2021 = 100), Nr. 640: 150,2\nG0 = Basiswert vom 01.01.2020: 98,1"],
    ["one entry", "G: Gasindex, Basiswert 98,1, aktueller Wert 150,2"],
    ["a line below", "G Gasindex\n\nStand 01.01.2026: 150,2 (Vorjahr 140,0)\n\nGo Gasindex 2020\n\nStand 2020: 98,1"],
    ["columns", "Zeichen\tIndex\tBasiswert\taktueller Wert\nG\tGasindex\t98,1\t150,2"],
    ["rows", "Wert\tGasindex (G)\tJahr\nBasiswert\t98,1\t2020\naktuell\t150,2\t2026"],
    ["pairs of cells", "Zeichen\tWert\tZeichen\tWert\nG0\t98,1\tG\t150,2"],
    ["a table with weights", "Index\tGewicht\tBasis\taktuell\nG\t0,6\t98,1\t150,2"],
    [
      "a table without heads",
      "AP\tneuer Arbeitspreis\nG\tGasindex für die gelieferte Menge (brutto): 150,2\nG0\tIndex von 2020: 98,1",
    ],
    ["heads", "Jahr\tG0\tG\n2026\t98,1\t150,2"],
    ["a legend that runs on", "G Gasindex, Basis 2021, das sind 150,2 Punkte. G0 Index wie vor, das sind 98,1 Punkte."],
    ["sentences", "Der Basiswert G0 liegt bei 98,1 Punkten. Zurzeit gilt G = 150,2."],
  ])("are read from %s", async (_, text) => {
    const found = await read(AP, text);
    expect(valuesOf(found.clauses[0])).toEqual({ G: "150.2", G0: "98.1" });
    expect(found.questions).toEqual([]);
  });

  test("are read beside the formula", async () => {
    const [clause] = (await read(`Es gilt ${AP} mit AP0 = 8,00 ct/kWh und G0 = 98,1.`)).clauses;
    expect([valuesOf(clause), String(clause.basePrices[0].amount)]).toEqual([{ G0: "98.1" }, "8.00"]);
  });

  test("that contradict each other are a question", async () => {
    const found = await read(AP, "G0 = 98,1", "Der Basiswert G0 beträgt 89,1.");
    expect(valuesOf(found.clauses[0])).toEqual({});
    expect(codesOf(found)).toEqual(["several-values"]);
  });

  test("of one symbol that differ by clause get two names", async () => {
    const { clauses } = await read("1. Grundpreis", GP, "L0 = 98,1", "2. Messpreis", "MP = MP0 * L/L0", "L0 = 104,0");
    expect(clauses[1].formula).toBe("MP0 * MP_L/MP_L0");
    expect(clauses.map(valuesOf)).toEqual([{ L0: "98.1" }, { MP_L0: "104.0" }]);
  });

  test.each([
    "Der Basispreis GP0 beträgt\nbis 15 kW\t420,00 €/Jahr\nüber 15 kW\t610,00 €/Jahr",
    "Der Basisgrundpreis beträgt:\n- bis 15 kW: 420,00 €/Jahr\n- über 15 kW: 610,00 €/Jahr",
    "Leistung\tGP0 netto\tGP0 brutto\nbis 15 kW\t420,00\t499,80\nüber 15 kW\t610,00\t725,90",
    "Grundpreis\tBasispreis\tnetto\tbrutto\nbis 15 kW\t420,00\t500,00\t595,00\nüber 15 kW\t610,00\t700,00\t833,00",
    "GP0 = 420,00 €/Jahr bis 15 kW; 610,00 €/Jahr über 15 kW",
  ])("of tiers are read from %j", async (text) => {
    const [{ basePrices }] = (await read("Der Grundpreis ändert sich so:", GP, text)).clauses;
    expect(basePrices.map(({ amount }) => String(amount))).toEqual(["420.00", "610.00"]);
    expect(basePrices[1].label).toBe("über 15 kW");
  });

  test("come with the label, source and role that the sheet gives", async () => {
    const [clause] = (
      await read(
        AP,
        "G = der jeweils gültige Index für Erdgas (Kostenelement), Statistisches Bundesamt, Tabelle 61241-0004",
        "G0 = Basiswert: 98,1 (Oktober 2019 bis September 2020)",
      )
    ).clauses;
    expect(clause.variables).toMatchObject([
      { label: "Index für Erdgas", role: "fuel", source: "Statistisches Bundesamt, Tabelle 61241-0004", base: "G0" },
      { isFixed: true, window: "10/2019 .. 09/2020" },
    ]);
  });
});

test.each([
  ["Mittel von Oktober des Vorvorjahres bis September des Vorjahres", "10/x-2 .. 09/x-1"],
  ["Mittel der Monate Oktober bis September des Vorjahres", "10/x-2 .. 09/x-1"],
  ["Stand zum 01.07. des Vorjahres", "07/x-1"],
  ["Jahresdurchschnitt des Vorjahres", "x-1"],
  ["Wert des 2. Quartals des vorangegangenen Jahres", "04/x-1 .. 06/x-1"],
  ["zum 01.04. Juli bis Dezember des Vorjahres; zum 01.10. Januar bis Juni des laufenden Jahres", "m-9 .. m-4"],
  ["zum 01.04. Juli bis Dezember des Vorjahres; zum 01.10. März bis Juni des laufenden Jahres", undefined],
  ["Mittel der Monate Januar bis Juni", undefined],
])("the window of %j is %s", async (words, window) => {
  expect(variable((await read(AP, `G = Gasindex, ${words}`)).clauses[0], "G").window).toBe(window);
});

test.each([
  ["Die Preise werden jeweils zum 1. Januar angepasst.", ["yearly", "yearly"]],
  ["Die Anpassung erfolgt zum 01.04. und 01.10. jedes Jahres.", Array(2).fill(["01.04.", "01.10."])],
  ["Der Grundpreis ändert sich zum 1. Januar. Der Arbeitspreis ändert sich vierteljährlich.", ["yearly", "quarterly"]],
  ["Die Preise wurden zum 01.01.2026 angepasst.", [undefined, undefined]],
])("%j gives the days of adjustment", async (sentence, days) => {
  const { clauses } = await read(sentence, "Grundpreis:", GP, "Arbeitspreis:", AP);
  expect(clauses.map(({ adjust }) => adjust)).toEqual(days);
});

test.each([
  ["Die Preise werden auf drei Nachkommastellen berechnet und auf zwei Nachkommastellen gerundet.", ["2"], []],
  ["Der Arbeitspreis wird auf 3 Dezimalstellen abgerundet.", ["down 3"], []],
  ["Der Grundpreis wird auf zwei Stellen, der Arbeitspreis auf drei Stellen gerundet.", ["3"], []],
  ["Die Quotienten werden auf vier Nachkommastellen gerundet.", undefined, ["rule-in-words"]],
])("%j gives the rounding", async (sentence, round, codes) => {
  const found = await read("Grundpreis:", GP, "Arbeitspreis:", AP, sentence);
  expect([found.clauses[1].round, codesOf(found)]).toEqual([round, codes]);
});

describe("an example", () => {
  const WORKED = "AP = 8,00 ct/kWh * (0,4 + 0,6 * 150,0€/t/(100,0€/t)) = 10,40 ct/kWh";

  test("whose result is a price of the sheet gives the current values", async () => {
    const [clause] = (await read("Der Arbeitspreis beträgt 10,40 ct/kWh.", AP, WORKED)).clauses;
    expect(clause.example.isCurrent).toBe(true);
    expect(valuesOf(clause)).toEqual({ G: "150.0", G0: "100.0" });
    expect(String(clause.basePrices[0].amount)).toBe("8.00");
  });

  test("with other values gives samples only", async () => {
    const [clause] = (await read(AP, "G0 = 98,1", "Rechenbeispiel:", "G0 = 100,0; G = 150,0", WORKED)).clauses;
    expect(clause.example.isCurrent).toBe(false);
    expect(String(clause.example.net.amount)).toBe("10.40");
    expect([valuesOf(clause), clause.basePrices]).toEqual([{ G0: "98.1" }, []]);
  });

  test("with other weights is a question", async () => {
    expect(codesOf(await read(AP, WORKED.replace("0,4 + 0,6", "0,5 + 0,5")))).toEqual(["example-other-formula"]);
  });
});

test("no jumble of a clause's parts is a fault, and each formula that is read parses", async () => {
  const parts = [AP, GP, "AP =", "G0", "Go", "G", "= 98,1", "0,5", "(", ")", "x", "/", "----", "$$", "\\frac{", "}"];
  const words = fc.constantFrom(...parts, "8,00 * 1,1", "Beispiel:", "Basispreis", "1.", "\t", "\n", "\n\n", "\n\n");
  const context = { locate: () => ({ file: "" }), readAmount: (text) => readNumeral(text, "comma").amount };
  let count = 0;
  const holds = async (jumble) => {
    const found = await read(jumble.join(" "));
    const clauses = found.clauses.filter(({ formula }) => formula);
    for (const { formula } of clauses) parseFormula(formula, context);
    found.replacements(new Map(clauses.map((clause) => [clause, { price: "AP", rows: new Map() }])));
    count += clauses.length;
  };
  await fc.assert(fc.asyncProperty(fc.array(words, { maxLength: 25, size: "max" }), holds), {
    seed: 15,
    numRuns: 150,
  });
  expect(count).toBeGreaterThan(20);
});
