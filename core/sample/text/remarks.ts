import { grammar, type Grammar } from './grammar.ts';
import type { Tone } from './topic.ts';

type ByTone = Record<Tone, Grammar>;

/** What authors add to news of their own. */
export const FEELINGS: ByTone = {
  good: grammar([
    '{So|Really|Ridiculously} {happy|pleased|glad} about {it|this}.',
    '{What a|Such a} {joy|treat|delight}!',
    'I love {this town|days like this|it here}.',
    'Feeling {lucky|grateful|cheerful|hopeful}.',
    '{Best|Nicest} thing to happen all {week|month|spring}.',
    'Still smiling.',
  ]),
  bad: grammar([
    '{So|Really|Thoroughly} {annoyed|disappointed|frustrated|upset} about {it|this}.',
    '{What a|Such a} {mess|shame|disaster}.',
    'I hate {to complain, but this is awful|weeks like this}.',
    'Feeling {miserable|gloomy|defeated|bitter}.',
    '{Worst|Most annoying} thing to happen all {week|month|spring}.',
    'Ugh.',
  ]),
  plain: grammar([
    'More {soon|later|to follow}.',
    '{Pass it on|Make a note|Now you know}.',
    'In case anyone {was wondering|needs to know}.',
  ]),
};

/** What others say to that news, in a reply or a quote. */
export const RESPONSES: ByTone = {
  good: grammar([
    '{That is|This is|Sounds} {wonderful|brilliant|lovely|great|fantastic}{.|!}',
    '{So|Very|Really} {glad|happy|pleased} to {hear it|read this|see this}.',
    'This {made me smile|cheered me up}{.| today.| no end.}',
    '{Good|Great|Excellent} news{ at last| for once| all round}!',
  ]),
  bad: grammar([
    '{That is|This is|Sounds} {awful|dreadful|miserable|terrible|grim}.',
    '{So|Very|Really} {sorry|sad} to {hear it|read this|see this}.',
    '{Oh no|Ugh|Not again}, {what a pain|how annoying|what a shame}.',
    'You are not the only one who is {angry|upset|worried} about {it|this}.',
  ]),
  plain: grammar([
    '{Noted|Did not know that|Making a note}{.|, ta.}',
    'I was {just wondering|about to ask} about {this|that}.',
    '{Passing this on|Sending this} to {the neighbours|the group|my lot}.',
    '{Keep us posted|Let us know if that changes}.',
  ]),
};

/** What is said further down a thread. */
export const REJOINDERS: ByTone = {
  good: grammar([
    '{Thank you|Thanks|Cheers}, {that is kind|much appreciated|you are a star}!',
    '{Agreed|Exactly|Yes}, {it has been a good week|long may it last|more of this please}.',
  ]),
  bad: grammar([
    '{I know|Exactly|Tell me about it}, {it is exhausting|I am sick of it|it is so unfair}.',
    '{Sadly|Honestly}, I {doubt it will change|fear there is worse to come|have given up}.',
  ]),
  plain: grammar([
    '{Right|Understood|Same here}, I will {check tomorrow|ask around|report back}.',
    '{Let us|We can} {talk|compare notes} {tomorrow|at the weekend|next week}.',
  ]),
};

export const MENTION_LEADS: Record<Tone, readonly string[]> = {
  good: ['You would love this,', 'Had to tell you,', 'One for you,', 'cc'],
  bad: ['Have you heard,', 'You called it,', 'Over to you,', 'cc'],
  plain: ['One for you,', 'FYI', 'via', 'cc'],
};

export const TONE_EMOJI = { good: ['😊', '🎉', '😍', '🙌'], bad: ['😞', '😤', '🙄', '😩'] };
