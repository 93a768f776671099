import type { Database } from 'better-sqlite3';
import type { QueryTable } from '../../contract/requests/sql.ts';
import { quoteName } from '../../contract/sql-text.ts';
import { exposeResults, listResults } from '../result-views.ts';
import type { WholeFiles } from '../result-views.ts';
import { mentionsIn } from './tokens.ts';

/** A result file whose run the history lacks, as when the workspace cannot be written. */
export interface LooseResult {
  analysis: string;
  file: string;
  tables: { name: string; columns: string[] }[];
}

/** What an engine has of results, besides the history. */
export interface HeldResults {
  files: WholeFiles;
  /** At most one for each analysis, and later than any that the history has of it. */
  loose: LooseResult[];
}

export const NONE_HELD: HeldResults = { files: {}, loose: [] };

export function resultTables(db: Database, { files, loose }: HeldResults): QueryTable[] {
  const stored = listResults(db, files).filter(
    ({ run }) => !loose.some(({ analysis }) => analysis === run.analysis),
  );
  const all = [...stored, ...looseViews(db, loose)];
  return all.map(({ name, columns }) => ({ name, columns, kind: 'result' }));
}

/** Gives the connection the result tables that the query names. */
export function attachResults(db: Database, sql: string, { files, loose }: HeldResults): void {
  exposeResults(db, sql, files);
  const isWanted = mentionsIn(sql);
  const attached = new Set<string>();
  for (const { name, table, analysis, file } of looseViews(db, loose)) {
    if (!isWanted(name)) continue;
    if (!attached.has(file)) db.prepare('ATTACH ? AS ?').run(file, analysis);
    attached.add(file);
    db.exec(`DROP TABLE IF EXISTS temp.${quoteName(name)};
      CREATE TEMP VIEW ${quoteName(name)} AS
      SELECT * FROM ${quoteName(analysis)}.${quoteName(table)}`);
  }
}

/** An imported table keeps its name. */
function looseViews(db: Database, loose: LooseResult[]) {
  const taken = db.prepare('SELECT 1 FROM sqlite_schema WHERE name = ? COLLATE NOCASE');
  return loose
    .flatMap(({ analysis, file, tables }) =>
      tables.map(({ name: table, columns }) => {
        return { name: `${analysis}_${table}`, columns, table, analysis, file };
      }),
    )
    .filter(({ name }) => !taken.get(name));
}
