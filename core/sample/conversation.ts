import type { Random } from '../ml/random.ts';
import { postingRate } from './accounts.ts';
import { Agenda } from './agenda.ts';
import { logNormal, normal, pick, roundAtRandom, weightedPicker, type Picker } from './draws.ts';
import type { Account, Original, Post } from './model.ts';
import type { Publisher } from './publisher.ts';
import { draftPost, draftQuote, draftReply } from './text/compose.ts';
import { DAYS } from './timeline.ts';

/** The mean number of each reaction to a new post. */
const REACTIONS = { retweet: 2.2, reply: 0.28, quote: 0.14 };
const MEDIAN_DELAY_HOURS = 2.5;
const ANSWER_BACK_CHANCE = 0.38;
const LUCK_EFFECT = 0.4;

interface Reaction {
  /** Counted in posts and not in hours, so that reactions too slow down at night. */
  due: number;
  kind: keyof typeof REACTIONS;
  author: Account;
  target: Original;
}

/** The town's ordinary talk: each new post sets off reactions among its author's audience. */
export class Conversation {
  readonly #random: Random;
  readonly #publisher: Publisher;
  readonly #agenda = new Agenda<Reaction>();
  readonly #pickAuthor: Picker<Account>;
  readonly #meanReach: number;
  readonly #postsPerHour: number;
  #now = 0;

  constructor(random: Random, publisher: Publisher, accounts: readonly Account[], posts: number) {
    this.#random = random;
    this.#publisher = publisher;
    this.#pickAuthor = weightedPicker(accounts, postingRate);
    this.#meanReach =
      accounts.reduce((sum, account) => sum + postingRate(account) * reachOf(account), 0) /
      accounts.reduce((sum, account) => sum + postingRate(account), 0);
    // The least rate keeps one popular post from filling a small sample with its retweets.
    this.#postsPerHour = Math.max(4, posts / (DAYS * 24));
  }

  next(time: number): Post {
    const reaction = this.#agenda.takeDue(++this.#now);
    if (!reaction) return this.#post(time);
    const { kind, author, target } = reaction;
    if (kind === 'retweet') return this.#publisher.retweet(time, author, target);
    return kind === 'reply' ? this.#reply(time, author, target) : this.#quote(time, author, target);
  }

  #post(time: number): Original {
    const author = this.#pickAuthor(this.#random);
    const luck = normal(this.#random);
    const draft = draftPost(this.#random, author, time);
    const post = this.#publisher.original(time, author, draft, { luck });
    const appeal = Math.exp(LUCK_EFFECT * luck - (LUCK_EFFECT * LUCK_EFFECT) / 2);
    post.retweets += this.#stir(post, 'retweet', appeal);
    post.replies += this.#stir(post, 'reply', appeal);
    post.quotes += this.#stir(post, 'quote', appeal);
    return post;
  }

  #reply(time: number, author: Account, replyTo: Original): Original {
    const draft = draftReply(this.#random, author, replyTo);
    const post = this.#publisher.original(time, author, draft, { replyTo });
    if (this.#random() < ANSWER_BACK_CHANCE) {
      this.#schedule('reply', replyTo.author, post);
      post.replies++;
    }
    return post;
  }

  #quote(time: number, author: Account, quoted: Original): Original {
    const draft = draftQuote(this.#random, author, quoted);
    const post = this.#publisher.original(time, author, draft, { quoted });
    post.retweets += this.#stir(post, 'retweet', 1);
    return post;
  }

  /** Has some of the audience react, each at most once, and says how many will. */
  #stir(post: Original, kind: Reaction['kind'], appeal: number): number {
    const { audience } = post.author;
    const mean = (REACTIONS[kind] * appeal * reachOf(post.author)) / this.#meanReach;
    const draws = Math.min(audience.length, roundAtRandom(this.#random, mean));
    if (draws === 0) return 0;
    const reacting = new Set<Account>();
    for (let draw = 0; draw < draws; draw++) reacting.add(pick(this.#random, audience));
    for (const account of reacting) this.#schedule(kind, account, post);
    return reacting.size;
  }

  #schedule(kind: Reaction['kind'], author: Account, target: Original): void {
    const hours = logNormal(this.#random, MEDIAN_DELAY_HOURS, 1.1);
    this.#agenda.add({ due: this.#now + hours * this.#postsPerHour, kind, author, target });
  }
}

/** A small audience is a closer one, and more of it reacts. */
function reachOf({ audience }: Account): number {
  return audience.length === 0 ? 0 : Math.exp(0.7 * Math.log(audience.length));
}
