import type { Table } from './table.ts';
import type { Post } from './workspace.ts';

/** A directed graph with one edge per ordered pair. Nodes are numbered from 0. */
export interface Graph {
  order: number;
  sources: Uint32Array;
  targets: Uint32Array;
  weights: Float64Array;
}

/** A whole network result in columns, as the window holds it. Nodes and edges are numbered by row. */
export interface NetworkView {
  /** The `nodes` table. Numeric columns are typed arrays. */
  nodes: Table;
  /** In the order of the `edges` table. */
  graph: Graph;
  /** False where an edge has no direction, as between hashtags. */
  isDirected: boolean;
  communities: Table;
  /**
   * Rows `offsets[edge] … offsets[edge + 1]` of the `edge_posts` table are behind each edge, and
   * `times` holds their times in seconds since 1970, NaN where unknown. `null` for an edge list.
   */
  acts: { offsets: Uint32Array; times: Float64Array } | null;
  /** Changes whenever the nodes, the edges or the communities do. */
  fingerprint: string;
}

export type GraphFormat = 'gexf' | 'graphml';

/** What the window adds to a result, for a graph file. Each array follows the rows of its table. */
export interface GraphLook {
  /** x and y by turns, NaN for a node that is not drawn. */
  positions: Float32Array;
  radii: Float32Array;
  /** 0xRRGGBB. */
  colours: Uint32Array;
  communityNames: string[];
  /** 1 for each node and edge that passes the filters, or `null` for all. */
  kept: { nodes: Uint8Array; edges: Uint8Array } | null;
}

/** A conversation, in the order of reading: each post, then the replies to it, earliest first. */
export interface Thread {
  /** `post` is `null` for one that is answered but is not in the workspace. */
  entries: { id: string; depth: number; post: Post | null }[];
  /** How many further replies there are than `entries` holds. */
  leftOut: number;
}

export interface Hashtag {
  tag: string;
  postCount: number;
  /** Its most liked posts, retweets last. */
  topPosts: Post[];
}
