import { inOut, weighting, whole, type InOut } from '../../features/parameters.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Tokens } from '../../pipeline/frame.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { bucketOf } from '../../text/murmur.ts';
import { termFrequencies, type Weighting } from '../../text/term-frequencies.ts';
import { countTerms } from '../../text/vocabulary.ts';

export const hashingTF: Stage<InOut & Weighting & { numFeatures: number }, null> = {
  spec: {
    name: 'HashingTF',
    label: 'Count terms by hashing',
    family: 'Text',
    summary: 'Counts terms in a fixed number of buckets, each named after its commonest term.',
    inSpark: true,
    parameters: {
      ...inOut('words', 'tf'),
      numFeatures: whole(
        'Buckets (numFeatures)',
        'With more buckets, fewer terms have to share one.',
        { default: 2 ** 18, min: 1, max: 2 ** 24 },
      ),
      ...weighting,
    },
    inputs: { inputCol: ['tokens'] },
    outputs: { outputCol: 'vector' },
  },
  transform(frame, params, _, context) {
    const { numFeatures } = params;
    const tokens = columnOf(frame, params.inputCol, 'tokens');
    const { terms } = tokens;
    const buckets = new Int32Array(terms.length).map((_, id) => bucketOf(terms[id], numFeatures));
    const counts = termFrequencies(tokens, buckets, numFeatures, params, context.progress);
    const names = bucketNames(tokens, buckets, numFeatures);
    return withColumns(frame, [params.outputCol, { kind: 'vector', ...counts, names }]);
  },
  cost: ({ numFeatures }, { entries, width }) => ({
    bytes: 8 * entries + 16 * width + 20 * numFeatures,
    output: { width: numFeatures },
  }),
};

function bucketNames(tokens: Tokens, buckets: Int32Array, width: number): (string | undefined)[] {
  const { occurrences } = countTerms(tokens);
  const names = new Array<string | undefined>(width).fill(undefined);
  const most = new Uint32Array(width);
  tokens.terms.forEach((term, id) => {
    const bucket = buckets[id];
    const lead = occurrences[id] - most[bucket];
    if (lead < 0 || (lead === 0 && term >= (names[bucket] ?? ''))) return;
    names[bucket] = term;
    most[bucket] = occurrences[id];
  });
  return names;
}
