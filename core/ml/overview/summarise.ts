import type { OverviewParams } from '../../contract/analyses/overview.ts';
import { RoostError } from '../../contract/errors.ts';
import type { EntityKind, Overview } from '../../contract/overview.ts';
import type { Chosen } from './chosen.ts';
import { countListed, isNumeric } from './coded.ts';
import type { Coded } from './coded.ts';
import { CATEGORIES, columnIn, COUNTS, ownColumns, TIME } from './post-index.ts';
import type { PostIndex } from './post-index.ts';
import { countDistinct, rankingOf } from './ranking.ts';
import { histogramOf, statisticsOf } from './spread.ts';
import { countHours, spanOf, volumeOf } from './time.ts';

/** The posts that a chart is drawn from, where they are more than the selected ones. */
export interface Surroundings {
  fields: Map<string, Chosen>;
  hours?: Chosen;
}

/** Whole numbers may name groups, as those of communities do, unless there are this many. */
const MOST_GROUPS = 5000;

/** All that can be told from the index alone. */
export function summarise(
  index: PostIndex,
  chosen: Chosen,
  params: OverviewParams,
  around: Surroundings = { fields: new Map() },
): Omit<Overview, 'of' | 'topPosts' | 'warnings'> {
  const own = ownColumns(index);
  const categories = [...CATEGORIES, ...own.filter((name) => hasGroups(columnIn(index, name)))];
  if (!categories.includes(params.colour)) {
    const message = `The posts have no column "${params.colour}" with categories to colour by.`;
    const fix = { label: 'Colour by kind', params: { colour: 'kind' } };
    throw new RoostError('usage', message, `Choose from: ${categories.join(', ')}.`, fix);
  }
  const posts = chosen.keys.length;
  const time = columnIn(index, TIME);
  const drawnFrom = (field: string) => around.fields.get(field) ?? chosen;
  const listed = (kind: EntityKind) =>
    rankingOf(
      index.entities[kind],
      countListed(index.entities[kind], chosen.mask, posts),
      params.top,
    );

  return {
    posts,
    accounts: countDistinct(chosen.counts(columnIn(index, 'author_id'))),
    span: spanOf(time, chosen),
    volume: volumeOf(time, columnIn(index, params.colour), drawnFrom(TIME)),
    hours: countHours(time, around.hours ?? chosen),
    columns: categories.map((field) => {
      const column = columnIn(index, field);
      return { field, ...rankingOf(column, drawnFrom(field).counts(column), params.top) };
    }),
    entities: { hashtag: listed('hashtag'), mention: listed('mention'), domain: listed('domain') },
    spreads: [...COUNTS, ...own].flatMap((field) => {
      const column = columnIn(index, field);
      if (!isNumeric(column)) return [];
      const bins = histogramOf(column.values, drawnFrom(field).counts(column));
      return { field, ...statisticsOf(column.values, chosen.counts(column)), bins };
    }),
  };
}

function hasGroups(column: Coded): boolean {
  if (!isNumeric(column)) return true;
  const { values } = column;
  return values.length > 0 && values.length <= MOST_GROUPS && values.every(Number.isInteger);
}
