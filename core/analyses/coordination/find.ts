import type { CoordinationParams } from '../../contract/analyses/coordination.ts';
import { RoostError } from '../../contract/errors.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import { formatCount, isolated } from '../../contract/words.ts';
import { windowsOf } from '../../ml/coordination/acts.ts';
import type { Windows } from '../../ml/coordination/acts.ts';
import { findEvidence } from '../../ml/coordination/pairs.ts';
import type { Evidence } from '../../ml/coordination/pairs.ts';
import type { Selection } from '../../store/selection.ts';
import { readActs } from './read-acts.ts';
import type { NamedActs } from './read-acts.ts';

export type Question = Pick<CoordinationParams, 'kind' | 'window' | 'minRepeats'>;

export interface Finding extends Evidence {
  acts: NamedActs;
  windows: Windows;
}

const MOST_EVIDENCE = 1_000_000;

/** Its progress runs from 0 to 1. */
export function findTogether(data: Selection, asked: Question, progress: ReportProgress): Finding {
  progress('Reading the posts', 0);
  const acts = readActs(data, asked.kind, progress);
  const windows = windowsOf(acts, asked.window);
  const report = (fraction: number) => progress('Finding pairs', 0.7 + 0.3 * fraction);
  report(0);
  const limits = { minRepeats: asked.minRepeats, most: MOST_EVIDENCE };
  const evidence = findEvidence(acts, windows, limits, report);
  if (!evidence) throw tooMany(acts, windows, asked);
  return { acts, windows, ...evidence };
}

function tooMany(acts: NamedActs, { ends }: Windows, { kind, minRepeats }: Question): RoostError {
  const busiest = ends.reduce((best, end, act) => (end - act > ends[best] - best ? act : best), 0);
  const name = acts.thingNames[acts.things[busiest]];
  const noun = kind === 'retweet' || kind === 'reply' ? 'post' : kind;
  const thing = `${noun} “${isolated(Array.from(name).slice(0, 80).join(''))}”`;
  return new RoostError(
    'unsuitable',
    `Pairs of accounts acted together over ${formatCount(MOST_EVIDENCE)} times, which is too ` +
      `many to list. The ${thing} alone drew ` +
      `${formatCount(ends[busiest] - busiest)} acts in one window.`,
    `Raise minRepeats to ${minRepeats + 1} or more, shorten the window, or leave the most shared ` +
      `${noun}s out of the selection.`,
  );
}
