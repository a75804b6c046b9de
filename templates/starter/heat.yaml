# yaml-language-server: $schema=.preisblatt/tariff.schema.json
#
# Ihr Tarif. Ersetzen Sie Namen und Zahlen durch Ihre eigenen.
# Was hinter # steht, ist ein Kommentar und erscheint nie im PDF.
format: 1
id: fernwaerme # gibt den PDFs ihren Namen, auch im Archiv
decimal: comma # 3.600 heißt damit dreitausendsechshundert

title: Preisblatt Fernwärme
subtitle: Netz Innenstadt
sector: heat # oder gas, electricity, water, wastewater; danach richtet sich die Umsatzsteuer
supplier:
  name: Stadtwerke Musterstadt GmbH
  address: Werkstraße 1, 12345 Musterstadt
  phone: 01234 567-0
  email: waerme@musterstadt.example

# Jede CSV-, Excel- oder GENESIS-Datei in diesem Ordner wird gelesen. Die Werte darin sind noch erfunden:
# Bis Sie sie ersetzen, ist das Blatt ein „Muster“ und lässt sich nicht veröffentlichen.
indices: [indices]

# template: sheet.md.hbs    # Ihr eigener Wortlaut
# style: style.yaml         # Logo, Farben, Schrift und Fußzeile

# heat_network: # die gesetzlichen Angaben zum Netz, jeder Wert unter seinem Jahr
#   losses: { 2025: 1.240 } # MWh
#   primary_energy_factor: { 2025: "0,45" }
#   renewable_share: { 2025: "38,5" } # Prozent
#   emission_factor: { 2025: "0,152" } # kg CO₂ je kWh
#   co2_price: { 2026: 60 } # €/t, für das Jahr des Preisblatts

variables:
  G:
    label: Erzeugerpreisindex für Erdgas an Wiederverkäufer
    role: fuel # fuel für Brennstoff, cost für Kosten, market für den Wärmemarkt (§ 24 Abs. 4 AVBFernwärmeV)
    source: Statistisches Bundesamt, GENESIS-Tabelle 61241-0004, GP19-352227
    series: Erdgas # eine Spaltenüberschrift oder ein GENESIS-Code
    window: 10/x-2 .. 09/x-1 # der Mittelwert dieser Monate; x ist das Jahr der Anpassung
    round: 1
  G0: 180,0 # der Basiswert von G

  W:
    label: Wärmepreisindex
    role: market
    source: Statistisches Bundesamt, GENESIS-Tabelle 61111-0006, CC13-77
    series: Wärmepreisindex
    window: 10/x-2 .. 09/x-1
    round: 1
  W0: 160,0

  I:
    label: Erzeugerpreisindex für Investitionsgüter
    role: cost
    source: Statistisches Bundesamt, GENESIS-Tabelle 61241-0004, GP-X008
    series: Investitionsgüter
    window: 10/x-2 .. 09/x-1
    round: 1
  I0: 115,0

prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh # womit der Preis in den Jahreskosten malgenommen wird
    adjust: yearly # jährlich; oder quarterly, oder Tage wie [01.04., 01.10.]
    formula: AP0 * (0,6 * G/G0 + 0,4 * W/W0)
    round: 2
    with:
      AP0: 11,50 # der Basispreis, netto

  GP:
    label: Grundpreis
    unit: €/kW/Jahr
    billed: kW
    tiers: zones # jede Teilmenge zu ihrem eigenen Preis
    adjust: yearly
    formula: GP0 * (0,4 + 0,6 * I/I0)
    rows: # jede Zeile übernimmt die Angaben darüber
      erste:
        label: für die ersten 50 kW
        up_to: 50
        with:
          GP0: 48,00
      weitere:
        label: für jedes weitere kW
        with:
          GP0: 39,50

  Mahnung:
    label: Mahnung
    unit: €
    net: 2,50
    vat: none # ohne Umsatzsteuer; sonst heat, standard, reduced oder ein Prozentsatz
