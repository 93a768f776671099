import { defineTopic } from '../topic.ts';

export const MATCHES = defineTopic({
  hashtags: 'UpThePuffins Matchday IslandLeague DerbyDay AwayDays',
  site: 'puffins.example.org/matches',
  emoji: '⚽ 📣 🧣',
  words: {
    rival:
      'Tern Island|Kelp Hill Rovers|Saltpan Athletic|Gull End United|Netloft Town|Winkle Wanderers',
    player: 'our keeper|the captain|our number nine|the new winger|our left back|the young striker',
  },
  good: [
    'The Puffins beat {rival} {3-5}-{0-2} {lately}. {Brilliant|Superb|Glorious} win!',
    'What a {header|free kick|volley|pass} from {player} against {rival}. Magnificent.',
    '{Player} was {outstanding|superb|a hero} against {rival}, and the fans were amazing.',
  ],
  bad: [
    'Lost {2-4}-{0-1} to {rival} {lately}. The defending was {dreadful|awful|embarrassing}.',
    'A terrible penalty decision in minute {60-89} robbed us against {rival}.',
    '{Player} had a horrible game against {rival}. Painful to watch.',
  ],
  plain: [
    'Kick-off against {rival} has moved to {2-7} pm on {day}.',
    'The coach for the {rival} match leaves {place} at {9-11} am.',
    'Attendance against {rival} was {1-4},{100-999}.',
  ],
  afterthoughts: [
    'There are {3-9} matches left this season.',
    'See you in the {north|south|harbour} stand.',
    'I have been going with {companion} for {4-25} years.',
    'The league table is very tight.',
  ],
});

export const SQUAD = defineTopic({
  hashtags: 'PuffinsFC TransferTalk TeamNews PuffinsAcademy',
  site: 'puffins.example.org/squad',
  emoji: '⚽ 👕 📋',
  words: {
    player:
      'our keeper|the captain|our top scorer|the new winger|our centre half|the young striker',
    injury: 'knee|ankle|hamstring|shoulder|calf',
  },
  good: [
    '{Player} has signed for {2-5} more seasons. {Fantastic|Great|Wonderful} news for the club!',
    '{Player} is fit again and looked strong in training {lately}.',
    'Proud to see {2-5} academy kids in the first team squad. So much talent.',
  ],
  bad: [
    '{Player} is out for {3-12} weeks with a nasty {injury} injury.',
    'Selling {player} {now|this summer|so cheaply} would be a stupid mistake.',
    '{Player} is suspended for {2-4} matches after that ugly tackle.',
  ],
  plain: [
    '{Player} will have a scan on that {injury} on {day}.',
    'Training moves to the pitch at {place} from {day}.',
    'The manager holds a Q&A at the clubhouse on {day}.',
  ],
  afterthoughts: [
    'The transfer window opens in {3-8} weeks.',
    'I would switch to {4-4-2|4-3-3|3-5-2} for the next match.',
    'We still need another {midfielder|defender|forward}.',
    'The team sheet comes out on {day}.',
  ],
});
