import type { Database } from 'better-sqlite3';
import { nodeWithId } from '../analyses/network/source.ts';
import { sentenceAbout } from '../analyses/people/lists.ts';
import { RoostError } from '../contract/errors.ts';
import type { Neighbours, Person, Recommendations } from '../contract/people.ts';
import type { Post } from '../contract/workspace.ts';
import { adviser, whyNoAdvice } from '../ml/people/advice.ts';
import type { RecommendModel } from '../ml/people/recommend.ts';
import { asCosine, neighbourFinder, whyNoNeighbours } from '../ml/people/similar.ts';
import type { SimilarModel } from '../ml/people/similar.ts';
import { sharedColumns } from '../ml/people/sparse.ts';
import { readPost } from '../store/queries/details.ts';
import { readPerson } from '../store/queries/people.ts';
import { readHeld } from './held-model.ts';

const SHOWN_POSTS = 3;
const MOST_POSTS_TRIED = 30;
/** The screen shows two ways of finding neighbours and one of recommending. */
const MOST_LOADED = 3;

type Loaded =
  | (SimilarModel & { listFor: ReturnType<typeof neighbourFinder> })
  | (RecommendModel & { listFor: ReturnType<typeof adviser> });

/** Answers for one account at a time, in the engine itself, from the models last used. */
export class People {
  readonly #db: Database;
  readonly #loaded = new Map<string, Loaded>();

  constructor(db: Database) {
    this.#db = db;
  }

  similar(file: string, id: string): Neighbours {
    const model = this.#load(file);
    if (model?.analysis !== 'similar') throw wrongRun('similar');
    const user = nodeWithId(model.users, id);
    const neighbours = (user < 0 ? [] : model.listFor(user)).map(({ place, score }) => {
      const shared = sharedColumns(model.postsOf, user, place);
      return {
        ...readPerson(this.#db, model.users[place]),
        similarity: asCosine(score),
        shared: shared.length,
        posts: this.#firstKnown(shared.slice(0, MOST_POSTS_TRIED).map((at) => model.posts[at])),
      };
    });
    if (neighbours.length > 0) return { neighbours, reason: null };
    return { neighbours, reason: sentenceAbout(this.#db, id, whyNoNeighbours(model, user)) };
  }

  recommend(file: string, id: string): Recommendations {
    const model = this.#load(file);
    if (model?.analysis !== 'recommend') throw wrongRun('recommend');
    const user = nodeWithId(model.users, id);
    const recommendations = (user < 0 ? [] : model.listFor(user)).map(({ place, ...advice }) => ({
      ...readPerson(this.#db, model.accounts[place]),
      handle: model.handles[place],
      ...advice,
    }));
    if (recommendations.length > 0) return { recommendations, reason: null };
    return { recommendations, reason: sentenceAbout(this.#db, id, whyNoAdvice(user)) };
  }

  /** The account that stands this share of the way through a model's. */
  personAt(file: string, share: number): Person | null {
    const users = this.#load(file)?.users ?? [];
    const id = users.at(Math.floor(share * users.length));
    return id === undefined ? null : readPerson(this.#db, id);
  }

  #firstKnown(ids: string[]): Post[] {
    const posts: Post[] = [];
    for (const id of ids) {
      const post = readPost(this.#db, id);
      if (post && posts.push(post) === SHOWN_POSTS) break;
    }
    return posts;
  }

  #load(file: string): Loaded | null {
    const model = this.#loaded.get(file) ?? prepare(file);
    if (!model) return null;
    this.#loaded.delete(file);
    this.#loaded.set(file, model);
    for (const old of [...this.#loaded.keys()].slice(0, -MOST_LOADED)) this.#loaded.delete(old);
    return model;
  }
}

function prepare(file: string): Loaded | null {
  const model = readHeld(file) as SimilarModel | RecommendModel | null;
  if (model?.analysis === 'similar') return { ...model, listFor: neighbourFinder(model, false) };
  return model?.analysis === 'recommend' ? { ...model, listFor: adviser(model, false) } : null;
}

function wrongRun(analysis: string): RoostError {
  return new RoostError('usage', `That is not a run of ${analysis}.`, `Run ${analysis} first.`);
}
