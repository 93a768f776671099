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
  const answer =
    <Method extends keyof People>(method: Method) =>
    ({ run, id }: { run: string; id: string }) => {
      const { session } = workspaces;
      const people = bySession.get(session) ?? new People(session.db);
      bySession.set(session, people);
      return people[method](session.runs.held(run).file, id) as ReturnType<People[Method]>;
    };
  return {
    'people.search': ({ text }) => searchPeople(workspaces.session.db, text),
    'people.random': ({ seed }) => personAt(workspaces.session.db, seededRandom(seed)()),
    'people.activity': ({ id }) => readActivity(workspaces.session.db, id),
    'people.similar': answer('similar'),
    'people.recommend': answer('recommend'),
  };
}
