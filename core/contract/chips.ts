import * as z from 'zod/mini';
import { name } from './schemas.ts';
import { quoteName, quoteValue } from './sql-text.ts';

const value = z.union([z.string(), z.number()]);
const shown = { label: z.string(), not: z.optional(z.boolean()) };
const upTo = (most: number) => z.int().check(z.gte(0), z.lte(most));

const chipSchema = z.discriminatedUnion('is', [
  /** A column of `posts` has this value. `null` is unknown. */
  z.strictObject({ ...shown, is: z.literal('value'), field: name, value: z.nullable(value) }),
  /** A column is at least `from` and less than `below`. Times are written as `posts` has them. */
  z.strictObject({ ...shown, is: z.literal('range'), field: name, from: value, below: value }),
  /** In UTC. Monday is 0. */
  z.strictObject({ ...shown, is: z.literal('hour'), weekday: upTo(6), hour: upTo(23) }),
  /** The post has this tag, mentions the account with this id, or links to this domain. */
  z.strictObject({
    ...shown,
    is: z.literal('entity'),
    kind: z.enum(['hashtag', 'mention', 'domain']),
    value: z.string(),
  }),
  z.strictObject({ ...shown, is: z.literal('search'), text: name }),
  /**
   * The post, its author or one of its tags is on a list in `roost_members`, such as a community.
   * Lists of one `family` are alternatives, as the communities of one network are.
   */
  z.strictObject({
    ...shown,
    is: z.literal('members'),
    of: z.enum(['posts', 'accounts', 'hashtags']),
    list: name,
    family: name,
  }),
  z.strictObject({ ...shown, is: z.literal('sql'), where: z.string() }),
]);

/** One part of the selection. With `not`, it takes every post that it would otherwise leave out. */
export type Chip = z.infer<typeof chipSchema>;
export const chipsSchema = z.array(chipSchema);

/** Chips of one facet cannot hold together, such as two languages, and so are alternatives. */
function facetOf(chip: Chip): string | null {
  if (chip.not) return null;
  if (chip.is === 'value' || chip.is === 'range') return `field ${chip.field}`;
  if (chip.is === 'members') return `family ${chip.family}`;
  return chip.is === 'hour' ? 'hour' : null;
}

/** A post is selected if it meets one chip of each group. */
export function groupChips(chips: Chip[]): Chip[][] {
  const groups = new Map<string | number, Chip[]>();
  chips.forEach((chip, at) => {
    const key = facetOf(chip) ?? at;
    groups.set(key, [...(groups.get(key) ?? []), chip]);
  });
  return [...groups.values()];
}

/** Equal for two chips that test the same thing, whatever their labels and signs. */
export function testOf(chip: Chip): string {
  switch (chip.is) {
    case 'value':
      return `${column(chip.field)} ${chip.value === null ? 'IS NULL' : `= ${quoteValue(chip.value)}`}`;
    case 'range': {
      const field = column(chip.field);
      return `${field} >= ${quoteValue(chip.from)} AND ${field} < ${quoteValue(chip.below)}`;
    }
    case 'hour': {
      const hour = String(chip.hour).padStart(2, '0');
      return `strftime('%u %H', created_at) = '${chip.weekday + 1} ${hour}'`;
    }
    case 'entity':
      return `id IN (SELECT post_id FROM ${ENTITIES[chip.kind]} = ${quoteValue(chip.value)})`;
    case 'search':
      return `matches(text, ${quoteValue(chip.text)})`;
    case 'members': {
      const members = `(SELECT member FROM roost_members WHERE list = ${quoteValue(chip.list)})`;
      if (chip.of === 'hashtags')
        return `id IN (SELECT post_id FROM hashtags WHERE tag IN ${members})`;
      return `${chip.of === 'posts' ? 'id' : 'author_id'} IN ${members}`;
    }
    case 'sql':
      // The line break ends a trailing comment.
      return chip.where.includes('--') ? `${chip.where.trim()}\n` : chip.where.trim();
  }
}

const ENTITIES = {
  hashtag: 'hashtags WHERE tag',
  mention: 'mentions WHERE user_id',
  domain: 'links WHERE domain(url)',
};

/** Quotes are left off where they are surely not needed, to keep a copied command readable. */
function column(field: string): string {
  const isPlain =
    /^(author_[a-z_]+|created_at|lang|kind|client|likes|retweets|replies|quotes|id)$/.test(field);
  return isPlain ? field : quoteName(field);
}

/** The selection as `--where` takes it, or `null` for all posts. */
export function conditionOf(chips: Chip[]): string | null {
  const groups = groupChips(chips).map((group) => {
    const tests = group.map((chip) => (chip.not ? `(${testOf(chip)}) IS NOT TRUE` : testOf(chip)));
    const isLoose = group.length > 1 || (group[0].is === 'sql' && !group[0].not);
    return { sql: tests.join(' OR '), isLoose };
  });
  if (groups.length <= 1) return groups.at(0)?.sql ?? null;
  return groups.map(({ sql, isLoose }) => (isLoose ? `(${sql})` : sql)).join(' AND ');
}

export function chipLabel({ label, not }: Chip): string {
  return not ? `Not: ${label}` : label;
}

export function describeChips(chips: Chip[]): string {
  const groups = groupChips(chips).map((group) => group.map(chipLabel).join(' or '));
  return groups.join(', ') || 'All posts';
}

/** The selection of exactly the posts that these chips leave out. */
export function everyoneElse(chips: Chip[]): Chip[] {
  if (chips.length === 1) return [{ ...chips[0], not: !chips[0].not }];
  return [{ is: 'sql', where: conditionOf(chips) ?? '1', label: describeChips(chips), not: true }];
}

/** Stands for a condition that came without chips, as from the command line. */
export function chipsFor(where: string | null | undefined): Chip[] {
  return where?.trim() ? [{ is: 'sql', where, label: where }] : [];
}
