# yaml-language-server: $schema=../../docs/style.schema.json
format: 1
logo:
  file: logo.svg
  width: 15
colors:
  accent: "#0f5c78"
fonts:
  size: 9.5
tables: filled
letterhead:
  - $name
  - Strom · Gas · Wasser
footer:
  line: $name · $address · $website
