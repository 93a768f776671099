// An account known only by handle has the id `@handle`. Where the workspace shows that handle with
// one real id, the first is an alias of the second, which then stands in its place. Aliases are
// worked out afresh at each change, so the order of the files cannot matter.
import type { Database } from 'better-sqlite3';
import { MergedTable } from './merged-table.ts';
import type { Entities, Sighting } from './sighting.ts';
import { mergeUsers } from './user-row.ts';
import type { UserRow } from './user-row.ts';
import { withdraw } from './withdraw.ts';

const ACCOUNT_COLUMNS = ['author_id', 'roost_retweeted_user_id', 'reply_to_user_id'];

/** Profiles of aliases are lent to their real ids as if by a source of this number. */
const LENDER = 0;
/** With more handles than this to find, it is quicker to look up all than to list those. */
const MOST_WANTED = 100_000;
const USERS_A_STEP = 5000;

const isByHandle = (id: string | null | undefined) => id?.[0] === '@';

/** What the record gave for each of `ACCOUNT_COLUMNS`, where that was only a handle. */
export function handleIdsOf({ author, retweetedUserId, replyToUserId }: Sighting): string | null {
  const ids = [author?.id, retweetedUserId, replyToUserId];
  return ids.some(isByHandle)
    ? JSON.stringify(ids.map((id) => (isByHandle(id) ? id : null)))
    : null;
}

/** The `mentions` view finds an id for each that has none. */
export function storedMention({ userId, handle }: Entities['mentions'][number]) {
  return isByHandle(userId) ? [null, handle ?? userId?.slice(1)] : [userId, handle];
}

export function forgetAliases(db: Database): void {
  if (db.prepare('DELETE FROM roost_aliases').run().changes === 0) return;
  withdraw(db, { table: 'roost_users', merge: mergeUsers, sources: [LENDER] });
}

export function resolveAliases(db: Database): void {
  db.exec('CREATE TEMP TABLE roost_wanted (handle_id TEXT)');
  const { changes: wanted } = db
    .prepare(
      `INSERT INTO roost_wanted
       SELECT id FROM roost_users WHERE id GLOB '@*'
       UNION ALL SELECT value FROM roost_posts, json_each(roost_handle_ids)
         WHERE roost_handle_ids IS NOT NULL AND value IS NOT NULL
       UNION ALL SELECT '@' || lower(value ->> 1) FROM roost_posts, json_each(roost_mention_list)
         WHERE instr(roost_mention_list, '[null,"') AND value ->> 0 IS NULL
       LIMIT ${MOST_WANTED}`,
    )
    .run();
  if (wanted > 0) {
    findAliases(db, wanted < MOST_WANTED ? 'handle_id IN roost_wanted' : 'handle IS NOT NULL');
    replaceIds(db);
    lendProfiles(db);
  }
  db.exec('DROP TABLE roost_wanted');
}

/** A handle that has had several owners is left alone. */
function findAliases(db: Database, isWanted: string): void {
  db.exec(`
    INSERT INTO roost_aliases
    SELECT '@' || lower(handle) AS handle_id, min(id) FROM (
      SELECT id, handle FROM roost_users WHERE id NOT GLOB '@*'
      UNION ALL SELECT author_id, author_handle FROM roost_posts
        WHERE author_id NOT GLOB '@*' AND roost_handle_ids ->> 0 IS NULL
      UNION ALL SELECT value ->> 0, value ->> 1 FROM roost_posts, json_each(roost_mention_list)
        WHERE instr(roost_mention_list, '["')
    )
    WHERE id IS NOT NULL AND ${isWanted}
    GROUP BY handle_id HAVING min(id) = max(id)`);
}

function replaceIds(db: Database): void {
  const ids = ACCOUNT_COLUMNS.map((column, place) => {
    const given = `roost_handle_ids ->> ${place}`;
    return `coalesce((SELECT user_id FROM roost_aliases WHERE handle_id = ${given}), ${given}, ${column})`;
  });
  // Most handles have no real id, now or before, and this finds that out without reading JSON.
  const mayChange = ACCOUNT_COLUMNS.map(
    (column) => `${column} NOT GLOB '@*' OR ${column} IN (SELECT handle_id FROM roost_aliases)`,
  );
  const columns = `(${ACCOUNT_COLUMNS.join()})`;
  db.exec(`
    UPDATE roost_posts SET ${columns} = (${ids.join()})
    WHERE roost_handle_ids IS NOT NULL
      AND CASE WHEN ${mayChange.join(' OR ')} THEN ${columns} IS NOT (${ids.join()}) END`);
}

function lendProfiles(db: Database): void {
  const users = new MergedTable(db, 'roost_users', LENDER, mergeUsers);
  const step = db.prepare<[string], UserRow & { alias: string }>(
    `SELECT handle_id AS alias, user_id AS id, handle, name, followers, friends, listed,
       favourites, statuses, verified, roost_seen_at
     FROM roost_aliases CROSS JOIN roost_users ON roost_users.id = handle_id
     WHERE handle_id > ? ORDER BY handle_id LIMIT ${USERS_A_STEP}`,
  );
  let last = '';
  for (let rows = step.all(last); rows.length > 0; rows = step.all(last)) {
    for (const { alias, ...user } of rows) {
      users.add(user);
      last = alias;
    }
    users.flush();
  }
}
