import type { Random } from '../ml/random.ts';
import { integerBetween, logNormal, normal } from './draws.ts';
import { drawLikes, expectedLogLikes } from './likes.ts';
import type { Account, Draft, Original, Retweet } from './model.ts';
import { snowflake } from './snowflake.ts';

export interface Circumstances {
  replyTo?: Original;
  quoted?: Original;
  /** A standard normal score of how well the post does for what it is. */
  luck?: number;
}

/** Gives posts their ids and counts. Called in time order, it gives rising ids. */
export class Publisher {
  readonly #random: Random;
  #lastTime = 0;
  #sequence = 0;

  constructor(random: Random) {
    this.#random = random;
  }

  /** Its retweets, replies and quotes count only those from outside the collection. */
  original(time: number, author: Account, draft: Draft, given: Circumstances = {}): Original {
    const random = this.#random;
    const { replyTo, quoted, luck = normal(random) } = given;
    const expected = expectedLogLikes(author.profile, draft.parts, replyTo !== undefined);
    const likes = drawLikes(random, expected, luck);
    return {
      kind: 'original',
      id: this.#nextId(time),
      time,
      author,
      topic: draft.topic,
      tone: draft.tone,
      parts: draft.parts,
      replyTo: replyTo ? { id: replyTo.id, author: replyTo.author } : null,
      quoted: quoted ?? null,
      likes,
      retweets: Math.floor(logNormal(random, 0.12 * likes, 0.6)),
      replies: Math.floor(likes * (draft.tone === 'bad' ? 0.14 : 0.07) * random()),
      quotes: Math.floor(likes * 0.03 * random()),
    };
  }

  retweet(time: number, author: Account, original: Original): Retweet {
    return { kind: 'retweet', id: this.#nextId(time), time, author, original };
  }

  #nextId(time: number): string {
    this.#sequence =
      time === this.#lastTime ? this.#sequence + 1 : integerBetween(this.#random, 0, 2 ** 21);
    this.#lastTime = time;
    return snowflake(time, this.#sequence);
  }
}
