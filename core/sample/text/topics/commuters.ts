import { defineTopic } from '../topic.ts';

export const FERRIES = defineTopic({
  hashtags: 'FerryWatch WrenFerries LateAgain IslandCrossing FairFares',
  site: 'ferries.example.com/notices',
  emoji: '🚢 🌊 ⚓',
  words: {
    ferry:
      'the early ferry|the last ferry|the Tern Island ferry|the car ferry|the express boat|' +
      'the 7:40 sailing|the 17:15 sailing',
    fault: 'an engine fault|a broken ramp|a crew shortage|a jammed gate|a ticket machine failure',
  },
  good: [
    '{Ferry} was on time {lately}, and the crew were {lovely|wonderful|so helpful}.',
    'Got a window seat and a free {coffee|tea|bun} on {ferry}. A perfect crossing.',
    'The new waiting room at {place} pier is warm, clean & comfortable.',
  ],
  bad: [
    '{Ferry} was {15-70} minutes late {lately} because of {fault}. {Useless|Pathetic|Terrible} service.',
    'They cancelled {ferry} again, and left {20-90} angry passengers stuck on the pier.',
    'Fares are up {6-18}% and {ferry} is still {dirty|horribly crowded|a miserable ride}.',
    'Missed {a meeting|my shift|the dentist|my connection} because {ferry} had {fault}.',
  ],
  plain: [
    '{Ferry} leaves from berth {1-6} until {day}.',
    'The summer timetable starts on {day}, with {8-16} sailings a day from {place} pier.',
    'Foot passengers for {ferry} now board through the {north|south|side} gate.',
  ],
  afterthoughts: [
    'I make this crossing {4-12} times a week.',
    'Does anyone know if {day}’s sailings are running?',
    'My season ticket runs out in {2-9} weeks.',
    'The harbour office says a statement is coming.',
  ],
});

export const BUSES = defineTopic({
  hashtags: 'WrenBuses RushHour Roadworks CommuterLife MindThePothole',
  site: 'buses.example.com/updates',
  emoji: '🚌 🚏 🚧',
  words: {
    bus:
      'the number 4|the number 12|the number 27|the night bus|the hospital shuttle|' +
      'the school bus|the coast bus',
  },
  good: [
    'The driver of {bus} waited for {companion} {lately}. So kind.',
    'The new bus lane at {place} saves me {5-20} minutes a day. Excellent work.',
    '{Bus} was quick, clean and on time {lately}. A pleasant surprise.',
  ],
  bad: [
    'Waited {20-55} minutes in the rain at {place} for {bus}. {Awful|Miserable|Ridiculous}.',
    '{Bus} broke down at {place} {lately}, and the traffic was {horrible|a nightmare|hell}.',
    'Week {3-14} of the roadworks at {place}, and the delays are worse than ever.',
    '{Bus} drove straight past {6-20} of us at {place}. Rude.',
  ],
  plain: [
    '{Bus} is diverted via {place} until {day}.',
    'The stop at {place} moves {30-90} metres up the road on {day}.',
    'Resurfacing at {place} starts on {day} and should take {2-8} days.',
  ],
  afterthoughts: [
    'My commute is {3-11} miles each way.',
    'Thinking about cycling instead.',
    'The timetable at the stop is from last {winter|summer|year}.',
    'Who else takes this route on a {day}?',
  ],
});
