import { grammar, type Grammar, type Vocabulary } from './grammar.ts';

export type Tone = 'good' | 'bad' | 'plain';

export interface Topic {
  lang: string;
  /** The most used come first. */
  hashtags: readonly string[];
  /** Where its links lead. */
  site: string;
  emoji: readonly string[];
  news: Record<Tone, Grammar>;
  /** A sentence that can follow any of the news. */
  afterthought: Grammar;
}

interface TopicSource extends Record<Tone | 'afterthoughts', string[]> {
  lang?: string;
  hashtags: string;
  site: string;
  emoji: string;
  words: Vocabulary;
}

const TOWN_WORDS: Vocabulary = {
  place:
    'Old Quay|Gull End|Upper Wren|Ropewalk Green|Kelp Hill|Limpet Cross|Saltpan Row|Netloft Lane|' +
    'Winkle Bridge|Tallow Wharf',
  day: 'Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday',
  lately: 'today|yesterday|this week|on Monday|on Wednesday|on Friday|at the weekend|last week',
  companion: 'my neighbour|my sister|my dad|my flatmate|my niece|my brother|my gran',
};

export function defineTopic(source: TopicSource): Topic {
  const compile = (templates: string[]) => grammar(templates, { ...TOWN_WORDS, ...source.words });
  return {
    lang: source.lang ?? 'en',
    hashtags: source.hashtags.split(' '),
    site: source.site,
    emoji: source.emoji.split(' '),
    news: { good: compile(source.good), bad: compile(source.bad), plain: compile(source.plain) },
    afterthought: compile(source.afterthoughts),
  };
}
