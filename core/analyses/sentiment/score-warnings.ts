import type { Metrics, Warning } from '../../contract/result.ts';
import { formatPercent } from '../../contract/words.ts';
import { testWarnings } from '../pipeline/report.ts';

export function scoreWarnings({ accuracy, baselineAccuracy, testRows }: Metrics): Warning[] {
  if (accuracy === null || baselineAccuracy === null || !testRows) return [];
  if (accuracy > baselineAccuracy) return testWarnings(testRows);
  const figures = [accuracy, baselineAccuracy].map(formatPercent).join(' right against ');
  const message = `This does no better than always giving the commonest label: ${figures}.`;
  return [{ code: 'worse-than-baseline', message }, ...testWarnings(testRows)];
}
