import type { AnalysisSpec } from '../analysis.ts';
import { seedParameter } from '../parameters.ts';
import { formatNumber, formatPercent, isolated, listOf } from '../words.ts';
import type { Post } from '../workspace.ts';

export type ItemKind = 'settings' | 'hashtags' | 'mentions' | 'domains' | 'columns';

export type PatternsParams = {
  items: ItemKind;
  columns: string[];
  per: 'post' | 'user';
  countRetweets: boolean;
  minSupport: number | null;
  minConfidence: number | null;
  maxItemsets: number;
  seed: number;
};

export interface PatternPosts {
  total: number;
  /** The latest of them. */
  posts: Post[];
}

/** Each follows "have". */
export const SETTINGS = {
  truncated: 'a shortened text',
  verified: 'a verified badge',
  geo_enabled: 'location turned on',
  profile_background_tile: 'a tiled background',
  profile_use_background_image: 'a background image',
  default_profile: 'the default theme',
};

/** Most files have few of the default items, or none. */
export const TRY_HASHTAGS = {
  label: 'Try hashtags',
  params: { items: 'hashtags', minSupport: null, minConfidence: null },
} as const;

export const patternsSpec: AnalysisSpec<PatternsParams> = {
  name: 'patterns',
  title: 'What goes together?',
  summary: 'Frequent itemsets by FP-growth, with association rules and what they predict.',
  parameters: {
    items: {
      type: 'choice',
      label: 'Items',
      help: 'What goes into a basket.',
      default: 'settings',
      choices: [
        { value: 'settings', label: 'Account settings' },
        { value: 'hashtags', label: 'Hashtags' },
        { value: 'mentions', label: 'Mentions' },
        { value: 'domains', label: 'Linked sites' },
        { value: 'columns', label: 'Flag columns' },
      ],
    },
    columns: {
      type: 'list',
      label: 'Flag columns',
      help: 'With items=columns, the columns of the posts that are items where they are true.',
      default: [],
    },
    per: {
      type: 'choice',
      label: 'One basket for each',
      help: 'An account’s basket holds the items of all its posts.',
      default: 'post',
      choices: [
        { value: 'post', label: 'Post' },
        { value: 'user', label: 'Account' },
      ],
    },
    countRetweets: {
      type: 'flag',
      label: 'Count retweets',
      help: 'A retweet carries the items of its original, so one popular post can make a rule.',
      default: true,
    },
    minSupport: {
      type: 'number',
      label: 'Least share of baskets (minSupport)',
      help: 'An itemset is frequent if at least this share of the baskets hold it.',
      default: null,
      automatic: 'what suits the items',
      min: 0,
      max: 1,
    },
    minConfidence: {
      type: 'number',
      label: 'Least confidence (minConfidence)',
      help: 'A rule is kept if it comes true in at least this share of the baskets that it fits.',
      default: null,
      automatic: 'what suits the items',
      min: 0,
      max: 1,
    },
    maxItemsets: {
      type: 'number',
      label: 'Most itemsets (maxItemsets)',
      help: 'More itemsets than this, or five times as many rules, are refused.',
      default: 50_000,
      min: 1,
      max: 500_000,
      integer: true,
    },
    seed: seedParameter,
  },
  presets: {},
};

/** `antecedent` is as in the table `rules`: items joined by a space. */
export function ruleSentence(
  rule: { antecedent: string; consequent: string; confidence: number; lift: number },
  { items, per }: Pick<PatternsParams, 'items' | 'per'>,
): string {
  const words = (item: string) =>
    items === 'settings' && Object.hasOwn(SETTINGS, item)
      ? SETTINGS[item as keyof typeof SETTINGS]
      : isolated(items === 'hashtags' ? `#${item}` : item);
  const [given, then] = VERBS[items][per];
  const antecedent = listOf(rule.antecedent.split(' ').map(words));
  const share = rule.confidence === 1 ? 'all' : formatPercent(rule.confidence);
  const lift = formatNumber(rule.lift, rule.lift < 10 ? 2 : 3);
  return (
    `Of the ${per === 'post' ? 'posts' : 'accounts'} ${given} ${antecedent}, ` +
    `${share} also ${then} ${words(rule.consequent)}, ` +
    `which is ${lift === '1' ? 'about' : `${lift} times`} as often as usual.`
  );
}

const alike = (...verbs: string[]) => ({ post: verbs, user: verbs });
const VERBS: Record<ItemKind, Record<PatternsParams['per'], string[]>> = {
  settings: alike('with', 'have'),
  hashtags: { post: ['with', 'have'], user: ['that use', 'use'] },
  mentions: alike('that mention', 'mention'),
  domains: alike('that link to', 'link to'),
  columns: alike('with', 'have'),
};
