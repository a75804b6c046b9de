/**
 * Draws the MathML of `math/mathml.ts` in the house font. Without a maths font on the reader's device, browsers let no
 * bracket, brace or root sign grow, so this does: it stretches brackets and paints the other two. Firefox draws
 * its own root sign, does not lower a subscript in such a font, and would let a numerator that wraps run into the
 * denominator; there such a fraction scrolls.
 */

const picture = (viewBox: string, path: string, color: string): string =>
  `url("data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns='http://www.w3.org/2000/svg' viewBox='${viewBox}' preserveAspectRatio='none'>` +
      `<path d='${path}' fill='none' stroke='${color}' stroke-width='1.1' vector-effect='non-scaling-stroke'/></svg>`,
  )}")`;

/** Two curls, the tip, and the two straight lines between them. */
function brace(side: "bottom" | "top", color: string): string {
  const [end, tip] = side === "bottom" ? [0, 8] : [8, 0];
  const line = picture("0 0 8 8", "M0 4H8", color);
  return [
    `${picture("0 0 8 8", `M.6 ${end}Q1 4 8 4`, color)} left ${side} / 8px 8px no-repeat`,
    `${picture("0 0 8 8", `M7.4 ${end}Q7 4 0 4`, color)} right ${side} / 8px 8px no-repeat`,
    `${picture("0 0 16 8", `M0 4Q7.4 4 8 ${tip}Q8.6 4 16 4`, color)} center ${side} / 16px 8px no-repeat`,
    `${line} left 7px ${side} 0 / calc(50% - 14px) 8px no-repeat`,
    `${line} right 7px ${side} 0 / calc(50% - 14px) 8px no-repeat`,
  ].join(", ");
}

export const formulaCss = (color: string): string => `
.formula { margin: .5em 0 1em; padding: .5em .2em .5em 1.5rem; overflow: auto hidden; container-type: inline-size; print-color-adjust: exact; }
.math { font-size: 1.06em; }
.math, math { font-family: var(--body-font); line-height: 1.2; math-style: normal; }
.math, .math .wrap { display: flex; flex-wrap: wrap; align-items: baseline; row-gap: .55em; }
.math .rest { flex: 1 1 12em; max-width: max-content; }
math .italic { font-style: italic; }
math .bold { font-weight: 600; }
math .relation { padding: 0 .35em; }
math .sum, math .product { padding: 0 .27em; }
math .separator, math .function { padding-right: .15em; }
math .large { font-size: 1.7em; padding: .08em; }
math .tall { padding: 0 .08em; transform: translateY(-.09em) scale(1.25, calc(1.2 + 1.25 * var(--levels))); }
mfrac { position: relative; top: -.08em; padding: 0 .08em; }
mfrac > * { padding: 0 .12em; math-style: normal; math-depth: inherit; }
mfrac > :first-child { padding-bottom: .08em; }
mfrac > :last-child { padding-top: .08em; }
.math mfrac > mtext > .wrap { width: max-content; max-width: calc(100cqw - 5em); justify-content: center; row-gap: .3em; }
msub, msup, msubsup { margin-right: -.1em; }
msub > :is(mtext, mi):first-child { margin-bottom: -.25em; }
:is(msub, msup, msubsup, munderover, munder) > :not(:first-child) mo { padding: 0; }
.math .brace { display: flex; flex: 1 1 10em; flex-direction: column; align-items: center; max-width: max-content; }
.brace > :first-child { min-width: 30px; padding-bottom: calc(8px + .2em); background: ${brace("bottom", color)}; }
.brace > :first-child > :only-child { margin-inline: auto; }
.brace > :last-child { padding-top: .25em; font-size: .8em; }
.math .brace.over { position: relative; margin-top: 1.2em; }
.brace.over > :last-child { position: absolute; top: -1.5em; }
.brace.over > :first-child { padding: calc(8px + .2em) 0 0; background: ${brace("top", color)}; }
math .overline > :first-child { padding-top: .12em; border-top: 1px solid; }
math .underline > :first-child { padding-bottom: .12em; border-bottom: 1px solid; }
math .overline > mo, math .underline > mo { color: transparent; font-size: 0; }
msqrt, mroot { display: inline-flex; flex-direction: row-reverse; }
:is(msqrt, mroot) > :first-child { align-self: baseline; padding: .28em .1em .05em .8em; background: ${picture("0 0 10 20", "M0 13L2 11.5L5.5 19.5L10 0", color)} left / .7em 100% no-repeat, linear-gradient(${color} 0 0) right top / calc(100% - .7em) 1px no-repeat; }
mroot > :last-child { margin-right: -.6em; font-size: .6em; }
@supports (-moz-appearance: none) {
  :is(msqrt, mroot) > :first-child { padding: 0; background: none; }
  mroot > :last-child { margin: 0; }
  msub > :last-child { transform: translateY(.25em); }
  .math mfrac > mtext > .wrap { max-width: none; }
}
ins.block, del.block { display: block; border-left: 3px solid; color: inherit; text-decoration: none; }
ins.block::before, del.block::before { display: block; padding: .3em 0 0 1.5rem; font-size: .85em; font-weight: 600; }
ins.block::before { content: "Neu"; }
del.block::before { content: "Gestrichen"; }
del.block .math { width: fit-content; background: linear-gradient(to top right, transparent calc(50% - 1px), var(--deleted), transparent calc(50% + 1px)); }
@media screen and (max-width: 40rem) {
  .formula { padding-left: 0; }
  .block > .formula, ins.block::before, del.block::before { padding-left: .75rem; }
  .math { font-size: 1em; }
}
@media (forced-colors: active) {
  .formula { forced-color-adjust: none; color: ${color}; background: #fff; }
}`;
