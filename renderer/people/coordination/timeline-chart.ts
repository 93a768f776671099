import * as Plot from '@observablehq/plot';
import { isolated } from '../../../core/contract/words.ts';
import { COLOURS } from '../../charts/colours.ts';
import { TIP } from '../../charts/plot.ts';
import type { Draw } from '../../charts/plot.ts';
import { namesAxis } from '../../models/bar-chart.ts';

export interface Pair {
  a: string;
  b: string;
  a_handle: string | null;
  b_handle: string | null;
  count: number;
}

export interface Act {
  id: string;
  handle: string | null;
  post_id: string;
  created_at: string;
  thing: string;
}

export const MOST_MEMBERS = 20;

export const nameOf = (id: string, handle: string | null) => isolated(handle ? `@${handle}` : id);

/** The busiest members, a row for each. */
export function membersOf(acts: Act[]): Act[] {
  const counts = new Map<string, { act: Act; count: number }>();
  for (const act of acts) counts.set(act.id, { act, count: (counts.get(act.id)?.count ?? 0) + 1 });
  return [...counts.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_MEMBERS)
    .map(({ act }) => act);
}

/** A dot for each act. Those on one thing are joined, so that acting together shows as an upright line. */
export function timelineChart(all: Act[]): Draw {
  const members = membersOf(all);
  const acts = all
    .map((act) => ({
      ...act,
      time: new Date(act.created_at),
      row: members.findIndex(({ id }) => id === act.id),
    }))
    .filter(({ row }) => row >= 0)
    .sort((a, b) => a.row - b.row);
  const place = { x: 'time', y: 'row' };
  const title = ({ id, handle, created_at }: Act) =>
    `${nameOf(id, handle)}\n${created_at.replace('T', ' ').replace('Z', ' UTC')}\nClick to read it`;
  return (size) => {
    const { axis, marginLeft, y } = namesAxis(
      members.map(({ id, handle }) => nameOf(id, handle)),
      size,
    );
    return {
      marginLeft,
      marginTop: 4,
      marginBottom: 48,
      x: { type: 'utc', label: 'Time (UTC)', ticks: size.width / 110, labelOffset: 44, inset: 12 },
      y: { ...y, type: 'point', padding: 0.5 },
      marks: [
        axis,
        Plot.gridY(),
        Plot.line(acts, { ...place, z: 'thing', stroke: COLOURS.accent, strokeOpacity: 0.3 }),
        Plot.dot(acts, { ...place, r: 3, fill: COLOURS.accent }),
        Plot.tip(acts, Plot.pointer({ ...TIP, ...place, title })),
      ],
    };
  };
}
