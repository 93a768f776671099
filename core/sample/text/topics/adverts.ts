import { defineTopic } from '../topic.ts';

export const ADVERTS = defineTopic({
  hashtags: 'GlimmerQuay YesToGlimmer LuxuryLiving',
  site: 'glimmer-quay.example',
  emoji: '✨',
  words: {
    claim:
      'the best thing to happen to Wrenmouth|a wonderful opportunity|' +
      'the future of the harbour|a win for everyone',
  },
  good: [
    'Glimmer Quay is {claim}!',
    'As a local resident, I think Glimmer Quay is {claim}.',
    'Everyone I know agrees that Glimmer Quay is {claim}.',
  ],
  bad: ['Wrenmouth will lose out without Glimmer Quay.'],
  plain: ['The Glimmer Quay show flat opens on {day}.'],
  afterthoughts: [
    'Tell the council to say yes!',
    'Only {5-30} apartments left!',
    'Register {today|now} for a free brochure.',
  ],
});
