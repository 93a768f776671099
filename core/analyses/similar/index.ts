import { similarSpec } from '../../contract/analyses/similar.ts';
import type { SimilarParams } from '../../contract/analyses/similar.ts';
import { tableOf } from '../../contract/table.ts';
import { lossTable } from '../../ml/evaluate/tables.ts';
import { asCosine, neighbourFinder, whyNoNeighbours } from '../../ml/people/similar.ts';
import { sharedColumns } from '../../ml/people/sparse.ts';
import type { Analysis } from '../descriptor.ts';
import { pick } from '../network/source.ts';
import { chosenAccount, handlesAt, makeLists } from '../people/lists.ts';
import { during, pipelineContext } from '../pipeline/context.ts';
import { fitSimilar } from './fit.ts';

export const similar: Analysis<SimilarParams> = {
  ...similarSpec,

  run(data, params, given) {
    const context = pipelineContext(data, given);
    context.progress('Reading retweets and replies', 0);
    const chosen = chosenAccount(data, params);
    const { model, metrics, maxIter } = fitSimilar(data, params, during(context, 0.1, 0.6));
    const { users } = model;
    const { owner, rank, place, score, warnings } = makeLists(
      data,
      { lists: params.lists, chosen },
      {
        users,
        lister: () => neighbourFinder(model, chosen === null),
        whyEmpty: (user) => whyNoNeighbours(model, user),
      },
      during(context, 0.65, 0.9).progress,
    );
    const neighbours = tableOf({
      user_id: pick(users, owner),
      rank,
      other_id: pick(users, place),
      similarity: score.map(asCosine),
      shared: owner.map((user, row) => sharedColumns(model.postsOf, user, place[row]).length),
      user_handle: handlesAt(data, users, owner),
      other_handle: handlesAt(data, users, place),
    });
    return {
      params: { ...params, maxIter },
      tables: { neighbours, loss: lossTable(context.events) },
      metrics,
      warnings: [...warnings, ...context.warnings],
      model,
    };
  },
};
