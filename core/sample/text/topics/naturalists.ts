import { defineTopic } from '../topic.ts';

export const SHORE = defineTopic({
  hashtags: 'ShoreSurvey WrenBirds RockPools CitizenScience',
  site: 'shorewatch.example.org/records',
  emoji: '🐚 🦀 🐦',
  words: {
    bird: 'terns|curlews|oystercatchers|gannets|sandpipers|cormorants',
    shore: 'the estuary|the north mudflats|the salt marsh|the outer reef|Limpet Point',
  },
  good: [
    'Wonderful views of {6-60} {bird} at {shore} {lately}.',
    'The {bird} at {shore} are thriving, with {10-45} healthy chicks so far.',
  ],
  bad: [
    'Counts of {bird} at {shore} are down {10-40}%. A worrying loss.',
    'Found {2-6} injured {bird} tangled in fishing line at {shore}.',
  ],
  plain: [
    'Counted {6-240} {bird} at {shore} {lately}.',
    'The water at {shore} measured {9-14}.{0-9} °C at low tide.',
    'The next survey of {shore} starts at {5-9} am on {day}.',
    'Ringed {4-30} {bird} at {shore} {lately}.',
  ],
  afterthoughts: [
    'The records go back {12-60} years.',
    'Wind was {westerly|northerly|southerly} at {4-22} knots.',
    'The data will be in the monthly report.',
    'Bring boots & binoculars if you come.',
  ],
});

export const SKY = defineTopic({
  hashtags: 'WrenSkies Stargazing DarkSky MeteorWatch',
  site: 'observatory.example.org/log',
  emoji: '🔭 🌙 🌠',
  words: {
    sight:
      'Saturn|the Ring Nebula|the crescent Moon|Jupiter|the Hercules Cluster|the Whirlpool Galaxy',
    lookout: 'the observatory|Kelp Hill|the lighthouse|the back yard|the north beach',
  },
  good: [
    'A beautiful view of {sight} from {lookout} {lately}.',
    'Showed {sight} to {companion} through the telescope. Pure joy.',
  ],
  bad: [
    'Cloud ruined my {2-6} hours of waiting for {sight}.',
    'The glare from {place} is so bad that we lost {sight} completely.',
  ],
  plain: [
    'Logged {3-40} meteors from {lookout} in {2-4} hours.',
    '{Sight} should be visible from {lookout} after {1-3} am on {day}.',
    'Stacked {40-400} frames of {sight}, taken from {lookout}.',
    'The club telescope will be pointed at {sight} on {day}.',
  ],
  afterthoughts: [
    'The forecast says {10-60}% cloud for {day}.',
    'I use a {6-12}-inch reflector.',
    'My notes are in the observing log.',
    'Red torches only, if you come along.',
  ],
});
