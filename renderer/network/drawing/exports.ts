import type { GraphFormat } from '../../../core/contract/network-view.ts';
import { resolveColour } from '../../charts/colours.ts';
import { engine } from '../../engine/client.svelte.ts';
import { saveExport } from '../../export/save-export.ts';
import type { ExportChoice } from '../../export/save-export.ts';
import type { Explorer } from '../model/explorer.svelte.ts';

const FORMATS: [GraphFormat, string][] = [
  ['gexf', 'GEXF graph'],
  ['graphml', 'GraphML graph'],
];

/** What passes the filters, with its measures, and placed and coloured as on the screen. */
export function graphExports(explorer: Explorer, placed: Float32Array | undefined): ExportChoice[] {
  return FORMATS.map(([format, label]) => ({
    label,
    run: () => {
      const { data, look, kept } = explorer;
      const { palette, classOf, radii } = look.scene;
      const numbers = palette.map((colour) => parseInt(expand(resolveColour(colour)), 16));
      const appearance = {
        positions: placed ?? new Float32Array(2 * data.graph.order).fill(NaN),
        radii,
        colours: Uint32Array.from(classOf, (at) => numbers[at]),
        communityNames: look.communityNames,
        kept: kept.isAll ? null : { nodes: kept.nodes, edges: kept.edges },
      };
      return saveExport(`network.${format}`, (to) =>
        engine.request('network.export', { run: data.run.id, format, look: appearance, ...to }),
      );
    },
  }));
}

/** The six digits of a colour, which the build may have shortened to three. */
function expand(hex: string): string {
  return hex.length === 4 ? hex.slice(1).replace(/./g, '$&$&') : hex.slice(1);
}
