import { PSEUDONYM_WARNING } from '../../contract/export.ts';
import {
  capitalised,
  metricText,
  metricWords,
  tellingMetrics,
} from '../../contract/history/naming.ts';
import { isWhole } from '../../contract/history/stored-run.ts';
import { countOf, listOf } from '../../contract/words.ts';
import { writeUpOf } from './analyses/index.ts';
import { inline, markup, verbatim } from './markup.ts';
import type { Markup } from './markup.ts';
import { dayText, INPUT_NAMES, methodsOf, paragraph } from './methods.ts';
import type { ReportedRun } from './reported-run.ts';
import { STYLE } from './style.ts';
import { tableHead } from './tables.ts';

export interface Heading {
  title: string;
  isPseudonymised: boolean;
  madeAt: string;
}

type Run = ReportedRun['run'];

/** A second guard: whatever the page held, a browser would run nothing and fetch nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
const MOST_FIGURES = 12;

/** The whole file. Results are taken one at a time, since each may hold large tables. */
export function reportPage(heading: Heading, results: Iterable<ReportedRun>): string {
  const parts = Array.from(results, (result) => ({
    run: result.run,
    link: markup`<li><a href="#run-${result.run.id}">${writeUpOf(result.run.analysis).title}</a>
<span class="soft">${inline(result.selection, 80)}</span></li>`,
    section: sectionOf(result),
  }));
  const note = `Ids, handles and names are replaced with pseudonyms. ${PSEUDONYM_WARNING}`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${inline(heading.title)}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>${inline(heading.title)}</h1>
<p class="soft">${countOf(parts.length, 'result')}, gathered with Roost on ${dayText(heading.madeAt)}</p>
${heading.isPseudonymised && markup`<p class="warning">${note}</p>`}
${parts.length > 1 && markup`<nav aria-label="Contents"><ol>${parts.map(({ link }) => link)}</ol></nav>`}
</header>
${parts.map(({ section }) => section)}
${inputList(parts.map(({ run }) => run))}
</body>
</html>
`.source;
}

function sectionOf(result: ReportedRun): Markup {
  const { id, analysis, params, warnings, tables } = result.run;
  const writeUp = writeUpOf(analysis);
  const idle = writeUp.idleTables?.(result) ?? [];
  const filled = tables.filter(({ name, rows }) => rows > 0 && !idle.includes(name));
  const partial = tables.filter((table) => !isWhole(table)).map(({ name }) => name);
  const gap = `No chart is drawn from ${listOf(partial)}, of which the history holds only part.`;
  return markup`<section class="result" id="run-${id}" aria-label="Run ${id}">
<h2>${writeUp.title}</h2>
<p class="soft">Run ${id} · ${analysis} · Selection: ${inline(result.selection, 300)}</p>
<p class="finding">${paragraph(writeUp.finding(result, params))}</p>
<dl>${figuresOf(result.run)}</dl>
${warnings.map(({ message }) => markup`<p class="warning"><b>Warning.</b> ${message}</p>`)}
<div class="charts">${writeUp.charts(result, params)}</div>
${partial.length > 0 && markup`<p class="soft">${gap}</p>`}
<h3>Methods</h3>
<p class="methods">${methodsOf(result)}</p>
${filled.length > 0 && markup`<h3>Tables</h3>`}
${filled.map((table) => tableHead(result, table, writeUp.leading?.[table.name]))}
</section>
`;
}

function figuresOf({ analysis, metrics }: Run): Markup[] {
  return tellingMetrics(analysis, metrics)
    .slice(0, MOST_FIGURES)
    .map((name) => {
      const [label, value] = [capitalised(metricWords(name)), metricText(metrics[name])];
      return markup`<div><dt class="soft">${label}</dt><dd>${value}</dd></div>`;
    });
}

/** Everything that was read, once each, with its whole checksum. */
function inputList(runs: Run[]): Markup {
  const readers = new Map<string, number[]>();
  for (const { id, inputs } of runs) {
    for (const { kind, name, checksum } of inputs) {
      const key = JSON.stringify([capitalised(INPUT_NAMES[kind]), name, checksum ?? 'none']);
      readers.set(key, [...new Set([...(readers.get(key) ?? []), id])]);
    }
  }
  const rows = [...readers].map(([key, ids]) => {
    const [kind, name, checksum] = JSON.parse(key) as string[];
    return markup`<tr><td>${kind}</td><td>${verbatim(name)}</td>
<td class="checksum">${checksum}</td><td>${ids.join(', ')}</td></tr>`;
  });
  return markup`<section aria-label="Inputs"><h2>Inputs</h2><div class="table"><table>
<thead><tr><th>Kind</th><th>Name</th><th>Checksum (SHA-256 for a file)</th><th>Runs</th></tr></thead>
<tbody>${rows}</tbody></table></div></section>`;
}
