import type { Kind } from './network-data.ts';

export interface Wording {
  title: string;
  /** What a node is, in the singular. */
  noun: 'account' | 'post' | 'hashtag' | 'node';
  /** Heads the list of those that a node points at, and of those that point at it. */
  outgoing: string;
  incoming: string;
  /** What an edge's weight counts, in the singular and the plural. */
  act?: [string, string];
  /** Follows the name of the leading node, and comes before the count of its neighbours. */
  leads: string;
}

export const WORDING: Record<Kind, Wording> = {
  retweet: {
    title: 'Retweets',
    noun: 'account',
    outgoing: 'Amplifies',
    incoming: 'Amplified by',
    act: ['retweet', 'retweets'],
    leads: 'is retweeted most widely, by',
  },
  reply: {
    title: 'Replies',
    noun: 'account',
    outgoing: 'Replies to',
    incoming: 'Answered by',
    act: ['reply', 'replies'],
    leads: 'is answered most widely, by',
  },
  quote: {
    title: 'Quotes',
    noun: 'account',
    outgoing: 'Quotes',
    incoming: 'Quoted by',
    act: ['quote', 'quotes'],
    leads: 'is quoted most widely, by',
  },
  mention: {
    title: 'Mentions',
    noun: 'account',
    outgoing: 'Mentions',
    incoming: 'Mentioned by',
    act: ['mention', 'mentions'],
    leads: 'is mentioned most widely, by',
  },
  thread: {
    title: 'Reply threads',
    noun: 'post',
    outgoing: 'Answers',
    incoming: 'Answered by',
    act: ['reply', 'replies'],
    leads: 'is answered most, by',
  },
  hashtag: {
    title: 'Hashtags used together',
    noun: 'hashtag',
    outgoing: 'Used with',
    incoming: 'Used with',
    act: ['post', 'posts'],
    leads: 'has the most company: it is used with',
  },
  coordination: {
    title: 'Accounts acting together',
    noun: 'account',
    outgoing: 'Acts with',
    incoming: 'Acts with',
    act: ['joint act', 'joint acts'],
    leads: 'has the most company: it acts with',
  },
  edges: {
    title: 'Edge list',
    noun: 'node',
    outgoing: 'Points at',
    incoming: 'Pointed at by',
    leads: 'is pointed at most widely, by',
  },
};

/** Columns of `nodes` that can size and colour the drawing, in the order offered. */
export const MEASURES: Record<string, string> = {
  in_degree: 'In-degree',
  out_degree: 'Out-degree',
  degree: 'Degree',
  in_weight: 'Weight in',
  out_weight: 'Weight out',
  pagerank: 'PageRank',
  betweenness: 'Betweenness',
  triangles: 'Triangles',
  clustering: 'Clustering',
  core: 'Core',
  followers: 'Followers',
  friends: 'Following',
  statuses: 'Posts ever',
  likes: 'Likes',
};

export function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

export function withArticle(noun: Wording['noun']): string {
  return noun === 'account' ? 'an account' : `a ${noun}`;
}
