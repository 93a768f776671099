import type { SharedKind } from '../../contract/analyses/coordination.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import { groupBy, numbered } from '../../graph/graph.ts';
import type { Acts } from '../../ml/coordination/acts.ts';
import { readLink, wordingOf } from '../../ml/coordination/sameness.ts';
import { Growing } from '../../ml/features/growing.ts';
import { sharingPosts } from '../../store/queries/shared-things.ts';
import type { Selection } from '../../store/selection.ts';

export interface NamedActs extends Acts {
  /** Each act's post, by its key. */
  keys: Uint32Array;
  /** Ascending. */
  accountIds: string[];
  /** In the order of their first acts. */
  thingNames: string[];
  /** The posts that lack an author, a time or the thing. */
  leftOut: number;
}

export function readActs(data: Selection, kind: SharedKind, progress: ReportProgress): NamedActs {
  const [thingOf, accountOf] = [new Map<string, number>(), new Map<string, number>()];
  const [things, accounts, keys] = [0, 1, 2].map(() => new Growing(Uint32Array));
  const times = new Growing(Float64Array);
  let leftOut = 0;
  for (const [key, author, seconds, shared] of sharingPosts(data, kind)) {
    if (author === null || seconds === null || shared === null) {
      leftOut++;
      continue;
    }
    for (const thing of thingsIn(kind, shared)) {
      things.push(numberIn(thingOf, thing));
      accounts.push(numberIn(accountOf, author));
      keys.push(key);
      times.push(seconds);
      if (times.length % 65_536 === 0) progress('Reading the posts', 0);
    }
  }
  const accountIds = [...accountOf.keys()].sort();
  const placeOf = new Uint32Array(accountIds.length);
  accountIds.forEach((id, place) => (placeOf[numberIn(accountOf, id)] = place));
  const order = groupBy(thingOf.size, things.finish(), numbered(things.length)).neighbours;
  const ordered = <Values extends Uint32Array | Float64Array>(values: Values) =>
    values.map((_, at) => values[order[at]]) as Values;
  return {
    things: ordered(things.finish()),
    accounts: ordered(accounts.finish()).map((account) => placeOf[account]),
    times: ordered(times.finish()),
    keys: ordered(keys.finish()),
    accountCount: accountIds.length,
    accountIds,
    thingNames: [...thingOf.keys()],
    leftOut,
  };
}

function numberIn(numbers: Map<string, number>, name: string): number {
  return numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
}

function thingsIn(kind: SharedKind, shared: string): string[] {
  if (kind === 'text') return [wordingOf(shared)].filter(Boolean);
  if (kind !== 'link') return [shared];
  const pages = (JSON.parse(shared) as string[]).flatMap((link) => readLink(link)?.page ?? []);
  return [...new Set(pages)];
}
