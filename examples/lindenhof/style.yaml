# yaml-language-server: $schema=../../docs/style.schema.json
format: 1
logo:
  file: logo.svg
  width: 17
colors:
  accent: "#2d6a3f"
letterhead:
  - $name
  - Kundenservice Wärme
footer:
  line: $name · $address · $website
