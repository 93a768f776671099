import type { Identity } from './known.ts';

const PERSON = 'user|author|account|owner|sender|person|member|from|to';
const ID = new RegExp(
  '(?:^|_)(?:ids?|id_str|uid|did|uri|cid|(?:user|tweet|status|post|author)ids?)(?:_\\d+)?$' +
    '|^(?:retweet_of|reply_to|quote_of|landmark|post_[ab])(?:_\\d+)?$' +
    // The address of a profile's picture leads to the profile.
    '|(?:^|_)(?:avatar|(?:profile|banner)_\\w*url|user_url|phone)(?:_https|_static)?$',
);
const HANDLE = new RegExp(
  '(?:^|_)(?:handles?|screen_?names?|user_?names?|acct|login|e_?mail)(?:_\\d+)?$' +
    '|(?:^|_)(?:user|author)$',
);
const NAME = new RegExp(
  `(?:^|_)(?:(?:${PERSON})_(?:full_)?|(?:display|real|first|last|nick|sur)_?)names?(?:_\\d+)?$` +
    '|^full_?name$',
);
const COUNT =
  /(?:^|_)(?:likes|retweets|replies|quotes|followers|friends|listed|favou?rites|statuses|count|rows?|size|posts|weight)$/;

/** "user.screenName" and "User Screen Name" are both user_screen_name. */
function plain(column: string): string {
  return column
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '_');
}

/** What a column's name says it holds. `others` are the names of its table's columns. */
export function identityByName(column: string, others: string[] = []): Identity | undefined {
  // A formula that SQL has left as the name, such as count(id), says nothing of its values.
  if (column.includes('(')) return undefined;
  const name = plain(column);
  const ends = ['source', 'target'];
  const isEnd = ends.includes(name) && ends.every((end) => others.map(plain).includes(end));
  if (isEnd || ID.test(name)) return 'id';
  if (HANDLE.test(name)) return 'handle';
  return NAME.test(name) ? 'name' : undefined;
}

/** In a user's own file, a column called just "name" is taken to hold people's. */
export function identityInFile(column: string, others: string[] = []): Identity | undefined {
  return identityByName(column, others) ?? (/^name(_\d+)?$/i.test(column) ? 'name' : undefined);
}

/** Whether a column has what a network calls its nodes or its communities. */
export function namesNodes(column: string, others: string[]): boolean {
  const isOfNetwork = ['in_degree', 'step', 'top_id'].some((name) => others.includes(name));
  return /^(?:top|node)_label$/.test(column) || (isOfNetwork && /^(?:label|name)$/.test(column));
}

export function isCount(column: string): boolean {
  return COUNT.test(plain(column));
}

/** Each value in a cell that may hold a list, as in `["a", "b"]`, `c("a", "b")` or `a|b`. */
export const LISTED = /(?!c\()[^\s,;|"'()[\]{}]+/g;
