import * as make from "../support/documents.js";

const { figure, heading, LABEL, mark, NET, paragraph, row } = make;

export const SHEET = make.documentOf(
  [
    heading(1, "§\u00a01", "Preise"),
    make.table(
      [LABEL, NET, NET],
      ["Preis", make.above(make.text("je Jahr"), "netto", "brutto")],
      [
        row([make.text("Grundpreis", mark("a", "1")), figure("120,00"), figure("142,80")]),
        row([make.text("Messpreis", mark("a", "1")), figure("30,00"), figure("35,70")]),
      ],
    ),
    paragraph("Die Rechnung ist in zwei Wochen zu bezahlen.", { number: "(1)", anchor: "geheime-frist" }),
    paragraph(["Es gilt ", { text: "§\u00a01\u00a0(1)", link: "#geheime-frist" }, " ohne Ausnahme."], {
      number: "(2)",
    }),
    heading(1, "§\u00a02", "Formel"),
    make.formula(
      String.raw`AP = AP_0 \cdot \left(0{,}35 + \underbrace{0{,}65 \cdot \frac{G}{G_0}}_{\text{Kosten}}\right)`,
      "AP",
    ),
    paragraph(["Mehr unter ", { text: "stadtwerke.example", link: "https://stadtwerke.example" }, "."]),
  ],
  { footnotes: [{ id: "a", mark: "1", text: make.text("Bis 15 kW Leistung.") }] },
);
