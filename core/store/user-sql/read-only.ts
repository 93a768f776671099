import type { Database } from 'better-sqlite3';
import { RoostError } from '../../contract/errors.ts';
import { tokensOf, unquoted } from './tokens.ts';

const OTHER_STATEMENTS = `alter analyze attach begin commit create delete detach drop end insert
  reindex release replace rollback savepoint update vacuum`.split(/\s+/);
/** Their argument names what to describe. That of any other pragma is a new setting. */
const DESCRIBING = `table_info table_xinfo table_list index_list index_info index_xinfo
  foreign_key_list foreign_key_check integrity_check quick_check`.split(/\s+/);
/** These act even without an argument. */
const ACTING = ['optimize', 'incremental_vacuum', 'wal_checkpoint', 'shrink_memory'];

export function refusal(what: string): RoostError {
  return new RoostError(
    'input',
    `SQL here is read-only, so ${what} is refused.`,
    'Write one SELECT statement. To keep its answer, export it.',
  );
}

/** Goes by the text alone, because SQLite carries out many pragmas while it prepares them. */
export function checkStatement(sql: string): void {
  const tokens = tokensOf(sql);
  while (tokens.at(-1) === ';') tokens.pop();
  while (tokens.at(0) === ';') tokens.shift();
  if (tokens.length === 0) {
    throw new RoostError('input', 'The query is empty.', 'Try SELECT * FROM posts LIMIT 10');
  }
  if (tokens.includes('\0')) {
    throw new RoostError('input', 'The query has a NUL character in it.', 'Take it out.');
  }
  const explaining = tokens[0] !== 'explain' ? 0 : tokens[1] === 'query' ? 3 : 1;
  const [verb, ...rest] = tokens.slice(explaining);
  if (OTHER_STATEMENTS.includes(verb)) throw refusal(verb.toUpperCase());
  if (tokens.includes(';')) {
    throw new RoostError(
      'input',
      'That is more than one statement.',
      'Run one at a time, or join them with UNION ALL or WITH.',
    );
  }
  if (verb !== 'pragma') return;
  const [name = '', ...argument] = (rest[1] === '.' ? rest.slice(2) : rest).map(unquoted);
  if (ACTING.includes(name)) throw refusal(`PRAGMA ${name}`);
  if (argument.length > 0 && !DESCRIBING.includes(name)) throw refusal(`setting PRAGMA ${name}`);
}

/** Of the pragmas that a SELECT can call as tables, only this one does more than report. */
export function disarm(db: Database): void {
  db.table('pragma_optimize', {
    columns: ['optimize'],
    parameters: ['arg', 'schema'],
    // eslint-disable-next-line require-yield -- the driver takes nothing but a generator
    *rows() {
      throw refusal('pragma_optimize');
    },
  });
}
