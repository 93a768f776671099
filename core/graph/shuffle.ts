import type { Random } from '../ml/random.ts';

/** Fisher and Yates's shuffle, in place. */
export function shuffle(nodes: Uint32Array, random: Random): Uint32Array {
  for (let last = nodes.length - 1; last > 0; last--) {
    const pick = Math.floor(random() * (last + 1));
    const picked = nodes[pick];
    nodes[pick] = nodes[last];
    nodes[last] = picked;
  }
  return nodes;
}
