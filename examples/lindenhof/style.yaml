# yaml-language-server: $schema=../../docs/style.schema.json
format: 1
logo:
  file: logo.svg
  width: 17
colors:
  accent: "#2d6a3f"
letterhead:
  - Wärmeservice Auental GmbH
  - Kundenservice Wärme
footer:
  line: Wärmeservice Auental GmbH · Am Lindenhof 4 · 12345 Auental · www.auental.example
