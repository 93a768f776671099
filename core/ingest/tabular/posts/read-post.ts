import type { Cell } from '../../../contract/table.ts';
import type { Author, Content, Observation, Sighting } from '../../../store/sighting.ts';
import { author, retweetedHandle, sighting } from '../../fields/builders.ts';

import { generateId, idOf, isHandleId } from '../../fields/ids.ts';
import { htmlTextOf } from '../../fields/values.ts';
import type { Doubt } from '../../formats/format.ts';
import { objectsOf } from '../../json/values.ts';
import { handleOf, ROUNDED } from './cells.ts';
import { contentOf, listIn } from './content.ts';
import type { Field, Mapping, Places } from './fields.ts';
import { PostCells } from './post-cells.ts';
import type { Conventions } from './post-cells.ts';

/** One row while it is read. */
export interface Reading extends Pick<Observation, 'embedded'> {
  cells: Cell[];
  conventions: Conventions;
  users: Author[];
  doubts: Set<Doubt>;
}

/** The post's id is left empty if the row has no exact one. */
export function readPost(mapping: Mapping, reading: Reading): Sighting {
  const cellsAt = (places: Places = {}) =>
    new PostCells(reading.cells, places, reading.conventions, reading.doubts);
  const row = cellsAt(mapping.post);
  const id = row.exactId('id') ?? row.address()?.id ?? '';
  const content = readContent(row, cellsAt(mapping.extended?.post));
  const original = readInner(mapping.retweeted, reading);
  const quoted = readInner(mapping.quoted, reading);

  const listed = objectsOf(listIn(row.cell('references')));
  const reference = (field: Field, type: string) => {
    const found = row.id(field) ?? idOf(listed.find((item) => item.type === type)?.id);
    if (found !== ROUNDED) return found;
    // The row is still a reply or a retweet, of a post that no other row can be known to share.
    reading.doubts.add('ids-rounded');
    return generateId([field, reading.cells]);
  };
  const account = (idField: Field, handle: string | null) => {
    const found = withMentionedId(row.account(idField, handle), content);
    if (found?.handle) reading.users.push(found);
    return found?.id ?? null;
  };

  const retweetOf = original?.id ?? reference('retweet_of', 'retweeted');
  // Where the file marks its retweets, "RT @name:" on any other post was typed by its author.
  const kind = row.kind();
  const isMarked = retweetOf !== null || kind === 'retweet' || row.flag('is_retweet');
  const isTyped = isMarked === false || (isMarked === null && reading.conventions.marksRetweets);
  const repeated =
    handleOf(row.words('retweeted_handle')) ?? (isTyped ? null : retweetedHandle(content.text));
  account('quoted_user_id', handleOf(row.words('quoted_handle')));

  return sighting({
    id,
    author: row.author(),
    content,
    createdAt: row.time(),
    lang: row.words('lang'),
    client: htmlTextOf(row.words('client')?.replace(/<[^<>]*>/g, '')),
    truncated: row.flag('truncated'),
    retweetOf,
    retweetedUserId: original?.author?.id ?? account('retweeted_user_id', repeated),
    replyTo: reference('reply_to', 'replied_to'),
    replyToUserId: account('reply_to_user_id', handleOf(row.words('reply_to_handle'))),
    quoteOf: quoted?.id ?? reference('quote_of', 'quoted'),
    ...(kind && { kind }),
    likes: row.count('likes'),
    retweets: row.count('retweets'),
    replies: row.count('replies'),
    quotes: row.count('quotes'),
  });
}

function readContent(row: PostCells, extended: PostCells): Content {
  const [text, fuller] = [row.text('text'), row.words('full_text') && row.text('full_text')];
  // The row's lists of entities belong to the shorter text.
  if (fuller && fuller !== text) return contentOf(fuller, true, extended.cell);
  const isCut =
    row.flag('truncated') === true || (retweetedHandle(text) !== null && text?.endsWith('…'));
  return contentOf(text, !isCut, row.cell);
}

function readInner(mapping: Mapping | undefined, reading: Reading): Sighting | null {
  if (!mapping || !reading.cells[mapping.post.id ?? -1]) return null;
  const inner = readPost(mapping, reading);
  if (inner.id === '') return null;
  if (inner.content.text !== null) reading.embedded.push(inner);
  return inner;
}

/** An account that is known by its handle may have its id among the mentions. */
function withMentionedId(account: Author | null, { mentions }: Content): Author | null {
  if (!account || !isHandleId(account.id)) return account;
  const lower = account.handle?.toLowerCase();
  const id = mentions.find(({ handle }) => handle?.toLowerCase() === lower)?.userId;
  return id ? author({ id, handle: account.handle }) : account;
}
