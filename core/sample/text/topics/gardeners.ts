import { defineTopic } from '../topic.ts';

export const ALLOTMENTS = defineTopic({
  hashtags: 'WrenGrows AllotmentLife GrowYourOwn SeedSwap NoDig',
  site: 'allotments.example.org/notes',
  emoji: '🌱 🥕 🥬',
  words: {
    crop: 'radishes|broad beans|lettuces|peas|strawberries|early potatoes|spring onions|tomatoes',
    pest: 'slugs|pigeons|aphids|rabbits|snails',
  },
  good: [
    'The {crop} on my plot look {wonderful|splendid|so healthy} after the rain.',
    'Picked the first {crop} {lately}, and they taste {great|amazing|perfect}.',
    'Swapped seedlings with {companion} and came home with {6-30} beautiful plants.',
    'My {crop} won a prize at the {place} show!',
  ],
  bad: [
    'The {pest} destroyed my {crop} {lately}.',
    'A late frost killed half the {crop} at the {place} allotments.',
    'My {crop} look sick, and the {pest} are making it worse.',
  ],
  plain: [
    'Sowing {2-6} rows of {crop} on {day}.',
    'Compost arrives at the {place} allotments on {day}.',
    'How far apart do you plant {crop}?',
  ],
  afterthoughts: [
    'This is year {2-15} on this plot.',
    'Next job: {weeding|mulching|netting the beds|turning the compost}.',
    'I have spare seeds if anyone wants some.',
    'The greenhouse reached {22-34} degrees.',
  ],
});

export const FLOWERS = defineTopic({
  hashtags: 'WrenInBloom FlowerFriends ForTheBees CottageGarden',
  site: 'blooms.example.org/diary',
  emoji: '🌷 🌼 🐝',
  words: {
    flower: 'tulips|foxgloves|poppies|lupins|irises|cornflowers|peonies|wallflowers',
    spot: 'by the gate|along the sea wall|in the front border|outside the library|in the window box',
  },
  good: [
    'The {flower} {spot} are {gorgeous|beautiful|glorious} this year.',
    'Counted {8-40} happy bees on the {flower} {lately}.',
    'Took a bunch of {flower} to {companion}, who was delighted.',
  ],
  bad: [
    'The wind wrecked the {flower} {spot}.',
    'Someone trampled the {flower} {spot} {lately}. So careless.',
    'The {flower} {spot} died, and I blame the mildew.',
  ],
  plain: [
    'Planting {flower} {spot} on {day}.',
    'The {flower} {spot} should open in about {4-14} days.',
    'The plant sale at {place} will have {flower} & herbs.',
  ],
  afterthoughts: [
    'I grew mine from {seed|cuttings|a neighbour’s leftovers}.',
    'The soil here is mostly {sand|clay|chalk}.',
    'Next year I am adding {dahlias|asters|lavender}.',
    'The watering rota is on the shed door.',
  ],
});
