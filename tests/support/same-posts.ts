// One invented conversation, which the tests write in every format and expect back unchanged.

const account = (id, handle, name, followers, verified) => ({
  id,
  handle,
  name,
  followers,
  verified,
  friends: followers + 1,
  listed: 3,
  favourites: 40,
  statuses: 500,
});

export const WREN = account('9007199254740993', 'Wren_Ito', 'Wren Itō', 120, true);
export const ROBIN = account('4242', 'robin', 'Robin 🐦', 7, false);

const post = (id, author, createdAt, text, rest) => ({
  id,
  author,
  createdAt,
  text,
  lang: 'en',
  client: 'Perch for Web',
  likes: 0,
  retweets: 0,
  replies: 0,
  quotes: 0,
  hashtags: [],
  mentions: [],
  links: [],
  retweetOf: null,
  replyTo: null,
  quoteOf: null,
  ...rest,
});

const original = post(
  '1320349384756123457',
  WREN,
  '2020-10-25T13:00:00Z',
  'Owls & larks, "both" <3 🦉\nसुबह #Dawn #पक्षी https://example.org/dawn',
  {
    likes: 12,
    retweets: 3,
    replies: 1,
    quotes: 1,
    hashtags: ['Dawn', 'पक्षी'],
    links: ['https://example.org/dawn'],
  },
);

/** `retweetOf`, `replyTo` and `quoteOf` are posts of this list, and `mentions` are accounts. */
export const SAME_POSTS = [
  original,
  post('1320349384756123458', ROBIN, '2020-10-25T14:30:05Z', '🦉 @Wren_Ito qué pronto; ¿no?', {
    lang: 'es',
    likes: 2,
    replyTo: original,
    mentions: [WREN],
  }),
  post('1320349384756123459', ROBIN, '2020-10-26T09:15:00Z', 'Early, but true #dawn', {
    likes: 5,
    quoteOf: original,
    hashtags: ['dawn'],
  }),
  post('1320349384756123460', ROBIN, '2020-11-03T23:59:59Z', `RT @Wren_Ito: ${original.text}`, {
    retweetOf: original,
    mentions: [WREN],
    hashtags: original.hashtags,
    links: original.links,
  }),
];

/** The row of `posts` that each should give, with its entities as sorted lists. */
export const SAME_ROWS = SAME_POSTS.map((post) => {
  const { id, author, retweetOf, replyTo, quoteOf, lang, client } = post;
  const { text, hashtags, mentions, links } = retweetOf ?? post;
  return {
    id,
    text,
    lang,
    client,
    created_at: post.createdAt,
    likes: post.likes,
    retweets: post.retweets,
    replies: post.replies,
    quotes: post.quotes,
    author_id: author.id,
    author_handle: author.handle,
    author_followers: author.followers,
    author_friends: author.friends,
    author_statuses: author.statuses,
    author_verified: Number(author.verified),
    kind: (retweetOf && 'retweet') ?? (replyTo && 'reply') ?? (quoteOf && 'quote') ?? 'post',
    retweet_of: retweetOf?.id ?? null,
    reply_to: replyTo?.id ?? null,
    reply_to_user_id: replyTo?.author.id ?? null,
    quote_of: quoteOf?.id ?? null,
    hashtags: hashtags.map((tag) => tag.toLowerCase()).sort(),
    mentions: mentions.map(({ handle }) => handle).sort(),
    links,
  };
});

/** A workspace's collected posts, in the shape of `SAME_ROWS`. */
export function rowsIn(db) {
  const listed = (column, view, id) =>
    db.prepare(`SELECT ${column} FROM ${view} WHERE post_id = ?`).pluck().all(id).sort();
  return db
    .prepare('SELECT * FROM posts WHERE collected ORDER BY created_at')
    .all()
    .map((row) => ({
      ...row,
      hashtags: listed('tag', 'hashtags', row.id),
      mentions: listed('handle', 'mentions', row.id),
      links: listed('url', 'links', row.id),
    }));
}

/** The columns of `SAME_ROWS`, but for those that a format cannot hold. */
export function without(rows, lacking) {
  const columns = Object.keys(SAME_ROWS[0]).filter((name) => !lacking.includes(name));
  return rows.map((row) => Object.fromEntries(columns.map((name) => [name, row[name]])));
}

export function escaped(text) {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** Sun Oct 25 13:00:00 +0000 2020 */
export function twitterDate(iso) {
  const [weekday, day, month, year, time] = new Date(iso).toUTCString().split(/,? /);
  return `${weekday} ${month} ${day} ${time} +0000 ${year}`;
}
