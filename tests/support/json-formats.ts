import { escaped, twitterDate } from './same-posts.ts';

// Each function writes one of `SAME_POSTS` as a format's record.

/** Marks an id that `stringify` writes as a bare number. */
const bare = (id) => (id ? `bare:${id}` : null);
export const stringify = (value, indent = 0) =>
  JSON.stringify(value, null, indent).replace(/"bare:(\d+)"/g, '$1');

const source = (post) => `<a href="https://example.org">${post.client}</a>`;

const v1User = (user) => ({
  id: bare(user.id),
  id_str: user.id,
  screen_name: user.handle,
  name: user.name,
  followers_count: user.followers,
  friends_count: user.friends,
  verified: user.verified,
  statuses_count: user.statuses,
});

export const v1 = (post) => ({
  created_at: twitterDate(post.createdAt),
  id: bare(post.id),
  id_str: post.id,
  full_text: escaped(post.text),
  lang: post.lang,
  source: source(post),
  favorite_count: post.likes,
  retweet_count: post.retweets,
  reply_count: post.replies,
  quote_count: post.quotes,
  user: v1User(post.author),
  in_reply_to_status_id_str: post.replyTo?.id,
  in_reply_to_user_id_str: post.replyTo?.author.id,
  retweeted_status: post.retweetOf ? v1(post.retweetOf) : undefined,
  quoted_status: post.quoteOf ? v1(post.quoteOf) : undefined,
  entities: {
    hashtags: post.hashtags.map((text) => ({ text })),
    user_mentions: post.mentions.map((user) => ({ id_str: user.id, screen_name: user.handle })),
    urls: post.links.map((link) => ({ url: 'https://t.co/a', expanded_url: link })),
  },
});

const ABSENT = { user: undefined, retweeted_status: undefined, quoted_status: undefined };

export const archived = (post) => ({
  ...v1(post),
  ...ABSENT,
  id: post.id,
  favorite_count: String(post.likes),
  retweet_count: String(post.retweets),
  reply_count: undefined,
  quote_count: undefined,
});

export const v2User = (user) => ({
  id: user.id,
  username: user.handle,
  name: user.name,
  verified: user.verified,
  public_metrics: {
    followers_count: user.followers,
    following_count: user.friends,
    tweet_count: user.statuses,
  },
});

export const v2 = (post, expand = () => ({})) => ({
  id: post.id,
  text: escaped(post.text),
  author_id: post.author.id,
  lang: post.lang,
  created_at: post.createdAt,
  source: post.client,
  in_reply_to_user_id: post.replyTo?.author.id,
  referenced_tweets: [
    ['retweeted', post.retweetOf],
    ['replied_to', post.replyTo],
    ['quoted', post.quoteOf],
  ].flatMap(([type, other]) => (other ? { type, id: other.id, ...expand(other) } : [])),
  public_metrics: {
    like_count: post.likes,
    retweet_count: post.retweets,
    reply_count: post.replies,
    quote_count: post.quotes,
  },
  entities: {
    hashtags: post.hashtags.map((tag) => ({ tag })),
    mentions: post.mentions.map((user) => ({ username: user.handle })),
    urls: post.links.map((link) => ({ url: 'https://t.co/a', expanded_url: link })),
  },
});

export const v2Flat = (post) => ({ ...v2(post, v2Flat), author: v2User(post.author) });

export const flat = (post) => ({
  id: bare(post.id),
  created_at: post.createdAt,
  text: escaped(post.text),
  user_id: bare(post.author.id),
  retweet_count: post.retweets,
  favorite_count: post.likes,
  retweet_id: bare(post.retweetOf?.id),
  retweet_user_id: bare(post.retweetOf?.author.id),
  replyto_id: bare(post.replyTo?.id),
  replyto_user_id: bare(post.replyTo?.author.id),
  hash_tags: post.hashtags.map((text) => ({ text })),
  user_mentions: post.mentions.map(({ id, handle }) => {
    const start = Array.from(post.text).indexOf('@');
    return { id: bare(id), indices: [start, start + handle.length + 1] };
  }),
});

const scrapedUser = (user) => ({
  id: bare(user.id),
  username: user.handle,
  displayname: user.name,
  verified: user.verified,
  followersCount: user.followers,
  friendsCount: user.friends,
  statusesCount: user.statuses,
});

export const snscrape = (post, early = false) => ({
  ...(early
    ? { content: escaped(post.text), outlinks: post.links }
    : {
        _type: 'snscrape.modules.twitter.Tweet',
        rawContent: escaped(post.text),
        links: post.links.map((url) => ({ url })),
        hashtags: post.hashtags,
      }),
  id: bare(post.id),
  date: post.createdAt.replace('Z', '+00:00'),
  lang: post.lang,
  likeCount: post.likes,
  retweetCount: post.retweets,
  source: source(post),
  replyCount: post.replies,
  quoteCount: post.quotes,
  user: scrapedUser(post.author),
  retweetedTweet: post.retweetOf && snscrape(post.retweetOf, early),
  quotedTweet: post.quoteOf && snscrape(post.quoteOf, early),
  inReplyToTweetId: bare(post.replyTo?.id),
  inReplyToUser: post.replyTo && scrapedUser(post.replyTo.author),
  mentionedUsers: post.mentions.map(scrapedUser),
});

export const twint = (post) => {
  const clock = new Date(Date.parse(post.createdAt) + 2 * 3600_000).toISOString();
  const named = (user) => ({ id: user.id, screen_name: user.handle });
  return {
    id: bare(post.id),
    conversation_id: (post.replyTo ?? post).id,
    language: post.lang,
    date: clock.slice(0, 10),
    time: clock.slice(11, 19),
    timezone: '+0200',
    user_id: bare(post.author.id),
    username: post.author.handle,
    tweet: escaped(post.text),
    likes_count: post.likes,
    retweets_count: post.retweets,
    replies_count: post.replies,
    hashtags: post.hashtags,
    urls: post.links,
    mentions: post.mentions.map(named),
    retweet: Boolean(post.retweetOf),
    retweet_id: post.retweetOf?.id ?? '',
    reply_to: post.replyTo ? [named(post.replyTo.author)] : [],
    quote_url: post.quoteOf ? `https://twitter.com/a/status/${post.quoteOf.id}` : '',
  };
};

/** In 2025 X moved a profile's names out of `legacy`. */
export const graphql = (post, moved = false) => {
  const { screen_name, name, verified, ...rest } = v1User(post.author);
  const profile = moved
    ? { legacy: rest, core: { screen_name, name }, verification: { verified } }
    : { legacy: v1User(post.author) };
  const inner = (other) =>
    other && { result: { __typename: 'TweetWithVisibilityResults', tweet: graphql(other, moved) } };
  return {
    __typename: 'Tweet',
    rest_id: post.id,
    source: source(post),
    core: { user_results: { result: { rest_id: post.author.id, ...profile } } },
    quoted_status_result: inner(post.quoteOf),
    legacy: { ...v1(post), ...ABSENT, retweeted_status_result: inner(post.retweetOf) },
  };
};

export const toot = (post) => {
  const html = escaped(post.text)
    .replace(/https:\S+/g, '<a href="$&"><span class="invisible">$&</span></a>')
    .replace(/([#@])([^\s<]+)/g, '<a href="https://example.org/$2">$1<span>$2</span></a>')
    .replaceAll('\n', '<br />');
  const { author } = post;
  return {
    id: post.id,
    created_at: post.createdAt,
    language: post.lang,
    content: post.retweetOf ? '' : `<p>${html}</p>`,
    application: { name: post.client },
    favourites_count: post.likes,
    reblogs_count: post.retweets,
    replies_count: post.replies,
    quotes_count: post.quotes,
    in_reply_to_id: post.replyTo?.id,
    in_reply_to_account_id: post.replyTo?.author.id,
    account: {
      id: author.id,
      acct: author.handle,
      followers_count: author.followers,
      following_count: author.friends,
      statuses_count: author.statuses,
    },
    reblog: post.retweetOf && toot(post.retweetOf),
    quote: post.quoteOf && { state: 'accepted', quoted_status: toot(post.quoteOf) },
    tags: post.hashtags.map((name) => ({ name })),
    mentions: post.mentions.map((user) => ({ id: user.id, acct: user.handle })),
  };
};

export const skyUri = (post) => `at://did:plc:${post.author.id}/app.bsky.feed.post/${post.id}`;

export const skyRecord = (post) => {
  const facet = (written, feature) => {
    const byteStart = Buffer.from(post.text).indexOf(written);
    const byteEnd = byteStart + Buffer.byteLength(written);
    return { index: { byteStart, byteEnd }, features: [feature] };
  };
  return {
    text: post.text,
    createdAt: post.createdAt,
    langs: [post.lang],
    reply: post.replyTo && { parent: { uri: skyUri(post.replyTo) } },
    embed: post.quoteOf && { record: { uri: skyUri(post.quoteOf) } },
    facets: [
      ...post.hashtags.map((tag) => facet(`#${tag}`, { tag })),
      ...post.links.map((uri) => facet(uri, { uri })),
      ...post.mentions.map((user) => facet(`@${user.handle}`, { did: `did:plc:${user.id}` })),
    ],
  };
};

const skyProfile = ({ id, handle }) => ({ did: `did:plc:${id}`, handle });

export const skyView = (post) => ({
  uri: skyUri(post),
  author: skyProfile(post.author),
  record: skyRecord(post),
  likeCount: post.likes,
  repostCount: post.retweets,
  replyCount: post.replies,
  quoteCount: post.quotes,
});

export const skyFeedItem = (post) => ({
  post: skyView(post.retweetOf ?? post),
  reason: post.retweetOf && {
    by: skyProfile(post.author),
    indexedAt: post.createdAt,
    uri: skyUri(post).replace('.post/', '.repost/'),
  },
});

export const skyEvent = (post) => ({
  did: `did:plc:${post.author.id}`,
  time_us: Date.parse(post.createdAt) * 1000,
  commit: {
    rkey: post.id,
    collection: `app.bsky.feed.${post.retweetOf ? 'repost' : 'post'}`,
    record: post.retweetOf
      ? { createdAt: post.createdAt, subject: { uri: skyUri(post.retweetOf) } }
      : skyRecord(post),
  },
});
