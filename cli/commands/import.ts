import { resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { RoostError } from '../../core/contract/errors.ts';
import { FOLLOW_INTERVAL_MS } from '../../core/contract/import-options.ts';
import type { ImportOptions } from '../../core/contract/import-options.ts';
import { followSource } from '../../core/ingest/follow.ts';
import { importInto } from '../../core/ingest/import-files.ts';
import { previewFiles } from '../../core/ingest/preview.ts';
import { isWorkspaceFile } from '../../core/store/workspace.ts';
import { importOptionsFrom } from '../import-flags.ts';
import type { ImportFlags } from '../import-flags.ts';
import { describeCounts, describePreview, describeReport } from '../import-report.ts';
import { tidyOnInterrupt } from '../interrupt.ts';
import { printJson, printLines, showProgress, tell, tellWarnings } from '../output.ts';
import { sourcesIn } from './sources.ts';

export type ImportCommandOptions = ImportFlags & { json?: true; preview?: true; follow?: true };

export async function importCommand(
  workspace: string,
  files: string[],
  flags: ImportCommandOptions,
) {
  tidyOnInterrupt();
  const options = importOptionsFrom(flags);
  if (flags.preview) {
    await preview(workspace, files, options, flags.json);
    return;
  }
  const report = await importInto(workspace, files, showProgress, options);
  tellWarnings(report.warnings);
  await (flags.json ? printJson(report) : printLines(describeReport(report)));
  if (flags.follow) await follow(workspace, files);
}

async function preview(workspace: string, files: string[], options: ImportOptions, json?: true) {
  const found = await previewFiles(files, options, isWorkspaceFile(workspace) ? workspace : null);
  const previews = found.filter((one) => one !== null);
  tellWarnings(previews.flatMap(({ warnings }) => warnings));
  await (json ? printJson(previews) : printLines(previews.flatMap(describePreview)));
}

async function follow(workspace: string, files: string[]): Promise<never> {
  const sources = sourcesIn(workspace).reverse();
  const followed = files.map((file) => {
    const path = resolve(file);
    const source = sources.find((one) => one.path === path);
    if (source) return { id: source.id, path, file };
    const hint = 'Only a JSON Lines file that is not compressed can be followed.';
    throw new RoostError('usage', `${file} was imported, but cannot be followed.`, hint);
  });
  tell('Following. Press Ctrl-C to stop.');
  for (;;) {
    await pause(FOLLOW_INTERVAL_MS);
    for (const { id, path, file } of followed) {
      const report = await followSource(workspace, id, path, showProgress);
      if (!report) continue;
      tellWarnings(report.warnings);
      tell(`${file}: ${describeCounts(report)}`);
    }
  }
}
