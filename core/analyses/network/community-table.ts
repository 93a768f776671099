import { tableOf } from '../../contract/table.ts';
import { withoutOverrides } from '../../contract/words.ts';
import type { Table } from '../../contract/table.ts';
import { groupBy, numbered } from '../../graph/graph.ts';
import { nodeTexts } from '../../store/queries/network-nodes.ts';
import type { Selection } from '../../store/selection.ts';
import type { Measures } from './measures.ts';
import { pick } from './source.ts';
import type { Source } from './source.ts';
import { distinctiveTerms } from './vocabulary.ts';

type Grouping = Pick<Measures, 'groups'> & {
  columns: Pick<Measures['columns'], 'in_degree' | 'in_weight'>;
};

const NAME_TERMS = 3;
const LISTED_TERMS = 8;

export function communityTable(data: Selection, source: Source, measures: Grouping): Table {
  const { groupOf, sizes } = measures.groups;
  const inDegree = measures.columns.in_degree;
  const leaders = new Int32Array(sizes.length).fill(-1);
  groupOf.forEach((group, node) => {
    if (leaders[group] === -1 || inDegree[node] > inDegree[leaders[group]]) leaders[group] = node;
  });
  const terms = termsOf(data, source, measures);
  const listed = (areHashtags: boolean) =>
    terms.map((all) => {
      const some = all.filter((term) => term.startsWith('#') === areHashtags);
      return some.slice(0, LISTED_TERMS).join(', ') || null;
    });
  const topLabels = pick(source.labels, leaders);
  return tableOf({
    community: numbered(sizes.length),
    name: distinctNames(terms, topLabels),
    size: sizes,
    hashtags: listed(true),
    words: listed(false),
    top_id: pick(source.ids, leaders),
    top_label: topLabels,
  });
}

function termsOf(data: Selection, source: Source, { groups, columns }: Grouping): string[][] {
  const { nodesAre, ids, labels } = source;
  if (nodesAre === 'listed' || ids.length === 0) return groups.sizes.map(() => []);
  if (nodesAre !== 'hashtags') return distinctiveTerms(nodeTexts(data, nodesAre), ids, groups);
  const uses = columns.in_weight;
  const { offsets, neighbours } = groupBy(
    groups.sizes.length,
    groups.groupOf,
    numbered(ids.length),
  );
  return groups.sizes.map((_, group) => {
    const members = neighbours.subarray(offsets[group], offsets[group + 1]);
    return pick(
      labels,
      members.sort((a, b) => uses[b] - uses[a] || a - b).subarray(0, LISTED_TERMS),
    );
  });
}

/** The larger community has the first choice. */
function distinctNames(terms: string[][], topLabels: string[]): string[] {
  const taken = new Set<string>();
  return terms.map((all, group) => {
    const around = `Around ${topLabels[group]}`;
    const choices = [withoutOverrides(unlike(all).join(', ')), around];
    const name = choices.find((one) => one !== '' && !taken.has(one)) ?? `${around} (${group})`;
    taken.add(name);
    return name;
  });
}

/** The first few terms, passing over one that repeats another, as "bar charts" does "#chart". */
function unlike(terms: string[]): string[] {
  const chosen: string[] = [];
  const said: string[] = [];
  const holds = (long: string, short: string) =>
    long === short || (short.length > 3 && long.includes(short));
  for (const term of terms) {
    const words = term.replace(/^[#$]/, '').toLowerCase().split(' ');
    if (words.some((word) => said.some((one) => holds(one, word) || holds(word, one)))) continue;
    said.push(...words);
    if (chosen.push(term) === NAME_TERMS) break;
  }
  return chosen;
}
