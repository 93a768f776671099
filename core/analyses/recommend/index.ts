import { recommendSpec } from '../../contract/analyses/recommend.ts';
import type { RecommendParams } from '../../contract/analyses/recommend.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import { tableOf } from '../../contract/table.ts';
import { lossTable } from '../../ml/evaluate/tables.ts';
import { adviser, whyNoAdvice } from '../../ml/people/advice.ts';
import { fitAls } from '../../ml/people/als.ts';
import type { AlsSettings } from '../../ml/people/als.ts';
import { chooseSettings } from '../../ml/people/choose-settings.ts';
import { splitPairs } from '../../ml/people/held-out.ts';
import type { RecommendModel } from '../../ml/people/recommend.ts';
import type { Matrix } from '../../ml/pipeline/frame.ts';
import { isHeldOut } from '../../ml/split.ts';
import type { Selection } from '../../store/selection.ts';
import type { Analysis } from '../descriptor.ts';
import { pick } from '../network/source.ts';
import { chosenAccount, handlesAt, makeLists } from '../people/lists.ts';
import { during, pipelineContext } from '../pipeline/context.ts';
import { judge, verdicts } from './judge.ts';
import { readMentions } from './mentions.ts';

export const recommend: Analysis<RecommendParams> = {
  ...recommendSpec,

  run(data, params, given) {
    const context = pipelineContext(data, given);
    const between = (from: number, to: number) => during(context, from, to).progress;
    context.progress('Reading mentions', 0);
    const chosen = chosenAccount(data, params);
    const { ratings, selfOf, ...names } = readMentions(data, params.countRetweets);
    const { users, accounts } = names;
    const rule = { top: params.top, excludeKnown: params.excludeKnown, selfOf };
    const split = splitPairs(ratings, selfOf, (user, account) =>
      isHeldOut(`${users[user]} ${accounts[account]}`, params.seed, params.testShare),
    );
    const settings = chooseSettings(split.train, rule, params, (fraction) =>
      between(0.1, 0.4)('Choosing the settings', fraction),
    );
    const isJudged = split.users.length > 0;
    const trained = isJudged
      ? fit('Training pairs', split.train, settings, between(0.4, 0.55))
      : null;
    const judged = judge(split, trained, rule);
    const factors = fit('All pairs', ratings, settings, between(0.6, 0.75));
    const model: RecommendModel = { analysis: 'recommend', ...names, factors, rule };
    const { table, warnings } = listed(data, model, { ...params, chosen }, between(0.78, 0.9));
    const { rank, regParam, alpha } = settings;
    const used = { ...params, rank, regParam, alpha };
    const sizes = { users: users.length, accounts: accounts.length, pairs: ratings.indices.length };
    return {
      params: used,
      tables: { recommendations: table, loss: lossTable(context.events) },
      metrics: { ...judged, ...sizes },
      warnings: [...warnings, ...verdicts(judged, params)],
      model,
    };
  },
};

function fit(series: string, ratings: Matrix, settings: AlsSettings, progress: ReportProgress) {
  return fitAls(ratings, settings, (iteration, loss) => {
    const event = { kind: 'loss', series, iteration, loss } as const;
    progress(`Fitting on ${series.toLowerCase()}`, iteration / settings.maxIter, event);
  });
}

function listed(
  data: Selection,
  model: RecommendModel,
  asked: Parameters<typeof makeLists>[1],
  progress: ReportProgress,
) {
  const { users, accounts, handles } = model;
  const because: string[] = [];
  const lister = () => {
    const adviceFor = adviser(model, asked.chosen === null);
    return (user: number) => {
      const list = adviceFor(user);
      because.push(...list.map((one) => one.because));
      return list;
    };
  };
  const listing = { users, lister, whyEmpty: whyNoAdvice };
  const { owner, rank, place, score, warnings } = makeLists(data, asked, listing, progress);
  const table = tableOf({
    user_id: pick(users, owner),
    rank,
    recommended_id: pick(accounts, place),
    score,
    because,
    user_handle: handlesAt(data, users, owner),
    recommended_handle: pick(handles, place),
  });
  return { table, warnings };
}
