import { CATEGORY_COUNT, categoryColour } from '../charts/colours.ts';
import type { LegendEntry } from '../charts/legend.ts';
import type { LayoutOrder } from './live-layout.svelte.ts';
import { edgesAt } from './network-data.ts';
import type { NetworkData } from './network-data.ts';
import { prominenceOf } from './scene.ts';
import type { Highlight, Scene } from './scene.ts';

/** What the user is looking at in one network. */
export class Explorer {
  readonly data: NetworkData;
  readonly scene: Scene;
  readonly legend: LegendEntry[];
  readonly layoutOrder: LayoutOrder;
  hovered: number | null = $state(null);
  selected: number | null = $state(null);
  framed: number[] = $state.raw([]);

  readonly highlight = $derived.by(() => {
    const node = this.hovered ?? this.selected;
    return node === null ? null : this.#around(node);
  });

  constructor(data: NetworkData) {
    const { graph, labels, community, communities, run } = data;
    this.data = data;
    this.layoutOrder = { graph, community, seed: Number(run.params.seed) };
    this.scene = {
      graph,
      labels,
      ...prominenceOf(data.inDegree),
      palette: Array.from({ length: CATEGORY_COUNT + 1 }, (_, rank) => categoryColour(rank)),
      colourOf: Uint8Array.from(community, (rank) => Math.min(rank, CATEGORY_COUNT)),
    };
    this.legend = communities.slice(0, CATEGORY_COUNT + 1).map(({ leader }, rank) => ({
      label: rank < CATEGORY_COUNT ? `Around ${leader}` : 'Smaller communities',
      colour: categoryColour(rank),
      shape: 'dot',
    }));
  }

  /** Selects a node and brings it and its neighbours into view. */
  visit(node: number): void {
    this.selected = node;
    this.framed = this.#around(node).nodes;
  }

  #around(node: number): Highlight {
    const { graph, incoming, outgoing } = this.data;
    const edges = [...edgesAt(incoming, node), ...edgesAt(outgoing, node)];
    const nodes = edges.flatMap((edge) => [graph.sources[edge], graph.targets[edge]]);
    return { anchors: [node], nodes, edges };
  }
}
