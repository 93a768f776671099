import type { RecommendParams } from '../../contract/analyses/recommend.ts';
import type { Warning } from '../../contract/result.ts';
import { countOf, formatPercent } from '../../contract/words.ts';
import type { Factors } from '../../ml/people/als.ts';
import { hitRate } from '../../ml/people/held-out.ts';
import type { Split } from '../../ml/people/held-out.ts';
import { modelLister, popularLister } from '../../ml/people/recommend.ts';
import type { ListRule } from '../../ml/people/recommend.ts';
import { columnSizes } from '../../ml/people/sparse.ts';

const FEW_USERS = 30;

/** `factors` are fitted on the split's training pairs, and `null` if there is nobody to test. */
export function judge(split: Split, factors: Factors | null, rule: ListRule) {
  const { train } = split;
  return {
    hitRate: factors && hitRate(split, modelLister(factors, rule)),
    baselineHitRate: hitRate(split, popularLister(train, rule)),
    reachHitRate: hitRate(split, popularLister(train, rule, columnSizes(train))),
    testUsers: split.users.length,
  };
}

export function verdicts(
  { hitRate: model, baselineHitRate: baseline, testUsers }: ReturnType<typeof judge>,
  params: RecommendParams,
): Warning[] {
  if (params.testShare === 0) return [];
  if (model === null || baseline === null) {
    const message =
      'The model could not be judged: no account has both a held-out mention and one to learn from.';
    return [{ code: 'not-judged', message }];
  }
  const warnings: Warning[] = [];
  if (testUsers < FEW_USERS) {
    const message = `The hit rates rest on only ${countOf(testUsers, 'account')}, so they are rough.`;
    warnings.push({ code: 'few-test-users', message });
  }
  if (model < baseline) {
    const open = { rank: null, regParam: null, alpha: null };
    warnings.push({
      code: 'worse-than-baseline',
      message:
        `The lists hit a held-out mention for ${formatPercent(model)} of the accounts, ` +
        `where the most mentioned accounts do for ${formatPercent(baseline)}.`,
      fix: { label: 'Choose the settings automatically', params: open },
    });
  }
  return warnings;
}
