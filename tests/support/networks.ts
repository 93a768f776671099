import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { isDirected } from '../../core/contract/analyses/network.ts';
import { rowsOf } from '../../core/contract/table.ts';
import { importFiles } from '../../core/ingest/import-files.ts';
import { readNetworkView } from '../../core/store/queries/network-view.ts';
import { writeResultFile } from '../../core/store/result-file.ts';
import { createWorkspace } from '../../core/store/workspace.ts';
import { scratchFile, scratchFolder } from './tweets.ts';

/** Imports a file for each name, as `scratchFile` writes it, into a temporary workspace. */
export async function workspaceOf(files) {
  const db = createWorkspace('');
  onTestFinished(() => void db.close());
  const paths = Object.entries(files).map(([name, content]) => scratchFile(content, name));
  await importFiles(db, paths, () => {});
  return db;
}

/** Each row is written as "source,target,weight", with spaces between the rows. */
export const edgeList = (rows) => `source,target,weight\n${rows.replaceAll(' ', '\n')}\n`;

/** A result of the network analysis, as the window gets it. */
export async function viewOf({ tables, params }) {
  const file = join(scratchFolder(), 'result.sqlite');
  await writeResultFile(file, tables);
  return readNetworkView(file, isDirected(params));
}

/** The rows of a table, with only the columns named. */
export function cells(table, ...names) {
  return [...rowsOf(names.map((name) => table.find((column) => column.name === name)))];
}
