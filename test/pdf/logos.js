/** Small SVGs in the manner of the programs that save them. */
const svg = (content, more = "") =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 60 20" ${more}>${content}</svg>`;
/** Three squares side by side, each with its own attributes. */
const squares = (...all) => all.map((each, at) => `<rect x="${20 * at}" width="20" height="20" ${each}/>`).join("");
const stops = (from, to) => `<stop offset="0" ${from}/><stop offset="1" ${to}/>`;

export const DRAWN = {
  "style over class over attribute": svg(
    `<style>.a{fill:#e02060} .b{fill:teal!important}</style>${squares('class="a" style="fill:#00a040"', 'class="a" fill="blue"', 'class="b" style="fill:red"')}`,
  ),
  selectors: svg(
    `<style>/* Logo */ g > rect{fill:gold} g rect:first-child, #c{fill:navy} @media (prefers-color-scheme:dark){rect{fill:#fff!important}}</style><g>${squares("", "", 'id="c"')}</g>`,
  ),
  "colours as functions": svg(
    squares('fill="hsl(140, 100%, 31%)"', 'fill="rgb(200 30.5 60 / 50%)"', 'fill="hwb(200 10% 20%)"'),
  ),
  "colours as words": svg(
    squares('fill="DarkOrange"', 'fill="#0a48"', 'fill="currentcolor" stroke="null"'),
    'color="RebeccaPurple"',
  ),
  Illustrator: `<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE svg [<!ENTITY ns_ai "urn:example">]>${svg(
    `<style type="text/css"><![CDATA[\n\t.st0{fill:url(#SVGID_1_);}\n\t.st1{clip-path:url(#SVGID_3_);fill:#005CA9;}\n\t.st2{opacity:0.5;fill:#E30613;enable-background:new    ;}\n]]></style>
    <switch><foreignObject requiredExtensions="&ns_ai;" width="1" height="1"/><g i:extraneous="self">
    <linearGradient id="SVGID_1_" gradientUnits="userSpaceOnUse" x1="0" x2="20">${stops('style="stop-color:#FFED00"', 'style="stop-color:#009640"')}</linearGradient>
    <defs><circle id="SVGID_2_" cx="30" cy="10" r="9"/></defs><clipPath id="SVGID_3_"><use xlink:href="#SVGID_2_" style="overflow:visible;"/></clipPath>
    ${squares('class="st0"', 'class="st1"', 'class="st2"')}</g></switch>`,
    'xmlns:i="&ns_ai;" style="enable-background:new 0 0 60 20;" xml:space="preserve"',
  )}`,
  Inkscape: svg(
    `<defs><linearGradient id="a">${stops('style="stop-color:#0055d4;stop-opacity:1"', 'style="stop-color:#0055d4;stop-opacity:0"')}</linearGradient>
    <linearGradient id="b" xlink:href="#a" x1="20" x2="40" gradientUnits="userSpaceOnUse"/></defs>
    <g inkscape:label="Ebene 1" transform="translate(0,-1e-3)">${squares(
      'style="fill:#ff6600;stroke:none;paint-order:stroke fill markers;mix-blend-mode:normal;-inkscape-stroke:none"',
      'style="fill:url(#b);fill-opacity:1"',
      'style="fill:none;stroke:#008000;stroke-width:3;paint-order:markers fill stroke"',
    )}</g>`,
    'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"',
  ),
  Figma: svg(
    `<mask id="m" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="0" y="0" width="60" height="20"><rect width="50" height="20" rx="8" fill="#595959"/></mask>
    <g mask="url(#m)">${squares('fill="#0D99FF" style="fill:#0D99FF;fill:color(display-p3 0.3 0.6 0.9);fill-opacity:1;"', 'fill="black" fill-opacity="0.6"', 'fill="#F24822"')}</g>`,
    'fill="none"',
  ),
};

/** By what the message must name. */
export const REFUSED = {
  "filter: url(#f)": svg(`<filter id="f"><feGaussianBlur stdDeviation="2"/></filter>${squares('filter="url(#f)"')}`),
  "mix-blend-mode:multiply": svg(`<style>.a{mix-blend-mode:multiply}</style>${squares('class="a"')}`),
  "fill: var(--rot)": svg(squares('style="--rot:red;fill:var(--rot)"')),
  "transform: rotate(45deg)": svg(squares('style="transform:rotate(45deg)"')),
  "clip-path: circle(40%)": svg(squares('style="clip-path:circle(40%)"')),
  "paint-order: stroke": svg(squares('stroke="red" style="paint-order:stroke"')),
  "<foreignObject>": svg('<foreignObject width="9" height="9"/>'),
  "background:navy": svg("", 'style="background:navy"'),
  "@media": svg(`<style>@media (min-width:1px){rect{fill:red}}</style>${squares("")}`),
};
