import type { PatternsParams } from '../../contract/analyses/patterns.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import type { Cell } from '../../contract/table.ts';
import type { Selection } from '../../store/selection.ts';
import { itemSource } from './item-sources.ts';

/** The posts that have an item, by id. Baskets per account leave out those with no author. */
export interface PostItems {
  /** Ascending. */
  items: string[];
  ids: string[];
  /** Whose basket each post's items go into: the post's own, or its author's. */
  owners: string[];
  /** Places in `items`. */
  lists: number[][];
}

export function readItems(
  data: Selection,
  params: PatternsParams,
  progress: ReportProgress,
): PostItems {
  progress('Reading the posts', 0);
  const { rows, keysOf, namesOf } = itemSource(data, params);
  const numberOf = new Map<string, number>();
  const number = (key: string) => numberOf.get(key) ?? numberOf.set(key, numberOf.size).size - 1;
  // Most posts repeat a list, which is then read once and held once.
  const known = new Map<string, number[]>();
  const posts: PostItems = { items: [], ids: [], owners: [], lists: [] };
  for (const [id, author, json] of rows) {
    const owner = params.per === 'post' ? id : author;
    if (owner === null) continue;
    let list = known.get(json);
    if (!list) known.set(json, (list = keysOf(JSON.parse(json) as Cell[]).map(number)));
    if (list.length === 0) continue;
    posts.ids.push(id);
    posts.owners.push(owner);
    if (posts.lists.push(list) % 65_536 === 0) progress('Reading the posts', 0);
  }
  const names = distinctNames(namesOf([...numberOf.keys()]));
  const order = [...names.keys()].sort((a, b) => (names[a] < names[b] ? -1 : 1));
  const placeOf = new Uint32Array(order.length);
  order.forEach((item, place) => (placeOf[item] = place));
  for (const list of known.values()) list.forEach((item, at) => (list[at] = placeOf[item]));
  return { ...posts, items: order.map((item) => names[item]) };
}

/** A space would split an item in two. Accounts that have had one handle become @ann and @ann~2. */
function distinctNames(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((given) => {
    const joined = given.replace(/\s/g, '_');
    let name = joined;
    for (let copy = 2; taken.has(name); copy++) name = `${joined}~${copy}`;
    taken.add(name);
    return name;
  });
}

/** The items of each post or account, by id. */
export function listsByOwner({ ids, owners, lists }: PostItems, per: PatternsParams['per']) {
  if (per === 'post') return { ids, lists };
  const gathered = new Map<string, number[]>();
  owners.forEach((owner, post) => {
    const items = gathered.get(owner) ?? [];
    gathered.set(owner, items);
    for (const item of lists[post]) items.push(item);
  });
  const accounts = [...gathered.keys()].sort();
  return { ids: accounts, lists: accounts.map((id) => gathered.get(id) ?? []) };
}
