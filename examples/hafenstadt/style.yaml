# yaml-language-server: $schema=../../docs/style.schema.json
format: 1
logo:
  file: logo.svg
  width: 30
colors:
  accent: "#1b2a49"
  tint: "#f3efe4"
fonts:
  body:
    regular: fonts/SourceSerif4-Regular.otf
    bold: fonts/SourceSerif4-Semibold.otf
  size: 9,5
justify: true
margins: { left: 24, right: 22 }
footer:
  columns:
    - [$name, Kaistraße 1, 45678 Hafenstadt]
    - [Telefon 04567 890-0, www.hafenstadt.example]
    - [Musterbank Hafenstadt, IBAN DE00 0000 0000 0000 0000 00, BIC MUSTDEXXXXX]
    - [Steuernummer 000/0000/0000, USt-IdNr. DE000000000]
  line: "Geschäftsführung: Erika Mustermann · Amtsgericht Hafenstadt, HRB 0000"
