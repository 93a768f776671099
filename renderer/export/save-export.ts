import type { TableFormat } from '../../core/contract/export.ts';
import type { FileGrant } from '../../core/contract/workspace.ts';
import { saveAs } from '../engine/save.ts';
import { notices } from '../state/notices.svelte.ts';
import type { RowSource } from '../table/row-source.ts';
import type { Sort } from '../../core/contract/requests.ts';
import { pseudonyms } from './pseudonyms.svelte.ts';

export interface ExportChoice {
  label: string;
  run: () => unknown;
}

export interface Destination {
  target: FileGrant;
  pseudonymise: boolean;
}

/** Saves under the switch as it stands. A workspace may be named after an account. */
export function saveExport(name: string, write: (to: Destination) => Promise<unknown>) {
  const pseudonymise = pseudonyms.isOn;
  const prefix = pseudonymise ? 'Pseudonymised' : undefined;
  return saveAs(name, (target) => write({ target, pseudonymise }), prefix);
}

/** Asked for only once the user has chosen a file. */
export type RowsToSave = () => Pick<RowSource, 'export'> | Promise<Pick<RowSource, 'export'>>;

export function saveTable(name: string, format: TableFormat, rows: RowsToSave, sort: Sort = null) {
  return saveExport(`${name}.${format}`, async (to) => {
    const { notes } = await (await rows()).export(sort, { ...to, format });
    if (notes) notices.warn(notes.join(' '), 'Nothing was left out.');
  });
}

const LABELS: [TableFormat, string][] = [
  ['csv', 'CSV data'],
  ['xlsx', 'Excel workbook'],
  ['parquet', 'Parquet file'],
];

export function tableExports(name: string, rows: RowsToSave, sort: Sort = null): ExportChoice[] {
  return LABELS.map(([format, label]) => ({
    label,
    run: () => saveTable(name, format, rows, sort),
  }));
}
