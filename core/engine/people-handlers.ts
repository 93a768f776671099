import { seededRandom } from '../ml/random.ts';
import { personAt, searchPeople } from '../store/queries/people.ts';
import { readActivity } from './activity.ts';
import { People } from './people.ts';
import type { Handlers } from './serving.ts';
import type { Session } from './session.ts';
import type { Workspaces } from './workspaces.ts';

export function peopleHandlers(
  workspaces: Workspaces,
): Pick<Handlers, keyof Handlers & `people.${string}`> {
  const bySession = new WeakMap<Session, People>();
  const peopleOf = (session: Session) => {
    const people = bySession.get(session) ?? new People(session.db);
    bySession.set(session, people);
    return people;
  };
  const answer =
    <Method extends 'similar' | 'recommend'>(method: Method) =>
    ({ run, id }: { run: string; id: string }) => {
      const { session } = workspaces;
      return peopleOf(session)[method](session.runs.held(run).file, id) as ReturnType<
        People[Method]
      >;
    };
  return {
    'people.search': ({ text }) => searchPeople(workspaces.session.db, text),
    'people.random': ({ seed, run }) => {
      const [{ session }, share] = [workspaces, seededRandom(seed)()];
      if (run === undefined) return personAt(session.db, share);
      return peopleOf(session).personAt(session.runs.held(run).file, share);
    },
    'people.activity': ({ id }) => readActivity(workspaces.session.db, id),
    'people.similar': answer('similar'),
    'people.recommend': answer('recommend'),
  };
}
