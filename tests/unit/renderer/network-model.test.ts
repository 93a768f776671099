import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tableOf } from '../../../core/contract/table.ts';
import { byHops, byValue } from '../../../renderer/network/model/colouring.ts';
import { applyFilters, NO_FILTERS, numbersOf } from '../../../renderer/network/model/filters.ts';
import { networkData } from '../../../renderer/network/model/network-data.ts';
import { periodOf, STEPS, timelineOf } from '../../../renderer/network/model/timeline.ts';
import { build } from '../graph/random-graphs.ts';

// The triangle a, b, c with the tail c → d, and apart from them e → f. a → b happened twice.
const ids = [...'abcdef'];
const data = networkData(
  { params: { kind: 'retweet', edges: null } },
  {
    graph: build(6, [
      [0, 1],
      [0, 1],
      [1, 2],
      [2, 0],
      [2, 3],
      [4, 5],
    ]),
    isDirected: true,
    acts: { offsets: [0, 2, 3, 4, 5, 6], times: [10, 50, 20, 30, NaN, 40] },
    nodes: tableOf({
      id: ids,
      label: ids,
      in_degree: Float64Array.of(1, 1, 1, 1, 0, 1),
      out_degree: Float64Array.of(1, 1, 2, 0, 1, 0),
      core: Float64Array.of(2, 2, 2, 1, 1, 1),
      component: Float64Array.of(0, 0, 0, 0, 1, 1),
      community: Float64Array.of(0, 0, 1, 1, 2, 2),
    }),
  },
);

test.each([
  [{}, 'abcdef', 5],
  [{ leastDegree: 3 }, 'c', 0],
  [{ mostDegree: 2 }, 'abdef', 2],
  [{ leastWeight: 2 }, 'ab', 1],
  [{ leastCore: 2 }, 'abc', 3],
  [{ component: 1 }, 'ef', 1],
  [{ communities: [0, 2] }, 'abef', 2],
  [{ ego: { id: 'd', hops: 1 } }, 'cd', 1],
  [{ ego: { id: 'd', hops: 2 } }, 'abcd', 4],
  [{ period: [40, 50] }, 'abef', 2],
  [{ period: [0, 30], leastCore: 2, communities: [0] }, 'ab', 1],
])('the filter %j shows %s', (filters, nodes, edges) => {
  const kept = applyFilters(data, { ...NO_FILTERS, ...filters });
  expect(Array.from(numbersOf(kept.nodes), (node) => ids[node]).join('')).toBe(nodes);
  expect(kept.edgeCount).toBe(edges);
});

describe('colours', () => {
  const labelsOf = ({ classes, classOf }) => Array.from(classOf, (at) => classes[at].label);

  test('every count lies in the range that its legend entry names', () => {
    const count = fc.oneof(fc.nat(12), fc.nat(1e6), fc.constant(NaN));
    const check = (values) => {
      const colouring = byValue(values);
      const colours = colouring.classes.map(({ colour }) => colour);
      expect(new Set(colours).size).toBe(colours.length);
      labelsOf(colouring).forEach((label, at) => {
        if (Number.isNaN(values[at])) return expect(label).toBe('Unknown');
        const [low, high = low] = label.replaceAll(',', '').match(/\d+/g).map(Number);
        expect(values[at]).toBeGreaterThanOrEqual(low);
        expect(values[at]).toBeLessThanOrEqual(label.endsWith('or more') ? Infinity : high);
      });
    };
    fc.assert(fc.property(fc.array(count, { minLength: 1, maxLength: 60, size: 'max' }), check), {
      seed: 2,
    });
  });

  test('distances are named, far ones together', () => {
    expect(labelsOf(byHops(Int32Array.of(0, 1, 2, 6, 9, -1)))).toEqual([
      ...['Landmark', '1 hop', '2 hops', '6 hops or more', '6 hops or more', 'No path'],
    ]);
  });
});

test('a timeline counts each known time once, and its whole span is no filter', () => {
  const timeline = timelineOf(Float64Array.of(0, 5, NaN, 600, 1200));
  expect([0, 60, STEPS - 1].map((step) => timeline.counts[step])).toEqual([2, 1, 1]);
  expect(periodOf(timeline, 60, 30)).toEqual([300, 600]);
  expect(periodOf(timeline, 0, STEPS)).toBeNull();
  expect(timelineOf(Float64Array.of(7, 7, NaN))).toBeNull();
});
