export const INDEX_CSS = `
:root { --ink: #1c2329; --muted: #55606a; --line: #d5dbe0; --tint: #f3f6f8; --link: #14507d; --red: #a3231c; --amber: #7a4f00; --green: #116e3e; }
* { box-sizing: border-box; }
body { margin: 0; color: var(--ink); background: #fff; font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
main { max-width: 76rem; margin: 0 auto; padding: 2.5rem clamp(1rem, 4vw, 2.5rem) 4rem; }
h1 { margin: 0; font-size: 1.75rem; line-height: 1.2; }
h2 { margin: 0 0 0.75rem; font-size: 1.35rem; }
h3 { margin: 1.75rem 0 0.5rem; font-size: 1rem; }
section { margin-top: 2.5rem; padding-top: 1.5rem; border-top: 1px solid var(--line); }
a { color: var(--link); }
code { font: 0.875em ui-monospace, monospace; }
.lead { margin: 0.5rem 0 1.25rem; font-size: 1.1rem; }
.quiet { color: var(--muted); font-weight: 400; }
.badge { padding: 0.1em 0.6em; border: 1px solid; border-radius: 1em; color: var(--muted); font-size: 0.8rem; font-weight: 600; white-space: nowrap; vertical-align: 0.12em; }
.badge.failed, .error > strong { color: var(--red); }
.badge.changed, .warning > strong { color: var(--amber); }
.badge.new { color: var(--green); }
nav ul { display: flex; flex-wrap: wrap; gap: 0.5rem 1.75rem; margin: 0 0 1.5rem; padding: 0; list-style: none; }
table { border-collapse: collapse; }
th, td { padding: 0.35rem 1.5rem 0.35rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
th { color: var(--muted); font-size: 0.875rem; font-weight: 600; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.15rem 1.25rem; align-items: baseline; margin: 0.5rem 0; }
dt { color: var(--muted); }
dd { margin: 0; }
.findings, .approve { max-width: 54rem; }
.findings { margin: 1rem 0; padding: 0; list-style: none; }
.findings li { margin: 0.6rem 0; padding-left: 0.8rem; border-left: 3px solid var(--line); }
.findings .error { border-color: var(--red); }
.findings p { margin: 0; }
.approve { padding: 0.6rem 1.1rem; border-radius: 4px; background: var(--tint); }
.approve p, .approve ul { margin: 0.3rem 0; }
.approve ul { padding-left: 1.2rem; }
ins, del { padding: 0 0.15em; }
ins { background: #cdf5d6; }
del { background: #ffdeda; }
summary { padding: 0.4rem 0; font-weight: 600; cursor: pointer; }
details[open] { margin-bottom: 1.5rem; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 1.25rem; margin: 1.25rem 0; }
figure { min-width: 0; margin: 0; }
figcaption { margin-bottom: 0.3rem; font-size: 0.875rem; font-weight: 600; }
img { display: block; width: 100%; height: auto; border: 1px solid var(--line); }
.absent { margin: 0; padding: 2rem 1rem; border: 1px dashed var(--line); color: var(--muted); text-align: center; }
@media (max-width: 40rem) {
  .pair, dl { grid-template-columns: 1fr; }
  dd { margin-bottom: 0.35rem; }
}
`;
