/** The manual's tables of keys, helpers and fields, made from their declarations. */
import { WORDS } from "../../src/app/steps/vocabulary.ts";
import { styleFile } from "../../src/sheet/house-style.ts";
import { OPTION_HELP, OPTION_WORDS } from "../../src/sheet/template/help.ts";
import { tariffFile } from "../../src/tariff/tariff.ts";

const TEXTS = {
  en: {
    opening: `# Reference

Every key of a [tariff](tariff.md) and a [house style](templates.md#house-style), and every helper and field of a [template](templates.md). This page is made from their declarations by \`npm test -- -u\`.`,
    tariff: "Tariff",
    style: "House style",
    variables: "Each of `variables`, and of a price's `with`",
    prices: "Each of `prices`, and of their `rows`",
    customers: "Each of `customers`",
    template: `Templates

\`PRICE\` is the id of a price or a row, such as \`"AP"\` or \`"AP.small"\`. \`VARIABLE\` is a name such as \`"W"\`, and \`NAME\` is either. What stands in \`[ ]\` may be left out. A helper that gets no price at all for \`[PRICE …]\` takes all of them.`,
    inline: "In a sentence",
    lead: "At the start of a paragraph",
    block: "On a line of its own",
    around: "Around other text",
    condition: "After `#if`, `#unless` and `#each`",
    options: "Options",
    keyHeads: ["Key", "Meaning"],
    wordHeads: ["Write", "Gives", "Options"],
    optionHeads: ["Option", "Takes", "Effect"],
    required: "Required.",
    dated: "Can be dated.",
    oneOf: "Values",
  },
  de: {
    opening: `# Nachschlagen

Alle Angaben eines Tarifs und eines Hausstils, und alles, was sich in den Wortlaut einfügen lässt. Die erste Spalte nennt den Namen auf dem Bildschirm. Die Schreibweise in der Datei brauchen Sie nur, wenn Sie die Dateien selbst bearbeiten.

[//]: # "Diese Seite entsteht mit npm test -- -u aus dem Quelltext."`,
    tariff: "Tarif",
    style: "Hausstil",
    variables: "Variablen",
    prices: "Preise und ihre Zeilen",
    customers: "Musterkunden",
    template: `Wortlaut

In der Datei steht für \`PREIS\` das Kürzel eines Preises oder einer Zeile, etwa \`"AP"\`, für \`VARIABLE\` ein Formelzeichen wie \`"W"\` und für \`NAME\` eines von beiden. Was in \`[ ]\` steht, darf fehlen. Fehlt \`[PREIS …]\`, sind alle Preise gemeint.`,
    inline: "Zahlen und Angaben im Satz",
    lead: "Am Anfang eines Absatzes",
    block: "Bausteine",
    around: "Um einen Text herum",
    condition: "Nach „Nur wenn“ und „Für alle“",
    options: "Einstellungen",
    keyHeads: ["Name", "Bedeutung", "In der Datei"],
    wordHeads: ["Name", "Bedeutung", "In der Datei"],
    optionHeads: ["Einstellung", "Gibt es bei", "In der Datei"],
    required: "Muss angegeben sein.",
    dated: "Kann sich zu einem Datum ändern.",
    oneOf: "Zur Wahl",
    PRICE: "PREIS",
  },
};

const code = (text) => `\`${text}\``;
const table = (heads, rows) =>
  [heads, heads.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
/** A star or an angle bracket in a help text is no Markdown. */
const literal = (help) => help.replace(/`[^`]*`|[*<|]/g, (found) => (found.length > 1 ? found : `\\${found}`));

/** The keys below a shape, with dots where they nest. */
const keysUnder = ({ keys = {} }, path = "", labels = "") =>
  Object.entries(keys).flatMap(([name, key]) => [
    { name: path + name, label: labels + key.label, key },
    ...keysUnder(key.type, `${path}${name}.`, `${labels}${key.label}: `),
  ]);

function keyTable(shape, language) {
  const texts = TEXTS[language];
  const rows = keysUnder(shape).map(({ name, label, key }) => {
    // The places of a rounding are told in its help.
    const words = Object.entries(key.words ?? {}).filter(([word], _, all) => !/\d/.test(all[0][0]) && word !== "d");
    const unnamed = language === "de" || words.some(([word]) => !key.en.includes(word)) ? words : [];
    const choices = unnamed.map(([word, german]) => (language === "de" ? `${german} (${code(word)})` : code(word)));
    const notes = [choices.length > 0 && `${texts.oneOf}: ${choices.join(", ")}.`, key.required && texts.required];
    const help = [literal(key[language]), ...notes, key.type.isDated && texts.dated].filter(Boolean).join(" ");
    return language === "de" ? [label, help, code(name)] : [code(name), help];
  });
  return table(texts.keyHeads, rows);
}

function spelling({ name, parameters, stands, isHelper }, texts) {
  const shown = parameters.map((each) => {
    const kind = each.replace(/\W/, "").toUpperCase();
    return /[?*]$/.test(each) ? `[${texts[kind] ?? kind}${each.endsWith("*") ? " …" : ""}]` : (texts[kind] ?? kind);
  });
  const call = [name, ...shown, ...(/^(if|unless|each|with)$/.test(name) ? ["…"] : [])].join(" ");
  if (stands === "condition") return code(isHelper ? `(${call})` : call);
  return code(stands === "around" ? `{{#${call}}} … {{/${name}}}` : `{{${call}}}`);
}

function wordTable(stands, language) {
  const rows = WORDS.filter((word) => word.stands === stands).map((word) => {
    const [spelt, help] = [spelling(word, TEXTS[language]), literal(word[language])];
    return language === "de"
      ? [word.label, help, spelt]
      : [spelt, help, word.options.map(({ name }) => code(name)).join(", ")];
  });
  return table(TEXTS[language].wordHeads, rows);
}

function optionTable(language) {
  const rows = Object.entries(OPTION_HELP).map(([name, [de, en]]) => {
    const users = WORDS.filter(({ options }) => options.some((option) => option.name === name));
    const { kind } = users[0].options.find((option) => option.name === name);
    const values =
      kind === "flag" ? ["true", "false"] : typeof kind === "string" ? ['"…"'] : kind.map((word) => `"${word}"`);
    if (language === "en") return [code(name), values.map(code).join(", "), en];
    const german = Array.isArray(kind) ? `: ${kind.map((word) => OPTION_WORDS[word] ?? word).join(", ")}` : "";
    return [
      de + german,
      users.map(({ label }) => label).join(", "),
      `${code(`${name}=`)} ${values.map(code).join(", ")}`,
    ];
  });
  return table(TEXTS[language].optionHeads, rows);
}

export function reference(language) {
  const texts = TEXTS[language];
  const named = Object.entries(tariffFile.keys).filter(([, { type }]) => type.each?.keys);
  return `${[
    texts.opening,
    `## ${texts.tariff}`,
    keyTable(tariffFile, language),
    ...named.flatMap(([name, { type }]) => [`### ${texts[name] ?? code(name)}`, keyTable(type.each, language)]),
    `## ${texts.style}`,
    keyTable(styleFile, language),
    `## ${texts.template}`,
    ...["inline", "lead", "block", "around", "condition"].flatMap((each) => [
      `### ${texts[each]}`,
      wordTable(each, language),
    ]),
    `### ${texts.options}`,
    optionTable(language),
  ].join("\n\n")}\n`;
}
