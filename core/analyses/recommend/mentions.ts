import { RoostError } from '../../contract/errors.ts';
import { countsOf } from '../../ml/people/similar.ts';
import type { Matrix } from '../../ml/pipeline/frame.ts';
import { mentionsMade } from '../../store/queries/people-acts.ts';
import { readPerson } from '../../store/queries/people.ts';
import type { Selection } from '../../store/selection.ts';
import { nodeWithId } from '../network/source.ts';
import { DocumentBuilder } from '../people/documents.ts';

export interface Mentions {
  users: string[];
  accounts: string[];
  /** Of the accounts: as last seen, or else as spelt in a mention. */
  handles: (string | null)[];
  /** How often each user mentions each account. */
  ratings: Matrix;
  /** Each user's own place among the accounts, or −1. */
  selfOf: Int32Array;
}

export function readMentions(data: Selection, countRetweets: boolean): Mentions {
  const builder = new DocumentBuilder();
  const spellings = new Map<string, string>();
  for (const [user, account, handle] of mentionsMade(data, countRetweets)) {
    builder.add(user, account);
    const known = spellings.get(account);
    if (handle !== null && (known === undefined || handle < known)) spellings.set(account, handle);
  }
  const { users, documents } = builder.finish();
  if (users.length === 0) {
    const posts = countRetweets ? 'post' : 'post, other than a retweet,';
    const message = `No ${posts} has both a known author and a mention.`;
    throw new RoostError('unsuitable', message, 'Use a selection or a file that has mentions.');
  }
  const accounts = documents.terms;
  return {
    users,
    accounts,
    handles: accounts.map((id) => readPerson(data.db, id).handle ?? spellings.get(id) ?? null),
    ratings: countsOf(documents, Int32Array.from(accounts.keys()), accounts.length),
    selfOf: Int32Array.from(users, (id) => nodeWithId(accounts, id)),
  };
}
