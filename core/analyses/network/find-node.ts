import type { Warning } from '../../contract/result.ts';
import { foldHashtags } from '../../contract/text-entities.ts';
import { listOf } from '../../contract/words.ts';
import { authorsCalled } from '../../store/queries/network-nodes.ts';
import type { Selection } from '../../store/selection.ts';
import { nodeWithId, pick } from './source.ts';
import type { Source } from './source.ts';

const SOUGHT: Record<Source['nodesAre'], string> = {
  accounts: 'account with the id or handle',
  posts: 'post with the id',
  hashtags: 'hashtag',
  listed: 'node',
};

const bare = (name: string) => name.trim().replace(/^[@#＠＃]/, '');

/** The node that an id, a handle or a hashtag stands for, or else why there is none. */
export function findNode(data: Selection, source: Source, name: string): number | Warning {
  const found = candidates(data, source, name);
  if (found.length === 1) return found[0];
  if (found.length === 0) {
    const message = `This network has no ${SOUGHT[source.nodesAre]} "${name}".`;
    return { code: 'unknown-node', message };
  }
  const ids = listOf(pick(source.ids, found.slice(0, 5)));
  return { code: 'ambiguous-node', message: `"${name}" fits ${ids}. Give one of these ids.` };
}

function candidates({ db }: Selection, { nodesAre, ids, labels }: Source, name: string): number[] {
  const withIds = (some: string[]) => some.map((id) => nodeWithId(ids, id)).filter((at) => at >= 0);
  const exact = withIds([name, name.trim()]).slice(0, 1);
  if (exact.length > 0 || nodesAre === 'posts') return exact;
  if (nodesAre === 'hashtags') return withIds(foldHashtags([bare(name)]));
  const wanted = bare(name).toLowerCase();
  const labelled = [...labels.keys()].filter((node) => bare(labels[node]).toLowerCase() === wanted);
  if (labelled.length > 0 || nodesAre === 'listed') return labelled;
  return withIds(authorsCalled(db, wanted));
}
