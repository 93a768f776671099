import { choice, flag, inOut, toLowercase, type InOut } from '../../features/parameters.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { tokenize } from '../../text/tokens.ts';
import { scanTweet, type TweetOptions } from '../../text/tweet-tokens.ts';

const TREATMENTS = { placeholder: 'One token for all', keep: 'As written', drop: 'Left out' };

export const tweetTokenizer: Stage<InOut & TweetOptions, null> = {
  spec: {
    name: 'TweetTokenizer',
    label: 'Split a post',
    family: 'Text',
    summary: 'Finds words in any script, emoji, emoticons, hashtags, cashtags, mentions and links.',
    inSpark: false,
    parameters: {
      ...inOut('text', 'words'),
      markNegation: flag(
        'Mark negation (markNegation)',
        'Puts not_ before each word from an English negation to the end of its clause.',
        false,
      ),
      punctuation: flag('Keep punctuation', 'Makes tokens of punctuation marks and symbols.', true),
      hashtags: choice('Hashtags', 'What a hashtag becomes.', {
        keep: 'With its #',
        word: 'A plain word',
        both: 'Both',
        drop: 'Left out',
      }),
      mentions: choice(
        'Mentions',
        'What a mention becomes; the placeholder is <user>.',
        TREATMENTS,
      ),
      links: choice('Links', 'What a link becomes; the placeholder is <link>.', TREATMENTS),
      numbers: {
        ...choice('Numbers', 'What a number becomes; the placeholder is <number>.', TREATMENTS),
        default: 'keep',
      },
      squeeze: flag(
        'Shorten stretched words (squeeze)',
        'Cuts a run of one character to two, so that "goooood" is "good".',
        true,
      ),
      toLowercase,
    },
    inputs: { inputCol: ['text'] },
    outputs: { outputCol: 'tokens' },
  },
  transform(frame, params, _, context) {
    const { values } = columnOf(frame, params.inputCol, 'text');
    const tokens = tokenize(values, context.progress, (text, add) => scanTweet(text, params, add));
    return withColumns(frame, [params.outputCol, tokens]);
  },
};
