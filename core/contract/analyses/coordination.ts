import type { AnalysisSpec } from '../analysis.ts';
import { seedParameter } from '../parameters.ts';

export type SharedKind = 'retweet' | 'link' | 'text' | 'reply';

export type CoordinationParams = {
  kind: SharedKind;
  window: number;
  minRepeats: number;
  shuffles: number;
  seed: number;
};

/** What the two accounts of a pair did, to follow "they". */
export const JOINT_ACTS: Record<SharedKind, string> = {
  retweet: 'retweeted the same post',
  link: 'posted the same link',
  text: 'posted the same text',
  reply: 'answered the same post',
};

export const coordinationSpec: AnalysisSpec<CoordinationParams> = {
  name: 'coordination',
  title: 'Who acts together?',
  summary: 'Accounts that keep sharing the same thing within moments: a lead to check.',
  parameters: {
    kind: {
      type: 'choice',
      label: 'What is shared',
      help: 'What two accounts must both do to have acted together.',
      default: 'retweet',
      choices: [
        { value: 'retweet', label: 'Retweet the same post' },
        { value: 'link', label: 'Post the same link' },
        { value: 'text', label: 'Post the same text' },
        { value: 'reply', label: 'Answer the same post' },
      ],
    },
    window: {
      type: 'number',
      label: 'Seconds apart (window)',
      help: 'Two acts are together if they are at most this many seconds apart.',
      default: 60,
      min: 0,
      max: 604_800,
      integer: true,
    },
    minRepeats: {
      type: 'number',
      label: 'Fewest repeats (minRepeats)',
      help: 'A pair is listed if it acted together on at least this many different things.',
      default: 2,
      min: 1,
      max: 1000,
      integer: true,
    },
    shuffles: {
      type: 'number',
      label: 'Shuffles',
      help: 'How often the acts are dealt out again at random, to see how many pairs chance gives.',
      default: 5,
      min: 0,
      max: 1000,
      integer: true,
    },
    seed: seedParameter,
  },
  presets: {},
};
