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
    '{Made my|That will brighten the whole} {day|week|weekend}.',
    '{Could not be happier|Over the moon|Quietly proud|Absolutely delighted}.',
    '{Small|Simple} pleasures.',
  ]),
  bad: grammar([
    '{So|Really|Thoroughly} {annoyed|disappointed|frustrated|upset} about {it|this}.',
    '{What a|Such a} {mess|shame|disaster}.',
    'I hate {to complain, but this is awful|weeks like this}.',
    'Feeling {miserable|gloomy|defeated|bitter}.',
    '{Worst|Most annoying} thing to happen all {week|month|spring}.',
    'Ugh.',
    '{Fed up|Furious|Gutted|Not impressed}{.|, to be honest.}',
    '{This is|It is all} getting {ridiculous|depressing|worse}.',
    'Just my {rotten|miserable} luck.',
  ]),
  plain: grammar([
    'More {soon|later|to follow}.',
    '{Pass it on|Make a note|Now you know}.',
    'In case anyone {was wondering|needs to know}.',
    '{For what it is worth|For the record|That is all I know so far}.',
  ]),
};

/** What others say to that news, in a reply or a quote. */
export const RESPONSES: ByTone = {
  good: grammar([
    '{That is|This is|Sounds} {wonderful|brilliant|lovely|great|fantastic}{.|!}',
    '{So|Very|Really} {glad|happy|pleased} to {hear it|read this|see this}.',
    'This {made me smile|cheered me up}{.| today.| no end.}',
    '{Good|Great|Excellent} news{ at last| for once| all round}!',
    '{Love|Really enjoyed} this. {Thanks for sharing|Tell us more|More, please}!',
    '{Ha|Oh|Wow}, {how lovely|that is splendid|what a treat}{.|!}',
    'Just the {good news|cheerful thing} I needed to {read|see}.',
    'Only a {little|tiny bit} jealous. {Brilliant|Wonderful|Enjoy it}!',
  ]),
  bad: grammar([
    '{That is|This is|Sounds} {awful|dreadful|miserable|terrible|grim}.',
    '{So|Very|Really} {sorry|sad} to {hear it|read this|see this}.',
    '{Oh no|Ugh|Not again}, {what a pain|how annoying|what a shame}.',
    'You are not the only one who is {angry|upset|worried} about {it|this}.',
    '{Again|Seriously|Really}? {How frustrating|That is rotten luck|What a nuisance}.',
    'I {hate|dread} {reading|hearing} {this sort of thing|news like this}.',
    '{Horrible|Rotten|Maddening}. {I would be furious|No wonder you are cross|What a mess}.',
  ]),
  plain: grammar([
    '{Noted|Did not know that|Making a note}{.|, ta.}',
    'I was {just wondering|about to ask} about {this|that}.',
    '{Passing this on|Sending this} to {the neighbours|the group|my lot}.',
    '{Keep us posted|Let us know if that changes}.',
    '{First I have heard of it|News to me|That explains it}.',
    '{Will|I can} ask {at work|next door|around} and {get back to you|see what I hear}.',
    '{Following|Bookmarking} this{| for later}.',
  ]),
};

/** What is said further down a thread. */
export const REJOINDERS: ByTone = {
  good: grammar([
    '{Thank you|Thanks|Cheers}, {that is kind|much appreciated|you are a star}!',
    '{Agreed|Exactly|Yes}, {it has been a good week|long may it last|more of this please}.',
    'You {should|must} come along {next time|one day}. You would {love|enjoy} it.',
    '{Ha|I know}! {Still grinning|Pure luck, really|It was a nice surprise}.',
    'I {owe you|will treat you to} {a coffee|a pint|some cake} for being so {nice|kind}.',
    '{Glad|Happy} to {spread some cheer|have good news for once|share it}.',
  ]),
  bad: grammar([
    '{I know|Exactly|Tell me about it}, {it is exhausting|I am sick of it|it is so unfair}.',
    '{Sadly|Honestly}, I {doubt it will change|fear there is worse to come|have given up}.',
    '{Still|Even more} {cross|annoyed|gloomy} about it {now|after a cup of tea|than I was}.',
    '{Sorry|Apologies} for the {rant|moaning}. {Bad day|Long week|It gets me down}.',
    'Not the first time, {sadly|unfortunately}, and {not the last|nobody seems bothered}.',
  ]),
  plain: grammar([
    '{Right|Understood|Same here}, I will {check tomorrow|ask around|report back}.',
    '{Let us|We can} {talk|compare notes} {tomorrow|at the weekend|next week}.',
    '{Will do|Makes sense|Got it}. {Back soon|More when I have it|Watch this space}.',
    'Send me a {message|note} {if you hear more|when you know|nearer the time}.',
  ]),
};

/** What comes before news of one's own in a reply, which would else seem to change the subject. */
export const OWN_NEWS_LEADS: Record<Tone, readonly string[]> = {
  good: ['My turn:', 'More good news:', 'Here is mine:'],
  bad: ['My own moan:', 'It gets worse:', 'Here is mine:'],
  plain: ['Related:', 'Also:', 'While I am here:'],
};

export const MENTION_LEADS: Record<Tone, readonly string[]> = {
  good: ['You would love this,', 'Had to tell you,', 'One for you,', 'cc'],
  bad: ['Have you heard,', 'You called it,', 'Over to you,', 'cc'],
  plain: ['One for you,', 'FYI', 'via', 'cc'],
};

export const TONE_EMOJI = { good: ['😊', '🎉', '😍', '🙌'], bad: ['😞', '😤', '🙄', '😩'] };
