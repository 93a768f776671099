import type { ImportCounts } from '../../core/contract/imports.ts';
import { countOf, formatCount } from '../../core/contract/words.ts';
import { importInto } from '../../core/ingest/import-files.ts';
import { tidyOnInterrupt } from '../interrupt.ts';
import { printJson, printLines, showProgress, tellWarnings } from '../output.ts';

export async function importCommand(workspace: string, files: string[], options: { json?: true }) {
  tidyOnInterrupt();
  const report = await importInto(workspace, files, showProgress);
  tellWarnings(report.warnings);
  if (options.json) {
    await printJson(report);
    return;
  }
  const lines = report.sources.flatMap((source) => [
    `${source.file} (${source.format}, ${source.encoding}): ${describe(source)}`,
    ...source.rejections.map(({ line, reason }) => `  line ${line}: ${reason}`),
  ]);
  await printLines(report.sources.length > 1 ? [...lines, `In all: ${describe(report)}`] : lines);
}

function describe({ records, added, duplicates, skipped, rejected }: ImportCounts): string {
  return (
    `${countOf(records, 'record')}, ${formatCount(added)} added, ${countOf(duplicates, 'duplicate')}, ` +
    `${formatCount(skipped)} skipped, ${formatCount(rejected)} rejected`
  );
}
