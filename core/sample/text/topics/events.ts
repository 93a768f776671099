import { defineTopic } from '../topic.ts';

export const STORM = defineTopic({
  hashtags: 'StormOdile WrenStorm StaySafe HighTide',
  site: 'weather.example.net/alerts',
  emoji: '🌊 🌀 ☔',
  words: {
    thing: 'the sea wall|the boat shed|the school roof|the footbridge|the old pier',
  },
  good: [
    'The lifeboat crew rescued {2-9} people at {place}. Heroes, all of them.',
    'Kind neighbours at {place} are sharing soup and blankets. Everyone is safe.',
  ],
  bad: [
    'The storm has badly damaged {thing} at {place}.',
    'Terrible flooding at {place}, and {20-300} homes have lost power.',
    'Scary gusts of {60-90} knots at {place}, and {thing} is in danger.',
  ],
  plain: [
    'The road at {place} is closed until the water drops.',
    'Sandbags are being handed out at {place}.',
  ],
  afterthoughts: [
    'All sailings are off.',
    'The school hall is open as a shelter.',
    'I have just checked on {companion}.',
    'The wind should drop by morning.',
  ],
});

export const FESTIVAL = defineTopic({
  hashtags: 'LanternNight WrenFestival HarbourLights',
  site: 'festival.example.net/programme',
  emoji: '🏮 🎆 🌙',
  words: {
    lantern: 'whale|puffin|lighthouse|jellyfish|sailing ship|moon',
  },
  good: [
    'The giant {lantern} lantern at {place} is {stunning|beautiful|magnificent}!',
    'Watching {200-900} lanterns cross the harbour with {companion}. A perfect night.',
    'Dancing & fireworks at {place}. Best festival in years!',
  ],
  bad: [
    'Stuck in a horrible crush at {place}, and we missed the parade.',
    'Our {lantern} lantern fell in the harbour after {5-30} minutes. Tragic.',
  ],
  plain: [
    'The lantern parade reaches {place} in about {10-40} minutes.',
    'Follow the {lantern} lantern for the route to {place}.',
  ],
  afterthoughts: [
    'The whole town seems to be out.',
    'This is my {third|fifth|tenth|first} Lantern Night.',
    'Late ferries are running.',
    'Find us by the {bandstand|slipway|clock tower}.',
  ],
});
