/** The page's look on screens of every width and on paper. The house style comes in through the variables at the top. */
import type { HouseStyle } from "../sheet/house-style.ts";
import { formulaCss } from "./formula-css.ts";

export function pageCss({ colors, fontSizePt, justify, marginsMm, tables }: HouseStyle): string {
  const { top, right, bottom, left } = marginsMm;
  const houseStyle = `
:root {
  --accent: ${colors.accent}; --tint: ${colors.tint}; --text: ${colors.text}; --muted: ${colors.muted};
  --rule: ${colors.muted}40; --inserted: #0b5c2e; --deleted: #a01919;
  --align: ${justify ? "justify" : "start"}; --print-size: ${fontSizePt}pt;
}
@page { size: A4; margin: ${top}mm ${right}mm ${bottom + PRINT_FOOT_MM}mm ${left}mm; }`;
  const parts = [houseStyle, FRAME, PROSE, TABLES, tables === "filled" ? FILLED_HEADS : "", CHARTS, CONTROLS];
  return [...parts, formulaCss(colors.text), PHONE, PRINT].join("");
}

/** A browser prints its own foot line there. */
const PRINT_FOOT_MM = 6;

const FRAME = `
*, ::before, ::after { box-sizing: border-box; }
[hidden] { display: none !important; }
html { color: var(--text); background: #fff; font: 106.25%/1.5 var(--body-font); text-size-adjust: 100%; }
body { margin: 0; border-top: .35rem solid var(--accent); overflow-wrap: break-word; }
header, main, footer { max-width: 54rem; margin: 0 auto; padding: 0 2rem; }
header { display: flex; flex-wrap: wrap; gap: 1rem 2rem; justify-content: space-between; align-items: flex-start; padding-top: 2rem; }
header.logo-left { flex-direction: row-reverse; text-align: right; }
header p { min-width: 0; margin: 0; color: var(--muted); font-size: .9rem; line-height: 1.35; }
header strong { color: var(--accent); font-size: 1rem; }
header img { max-width: 45%; }
nav { display: none; }
@media screen and (min-width: 84rem) {
  nav { display: block; position: fixed; top: 7.5rem; right: calc(50% + 27rem); width: 12rem; max-height: calc(100vh - 9rem); overflow-y: auto; font-size: .85rem; line-height: 1.3; }
  nav p { margin: 0 0 .5rem; color: var(--muted); font-weight: 600; }
  nav ol { margin: 0; padding: 0; list-style: none; }
  nav a { display: flex; gap: .5em; padding: .35rem 0 .35rem .75rem; border-left: 2px solid var(--rule); color: var(--muted); text-decoration: none; outline-offset: -2px; }
  nav a > span:last-child { min-width: 0; }
  nav a:hover { border-color: var(--accent); color: var(--accent); }
}
.title { margin: 2.5rem 0 2rem; }
.title p { margin: .15rem 0; color: var(--muted); font-size: 1.15rem; }
.draft { margin: 1.5rem 0 0; padding: .6rem 1rem; border: 1px solid #c98a00; border-left-width: .35rem; color: #523800; background: #fff6dd; }
.recipient { margin: 2.5rem 0 1.5rem; }
.date { text-align: right; }
.letter .title { margin: 1rem 0 1.5rem; }
.letter h1 { font-size: 1.3rem; }
.letter .title p { font-size: 1rem; }
.footnotes { margin-top: 2.5rem; font-size: .85rem; }
.footnotes::before { content: ""; display: block; width: 8rem; border-top: 1px solid var(--muted); }
.footnotes ol { padding: 0; list-style: none; }
.footnotes li { display: grid; grid-template-columns: minmax(1.5em, auto) minmax(0, 1fr); }
.footnotes li:target { background: var(--tint); }
.back { margin-left: .3em; }
footer { margin-top: 3rem; padding-bottom: 3rem; color: var(--muted); font-size: .8rem; }
footer > div { display: flex; flex-wrap: wrap; gap: .75rem 2rem; justify-content: space-between; padding: 1rem 0 .75rem; border-top: 1px solid var(--rule); }
footer p { min-width: 0; margin: 0; }`;

const PROSE = `
h1, h2, h3, h4, h5, h6 { margin: 1.75em 0 .5em; color: var(--accent); font: 600 1rem/1.25 var(--heading-font); }
h1 { margin: 0 0 .4rem; font-size: 2.3rem; line-height: 1.12; }
h2 { margin-top: 2em; font-size: 1.4rem; }
h3 { font-size: 1.12rem; }
h4, h5, h6 { color: inherit; }
h2 + h3 { margin-top: .9em; }
[id] { scroll-margin-top: 1.5rem; }
p, ul, ol { margin: .7em 0; }
main > p, .indented > p { text-align: var(--align); hyphens: auto; hyphenate-limit-chars: 10 4 4; }
ul, ol { padding-left: 1.5em; }
li > p, li > ul, li > ol { margin: .25em 0; }
li::marker { color: var(--accent); }
strong { font-weight: 600; }
sub, sup { font-size: .72em; line-height: 0; }
a { color: var(--accent); text-decoration-thickness: 1px; text-underline-offset: .15em; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.mark a { padding-left: .12em; color: inherit; text-decoration: none; }
[data-figure] { white-space: nowrap; }
ins { color: var(--inserted); background: #e6f5ea; }
del { color: var(--deleted); background: #fdecec; }
ins.block { border-color: var(--inserted) !important; }
del.block { border-color: var(--deleted) !important; }
.numbered, .indented { display: grid; grid-template-columns: minmax(2.2rem, auto) minmax(0, 1fr); }
.number { padding-right: .5em; }
.indented { margin: .7em 0; }
.indented::before { content: attr(data-number); padding-right: .5em; font-weight: 600; visibility: hidden; }
.indented:has(> .caption) { margin-top: 1.4em; }
div.indented > * { margin-block: 0; }
p > .number { color: var(--accent); font-weight: 600; }
.caption { margin: 1.4em 0 .3em; font-weight: 600; }
small { color: var(--muted); font-size: .87em; font-weight: 400; }
.remark { color: var(--muted); font-size: .87rem; }
.box { margin: 1.5rem 0; padding: 1rem 1.25rem; border-radius: .4rem; background: var(--tint); }
.box > :first-child, .widget > :first-child { margin-top: 0; }
.box > :last-child, .widget > :last-child { margin-bottom: 0; }`;

const TABLES = `
.table { margin: .75rem 0 1rem; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: .94rem; line-height: 1.35; }
table.compact { width: auto; }
th, td { padding: .5rem .65rem; border-bottom: 1px solid var(--rule); font-weight: 400; text-align: left; vertical-align: baseline; }
thead :is(th, td) { border-bottom: 2px solid var(--accent); color: var(--accent); font-size: .87rem; font-weight: 600; vertical-align: bottom; }
thead th.over { padding-bottom: 0; border-bottom: 0; }
.over::after { content: ""; display: block; margin-top: .35rem; border-bottom: 1px solid; }
.fit { width: 1%; }
tbody .fit { white-space: nowrap; }
.grow { hyphens: auto; hyphenate-limit-chars: 10 4 4; }
.center { text-align: center; }
.right, .decimal { text-align: right; }
[data-pad]::after { content: attr(data-pad); visibility: hidden; white-space: pre; }
tbody .decimal .mark { display: inline-block; width: 0; }
.highlight { background: var(--tint); font-weight: 600; }
.legend :is(th, td) { padding: .2rem .65rem .2rem 0; border: 0; }
.group > *, .total > * { font-weight: 600; }
.group > * { padding-top: .75rem; }
.member > :first-child { padding-left: 1.6rem; }
.total > * { border-top: 2px solid var(--rule); }`;

/** White on the accent, or black where that is too light. */
const FILLED_HEADS = `
thead :is(th, td), thead .highlight { color: #fff; background: var(--accent); }
@supports (color: oklch(from red l 0 0)) {
  thead :is(th, td), thead .highlight { color: oklch(from var(--accent) clamp(0, (.67 - l) * 1000, 1) 0 0); }
}
thead a { color: inherit; }`;

const CHARTS = `
.chart { margin: 1rem 0 1.5rem; overflow-x: auto; font-size: .9rem; line-height: 1.25; }
.chart ul { margin: 0; padding: 0; list-style: none; }
.chart .plot { position: relative; }
.chart .plot::before, .chart .plot::after { content: ""; position: absolute; }
.chart .value { position: absolute; font-weight: 600; white-space: nowrap; }
.bars li { display: grid; grid-template-columns: minmax(0, 2fr) 3fr; column-gap: 1rem; align-items: center; }
.bars .plot { align-self: stretch; min-height: 2rem; margin-right: 7.5em; }
.bars .plot::before { top: calc(50% - .55rem); left: var(--from); width: var(--length); height: 1.1rem; background: var(--accent); }
.bars .negative .plot::before { background: var(--muted); }
.bars .plot::after { inset: 0 auto 0 var(--zero); border-left: 1px solid var(--muted); }
.bars .value { top: calc(50% - .625em); left: 100%; width: 7.5em; text-align: right; }
.steps { direction: rtl; } /* If it must scroll, it starts at the latest value. */
.steps ul { display: flex; min-width: min-content; direction: ltr; }
.steps li { display: flex; flex: 1 0 0; min-width: 3.7em; flex-direction: column-reverse; justify-content: flex-end; text-align: center; }
.steps .plot { height: 9rem; margin-top: 1.75em; background: linear-gradient(var(--muted) 0 0) left 0 bottom var(--zero) / 100% 1px no-repeat; }
.steps .plot::before { inset: calc(100% - var(--at)) 0 calc(var(--zero) + 1px); border-top: 2px solid var(--accent); background: var(--tint); }
.steps li + li .plot::after { bottom: calc(var(--from) - 2px); left: -1px; height: calc(var(--length) + 2px); border-left: 2px solid var(--accent); }
.steps .value { inset: auto 0 calc(var(--at) + .2em); }
.steps .label { padding: .35em .2em 0; color: var(--muted); font-size: .8rem; }`;

const CONTROLS = `
.widget { margin: 2rem 0; padding: 1.25rem 1.5rem; border: 1px solid var(--rule); border-radius: .4rem; }
.fields { display: flex; flex-wrap: wrap; gap: .75rem 1.25rem; margin: 1rem 0; }
.fields > * { flex: 1 1 11rem; margin: 0; }
label { display: block; font-size: .9rem; font-weight: 600; }
input, select { display: block; width: 100%; margin-top: .25rem; min-height: 2.6rem; max-width: 100%; padding: .35rem .7rem; border: 1px solid var(--muted); border-radius: .3rem; color: inherit; background: #fff; font: 400 1rem var(--body-font); accent-color: var(--accent); }
[aria-invalid="true"] { border: 2px solid var(--deleted); }`;

const PHONE = `
@media screen and (max-width: 40rem) {
  html { font-size: 100%; }
  header, main, footer { padding-inline: 1rem; }
  header { padding-top: 1.25rem; column-gap: 1rem; flex-wrap: nowrap; }
  header img { max-width: 33%; }
  header p { font-size: .85rem; }
  .title { margin: 1.75rem 0 1.5rem; }
  .title p { font-size: 1.05rem; }
  h1 { font-size: 1.75rem; hyphens: auto; hyphenate-limit-chars: 14 4 4; }
  h2 { font-size: 1.25rem; }
  main > p, .indented > p { text-align: start; }
  .numbered, .indented { grid-template-columns: auto minmax(0, 1fr); }
  .indented:has(.table, .formula)::before { content: ""; padding: 0; }
  .box, .widget { padding: 1rem; }
  table { font-size: .9rem; }
  th, td { padding-inline: .4rem; }
  .grow { min-width: 6em; }
  tbody .fit { white-space: normal; }
  .member > :first-child { padding-left: 1rem; }
  .stacked, .stacked tbody { display: block; width: 100% !important; }
  .stacked { position: relative; border-top: 2px solid var(--accent); }
  .stacked thead:not(:focus-within) { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  .stacked tbody tr { display: block; padding: .55rem 0; border-bottom: 1px solid var(--rule); }
  .stacked tbody tr > * { display: block; width: auto; padding: .1rem .4rem !important; border: 0; text-align: left; }
  .stacked tbody tr > :first-child { font-size: 1rem; font-weight: 600; }
  .stacked tbody tr.member { padding-left: .7rem; }
  .stacked tbody tr.group { color: var(--accent); }
  .stacked tbody tr > [data-label] { display: grid; grid-template-columns: 6.5rem minmax(0, 1fr); column-gap: .75rem; }
  .stacked:has(.over) tbody tr > [data-label] { grid-template-columns: minmax(0, 1fr) auto; }
  .stacked [data-label]::before { content: attr(data-label); content: attr(data-label) / ""; color: var(--muted); font-weight: 400; hyphens: auto; }
  .stacked tbody tr > :empty, .stacked [data-pad]::after { display: none; }
  .stacked tbody .decimal .mark { width: auto; }
  .bars li { grid-template-columns: 100%; margin-bottom: .4rem; }
  .bars .plot { min-height: 1.5rem; }
  /* Side by side, no more than five dates would fit. */
  .steps ul { display: block; min-width: 0; }
  .steps li { display: grid; grid-template-columns: 5.5em 1fr; align-items: center; text-align: left; }
  .steps .label { padding: 0; font-size: inherit; }
  .steps .plot { height: 1.6rem; margin: 0 4.5em 0 0; background: none; }
  .steps .plot::before { inset: .25rem calc(100% - max(var(--at), var(--zero))) .25rem min(var(--at), var(--zero)); border: 0; background: var(--accent); }
  .steps li + li .plot::after { content: none; }
  .steps .value { inset: .2rem auto auto 100%; width: 4.5em; text-align: right; }
}`;

const PRINT = `
@media print {
  html { font-size: var(--print-size); line-height: 1.35; print-color-adjust: exact; }
  body { border: 0; }
  header, main, footer { max-width: none; padding: 0; }
  .widget, .back { display: none; }
  .table, .formula, .chart { overflow: visible; }
  h1, h2, h3, h4, h5, h6, .caption, .group { break-after: avoid; }
  tr, .formula, .chart, .box, footer { break-inside: avoid; }
  .page-break { break-before: page; }
}`;
