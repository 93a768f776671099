import { networkSpec } from '../../../core/contract/analyses/network.ts';
import type { Chip } from '../../../core/contract/chips.ts';
import type { Run } from '../../../core/contract/requests.ts';
import { formatMoment } from '../../components/dates.ts';
import { hashtagChip } from '../../models/group-chips.ts';
import type { Group } from '../../models/group-chips.ts';
import { runUnder } from '../../models/scope.svelte.ts';
import type { Scope } from '../../models/scope.svelte.ts';
import type { MoodRow } from './groups.ts';

const HOURS: Record<string, number | undefined> = { hour: 1, day: 24, week: 7 * 24 };

export function groupName({ by, key, name }: MoodRow): string {
  return by === 'time' ? `The ${name} from ${formatMoment(key)}` : name;
}

/** The posts behind a bar of the mood, for the selection. */
export function postsOf(row: MoodRow, run: Run, scope: Scope): Chip | (() => Promise<Group>) {
  const { by, key, name } = row;
  if (by === 'hashtag') return hashtagChip(key);
  if (by === 'time') {
    const below = endOf(key, name);
    return { is: 'range', field: 'created_at', from: key, below, label: groupName(row) };
  }
  // The mood's communities are those of the retweet network of the same posts and seed.
  return async () => {
    const recipe = {
      analysis: networkSpec.name,
      params: { kind: 'retweet', seed: run.params.seed },
    };
    return { run: await runUnder(scope, recipe), group: Number(key), label: `Community: ${name}` };
  };
}

function endOf(start: string, unit: string): string {
  const [end, hours] = [new Date(start), HOURS[unit]];
  if (hours === undefined) end.setUTCMonth(end.getUTCMonth() + 1);
  else end.setUTCHours(end.getUTCHours() + hours);
  return end.toISOString().replace('.000', '');
}
