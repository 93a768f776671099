import type { Database } from 'better-sqlite3';
import { CONTENT_COLUMNS } from './post-row.ts';

/** Gives every retweet the text and entities of its original, wherever that was seen. */
export function copyTextsToRetweets(db: Database): void {
  const contentOf = (table: string) => CONTENT_COLUMNS.map((column) => `${table}.${column}`).join();
  const partColumns = db
    .prepare<[], string>(`SELECT name FROM pragma_table_info('roost_posts_parts')`)
    .pluck()
    .all();

  // A retweet that borrows from another source keeps its own row as a part, to fall back on.
  db.exec(`
    CREATE TEMP TABLE roost_stale AS
    SELECT retweet.roost_key AS retweet_key, original.roost_key AS original_key,
      retweet.roost_source IS NOT original.roost_source AS borrows
    FROM roost_posts AS retweet CROSS JOIN roost_posts AS original
    WHERE retweet.retweet_of IS NOT NULL AND original.id = retweet.retweet_of
      AND original.kind <> 'retweet' AND original.text IS NOT NULL
      AND (${contentOf('retweet')}) IS NOT (${contentOf('original')});

    INSERT INTO roost_posts_parts
    SELECT ${partColumns.join()} FROM roost_stale CROSS JOIN roost_posts
    WHERE roost_key = retweet_key AND borrows AND roost_source IS NOT NULL;

    UPDATE roost_posts
    SET (${CONTENT_COLUMNS.join()}) = (${contentOf('original')}),
      roost_source = iif(borrows, NULL, roost_posts.roost_source)
    FROM roost_stale CROSS JOIN roost_posts AS original
    WHERE roost_posts.roost_key = retweet_key AND original.roost_key = original_key;

    DROP TABLE roost_stale;`);
}
