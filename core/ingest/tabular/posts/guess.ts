import { timeInId, writtenDate } from '../../fields/times.ts';
import { zoneOf } from '../../fields/zones.ts';
import { keyOf } from '../names.ts';
import type { Table } from '../plan.ts';
import { columnOf, share } from '../row.ts';
import { filled, isMissingNumber, isProse, kindOf, looksLikeTweets } from '../values/kinds.ts';
import { wholeNumberOf } from '../values/numbers.ts';
import { entriesOf } from './fields.ts';
import type { Field, Mapping, Places } from './fields.ts';
import { NAMES, TWEET_NAMES } from './names.ts';
import { serialDate } from './clock.ts';
import { kindNamed, STATUS_URL, truthOf } from './cells.ts';

type Columns = Pick<Table, 'columns' | 'sample'>;
type Test = (text: string) => boolean;

const INNER = {
  extended: /^extended_?tweet[._]/i,
  retweeted: /^(retweeted_?(status|tweet))[._]/i,
  quoted: /^(quoted_?(status|tweet))[._]/i,
};

const isId: Test = (text) => /^\S+$/.test(text) && kindOf(text) !== 'flag';
const isNumericId: Test = (text) => /^['x]?-?\d[\d.,e+]*$/i.test(text);
const isCount: Test = (text) => wholeNumberOf(text) !== null;
const isFlag: Test = (text) => truthOf(text) !== null;
const isWords: Test = (text) => kindOf(text) !== 'number' && kindOf(text) !== 'flag';
const isHandle: Test = (text) => /^(https?:\S+\/|@)?[^\s/{[]+$/.test(text) && !isNumericId(text);
const isDate: Test = (text) => (writtenDate(text) ?? serialDate(text)) !== null;

/** What most values of a column must be like, for its name to be believed. */
function testFor(field: Field): Test {
  if (/^(likes|retweets|replies|quotes|author_(f|listed|statuses).*)$/.test(field)) return isCount;
  if (/^(is_|truncated|author_(verified|geo|profile|default))/.test(field)) return isFlag;
  if (field.endsWith('created_at')) return isDate;
  if (field.endsWith('handle')) return isHandle;
  if (field === 'id' || /(author|user)_id$/.test(field)) return isId;
  if (/(_id|_of|_to)$/.test(field)) return isNumericId;
  if (field === 'zone') return (text) => zoneOf(text) !== null;
  if (field === 'url') return (text) => STATUS_URL.test(text);
  if (field === 'time_of_day') return (text) => /^\d\d?:\d\d/.test(text);
  if (field === 'lang') return (text) => isWords(text) && text.length <= 20;
  return isWords;
}

function valuesOf({ sample }: Columns, index: number): string[] {
  return filled(columnOf(sample, index).filter((cell) => !isMissingNumber(cell)));
}

/** Finds each field by its column's name, where the values bear the name out. */
export function guessMapping(table: Columns, taken: Places = {}): Mapping {
  const keys = table.columns.map(keyOf);
  const unclaimed = entriesOf(byNeighbours(table, keys)).filter(
    ([, place]) => !Object.values(taken).includes(place),
  );
  const post: Places = { ...Object.fromEntries(unclaimed), ...taken };
  const used = new Set(Object.values(post));
  for (const [field, names] of entriesOf(NAMES)) {
    if (field in post) continue;
    // MongoDB's own `_id` comes after a plain `id`.
    const isOwn = (index: number) => Number(table.columns[index].startsWith('_'));
    const places = names
      .split(' ')
      .flatMap((name) => placesOf(keys, name).sort((one, other) => isOwn(one) - isOwn(other)));
    const free = places.filter((index) => !used.has(index));
    const place =
      free.find((index) => suits(field, valuesOf(table, index))) ??
      free.find((index) => valuesOf(table, index).length === 0);
    if (place === undefined) continue;
    post[field] = place;
    used.add(place);
  }
  return {
    post,
    extended: innerMapping(table, 'extended'),
    retweeted: innerMapping(table, 'retweeted'),
    quoted: innerMapping(table, 'quoted'),
  };
}

/** Some names mean one thing or another by what stands beside them. */
function byNeighbours(table: Columns, keys: string[]): Places {
  const places: Places = {};
  const has = (pattern: RegExp) => keys.some((key) => pattern.test(key));
  // In Twitter's own fields this spelling is the account's, and `favorite_count` the post's.
  const favourites = keys.indexOf('favouritescount');
  if (favourites >= 0 && has(/^(followers|friends|statuses)count$/))
    places.author_favourites = favourites;
  // Beside `like` or `favorite`, `retweet` is a count, even if none of the first rows has two.
  const retweet = keys.indexOf('retweet');
  const isCounted = has(/^(like|favou?rite)$/) && valuesOf(table, retweet).every(isCount);
  if (retweet >= 0 && isCounted && !has(/^retweets?count$|^retweets$/)) places.retweets = retweet;
  // A plain `created_at` is the account's, unless the post's own column has no more than the day.
  const own = keys.flatMap((key, index) =>
    /^(tweet|status|post)(time|date)$/.test(key) ? [index] : [],
  );
  const hasTime = (index: number) =>
    share(valuesOf(table, index), (text) => writtenDate(text)?.hasTime === true) >= 0.5;
  const plain = keys.indexOf('createdat');
  const isChoice = plain >= 0 && own.length === 1;
  const timed = isChoice ? [...own, plain].find(hasTime) : undefined;
  if (timed !== undefined) places.created_at = timed;
  return places;
}

function placesOf(keys: string[], name: string): number[] {
  return keys.includes(name) ? keys.flatMap((key, index) => (key === name ? [index] : [])) : [];
}

function suits(field: Field, texts: string[]): boolean {
  // An `id` that many rows share is of something else, and would merge them.
  if (field === 'id' && texts.length >= 10 && texts.every((text) => /^\w{1,14}$/.test(text))) {
    if (new Set(texts).size < texts.length / 2) return false;
  }
  if (field === 'kind') return texts.some(kindNamed);
  if (field === 'is_retweet' || field === 'zone')
    return texts.length > 0 && texts.every(testFor(field));
  return share(texts, testFor(field)) >= 0.5;
}

/** Columns such as `retweeted_status.user.id` hold a whole post of their own. */
function innerMapping({ columns, sample }: Columns, role: keyof typeof INNER): Mapping | undefined {
  const inner = columns.map((name) =>
    INNER[role].test(name) ? name.replace(INNER[role], '') : '',
  );
  if (!inner.some(Boolean)) return undefined;
  const mapping = guessMapping({ columns: inner, sample });
  return 'text' in mapping.post && ('id' in mapping.post || role === 'extended')
    ? mapping
    : undefined;
}

/** Finds by their values alone those of the main fields that no name showed. */
export function fillByValues(table: Columns, post: Places): void {
  const free = () =>
    table.columns
      .map((name, index) => ({ key: keyOf(name), index, texts: valuesOf(table, index) }))
      .filter(({ index }) => !Object.values(post).includes(index))
      .filter(
        ({ key }) => !/user|author|account|profile|reply|quote|retweet|conversation/.test(key),
      );
  const find = (field: Field, passes: (texts: string[], key: string) => boolean) => {
    const found = field in post ? undefined : free().find(({ texts, key }) => passes(texts, key));
    if (found) post[field] = found.index;
  };
  const most = (test: Test) => (texts: string[]) => share(texts, test) >= 0.8;

  find('text', looksLikeTweets);
  if (!('text' in post)) {
    const prose = free().filter(({ texts }) => share(texts, isProse) >= 0.5);
    const longest = prose
      .sort((one, other) => other.texts.join().length - one.texts.join().length)
      .at(0);
    if (longest) post.text = longest.index;
  }
  find(
    'created_at',
    most((text) => kindOf(text) === 'date'),
  );
  find('id', (texts) => most(isTweetId)(texts) && new Set(texts).size > texts.length * 0.8);
  find('url', most(testFor('url')));
  find(
    'author_handle',
    most((text) => /^@\w{1,15}$/.test(text)),
  );
}

/** With no column of handles or ids, the authors are whatever stands for them, such as full names. */
export function fillAuthor(table: Columns, post: Places): void {
  if ('author_handle' in post || 'author_id' in post) return;
  const keys = table.columns.map(keyOf);
  const isFree = (index: number) =>
    index === post.author_name || !Object.values(post).includes(index);
  const areHandles = (index: number) =>
    share(valuesOf(table, index), (text) => /^(?!\d+$)\w{1,15}$/.test(text)) >= 0.9;
  const named = NAMES.author_handle
    ?.split(' ')
    .flatMap((name) => placesOf(keys, name))
    .find(isFree);
  const unnamed = keys.flatMap((key, index) =>
    /^(name|column\d+)$/.test(key) && isFree(index) && areHandles(index) ? [index] : [],
  );
  const place = named ?? (unnamed.length === 1 ? unnamed[0] : undefined);
  if (place === undefined) return;
  post[share(valuesOf(table, place), isNumericId) >= 0.9 ? 'author_id' : 'author_handle'] = place;
}

function isTweetId(text: string): boolean {
  return /^\d{17,19}$/.test(text) && timeInId(text) !== null;
}

export function looksLikePosts(table: Table): boolean {
  const { post } = guessMapping(table);
  const isNamed = post.text !== undefined;
  fillByValues(table, post);
  if (post.text === undefined) return false;

  const keys = table.columns.map(keyOf);
  const texts = valuesOf(table, post.text);
  const has = (...fields: Field[]) => fields.some((field) => field in post);
  const hasTweetIds = post.id !== undefined && share(valuesOf(table, post.id), isTweetId) > 0.5;
  const isTweets = looksLikeTweets(texts);
  // With no header, an id, a label and a text are a set to train on.
  if (table.origin.header === false) return has('created_at') && (isTweets || hasTweetIds);
  if (TWEET_NAMES.split(' ').includes(keys[post.text]) || has('retweets', 'url')) return true;
  // Questions, articles and reviews have titles, and posts have none.
  if (keys.some((key) => /^(title|headline|subject)$/.test(key))) return false;
  if (share(texts, (text) => text.length > 1000) > 0.25) return false;

  const hasDetails = has('created_at', 'author_handle', 'author_id', 'likes') || hasTweetIds;
  if (!isNamed) return (isTweets && hasDetails) || (has('likes') && has('created_at'));
  return (
    hasDetails ||
    (isTweets && !keys.some((key) => /label|sentiment|polarity|class|target/.test(key)))
  );
}
