import type { Database } from 'better-sqlite3';
import type { Thread } from '../../contract/network-view.ts';
import { readPost } from './details.ts';

const MOST_ENTRIES = 500;
/** Leaves room for the replies to a post that lies very deep. */
const MOST_ANCESTORS = 400;

/** The conversation that a post is in. Of a large one, the root and the part nearest to the post. */
export function readThread(db: Database, postId: string): Thread {
  return db.transaction(() => {
    const line = lineToRoot(db, postId);
    const root = line[line.length - 1];
    const repliesTo = readReplies(db, root);

    const kept = new Set([...line.slice(0, MOST_ANCESTORS), root]);
    for (const id of kept) {
      for (const reply of repliesTo.get(id) ?? []) if (kept.size < MOST_ENTRIES) kept.add(reply);
    }

    const thread: Thread = { entries: [], leftOut: 0 };
    const waiting = [{ id: root, depth: 0 }];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      if (kept.has(next.id)) thread.entries.push({ ...next, post: readPost(db, next.id) });
      else thread.leftOut++;
      const replies = repliesTo.get(next.id) ?? [];
      for (const id of replies.reverse()) waiting.push({ id, depth: next.depth + 1 });
    }
    return thread;
  })();
}

/** The post, the one it answers, and so on. A ring of replies ends at its lowest id. */
function lineToRoot(db: Database, postId: string): string[] {
  const parentOf = db
    .prepare<[string], string | null>(
      `SELECT reply_to FROM roost_posts WHERE id = ? AND kind <> 'retweet'`,
    )
    .pluck();
  const seen = new Set([postId]);
  let parent = parentOf.get(postId);
  for (; parent != null && !seen.has(parent); parent = parentOf.get(parent)) seen.add(parent);
  const line = [...seen];
  if (parent == null) return line;
  const [root] = line.slice(line.indexOf(parent)).sort();
  return line.slice(0, line.indexOf(root) + 1);
}

/** The replies to each post under the root, earliest first. */
function readReplies(db: Database, root: string): Map<string, string[]> {
  const rows = db.prepare<{ root: string }, { id: string; parent: string }>(
    `WITH RECURSIVE thread (id, parent, created_at) AS (
       SELECT :root, NULL, NULL
       UNION ALL
       SELECT reply.id, reply.reply_to, reply.created_at
       FROM thread JOIN roost_posts AS reply ON reply.reply_to = thread.id
       WHERE reply.id <> :root AND reply.kind <> 'retweet')
     SELECT id, parent FROM thread WHERE parent IS NOT NULL
     ORDER BY created_at NULLS LAST, length(id), id`,
  );
  const repliesTo = new Map<string, string[]>();
  for (const { id, parent } of rows.iterate({ root })) {
    const replies = repliesTo.get(parent);
    if (replies) replies.push(id);
    else repliesTo.set(parent, [id]);
  }
  return repliesTo;
}
