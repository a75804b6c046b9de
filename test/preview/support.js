import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { folderWith } from "../support/cli.js";

const IDENTITY = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];

export function git(folder, ...words) {
  return execFileSync("git", [...IDENTITY, ...words], { cwd: folder, encoding: "utf8", stdio: "pipe" }).trim();
}

export function commitAll(folder) {
  git(folder, "add", "--all");
  git(folder, "commit", "--allow-empty", "--message", "Next");
}

/** A real repository whose branch `main` holds these files. */
export function repositoryWith(contents) {
  const folder = folderWith({ ".gitignore": "out\nnode_modules\n", ...contents });
  git(folder, "init", "--initial-branch=main");
  commitAll(folder);
  return folder;
}

export const textOf = (folder, path) => readFileSync(join(folder, path), "utf8");

export function put(folder, path, content) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

export function edit(folder, path, old, replacement) {
  const text = textOf(folder, path);
  if (!text.includes(old)) throw new Error(`${path} does not hold "${old}".`);
  put(folder, path, text.replace(old, replacement));
}

const network = (title, series) => `format: 1
title: ${title}
include: [../gemeinsam/werk.yaml]
indices: [../indizes]
template: blatt.md.hbs
partials: [../gemeinsam]
variables:
  I: { label: Index, source: Amt, series: ${series}, window: x-2 }
  I0: 100,0
prices:
  GP:
    label: Grundpreis
    unit: €/Jahr
    adjust: yearly
    formula: 50,00 * (0,5 + 0,5 * I/I0)
`;

/** Two networks share a supplier and an index folder. Only `nord` uses the text block, and only `süd ost` the style. */
export const PROJECT = {
  "gemeinsam/werk.yaml": "supplier: { name: Wärme Beispielstadt GmbH }\n",
  "gemeinsam/steuern.md.hbs": "Neue Steuern geben wir weiter.\n",
  "gemeinsam/stil.yaml": 'format: 1\ncolors: { accent: "#2d6a3f" }\n',
  "indizes/werte.csv": "Zeitraum;Lohn;Stahl\n2023;100,0;100,0\n2024;110,0;120,0\n",
  "nord/tariff.yaml": network("Netz Nord", "Lohn"),
  "nord/blatt.md.hbs": '# Preise\n\n{{priceTable}}\n\n{{example "GP"}}\n\n{{> steuern}}\n',
  "süd ost/tariff.yaml": `${network("Netz Südost", "Stahl")}style: ../gemeinsam/stil.yaml\n`,
  "süd ost/blatt.md.hbs": '# Preise\n\n{{priceTable}}\n\n{{example "GP"}}\n',
};
