import { coordinationSpec, JOINT_ACTS } from '../../../contract/analyses/coordination.ts';
import type { CoordinationParams } from '../../../contract/analyses/coordination.ts';
import { recommendSpec } from '../../../contract/analyses/recommend.ts';
import type { RecommendParams } from '../../../contract/analyses/recommend.ts';
import { similarSpec } from '../../../contract/analyses/similar.ts';
import type { SimilarParams } from '../../../contract/analyses/similar.ts';
import { countOf, formatPercent } from '../../../contract/words.ts';
import { bars } from '../charts/bars.ts';
import { inline } from '../markup.ts';
import { lossChart } from './models.ts';
import { count, exact, pairs, percent, quoted, rounded } from './write-up.ts';
import type { WriteUp } from './write-up.ts';

const forWhom = (user: string | null) => (user === null ? 'each account' : quoted(user));

export const similar: WriteUp<SimilarParams> = {
  title: similarSpec.title,

  finding: (result) => [
    `${countOf(result.metric('users') ?? 0, 'account')} retweeted or replied to ` +
      `${countOf(result.metric('posts') ?? 0, 'post')}, and ${count(result.metric('sharedPosts'))} ` +
      'of those drew more than one account.',
  ],

  method: (_, params) => [
    'Each account was described by the posts that it retweeted or replied to.',
    params.method === 'tfidf'
      ? 'These were weighted by TF-IDF' +
        (params.numFeatures === null ? '.' : `, hashed into ${count(params.numFeatures)} buckets.`)
      : `Their Word2Vec vectors were averaged (${params.vectorSize} dimensions, window ` +
        `${params.windowSize}, least count ${params.minCount}, learning rate ${params.stepSize}` +
        `${params.maxIter === null ? '' : `, ${countOf(params.maxIter, 'pass', 'passes')}`}).`,
    params.lists && `For ${forWhom(params.user)}, the ${params.top} nearest by cosine were listed.`,
  ],

  charts(result, { user }) {
    const rows = result.rows('neighbours', {
      by: user === null ? 'shared' : 'similarity',
      most: 24,
    });
    const named = rows.map((row): [string, typeof row.shared] => {
      const [one, other] = [row.user_handle ?? row.user_id, row.other_handle ?? row.other_id];
      if (user !== null) return [String(other), row.similarity];
      return [
        [one, other]
          .map((name) => inline(String(name), 12))
          .sort()
          .join(' + '),
        row.shared,
      ];
    });
    const title = user === null ? 'Neighbours with most posts in common' : 'Cosine similarity';
    return [bars(title, [...new Map(named)]), lossChart(result)];
  },
};

export const recommend: WriteUp<RecommendParams> = {
  title: recommendSpec.title,

  finding: (result) => [
    result.metric('hitRate') === null
      ? 'The lists were not tested on held-out mentions.'
      : `The lists hold a held-out mention for ${percent(result.metric('hitRate'))} of ` +
        `${countOf(result.metric('testUsers') ?? 0, 'account')}, against ` +
        `${percent(result.metric('baselineHitRate'))} for the most mentioned accounts.`,
  ],

  method: (_, params) => [
    'Implicit-feedback alternating least squares was fitted to how often each account mentioned ' +
      `each other, ${params.countRetweets ? 'counting' : 'leaving out'} retweets, with ` +
      `${exact(params.rank)} factors, ${countOf(params.maxIter, 'iteration')}, a regularisation of ` +
      `${exact(params.regParam)} and a confidence (alpha) of ${exact(params.alpha)}.`,
    `A list had the top ${params.top} for ${forWhom(params.user)}, ` +
      `${params.excludeKnown ? 'leaving out' : 'allowing'} accounts already mentioned.`,
    params.testShare > 0 && `To test the lists, a share of ${params.testShare} was held out.`,
  ],

  charts: (result) => [
    bars(
      'Accounts whose list holds a held-out mention',
      [
        ['This model', result.metric('hitRate')],
        ['The most mentioned', result.metric('baselineHitRate')],
        ['Mentioned by most accounts', result.metric('reachHitRate')],
      ],
      formatPercent,
    ),
    lossChart(result),
  ],
};

export const coordination: WriteUp<CoordinationParams> = {
  title: coordinationSpec.title,

  finding: (result, { kind, window }) => [
    `${countOf(result.count('pairs'), 'pair')} of accounts, in ` +
      `${countOf(result.count('groups'), 'group')}, ${JOINT_ACTS[kind]} within ` +
      `${countOf(window, 'second')} often enough to count.`,
    result.metric('shuffledPairs') !== null &&
      `Shuffled data gives ${rounded(result.metric('shuffledPairs'))} on average.`,
    result.count('pairs') > 0 && 'This is a lead to check, and no proof that anyone coordinated.',
  ],

  method: (result, { kind, window, minRepeats, shuffles }) => [
    `Among ${countOf(result.metric('accountsSearched') ?? 0, 'account')}, two were paired if they ` +
      `${JOINT_ACTS[kind]} within ${countOf(window, 'second')} of each other at least ` +
      `${countOf(minRepeats, 'time')}, each shared thing counting once.`,
    result.metric('shuffledPairs') !== null &&
      `As a baseline, the acts were shuffled among the accounts ${countOf(shuffles, 'time')}.`,
  ],

  charts: (result) => [
    bars('Pairs of accounts', [
      ['Found', result.metric('pairs')],
      ['Mean when shuffled', result.metric('shuffledPairs')],
    ]),
    bars(
      'Largest groups, in accounts',
      pairs(result.rows('groups', { by: 'size', most: 12 }), 'name', 'size'),
    ),
  ],
};
