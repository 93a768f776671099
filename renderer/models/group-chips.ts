import { testOf } from '../../core/contract/chips.ts';
import type { Chip } from '../../core/contract/chips.ts';
import type { Run } from '../../core/contract/requests.ts';
import { drawFor } from '../../core/ml/split.ts';
import { engine } from '../engine/client.svelte.ts';
import { selection } from '../selection/selection.svelte.ts';

/** A community, topic, cluster or label of a run. */
export interface Group {
  run: Run;
  group: string | number;
  label: string;
}

/** The groups of one result are alternatives. `FollowedScope` goes by the first word. */
function familyOf({ analysis, params, metrics }: Run): string {
  const draw = drawFor(JSON.stringify([params, metrics]), 0);
  return `${analysis} ${(draw * 2 ** 32).toString(36)}`;
}

export function chipOfGroup({ run, label }: Group): Chip | undefined {
  const family = familyOf(run);
  return selection.chips.find(
    (chip) => chip.is === 'members' && !chip.not && chip.family === family && chip.label === label,
  );
}

export async function selectGroup({ run, group, label }: Group): Promise<void> {
  const members = await engine.request('groups.list', { run: run.id, group });
  const chip: Chip = { is: 'members', ...members, family: familyOf(run), label };
  selection.set([...selection.chips.filter((other) => testOf(other) !== testOf(chip)), chip]);
}

export function accountChip(id: string, label: string): Chip {
  return { is: 'value', field: 'author_id', value: id, label };
}

export function hashtagChip(tag: string): Chip {
  return { is: 'entity', kind: 'hashtag', value: tag, label: `#${tag}` };
}
