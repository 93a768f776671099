import type { ListParams } from '../../contract/analyses/people-lists.ts';
import { RoostError } from '../../contract/errors.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import type { Warning } from '../../contract/result.ts';
import { isolated, listOf } from '../../contract/words.ts';
import { Growing } from '../../ml/features/growing.ts';
import type { Scored } from '../../ml/people/best.ts';
import { accountsCalled, readPerson } from '../../store/queries/people.ts';
import type { Selection } from '../../store/selection.ts';
import { nodeWithId, pick } from '../network/source.ts';

const USERS_BETWEEN_REPORTS = 256;

/** The id of the account that `user` names, or `null` for all accounts. */
export function chosenAccount({ db }: Selection, { user }: ListParams): string | null {
  if (!user?.trim()) return null;
  const found = accountsCalled(db, user);
  if (found.length === 1) return found[0];
  if (found.length === 0) {
    const message = `There is no account with the id or handle "${user}".`;
    throw new RoostError('unsuitable', message, 'Check the spelling, or leave user out for all.');
  }
  const message = `"${user}" has been the handle of ${listOf(found.slice(0, 5))}.`;
  throw new RoostError('usage', message, 'Give one of these ids.');
}

export function sentenceAbout(db: Selection['db'], id: string, rest: string): string {
  const { handle } = readPerson(db, id);
  return `${handle === null ? 'This account' : isolated(`@${handle}`)} ${rest}`;
}

export interface Listing {
  users: string[];
  /** Called once, and only if there are lists to make. */
  lister: () => (user: number) => Scored[];
  whyEmpty: (user: number) => string;
}

/** The rows of the lists that were asked for, with users and their entries as places. */
export function makeLists(
  { db }: Selection,
  { lists, chosen }: { lists: boolean; chosen: string | null },
  { users, lister, whyEmpty }: Listing,
  progress: ReportProgress,
) {
  const [owners, ranks, places] = [0, 1, 2].map(() => new Growing(Uint32Array));
  const scores = new Growing(Float64Array);
  const warnings: Warning[] = [];
  if (lists) {
    const listFor = lister();
    const asked = chosen === null ? [...users.keys()] : [nodeWithId(users, chosen)];
    asked.forEach((user, done) => {
      if (done % USERS_BETWEEN_REPORTS === 0) progress('Making the lists', done / asked.length);
      if (user < 0) return;
      listFor(user).forEach(({ place, score }, at) => {
        owners.push(user);
        ranks.push(at + 1);
        places.push(place);
        scores.push(score);
      });
    });
    if (owners.length === 0) {
      const message =
        chosen === null
          ? `Every list is empty: each account ${whyEmpty(0)}`
          : sentenceAbout(db, chosen, whyEmpty(asked[0]));
      warnings.push({ code: 'nothing-to-go-on', message });
    }
  }
  const [owner, rank, place] = [owners, ranks, places].map((column) => column.finish());
  return { owner, rank, place, score: scores.finish(), warnings };
}

/** The handle of each of these users, looked up once. */
export function handlesAt({ db }: Selection, users: string[], places: Uint32Array) {
  const isWanted = new Uint8Array(users.length);
  for (const place of places) isWanted[place] = 1;
  const handles = users.map((id, place) => (isWanted[place] ? readPerson(db, id).handle : null));
  return pick(handles, places);
}
