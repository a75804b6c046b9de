# yaml-language-server: $schema=../../docs/style.schema.json
format: 1
logo:
  file: logo.svg
  width: 26
  align: left
colors:
  accent: "#b4431b"
tables: filled
letterhead:
  - $name
  - $address
