/** A sheet's Document as Typst source: the same text, tables and formulas, in the same font, and tagged. */
const quoted = (text) => JSON.stringify(text);

export function typstSource({ title, subtitles, supplier, blocks }) {
  return `#set document(title: ${quoted(title)}, author: ${quoted(supplier)})
#set text(font: "Source Sans 3", size: 10pt, lang: "de", hyphenate: true)
#set page(paper: "a4", margin: (x: 21mm, y: 22mm), header: ${quoted(supplier)},
  footer: context [Seite #counter(page).display("1 von 1", both: true)])
#set table(stroke: (_, _) => (bottom: 0.4pt + gray), inset: 4pt)
#show table: set text(size: 9pt)
#title()

${subtitles.map(textOf).join("\n\n")}

${blocksOf(blocks)}
`;
}

const blocksOf = (blocks) => blocks.map(blockOf).join("\n\n");

function blockOf(block) {
  const number = block.number ? `#${quoted(`${block.number} `)};` : "";
  switch (block.kind) {
    case "heading":
      return `#heading(level: ${block.level})[${number}${textOf(block.text)}]`;
    case "paragraph":
      return number + textOf(block.text);
    case "list":
      return `#list(${block.items.map((item) => `[${blocksOf(item)}]`).join()})`;
    case "table":
      return tableOf(block);
    case "formula":
      return `#math.equation(block: true, alt: ${quoted(block.spoken)}, $${mathOf(block.tex)}$.body)`;
    case "box":
      return `#block(fill: luma(240), inset: 8pt, width: 100%)[${blocksOf(block.blocks)}]`;
    default:
      throw new Error(`No ${block.kind} in Typst yet.`);
  }
}

function tableOf({ columns, head, rows }) {
  const cellsOf = (cells) =>
    cells.map(({ text, span = 1 }) => `${span > 1 ? `table.cell(colspan: ${span})` : ""}[${textOf(text)}]`);
  const parts = [
    `columns: (${columns.map(({ width }) => (width === "grow" ? "1fr" : "auto")).join()},)`,
    `align: (${columns.map(({ align }) => (align === "decimal" ? "right" : align)).join()},)`,
    ...(head.length > 0 ? [`table.header(${cellsOf(head).join()})`] : []),
    ...rows.flatMap(({ cells }) => cellsOf(cells)),
  ];
  return `#table(${parts.join()})`;
}

function textOf(runs) {
  return runs
    .map(({ text, bold, italic, script, small, link }) => {
      const styles = [
        bold && "strong(",
        italic && "emph(",
        script && `${script}(`,
        small && "text(size: 0.87em, ",
        link?.startsWith("http") && `link(${quoted(link)}, `,
      ].filter(Boolean);
      return `#${styles.join("")}${quoted(text)}${")".repeat(styles.length)};`;
    })
    .join("");
}

const SIGNS = { "\\cdot": "dot", "\\ldots": "dots", "\\,": "thin", "\\left": "", "\\right": "" };

/** Knows the TeX that price formulas come to. Typst lets brackets grow by itself. */
function mathOf(tex) {
  const tokens = tex.replaceAll("{,}", ",").match(/\\text\{[^}]*\}|\\[a-z]+|\\,|\d[\d.,]*|\S/g);
  const next = () => {
    const token = tokens.shift();
    if (token === "{") return untilEnd();
    if (token === "_") return `_(${next()})`;
    if (token === "\\frac") return `frac(${next()}, ${next()})`;
    if (token === "\\underbrace") return `underbrace(${next()}, ${tokens.shift() && next()})`;
    if (token.startsWith("\\text{")) return quoted(token.slice("\\text{".length, -1));
    if (/^\d/.test(token)) return quoted(token);
    if (token.startsWith("\\") && !(token in SIGNS)) throw new Error(`No ${token} in Typst yet.`);
    return SIGNS[token] ?? token;
  };
  const untilEnd = () => {
    const parts = [];
    while (tokens.length > 0 && tokens[0] !== "}") parts.push(next());
    tokens.shift();
    return parts.join(" ").replaceAll(" _(", "_(");
  };
  return untilEnd();
}
