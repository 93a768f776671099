import { countOf, formatNumber } from '../../../core/contract/words.ts';
import { trianglesAt } from '../../../core/graph/triangles.ts';
import type { Group } from '../../models/group-chips.ts';
import { savedState } from '../../state/saved-state.ts';
import { Undoable } from '../../state/undoable.svelte.ts';
import type { Highlight } from '../drawing/scene.ts';
import { applyFilters, numbersOf } from './filters.ts';
import type { Filters } from './filters.ts';
import { Look } from './look.svelte.ts';
import { edgesAround } from './network-data.ts';
import type { NetworkData } from './network-data.ts';
import { restoreFilters } from './restore-filters.ts';
import { Routes } from './routes.svelte.ts';
import { WORDING } from './wording.ts';
import type { Wording } from './wording.ts';

export interface Subject {
  kind: 'node' | 'edge' | 'community';
  number: number;
}

export type Tab = 'look' | 'filter' | 'paths' | 'details';

/** What the user is looking at in one network. */
export class Explorer {
  readonly data: NetworkData;
  readonly words: Wording;
  readonly routes: Routes;
  readonly look: Look;
  readonly filters: Undoable<Filters>;
  tab: Tab = $state('look');
  hovered: Subject | null = $state.raw(null);
  selected: Subject | null = $state.raw(null);
  showsTriangles = $state(false);
  lightsPaths = $state(true);
  /** The node that was selected last, to whose edges the table keeps while one of them is. */
  scope: number | null = $state(null);
  /** The nodes to bring into view, or none for the whole graph. */
  framed: number[] = $state.raw([]);

  constructor(data: NetworkData) {
    const saved = savedState.read(`network:${data.name}`);
    this.data = data;
    this.words = WORDING[data.kind];
    this.routes = new Routes(data, saved);
    this.look = new Look(data, this.routes, saved);
    this.filters = new Undoable(restoreFilters(data, saved));
  }

  readonly kept = $derived.by(() => applyFilters(this.data, this.filters.current));

  /** What stays lit when the pointer is on nothing. */
  readonly focus = $derived.by((): Highlight | null => {
    const { from, to, paths } = this.routes;
    if (this.tab === 'paths' && this.lightsPaths) {
      const anchors = [from, to].filter((node) => node !== null);
      return paths && { anchors, nodes: paths.nodes, edges: paths.edges };
    }
    if (this.tab !== 'details') return null;
    if (this.selected?.kind === 'node' && this.showsTriangles) {
      const { nodes, edges } = trianglesAt(this.data.graph, this.selected.number);
      return { anchors: [this.selected.number], nodes, edges };
    }
    return this.selected && this.#around(this.selected);
  });

  readonly highlight = $derived.by(() => (this.hovered ? this.#around(this.hovered) : this.focus));

  save(): void {
    const { sizeBy, colourBy, renamed } = this.look;
    const { ids, name, fingerprint } = this.data;
    savedState.write(`network:${name}`, {
      ...{ sizeBy, colourBy, renamed, fingerprint, filters: this.filters.settled },
      followsDirection: this.routes.followsDirection,
      landmarks: this.routes.landmarks.map((node) => ids[node]),
    });
  }

  describeWeight(edge: number): string {
    const weight = this.data.graph.weights[edge];
    const { act } = this.words;
    return act ? countOf(weight, ...act) : `weight ${formatNumber(weight)}`;
  }

  /** A community, for the selection of posts. The nodes of an edge list have none. */
  postsOf(community: number): Group | null {
    const label = `Community: ${this.look.communityNames[community]}`;
    return this.data.kind === 'edges' ? null : { run: this.data.run, group: community, label };
  }

  select(subject: Subject | null): void {
    this.selected = subject;
    this.showsTriangles = false;
    if (subject?.kind !== 'edge') this.scope = subject?.kind === 'node' ? subject.number : null;
    if (subject) this.tab = 'details';
    else if (this.tab === 'details') this.tab = 'look';
  }

  /** Selects something and brings it into view. */
  visit(kind: Subject['kind'], number: number): void {
    this.hovered = null;
    this.select({ kind, number });
    this.framed = this.#around({ kind, number }).nodes;
  }

  /** A click on the drawing. While paths are asked for, nodes become their ends. */
  pick(subject: Subject | null): void {
    if (this.tab !== 'paths') this.select(subject);
    else if (subject?.kind === 'node') {
      this.setEnd(this.routes.from === null ? 'from' : 'to', subject.number);
    }
  }

  setEnd(end: 'from' | 'to', node: number | null): void {
    this.routes[end] = node;
    this.lightsPaths = true;
    this.tab = 'paths';
    this.hovered = null;
  }

  toggleLandmark(node: number): void {
    const { landmarks } = this.routes;
    const others = landmarks.filter((landmark) => landmark !== node);
    this.routes.landmarks = others.length < landmarks.length ? others : [...others, node];
    if (this.routes.landmarks.length > 0) this.look.colourBy = 'distance';
    else if (this.look.colourBy === 'distance') this.look.colourBy = 'community';
    // Anything lit would veil the colours.
    this.selected = this.scope = null;
    this.lightsPaths = this.routes.landmarks.length === 0;
    this.framed = [];
    this.tab = 'paths';
  }

  /** Changes the filters, and brings what passes into view. */
  narrow(change: Partial<Filters>): void {
    this.filters.set(change);
    this.select(null);
    this.tab = 'filter';
    this.framed = this.kept.isAll ? [] : Array.from(numbersOf(this.kept.nodes));
  }

  #around({ kind, number }: Subject): Highlight {
    const { graph, measures } = this.data;
    const endsOf = (edge: number) => [graph.sources[edge], graph.targets[edge]];
    if (kind === 'edge') return { anchors: endsOf(number), nodes: endsOf(number), edges: [number] };
    if (kind === 'community') {
      const members = numbersOf(this.kept.nodes).filter(
        (node) => measures.community[node] === number,
      );
      return { anchors: [], nodes: Array.from(members), edges: [] };
    }
    const edges = edgesAround(this.data, number).filter((edge) => this.kept.edges[edge] === 1);
    return { anchors: [number], nodes: [number, ...edges.flatMap(endsOf)], edges };
  }
}
