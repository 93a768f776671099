import { coordinationSpec } from '../../contract/analyses/coordination.ts';
import type { CoordinationParams } from '../../contract/analyses/coordination.ts';
import { RoostError } from '../../contract/errors.ts';
import { rowCount } from '../../contract/table.ts';
import { pairsByChance } from '../../ml/coordination/pairs.ts';
import type { Analysis, Context } from '../descriptor.ts';
import { during } from '../pipeline/context.ts';
import { findTogether } from './find.ts';
import type { Finding } from './find.ts';
import { coordinationTables } from './tables.ts';
import { chanceWarnings, dataWarnings, whyNoPairs } from './warnings.ts';

export const coordination: Analysis<CoordinationParams> = {
  ...coordinationSpec,

  run(data, params, context) {
    const finding = findTogether(data, params, during(context, 0, 0.5).progress);
    if (finding.acts.things.length === 0) {
      const hint = 'Choose another kind of sharing, widen the selection, or add more files.';
      throw new RoostError('unsuitable', whyNoPairs(data, finding, params), hint);
    }
    const chance = shuffled(finding, params, during(context, 0.5, 0.8));
    context.progress('Gathering the evidence', 0.8);
    const tables = coordinationTables(data, finding);
    const pairs = rowCount(tables.pairs);
    return {
      params,
      tables,
      metrics: {
        pairs,
        groups: rowCount(tables.groups),
        accounts: rowCount(tables.members),
        shuffledPairs: chance.shuffledPairs,
        actsSearched: finding.acts.things.length,
        accountsSearched: finding.acts.accountCount,
      },
      warnings: [
        ...(pairs > 0 ? [] : [{ code: 'no-pairs', message: whyNoPairs(data, finding, params) }]),
        ...chanceWarnings(pairs, chance, params),
        ...dataWarnings(finding, params),
      ],
    };
  },
};

function shuffled(
  { acts, windows }: Finding,
  { shuffles, minRepeats }: CoordinationParams,
  { random, progress }: Context,
) {
  const trials = Array.from({ length: shuffles }, (_, done) => {
    progress('Shuffling', done / shuffles);
    return pairsByChance(acts, windows, minRepeats, random);
  });
  const sum = trials.reduce((total, { pairs }) => total + pairs, 0);
  return {
    shuffledPairs: shuffles > 0 ? sum / shuffles : null,
    isEstimate: trials.some(({ isEstimate }) => isEstimate),
  };
}
