import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import Graph from 'graphology';
import gexf from 'graphology-gexf';
import graphml from 'graphology-graphml';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { tableOf } from '../../../core/contract/table.ts';
import { writeGraphFile } from '../../../core/export/graph-file.ts';
import { xmlId } from '../../../core/export/xml.ts';
import { graphFromPairs } from '../../../core/graph/graph.ts';
import { scratchFolder } from '../../support/tweets.ts';

const READERS = { gexf, graphml };
const VIEW = {
  nodes: tableOf({
    id: ['1298765432109876543', 'a\u0001', 'a\u0002'],
    label: ['Ann & <"Co">\n🦉', 'bell\u0007 half\ud83e', ']]>'],
    in_degree: Uint32Array.of(0, 1, 2),
    pagerank: Float64Array.of(0.25, 1e-9, 1 / 3),
    community: Uint32Array.of(0, 0, 1),
    followers: Float64Array.of(3e9, NaN, 1),
  }),
  graph: graphFromPairs(3, [0, 0, 0, 1], [1, 1, 2, 2]),
  isDirected: true,
};
const LOOK = {
  positions: Float32Array.of(1, -2, 0.5, 0, NaN, NaN),
  radii: Float32Array.of(0.25, 0.5, 1),
  colours: Uint32Array.of(0x0072b2, 0, 0xffffff),
  communityNames: ['#owls & \u0000', 'Others'],
  kept: null,
};

/** The `id` of each node, by a parser that refuses whatever XML forbids. */
function strictIds(xml) {
  const ids = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', ({ name, attributes }) => name === 'node' && ids.push(attributes.id.value));
  parser.write(xml).close();
  return ids;
}

describe.each(['gexf', 'graphml'])('%s', (format) => {
  async function roundTrip(view, look) {
    const path = join(scratchFolder(), 'graph');
    const counts = await writeGraphFile(path, format, view, look);
    const xml = readFileSync(path, 'utf8');
    return { counts, ids: strictIds(xml), graph: READERS[format].parse(Graph, xml) };
  }

  test('it is read back with its measures, names, look and weights', async () => {
    const { counts, ids, graph } = await roundTrip(VIEW, LOOK);
    expect([counts, graph.order, graph.type]).toEqual([{ nodes: 3, edges: 3 }, 3, 'directed']);
    expect(graph.getNodeAttributes('1298765432109876543')).toMatchObject({
      label: 'Ann & <"Co">\n🦉',
      in_degree: 0,
      pagerank: 0.25,
      followers: 3e9,
      community_name: '#owls & \ufffd',
      x: 40,
      y: -80,
      size: 10,
      color: { gexf: 'rgb(0,114,178)', graphml: '#0072b2' }[format],
    });
    const [, second, third] = ids.map((id) => graph.getNodeAttributes(id));
    expect(second).toMatchObject({ label: 'bell\ufffd half\ufffd', pagerank: 1e-9 });
    expect([second.followers, third.x]).toEqual([undefined, undefined]);
    expect(graph.getEdgeAttribute(ids[0], ids[1], 'weight')).toBe(2);
  });

  test('it holds only what passes the filters, and says if there is no direction', async () => {
    const kept = { nodes: Uint8Array.of(1, 0, 1), edges: Uint8Array.of(1, 1, 0) };
    const { counts, ids, graph } = await roundTrip(
      { ...VIEW, isDirected: false },
      { ...LOOK, kept },
    );
    expect([counts, graph.type]).toEqual([{ nodes: 2, edges: 1 }, 'undirected']);
    expect(graph.mapEdges((_, __, source, target) => [source, target])).toEqual([ids]);
  });

  test('a failure part way leaves no file', async () => {
    const folder = scratchFolder();
    const broken = { ...LOOK, radii: null };
    await expect(writeGraphFile(join(folder, 'graph'), format, VIEW, broken)).rejects.toThrow();
    expect(readdirSync(folder)).toEqual([]);
  });
});

test('any id gives valid XML, from which it can be recovered', () => {
  const piece = fc.constantFrom(
    ...'\0\t\n\r\x85\ufffe\ufffd&<"_x🦉 ',
    '\ud800',
    '\udc00',
    '_x0000',
    'x005F_',
  );
  const unescape = (id) =>
    id.replace(/_x([0-9A-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
  const property = fc.property(fc.string({ unit: piece }), (id) => {
    expect(strictIds(Buffer.from(`<node id="${xmlId(id)}"/>`).toString()).map(unescape)).toEqual([
      id,
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
