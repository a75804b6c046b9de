/** Last year's sheet as text, with one misprint: 148,00 and 19 % are 176,12. */
export const OLD_SHEET = `# Preisblatt Fernwärme 2026

Wärme Beispielstadt GmbH, gültig ab 01.01.2026

| Preis | Einheit | netto | brutto |
| Arbeitspreis | ct/kWh | 11,26 | 13,40 |
| Grundpreis | €/kW/Jahr | 45,49 | 54,13 |
| Messpreis | €/Jahr | 148,00 | 167,12 |

Die Bruttopreise enthalten 19 % Umsatzsteuer.
`;
