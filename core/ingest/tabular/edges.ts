import type { ImportOptions } from '../../contract/import-options.ts';
import { RoostError } from '../../contract/errors.ts';
import type { Cell } from '../../contract/table.ts';
import { findColumn, keyOf, UniqueNames } from './names.ts';
import type { Plan, Table } from './plan.ts';
import { columnOf, share } from './row.ts';
import { filled, isBlank, kindOfColumn } from './values/kinds.ts';

const ENDS = [
  ['source', 'target'],
  ['source', 'destination'],
  ['src', 'dst'],
  ['src', 'dest'],
  ['src', 'tgt'],
  ['from', 'to'],
  ['fromnodeid', 'tonodeid'],
  ['fromnode', 'tonode'],
  ['fromid', 'toid'],
  ['fromuser', 'touser'],
  ['sourceid', 'targetid'],
  ['sourceuser', 'targetuser'],
  ['sourcenode', 'targetnode'],
  ['node1', 'node2'],
  ['nodea', 'nodeb'],
  ['vertex1', 'vertex2'],
  ['user1', 'user2'],
  ['id1', 'id2'],
  ['follower', 'followee'],
  ['follower', 'followed'],
  ['followerid', 'followeeid'],
  ['retweeter', 'retweeted'],
  ['sender', 'receiver'],
  ['sender', 'recipient'],
];
const WEIGHTS = ['weight', 'weights', 'edgeweight', 'w', 'count', 'n', 'value', 'strength'];
const NAMES = new Set([...ENDS.flat(), 'weight']);

/** A third column this large holds times, as in many published networks. */
const SMALLEST_TIME = 1e8;

export function isEdgeName(key: string): boolean {
  return NAMES.has(key);
}

function namedEnds({ columns }: Table): number[] | undefined {
  const keys = columns.map(keyOf);
  return ENDS.map((pair) => pair.map((key) => keys.indexOf(key))).find(
    (places) => !places.includes(-1),
  );
}

export function looksLikeEdges(table: Table): boolean {
  const { columns, sample, origin } = table;
  const kinds = columns.slice(0, 5).map((_, index) => kindOfColumn(columnOf(sample, index)));
  const ends = namedEnds(table) ?? [0, 1];
  const [sources, targets] = ends.map((index) => filled(columnOf(sample, index)));
  const isNode = (text: string) => !/^-?\d*[.,]\d+$/.test(text) && text.split(' ').length <= 6;
  if (share([...sources, ...targets], isNode) < 0.9) return false;
  // From and To also head spans of time, and Source and Target a text and its translation.
  if (namedEnds(table)) return kindOfColumn(sources) !== 'date';

  if (columns.length < 2 || columns.length > 4 || kinds[0] !== kinds[1]) return false;
  if (kinds[0] === 'date' || kinds.slice(2).some((kind) => kind !== 'number')) return false;
  if (origin.header !== false && kinds[0] === 'number') return false;
  const known = new Set(sources);
  if (origin.header !== false) return share(targets, (target) => known.has(target)) >= 0.2;
  // A list of ids with their labels has the same shape, but no id comes twice.
  const isLabelled = known.size === sources.length && new Set(targets).size <= targets.length / 4;
  if (isLabelled) return false;
  return kinds[0] !== 'text' || targets.some((target) => known.has(target));
}

function weightColumn({ columns, sample, origin }: Table, ends: number[]): number {
  const isNumbers = (index: number) =>
    index >= 0 && !ends.includes(index) && kindOfColumn(columnOf(sample, index)) === 'number';
  const named = WEIGHTS.map((key) => columns.map(keyOf).indexOf(key)).find(isNumbers);
  if (named !== undefined || origin.header !== false) return named ?? -1;
  const isTimes = filled(columnOf(sample, 2)).every((text) => Number(text) >= SMALLEST_TIME);
  return isNumbers(2) && !isTimes ? 2 : -1;
}

export function planEdges(table: Table, { map = {} }: ImportOptions): Plan {
  const { columns, types, sink } = table;
  const [chosenSource, chosenTarget, chosenWeight] = [map.source, map.target, map.weight].map(
    (name) => (name ? findColumn(columns, name) : undefined),
  );
  const free = (namedEnds(table) ?? [0, 1]).filter(
    (index) => index !== chosenSource && index !== chosenTarget,
  );
  const source = chosenSource ?? free[0];
  const target = chosenTarget ?? free[free.length - 1];
  if (target >= columns.length) {
    const hint = 'Check the separator, or import it as a table.';
    throw new RoostError('usage', 'An edge list needs two columns, and this has one.', hint);
  }
  const weight = map.weight === '' ? -1 : (chosenWeight ?? weightColumn(table, [source, target]));

  const names = new UniqueNames();
  const stored = ['source', 'target', 'weight'].map((name) => names.claim(name));
  if (weight < 0) stored.pop();
  const others = columns
    .map((_, index) => index)
    .filter((i) => ![source, target, weight].includes(i));
  stored.push(...others.map((index) => names.claim(columns[index])));
  const rest = (weight < 0 ? others : [weight, ...others]).map((index) => ({
    index,
    convert: types.converter(index, columns[index]),
  }));
  const node = (cell: Cell = null) =>
    cell === null || isBlank(cell) || cell === 'NA' ? null : types.text(cell).trim();

  return {
    layout: {
      as: 'edges',
      map: {
        source: columns[source],
        target: columns[target],
        ...(weight >= 0 && { weight: columns[weight] }),
      },
    },
    columns: stored,
    take({ cells, line }) {
      const ends = [node(cells[source]), node(cells[target])];
      if (ends.includes(null)) {
        sink.reject(line, 'It lacks a source or a target.');
        return;
      }
      sink.row([...ends, ...rest.map(({ index, convert }) => convert(cells[index] ?? null))], line);
    },
    addColumn(index) {
      rest.push({ index, convert: types.converter(index, columns[index]) });
      sink.addColumn(names.claim(columns[index]));
    },
  };
}
