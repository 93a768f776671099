import { defineTopic } from '../topic.ts';

export const BAKING = defineTopic({
  hashtags: 'WrenBakes Sourdough HomeBaking CakeClub RecipeSwap',
  site: 'kitchen.example.org/recipes',
  emoji: '🍞 🥧 🍰',
  words: {
    bake: 'rye loaf|plum tart|ginger cake|seed loaf|rhubarb pie|lemon sponge|cheese plait',
    extra: 'cardamom|brown butter|sea salt|fennel seed|orange zest|toasted oats',
  },
  good: [
    'My {bake} came out {perfect|beautifully|delicious} {lately}.',
    'Added {extra} to the {bake}, and it tastes {wonderful|amazing|heavenly}.',
    'Baked a {bake} for {companion}, who loved it.',
  ],
  bad: [
    'Left the {bake} in for {10-30} minutes too long. Ruined.',
    'My {bake} collapsed again, and it tastes {awful|horrible|nasty}.',
    'Forgot the {extra}, then dropped the {bake} on the floor. A total failure.',
  ],
  plain: [
    'The {bake} takes {30-55} minutes in a {hot|moderate|low} oven.',
    'Trying a {bake} with {extra} on {day}.',
    'Which flour do you use for a {bake}?',
  ],
  afterthoughts: [
    'The recipe came from {companion}.',
    'That was attempt number {2-9}.',
    'Next time I will {halve the sugar|rest the dough overnight|use a bigger tin}.',
    'There is flour all over the {kitchen|cat|ceiling}.',
  ],
});

export const MARKET = defineTopic({
  hashtags: 'WrenEats MarketDay CatchOfTheDay EatLocal',
  site: 'market.example.org/stalls',
  emoji: '🦐 🧀 🍲',
  words: {
    dish:
      'crab soup|smoked mackerel|mushroom pie|fish stew|goat’s cheese|leek pasty|' +
      'bread & butter pudding',
    stall: 'the corner stall|the harbour café|the blue van|the market hall|the quayside kitchen',
  },
  good: [
    'The {dish} from {stall} is {delicious|superb|the best in town}.',
    'Shared the {dish} at {stall} with {companion} {lately}. A lovely lunch.',
    '{Stall} gave me a free taste of the {dish}. Wonderful people.',
  ],
  bad: [
    'Queued {15-45} minutes at {stall}, and the {dish} was {cold and sad|awful|disappointing}.',
    '{Stall} has stopped selling the {dish}. Tragic.',
    'The {dish} at {stall} has shrunk again. A poor excuse for lunch.',
  ],
  plain: [
    '{Stall} has {dish} on the menu from {day}.',
    'The market opens at {6-9} am on {day}, with {12-40} stalls.',
    '{Stall} now takes orders for the {dish} a day ahead.',
  ],
  afterthoughts: [
    'Bring your own {bag|tub|mug}.',
    'I go most {day}s.',
    'Has anyone tried cooking it at home?',
    'Next on my list is the {oyster bar|dumpling cart|pickle stand}.',
  ],
});
