import type { Cell } from '../../../core/contract/table.ts';
import { radiiFor } from '../../../core/graph/layout/radii.ts';
import { countOf } from '../../../core/contract/words.ts';
import { app } from '../../state/app.svelte.ts';
import { asRecord } from '../../state/saved-state.ts';
import type { Scene } from '../drawing/scene.ts';
import { byCells, byFlag, byGroup, byHops, byValue } from './colouring.ts';
import type { Colouring } from './colouring.ts';
import { groupSizes, textsOf } from './network-data.ts';
import type { NetworkData } from './network-data.ts';
import type { Routes } from './routes.svelte.ts';
import { MEASURES, WORDING } from './wording.ts';

/** Where edges have no direction, these say nothing that the degree does not. */
const DIRECTED = ['in_degree', 'out_degree', 'in_weight', 'out_weight'];

const TABLES: Record<string, 'users' | 'posts' | undefined> = { account: 'users', post: 'posts' };

/** Comes before the name of a kept column, among the choices of colour. */
export const KEPT = 'kept:';

/** What sizes and colours the nodes, and what the communities are called. */
export class Look {
  readonly sizeChoices: Record<string, string>;
  readonly usualSize: string;
  sizeBy: string;
  colourBy: string;
  /** By the id of a community's leading node, so that a name outlasts the adding of more files. */
  renamed: Record<string, string>;
  /** The table that has a row for each node, if one does. */
  readonly keptTable: 'users' | 'posts' | null;
  /** The kept column that was last read, to colour by. */
  keptValues: { choice: string; values: Cell[] } | null = $state.raw(null);
  readonly #data: NetworkData;
  readonly #routes: Routes;

  constructor(data: NetworkData, routes: Routes, saved: Record<string, unknown>) {
    const offered = Object.entries(MEASURES).filter(
      ([name]) => name in data.measures && (data.isDirected || !DIRECTED.includes(name)),
    );
    const names = Object.entries(asRecord(saved.renamed)).map(([id, name]) => [id, String(name)]);
    const among = (choices: object, choice: unknown) =>
      typeof choice === 'string' && Object.hasOwn(choices, choice) ? choice : null;
    this.#data = data;
    this.#routes = routes;
    this.keptTable = TABLES[WORDING[data.kind].noun] ?? null;
    this.sizeChoices = { ...Object.fromEntries(offered), nothing: 'Nothing' };
    this.usualSize = data.isDirected ? 'in_degree' : 'degree';
    this.sizeBy = $state(among(this.sizeChoices, saved.sizeBy) ?? this.usualSize);
    this.colourBy = $state(among(this.colourChoices, saved.colourBy) ?? 'community');
    this.renamed = $state.raw(Object.fromEntries(names) as Record<string, string>);
  }

  get colourChoices(): Record<string, string> {
    const measures = Object.entries(this.sizeChoices).filter(([name]) => name !== 'nothing');
    const kept = app.workspace?.kept.filter(({ table }) => table === this.keptTable) ?? [];
    return {
      community: 'Community',
      component: 'Component',
      ...(this.#routes.landmarks.length > 0 && { distance: 'Distance to a landmark' }),
      ...Object.fromEntries(measures),
      ...('verified' in this.#data.measures && { verified: 'Verified' }),
      ...Object.fromEntries(kept.map(({ name }) => [KEPT + name, `${name} (kept)`])),
    };
  }

  readonly communityNames = $derived.by(() => {
    const { communities, nodeOf, measures } = this.#data;
    const names = textsOf(communities, 'name');
    for (const [id, name] of Object.entries(this.renamed)) {
      const node = nodeOf.get(id);
      if (node !== undefined) names[measures.community[node]] = name;
    }
    return names;
  });

  readonly colouring = $derived.by((): Colouring => {
    const { measures, kind } = this.#data;
    const values = measures[this.colourBy];
    if (this.colourBy.startsWith(KEPT)) {
      const read = this.keptValues?.choice === this.colourBy ? this.keptValues.values : null;
      return byCells(read ?? this.#data.ids.map(() => null));
    }
    if (this.colourBy === 'distance') return byHops(this.#routes.nearest);
    if (this.colourBy === 'verified') return byFlag(values, 'Verified', 'Not verified');
    if (this.colourBy === 'community') {
      return byGroup(values, this.communityNames, 'Smaller communities');
    }
    if (this.colourBy !== 'component') return byValue(values);
    const names = groupSizes(values).map((size) => countOf(size, WORDING[kind].noun));
    return byGroup(values, names, 'Smaller components');
  });

  readonly sizing = $derived.by(() => this.sizedBy(this.sizeBy));

  readonly scene = $derived.by((): Scene => {
    const { graph, labels, isDirected, isApart, drawnEdges: edges } = this.#data;
    const { classes, classOf } = this.colouring;
    const { radii, ranked } = this.sizing;
    const palette = classes.map(({ colour }) => colour);
    return { graph, labels, isDirected, isApart, edges, radii, ranked, palette, classOf };
  });

  /** Radii in the layout's units, and the drawn nodes from the largest down. */
  sizedBy(measure: string) {
    const { graph, part, measures } = this.#data;
    const values = measure in measures ? measures[measure] : new Uint8Array(graph.order).fill(1);
    const radii = new Float32Array(graph.order);
    radiiFor(Float64Array.from(part.nodes, (node) => values[node])).forEach((radius, at) => {
      radii[part.nodes[at]] = radius;
    });
    const ranked = part.nodes
      .slice()
      .sort((a, b) => radii[b] - radii[a] || measures.degree[b] - measures.degree[a] || a - b);
    return { values, radii, ranked };
  }

  /** An empty name gives the community its own back. */
  rename(community: number, name: string): void {
    const { communities, nodeOf, measures } = this.#data;
    const others = Object.entries(this.renamed).filter(
      ([id]) => measures.community[nodeOf.get(id) ?? -1] !== community,
    );
    const leader = textsOf(communities, 'top_id')[community];
    const own: typeof others = name.trim() === '' ? [] : [[leader, name.trim()]];
    this.renamed = Object.fromEntries([...others, ...own]);
  }
}
