import type { Field, Names } from './fields.ts';

// Names are given as `keyOf` leaves them, so `user.screen_name` is `userscreenname`.

function each(starts: string, ends: string): string {
  return starts
    .split('|')
    .flatMap((start) => ends.split(' ').map((end) => start + end))
    .join(' ');
}

const ofPost = (ends: string) => each('tweet|status|post|', ends);
const ofAuthor = (ends: string) => each('user|author|fromuser|account|actor|', ends);
const counts = (words: string) =>
  [
    each('publicmetrics|tweet||n|num|numberof|noof|total', words),
    each('publicmetrics|tweet|', words.replace(/\S+/g, '$&count')),
  ].join(' ');
const authorCounts = (words: string) =>
  each(
    'user|author|authorpublicmetrics|fromuser|actor|',
    `${words.replace(/\S+/g, '$&count')} ${words}`,
  );
const answered = (ends: string) => each('inreplyto|replyto|repliedto|inresponseto', ends);

/** These say that the column holds tweets, whatever else the table has. */
export const TWEET_NAMES =
  'fulltext tweetfulltext tweettext texttweet tweetcontent tweetbody originaltweet rawtweet tweet tweets statustext';

export const NAMES: Names = {
  text:
    `fulltext tweetfulltext tweettext text ${TWEET_NAMES} rawcontent content posttext ` +
    'postcontent renderedcontent body message textcontent post sentimenttext comment ' +
    'status texto texte testo inhalt tekst',
  full_text: 'extendedtweetfulltext notetweettext extendedtext',
  id: `${each('tweet|status|post', 'idstr id')} idstr id idtweet twitterid messageid restid importedid`,
  created_at:
    `${ofPost('createdat created datetime timestamp date dateutc')} createdatutc ` +
    'createdutc timestamputc timestampms datecreated createddate createdtime ' +
    'creationdate createdon postedat posted postedtime publishedat published publishdate ' +
    `dateutc utc ${ofPost('time')} day fecha datum data`,
  time_of_day: 'time tweettime timeofday hora uhrzeit heure',
  zone: 'timezone tz',
  author_handle:
    `${ofAuthor('screenname username handle preferredusername')} twitterhandle fromuser ` +
    'user author account tweetauthor tweetedby poster usuario vertex1',
  author_id: each('user|author|fromuser|account|actor', 'idstr id'),
  author_name: `${each('user|author|actor|', 'displayname realname fullname')} username authorname name`,
  kind: 'tweettype posttype type kind verb',
  is_retweet: 'isretweet retweet isrt',
  is_reply: 'isreply',
  is_quote: 'isquote isquotetweet isquotestatus',
  likes: counts('like likes favorite favorites favourite favourites fav favs faves'),
  retweets: counts('retweet retweets rts rt repost reposts share shares'),
  replies: counts('reply replies comment comments'),
  quotes: counts('quote quotes'),
  lang: `${ofPost('lang language')} isolanguagecode languagecode`,
  client: `sourcelabel ${ofPost('source client')} sourcename tweetclientname device app`,
  truncated: 'truncated',
  url: `${ofPost('url link permalink')} twitterurl`,
  retweet_of: `${each('retweetedstatus|retweetstatus|retweetedtweet|retweettweet|retweeted|retweet', 'idstr id')} retweetof referencedtweetsretweetedid`,
  retweeted_user_id: each('retweetedstatus|retweeted|retweet', 'useridstr userid authorid'),
  retweeted_handle: each('retweeted|retweet', 'screenname username user'),
  reply_to: `${answered('statusidstr statusid tweetid sid id')} replyto inreplyto referencedtweetsrepliedtoid`,
  reply_to_user_id: `${answered('useridstr userid uid')} touserid`,
  reply_to_handle: `${answered('screenname username userusername sn user handle')} tousername touser`,
  quote_of: `${each('quotedstatus|quotedtweet|quotedtweettweet|quoted|quote', 'idstr id')} quoteof referencedtweetsquotedid`,
  references: 'referencedtweets',
  entities: 'entitiesstr entities',
  hashtags: 'entitieshashtags hashtags',
  mentions: 'entitiesusermentions entitiesmentions usermentions mentionedusers mentions',
  links: 'entitiesurls expandedurls outlinks urls links',
  media: 'extendedentitiesmedia entitiesmedia attachmentsmediakeys',
  author_followers: authorCounts('followers follower'),
  author_friends: authorCounts('friends friend following'),
  author_listed: authorCounts('listed'),
  author_favourites: each(
    'user|author',
    'favouritescount favoritescount favourites favorites likes',
  ),
  author_statuses: `${authorCounts('statuses')} usertweets usertweetcount authorpublicmetricstweetcount`,
  author_verified: ofAuthor('verified isverified'),
  author_created_at: `${each('user|author|account', 'createdat created')} accountcreationdate`,
  author_geo_enabled: ofAuthor('geoenabled'),
  author_profile_background_tile: ofAuthor('profilebackgroundtile'),
  author_profile_use_background_image: ofAuthor('profileusebackgroundimage'),
  author_default_profile: ofAuthor('defaultprofile'),
};

const TELLING: Field[] = [
  'text',
  'id',
  'created_at',
  'author_handle',
  'author_id',
  'likes',
  'retweets',
  'lang',
];
const KNOWN = new Set(TELLING.flatMap((field) => NAMES[field]?.split(' ')));

export function isPostName(key: string): boolean {
  return KNOWN.has(key);
}

export function isTextName(key: string): boolean {
  return NAMES.text?.split(' ').includes(key) ?? false;
}
