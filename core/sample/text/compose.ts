import type { Random } from '../../ml/random.ts';
import type { Community } from '../communities.ts';
import { integerBetween, pick, pickEarly } from '../draws.ts';
import type { Account, Draft, Original, Part } from '../model.ts';
import { burstAt, surgeAt } from '../timeline.ts';
import {
  FEELINGS,
  MENTION_LEADS,
  OWN_NEWS_LEADS,
  REJOINDERS,
  RESPONSES,
  TONE_EMOJI,
} from './remarks.ts';
import type { Tone, Topic } from './topic.ts';
import { ADVERTS } from './topics/adverts.ts';

const TOWN_HASHTAG = 'Wrenmouth';

export function draftPost(random: Random, author: Account, time: number): Draft {
  const { topic, tone } = chooseSubject(random, author, time);
  const english = topic.lang === 'en';
  const gap = topic.lang === 'ja' ? '' : ' ';

  let text = topic.news[tone](random);
  // News that already ends in a verdict or a question takes no second one.
  const isBare = english && !/[.!] |[?!]/.test(text);
  if (isBare && random() < (tone === 'plain' ? 0.25 : 0.7)) text += ` ${FEELINGS[tone](random)}`;
  if (random() < 0.45) text += (random() < 0.1 ? '\n\n' : gap) + topic.afterthought(random);
  if (random() < 0.25) {
    const showsFeeling = tone === 'bad' || (tone === 'good' && random() < 0.5);
    text += ` ${pick(random, showsFeeling ? TONE_EMOJI[tone] : topic.emoji)}`;
  }

  const parts = [words(text)];
  if (english && author.follows.length > 0 && random() < 0.3) {
    const friend = pickEarly(random, author.follows);
    parts.push(words(` ${pick(random, MENTION_LEADS[tone])} `), mention(friend));
  }
  addHashtags(random, parts, topic, pick(random, [0, 0, 1, 1, 1, 2, 2, 3, 4]));
  if (random() < (tone === 'plain' ? 0.45 : 0.2)) {
    addLink(random, parts, `https://${topic.site}/${integerBetween(random, 1000, 999_999)}`);
  }
  if (random() < 0.22) addPhotos(random, parts);
  return { topic, tone, parts };
}

export function draftReply(random: Random, author: Account, parent: Original): Draft {
  const topic = responseTopic(author, parent);
  const { tone } = parent;
  let text = ` ${(parent.replyTo ? REJOINDERS : RESPONSES)[tone](random)}`;
  if (topic === parent.topic && random() < 0.7) {
    text +=
      parent.replyTo || random() < 0.5
        ? ` ${topic.afterthought(random)}`
        : ` ${pick(random, OWN_NEWS_LEADS[tone])} ${topic.news[tone](random)}`;
  }
  const parts = [mention(parent.author), words(text)];
  if (topic === parent.topic && random() < 0.15) addHashtags(random, parts, topic, 1);
  if (random() < 0.06) addPhotos(random, parts);
  return { topic, tone, parts };
}

export function draftQuote(random: Random, author: Account, quoted: Original): Draft {
  const topic = responseTopic(author, quoted);
  const parts = [words(RESPONSES[quoted.tone](random))];
  if (topic === quoted.topic) {
    if (random() < 0.7) parts.push(words(` ${topic.afterthought(random)}`));
    addHashtags(random, parts, topic, integerBetween(random, 0, 2));
  }
  return { topic, tone: quoted.tone, parts };
}

export function draftAdvert(random: Random, link: string): Draft {
  const parts = [words(`${ADVERTS.news.good(random)} ${ADVERTS.afterthought(random)}`)];
  addHashtags(random, parts, ADVERTS, 2);
  addLink(random, parts, link);
  return { topic: ADVERTS, tone: 'good', parts };
}

function chooseSubject(random: Random, author: Account, time: number): Omit<Draft, 'parts'> {
  const burst = burstAt(time);
  // The posts beyond the usual volume are the ones about the event.
  if (burst && random() > 1 / surgeAt(time)) {
    return { topic: burst.topic, tone: drawTone(random, burst.mood) };
  }
  const tone = drawTone(random, author.community.mood);
  if (author.otherLanguage && random() < 0.75) return { topic: author.otherLanguage, tone };
  const topic = random() < 0.5 ? author.favouriteTopic : pick(random, author.community.topics);
  return { topic, tone };
}

function drawTone(random: Random, mood: Community['mood']): Tone {
  const draw = random();
  return draw < mood.good ? 'good' : draw < mood.good + mood.bad ? 'bad' : 'plain';
}

/** Responses are in English, so they cannot draw on a topic in another language. */
function responseTopic(author: Account, { topic }: Original): Topic {
  return topic.lang === 'en' ? topic : author.favouriteTopic;
}

function words(text: string): Part {
  return { kind: 'words', text };
}

function mention({ profile }: Account): Part {
  return { kind: 'mention', text: `@${profile.handle}`, profile };
}

function addHashtags(random: Random, parts: Part[], topic: Topic, most: number): void {
  const used: string[] = [];
  for (let attempt = 0; attempt < most; attempt++) {
    const tag = random() < 0.08 ? TOWN_HASHTAG : pickEarly(random, topic.hashtags);
    if (used.includes(tag)) continue;
    used.push(tag);
    parts.push(words(' '), { kind: 'hashtag', text: `#${tag}` });
  }
}

function addLink(random: Random, parts: Part[], target: string): void {
  parts.push(words(' '), { kind: 'link', text: shortLink(random), target });
}

function addPhotos(random: Random, parts: Part[]): void {
  const count = pick(random, [1, 1, 1, 1, 2, 2, 3, 4]);
  parts.push(words(' '), { kind: 'photos', text: shortLink(random), count });
}

function shortLink(random: Random): string {
  const code = Math.floor(random() * 2 ** 31).toString(36);
  return `https://t.example/${code.padStart(6, '0')}`;
}
