import { Markup } from './markup.ts';

/** The window's colours. Paper always gets the light ones. */
const LIGHT = `
  --surface: #fff; --sunken: #f7f7f9; --line: #e4e5ea; --ink: #1b1c22; --soft: #5b5e6b;
  --accent: #4c55d6; --caution: #fdf6e4; --c0: #0072b2; --c1: #e69f00; --c2: #009e73;
  --c3: #cc79a7; --c4: #d55e00; --c5: #56b4e9; --c6: #6f4e9c; --c7: #9c9a1c;`;
const DARK = `
  --surface: #111214; --sunken: #1e1f25; --line: #292b32; --ink: #ececf1; --soft: #a0a3b1;
  --accent: #949bff; --caution: #2a2312; --c0: #3d9be0; --c1: #f0ab1e; --c2: #1fbf90;
  --c3: #e08fbc; --c4: #f07626; --c5: #9bdcff; --c6: #a583dc; --c7: #e3da4e;`;
const SERIES = Array.from({ length: 8 }, (_, at) => `.c${at} { color: var(--c${at}); }`).join('\n');

export const STYLE = new Markup(`
:root { ${LIGHT} }
@media screen and (prefers-color-scheme: dark) { :root { color-scheme: dark; ${DARK} } }
body { max-width: 864px; margin: 48px auto; padding: 0 24px; background: var(--surface);
  color: var(--ink); font: 14px/1.55 Inter, system-ui, sans-serif; }
h1, h2, h3, h4, p, dl, dd, ul, ol, figure { margin: 0; }
h1, p, li { overflow-wrap: anywhere; }
h1 { font-size: 28px; letter-spacing: -0.01em; }
h2 { font-size: 21px; }
h3 { margin: 28px 0 8px; font-size: 15px; }
h4, figcaption { font-size: 13px; font-weight: 600; }
h4 span { margin-left: 6px; color: var(--soft); font-weight: 400; }
a { color: var(--accent); text-decoration: none; }
nav { margin-top: 16px; }
section { margin-top: 40px; padding-top: 32px; border-top: 1px solid var(--line); }
.soft { color: var(--soft); font-size: 12px; }
.methods { white-space: pre-wrap; }
.finding { margin: 12px 0; font-size: 17px; }
dl { display: flex; flex-wrap: wrap; gap: 8px 28px; margin: 16px 0; }
dd { font-size: 17px; font-weight: 500; font-variant-numeric: tabular-nums; }
.warning { margin: 8px 0; padding: 8px 12px; border-radius: 8px; background: var(--caution); }
.charts { display: flex; flex-wrap: wrap; gap: 24px 2.6%; margin-top: 24px; }
figure { width: 48.6%; }
figure.whole { width: 100%; }
svg { display: block; margin-top: 6px; overflow: visible; font-size: 11px; }
text { fill: var(--soft); }
.count text { fill: var(--ink); }
rect { fill: currentColor; }
path { fill: none; stroke: currentColor; stroke-linecap: round; stroke-linejoin: round; }
.rule { color: var(--line); }
.line { stroke-width: 1.75; }
.dots { stroke-width: 4.5; opacity: 0.6; }
${SERIES}
.legend { display: flex; flex-wrap: wrap; gap: 0 14px; padding: 0; color: var(--soft);
  font-size: 12px; list-style: none; }
.legend i { display: inline-block; margin-right: 5px; border: 4px solid; border-radius: 50%; }
.table { margin-bottom: 20px; overflow-x: auto; vertical-align: top; }
.narrow { display: inline-block; min-width: 45%; max-width: 100%; margin-right: 4%; }
table { width: 100%; margin: 4px 0; border-collapse: collapse; font-size: 12px; }
th, td { padding: 3px 8px; border-bottom: 1px solid var(--line); text-align: left;
  vertical-align: top; }
th { background: var(--sunken); color: var(--soft); font-weight: 500; }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.word { white-space: nowrap; }
.prose { min-width: 16em; overflow-wrap: anywhere; }
.checksum { font-family: ui-monospace, monospace; }
@media screen and (max-width: 640px) { figure { width: 100%; } }
@page { margin: 16mm; }
@media print {
  body { max-width: none; margin: 0; padding: 0; font-size: 10pt; }
  section + section.result { break-before: page; margin: 0; padding: 0; border: 0; }
  h2, h3, h4 { break-after: avoid; }
  figure, .table, .warning { break-inside: avoid; }
  .warning { border: 1px solid var(--line); }
  .table { overflow: visible; }
  tr { break-inside: avoid; }
  table { font-size: 7.5pt; }
  th, td { padding: 2px 4px; }
  .word { min-width: 7em; white-space: normal; overflow-wrap: anywhere; }
}
`);
