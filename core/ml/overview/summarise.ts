import type { OverviewParams } from '../../contract/analyses/overview.ts';
import { RoostError } from '../../contract/errors.ts';
import type { EntityKind, Overview } from '../../contract/overview.ts';
import { countChosen, countCodes, countListed, isNumeric } from './coded.ts';
import type { Coded, Mask } from './coded.ts';
import { maskOfRows } from './masks.ts';
import { CATEGORIES, columnIn, COUNTS, ownColumns, TIME } from './post-index.ts';
import type { PostIndex } from './post-index.ts';
import { countDistinct, rankingOf } from './ranking.ts';
import { histogramOf, statisticsOf } from './spread.ts';
import { countHours, spanOf, volumeOf } from './time.ts';

/** The posts that a chart is drawn from, where they are more than the selected ones. */
export interface Surroundings {
  fields: Map<string, Mask>;
  hours?: Mask;
}

/** Whole numbers may name groups, as those of communities do, unless there are this many. */
const MOST_GROUPS = 5000;

/** All that can be told from the index alone. */
export function summarise(
  index: PostIndex,
  mask: Mask,
  params: OverviewParams,
  around: Surroundings = { fields: new Map() },
): Omit<Overview, 'topPosts' | 'warnings'> {
  const own = ownColumns(index);
  const categories = [...CATEGORIES, ...own.filter((name) => hasGroups(columnIn(index, name)))];
  if (!categories.includes(params.colour)) {
    const message = `The posts have no column "${params.colour}" with categories to colour by.`;
    const fix = { label: 'Colour by kind', params: { colour: 'kind' } };
    throw new RoostError('usage', message, `Choose from: ${categories.join(', ')}.`, fix);
  }
  const time = columnIn(index, TIME);
  const drawnFrom = (field: string) => around.fields.get(field) ?? mask;
  const listed = (kind: EntityKind) =>
    rankingOf(index.entities[kind], countListed(index.entities[kind], mask), params.top);

  return {
    posts: countChosen(mask),
    of: countChosen(maskOfRows(index, params.rows)),
    accounts: countDistinct(countCodes(columnIn(index, 'author_id'), mask)),
    span: spanOf(time, mask),
    volume: volumeOf(time, columnIn(index, params.colour), drawnFrom(TIME)),
    hours: countHours(time, around.hours ?? mask),
    columns: categories.map((field) => {
      const column = columnIn(index, field);
      return { field, ...rankingOf(column, countCodes(column, drawnFrom(field)), params.top) };
    }),
    entities: { hashtag: listed('hashtag'), mention: listed('mention'), domain: listed('domain') },
    spreads: [...COUNTS, ...own].flatMap((field) => {
      const column = columnIn(index, field);
      if (!isNumeric(column)) return [];
      const counts = countCodes(column, mask);
      const drawn = drawnFrom(field) === mask ? counts : countCodes(column, drawnFrom(field));
      const bins = histogramOf(column.values, drawn);
      return { field, ...statisticsOf(column.values, counts), bins };
    }),
  };
}

function hasGroups(column: Coded): boolean {
  if (!isNumeric(column)) return true;
  const { values } = column;
  return values.length > 0 && values.length <= MOST_GROUPS && values.every(Number.isInteger);
}
