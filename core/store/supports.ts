import type { Support } from '../contract/imports.ts';
import { countOf, listOf } from '../contract/words.ts';
import type { ImportedTable } from '../contract/workspace.ts';
import { TAKEN_UP } from './queries/people-acts.ts';

interface Rule {
  analysis: string;
  label: string;
  /** An SQL condition on `post_facts AS post`, for the posts that the analysis can use. */
  usable: string;
  /** Follows "12 posts". */
  has: string;
  lacks: string;
}

const BY_AUTHOR = 'collected AND author_id IS NOT NULL';
const hasAuthor = (reference: string) =>
  `(${reference} IS NOT NULL AND
    (SELECT author_id FROM roost_posts WHERE id = post.${reference}) IS NOT NULL)`;

const WITH_MENTION = {
  usable: `${BY_AUTHOR} AND roost_mentions > 0`,
  has: 'in which one account mentions another',
  lacks: 'No post with a known author mentions an account.',
};
const WITH_TEXT = {
  usable: `collected AND text <> ''`,
  has: 'with text',
  lacks: 'No post has text.',
};

/** All conditions are counted in one scan when the sources change, and the counts are stored. */
export const RULES: Record<string, Rule> = {
  likes: {
    analysis: 'likes',
    label: 'What predicts likes',
    usable: 'roost_real_counts AND likes > 0',
    has: 'with a real like count above 0',
    lacks: 'No post has likes: a stream catches posts at birth, and some files keep no counts.',
  },
  retweet: {
    analysis: 'network',
    label: 'Retweet network',
    usable: `${BY_AUTHOR} AND (roost_retweeted_user_id IS NOT NULL OR ${hasAuthor('retweet_of')})`,
    has: 'in which one account retweets another',
    lacks: 'No retweet names both its author and the account that it repeats.',
  },
  reply: {
    analysis: 'network',
    label: 'Reply network',
    usable: `${BY_AUTHOR} AND kind <> 'retweet'
      AND (reply_to_user_id IS NOT NULL OR ${hasAuthor('reply_to')})`,
    has: 'in which one account answers another',
    lacks: 'No reply names both its author and the account that it answers.',
  },
  quote: {
    analysis: 'network',
    label: 'Quote network',
    usable: `${BY_AUTHOR} AND kind <> 'retweet' AND ${hasAuthor('quote_of')}`,
    has: 'in which one account quotes another',
    lacks: 'No post quotes one whose author is known.',
  },
  mention: { analysis: 'network', label: 'Mention network', ...WITH_MENTION },
  thread: {
    analysis: 'network',
    label: 'Thread network',
    usable: `collected AND kind = 'reply' AND reply_to IS NOT NULL`,
    has: 'in answer to another post',
    lacks: 'No post names one that it answers.',
  },
  hashtag: {
    analysis: 'network',
    label: 'Hashtag network',
    usable: 'collected AND roost_hashtags > 1',
    has: 'with two or more hashtags',
    lacks: 'No post has two or more hashtags.',
  },
  sentiment: { analysis: 'sentiment', label: 'Sentiment of posts', ...WITH_TEXT },
  topics: { analysis: 'topics', label: 'Topics of posts', ...WITH_TEXT },
  similar: {
    analysis: 'similar',
    label: 'Similar accounts',
    usable: `${BY_AUTHOR} AND ${TAKEN_UP} IS NOT NULL`,
    has: 'in which an account retweets or answers a post',
    lacks: 'No retweet or reply names both its author and the post that it takes up.',
  },
  recommend: { analysis: 'recommend', label: 'Accounts to mention', ...WITH_MENTION },
  patterns: {
    analysis: 'patterns',
    label: 'What goes together',
    usable: `collected AND (roost_hashtags > 1 OR roost_mentions > 1 OR roost_links > 1
      OR (truncated IS 1) + (author_verified IS 1) + (author_geo_enabled IS 1)
        + (author_profile_background_tile IS 1) + (author_profile_use_background_image IS 1)
        + (author_default_profile IS 1) > 1)`,
    has: 'with two or more settings, hashtags, mentions or links',
    lacks: 'No post has two or more settings, hashtags, mentions or links.',
  },
  coordination: {
    analysis: 'coordination',
    label: 'Who acts together',
    usable: `${BY_AUTHOR} AND created_at IS NOT NULL`,
    has: 'with an author and a time',
    lacks: 'No post has both an author and a time.',
  },
};

/** `usable` has the count for each of `RULES`. */
export function supportsOf(
  posts: number,
  usable: Record<string, number | undefined>,
  tables: ImportedTable[],
): Support[] {
  const ofPosts = Object.entries(RULES).map(([name, { analysis, label, has, lacks }]) => {
    const count = usable[name] ?? 0;
    const present = `There ${count === 1 ? 'is' : 'are'} ${countOf(count, 'post')} ${has}.`;
    const missing = posts > 0 ? lacks : 'There are no posts.';
    return { analysis, label, possible: count > 0, reason: count > 0 ? present : missing };
  });
  return [...ofPosts, edgeLists(tables)];
}

function edgeLists(tables: ImportedTable[]): Support {
  const lists = tables.filter(({ kind }) => kind === 'edges');
  const edges = lists.reduce((sum, { rows }) => sum + rows, 0);
  const where = lists.length > 3 ? countOf(lists.length, 'table') : listOf(lists.map(nameOf));
  return {
    analysis: 'network',
    label: 'Network from an edge list',
    possible: edges > 0,
    reason:
      edges > 0
        ? `There ${edges === 1 ? 'is' : 'are'} ${countOf(edges, 'edge')} in ${where}.`
        : 'No edge list has been imported.',
  };
}

function nameOf({ name }: ImportedTable): string {
  return name;
}
