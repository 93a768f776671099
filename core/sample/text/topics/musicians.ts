import { defineTopic } from '../topic.ts';

export const GIGS = defineTopic({
  hashtags: 'WrenGigs LiveMusic OpenMic FolkNight SupportLocalBands',
  site: 'gigs.example.net/listings',
  emoji: '🎸 🎤 🎻',
  words: {
    band:
      'the Paper Herons|Low Tide Choir|the Netloft Trio|Fog Signal Five|the Limpet Sisters|' +
      'Brass & Barnacles',
    venue: 'the Boathouse|the Old Customs Hall|the Lantern Room|the Ropewalk Cellar|the bandstand',
  },
  good: [
    '{Band} were {amazing|wonderful|brilliant} at {venue} {lately}.',
    '{Two|Three|Four} encores from {band}, and the whole crowd singing. Beautiful.',
    'Played my first open mic at {venue}, and everyone was so friendly.',
  ],
  bad: [
    '{Band} had to cancel their gig at {venue}. Sad times.',
    'The sound at {venue} was {awful|terrible|painful} {lately}, and it ruined the set.',
    'Somebody stole {an amp|a fiddle|two microphones} from {venue} {lately}.',
  ],
  plain: [
    '{Band} are on at {venue} on {day}. Doors at {6-9} pm.',
    'There are {5-40} tickets left for {band} at {venue}.',
    'Open mic sign-up at {venue} starts at {5-8} pm on {day}.',
  ],
  afterthoughts: [
    'That is gig number {5-40} for me this year.',
    'Does anyone have the setlist?',
    'I am bringing {companion} to the next one.',
    'Small venues > stadiums.',
  ],
});

export const RECORDINGS = defineTopic({
  hashtags: 'NewMusic HomeStudio Songwriting WrenRadio',
  site: 'records.example.net/tracks',
  emoji: '🎧 🎹 🎶',
  words: {
    instrument: 'bass|fiddle|piano|accordion|drum|cello|guitar',
    record: 'the new single|our first album|the demo|the live EP|the harbour song',
  },
  good: [
    'Finished mixing {record} {lately}, and I love how the {instrument} part sounds.',
    'Harbour radio played {record} {2-6} times {lately}. Thrilled!',
    'Wrote a gorgeous chorus with {companion} in {10-40} minutes.',
  ],
  bad: [
    'Lost {3-9} hours of {instrument} takes when the laptop crashed.',
    'The vocals on {record} sound {terrible|weak|dull}, and I am tired of redoing them.',
    'A horrible buzz ruined every {instrument} track we recorded {lately}.',
  ],
  plain: [
    'Recording {instrument} parts for {record} on {day}.',
    'Rehearsal moves to the studio at {place} from {day}.',
    'Looking for someone to add some {instrument} parts to {record}.',
  ],
  afterthoughts: [
    'We have {2-9} songs to go.',
    'The tempo is now {72-140} beats a minute.',
    'Mastering is booked for {day}.',
    'Headphones recommended.',
  ],
});
