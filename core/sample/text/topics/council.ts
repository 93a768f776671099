import { defineTopic } from '../topic.ts';

export const BUDGET = defineTopic({
  hashtags: 'WrenCouncil TownBudget SaveOurLibrary OpenMinutes',
  site: 'council.example.org/minutes',
  emoji: '📊 📄 📚',
  words: {
    service:
      'the library|the swimming pool|the youth club|street cleaning|the day centre|recycling',
    body: 'the council|the finance committee|the mayor’s office|the town board',
  },
  good: [
    '{Body} has agreed to protect {service} for {2-5} more years. A real victory.',
    'Good to see {body} give {service} {4-15}% more support.',
  ],
  bad: [
    '{Body} wants to cut spending on {service} by {10-40}%. {Shameful|A disgrace|Cruel and wrong}.',
    '{Body} failed to answer a single question about {service} {lately}.',
    'Worried that {service} will suffer most from this budget crisis.',
    '{Body} wasted {3-9} months on a useless review of {service}.',
  ],
  plain: [
    '{Body} votes on funding for {service} on {day}.',
    'The consultation on {service} closes in {3-20} days.',
    'Spending on {service} is on page {12-140} of the draft budget.',
  ],
  afterthoughts: [
    'The public gallery opens at {5-7} pm.',
    'I have written to my councillor.',
    'The petition has {120-990} signatures.',
    'The minutes should be out by {day}.',
  ],
});

export const HOUSING = defineTopic({
  hashtags: 'WrenHousing PlanningWatch FairRents HomesForLocals',
  site: 'planning.example.org/cases',
  emoji: '🏠 🔑 📐',
  words: {
    site: 'the old cannery|the gasworks site|the rope factory|the station yard|the former school',
  },
  good: [
    '{12-80} affordable homes have been approved at {site}. Great result.',
    'Tenants at {place} won their appeal {lately}. Well deserved.',
  ],
  bad: [
    'Rents at {place} are up {8-25}% in a year, and families are struggling.',
    'The plan for {site} is a {scandal|disgrace|failure}: {40-200} flats, and locals priced out.',
    'Tenants at {place} have suffered damp and broken heating for {3-14} months.',
  ],
  plain: [
    'The planning hearing for {site} is on {day}.',
    'An application for {12-120} flats at {site} went in {lately}.',
    'Drawings for {site} are on show at the town hall until {day}.',
  ],
  afterthoughts: [
    'The waiting list stands at {300-900} households.',
    'The residents’ meeting is on {day}.',
    'Comments go to the planning office.',
    'I have lived here for {3-30} years.',
  ],
});
