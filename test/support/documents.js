/** Documents and house styles for the tests of the renderers. Suppliers, addresses and figures are made up. */
import { packageAssets } from "../../src/host/disk.ts";
import { defaultStyle } from "../../src/sheet/default-style.ts";

/** Strings become plain runs. */
export const text = (...parts) => parts.flat().map((part) => (typeof part === "string" ? { text: part } : part));
export const figure = (digits, more) => ({ text: digits, figure: `figure-${digits}`, ...more });
export const mark = (id, sign) => ({ text: sign, note: id, script: "super" });
export const paragraph = (content, more) => ({ kind: "paragraph", text: text(content), ...more });
export const heading = (level, number, content, more) => ({
  kind: "heading",
  level,
  ...(number && { number }),
  text: text(content),
  ...more,
});
export const above = (name, ...parts) => ({ text: name, parts: parts.map(cell) });
export const cell = (content) =>
  content?.span || content?.parts ? { ...content, text: text(content.text) } : { text: text(content) };
export const row = (cells, role) => ({ cells: cells.map(cell), ...(role && { role }) });
export const table = (columns, head, rows) => ({ kind: "table", columns, head: head.map(cell), rows });
export const formula = (tex, spoken, more) => ({ kind: "formula", tex, spoken, text: text(spoken), ...more });

export const LABEL = { align: "left", width: "grow" };
export const UNIT = { align: "left", width: "fit" };
export const NET = { align: "decimal", width: "fit" };
export const GROSS = { ...NET, highlight: true };

export const PROSE =
  "Das Entgelt für die Wärmeversorgung besteht aus dem Grundpreis für die bereitgestellte Leistung, dem " +
  "verbrauchsabhängigen Arbeitspreis und dem Verrechnungspreis für die Messeinrichtungen. Beginnt die Belieferung " +
  "im laufenden Abrechnungszeitraum, berechnen wir die verbrauchsunabhängigen Preisbestandteile tagesgenau.";

export function documentOf(blocks, more) {
  return {
    title: "Preisblatt Fernwärme",
    subtitles: [text("Wärmenetz Lindenhöhe"), text("gültig ab 1. Januar 2026")],
    supplier: "Stadtwerke Musterstadt GmbH",
    date: "2026-01-01",
    draft: false,
    blocks,
    footnotes: [],
    ...more,
  };
}

/** A Document as a record holds it. */
export const withoutOrigins = (document) =>
  JSON.parse(JSON.stringify(document, (key, value) => (key === "origin" ? undefined : value)));

const symbol = (name, index) => [
  { text: name, italic: true },
  { text: index, script: "sub" },
];
const price = (label, unit, net, gross, role) => row([label, unit, figure(net), figure(gross)], role);

const prices = table(
  [LABEL, UNIT, NET, GROSS],
  ["Preis", "Einheit", "netto", ["brutto", mark("vat", "1")]],
  [
    row([{ text: "Arbeitspreis", span: 4 }], "group"),
    price("bis 6.000\u00a0kWh im Jahr", "ct/kWh", "11,92", "14,18", "member"),
    price("über 6.000\u00a0kWh im Jahr", "ct/kWh", "9,875", "11,751", "member"),
    row(["über 100\u00a0kW Anschlussleistung", "", { text: "nach Vereinbarung", span: 2 }], "member"),
    price(["Emissionspreis (CO", { text: "2", script: "sub" }, ")"], "ct/kWh", "0,781", "0,929"),
    price("Grundpreis je kW", "€/Jahr", "36,13", "42,99"),
    row(["je Übergabestation", "€/Jahr", ["mind. ", figure("1.361,30")], ["mind. ", figure("1.619,95")]]),
    row(["Mahnung", "€", figure("2,50"), [figure("2,50"), mark("free", "2")]]),
  ],
);

const variables = table(
  [UNIT, LABEL, NET, NET, LABEL],
  ["Zeichen", "Bedeutung", "aktuell", "Basis", "Zeitraum und Quelle"],
  [
    row([symbol("AP", "0"), "Basis-Arbeitspreis in ct/kWh", "", figure("6,83"), ""]),
    row([
      symbol("ME", ""),
      "Wärmepreisindex",
      figure("167,18"),
      figure("101,12"),
      "Mittel Oktober 2024 bis September 2025; Statistisches Bundesamt, Tabelle 61111-0006",
    ]),
    row([
      symbol("G", ""),
      "Erdgaspreis für Sondervertragskunden in ct/kWh",
      figure("11,38"),
      figure("6,38"),
      "Stand 1. Januar 2026; Preisblatt Erdgas",
    ]),
  ],
);

const chart = (shape, zero, points) => ({
  kind: "chart",
  shape,
  zero,
  spoken: shape === "bars" ? "Ursachen der Preisänderung" : "Der Arbeitspreis seit 2021",
  points: points.map(([label, value, position]) => ({ label: text(label), value: text(figure(value)), position })),
});

/** A sheet with every kind of block and run. */
export const fullSheet = documentOf(
  [
    heading(1, "1", "Preise", { anchor: "prices" }),
    paragraph([PROSE, " Die Preise ändern sich nach Ziffer\u00a0", { text: "2.1", link: "#work", derived: true }, "."]),
    prices,
    paragraph("Maßgeblich für die Abrechnung sind die Nettopreise.", { role: "remark" }),
    heading(1, "2", "Preisänderung"),
    heading(2, "2.1", "Arbeitspreis", { anchor: "work" }),
    paragraph([
      "Der Arbeitspreis folgt aus dem Basispreis ",
      ...symbol("AP", "0"),
      " zum 1.\u00a0Januar nach dieser Formel:",
    ]),
    formula(
      String.raw`AP = AP_0 \cdot \left( \underbrace{0{,}3 \cdot \frac{ME}{ME_0}}_{\text{Marktelement}} + \underbrace{0{,}7 \cdot \frac{G}{G_0}}_{\text{Kostenelement}} \right)`,
      "AP gleich AP null mal Klammer auf 0,3 mal ME durch ME null plus 0,7 mal G durch G null Klammer zu",
    ),
    variables,
    paragraph("Berechnungsbeispiel", { role: "caption" }),
    formula(
      String.raw`AP = 6{,}83 \cdot \left( 0{,}3 \cdot \frac{167{,}18}{101{,}12} + 0{,}7 \cdot \frac{11{,}38}{6{,}38} \right)`,
      "Die Formel mit ihren Werten",
    ),
    table(
      [LABEL, NET, UNIT],
      [],
      [
        row(["Ergebnis der Formel", figure("11,9155"), "ct/kWh"]),
        row(["netto, kaufmännisch gerundet", figure("11,92"), "ct/kWh"]),
        row(["brutto mit 19\u00a0% Umsatzsteuer", figure("14,18"), "ct/kWh"], "total"),
      ],
    ),
    heading(2, "2.2", "Entwicklung"),
    chart("steps", 0, [
      ["2021", "6,83", 550],
      ["2022", "7,41", 598],
      ["2023", "12,40", 1000],
      ["2024", "11,05", 891],
      ["2025", "10,88", 877],
      ["2026", "11,92", 961],
    ]),
    paragraph("Ursachen der Änderung in ct/kWh", { role: "caption" }),
    chart("bars", 150, [
      ["Erdgaspreis", "+1,1830", 1000],
      ["Wärmepreisindex", "−0,2087", 0],
      ["Lohn", "+0,0657", 197],
    ]),
    heading(1, "3", "Allgemeine Bestimmungen"),
    paragraph(PROSE, { number: "3.1", anchor: "general" }),
    paragraph(
      [
        "Wir passen die Preise ",
        { text: "halbjährlich", change: "deleted" },
        " ",
        { text: "zum 1. Januar jedes Jahres", change: "inserted" },
        " an. Dabei gilt:",
      ],
      { number: "3.2" },
    ),
    {
      kind: "list",
      items: [
        [
          paragraph([
            { text: "Steuern", bold: true },
            " und ",
            { text: "Abgaben", italic: true },
            " geben wir ",
            { text: "ohne Aufschlag", bold: true, italic: true },
            " weiter.",
          ]),
        ],
        [
          paragraph("Entfällt ein Index, tritt an seine Stelle"),
          { kind: "list", start: 1, items: [[paragraph("der amtliche Nachfolger,")], [paragraph(PROSE)]] },
        ],
      ],
    },
    formula(String.raw`GP = GP_0 \cdot \frac{L}{L_0}`, "GP gleich GP null mal L durch L null", { change: "deleted" }),
    formula(String.raw`GP = GP_0 \cdot \frac{I}{I_0}`, "GP gleich GP null mal I durch I null", { change: "inserted" }),
    { kind: "pageBreak" },
    heading(3, undefined, "Hinweise"),
    paragraph(PROSE),
    {
      kind: "box",
      blocks: [
        heading(2, undefined, "Sie haben Fragen?"),
        paragraph([
          "Kundenzentrum am Markt, Montag bis Freitag von 8 bis 16 Uhr\n",
          { text: "waerme@stadtwerke.example", link: "mailto:waerme@stadtwerke.example" },
          " · ",
          { text: "stadtwerke.example/wärme", link: "https://stadtwerke.example/wärme" },
        ]),
      ],
    },
  ],
  {
    footnotes: [
      { id: "vat", mark: "1", text: text("Mit 19\u00a0% Umsatzsteuer.") },
      { id: "free", mark: "2", text: text("Auf Mahnkosten fällt keine Umsatzsteuer an.") },
    ],
  },
);

const band = (name) => above(name, above("Leistungspreis", "netto", "brutto"), "Arbeitspreis netto");
const level = (at) =>
  row([`Ebene ${at}`, ...["10,43", "12,41", "3,08", "80,77", "96,12", "0,27"].map((each) => figure(each))]);

/** Heads of two and of three rows. The second table runs over two pages. */
export const tablesSheet = documentOf(
  [
    table(
      [LABEL, NET, GROSS, NET, GROSS],
      [
        "Verbrauch im Jahr",
        above("Grundpreis in €/Monat", "netto", "brutto"),
        above(["Arbeitspreis in ct/kWh", mark("n", "1")], "netto", "brutto"),
      ],
      [
        row(["bis 2.000 kWh", figure("3,00"), figure("3,57"), figure("12,36"), figure("14,71")]),
        row(["darüber", figure("5,60"), figure("6,66"), { text: "nach Vereinbarung", span: 2 }]),
      ],
    ),
    table(
      [LABEL, NET, GROSS, NET, NET, GROSS, NET],
      ["Netzebene", band("unter 2.500 Stunden"), band("ab 2.500 Stunden")],
      Array.from({ length: 30 }, (_, at) => level(at)),
    ),
  ],
  { footnotes: [{ id: "n", mark: "1", text: text("Mit Energiesteuer.") }] },
);

export const letter = documentOf(
  [
    paragraph("Sehr geehrte Frau Beispiel,"),
    paragraph(PROSE),
    prices,
    paragraph("Mit freundlichen Grüßen\nIhre Stadtwerke"),
  ],
  {
    title: "Ihre Wärmepreise ab 1. Januar 2026",
    subtitles: [text("Vertrag 4711")],
    recipient: text("Frau\nErika Beispiel\nLindenweg 12\n12345 Musterstadt"),
    dateline: text("1. Januar 2026"),
    footnotes: fullSheet.footnotes,
  },
);

export const plainStyle = defaultStyle(packageAssets);

export function logoOf(type, content, more) {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return {
    type,
    bytes,
    span: { file: "style.yaml", line: 3 },
    widthMm: 38,
    align: "right",
    alt: "Logo der Stadtwerke",
    ...more,
  };
}

export const SVG_LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 120 40">
  <linearGradient id="heat"><stop stop-color="#f0a020"/><stop offset="1" stop-color="#9c2b1f"/></linearGradient>
  <circle cx="20" cy="20" r="18" fill="url(#heat)"/><circle cx="34" cy="20" r="12" fill="#9c2b1f" opacity="0.5"/>
  <a href="https://stadtwerke.example"><text x="52" y="27" font-size="21" fill="#9c2b1f">Wärme</text></a>
</svg>`;

/** As far from the default as a house style gets. */
export const boldStyle = {
  ...plainStyle,
  colors: { accent: "#9c2b1f", tint: "#fbf0e6", text: "#221c1a", muted: "#6b5d57" },
  fontSizePt: 10.5,
  justify: true,
  tables: "filled",
  marginsMm: { top: 15, right: 24, bottom: 10, left: 28 },
  logo: logoOf("svg", SVG_LOGO),
  letterhead: ["Stadtwerke Musterstadt GmbH", "Am Markt 1 · 12345 Musterstadt", "stadtwerke.example"],
  footer: {
    columns: [
      ["Stadtwerke Musterstadt GmbH", "Am Markt 1", "12345 Musterstadt"],
      ["Musterbank", "IBAN DE00 0000 0000 0000 0000 00", "BIC MUSTDEXXXXX"],
      ["USt-IdNr. DE000000000", "Steuernummer 000/0000/0000"],
    ],
    line: "Geschäftsführung: Erika Muster · Amtsgericht Musterstadt HRB 0000",
  },
};
